// The elements that stand around a run.

import type {Element, Properties} from 'hast'
import {memoize} from '../../base/collections.ts'
import {linkOf, Mark, type Marks} from '../../blocks/marks.ts'
import {attributeOf, tokensOf} from '../../markup/attributes.ts'
import {closest} from '../../markup/family.ts'
import {isBlock} from '../../markup/semantics.ts'
import {textOf} from '../../markup/text.ts'
import type {Landing} from '../source/landings.ts'
import {hrefOf, leavesBook} from './anchors.ts'
import type {Writing} from './context.ts'

/** Runs whose tags are the same object share the element. */
export interface Tag {
  tagName: string
  properties: Properties
  /** Whether two of them that only a space parts are one. */
  spansSpaces: boolean
  landing?: Landing
}

const tag = (tagName: string, spansSpaces = true, properties: Properties = {}): Tag => ({
  tagName,
  properties,
  spansSpaces,
})
const [em, strong, b, code] = [tag('em'), tag('strong'), tag('b'), tag('code', false)]
const plainTags = new Map([em, strong, code].map((one) => [one.tagName, one]))
const tagsByMark: [number, Tag][] = [
  [Mark.hidden, tag('span', true, {hidden: 'hidden'})],
  [Mark.italic, tag('i')],
  [Mark.smallCaps, b],
  [Mark.struck, tag('s', false)],
  [Mark.underlined, tag('u', false)],
  [Mark.code, code],
  [Mark.raised, tag('sup', false)],
  [Mark.lowered, tag('sub', false)],
  [Mark.stressed, tag('em', false, {className: ['stressed']})],
  [Mark.upright, tag('span', false, {className: ['upright']})],
]
/** What a browser shows for these. Where the source took that away, they mean nothing to its reader. */
const marksByTag: Record<string, number | undefined> = {
  em: Mark.italic,
  var: Mark.italic,
  strong: Mark.bold,
  code: Mark.code,
  kbd: Mark.code,
  samp: Mark.code,
  del: Mark.struck,
  ins: Mark.underlined,
}

/** The terms that need no vocabulary but those which every new page declares. */
export const semanticsKeptOn = (old: Element): string | undefined =>
  tokensOf(old, 'epub:type')
    .filter((term) =>
      /^(z3998:.+|epigraph|glossary|glossdef|glossref|glossterm|biblioref|keyword|notice|pullquote|tip)$/.test(
        term,
      ),
    )
    .join(' ') || undefined

/** Converters say `ltr` of every span in books that have no other direction. */
function directionSetBy(old: Element): string | undefined {
  const [own] = /^(ltr|rtl|auto)$/.exec(attributeOf(old, 'dir') ?? '') ?? []
  const isIdle =
    own === 'ltr' &&
    old.tagName === 'span' &&
    !/[\u0590-\u08ff\ufb1d-\ufdff]/.test(textOf(closest(old, isBlock) ?? old)) &&
    !closest(old, ({properties}) => properties.dir === 'rtl')
  return isIdle ? undefined : own
}

const tagOfWrapper = memoize((old: Element): Tag | undefined => {
  const tagName = old.tagName === 'acronym' ? 'abbr' : /^[ib]$/.test(old.tagName) ? 'span' : old.tagName
  const said = {
    'epub:type': semanticsKeptOn(old),
    dateTime: attributeOf(old, 'dateTime'),
    dir: directionSetBy(old),
    title: attributeOf(old, 'title') || undefined,
  }
  const properties = Object.fromEntries(Object.entries(said).filter(([, value]) => value !== undefined))
  // Its marks are typed, and a browser would add others.
  if (tagName === 'q' && /^\s*[\p{Pi}\p{Pf}"'„‚「]/u.test(textOf(old))) return undefined
  if (Object.keys(properties).length > 0) return tag(tagName, false, properties)
  return tagName === 'span' ? undefined : (plainTags.get(tagName) ?? tag(tagName, false))
})

export class InlineTags {
  readonly #writing: Writing
  readonly #shared = new Map<string, Tag>()

  constructor(writing: Writing) {
    this.#writing = writing
  }

  #sharedTag(key: string, made: Tag): Tag {
    if (!this.#shared.has(key)) this.#shared.set(key, made)
    return this.#shared.get(key) as Tag
  }

  #link(old: Element): Tag | undefined {
    const [href, landing] = [hrefOf(old), this.#writing.anchors.landingOf(old)]
    if (!leavesBook(href) && landing === undefined) return undefined
    const properties: Properties = {href: leavesBook(href) ? href : '', ...tagOfWrapper(old)?.properties}
    return this.#sharedTag(`link ${landing ?? href} ${properties.title}`, {
      ...tag('a', false, properties),
      landing,
    })
  }

  /** Outermost first, where they start and end together. */
  of(marks: Marks, language: string | undefined, font: string | undefined): Tag[] {
    const tags: Tag[] = []
    let left = marks.set
    for (const old of marks.wrappers) {
      const implied = marksByTag[old.tagName] ?? 0
      const made =
        old.tagName !== 'a' ? tagOfWrapper(old) : old === linkOf(marks) ? this.#link(old) : undefined
      if (!made || (marks.set & implied) !== implied || tags.includes(made)) continue
      tags.push(made)
      left &= ~implied
    }
    if (linkOf(marks)) left &= ~Mark.underlined
    if (left & Mark.bold) tags.push(this.#writing.hasSmallCaps ? strong : b)
    for (const [mark, made] of left ? tagsByMark : []) if (left & mark) tags.push(made)
    if (font) tags.push(this.#sharedTag(font, tag('span', true, {className: [font]})))
    if (language)
      tags.push(
        this.#sharedTag(`language ${language}`, tag('span', true, {lang: language, xmlLang: language})),
      )
    return tags
  }
}
