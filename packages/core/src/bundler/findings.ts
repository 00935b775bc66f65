import type {Place} from 'rehype-xhtml'
import {once} from '../base/collections.ts'
import type {Message} from '../base/types.ts'
import {printable} from '../base/wording.ts'
import type {FileResult} from '../run/types.ts'
import {createExcerpter, type Excerpt} from './excerpts.ts'
import {createSourceFinder, textOf} from './sources/index.ts'
import type {BuildFile, Finding} from './types.ts'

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
  const {reason, ruleId, fatal, fix} = message
  const advice = fix ? ` (fix: ${fix === 'safe' ? 'true' : "'unsafe'"} may mend this)` : ''
  const text = printable(`${path}:${line}:${column}: ${reason} [${ruleId}]${advice}${clue}`)
  return {path, line, column, isError: fatal === true && failOnError, text}
}

/**
 * Points into the source where it can, since that is what the author edits and a failed build has no output.
 * Any other finding quotes its markup.
 */
export function findingsIn(
  file: Pick<FileResult, 'path' | 'text' | 'messages'>,
  sources: Pick<BuildFile, 'origin' | 'otherSources'>,
  failOnError: boolean,
): Occurrence[] {
  if (file.messages.length === 0) return []
  const {origin} = sources
  const findSource = createSourceFinder(file.path, file.text, sources)
  const excerptAt = createExcerpter(file.text)

  function locate(message: Message, {markup, offset}: Excerpt): ReturnType<Occurrence['locate']> {
    const place = findSource(message, offset)
    if (place) {
      // A related line is one of the built page, and would mislead beside a place in the source.
      const reason = message.reason.replace(/ on line \d+/, '')
      return {finding: toFinding(place.path, {...message, reason}, failOnError, '', place), isInSource: true}
    }
    const near = markup && ` at \`${markup}\``
    const from =
      origin && origin.path !== file.path && textOf(origin) !== undefined ? `, built from ${origin.path}` : ''
    return {finding: toFinding(file.path, message, failOnError, near + from), isInSource: false}
  }
  return file.messages.map((message) => {
    const excerpt = excerptAt(message)
    return {message, file: file.path, markup: excerpt.markup, locate: once(() => locate(message, excerpt))}
  })
}
