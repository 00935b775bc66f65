import {createHash} from 'node:crypto'
import {expect, test} from 'vitest'
import {bareTable, htmlPage, invalidLanguage} from '../../../test/support/sample-pages.js'
import {BuildChecker} from '../dist/bundler/index.js'

const list = '<ul><li>Ebb</li></ul>'
const toFiles = (files) =>
  Object.entries(files).map(([path, value]) => ({path, ...(typeof value === 'string' ? {value} : value)}))
const check = (files, options = {}) => new BuildChecker(options).check(toFiles(files), ['/'])
const shown = async (...given) => (await check(...given)).condensed.map(({text}) => text)
const numbered = (length, page) =>
  Object.fromEntries(Array.from({length}, (_, index) => [`${index}.html`, page(index)]))
const integrity = (content, name = 'sha384') => `${name}-${createHash(name).update(content).digest('base64')}`

test.each([
  [{exclude: 'old'}, ['a.html', 'blog/b.html']],
  [{exclude: ['*.html', './blog/']}, ['old/.c.html']],
  [{include: '**/b.*'}, ['blog/b.html']],
  [{include: ['blog', 'old'], exclude: '**/*c.html'}, ['blog/b.html']],
])('%j chooses the files', async (options, chosen) => {
  const page = htmlPage(bareTable + invalidLanguage)
  const {outputs, findings} = await check({'a.html': page, 'blog/b.html': page, 'old/.c.html': page}, options)
  expect([...outputs.keys()]).toEqual(chosen)
  expect(findings.map(({path}) => path)).toEqual(chosen)
})

test.each([
  [{include: /a/}, '`include` must be a glob or a list of globs, not `/a/`'],
  [{exclude: ['a', '']}, '`exclude` must be a glob'],
  [{include: ['**', '!old']}, 'cannot negate `!old`'],
])('refuses %o', (options, message) => {
  expect(() => new BuildChecker(options)).toThrow(message)
})

test('a finding from a layout is shown once, with a count', async () => {
  const pages = numbered(30, (index) =>
    htmlPage(`${'\n'.repeat(index)}<p id="a">${index}</p><p id="a">${index}</p>`),
  )
  const {findings, condensed} = await check(pages)
  expect(findings).toHaveLength(30)
  expect(condensed).toMatchObject([
    {isError: true, text: expect.stringContaining('`<p id="a">` (30 times in 30 files)')},
  ])
})

test('a warning with many different places is cut short, and an error is not', async () => {
  const pages = numbered(30, (index) => htmlPage(`<ul><li>Tide ${index}</li></ul>`))
  const warnings = await shown(pages, {fix: false})
  expect(warnings).toHaveLength(11)
  expect(warnings[10]).toBe('… and 20 more like it in 20 files [block-child]')
  expect(await shown(pages, {fix: false, rules: {'block-child': 'error'}})).toHaveLength(30)
})

test('a fix that was not asked for is only suggested', async () => {
  const table = '<table><tbody><tr><td>12</td></tr><tr><td>345</td></tr></tbody></table>'
  const pages = (length) => numbered(length, () => htmlPage(table))
  expect(await shown(pages(11))).toEqual([expect.stringContaining("(fix: 'unsafe' may mend this)")])
  expect((await check(pages(11), {fix: 'unsafe'})).summary).toBe(
    'preset site: fixed 11 problems, 0 left in 11 files. Fixed: 11 table-tabular-nums',
  )
})

test('pages with the same `<style>` each get only the rules that they need', async () => {
  const style = '<style>p { margin: 1em } li > b { color: red }</style>'
  const bodies = [list, '<ul><li><b>Flood</b> tide</li></ul>', '<p>Slack water</p>']
  const files = toFiles(
    numbered(3, (index) => htmlPage(bodies[index]).replace('</title>', `</title>${style}`)),
  )
  for (const isLast of [false, true]) {
    const {outputs} = await new BuildChecker({}).check(files, ['/'], {isLast})
    const added = [...outputs.values()].map((bytes) => new TextDecoder().decode(bytes).match(/li > p[^{]*/g))
    expect(added).toEqual([['li > p '], ['li > p ', 'li > p > b ']])
  }
})

test('a finding is placed in the Markdown only where that is certain, and else quotes its markup', async () => {
  const markdown = '# Tides\n\n- Tides\n- The ebb & the flood\n'
  const origin = {path: 'a.md', isTemplate: true, read: () => Buffer.from(markdown)}
  const value = htmlPage('<ul><li>Tides</li><li>The ebb &amp; the flood</li></ul>')
  expect(await shown({'a.html': {value, origin}}, {fix: false})).toEqual([
    expect.stringMatching(/^a\.html:8:5: .* at `<li>Tides`, built from a\.md$/),
    expect.stringMatching(/^a\.md:4:1: /),
  ])
})

test('integrity values follow a fixed stylesheet, through the script that loads it', async () => {
  const css = 'p{color:red}'
  const script = `load('a.css', '${integrity(css, 'sha256')}')`
  const head = `<link rel="stylesheet" href="a.css" integrity="${integrity(css)} ${integrity(css, 'sha512')}">
    <link rel="preload" as="style" href="twin.css" integrity="${integrity(css)}">
    <script src="main-12345678.js" integrity="${integrity(script)}"></script>`
  const {outputs, rehash} = await check({
    'index.html': htmlPage(list, head),
    'main-12345678.js': {value: script, hashes: ['12345678']},
    'a.css': css,
    'twin.css': css,
  })
  const [page, newCss, newScript] = ['index.html', 'a.css', 'main-12345678.js'].map((path) =>
    Buffer.from(outputs.get(path)).toString(),
  )
  expect(newCss).toContain('margin')
  expect(newScript).toContain(integrity(newCss, 'sha256'))
  expect(rehash('main-12345678.js')).not.toBe('main-12345678.js')
  expect(page).toContain(`"a.css" integrity="${integrity(newCss)} ${integrity(newCss, 'sha512')}"`)
  expect(page).toContain(`"twin.css" integrity="${integrity(css)}"`)
  expect(page).toContain(`"${rehash('main-12345678.js')}" integrity="${integrity(newScript)}"`)
})

test.each([
  ['console.log(1)', true],
  ["import('./walker.js')", false],
  ["import './between.js'", false],
  ['import(name)', false],
  ["document.createElement('script')", false],
])('a script that walks the DOM only holds up pages that can load it: %s', async (code, isFixed) => {
  const {outputs} = await check({
    'index.html': htmlPage(list, '<script type="module" src="/main.js"></script>'),
    'main.js': code,
    'between.js': "export * from './walker.js'",
    'walker.js': 'onclick = (event) => event.target.parentNode.remove()',
  })
  expect(outputs.has('index.html')).toBe(isFixed)
})

test('for a finding on every page, only a few sources are read', async () => {
  let reads = 0
  const read = () => {
    reads++
    return Buffer.from('# Tides\n')
  }
  const pages = numbered(30, (index) => ({
    value: htmlPage(list),
    origin: {path: `${index}.md`, isTemplate: true, read},
  }))
  expect(await shown(pages, {fix: false})).toEqual([expect.stringContaining('(30 times in 30 files)')])
  expect(reads).toBe(10)
})

test.each([
  ['heading.nextElementSibling.focus()', true],
  ['document.head.children[0].remove()', true],
  ["document.querySelector('main h2').parentElement.remove()", true],
  ["document.getElementById('log')?.lastChild.remove()", true],
  ["document.querySelectorAll('nav > a')", true],
  ['heading.nextElementSibling.firstElementChild.focus()', false],
  ['document.body.lastChild.firstChild.remove()', false],
  ['mark.nextSibling.remove()', false],
  ["document.querySelector('b').parentElement.remove()", false],
  ["document.querySelector('.tide').children[0].remove()", false],
  ["document.getElementById('ebb').firstChild.remove()", false],
  ["document.querySelectorAll('ul > li > b')", false],
])('a list item is wrapped only if the script cannot notice: %s', async (code, isFixed) => {
  const body = `<ul><li id="ebb" class="tide"><b>Ebb</b> tide</li></ul><script>${code}</script>`
  expect((await check({'index.html': htmlPage(body)})).outputs.has('index.html')).toBe(isFixed)
})

test.each([
  ['__sveltekit_1', true],
  ['__VP_HASH_MAP__', false],
])('the rehype plugin is advised only where the generator takes one: %s', async (mark, isAdvised) => {
  const {findings} = await check({'a.html': htmlPage(`${list}<script>window.${mark} = {}</script>`)})
  expect(findings[0].text).toContain('hydrates')
  expect(findings[0].text.includes('rehype')).toBe(isAdvised)
})

test('a withheld list fix is only counted, unless its level is set', async () => {
  const files = {'a.html': htmlPage(`${list}<script>node.firstChild</script>`)}
  const {findings, condensed, summary} = await check(files)
  expect([findings.length, condensed.length]).toEqual([1, 0])
  expect(summary).toMatch(/Withheld.*: 1 block-child$/)
  expect(await shown(files, {rules: {'block-child': 'warn'}})).toEqual([expect.stringContaining('not fixed')])
})

test('like findings are grouped though each names its own page', async () => {
  const pages = numbered(13, (index) =>
    htmlPage(`<ul><li>Tide ${index}</li></ul><script>node.firstChild</script>`),
  )
  const lines = await shown(pages, {rules: {'block-child': 'warn'}})
  expect(lines.slice(10)).toEqual(['… and 3 more like it in 3 files [block-child]'])
})

test('what was fixed is counted by rule, and listed on request', async () => {
  const files = {'a.html': htmlPage(`${bareTable}\n<ul><li>Ebb</li><li>Flood</li></ul>`)}
  expect(await check(files)).toMatchObject({fixed: {'block-child': 2, 'table-tbody': 1}, fixes: []})
  expect((await check(files, {listFixes: true})).fixes.sort()).toEqual([
    expect.stringMatching(/^fixed a\.html:8:1: .*\[table-tbody\]/),
    expect.stringMatching(/^fixed a\.html:9:17: .*\[block-child\] at `<li>Flood`$/),
    expect.stringMatching(/^fixed a\.html:9:5: .*\[block-child\] at `<li>Ebb`$/),
  ])
})

test('a glob of `include` that matches nothing is pointed out, but not in a part of a build', async () => {
  const [files, options] = [{'a.html': htmlPage('')}, {include: ['*.html', 'posts/*.md']}]
  expect((await check(files, options)).notices).toEqual([expect.stringContaining('`posts/*.md`')])
  expect((await new BuildChecker(options).check(toFiles(files), [], {isPartial: true})).notices).toEqual([])
})

test('links to a server’s routes and to redirects are not dead', async () => {
  const links = ['/shop/rope', '/old/2020/tides', '/own', '/moor'].map((href) => `<a href="${href}">Go</a>`)
  const files = {
    'a.html': htmlPage(links.join('')),
    'b.html': htmlPage(''),
    _redirects: '/old/:year/* /b 301\n/* /a 404',
  }
  const checker = new BuildChecker({rules: {'link-target': ['error', {routes: ['/own']}]}})
  const {findings} = await checker.check(toFiles(files), ['/'], {routes: ['/shop/[item]']})
  expect(findings).toMatchObject([{isError: true, text: expect.stringContaining('`moor`')}])
})
