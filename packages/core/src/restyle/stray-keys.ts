import {distance} from 'fastest-levenshtein'
import {classUsesOf} from '../book/classes.ts'
import {isGeneratedClass} from '../css/generated-classes.ts'
import {mentionsIn} from '../css/mentions.ts'
import {sheetsOf} from '../css/sheets.ts'
import type {RuleContext} from '../engine/rule.ts'
import {quote} from '../markup/text.ts'

const withoutDigits = (name: string): string => name.replace(/\d/g, '')

/** Points out a key of an option that matches no class but nearly does. One that has done its work matches none either. */
export function reportStrayKeys(
  {book, report}: RuleContext,
  option: string,
  entries: Readonly<Record<string, string>>,
): void {
  const uses = classUsesOf(book)
  for (const [key, value] of Object.entries(entries)) {
    const isKnown =
      uses.has(key) || sheetsOf(book).all.some((sheet) => mentionsIn(sheet).names.has(`.${key}`))
    if (isKnown || uses.has(value) || isGeneratedClass(book, key)) continue
    const [nearest] = [...uses.keys()]
      .filter((name) => !Object.hasOwn(entries, name) && withoutDigits(name) !== withoutDigits(key))
      .filter((name) => distance(name.toLowerCase(), key.toLowerCase()) <= (key.length > 7 ? 2 : 1))
      .sort((one, other) => distance(one, key) - distance(other, key))
    const [use] = uses.get(nearest ?? '') ?? []
    if (!nearest || !use) continue
    const reason = `The option \`${option}\` names ${quote(key)}, which is no class of the book; did you mean ${quote(nearest)}?`
    report({page: use.page, node: use.element, reason, expected: nearest, isMinor: true})
  }
}
