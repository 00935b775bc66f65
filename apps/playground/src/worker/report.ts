import {type BookResult, type FileResult, type FixLevel, InputError} from 'rehype-xhtml-patterns'
import type {Finding, Report} from '../types.ts'
import type {Book} from './open-book.ts'

/** The pages in reading order, and the other files after them. */
export function inReadingOrder({files, readingOrder}: BookResult): FileResult[] {
  const ranks = new Map(readingOrder.map((path, index) => [path, index]))
  const rankOf = ({path}: FileResult): number => ranks.get(path) ?? ranks.size
  return files.toSorted((one, other) => rankOf(one) - rankOf(other))
}

export function reportOf(result: BookResult): Report {
  const faulty = inReadingOrder(result).filter(({messages}) => messages.length > 0)
  return {
    preset: result.preset,
    findings: faulty.flatMap(({path, messages}) => messages.map((message) => ({...message, path}))),
    fileCount: result.files.length,
    sources: new Map(faulty.map(({path, text}) => [path, text])),
  }
}

/** Safe fixes do little for a converter's book. Any other may be in print, and gets no more unless asked. */
export function suggestLevel({noun}: Book, findings: readonly Finding[]): FixLevel {
  if (!findings.some(({ruleId, fix}) => fix && /^(no-generated-class|heading-element)$/.test(ruleId)))
    return 'safe'
  return noun === 'book' ? 'restructure' : 'unsafe'
}

/** Throws the first fault if not one file could be read. */
export function requireReadable({nameOf}: Book, result: BookResult): void {
  const faults = result.files.map(({messages}) =>
    messages.find(({ruleId, fatal}) => fatal && ruleId === 'parse'),
  )
  const [[file], [fault]] = [result.files, faults]
  if (file && fault && faults.every(Boolean)) throw new InputError(nameOf(file.path), fault.reason, fault)
}
