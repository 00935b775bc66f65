import {expect, test} from 'vitest'
import {cleanBook, ebb, flood, replacedIn, sheet} from './book.js'
import {startEditor} from './editor.js'

async function openAll(files) {
  const editor = await startEditor(files)
  for (const name of [ebb, flood, sheet]) await editor.open(name)
  return editor
}

test.each(['\n', '\r\n'])(
  'with %j, a name is renamed from its attribute, a link or a selector',
  async (lineEnd) => {
    const files = cleanBook(lineEnd)
    const {ask, after, shown, uriOf} = await openAll(files)
    for (const [name, piece, old, pattern] of [
      [ebb, 'id="p|-1"', 'p-1', /p-1/g],
      [flood, '#p-|1', 'p-1', /p-1/g],
      [sheet, '#e|bb', 'ebb', /(?<=#|id=")ebb/g],
      [ebb, '"oat|h"', 'oath', /oath/g],
      [sheet, '.|oath', 'oath', /oath/g],
    ]) {
      const {range, placeholder} = await ask('prepareRename', name, piece)
      expect([placeholder, ...shown([{uri: uriOf(name), range}])]).toEqual([old, `${name} ${old}`])
      expect(after(await ask('rename', name, piece, {newName: 'vow'}))).toEqual(
        replacedIn(files, pattern, 'vow'),
      )
    }
    expect(await ask('prepareRename', ebb, 'wa|ter')).toBeNull()
  },
)

test('a name that is taken or invalid is refused with the reason', async () => {
  const {ask} = await openAll(replacedIn(cleanBook(), '<h2>', '<h2 class="name">'))
  for (const [piece, newName, reason] of [
    ['id="p|-1"', 'ebb', 'The id `ebb` is taken, in `text/ebb.xhtml`'],
    ['id="p|-1"', '1st', '`1st` is no valid id'],
    ['"oat|h"', 'name', 'The class `name` is taken'],
    ['"oat|h"', 'a b', '`a b` is no valid class'],
  ])
    await expect(ask('rename', ebb, piece, {newName})).rejects.toThrow(reason)
})

test('renaming a file or a folder updates the package and the links, though no file is open', async () => {
  const files = cleanBook('\r\n')
  const {connection, uriOf, after} = await startEditor(files)
  const renaming = async (from, to) =>
    after(
      await connection.sendRequest('workspace/willRenameFiles', {
        files: [{oldUri: uriOf(from), newUri: uriOf(to)}],
      }),
    )
  expect(await renaming(ebb, 'text/low water.xhtml')).toEqual(
    replacedIn(files, 'ebb.xhtml', 'low%20water.xhtml'),
  )
  expect(await renaming(sheet, 'css/local.css')).toEqual(replacedIn(files, 'book.css', 'css/local.css'))
  expect(await renaming('text', 'a/b')).toEqual(
    replacedIn(replacedIn(files, 'href="text/', 'href="a/b/'), '../', '../../'),
  )
  expect(await renaming('content.opf', 'package.opf')).toEqual(
    replacedIn(files, 'content.opf', 'package.opf'),
  )
})

test('it goes to a link’s target, and finds the uses of an id or a class', async () => {
  const {ask, shown} = await openAll(cleanBook('\r\n'))
  const uses = async (name, piece, includeDeclaration) =>
    shown(await ask('references', name, piece, {context: {includeDeclaration}}))
  expect(shown(await ask('definition', flood, 'eb|b.xhtml#'))).toEqual([`${ebb} p-1`])
  expect(shown(await ask('definition', flood, 'book|.css'))).toEqual([`${sheet} `])
  expect(shown(await ask('definition', flood, 'oa|th'))).toEqual([`${sheet} oath`])
  expect(shown(await ask('definition', sheet, '#eb|b'))).toEqual([`${ebb} ebb`])
  expect(await uses(ebb, 'id="p|-1"', false)).toEqual([`${flood} p-1`])
  expect(await uses(sheet, '.oa|th', true)).toEqual([`${sheet} oath`, `${ebb} oath`, `${flood} oath`])
})

test('it completes fragments and class names, in a page that is half typed too', async () => {
  const {ask, type} = await openAll(cleanBook())
  const labels = async (name, piece) => (await ask('completion', name, piece)).map(({label}) => label)
  await type(flood, '</a>.', '</a>. 🌊<a href="ebb.xhtml#e')
  const [first, second] = await ask('completion', flood, 'xhtml#e|')
  const {start, end} = first.textEdit.range
  expect([first.label, second.label, end.character - start.character]).toEqual(['ebb', 'p-1', 1])
  await type(flood, '<h2>', '<h2 class="name ')
  expect(await labels(flood, 'name |')).toEqual(['oath'])
  await type(sheet, 'margin: 0', 'color: #f')
  expect([await labels(sheet, '*/ #|ebb'), await labels(sheet, '#f|')]).toEqual([['ebb', 'p-1', 'flood'], []])
})
