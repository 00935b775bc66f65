import type {Place} from 'rehype-xhtml'
import type {Refusal} from '../base/refusal.ts'
import {pageUrlOf} from '../base/rule-pages.ts'
import type {Message} from '../base/types.ts'
import type {Finding, Subject} from './rule.ts'

export const messageSource = 'xhtml-patterns'

export interface FiledMessage {
  path: string
  message: Message
  subject?: Finding
  /** The reason without what the gate said. */
  found?: string
  refusal?: Refusal | undefined
}

export function createMessage(
  ruleId: string,
  reason: string,
  fatal: boolean,
  start: Place | undefined,
  end = start,
): Message {
  const url = pageUrlOf(ruleId)
  const [line, column] = [start?.line ?? 1, start?.column ?? 1]
  const [endLine, endColumn] = [end?.line ?? line, end?.column ?? column]
  return {ruleId, source: messageSource, reason, fatal, line, column, endLine, endColumn, ...(url && {url})}
}

export function fileOf(subject: Subject): {path: string; isContext: boolean} {
  return 'sheet' in subject ? subject.sheet : subject.page
}

export function byPlace(one: Message, other: Message): number {
  return one.line - other.line || one.column - other.column
}
