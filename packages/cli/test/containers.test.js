import {readFileSync} from 'node:fs'
import {unzipSync, zipSync} from 'fflate'
import {expect, test} from 'vitest'
import {inFolder, page, setUp} from './cli.js'

const rootfile = (path, type = 'application/oebps-package+xml') =>
  `<rootfile full-path="${path}" media-type="${type}"/>`
const container = (...rootfiles) => `<container><rootfiles>${rootfiles.join('')}</rootfiles></container>`
const book = {
  'META-INF/container.xml': container(rootfile('a.pdf', 'application/pdf'), rootfile('E/package.xml')),
  'a.pdf': '%PDF-1.4',
  'E/package.xml':
    '<package><manifest><item id="a" href="one" media-type="application/xhtml+xml"/></manifest></package>',
  'E/one': page('<h1>Fog</h1>'),
}
const zip = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]))),
  )

test.each([
  ['a folder', 'b', inFolder('b', book)],
  ['an archive', 'b.epub', {'b.epub': zip(book)}],
])('in %s, the package is the one that the container names as such', (_, name, files) => {
  expect(setUp(files).findings(`${name} --only title`)).toMatchObject([
    {path: `${name}/E/one`, expected: ['Fog']},
  ])
})

test('an archive whose container names only a PDF is refused', () => {
  const files = {...book, 'META-INF/container.xml': container(rootfile('a.pdf', 'application/pdf'))}
  const {status, stderr} = setUp({'b.epub': zip(files)}).cli('b.epub')
  expect([status, stderr]).toEqual([2, expect.stringContaining('b.epub: The archive is not an EPUB')])
})

test('an entry name in Shift JIS keeps its bytes, and is not marked as UTF-8', () => {
  const name = 'E/\x95\x5c\x8e\x86.jpg'
  const archive = zip({...book, 'E/WXYZ.jpg': 'picture'}).toString('latin1')
  const {cli, cwd} = setUp({'b.epub': Buffer.from(archive.replaceAll('E/WXYZ.jpg', name), 'latin1')})
  expect(cli('b.epub --fix --only title').status).toBe(0)
  // This library reads a name without the UTF-8 flag as Latin-1.
  const entries = unzipSync(readFileSync(`${cwd}/b.epub`))
  expect(Buffer.from(entries[name]).toString()).toBe('picture')
  expect(Buffer.from(entries['E/one']).toString()).toContain('<title>Fog</title>')
  expect(cli('b.epub --output out').stderr).toContain('is not in UTF-8')
})

test.each([
  ['b', 'b/META-INF/signatures.xml', 'fix it before signing'],
  ['b --fix', 'b/META-INF/signatures.xml', 'sign it again'],
  ['b/E --fix', 'b/E/one', 'sign it again'],
])('a signed book draws a warning from %s', (args, path, advice) => {
  const signed = {...book, 'META-INF/signatures.xml': '<signatures><Signature/></signatures>'}
  const found = setUp(inFolder('b', signed)).findings(`${args} --only title`)
  expect(found.filter(({ruleId}) => ruleId === 'signed-book')).toMatchObject([
    {path, fatal: false, reason: expect.stringContaining(advice)},
  ])
})

test('each book in a folder has its own name in the summary', () => {
  const {stdout} = setUp({...inFolder('all/a', book), ...inFolder('all/b', book)}).cli('all')
  expect(stdout.match(/^\S+(?= \(preset)/gm)).toEqual(['all/a', 'all/b'])
})
