import {readFileSync} from 'node:fs'
import {evaluate} from '@mdx-js/mdx'
import * as runtime from 'preact/jsx-runtime'
import {render} from 'preact-render-to-string'
import rehypeParse from 'rehype-parse'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {createTransformer, toPlugin} from '../dist/engine/plugin.js'
import rehypeXhtmlPatterns, {ruleIds} from '../dist/index.js'
import {setAttribute} from '../dist/markup/attributes.js'
import {rules} from '../dist/rules/registry.js'

const plugins = Object.fromEntries(
  await Promise.all(ruleIds.map(async (id) => [id, (await import(`../dist/rules/${id}/index.js`)).default])),
)
const allPlugins = Object.values(plugins)

const pageWith = (body, head = '<title>Tides</title>') =>
  `<!doctype html><html lang="en"><head>${head}</head><body>\n${body}\n</body></html>`
const fromHtml = (value, ...use) =>
  unified().use(rehypeParse).use(use).use(rehypeStringify).process({path: 'chapter-4.html', value})
const fromMarkdown = (value, ...use) =>
  unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(use)
    .use(rehypeStringify, {allowDangerousHtml: true})
    .process(value)
const ruleIdsIn = ({messages}) => messages.map(({ruleId}) => ruleId)

describe('after rehype-parse', () => {
  const list = pageWith('<ul><li>Ebb</li></ul>')

  test.each([
    ['a single plugin', plugins['block-child']],
    ['the preset', rehypeXhtmlPatterns],
  ])('%s applies safe fixes', async (_, plugin) => {
    const file = await fromHtml(list, plugin)
    expect(String(file)).toContain('<li><p>Ebb</p></li>')
    expect(file.messages).toEqual([])
  })

  test.each([
    ['a single plugin', plugins['block-child']],
    ['the preset', rehypeXhtmlPatterns],
  ])('%s with fix: false leaves ordinary messages', async (_, plugin) => {
    const file = await fromHtml(list, [plugin, {fix: false}])
    expect(String(file)).toContain('<li>Ebb</li>')
    expect(file.messages).toHaveLength(1)
    expect(file.messages[0]).toBeInstanceOf(Error)
    expect(file.messages[0]).toMatchObject({
      source: 'xhtml-patterns',
      ruleId: 'block-child',
      file: 'chapter-4.html',
      place: {start: {line: 2, column: 5}, end: {line: 2, column: 17}},
    })
  })

  test('a tbody that only the parser supplied is reported', async () => {
    const file = await fromHtml(pageWith('<table><tr><td>Ebb</td></tr></table>'), [
      plugins['table-tbody'],
      {fix: false},
    ])
    expect(ruleIdsIn(file)).toEqual(['table-tbody'])
  })

  test.each([
    [undefined, 'Chapter 4'],
    [{edition: '1.9'}, 'IV'],
  ])('the options %j give the title %s', async (options, title) => {
    const chapter = pageWith(
      '<section epub:type="chapter"><h2 epub:type="title z3998:roman">IV</h2></section>',
    )
    expect(String(await fromHtml(chapter, [plugins.title, options]))).toContain(`<title>${title}</title>`)
  })

  test('without a book, no id is unused and no class is single-use', async () => {
    const body = '<p id="lonely" class="once">Ebb</p>'
    const options = {fix: 'unsafe'}
    const page = pageWith(body, '<title>Tides</title><style>.once{margin:0}</style>')
    const singles = [plugins['no-unused-id'], plugins['no-single-use-class']].map((plugin) => [
      plugin,
      options,
    ])
    for (const use of [singles, [[rehypeXhtmlPatterns, {...options, preset: '1.0'}]]]) {
      const file = await fromHtml(page, ...use)
      expect(String(file)).toContain(body)
      expect(file.messages.filter(({fatal}) => fatal !== undefined)).toEqual([])
    }
  })
})

describe('after remark-rehype', () => {
  const table = '| Tide | Feet |\n| --- | --- |\n| Ebb | 2 |\n| Flood | 14 |\n'
  const raw = '<table><tr><td lang="en_GB">Neap</td></tr></table>'
  const markdown = `# Tides\n\n- Ebb\n- Flood\n\n${table}\n${raw}\n`

  test.each([
    ['all single plugins', allPlugins],
    ['the preset', [rehypeXhtmlPatterns]],
  ])('%s fix the list, and leave the table and raw HTML', async (_, use) => {
    const plain = String(await fromMarkdown(markdown))
    const file = await fromMarkdown(markdown, ...use)
    expect(String(file).replace(/\n(?=<p>)|(?<=<\/p>)\n/g, '')).toBe(
      plain.replace(/<li>(\w+)/g, '<li><p>$1</p>'),
    )
    expect(file.messages.filter(({fatal}) => fatal)).toEqual([])
  })

  test('messages point into the Markdown', async () => {
    const file = await fromMarkdown(markdown, [plugins['block-child'], {fix: false}])
    expect(file.messages.map(({line, column}) => [line, column])).toEqual([
      [3, 1],
      [4, 1],
    ])
  })

  test('raw HTML is fixed once rehype-raw has parsed it', async () => {
    const file = await fromMarkdown(markdown, rehypeRaw, rehypeXhtmlPatterns)
    expect(String(file)).toContain('<tbody><tr><td lang="en-GB">Neap</td></tr></tbody>')
  })

  test('a list item that holds a raw block is not wrapped in a paragraph', async () => {
    const value = '- <div>Ebb</div>\n'
    expect(String(await fromMarkdown(value, rehypeXhtmlPatterns))).toBe(String(await fromMarkdown(value)))
  })

  test('footnotes keep their ids and links', async () => {
    const value = 'Ebb[^1]\n\n[^1]: The falling tide.\n'
    const linksIn = (file) => String(file).match(/href="[^"]*"|id="user[^"]*"/g)
    const file = await fromMarkdown(value, [rehypeXhtmlPatterns, {fix: 'unsafe'}])
    expect(linksIn(file)).toEqual(linksIn(await fromMarkdown(value)))
  })
})

describe('in MDX', () => {
  const source = `export const Note = ({children}) => <aside>{children}</aside>

# Tides

- Ebb, {1 + 1} times a day
- Flood

<Note>
  - Neap
</Note>
`

  test.each([
    ['all single plugins', allPlugins],
    ['the preset', [rehypeXhtmlPatterns]],
  ])('%s fix lists around and inside components', async (_, rehypePlugins) => {
    const {default: Content} = await evaluate(source, {...runtime, rehypePlugins})
    const html = render(runtime.jsx(Content, {})).replaceAll('\n', '')
    expect(html).toBe(
      '<h1>Tides</h1><ul><li><p>Ebb, 2 times a day</p></li><li><p>Flood</p></li></ul><aside><ul><li><p>Neap</p></li></ul></aside>',
    )
  })
})

test.each([
  [plugins.title, {editon: '1.9'}, /editon.*edition/],
  [plugins.title, {edition: 1.9}, /`edition` must be/],
  [plugins['table-tbody'], {fix: 'yes'}, /`fix` must be/],
  [rehypeXhtmlPatterns, {preset: 'sight'}, /preset.*sight/],
  [rehypeXhtmlPatterns, {rules: {title: 'loud'}}, /`title`.*loud/],
])('wrong options are named: %#', (plugin, options, message) => {
  expect(() => unified().use(plugin, options).freeze()).toThrow(message)
})

test.each([String, Buffer.from])(
  'a hydrated page is not restructured, given as text or as bytes',
  async (asValue) => {
    const source = pageWith('<ul><li>Rope</li></ul><script>window.__NUXT__ = {}</script>')
    const file = await unified()
      .use(rehypeParse)
      .use(plugins['block-child'])
      .use(rehypeStringify)
      .process(asValue(source))
    expect(String(file)).toContain('<li>Rope</li>')
    expect(file.messages).toMatchObject([{reason: expect.stringContaining('hydrates')}])
  },
)

test('a rule that never settles is stopped, with a warning that names it', () => {
  const flip = (node) => ({
    apply: () => setAttribute(node, 'title', node.properties.title === 'a' ? 'b' : 'a'),
  })
  const restless = toPlugin({
    id: 'restless',
    presets: {},
    fixes: ['safe'],
    check({pages: [page], report}) {
      const [node] = page.all('p')
      report({page, node, reason: 'Again', fix: {level: 'safe', plan: () => flip(node)}})
    },
  })
  const {messages} = unified()
    .use(rehypeParse)
    .use(restless)
    .use(rehypeStringify)
    .processSync(pageWith('<p>A</p>'))
  expect(messages).toMatchObject([
    {ruleId: 'restless'},
    {ruleId: 'unsettled', reason: expect.stringContaining('`restless`')},
  ])
})

describe('a single plugin that lacks something', () => {
  const notices = async (id, page) => {
    const processor = unified().use(rehypeParse).use(plugins[id]).use(rehypeStringify)
    const files = [await processor.process(page), await processor.process(page)]
    return files.flatMap(({messages}) =>
      messages.flatMap(({fatal, reason}) => (fatal === undefined ? reason : [])),
    )
  }
  const linked = pageWith('<p>Ebb</p>', '<link rel="stylesheet" href="a.css">')

  test.each(rules)('$id says so once, if it does', async ({id, needs}) => {
    const said = (words) => [expect.stringContaining(`\`${id}\` needs ${words}`)]
    const inAnyPage = needs === 'book' ? said('a whole book') : []
    expect(await notices(id, pageWith('<p>Ebb</p>'))).toEqual(inAnyPage)
    expect(await notices(id, linked)).toEqual(needs === 'css' ? said('the page’s CSS') : inAnyPage)
  })
})

test('the table of rules says which plugins work alone, and which find something in Markdown', async () => {
  const markdown = `# Chapter 1

- Ebb

## Tides

| Port | Tons |
| --- | --: |
| Wick | 3 |
| Oban | 4 |
| Total | 7 |

[Up](#nowhere) *Je ne sais pas pourquoi il est parti sans rien dire.*

**All of it.**

<table><thead><tr><td>Port</td></tr></thead><tr><td>Wick</td></tr></table>
<blockquote><p>Hold fast. <cite>—A keeper</cite></p></blockquote>
<section><h2>Fog</h2><p id="x"><i lang="en_GB">Ebb</i></p><p id="x"><b>Flow</b></p></section>
<section id="rain"><h2>Rain</h2><p id="y7">Ice, <a href="#y7">here</a>.</p><div style="color: red" class="calibre1"><span>Hail.</span></div></section>
`
  const table = readFileSync(new URL('../../../docs/rules.md', import.meta.url), 'utf8')
  const found = {}
  const listed = {}
  for (const {id, needs} of rules) {
    const {messages} = await fromMarkdown(markdown, rehypeRaw, [plugins[id], {fix: false, edition: '1.9'}])
    const alone = {book: 'no', css: 'with its CSS'}[needs] ?? 'yes'
    found[id] = `${alone} | ${messages.some(({fatal}) => fatal !== undefined) ? 'yes' : 'no'}`
    listed[id] = new RegExp(`^\\| \\[\`${id}\`.* \\| ([^|]+ \\| \\w+) \\|$`, 'm').exec(table)?.[1]
  }
  expect(listed).toEqual(found)
})

test.each([
  ['id', 1],
  ['dir', 2],
])('after an edit of `%s`, a rule that ignores ids has run %d times', async (name, times) => {
  let runs = 0
  const reader = {id: 'reader', fixes: ['safe'], ignores: ['unlinked ids'], check: () => void runs++}
  const writer = {
    id: 'writer',
    fixes: ['safe'],
    check({pages: [page], report}) {
      const [node] = page.all('title')
      const apply = () => setAttribute(node, name, 'ltr')
      if (!node.properties[name])
        report({page, node, reason: 'Unset', fix: {level: 'safe', plan: () => ({apply})}})
    },
  }
  const active = [reader, writer].map((rule) => ({rule, severity: 'warn', options: {}}))
  const file = await fromHtml(pageWith(''), () =>
    createTransformer(() => ({rules: active, preset: '1.0', fix: true})),
  )
  expect(String(file)).toContain(`${name}="ltr"`)
  expect(runs).toBe(times)
})
