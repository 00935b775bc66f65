import {isAbsolute} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Message} from 'rehype-xhtml-patterns'
import {ruleManuals} from 'rehype-xhtml-patterns/manual'
import manifest from '../../package.json' with {type: 'json'}
import type {Format} from '../arguments.ts'
import {printable} from './terminal.ts'
import type {FileReport} from './types.ts'

type Formatter = (files: readonly FileReport[]) => string

const levelOf = ({fatal}: Message): string => (fatal ? 'error' : 'warning')

function eachLine(format: (path: string, message: Message) => string): Formatter {
  return (files) =>
    files.flatMap(({path, messages}) => messages.map((message) => `${format(path, message)}\n`)).join('')
}

/** JSON leaves some control characters as they are, and it may end up on a terminal. */
const toJson = (value: unknown): string => `${printable(JSON.stringify(value))}\n`

const githubData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent))
const githubProperty = (text: string): string => githubData(text).replace(/[:,]/g, encodeURIComponent)

function formatSarif(files: readonly FileReport[]): string {
  const results = files.flatMap(({path, messages}) => {
    const uri = isAbsolute(path)
      ? pathToFileURL(path).href
      : path.split('/').map(encodeURIComponent).join('/')
    return messages.map((message) => ({
      ruleId: message.ruleId,
      level: levelOf(message),
      // SARIF reads `[text](target)` as a link.
      message: {text: message.reason.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]')},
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
        shortDescription: {text: manual.summary},
        help: {text: manual.summary, markdown: manual.markdown},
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
  json: (files) => toJson(files.map(({path, messages}) => ({path, messages}))),
  sarif: formatSarif,
  unix: eachLine((path, message) =>
    printable(
      `${path}:${message.line}:${message.column}: ${levelOf(message)}: ${message.reason} [${message.ruleId}]`,
    ),
  ),
  github: eachLine((path, message) => {
    const {line, column, ruleId, reason} = message
    return `::${levelOf(message)} file=${githubProperty(path)},line=${line},col=${column},title=${githubProperty(ruleId)}::${githubData(reason)}`
  }),
}
