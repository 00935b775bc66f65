import {readFileSync} from 'node:fs'
import path from 'node:path'
import {ParseCache} from 'rehype-xhtml-patterns'
import {build} from 'vite'
import {expect, onTestFinished, test, vi} from 'vitest'
import {readFolder, scratchFolder, writeFolder} from '../../../test/support/files.js'
import {watchParsing} from '../../../test/support/parsed-paths.js'
import {
  bareTable,
  fixedTable,
  htmlPage,
  invalidLanguage,
  latin1Page,
  numberTable,
  serialBook,
  widerNumberTable,
  xhtmlPage,
} from '../../../test/support/sample-pages.js'
import {readEpub} from '../../core/dist/epub/index.js'
import xhtmlPatterns from '../dist/index.js'
import {buildWithVite, configure} from './vite.js'

const project = (files) => scratchFolder(files, onTestFinished)
const entries = (root, ...pages) => ({rolldownOptions: {input: pages.map((page) => path.join(root, page))}})
const link = '<link rel="stylesheet" href="/style.css">'
const script = '<script type="module" src="/main.js"></script>'

test('fixes every page, emitted asset and public file, and no source', async () => {
  const sources = {
    'index.html': htmlPage(bareTable, script),
    'about/index.html': htmlPage(bareTable),
    'main.js': "import url from './asset.xhtml?url&no-inline'; console.log(url)",
    'asset.xhtml': xhtmlPage(bareTable),
    'public/book/one.xhtml': xhtmlPage(bareTable),
    'public/404.html': htmlPage(bareTable),
  }
  const root = project(sources)
  const {output} = await buildWithVite(
    root,
    {preset: 'site'},
    {build: entries(root, 'index.html', 'about/index.html')},
  )

  const pages = Object.keys(output).filter((name) => name.endsWith('html'))
  expect(pages).toHaveLength(5)
  for (const page of pages) expect(output[page], page).toContain(fixedTable)
  const code = Object.entries(output).find(([name]) => name.endsWith('.js'))[1]
  expect(code).toContain(pages.find((page) => page.startsWith('assets/')))
  expect(readFolder(root, 'utf8')).toMatchObject(sources)
})

test('a clean site comes out as it does without the plugin', async () => {
  const root = project({
    'index.html': htmlPage(fixedTable, link + script),
    'style.css': 'p{margin:0}',
    'main.js': 'alert(1)',
    'public/a.html': `\ufeff${htmlPage('<P>One\r\n')}`,
  })
  await build({root, configFile: false, logLevel: 'silent', build: {outDir: 'plain'}})
  expect(await buildWithVite(root)).toEqual({printed: [], output: readFolder(`${root}/plain`, 'utf8')})
})

test('a legacy encoding survives', async () => {
  const root = project({'index.html': htmlPage(''), 'public/old.xhtml': latin1Page(bareTable)})
  const {output} = await buildWithVite(root, {preset: 'site'}, {}, 'latin1')
  expect(output['old.xhtml']).toBe(latin1Page(fixedTable).toString('latin1'))
})

test('an error fails the build and points into the source, wherever fixes and Vite moved it', async () => {
  const root = project({
    'index.html': htmlPage(`${script}\n${bareTable}${invalidLanguage}`),
    'main.js': 'alert(1)',
  })
  const place = new RegExp(`index\\.html:9:${bareTable.length + 1}: .*\\[lang-valid\\]`)
  await expect(buildWithVite(root)).rejects.toThrow(place)

  const {printed, output} = await buildWithVite(root, {failOnError: false})
  expect(printed).toEqual([expect.stringMatching(place)])
  expect(output['index.html']).toContain(fixedTable)
})

test('a malformed public file is an error at its own path', async () => {
  const root = project({'index.html': htmlPage(''), 'public/bad.xhtml': xhtmlPage('<p>')})
  await expect(buildWithVite(root)).rejects.toThrow(/public\/bad\.xhtml:6:\d+: .*\[parse\]/)
})

test('a file past a limit is an error that names the limit', async () => {
  const root = project({'index.html': htmlPage(''), 'public/deep.xhtml': xhtmlPage('<div>'.repeat(600))})
  await expect(buildWithVite(root)).rejects.toThrow(/deep\.xhtml:.*512/)
})

test('fix: false only reports, and rules set the severity', async () => {
  const root = project({'index.html': htmlPage(bareTable)})
  const {printed, output} = await buildWithVite(root, {fix: false, rules: {'table-tbody': 'warn'}})
  expect(output['index.html']).toContain(bareTable)
  expect(printed).toEqual([expect.stringContaining('[table-tbody] (fix: true may mend this)')])
})

test.each([
  [{failOnErorr: false}, /failOnErorr.*failOnError/],
  [{failOnError: 'no'}, /`failOnError` must be/],
  [{fix: 'all'}, /`fix` must be/],
  [{rules: {titel: 'off'}}, /titel.*title/],
])('refuses %j at once', (options, message) => {
  expect(() => xhtmlPatterns(options)).toThrow(message)
})

test.each(['/', './', '/docs/', 'https://cdn.example/v1/'])(
  'finds stylesheets with the base %s',
  async (base) => {
    const root = project({
      'deep/page.html': htmlPage(numberTable(), `<link rel="stylesheet" href="/public.css">${link}`),
      'style.css': 'p{margin:0}',
      'public/public.css': 'p{color:red}',
    })
    const {printed, output} = await buildWithVite(
      root,
      {fix: 'unsafe'},
      {base, build: entries(root, 'deep/page.html')},
    )
    expect(printed).toEqual([])
    expect(Object.values(output).join('')).toMatch(/td:last-child\{font-variant-numeric/)
  },
)

test.each([
  ['the default names', {}],
  ['custom names', {assetFileNames: () => 'css/[hash:12].[name].[ext]', entryFileNames: '[hash].js'}],
])('a fixed stylesheet gets a new hash with %s, and all that names it follows', async (_, names) => {
  const root = project({})
  const buildWith = async (table) => {
    writeFolder(root, {
      'index.html': htmlPage(`<section id="stores">${table}</section>`, link),
      'other.html': htmlPage('', script),
      'style.css': 'p{margin:0}',
      // Loading a chunk that shares the stylesheet makes Vite write that sheet's name into a script.
      'main.js': "import('./lazy.js')",
      'lazy.js': "import './style.css'; console.log('lazy')",
    })
    const rolldownOptions = {...entries(root, 'index.html', 'other.html').rolldownOptions, output: names}
    return (
      await buildWithVite(root, {fix: 'unsafe'}, {build: {rolldownOptions, manifest: true, sourcemap: true}})
    ).output
  }
  const [one, again, other] = [
    await buildWith(numberTable()),
    await buildWith(numberTable()),
    await buildWith(widerNumberTable),
  ]
  const sheetOf = (output) => Object.keys(output).find((name) => name.endsWith('.css'))

  expect(Object.keys(again)).toEqual(Object.keys(one))
  expect(one[sheetOf(one)]).toContain('tabular-nums')
  expect(sheetOf(other)).not.toBe(sheetOf(one))
  const scripts = Object.keys(one).filter((name) => name.endsWith('.js'))
  const loader = scripts.find((name) => one[name].includes(sheetOf(one)))
  expect(other).not.toHaveProperty([loader])
  expect(one).toHaveProperty([`${loader}.map`])
  expect(one[loader]).toContain(`sourceMappingURL=${path.basename(loader)}.map`)
  expect(one['index.html']).toContain(sheetOf(one))
  expect(one['other.html']).toContain(loader)
  for (const {file, css = []} of Object.values(JSON.parse(one['.vite/manifest.json'])))
    expect(Object.keys(one)).toEqual(expect.arrayContaining([file, ...css]))
})

test.each([
  ['library', {lib: {entry: 'main.js', formats: ['es'], fileName: 'main'}}],
  ['server', {ssr: 'main.js', ssrEmitAssets: true}],
])('a %s build has no pages, and its CSS is left alone', async (_, build) => {
  const root = project({
    'main.js': "import './style.css'; export const one = 1",
    'style.css': 'p{text-align:left}',
  })
  const {printed, output} = await buildWithVite(root, {preset: '1.9', fix: 'unsafe'}, {build})
  expect(printed).toEqual([])
  expect(Object.values(output).join('')).toMatch(/text-align: ?left/)
})

test('a watch rebuild parses only the page that changed', async () => {
  const root = project({
    'index.html': htmlPage(bareTable),
    'other.html': htmlPage(bareTable),
    'public/a.html': htmlPage(bareTable),
  })
  const parsedPaths = watchParsing(ParseCache)
  const watcher = await build(
    configure(root, {}, {build: {...entries(root, 'index.html', 'other.html'), watch: {}}}).config,
  )
  onTestFinished(() => watcher.close())
  await new Promise((resolve) => watcher.on('event', ({code}) => code === 'END' && resolve()))
  expect(parsedPaths()).toEqual(['a.html', 'index.html', 'other.html'])

  writeFolder(root, {'other.html': htmlPage(`<p>New</p>${bareTable}`)})
  await vi.waitFor(() => {
    const output = readFolder(`${root}/dist`, 'utf8')
    expect(output['other.html']).toContain(`<p>New</p>${fixedTable}`)
    expect(output['a.html']).toContain(fixedTable)
  }, 60_000)
  expect(parsedPaths()).toEqual(['other.html'])
})

test('takes `restructure` as `unsafe`, and so renames no file', async () => {
  const {output} = await buildWithVite(project({...serialBook, 'index.html': htmlPage('<p>A</p>')}), {})
  expect(output['content.opf']).toBe(serialBook['public/content.opf'])
  expect(output['01.xhtml']).toContain('<p>Thick.')
})

test('`epub` packs the entry page with its stylesheet, and a missing picture fails the build', async () => {
  const page = (body) =>
    `<!doctype html><html lang="en"><head><title>Tides</title><link rel="stylesheet" href="./book.css"></head><body><h1>Tides</h1>${body}</body></html>`
  const projectWith = (body) =>
    scratchFolder({'index.html': page(body), 'book.css': 'h1 { color: teal }'}, onTestFinished)
  const root = projectWith('<p>Ebb<br>and flood.</p>')
  await buildWithVite(root, {epub: {fileName: 'tides.epub'}}, {base: '/docs/'})
  const entries = await readEpub(readFileSync(`${root}/dist/tides.epub`), 'tides.epub')
  const text = Buffer.from(entries.find(({path}) => path === 'index.xhtml').value).toString()
  expect(text).toContain('Ebb<br/>')
  expect(entries.map(({path}) => path)).toContain(/href="(.*?)"/.exec(text)[1])
  await expect(buildWithVite(projectWith('<img alt="" src="/gone.png">'), {epub: true})).rejects.toThrow(
    /index\.html:1:\d+: `\/gone\.png` is not in the build/,
  )
})
