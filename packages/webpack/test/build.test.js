import {originalPositionFor, TraceMap} from '@jridgewell/trace-mapping'
import HtmlPlugin from 'html-webpack-plugin'
import MiniCssExtractPlugin from 'mini-css-extract-plugin'
import {expect, onTestFinished, test, vi} from 'vitest'
import webpack from 'webpack'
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
import {buildWithWebpack, configure, require, XhtmlPatternsPlugin} from './webpack.js'

const project = (files) => scratchFolder(files, onTestFinished)
const styled = (body, css = 'p{margin:0}') => ({
  'page.html': htmlPage(body),
  'main.js': "import './style.css'",
  'style.css': css,
})
const withPage = ({page, css = '[name].[contenthash].css', ...settings} = {}) => ({
  entry: './main.js',
  plugins: [new HtmlPlugin({template: 'page.html', ...page}), new MiniCssExtractPlugin({filename: css})],
  ...settings,
})
const nameOf = (output, ending) => Object.keys(output).find((name) => name.endsWith(ending))

test('require gives the class itself, and as its default', () => {
  expect(new XhtmlPatternsPlugin.default()).toBeInstanceOf(XhtmlPatternsPlugin)
  expect(() => new XhtmlPatternsPlugin({failOnError: 1})).toThrow(/`failOnError` must be/)
})

test('fixes generated and copied pages, in their own encoding, and no source', async () => {
  const clean = `\ufeff${htmlPage('<P>One\r\n')}`
  const root = project({
    ...styled(bareTable),
    'public/old.xhtml': latin1Page(bareTable),
    'public/clean.html': clean,
  })
  const sources = readFolder(root)
  const {errors, warnings, output} = await buildWithWebpack(
    root,
    {preset: 'site'},
    withPage({optimization: {minimize: false}}),
    null,
  )
  expect([...errors, ...warnings]).toEqual([])
  expect(output['index.html'].toString()).toContain(fixedTable)
  expect(output['old.xhtml']).toEqual(latin1Page(fixedTable))
  expect(output['clean.html']).toEqual(Buffer.from(clean))
  expect(readFolder(root)).toMatchObject(sources)
})

test('an error fails the build and points into the copied source, unless failOnError is false', async () => {
  const root = project({'public/one.xhtml': xhtmlPage(bareTable + invalidLanguage)})
  const finding = expect.stringMatching(`public/one.xhtml:5:${bareTable.length + 1}: .*\\[lang-valid\\]`)
  expect(await buildWithWebpack(root, {preset: 'site'})).toMatchObject({errors: [finding], warnings: []})
  expect(await buildWithWebpack(root, {preset: 'site', failOnError: false})).toMatchObject({
    errors: [],
    warnings: [finding],
  })
})

test.each([
  {output: {publicPath: 'auto'}},
  {output: {publicPath: '/static'}},
  {output: {publicPath: 'https://cdn.example/[fullhash]/'}},
  {page: {publicPath: '//cdn.example/pages/', hash: true}},
  {css: '[name].css?v=[contenthash]'},
])('finds the stylesheet with %j', async ({page, ...settings}) => {
  const config = withPage({page: {filename: 'deep/page.html', ...page}, ...settings})
  const {warnings, output} = await buildWithWebpack(project(styled(numberTable())), {fix: 'unsafe'}, config)
  expect(warnings).toEqual([])
  expect(output[nameOf(output, '.css')]).toContain('tabular-nums')
})

test.each([
  ['production', 'contenthash'],
  ['development', 'contenthash'],
  ['production', 'chunkhash'],
])('in %s a fixed stylesheet gets a new %s, which the page follows', async (mode, hash) => {
  const root = project({})
  const buildWith = async (table) => {
    writeFolder(root, styled(table))
    const config = withPage({mode, css: `[name].[${hash}].css`, output: {filename: `[name].[${hash}].js`}})
    return (await buildWithWebpack(root, {fix: 'unsafe'}, config)).output
  }
  const [one, other, again] = [
    await buildWith(numberTable()),
    await buildWith(widerNumberTable),
    await buildWith(numberTable()),
  ]
  expect(again).toEqual(one)
  expect(one[nameOf(one, '.css')]).toContain('tabular-nums')
  expect(nameOf(other, '.css')).not.toBe(nameOf(one, '.css'))
  for (const ending of ['.css', '.js']) expect(one['index.html']).toContain(nameOf(one, ending))
})

test.each(['production', 'development'])(
  'in %s the script that loads a fixed stylesheet follows too',
  async (mode) => {
    const root = project({...styled('', 'p{text-align:left}'), 'main.js': "import('./style.css')"})
    const buildWith = async (fix) => {
      const config = withPage({mode, output: {filename: '[name].[contenthash].js'}})
      return (await buildWithWebpack(root, {fix, rules: {'css-text-align': 'warn'}}, config)).output
    }
    const [plain, fixed] = [await buildWith(false), await buildWith('unsafe')]
    const sheet = nameOf(fixed, '.css')
    const main = Object.keys(fixed).find((name) => name.startsWith('main.'))
    expect(fixed[sheet]).toContain('initial')
    expect(fixed[main]).toContain(sheet.split('.').at(-2))
    expect(fixed['index.html']).toContain(main)
    for (const name of [sheet, main]) expect(plain).not.toHaveProperty([name])
  },
)

test.each(['source-map', 'inline-source-map'])('the %s of a fixed stylesheet stays true', async (devtool) => {
  const root = project(styled('', 'p{text-align:left}h1{color:red}\nh2{color:blue}'))
  const options = {fix: 'unsafe', rules: {'css-text-align': 'warn'}}
  const {output} = await buildWithWebpack(root, options, withPage({devtool, optimization: {minimize: false}}))
  const css = output[nameOf(output, '.css')]
  const url = /sourceMappingURL=(\S+?)\s*\*\//.exec(css)[1]
  const map = new TraceMap(output[url] ?? atob(url.split(',')[1]))

  const column = css.indexOf('h1')
  expect(css.slice(0, column)).toBe('p{text-align:initial}')
  expect(originalPositionFor(map, {line: 1, column})).toMatchObject({line: 1, column: 18})
  expect(originalPositionFor(map, {line: 1, column: column - 2}).column).toBeLessThan(18)
})

test('a build without pages is left alone', async () => {
  const root = project(styled('', 'p{text-align:left}'))
  const config = {entry: './main.js', plugins: [new MiniCssExtractPlugin()]}
  const {warnings, output} = await buildWithWebpack(root, {preset: '1.9', fix: 'unsafe'}, config)
  expect(warnings).toEqual([])
  expect(output['main.css']).toContain('left')
})

test('watch mode follows edits, and parses only what changed', async () => {
  const root = project({
    ...styled(bareTable),
    'public/a.html': htmlPage(bareTable),
    'public/b.html': htmlPage(bareTable),
  })
  const parsedPaths = watchParsing(require('rehype-xhtml-patterns').ParseCache)
  let errors
  const watcher = webpack(configure(root, {}, withPage({mode: 'development', css: 'main.css'}))).watch(
    {},
    (error, stats) => {
      errors = error ?? stats.compilation.errors.map(({message}) => message)
    },
  )
  onTestFinished(() => new Promise((resolve) => watcher.close(resolve)))
  const afterEdit = async (files, check) => {
    writeFolder(root, files)
    await vi.waitFor(() => check(readFolder(`${root}/dist`, 'utf8')), 60_000)
    return parsedPaths()
  }

  expect(await afterEdit({}, () => expect(errors).toEqual([]))).toEqual([
    'a.html',
    'b.html',
    'index.html',
    'main.css',
  ])
  const broken = {'public/b.html': htmlPage(invalidLanguage)}
  expect(await afterEdit(broken, () => expect(errors).toHaveLength(1))).toEqual(['b.html'])
  const mended = {'public/b.html': htmlPage('')}
  expect(await afterEdit(mended, () => expect(errors).toEqual([]))).toEqual(['b.html'])
  const parsed = await afterEdit({'page.html': htmlPage(`<p>New</p>${bareTable}`)}, (output) => {
    expect(output['index.html']).toContain(`<p>New</p>${fixedTable}`)
    expect(output['a.html']).toContain(fixedTable)
  })
  expect(parsed).toEqual(['index.html'])
})

test('takes `restructure` as `unsafe`, and so renames no file', async () => {
  const {output} = await buildWithWebpack(
    project(serialBook),
    {fix: 'restructure'},
    {optimization: {minimize: false}},
  )
  expect(output['content.opf']).toBe(serialBook['public/content.opf'])
  expect(output['01.xhtml']).toContain('<p>Thick.')
})
