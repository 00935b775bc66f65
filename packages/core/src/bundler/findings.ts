import {DocumentError, decode} from 'rehype-xhtml'
import type {FileResult, Message} from '../types.ts'
import {printable} from '../wording.ts'
import {type Alignment, align} from './align.ts'
import type {BuildFile, Finding} from './types.ts'

export function toFinding(path: string, message: Message, failOnError: boolean): Finding {
  const {line, column, reason, ruleId, fatal, fix} = message
  const advice = fix ? ` (fix: ${fix === 'safe' ? 'true' : "'unsafe'"} would mend this)` : ''
  const text = printable(`${path}:${line}:${column}: ${reason} [${ruleId}]${advice}`)
  return {path, line, column, isError: fatal === true && failOnError, text}
}

/** Points into the source where it can, since that is what the author edits and a failed build has no output. */
export function findingsIn(file: FileResult, origin: BuildFile['origin'], failOnError: boolean): Finding[] {
  const source = file.messages.length > 0 ? origin?.read() : undefined
  const toSource = source && alignWith(file.text, source)
  return file.messages.map((message) => {
    const place = toSource?.(message)
    return origin && place?.isExact
      ? toFinding(origin.path, {...message, line: place.line, column: place.column}, failOnError)
      : toFinding(file.path, message, failOnError)
  })
}

function alignWith(text: string, source: Uint8Array): Alignment | undefined {
  try {
    return align(text, decode(source).text)
  } catch (error) {
    if (error instanceof DocumentError) return undefined
    throw error
  }
}
