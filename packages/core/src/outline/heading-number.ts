import type {Page} from '../documents/page.ts'
import {stemOf} from '../documents/paths.ts'
import {descendants} from '../markup/family.ts'
import {hasSemantic} from '../markup/semantics.ts'
import {tidy} from '../markup/text.ts'
import type {HeadingPart} from './headings.ts'
import {type Numbering, parseNumbering, romanValue} from './numbering.ts'

export function numberingOf({text, element}: HeadingPart, page: Page): Numbering | undefined {
  const lines = text.split('\u2028').map(tidy).filter(Boolean).join('\u2028')
  const marked = [element, ...descendants(element)]
  const value = romanValue(lines)
  if (value && marked.some((inner) => hasSemantic(inner, 'roman')))
    return {label: undefined, numeral: lines, value, rest: ''}
  // In a dictionary, `c.xhtml` is about the letter.
  if (lines.length === 1 && /\D/.test(lines) && stemOf(page.path).toUpperCase() === lines) return undefined

  const [, label, numeral = ''] = /^(.+) (\S+)$/.exec(lines) ?? []
  const labelled = marked.some((inner) => hasSemantic(inner, 'label')) ? romanValue(numeral) : undefined
  return labelled ? {label, numeral, value: labelled, rest: ''} : parseNumbering(lines)
}
