import {isAbsolute} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Message} from 'rehype-xhtml-patterns'
import {ruleManuals} from 'rehype-xhtml-patterns/manual'
import manifest from '../../package.json' with {type: 'json'}
import type {Format} from '../arguments.ts'
import {printable} from './terminal.ts'
import type {FileReport} from './types.ts'

type Formatter = (files: readonly FileReport[]) => string

/** Each format has its own word for a message that only informs. */
const levelOf = ({fatal, isInfo}: Message, info: string): string =>
  isInfo ? info : fatal ? 'error' : 'warning'

/** vfile's own reporter gives mere information a `fatal` of `null`. */
const asInVfile = ({isInfo, ...message}: Message): object => (isInfo ? {...message, fatal: null} : message)

function eachLine(format: (path: string, message: Message) => string): Formatter {
  return (files) =>
    files.flatMap(({path, messages}) => messages.map((message) => `${format(path, message)}\n`)).join('')
}

/** JSON leaves some control characters as they are, and it may end up on a terminal. */
const toJson = (value: unknown): string => `${printable(JSON.stringify(value))}\n`

const githubData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent))
const githubProperty = (text: string): string => githubData(text).replace(/[:,]/g, encodeURIComponent)

/** In any SARIF message, braces mark a placeholder. */
const doubleBraces = (text: string): string => text.replace(/[{}]/g, '$&$&')

/** SARIF reads `[text](target)` as a link. Brackets that cannot be taken for one stay readable. */
function sarifText(text: string): string {
  return doubleBraces(/\]\(|\\[[\]\\]/.test(text) ? text.replace(/[[\]\\]/g, '\\$&') : text)
}

function formatSarif(files: readonly FileReport[]): string {
  const results = files.flatMap(({path, messages}) => {
    const uri = isAbsolute(path)
      ? pathToFileURL(path).href
      : path.split('/').map(encodeURIComponent).join('/')
    return messages.map((message) => ({
      ruleId: message.ruleId,
      level: levelOf(message, 'note'),
      message: {text: sarifText(message.reason)},
      locations: [
        {
          physicalLocation: {
            artifactLocation: {uri},
            region: {startLine: message.line, startColumn: message.column},
          },
        },
      ],
    }))
  })
  const rules = [...new Set(results.map(({ruleId}) => ruleId))].map((id) => {
    const manual = ruleManuals.find((rule) => rule.id === id)
    return {
      id,
      ...(manual && {
        shortDescription: {text: sarifText(manual.summary)},
        help: {text: sarifText(manual.summary), markdown: doubleBraces(manual.markdown)},
      }),
    }
  })
  const driver = {name: manifest.name, version: manifest.version, rules}
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{tool: {driver}, columnKind: 'utf16CodeUnits', results}],
  })
}

export const machineFormats: Record<Exclude<Format, 'pretty'>, Formatter> = {
  json: (files) => toJson(files.map(({path, messages}) => ({path, messages: messages.map(asInVfile)}))),
  sarif: formatSarif,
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
