import {spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {readFileSync, rmSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {writeFolder} from '../../../test/support/files.js'
import {page} from '../../core/test/run.js'
import {cleanBook, ebb, flood, sheet} from './book.js'
import {startEditor} from './editor.js'

test.each(['\n', '\r\n'])('with %j, findings follow unsaved edits, in other files too', async (lineEnd) => {
  const {open, type, marked, until, close, reports} = await startEditor(cleanBook(lineEnd))
  await open(ebb)
  expect(reports.flatMap(({diagnostics}) => diagnostics)).toEqual([])

  await type(ebb, 'id="p-1"', 'id="vow"')
  expect(marked(ebb)).toEqual(['no-unused-id id="vow"'])
  await until(() => expect(marked(flood)).toEqual(['link-target href="ebb.xhtml#p-1"']))
  const [{codeDescription, severity}] = reports.findLast(({name}) => name === ebb).diagnostics
  expect([severity, readFileSync(new URL(codeDescription.href), 'utf8')]).toEqual([
    1,
    expect.stringMatching('# no-unused-id'),
  ])

  await type(ebb, '<section id="ebb">', '<section>')
  expect(marked(ebb)).toContain('section-id <section>')
  await open(sheet)
  await type(sheet, '#ebb h2', '#ebb h2, .gone')
  expect(marked(sheet)).toEqual(['no-unused-selector .gone'])
  await type(ebb, '<h2>', '<h2 class="gone">')
  await until(() => expect(marked(sheet).join()).not.toContain('no-unused-selector'))

  await open(flood)
  close(ebb)
  close(sheet)
  await until(() => expect([ebb, flood, sheet].flatMap(marked)).toEqual([]))
})

test.each([
  [ebb, '<p class="oath" id="p-1">', '<p class="oa'],
  [sheet, '.oath {', '.oa'],
])('while %s is half typed, only its fault of syntax is new', async (name, whole, half) => {
  const {open, type, reports, marked} = await startEditor(cleanBook())
  await open(name)
  await type(name, whole, half)
  expect(new Set(marked(name).map((mark) => mark.split(' ')[0]))).toEqual(new Set(['parse']))
  await type(name, half, whole)
  expect(marked(name)).toEqual([])
  expect(reports.filter((report) => report.name !== name)).toEqual([])
})

test('a stylesheet that had a fault all along is still checked as it is typed', async () => {
  const files = cleanBook()
  const {open, type, marked} = await startEditor({...files, [sheet]: `${files[sheet]}p { color red }\n`})
  await open(sheet)
  await type(sheet, '#ebb h2', '.gone')
  expect(marked(sheet)).toEqual(['no-unused-selector .gone', expect.stringMatching(/^parse/)])
})

test('it follows the disk, the configuration and the ignore file', async () => {
  const files = cleanBook()
  const {folder, open, marked, until, warnings} = await startEditor(files)
  await open(flood)
  writeFolder(folder, {[ebb]: files[ebb].replace('p-1', 'vow')})
  await until(() => expect(marked(flood)).toEqual([expect.stringContaining('link-target')]))
  writeFolder(folder, {'.xhtmlpatternsrc': '{"rules": {"link-targets": "off"}}'})
  await until(() => expect(warnings.join()).toMatch(/\.xhtmlpatternsrc.*`link-target`/))
  rmSync(`${folder}/.xhtmlpatternsrc`)
  writeFolder(folder, {'.xhtmlpatternsrc.mjs': 'export default {rules: {"link-target": "off"}}'})
  await until(() => expect([marked(flood), marked(ebb)]).toEqual([[], ['no-unused-id id="vow"']]))
  writeFolder(folder, {'.xhtmlpatternsignore': 'ebb.*'})
  await until(() => expect(marked(ebb)).toEqual([]))
  rmSync(`${folder}/${sheet}`)
  await until(() => expect(marked(flood).join()).toContain('missing-file <link'))
})

test.each([true, false])('loose pages are one book, with a workspace: %s', async (hasWorkspace) => {
  const files = {
    'a.xhtml': page('<p id="p-1">A</p>'),
    'b.xhtml': `\ufeff${page('<a href="a.xhtml#p-1">B</a>').replace('"en"', '"e_"')}`,
  }
  const {open, marked, until} = await startEditor(files, {hasWorkspace})
  await open('a.xhtml')
  expect(marked('a.xhtml')).toEqual([])
  await until(() => expect(marked('b.xhtml')).toContain('lang-valid xml:lang="e_"'))
})

test('a file that was never saved joins its book, and one past a limit says so', async () => {
  const {open, type, marked, reports} = await startEditor(cleanBook())
  await open('text/new.xhtml', page('<p><a href="ebb.xhtml#p-1">A</a><a href="ebb.xhtml#p-9">B</a></p>'))
  expect(marked('text/new.xhtml').filter((mark) => mark.includes('#'))).toEqual([
    'link-target href="ebb.xhtml#p-9"',
  ])
  await type('text/new.xhtml', '<p>', '<b>'.repeat(600))
  expect(reports.at(-1).diagnostics).toMatchObject([{code: 'parse', message: expect.stringContaining('512')}])
})

test('closing the last file takes the findings away, and the server ends when it is told to', async () => {
  const {open, close, marked, until, connection, child} = await startEditor({
    ...cleanBook(),
    [sheet]: '.gone { color: red }',
  })
  await open(ebb)
  await until(() => expect(marked(sheet)).toHaveLength(1))
  close(ebb)
  await until(() => expect(marked(sheet)).toEqual([]))
  await connection.sendRequest('shutdown')
  connection.sendNotification('exit')
  expect(await once(child, 'exit')).toEqual([0, null])
})

test('without `--stdio` it says how it is used', () => {
  const command = fileURLToPath(new URL('../bin/xhtml-patterns-language-server.js', import.meta.url))
  expect(spawnSync(process.execPath, [command], {encoding: 'utf8'})).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--stdio'),
  })
})
