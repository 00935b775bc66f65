import {writeFileSync} from 'node:fs'
import path from 'node:path'
import {expect, onTestFinished, test} from 'vitest'
import {spawnServer, usualCapabilities} from '../../../test/support/language-client.js'
import {cleanBook, ebb, flood, replacedIn} from './book.js'
import {startEditor} from './editor.js'

const codeOf = (answer) =>
  answer.then(
    () => 'answered',
    ({code}) => code,
  )

test('requests are answered only between `initialize` and `shutdown`', async () => {
  const {child, connection} = spawnServer({onNotification() {}})
  onTestFinished(() => child.kill())
  const place = {textDocument: {uri: 'untitled:a'}, position: {line: 0, character: 0}}
  const ask = () =>
    Promise.all(
      ['definition', 'rename'].map((name) => codeOf(connection.sendRequest(`textDocument/${name}`, place))),
    )
  expect(await ask()).toEqual([-32002, -32002])
  const {capabilities} = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities: {},
  })
  expect([capabilities.renameProvider, capabilities.codeActionProvider]).toEqual([true, undefined])
  expect(await ask()).toEqual(['answered', 'answered'])
  await connection.sendRequest('shutdown')
  expect(await ask()).toEqual([-32600, -32600])
})

test('an editor that knows no actions gets commands, which apply the edit', async () => {
  const files = {...cleanBook(), [ebb]: cleanBook()[ebb].replace('<h2>', '<h2 id="top">')}
  const {open, actions, connection, after} = await startEditor(files, {
    capabilities: {workspace: {applyEdit: true}},
  })
  const applied = []
  connection.onRequest('workspace/applyEdit', ({edit}) => ({applied: applied.push(after(edit)) > 0}))
  await open(ebb)
  const [first] = await actions(ebb, 'id="t|op"')
  expect(Object.keys(first)).toEqual(['title', 'command', 'arguments'])
  await connection.sendRequest('workspace/executeCommand', first)
  expect(applied).toEqual([cleanBook()])
})

// The server may answer before a key reaches it. An editor then rejects the edit by the version that it names.
const versioned = {...usualCapabilities, workspace: {workspaceEdit: {documentChanges: true}}}
const versionIn = ({documentChanges}, uri) =>
  documentChanges.find(({textDocument}) => textDocument.uri === uri).textDocument.version

test('a request is refused if its document changes before the answer', async () => {
  const {open, type, ask, uriOf} = await startEditor(cleanBook(), {capabilities: versioned})
  open(ebb)
  const answer = ask('rename', ebb, 'id="p|-1"', {newName: 'vow'}).then(
    (edit) => `for version ${versionIn(edit, uriOf(ebb))}`,
    ({code}) => code,
  )
  await type(ebb, '<h2>', '<p>Typed just now.</p>\n<h2>')
  expect(await answer).toBeOneOf([-32801, 'for version 1'])
})

test('an edit fits the version that it names of another document that changes meanwhile', async () => {
  const {open, type, ask, after, texts, uriOf} = await startEditor(cleanBook(), {capabilities: versioned})
  open(ebb)
  open(flood)
  const answer = ask('rename', ebb, 'id="p|-1"', {newName: 'vow'})
  const before = texts()
  await type(flood, '<h2>', '<p>Typed just now.</p>\n<h2>')
  const named = versionIn(await answer, uriOf(flood)) === 1 ? before : texts()
  expect(after(await answer, named)).toEqual(replacedIn(named, 'p-1', 'vow'))
})

test('an edit fits a file that was saved a moment before the request', async () => {
  const {open, ask, after, texts, folder} = await startEditor(cleanBook())
  await open(ebb)
  for (const line of ['<p>One.</p>', '<p>Two.</p>', '<p>Three.</p>']) {
    writeFileSync(path.join(folder, flood), texts()[flood].replace('<h2>', `${line}\n<h2>`))
    expect(after(await ask('rename', ebb, 'id="p|-1"', {newName: 'vow'}))).toEqual(
      replacedIn(texts(), 'p-1', 'vow'),
    )
  }
})
