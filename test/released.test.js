// What has been released keeps working. Add to these lists after a release; never take from them.
import {createRequire} from 'node:module'
import {expect, test} from 'vitest'
import {page, setUp} from '../packages/cli/test/cli.js'

const words = (text) => text.trim().split(/\s+/)
const requireIn = (folder) => createRequire(new URL(`../packages/${folder}/package.json`, import.meta.url))
const core = requireIn('core')

const ruleIds =
  words(`lang-valid lang-declared table-tbody block-child semantic-class-name heading-element title
  title-local epub-version file-name section-id table-headers table-tfoot blockquote-cite lang-highest link-target
  unique-id no-unused-id no-idle-markup prefer-element no-empty-paragraph no-style-attribute no-unused-selector element-id
  division-section structural-semantics contents-entry table-tabular-nums no-generated-class no-single-use-class
  no-unstyled-class css-text-align no-id-style-hook table-margin no-whole-element-wrapper css-vh lang-missing`)

/** By the package's folder and then by subpath. The command and the language server export only their manifest. */
const exported = {
  astro: {'astro-xhtml-patterns': 'default'},
  build: {
    'xhtml-patterns-build': `FolderChecker ProjectChecker checkFolder copiedFiles isIntegrityValue isPagePath
      linkResources originAt pathBelowBase pluginName prefixed prepareSideCheck readOutput relativePath report
      showFindings sourcesIn validateBuildOptions withoutAddedLinks`,
    'xhtml-patterns-build/configuration': 'causeOf fieldIn foldersUpFrom loadConfiguration rcName',
    'xhtml-patterns-build/books': `PathError commonFolder displayPath enclosingPackage entriesOf filesBelow
      filesOfPackage findBooks findIgnored foldersBelow foldersUpFrom isFile isInside readBook realPathOf toBookPath`,
    'xhtml-patterns-build/watch': 'WatchedFiles',
  },
  core: {
    'rehype-xhtml-patterns': `default InputError OpenBook OptionError ParseCache compareLines count decodePercent
      describeUnknown describeWithheld isArchivePath isCheckablePath isDocumentPath isPagePath isSkippedName
      pathForUnnamed presetNames printable processBook refusals ruleIds validateOptions`,
    'rehype-xhtml-patterns/bundler': 'BuildChecker buildOptionNames isIntegrityValue validateBuildOptions',
    'rehype-xhtml-patterns/classes': 'InputError OptionError ParseCache',
    'rehype-xhtml-patterns/epub': 'bookFilesIn readEpub withFixes writeEpub',
    'rehype-xhtml-patterns/manual': 'problemManual ruleManuals',
    'rehype-xhtml-patterns/review': `findLanguage languageChoices languageName listClasses listHeadings listPhrases
      settingsForAnswers takeCensus whyNoClassName withClassAnswers`,
    ...Object.fromEntries(ruleIds.map((id) => [`rehype-xhtml-patterns/${id}`, 'default rule'])),
  },
  eleventy: {'eleventy-plugin-xhtml-patterns': 'default'},
  vite: {'vite-plugin-xhtml-patterns': 'checkFolder default'},
  webpack: {'xhtml-patterns-webpack-plugin': 'default'},
  xhtml: {
    'rehype-xhtml': `default DocumentError applySplices childrenOf cloneTree createLocator decode documentModeOf
      isSameTree limitReasons limits lineEndOf parseDocument readStartTag writeDocument`,
  },
}

test.each(
  Object.entries(exported).flatMap(([folder, paths]) =>
    Object.entries(paths).map((entry) => [...entry, folder]),
  ),
)('the exports of %s', async (name, names, folder) => {
  expect(Object.keys(await import(requireIn(folder).resolve(name)))).toEqual(
    expect.arrayContaining(words(names)),
  )
})

test('the exports that are JSON', () => {
  expect(core('rehype-xhtml-patterns/schema.json')).toHaveProperty('properties.rules')
  for (const folder of [...Object.keys(exported), 'cli', 'language-server']) {
    const manifest = requireIn(folder)('./package.json')
    expect(requireIn(folder)(`${manifest.name}/package.json`)).toBe(manifest)
  }
})

test('what is deprecated can still be called', async () => {
  const {prepareSideCheck, FolderChecker} = await import(requireIn('build').resolve('xhtml-patterns-build'))
  expect(await prepareSideCheck()).toBe(false)
  expect(await new FolderChecker('.', {}).fixPrepared([], [])).toMatchObject({findings: []})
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
