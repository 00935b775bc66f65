import {MissingMetadataError} from 'rehype-xhtml-patterns/rebuild'
import {describe, expect, test} from 'vitest'
import {markupOf, pageOf, rebuilt} from './rebuilding.js'

const xhtml = (body, head = '') =>
  `<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops"><head><title>A</title>${head}</head><body>${body}</body></html>`
const long = `<p>${'The tide came in over the flats. '.repeat(30)}</p>`

const types = {ncx: 'application/x-dtbncx+xml', svg: 'image/svg+xml', xhtml: 'application/xhtml+xml'}

function epubOf(pages, {metadata = '', language = 'en', item = '', others = {}} = {}) {
  const names = Object.keys(pages)
  const listed = [...names, ...Object.keys(others)].map(
    (name) => `<item id="${name}" href="${name}" media-type="${types[name.replace(/.*\./, '')]}"${item}/>`,
  )
  const opf = `<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id"><metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:identifier id="id">tides</dc:identifier><dc:title>Tides</dc:title><dc:language>${language}</dc:language>${metadata}</metadata>
<manifest>${listed.join('')}</manifest><spine>${names.map((name) => `<itemref idref="${name}"/>`).join('')}</spine></package>`
  return {'a.opf': opf, ...pages, ...others}
}
const spineOf = ({text}) =>
  Array.from(text['content.opf'].matchAll(/idref="(.*?)\.xhtml"/g), ([, name]) => name)
const lineOf = async (snippet) =>
  markupOf(await rebuilt(`<p>Prose.</p>${snippet}`))
    .replace('<p>Prose.</p>\n', '')
    .trim()

describe('files', () => {
  test('a chapter that a converter cut in two is joined, and a file of two chapters is split', async () => {
    const book = await rebuilt(
      epubOf({
        'a.xhtml': xhtml(`<h2>Chapter 1</h2>${long}`),
        'b.xhtml': xhtml(`<p>It goes on.</p><h2>Chapter 2</h2>${long}<h2>Chapter 3</h2>${long}`),
      }),
    )
    expect(spineOf(book)).toEqual(['chapter-1', 'chapter-2', 'chapter-3'])
    expect(book.text['chapter-1.xhtml']).toContain('It goes on.')
  })

  test.each([
    [
      ['Part I', 'Chapter 1', 'Chapter 2', 'Part II', 'Chapter 3'],
      ['part-1', 'chapter-1', 'chapter-2', 'part-2', 'chapter-3'],
    ],
    [
      ['Book the First', 'I', 'II', 'Book the Second', 'I', 'Index'],
      ['book-1', 'chapter-1-1', 'chapter-1-2', 'book-2', 'chapter-2-1', 'index'],
    ],
    [
      ['Chapter 1', 'Part I', 'Part II', 'Chapter 2', 'Part I'],
      ['chapter-1', 'chapter-2'],
    ],
    [
      ['Letter 1', 'Letter 2', 'Chapter 1', 'Con'],
      ['letter-1', 'letter-2', 'chapter-1', 'con-section'],
    ],
    [
      ['A', 'B', 'C', 'D', 'E'],
      ['a', 'b', 'c', 'd', 'e'],
    ],
  ])('%j with one tag are named %j', async (headings, names) => {
    const book = await rebuilt(headings.map((heading) => `<h3>${heading}</h3><p>Prose.</p>`).join(''))
    expect(spineOf(book)).toEqual(names)
  })

  test('many short pieces share a file, and each is in the contents', async () => {
    const book = await rebuilt(
      [...'abcdefghijkl'].map((letter) => `<h2>The Fox ${letter}${letter}</h2><p>Prose.</p>`).join(''),
    )
    expect(spineOf(book)).toEqual(['tides'])
    expect(book.text['toc.xhtml'].match(/tides\.xhtml#the-fox/g)).toHaveLength(12)
  })

  test('a folder of pages is read from its index, in the order of the links', async () => {
    const index = pageOf(
      '<h1>Tides</h1><p>Read <a href="z.html">this</a> before <a href="a.html">that</a>.</p>',
    )
    const book = await rebuilt({
      'a.html': pageOf('<h2>Flood</h2><p>Prose.</p>'),
      'index.html': index,
      'z.html': pageOf('<h2>Ebb</h2><p>Prose.</p>'),
    })
    expect(spineOf(book)).toEqual(['titlepage', 'ebb', 'flood'])
    expect(book.text['titlepage.xhtml']).toContain('<a href="ebb.xhtml">this</a>')
  })

  test('the contents nest, and page numbers from the text and from an NCX make one page list', async () => {
    const ncx =
      '<ncx><navMap/><pageList><pageTarget><navLabel><text>8</text></navLabel><content src="a.xhtml#x"/></pageTarget></pageList></ncx>'
    const page = xhtml(
      `<h2>Part I</h2><h3>Chapter I.</h3><h4>Ebb</h4><p><span class="pagenum">[Pg 7]</span>Fog came <a id="x"/>down.</p>${long}`,
    )
    const {text} = await rebuilt(epubOf({'a.xhtml': page}, {others: {'a.ncx': ncx}}))
    expect(text['toc.xhtml']).toMatch(
      />Part I<\/a>\s*<ol>\s*<li><a href="text\/chapter-1-1.xhtml">Chapter I: Ebb<.*#page-7">7<.*#page-8">8</s,
    )
    expect(text['toc.ncx']).toContain('<text>Chapter I: Ebb</text>')
    expect(text['chapter-1-1.xhtml']).toContain(
      'Fog came <span id="page-8" epub:type="pagebreak" role="doc-pagebreak" aria-label="8"></span>down.',
    )
  })
})

describe('inline markup', () => {
  test.each([
    [
      '<p>A <span style="font-style: italic">long </span><i>slow</i><span> ebb</span>.</p>',
      '<p>A <i>long slow</i> ebb.</p>',
    ],
    [
      '<p>It is <i><span lang="fr">la marée</span></i>.</p>',
      '<p>It is <i lang="fr" xml:lang="fr">la marée</i>.</p>',
    ],
    [
      '<p style="font-style: italic">The <span style="font-style: normal">Mary</span> sailed.</p>',
      '<p><i>The</i> Mary <i>sailed.</i></p>',
    ],
    [
      '<p>To <span style="font-variant: small-caps">Hull</span>, <b>now</b>.</p>',
      '<p>To <b>Hull</b>, <strong>now</strong>.</p>',
    ],
    [
      '<p>Fog <span style="display: none">unseen</span>&nbsp; fell.</p>',
      '<p>Fog <span hidden="hidden">unseen</span> fell.</p>',
    ],
    ['<dl><dd>Fog fell.</dd></dl>', '<blockquote>\n  <p>Fog fell.</p>\n</blockquote>'],
    ['<p>See <a href="#gone">this</a>.</p>', '<p>See this.</p>'],
  ])('%s becomes %s', async (source, result) => expect(await lineOf(source)).toBe(result))

  test('a heading keeps italics that its number lacks, and loses those that it has throughout', async () => {
    const book = await rebuilt('<h2><i>Ebb</i></h2><p>Prose.</p><h3>1. <i>The Flats</i></h3><p>Prose.</p>')
    expect(markupOf(book)).toMatch(/>Ebb<\/h2>.*>1\. <i>The Flats<\/i><\/h3>/s)
  })

  test('a malformed page is read as a browser would, but a tag that closes itself is closed', async () => {
    const book = await rebuilt(epubOf({'a.xhtml': xhtml('<p>Fog <i/>fell <b>fast.</p><p>R&D</p>')}))
    expect(markupOf(book)).toContain('<p>Fog fell <b>fast.</b></p>')
    expect(book.account.warnings).toEqual([expect.stringContaining('`a.xhtml` is malformed at line 1')])
  })
})

describe('other languages', () => {
  test('a book from right to left keeps its direction, and gets no English', async () => {
    const page = xhtml(
      '<div dir="rtl"><p>הים עלה על החוף וכיסה את הסלעים כולם.<a id="m" href="#n">[1]</a></p><p><a id="n" href="#m">[1]</a> בלילה.</p></div>',
    )
    const {text} = await rebuilt(epubOf({'a.xhtml': page}, {language: 'he'}))
    expect(text['content.opf']).toContain('page-progression-direction="rtl"')
    for (const name of ['tides.xhtml', 'endnotes.xhtml', 'toc.xhtml']) {
      expect(text[name]).toContain('lang="he" xml:lang="he" dir="rtl"')
      expect(text[name].replace(/<[^>]*>|Tides/g, '')).not.toMatch(/[a-z]/i)
    }
  })

  test('a title page that the contents list by the book’s title keeps that title', async () => {
    const ncx =
      '<ncx><navMap><navPoint><navLabel><text>Tides</text></navLabel><content src="a.xhtml"/></navPoint></navMap></ncx>'
    const pages = {'a.xhtml': xhtml('<h1>Tides</h1>'), 'b.xhtml': xhtml(`<h2>I</h2>${long}`)}
    const {text} = await rebuilt(epubOf(pages, {language: 'cs', others: {'a.ncx': ncx}}))
    expect(text['titlepage.xhtml']).toContain('<title>Tides</title>')
  })

  test('a vertical book stays vertical, with its margins turned', async () => {
    const page = xhtml(
      '<p>潮が満ちてきて、干潟の舟が一つずつ起き上がった。</p><blockquote><p>引き潮。</p></blockquote>',
      '<style>html {-epub-writing-mode: vertical-rl}</style>',
    )
    const {text} = await rebuilt(epubOf({'a.xhtml': page}, {language: 'ja'}))
    expect(text['style.css']).toMatch(
      /blockquote {\n\tmargin-right: 1em;.*html {\n\t-epub-writing-mode: vertical-rl;\n\twriting-mode: vertical-rl;/s,
    )
  })
})

describe('metadata', () => {
  test('it comes from a Project Gutenberg header, and options override it', async () => {
    const page =
      '<title>x</title><pre>Title: Ebb and Flood\nAuthor: A Pilot\nLanguage: Dutch\n*** START OF THIS PROJECT GUTENBERG EBOOK ***</pre><p>Mist.</p>'
    expect((await rebuilt({'a.html': page})).account).toMatchObject({
      title: 'Ebb and Flood',
      author: 'A Pilot',
      language: 'nl',
    })
    const {text} = await rebuilt(epubOf({'a.xhtml': xhtml(long)}), {
      title: 'Ebb',
      author: 'A Mate',
      language: 'en-gb',
    })
    expect(text['content.opf']).toMatch(/<dc:title>Ebb<.*<dc:creator>A Mate<.*<dc:language>en-GB</s)
    expect(text['content.opf']).not.toContain('Tides')
  })

  test('a title is asked for, and a missing language is named', async () => {
    await expect(rebuilt({'a.html': '<p>Fog.</p>'})).rejects.toThrow(MissingMetadataError)
    const {account} = await rebuilt({'a.html': '<p>Fog.</p>'}, {title: 'Fog'})
    expect(account).toMatchObject({language: 'und', warnings: [expect.stringContaining('`--language`')]})
  })
})

describe('refusals', () => {
  const pages = {'a.xhtml': xhtml(long)}
  test.each([
    [
      'a fixed layout',
      epubOf(pages, {metadata: '<meta property="rendition:layout">pre-paginated</meta>'}),
      /^a.opf: A book with a fixed layout/,
    ],
    [
      'a media overlay',
      epubOf(pages, {item: ' media-overlay="s"'}),
      /^a.opf:2:\d+: The media overlay of `a.xhtml`/,
    ],
    [
      'a script',
      epubOf({'a.xhtml': xhtml(long, '<script>quiz()</script>')}),
      /^a.xhtml:1:\d+: This script would stop working/,
    ],
    [
      'a drawing for a page',
      epubOf({...pages, 'b.svg': '<svg/>'}),
      /^a.opf:2:\d+: `b.svg` is in the reading order/,
    ],
    ['no text', epubOf({'a.xhtml': xhtml('<p> </p>')}), /no text or picture/],
  ])('a book with %s', (_, files, message) => expect(rebuilt(files)).rejects.toThrow(message))

  test('a picture on the web gets a place in the book, and is named as missing', async () => {
    const book = await rebuilt('<p>Prose.<img src="https://example.com/Bar.png?size=2" alt=""></p>')
    expect(markupOf(book)).toContain('src="../images/bar.png"')
    expect(book.account.warnings).toEqual([expect.stringContaining('put it in as `epub/images/bar.png`')])
  })

  test('a missing stylesheet, script or picture is only named', async () => {
    const {account} = await rebuilt({
      'a.html': pageOf(
        '<p>Prose.<img src="a.png"></p>',
        '<link rel="stylesheet" href="a.css"><script src="a.js"></script>',
      ),
    })
    expect(account.warnings.join('\n')).toMatch(/`a.css`.*`a.js`.*`a.png`/s)
  })
})

describe('answers about looks', () => {
  const source =
    '<p>Prose.</p><p><img src="a.png"></p><p class="a" style="font-family: sans-serif">Wind west,<br>and rising</p><p>Prose.</p>'.replace(
      '<p><img',
      '<p>Prose.</p><p style="font-family: sans-serif">Calm</p><p style="font-family: sans-serif">Fog</p><p>Prose.</p><p><img',
    )
  test.each([
    ['verse', /<blockquote class="verse".*<span>Calm<\/span>\s*<br\/>\s*<span>Fog/s],
    ['code', /<pre><code>Calm\nFog<\/code>/],
    ['ol', /<ol>\s*<li>\s*<p>Calm<\/p>\s*<\/li>\s*<li>\s*<p>Fog/],
    ['aside', /<aside>\s*<p>Calm/],
    ['epigraph', /<blockquote class="epigraph" epub:type="epigraph">\s*<p>Calm/],
    ['subheading', /<section id="tides-fog">\s*<h2 epub:type="title">Fog<\/h2>\s*<p>Prose/],
    ['speaker', /<p class="speaker">Calm/],
    ['figcaption', /<p class="unnamed-1">Calm.*<figcaption>Wind west/s],
  ])('%s', async (answer, result) =>
    expect(markupOf(await rebuilt(source, {looks: {'sans-serif': answer}}))).toMatch(result),
  )

  test('an answer that would lose words is not followed, and the account says why', async () => {
    const {account} = await rebuilt(source, {looks: {'sans-serif': 'hr'}})
    expect(account.looks).toMatchObject([
      {className: 'unnamed-1', whyNot: 'a rule cannot hold words or pictures'},
    ])
  })
})
