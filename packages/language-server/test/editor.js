import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {expect, onTestFinished, vi} from 'vitest'
import {withEdits} from '../../../test/support/edits.js'
import {readFolder, scratchFolder} from '../../../test/support/files.js'
import {startServer} from '../../../test/support/language-client.js'

const toPlace = ({line, character}) => ({line: line + 1, column: character + 1})
const linesOf = (text) => text.split(/\r\n?|\n/)

/** A folder with these files, and a stand-in for an editor that has the spawned server running in it. */
export async function startEditor(files, {capabilities, hasWorkspace = true, command} = {}) {
  const folder = scratchFolder(files, onTestFinished)
  const uriOf = (name) => pathToFileURL(path.join(folder, name)).href
  const nameOf = (uri) => path.relative(folder, fileURLToPath(uri)).replaceAll(path.sep, '/')
  const [buffers, versions, reports, warnings] = [{}, {}, [], []]
  const {child, connection} = await startServer({
    command,
    rootUri: hasWorkspace ? uriOf('') : null,
    ...(capabilities && {capabilities}),
    onNotification(method, params) {
      if (method === 'textDocument/publishDiagnostics') reports.push({...params, name: nameOf(params.uri)})
      else warnings.push(params.message)
    },
  })
  onTestFinished(() => child.kill())

  const withoutMark = ([name, text]) => [name, text.replace(/^\ufeff/, '')]
  const texts = () => ({
    ...Object.fromEntries(Object.entries(readFolder(folder, 'utf8')).map(withoutMark)),
    ...buffers,
  })
  const until = (check) => vi.waitFor(check, {timeout: 60_000, interval: 10})
  const answered = (name) =>
    until(() => expect(reports.findLast((report) => report.name === name)?.version).toBe(versions[name]))
  const textAt = (name, {start, end}) =>
    linesOf(texts()[name])[start.line].slice(start.character, end.character)

  /** Where the `|` stands in this piece of the file. */
  function at(name, piece) {
    const offset = texts()[name].indexOf(piece.replace('|', ''))
    expect(offset, piece).not.toBe(-1)
    const lines = linesOf(texts()[name].slice(0, offset + piece.indexOf('|')))
    return {
      textDocument: {uri: uriOf(name)},
      position: {line: lines.length - 1, character: lines.at(-1).length},
    }
  }

  return {
    folder,
    child,
    connection,
    reports,
    warnings,
    uriOf,
    texts,
    until,
    at,
    ask: (method, name, piece, more) =>
      connection.sendRequest(`textDocument/${method}`, {...at(name, piece), ...more}),
    open(name, text = texts()[name]) {
      buffers[name] = text
      versions[name] = 1
      const textDocument = {uri: uriOf(name), languageId: 'xml', version: 1, text}
      connection.sendNotification('textDocument/didOpen', {textDocument})
      return answered(name)
    },
    close(name) {
      delete buffers[name]
      connection.sendNotification('textDocument/didClose', {textDocument: {uri: uriOf(name)}})
    },
    /** Sends only the part that changed. */
    type(name, old, text) {
      const range = {start: at(name, `|${old}`).position, end: at(name, `${old}|`).position}
      buffers[name] = buffers[name].replace(old, () => text)
      const textDocument = {uri: uriOf(name), version: ++versions[name]}
      connection.sendNotification('textDocument/didChange', {textDocument, contentChanges: [{range, text}]})
      return answered(name)
    },
    /** Each as its rule and the text that it marks. */
    marked: (name) =>
      (reports.findLast((report) => report.name === name)?.diagnostics ?? []).map(
        ({code, range}) => `${code} ${textAt(name, range)}`,
      ),
    actions(name, piece, context) {
      const {textDocument, position} = at(name, piece)
      const params = {
        textDocument,
        range: {start: position, end: position},
        context: {diagnostics: [], ...context},
      }
      return connection.sendRequest('textDocument/codeAction', params)
    },
    shown: (locations) => locations.map(({uri, range}) => `${nameOf(uri)} ${textAt(nameOf(uri), range)}`),
    /** The files as a workspace edit would leave them. */
    after({changes, documentChanges}, before = texts()) {
      const byUri =
        documentChanges?.map(({textDocument, edits}) => [textDocument.uri, edits]) ?? Object.entries(changes)
      const edits = byUri.flatMap(([uri, own]) =>
        own.map(({range, newText}) => ({
          path: nameOf(uri),
          start: toPlace(range.start),
          end: toPlace(range.end),
          text: newText,
        })),
      )
      return withEdits(before, edits)
    },
  }
}
