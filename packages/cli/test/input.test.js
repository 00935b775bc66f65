import {readFileSync, truncateSync} from 'node:fs'
import {expect, test} from 'vitest'
import {example, inFolder, page, setUp} from './cli.js'

const book = inFolder('book/src', example)
const chapter = 'book/src/epub/text/chapter-1.xhtml'
const bare = '<ul><li>A</li></ul>'
const wrapped = '<ul><li><p>A</p></li></ul>'
const keptLook = '<style type="text/css">li > p { margin: 0; }</style>'
const fixedPage = page(wrapped, `<title>Untitled</title>${keptLook}`)

test('one file is judged with its book, and only it is reported or changed', () => {
  const {cli, findings, read} = setUp(book)
  const found = findings(chapter)
  expect(new Set(found.map(({path}) => path))).toEqual(new Set([chapter]))
  expect(found.filter(({ruleId}) => ruleId === 'no-unused-id')).toMatchObject([
    {reason: expect.stringContaining('calibre')},
  ])
  expect(cli(`${chapter} --fix --unsafe`).stdout).toContain('would have to change too')
  expect(read()).toEqual({...book, [chapter]: expect.stringContaining('<p id="promise">')})
})

test('a loose file keeps an id that the page beside it links to', () => {
  const {cli, read} = setUp({
    'a.xhtml': page('<p id="x">A</p><p id="y">B</p>'),
    'b.xhtml': page(`<a href="a.xhtml#x">Go</a>${bare}`),
  })
  cli('a.xhtml --fix --unsafe')
  expect(read()).toEqual({
    'a.xhtml': page('<p id="x">A</p><p>B</p>'),
    'b.xhtml': page(`<a href="a.xhtml#x">Go</a>${bare}`),
  })
})

test('a loose page finds its stylesheet above it, and from the root of its site', () => {
  const links =
    '<title>A</title><link href="../a.css" rel="stylesheet"/><link href="/css/b.css" rel="stylesheet"/>'
  const {findings} = setUp({
    'site/text/a.xhtml': page('<p id="x">A</p>', links),
    'site/a.css': '',
    'site/css/b.css': '#x{ top: 0 }',
  })
  expect(findings('site/text/a.xhtml')).toMatchObject([{ruleId: 'no-id-style-hook'}])
})

test('a book’s source brings its se-lint-ignore.xml', () => {
  const waiver = '<se-lint-ignore><file path="chapter-*.xhtml"><ignore code="s-007"/></file></se-lint-ignore>'
  expect(
    setUp({...book, 'book/se-lint-ignore.xml': waiver}).findings(`${chapter} --only block-child`),
  ).toEqual([])
})

test('standard input, with the document on standard output when fixing', () => {
  const {cli, findings, read} = setUp(book)
  expect(cli('--fix', {input: page(bare)})).toMatchObject({
    status: 0,
    stdout: fixedPage,
    stderr: expect.stringContaining('<stdin> (preset 1.0)'),
  })
  expect(findings(`--file-path ${chapter} --only title`, {input: book[chapter]})).toMatchObject([
    {path: chapter, expected: ['I: The Relief Boat']},
  ])
  expect(cli(`--fix --file-path ${chapter}`, {input: '<p>Broken'})).toMatchObject({
    status: 1,
    stdout: '<p>Broken',
  })
  expect(read()).toEqual(book)
})

test('each package is a book with its own preset, and one that cannot be opened does not stop the others', () => {
  const {cli} = setUp({...book, 'site/Über uns.HTML': '<!doctype html><title>A</title>', 'bad.epub': 'text'})
  const {status, stdout, stderr} = cli('.')
  expect(stdout).toMatch(/book\/src \(preset 1\.9\).*\n.*\(preset site\): no problems/)
  expect([status, stderr]).toEqual([
    2,
    'xhtml-patterns: bad.epub: The file is not a zip archive, so it is not an EPUB\n',
  ])
})

test('large books in threads come out as they do alone', () => {
  const padded = {
    ...example,
    'epub/text/titlepage.xhtml': `${example['epub/text/titlepage.xhtml']}<!--${' '.repeat(1_100_000)}-->`,
  }
  const {cli, read} = setUp({...inFolder('a', padded), ...inFolder('b', padded), ...inFolder('c', padded)})
  expect(cli('a b --fix --unsafe')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 books: found'),
  })
  cli('c --fix --unsafe')
  const after = read()
  for (const path of Object.keys(example))
    expect([after[`a/${path}`], after[`b/${path}`]]).toEqual([after[`c/${path}`], after[`c/${path}`]])
})

test('a malformed file is reported and left untouched, and the rest is fixed', () => {
  const broken = page(`${bare}\n<p>Salt & tar</p>`)
  const {findings, read} = setUp({'a.xhtml': broken, 'b.xhtml': page(bare)})
  expect(findings('*.xhtml --fix')).toMatchObject([
    {path: 'a.xhtml', ruleId: 'parse', fatal: true, line: 5, column: 9},
  ])
  expect(read()).toEqual({'a.xhtml': broken, 'b.xhtml': fixedPage})
})

test.each([
  ['Notepad’s UTF-8', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`), 'Café €'],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le'), 'Café €'],
  [
    'Latin-1',
    (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>\n${text}`, 'latin1'),
    'Café &#8364;',
  ],
])('%s is written back as it came', (_, encode, title) => {
  const document = (text, item, style = '') =>
    encode(page(`<h2>Café &#x20AC;</h2>\n<ul>\n  <li>${item}</li>\n</ul>`, `<title>${text}</title>${style}`))
  const {cli, cwd} = setUp({'a.xhtml': document('', 'é')})
  expect(cli('a.xhtml --fix').status).toBe(0)
  expect(readFileSync(`${cwd}/a.xhtml`)).toEqual(document(title, '\n    <p>é</p>\n  ', keptLook))
})

const laughs = Array.from(
  {length: 12},
  (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`,
).join('')

test.each([
  [
    'bomb.xhtml',
    `<!DOCTYPE html [<!ENTITY e0 "ha">${laughs}]>\n<html>&e12;</html>`,
    'bomb.xhtml:2:7: Entities expand to more than the limit of 1 MiB',
  ],
  [
    'deep.xhtml',
    page(`${'<div>'.repeat(20_000)}${'</div>'.repeat(20_000)}`),
    'deep.xhtml:4:2551: Elements are nested deeper than the limit of 512 levels',
  ],
  [
    'deep.html',
    '<div>'.repeat(20_000),
    'deep.html:1:1: Elements are nested deeper than the limit of 512 levels',
  ],
])('%s is refused in one line', (name, content, message) => {
  expect(setUp({[name]: content}).cli(`${name} --fix`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: `xhtml-patterns: ${message}\n`,
  })
})

test('a document past 64 MiB is refused', () => {
  const {cli, cwd} = setUp({'big.xhtml': ''})
  truncateSync(`${cwd}/big.xhtml`, 64 * 2 ** 20 + 1)
  expect(cli('big.xhtml')).toMatchObject({
    status: 2,
    stderr: 'xhtml-patterns: big.xhtml: The document is larger than the limit of 64 MiB\n',
  })
})

test('a stylesheet without a page is not said to have no problems', () => {
  const {cli} = setUp({'a.css': 'p { text-align: left }'})
  expect(cli('a.css').stdout).toContain('nothing was checked but the syntax')
  expect(cli('a.css --preset 1.9').stdout).toContain('css-text-align')
})
