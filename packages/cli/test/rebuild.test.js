import {createHash} from 'node:crypto'
import {existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {readEpub} from 'rehype-xhtml-patterns/epub'
import {describe, expect, test} from 'vitest'
import {convertedBook} from '../../../test/support/converted-book.js'
import {findProgram, runEpubcheck} from '../../../test/support/programs.js'
import {pageOf} from '../../core/test/rebuilding.js'
import {inFolder, setUp} from './cli.js'
import {script, startIn} from './terminal.js'

const [enter, down] = ['\r', '\x1b[B']
const dot = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
)
const manuscript = (extra = '') =>
  pageOf(`<style>.s {font-family: sans-serif} .c {text-align: center}</style>
<h2>Ebb</h2>${extra}<p>Prose.</p><p class="s">Wind west.</p><p>Prose.</p><p class="s">Wind north.</p>
<h2>Keep Out</h2><p>Prose.</p><p class="c">No mooring</p><p>Prose.</p>
<h2>Flood</h2><p>Prose.</p><p><img src="pictures/The%20Bar.png" alt="The bar"></p>`)

test('one page becomes a book with its pictures, and the account says what is left to do', () => {
  const {cli, read, findings} = setUp({'tides.htm': manuscript(), 'pictures/The Bar.png': dot})
  const before = read()
  const {status, stdout} = cli(['tides.htm', '--rebuild', '--author', 'A Pilot', '--output', 'book'])
  expect(status).toBe(0)
  expect(stdout).toMatch(
    /^Rebuilt tides.htm as book: Tides, by A Pilot \(en\), in 3 files.*3 chapters.*unnamed-1 {2}2 {2}sans-serif {2}Wind west/s,
  )
  expect(stdout).toContain("xhtml-patterns tides.htm --rebuild --review --author 'A Pilot' --output book-2")
  expect(read()).toMatchObject(before)
  expect(read('base64')['book/epub/images/the-bar.png']).toBe(dot.toString('base64'))
  expect(findings('book')).toEqual([])
})

test('a picture that a link leads to outside the folder is not taken into the book', () => {
  const {cli, cwd, read} = setUp({'site/tides.htm': manuscript(), 'secret.png': dot})
  mkdirSync(path.join(cwd, 'site/pictures'))
  symlinkSync('../../secret.png', path.join(cwd, 'site/pictures/The Bar.png'))
  expect(cli('site --rebuild --output book').stdout).toContain('`pictures/The Bar.png` is not in the book')
  expect(read()['book/epub/images/the-bar.png']).toBeUndefined()
})

test('the configuration gives a stylesheet and answers', () => {
  const rebuild = {stylesheet: 'mine.css', looks: {'sans-serif': 'log'}}
  const {cli, read} = setUp({
    'tides.htm': manuscript(),
    'mine.css': 'p { color: navy }\n',
    '.xhtmlpatternsrc': JSON.stringify({rebuild}),
  })
  const account = JSON.parse(cli('tides.htm --rebuild --output book --format json').stdout)
  expect(account.looks[0]).toMatchObject({look: 'sans-serif', answer: 'log', count: 2})
  expect(read()['book/epub/css/style.css']).toMatch(
    /^p { color: navy }\n\n\.log {\n\tfont-family: sans-serif;/,
  )
  expect(cli('tides.htm').stderr).not.toContain('rebuild')
})

test.each([
  ['tides.htm --rebuild', 'needs `--output`'],
  ['tides.htm --rebuild --fix --output new', '`--fix` cannot go with `--rebuild`'],
  ['tides.htm --title Tides', '`--title` goes with `--rebuild`'],
  ['tides.htm --rebuild --output old.epub', 'old.epub: it exists already'],
  ['tides.htm --rebuild --output site', 'site: it exists already'],
  ['site --rebuild --output site/new', 'would write into the input'],
  ['tides.htm --rebuild --language english --output new', '`english` is no language tag'],
  ['tides.htm --rebuild --review --output new', 'needs a terminal'],
  [
    'site --rebuild --output new',
    'site/a.html: The book gives no title and no language; name them with `--title` and `--language`',
  ],
  [
    'wrong/tides.htm --rebuild --output new',
    'wrong/.xhtmlpatternsrc: Unknown option of a rebuild `look`; did you mean `looks`?',
  ],
])('%s is refused, and nothing is written', (args, message) => {
  const wrong = {'tides.htm': manuscript(), '.xhtmlpatternsrc': '{"rebuild": {"look": {}}}'}
  const {cli, read} = setUp({
    'tides.htm': manuscript(),
    'old.epub': 'mine',
    'site/a.html': '<p>Fog.</p>',
    ...inFolder('wrong', wrong),
  })
  const before = read()
  const {status, stderr} = cli(args)
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
  expect(read()).toEqual(before)
})

test.skipIf(!findProgram('epubcheck'))(
  'a book with a cover, pictures, notes and an obfuscated font is valid',
  async () => {
    const identifier = 'urn:uuid:6f1d2a52-0b7e-4c57-9c1b-3a8f0e4d7b21'
    const font = Buffer.concat([Buffer.from('OTTO'), Buffer.alloc(2000, 7)])
    const key = createHash('sha1').update(identifier).digest()
    const obfuscated = font.map((byte, index) => (index < 1040 ? byte ^ key[index % 20] : byte))
    const page = (body) =>
      `<html xmlns="http://www.w3.org/1999/xhtml"><head><title>Unknown</title><link href="a.css" rel="stylesheet" type="text/css"/></head><body>${body}</body></html>`
    const items = {
      'c.xhtml': 'application/xhtml+xml',
      'a.xhtml': 'application/xhtml+xml',
      'a.css': 'text/css',
      'c.png': 'image/png',
      'u.otf': 'font/otf',
      'plain.otf': 'font/otf',
    }
    const book = {
      'META-INF/container.xml': convertedBook['META-INF/container.xml'].replace(
        /full-path="[^"]*"/,
        'full-path="a.opf"',
      ),
      'META-INF/encryption.xml': `<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"><EncryptionMethod Algorithm="http://www.idpf.org/2008/embedding"/><CipherData><CipherReference URI="u.otf"/></CipherData></EncryptedData></encryption>`,
      'a.opf': `<package xmlns="http://www.idpf.org/2007/opf" version="2.0" unique-identifier="id"><metadata xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:opf="http://www.idpf.org/2007/opf">
<dc:title>Tides</dc:title><dc:creator opf:role="aut">A Pilot</dc:creator><dc:language>en</dc:language><dc:identifier id="id">${identifier}</dc:identifier><dc:subject>Sea</dc:subject><meta name="cover" content="c.png"/></metadata>
<manifest>${Object.entries(items)
        .map(([href, type]) => `<item id="${href}" href="${href}" media-type="${type}"/>`)
        .join('')}</manifest>
<spine><itemref idref="c.xhtml"/><itemref idref="a.xhtml"/></spine></package>`,
      'a.css':
        '@font-face {font-family: Uchen; src: url(u.otf)} @font-face {font-family: Plain; src: url(plain.otf)} body {font-family: Plain} .t {font-family: Uchen}',
      'c.xhtml': page(
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"><image xlink:href="c.png"/></svg>',
      ),
      'a.xhtml':
        page(`<h1>Chapter 1</h1><p><a id="page3"/>The word is <span class="t" xml:lang="bo">རྒྱ་མཚོ</span>, the sea.<a id="m" href="#n"><sup>1</sup></a></p>
<p><img src="c.png" alt="A chart"/></p><p>Figure 1. A chart</p><p><math xmlns="http://www.w3.org/1998/Math/MathML"><mi>h</mi></math> is its height.</p><p id="n"><a href="#m">1</a> So I was told.</p>`),
      'c.png': dot,
      'u.otf': obfuscated,
      'plain.otf': font,
    }
    const {cli, cwd} = setUp(inFolder('book', book))
    expect(cli('book --rebuild --output new.epub').stdout).toContain('1 unused file: plain.otf')
    expect(runEpubcheck(path.join(cwd, 'new.epub'))).toContain('0 fatals / 0 errors / 0 warnings')
    const entries = Object.fromEntries(
      (await readEpub(readFileSync(path.join(cwd, 'new.epub')), 'new.epub')).map((entry) => [
        entry.path,
        Buffer.from(entry.value),
      ]),
    )
    expect(entries['epub/fonts/u.otf']).toEqual(obfuscated)
    expect(String(entries['META-INF/encryption.xml'])).toContain('URI="epub/fonts/u.otf"')
    expect(String(entries['epub/text/chapter-1.xhtml'])).toContain(
      '<span class="font-uchen" lang="bo" xml:lang="bo">',
    )
    expect(String(entries['epub/content.opf'])).toMatch(
      new RegExp(
        `${identifier}[^]*<dc:subject>Sea[^]*property="role"[^]*properties="mathml"[^]*properties="cover-image"`,
      ),
    )
  },
  60_000,
)

describe.skipIf(!script)('in a terminal', () => {
  test('the review asks about the outline and the looks, and its answers serve the next export', async () => {
    const {cwd, cli, read} = setUp({'tides.htm': manuscript()})
    const review = startIn(cwd, 'tides.htm --rebuild --review --output book')
    await review.answer('Keep Out {2}keep-out.xhtml[^]*Is this the outline', down, enter)
    await review.answer('Which line', 'Keep', enter)
    await review.answer('Ebb {2}ebb.xhtml\\s+\\W+Flood[^]*Is this the outline', enter)
    await review.answer(
      '1 of 3 {2}sans-serif, on 2 blocks[^]*Wind west. {2}tides.htm:2',
      down,
      down,
      down,
      enter,
    )
    await review.answer('2 of 3 {2}much larger, bold', enter)
    await review.answer('3 of 3 {2}centred', down, enter)
    await review.answer('Its name', 'A Sign', enter)
    await review.answer('in lower case', ...Array(6).fill('\x7f'), 'sign', enter)
    expect(await review.exit).toBe(0)
    expect(JSON.parse(read()['.xhtmlpatternsrc'])).toEqual({
      rebuild: {headings: {'Keep Out': false}, looks: {'sans-serif': 'blockquote', centred: 'sign'}},
    })

    // The next export has a new paragraph, and other names for its classes.
    writeFileSync(
      path.join(cwd, 'tides.htm'),
      manuscript('<p>A new start.</p>').replace(/(?<=[."])[sc](?= {|")/g, 'block_$&'),
    )
    cli('tides.htm --rebuild --output next')
    expect(read()['next/epub/text/ebb.xhtml'].replace('\t\t\t<p>A new start.</p>\n', '')).toBe(
      read()['book/epub/text/ebb.xhtml'],
    )
    expect(read()['book/epub/text/ebb.xhtml']).toMatch(
      /<blockquote>\s*<p>Wind west.*<p class="sign">No mooring/s,
    )
    expect(existsSync(path.join(cwd, 'next/epub/text/keep-out.xhtml'))).toBe(false)
  }, 60_000)
})
