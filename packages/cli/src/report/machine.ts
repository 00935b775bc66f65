import type {Message} from 'rehype-xhtml-patterns'
import type {Format} from '../arguments.ts'
import {sarifLog} from './sarif.ts'
import {printable} from './terminal.ts'
import {type FileReport, levelOf} from './types.ts'

/** `failures` say why books could not be checked. */
type Formatter = (files: readonly FileReport[], failures: readonly string[]) => string

/** vfile's own reporter gives mere information a `fatal` of `null`. */
const asInVfile = ({isInfo, isUntried: _, ...message}: Message): object =>
  isInfo ? {...message, fatal: null} : message

function eachLine(format: (path: string, message: Message) => string): Formatter {
  return (files) =>
    files.flatMap(({path, messages}) => messages.map((message) => `${format(path, message)}\n`)).join('')
}

/** JSON leaves some control characters as they are, and it may end up on a terminal. */
const toJson = (value: unknown): string => `${printable(JSON.stringify(value))}\n`

const githubData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent))
const githubProperty = (text: string): string => githubData(text).replace(/[:,]/g, encodeURIComponent)

export const machineFormats: Record<Exclude<Format, 'pretty'>, Formatter> = {
  json: (files) => toJson(files.map(({path, messages}) => ({path, messages: messages.map(asInVfile)}))),
  sarif: (files, failures) => toJson(sarifLog(files, failures)),
  unix: eachLine((path, message) =>
    printable(
      `${path}:${message.line}:${message.column}: ${levelOf(message, 'info')}: ${message.reason} [${message.ruleId}]`,
    ),
  ),
  github: eachLine((path, message) => {
    const {line, column, ruleId, reason} = message
    return `::${levelOf(message, 'notice')} file=${githubProperty(path)},line=${line},col=${column},title=${githubProperty(ruleId)}::${githubData(reason)}`
  }),
}
