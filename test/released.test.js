// What has been released keeps working. Add to these lists after a release; never take from them.
import {createRequire} from 'node:module'
import {expect, test} from 'vitest'
import {page, setUp} from '../packages/cli/test/cli.js'

const words = (text) => text.trim().split(/\s+/)
const core = createRequire(new URL('../packages/core/package.json', import.meta.url))
const vite = createRequire(new URL('../packages/vite/package.json', import.meta.url))
const webpack = createRequire(new URL('../packages/webpack/package.json', import.meta.url))

const ruleIds =
  words(`lang-valid table-tbody block-child title title-local section-id table-headers table-tfoot
  blockquote-cite lang-highest unique-id no-unused-id element-id no-single-use-class table-tabular-nums css-text-align
  no-id-style-hook semantic-class-name table-margin no-whole-element-wrapper prefer-element css-vh lang-missing`)

test.each([
  [
    'rehype-xhtml-patterns',
    core,
    `default InputError OptionError ParseCache count describeUnknown isArchivePath isCheckablePath isPagePath
    isSkippedName pathForUnnamed presetNames printable processBook refusals ruleIds validateOptions`,
  ],
  ['rehype-xhtml-patterns/epub', core, 'bookFilesIn readEpub withFixes writeEpub'],
  ['rehype-xhtml-patterns/manual', core, 'ruleManuals'],
  ['rehype-xhtml-patterns/bundler', core, 'BuildChecker validateBuildOptions'],
  [
    'rehype-xhtml',
    core,
    `default DocumentError childrenOf cloneTree createLocator decode isSameTree limitReasons limits lineEndOf
    parseDocument writeDocument`,
  ],
  ['vite-plugin-xhtml-patterns', vite, 'default'],
  ['xhtml-patterns-webpack-plugin', webpack, 'default'],
  ...ruleIds.map((id) => [`rehype-xhtml-patterns/${id}`, core, 'default rule']),
])('the exports of %s', async (name, from, names) => {
  expect(Object.keys(await import(from.resolve(name)))).toEqual(expect.arrayContaining(words(names)))
})

test('the options and the result of processBook', async () => {
  const {processBook, ParseCache, ...exports} = await import(core.resolve('rehype-xhtml-patterns'))
  expect(exports.ruleIds).toEqual(expect.arrayContaining(ruleIds))
  expect(exports.presetNames).toEqual(expect.arrayContaining(['1.0', '1.9', 'site']))
  const value = page('<table><tr><td>A</td></tr></table>')
  const result = await processBook(
    [{path: 'a.xhtml', value, context: false, mediaType: 'application/xhtml+xml'}],
    {
      preset: '1.0',
      fix: 'unsafe',
      only: ['table-tbody'],
      rules: {
        'no-single-use-class': ['warn', {allow: ['i#'], allowOn: ['abbr']}],
        'semantic-class-name': ['error', {allow: []}],
        'title-local': ['off', {bookTitle: 'Fog'}],
      },
      transform: (tree) => tree,
      onProgress: () => {},
      cache: new ParseCache(),
      publicUrls: ['/'],
    },
  )
  const text = value.replace('<tr>', '<tbody><tr>').replace('</tr>', '</tr></tbody>')
  expect(result).toMatchObject({
    preset: '1.0',
    files: [
      {
        path: 'a.xhtml',
        messages: [],
        fixed: {'table-tbody': 1},
        original: value,
        text,
        output: expect.any(Uint8Array),
      },
    ],
  })
})

test('the flags', () => {
  const {cli} = setUp({'a.xhtml': page('<p>A</p>'), 'plugin.mjs': 'export default () => {}'})
  const calls = [
    'a.xhtml --fix --unsafe --output b.xhtml --preset 1.9 --rule title=off --only title --use ./plugin.mjs --frail --quiet',
    'a.xhtml --diff -u ./plugin.mjs -f -q --format unix',
    'a.xhtml -o c.xhtml --format sarif',
    'a.xhtml --format github --explain title',
    '--file-path a.xhtml --format pretty',
    '--list-rules',
    '--help -h --version -v',
  ]
  expect(calls.map((call) => [call, cli(call, {input: page('<p>A</p>')}).status])).toEqual(
    calls.map((call) => [call, 0]),
  )
})

test('the JSON report and the exit codes', () => {
  const {cli} = setUp({'a.xhtml': page('<h2>Fog</h2>'), 'b.xhtml': '<p>'})
  const {status, stdout} = cli('a.xhtml b.xhtml --only title --format json')
  const common = {source: 'xhtml-patterns', reason: expect.any(String), fatal: true}
  expect(JSON.parse(stdout)).toMatchObject([
    {
      path: 'a.xhtml',
      messages: [{...common, ruleId: 'title', line: 2, column: 7, expected: ['Fog'], fix: 'safe'}],
    },
    {path: 'b.xhtml', messages: [{...common, ruleId: 'parse', line: 1, column: 4}]},
  ])
  expect([status, cli('--no-such-flag').status]).toEqual([1, 2])
})

test('a configuration file, an ignore file and ignore comments of format version 1', () => {
  const list = '<ul><li>A</li></ul>'
  const comments = `<!-- xhtml-patterns ignore block-child: as printed -->${list}
<!-- xhtml-patterns disable block-child table-tbody -->${list}<!-- xhtml-patterns enable block-child table-tbody -->
${list}`
  const {findings} = setUp({
    '.xhtmlpatternsrc': JSON.stringify({
      preset: '1.9',
      fix: 'unsafe',
      rules: {'block-child': 'warn', 'no-single-use-class': ['warn', {allow: ['epitaph']}]},
    }),
    '.xhtmlpatternsignore': 'b.xhtml\n',
    'a.xhtml': page(comments),
    'b.xhtml': page(list),
  })
  expect(findings('.')).toMatchObject([{path: 'a.xhtml', ruleId: 'block-child', fatal: false, line: 6}])
})
