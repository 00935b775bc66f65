import type {Place} from 'rehype-xhtml'
import type {Refusal} from '../base/refusal.ts'
import type {Message} from '../base/types.ts'
import {startOf} from '../documents/stylesheet.ts'
import {closest} from '../markup/family.ts'
import type {Subject} from './rule.ts'

const messageSource = 'xhtml-patterns'

export interface FiledMessage {
  path: string
  message: Message
  subject?: Subject
  /** The reason without what the gate said. */
  found?: string
  refusal?: Refusal | undefined
}

export function createMessage(
  ruleId: string,
  reason: string,
  fatal: boolean,
  place: Place | undefined,
): Message {
  return {ruleId, source: messageSource, reason, fatal, line: place?.line ?? 1, column: place?.column ?? 1}
}

export function fileOf(subject: Subject): {path: string; isContext: boolean} {
  return 'sheet' in subject ? subject.sheet : subject.page
}

/** An element that the HTML parser implied takes the place of its nearest written ancestor. */
export function placeOf(subject: Subject): Place | undefined {
  if ('sheet' in subject) return subject.sheet.placeAt(startOf(subject.node))
  const {node} = subject
  return (node.type === 'element' ? closest(node, ({position}) => position !== undefined) : node)?.position
    ?.start
}

export function byPlace(one: Message, other: Message): number {
  return one.line - other.line || one.column - other.column
}
