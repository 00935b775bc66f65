import {DocumentError, decode, type Place} from 'rehype-xhtml'
import {once} from '../base/collections.ts'
import type {Message} from '../base/types.ts'
import {printable} from '../base/wording.ts'
import type {FileResult} from '../run/types.ts'
import {align} from './align.ts'
import {createExcerpter, type Excerpt, findInTemplate} from './excerpts.ts'
import type {Finding, Origin} from './types.ts'

/** A finding, with what is needed to tell whether it repeats another. */
export interface Occurrence {
  message: Message
  /** The file of the output that has it. */
  file: string
  markup: string
  /** Few of a site's findings are shown, so the others are not looked for in their sources. */
  locate(): {finding: Finding; isInSource: boolean}
}

export function toFinding(
  path: string,
  message: Message,
  failOnError: boolean,
  clue = '',
  {line, column}: Place = message,
): Finding {
  const {reason, ruleId, fatal, fix, isUntried} = message
  const advice = fix
    ? ` (fix: ${fix === 'safe' ? 'true' : "'unsafe'"} ${isUntried ? 'may' : 'would'} mend this)`
    : ''
  const text = printable(`${path}:${line}:${column}: ${reason} [${ruleId}]${advice}${clue}`)
  return {path, line, column, isError: fatal === true && failOnError, text}
}

/**
 * Points into the source where it can, since that is what the author edits and a failed build has no output.
 * Any other finding quotes its markup.
 */
export function findingsIn(file: FileResult, origin: Origin | undefined, failOnError: boolean): Occurrence[] {
  if (file.messages.length === 0) return []
  const sourceText = once(() => origin && textOf(origin))
  const alignment = once(() => {
    const source = sourceText()
    return source === undefined || origin?.isTemplate ? undefined : align(file.text, source)
  })
  const excerptAt = createExcerpter(file.text)

  function locate(message: Message, excerpt: Excerpt): ReturnType<Occurrence['locate']> {
    const source = sourceText()
    const aligned = alignment()?.(message)
    const place = aligned?.isExact ? aligned : source && findInTemplate(excerpt, file.text, source)
    if (origin && place)
      return {finding: toFinding(origin.path, message, failOnError, '', place), isInSource: true}
    const near = excerpt.markup && ` at \`${excerpt.markup}\``
    const from =
      origin && source !== undefined && origin.path !== file.path ? `, built from ${origin.path}` : ''
    return {finding: toFinding(file.path, message, failOnError, near + from), isInSource: false}
  }
  return file.messages.map((message) => {
    const excerpt = excerptAt(message)
    return {message, file: file.path, markup: excerpt.markup, locate: () => locate(message, excerpt)}
  })
}

function textOf(origin: Origin): string | undefined {
  try {
    const bytes = origin.read()
    return bytes && decode(bytes).text
  } catch (error) {
    if (error instanceof DocumentError) return undefined
    throw error
  }
}
