import rehypeStringify from 'rehype-stringify'
import rehypeXhtml from 'rehype-xhtml'
import {BuildChecker, buildEpub} from 'rehype-xhtml-patterns/bundler'
import {readEpub} from 'rehype-xhtml-patterns/epub'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {chapters, picture} from '../../../test/support/markdown-book.js'
import {inputsOf} from './rebuilding.js'

const epub = {title: 'Tides', language: 'en'}
const page = (body, head = '') =>
  `<!doctype html><html lang="en"><head><title>Log</title>${head}</head><body>${body}</body></html>`

async function unpacked({epub: book, findings}) {
  const entries = book ? await readEpub(book.value, book.fileName) : []
  const text = Object.fromEntries(entries.map(({path, value}) => [path, new TextDecoder().decode(value)]))
  return {text, findings: findings.map((one) => one.text)}
}
const built = async (files, options) => unpacked(await buildEpub(inputsOf(files), {epub, ...options}))

function fromMarkdown(compiler, ending) {
  const markdown = unified().use(remarkParse).use(remarkGfm).use(remarkRehype).use(compiler)
  const pages = Object.entries(chapters).map(([name, text]) => [
    name.replace(/md$/, ending),
    String(markdown.processSync(text)),
  ])
  return {...Object.fromEntries(pages), 'map.png': picture}
}

test.each([
  ['xhtml', '1.0', rehypeXhtml, ['2', '1']],
  ['html', '1.9', rehypeStringify, ['1-2', '2-1']],
])(
  'Markdown as %s is a book without findings under the preset %s',
  async (ending, preset, compiler, [float, wait]) => {
    const {text, findings} = await built(fromMarkdown(compiler, ending), {preset})
    expect(findings).toEqual([])
    const [first, second] = [text['chapter-2.xhtml'], text['chapter-10.xhtml']]
    expect(first).toContain(
      `<a href="#note-${float}" id="noteref-${float}" epub:type="noteref" role="doc-noteref">2</a>`,
    )
    expect(first).toContain('<td data-align="right">12</td>')
    expect(first).toContain('href="chapter-10.xhtml"')
    expect(first).not.toMatch(/(?<!<li><p )class=|user-content| align=/)
    expect(second).toContain(`<li id="note-${wait}" epub:type="footnote">`)
    expect(text['toc.xhtml'].match(/(?<=">)[\w ]+(?=<\/a>)/g)).toEqual([
      'The Flats',
      'Stores',
      'The Harbour',
      'Stores',
    ])
  },
)

test('a class of remark that the author styles stays', async () => {
  const {text} = await built({
    ...fromMarkdown(rehypeXhtml, 'xhtml'),
    'book.css': '.footnotes { font-size: smaller }',
  })
  expect(text['chapter-2.xhtml']).toContain('class="footnotes"')
})

test('a site becomes XHTML with relative URLs, its fixes, and only the files that it needs', async () => {
  const files = {
    'index.html': page(
      '<h1>Log</h1><ul><li><a href="/docs/days/">Days</a><br></ul><h2>Ebb</h2><svg></svg>',
      '<link rel=stylesheet crossorigin href="/docs/assets/a.css?v=1">',
    ),
    'days/index.html': page('<h1>Days</h1><p><a href="../">Back</a>'),
    'assets/a.css': '/* url(gone.png) */ h1 { background: url("/docs/map.png") }',
    'map.png': picture,
    'robots.txt': '',
  }
  const result = await new BuildChecker({epub}).pack(inputsOf(files), ['/docs/'])
  const {text} = await unpacked(result)
  expect([...result.outputs.keys()]).toContain('index.html')
  expect(Object.keys(text)).not.toContain('robots.txt')
  expect(text['index.xhtml']).toContain('<link rel="stylesheet" href="assets/a.css"/>')
  expect(text['index.xhtml']).toContain('<li><p><a href="days/index.xhtml">Days</a><br/></p></li>')
  expect(text['days/index.xhtml']).toContain('href="../index.xhtml"')
  expect(text['assets/a.css']).toContain('url("../map.png")')
  expect(text['toc.xhtml']).toContain('<a href="index.xhtml#heading-1">Ebb</a>')
  expect(text['content.opf']).toMatch(/href="index.xhtml".* properties="svg"/)
})

test('`pages` chooses the pages and their order', async () => {
  const files = {'a.html': '<h1>A</h1>', 'b.html': '<h1>B</h1>', '404.html': '<h1>Lost</h1>'}
  const {text} = await built(files, {epub: {...epub, pages: ['b.html', '[a-z].html']}})
  expect(text['content.opf'].match(/(?<=idref=")[^"]+/g)).toEqual(['b.xhtml', 'a.xhtml'])
})

test('a package of the build’s own gets the contents and the container that it lacks', async () => {
  const {text: whole} = await built({'a.html': '<h1>Ebb</h1>'})
  const opf = whole['content.opf'].replace(/<item href="toc.*| toc="toc.ncx"/g, '')
  const {text} = await built({'book/content.opf': opf, 'book/a.xhtml': whole['a.xhtml']}, {epub: true})
  expect(text['META-INF/container.xml']).toContain('book/content.opf')
  expect(text['book/content.opf']).toMatch(/href="toc.xhtml".*properties="nav"/)
  expect(text['book/toc.xhtml']).toContain('<a href="a.xhtml">Ebb</a>')
})

test.each([
  ['<p>\n<img alt="" src="gone.png"></p>', epub, 'a.html:2:18: `gone.png` is not in the build'],
  ['<img alt="" src="https://example.org/a.png">', epub, 'is on the web'],
  ['<p><a href="gone.html">Gone</a></p>', epub, '[link-target]'],
  ['<p><a href="b.html#gone">Gone</a></p>', epub, '[link-target]'],
  ['<p><a href="b.html">Left out</a></p>', {...epub, pages: 'a.html'}, 'no page of the book'],
  ['<p>Ebb</p>', {language: 'en'}, '`epub.title`'],
  ['<p>Ebb</p>', {...epub, pages: 'a.md'}, '`a.md` matches no page'],
])('no book is made of %j with %j', async (markup, given, reason) => {
  const {text, findings} = await built({'a.html': markup, 'b.html': '<h1>B</h1>'}, {epub: given})
  expect(findings.join('\n')).toContain(reason)
  expect(text).toEqual({})
})

test.each([
  [{tittle: 'Tides'}, '`title`'],
  [{language: 'English please'}, 'language tag'],
  [{fileName: '../book.epub'}, 'a path in the output'],
  ['book.epub', 'must be an object'],
])('the option %j is refused', (given, reason) => {
  expect(() => new BuildChecker({epub: given})).toThrow(reason)
})
