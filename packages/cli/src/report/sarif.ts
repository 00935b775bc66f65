import {isAbsolute} from 'node:path'
import {pathToFileURL} from 'node:url'
import {problemManual, ruleManuals} from 'rehype-xhtml-patterns/manual'
import manifest from '../../package.json' with {type: 'json'}
import {type FileReport, levelOf} from './types.ts'

/** In any SARIF message, braces mark a placeholder. */
const doubleBraces = (text: string): string => text.replace(/[{}]/g, '$&$&')

/** SARIF reads `[text](target)` as a link. Brackets that cannot be taken for one stay readable. */
function sarifText(text: string): string {
  return doubleBraces(/\]\(|\\[[\]\\]/.test(text) ? text.replace(/[[\]\\]/g, '\\$&') : text)
}

/** GitHub requires both descriptions and the help of every rule, another plugin's too. */
function describeRule(id: string, source: string): object {
  const foreign = `A message from the plugin \`${source}\`.`
  const {summary, markdown} =
    source === manifest.name
      ? (ruleManuals.find((rule) => rule.id === id) ?? problemManual(id))
      : {summary: foreign, markdown: foreign}
  const text = sarifText(summary)
  return {
    id,
    shortDescription: {text},
    fullDescription: {text},
    help: {text, markdown: doubleBraces(markdown)},
  }
}

function resultsIn({path, messages}: FileReport): object[] {
  const uri = isAbsolute(path) ? pathToFileURL(path).href : path.split('/').map(encodeURIComponent).join('/')
  return messages.map((message) => {
    const {ruleId, reason, line: startLine, column: startColumn, endLine, endColumn} = message
    const region = {startLine, startColumn, endLine, endColumn}
    return {
      ruleId,
      level: levelOf(message, 'note'),
      message: {text: sarifText(reason)},
      locations: [{physicalLocation: {artifactLocation: {uri}, region}}],
    }
  })
}

export function sarifLog(files: readonly FileReport[], failures: readonly string[]): object {
  const sources = new Map(
    files.flatMap(({messages}) => messages.map(({ruleId, source}) => [ruleId, source] as const)),
  )
  const rules = [...sources].map(([id, source]) => describeRule(id, source))
  const notifications = failures.map((text) => ({level: 'error', message: {text: sarifText(text)}}))
  const run = {
    tool: {driver: {name: manifest.name, version: manifest.version, rules}},
    invocations: [{executionSuccessful: failures.length === 0, toolExecutionNotifications: notifications}],
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r'],
    results: files.flatMap(resultsIn),
  }
  return {$schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run]}
}
