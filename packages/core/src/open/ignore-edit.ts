import {lineEndOf} from 'rehype-xhtml'
import {rangeOf} from '../engine/ranges.ts'
import type {Subject} from '../engine/rule.ts'
import {isWithin} from '../markup/family.ts'
import {offsetAt} from './places.ts'
import type {TextEdit} from './types.ts'

/** Puts an ignore comment before the subject: on a line of its own if the subject starts one and no reader can tell. */
export function ignoreEdit(ruleId: string, subject: Subject, path: string, text: string): TextEdit[] {
  const found = rangeOf(subject)?.start
  if (!found) return []
  const start = {line: found.line, column: found.column}
  const directive = `xhtml-patterns ignore ${ruleId}`
  const comment = 'sheet' in subject ? `/* ${directive} */` : `<!-- ${directive} -->`
  const offset = offsetAt(text, start)
  const indent = text.slice(offset - start.column + 1, offset)
  const isSpaceIdle =
    'sheet' in subject || (subject.node.type === 'element' && !isWithin(subject.node, 'pre'))
  const after = isSpaceIdle && /^[\t ]*$/.test(indent) ? lineEndOf(text) + indent : ''
  return [{path, start, end: start, text: comment + after}]
}
