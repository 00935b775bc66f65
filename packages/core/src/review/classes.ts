// The questions of a review of classes: one for each that a converter made up, or that is named after its look.

import type {Element} from 'hast'
import {byFrequency} from '../base/collections.ts'
import type {RuleSetting} from '../base/types.ts'
import type {Book} from '../book/book.ts'
import {type ClassUse, classUsesOf, isClassName} from '../book/classes.ts'
import {Cascade} from '../css/cascade.ts'
import {houseClasses, isListed} from '../css/house-classes.ts'
import {Styles} from '../css/styles.ts'
import {removeClass} from '../markup/attributes.ts'
import {descendants} from '../markup/family.ts'
import {onTrial} from '../markup/journal.ts'
import {isForeign} from '../markup/semantics.ts'
import {readingText} from '../markup/text.ts'
import {type Appearance, appearanceOf} from '../restyle/appearance.ts'
import {factsOfClass} from '../restyle/classes.ts'
import {elementsFor} from '../rules/prefer-element/chosen.ts'
import type {BookOptions, InputFile, RuleSettings} from '../run/types.ts'
import {lookInWords} from './look-in-words.ts'
import {readBook} from './read-book.ts'

export interface ClassSample {
  path: string
  line: number
  column: number
  /** The start of its text; for an element with none, its tag. */
  text: string
}

export interface ClassQuestion {
  name: string
  count: number
  /** That of most of its elements. */
  tagName: string
  /** What the class does to them, as in `['centred', 'italic']`. */
  look: string[]
  /** From the start, the middle and the end of its uses. */
  samples: ClassSample[]
  /** The elements that could take its place. */
  elements: string[]
}

/** A new name, an element in its place, or `false` to leave it. */
export type ClassAnswer = {name: string} | {element: string} | false

export function whyNoClassName(name: string): string | undefined {
  return isClassName(name) ? undefined : 'One word, or several with hyphens, such as `chapter-opening`'
}

const longestSample = 120

function sampleOf({page, element}: ClassUse): ClassSample {
  const words = [...readingText(element).slice(0, 2 * longestSample)]
  const shown = words.slice(0, longestSample).join('') + (words.length > longestSample ? '…' : '')
  const {line = 1, column = 1} = element.position?.start ?? {}
  return {path: page.path, line, column, text: shown || `<${(descendants(element)[0] ?? element).tagName}>`}
}

function questionFor(book: Book, name: string, uses: readonly ClassUse[]): ClassQuestion {
  const [tagName = ''] = byFrequency(uses.map(({element}) => element.tagName))
  const {page, element} = uses.find((use) => use.element.tagName === tagName) as ClassUse
  const cascade = new Cascade(book, page)
  const lookOf = (one: Element): Appearance => appearanceOf(new Styles(cascade).of(one), one, cascade)
  const plain = onTrial(
    () => removeClass(element, name),
    () => lookOf(element),
  )
  const worded = uses.filter((use) => readingText(use.element) !== '')
  const shown = worded.length > 0 ? worded : uses
  const picks = new Set([0, shown.length >> 1, shown.length - 1])
  return {
    name,
    count: uses.length,
    tagName,
    look: lookInWords(lookOf(element), plain),
    samples: [...picks].map((index) => sampleOf(shown[index] as ClassUse)),
    elements: elementsFor(element),
  }
}

export function optionsOf(rules: RuleSettings | undefined, id: keyof RuleSettings): Record<string, unknown> {
  const setting: RuleSetting | undefined = rules?.[id]
  return (typeof setting === 'object' && setting[1]) || {}
}

/** The classes that only the editor can name, the commonest first and pictures' sizes last. Ask after the fixes, which take most away. */
export function listClasses(
  inputs: readonly InputFile[],
  {rules, cache}: Pick<BookOptions, 'rules' | 'cache'> = {},
): ClassQuestion[] {
  const book = readBook(inputs, cache)
  const isOff = (id: keyof RuleSettings): boolean => [rules?.[id]].flat()[0] === 'off'
  const {allow = houseClasses, rename = {}} = optionsOf(rules, 'semantic-class-name')
  const {allow: allowed = [], reviewed = []} = optionsOf(rules, 'no-generated-class')
  const left = [allow, allowed, reviewed].flat() as string[]
  const answered = {...(rename as object), ...(optionsOf(rules, 'prefer-element').elements as object)}
  return [...classUsesOf(book)]
    .flatMap(([name, all]) => {
      const uses = all.filter(({page, element}) => page.body && !page.isContext && !isForeign(element))
      const facts = uses[0] && factsOfClass(book, uses[0].page, name)
      const isPoor = facts?.isGenerated
        ? !isOff('no-generated-class')
        : facts?.isNamedForLook && !isOff('semantic-class-name')
      return isPoor && !isListed(name, left) && !Object.hasOwn(answered, name)
        ? questionFor(book, name, uses)
        : []
    })
    .sort(
      (one, other) =>
        Number(one.tagName === 'img') - Number(other.tagName === 'img') || other.count - one.count,
    )
}

/** By rule and option, what the answers add to a configuration. */
export function settingsForAnswers(
  answers: Readonly<Record<string, ClassAnswer>>,
): [rule: keyof RuleSettings, option: string, entries: Record<string, string> | string[]][] {
  const all = Object.entries(answers)
  const entriesFor = (field: 'name' | 'element'): Record<string, string> =>
    Object.fromEntries(
      all.flatMap(([name, answer]) =>
        answer && field in answer ? [[name, Reflect.get(answer, field)]] : [],
      ),
    )
  const settings: ReturnType<typeof settingsForAnswers> = [
    ['semantic-class-name', 'rename', entriesFor('name')],
    ['prefer-element', 'elements', entriesFor('element')],
    ['no-generated-class', 'reviewed', all.flatMap(([name, answer]) => (answer ? [] : name))],
  ]
  return settings.filter(([, , entries]) => Object.keys(entries).length > 0)
}

/** The rules' settings with the answers added. */
export function withClassAnswers(
  rules: RuleSettings | undefined,
  answers: Readonly<Record<string, ClassAnswer>>,
): RuleSettings {
  const result: Record<string, RuleSetting> = {...rules}
  for (const [id, option, entries] of settingsForAnswers(answers)) {
    const own = optionsOf(rules, id)
    const value = Array.isArray(entries)
      ? [...((own[option] as string[] | undefined) ?? []), ...entries]
      : {...(own[option] as object), ...entries}
    result[id] = [
      typeof result[id] === 'string' ? result[id] : (result[id]?.[0] ?? 'warn'),
      {...own, [option]: value},
    ]
  }
  return result
}
