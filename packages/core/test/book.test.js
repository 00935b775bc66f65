import {describe, expect, test} from 'vitest'
import {OptionError, ParseCache, processBook} from '../dist/index.js'
import {page, run} from './run.js'

const list = (name) => `<ul><li>${name}</li></ul>`
const fixedItems = ({files}) => [...files['a.xhtml'].matchAll(/<p>(\w+)/g)].map((match) => match[1])
const blocks = {only: ['block-child']}

describe('the preset is chosen once for the book', () => {
  const html = (body) => ({'a.html': `<!doctype html><title>A</title>${body}`})
  const titlePage = page('<section epub:type="titlepage"><h1>T</h1></section>')
  test.each([
    ['1.9', {'a.xhtml': page(''), 'b.xhtml': page('<h2 epub:type="z3998:ordinal">1</h2>')}],
    ['1.9', {'a.xhtml': page('<hgroup><h2>I</h2><p epub:type="title">T</p></hgroup>')}],
    [
      '1.9',
      {'a.xhtml': titlePage.replace('<html', '<html epub:prefix="se: https://standardebooks.org/vocab/1.0"')},
    ],
    ['1.0', {'a.xhtml': titlePage}],
    ['1.0', html('<p epub:type="z3998:verse">A')],
    ['site', html('<hgroup><h1>T</h1></hgroup>')],
  ])('%s, case %#', async (preset, files) => {
    expect((await run(files)).preset).toBe(preset)
    expect((await run(files, {preset: 'site'})).preset).toBe('site')
  })
})

describe('ignore comments silence a finding and its fix', () => {
  const comment = (text) => `<!-- xhtml-patterns ${text} -->`
  test.each([
    [[comment('ignore block-child'), list('a'), list('b')], ['b']],
    [[comment('ignore'), comment('ignore title'), list('a'), list('b')], ['b']],
    [[comment('ignore title, table-tbody'), list('a')], ['a']],
    [[comment('ignore block-child: as in the first printing'), list('a')], []],
    [
      [
        list('a'),
        `<div>${comment('disable block-child')}</div>`,
        list('b'),
        comment('enable block-child'),
        list('c'),
      ],
      ['a', 'c'],
    ],
    [[comment('disable'), list('a'), comment('enable block-child'), list('b')], ['b']],
  ])('case %#', async (parts, fixed) => {
    const result = await run({'a.xhtml': page(parts.join('\n'))}, blocks)
    expect([fixedItems(result), result.messages]).toEqual([fixed, []])
  })

  test('a mistyped rule is pointed out', async () => {
    const {messages} = await run({'a.xhtml': page(comment('ignore titel'))}, blocks)
    expect(messages).toMatchObject([
      {ruleId: 'ignore-comment', fatal: false, reason: 'Unknown rule `titel`; did you mean `title`?'},
    ])
  })
})

describe('se-lint-ignore.xml', () => {
  const indented = (name) => `<ul>\n\t<li>${name}</li>\n</ul>`
  const book = (entry) => ({
    'a.xhtml': page([indented('a'), indented('b')].join('\n')),
    'se-lint-ignore.xml': `<se-lint-ignore>${entry}</se-lint-ignore>`,
  })
  test.each([
    ['<file path="a.xhtml"><ignore code="s-007"><reason>R</reason></ignore></file>', []],
    ['<file path="*.xhtml"><ignore><code>s-007</code></ignore></file>', []],
    ['<file path="b.xhtml"><ignore code="s-007"/></file>', ['a', 'b']],
    ['<file path="a.xhtml"><ignore code="s-021"/></file>', ['a', 'b']],
    ['<file path="a.xhtml"><ignore code="s-007"><line>5</line></ignore></file>', ['b']],
  ])('%s', async (entry, fixed) => {
    expect(fixedItems(await run(book(entry), blocks))).toEqual(fixed)
  })

  test('a line number follows the lines that a fix adds above it', async () => {
    const fixed = await run(
      book('<file path="a.xhtml"><ignore code="s-007"><line>8</line></ignore></file>'),
      blocks,
    )
    expect([fixedItems(fixed), fixed.messages]).toEqual([['a'], []])
    expect(fixed.files['se-lint-ignore.xml']).toContain('<line>10</line>')
    expect((await run(fixed.files, blocks)).files).toEqual(fixed.files)
  })

  test('a line number follows however many lines a fix adds', async () => {
    const waived = '<ul><li>Waived</li></ul>'
    const lineIn = (text) => `<line>${text.split('\n').indexOf(waived) + 1}</line>`
    const before = page(
      `<ul>\n${'\t<li>Item</li>\n'.repeat(400)}</ul>\n${'<p>Text</p>\n'.repeat(700)}${waived}\n`,
    )
    const waivers = book(`<file path="a.xhtml"><ignore code="s-007">${lineIn(before)}</ignore></file>`)
    const {files} = await run({...waivers, 'a.xhtml': before}, blocks)
    expect(files['a.xhtml']).toContain(waived)
    expect(files['se-lint-ignore.xml']).toContain(lineIn(files['a.xhtml']))
  })
})

describe('stylesheets', () => {
  test('a missing one is reported, and fixes that depend on it are withheld', async () => {
    const files = {'a.xhtml': page('<p id="x">A</p>', '<link href="gone.css" rel="stylesheet"/>')}
    const result = await run(files, {fix: 'unsafe', only: ['no-unused-id']})
    expect(result.files).toEqual(files)
    expect(result.messages).toMatchObject([
      {ruleId: 'missing-file', line: 2},
      {reason: expect.stringContaining('`gone.css` could not be read')},
    ])
  })

  test('findings have the line and column of the CSS, in a file and in a page', async () => {
    const css = '\np,\n  .center{ text-align: center }'
    const {messages} = await run(
      {'a.css': css, 'a.xhtml': page('<p class="center"/>', `<style>${css}</style>`)},
      {only: ['semantic-class-name']},
    )
    expect(messages).toMatchObject([
      {path: 'a.css', line: 3, column: 3},
      {path: 'a.xhtml', line: 4, column: 3},
    ])
  })

  test('imports may form a circle', async () => {
    const files = {
      'a.xhtml': page('<p id="x">A</p>', '<link href="a.css" rel="stylesheet"/>'),
      'a.css': '@import url(css/b.css);',
      'css/b.css': '@import "../a.css"; #x{ top: 0 }',
    }
    expect((await run(files, {only: ['no-id-style-hook']})).messages).toMatchObject([
      {ruleId: 'no-id-style-hook'},
    ])
  })
})

test('what remains is placed in the fixed text', async () => {
  const {files, messages} = await run({'a.xhtml': page('<ul>\n\t<li>A</li>\n\t<li/>\n</ul>')}, blocks)
  expect(files['a.xhtml'].split('\n')[messages[0].line - 1]).toBe('\t<li/>')
})

test('a context file is read, but neither reported nor changed', async () => {
  const inputs = [
    {path: 'a.xhtml', value: page('<p id="x">A</p>')},
    {path: 'b.xhtml', value: page(`<a href="a.xhtml#x">Go</a>${list('b')}`), context: true},
    {path: 'cover.jpg', value: () => expect.unreachable()},
  ]
  const {files} = await processBook(inputs, {
    fix: 'unsafe',
    only: ['element-id', 'no-unused-id', 'block-child'],
  })
  expect(files).toMatchObject([
    {
      path: 'a.xhtml',
      fixed: {},
      messages: [{reason: expect.stringContaining('`b.xhtml` would have to change too')}],
    },
  ])
})

test('a cache spares parsing what did not change', async () => {
  const cache = new ParseCache()
  const files = {'a.xhtml': page(list('a')), 'b.xhtml': page(list('b')), 'a.css': 'p{ top: 0 }'}
  const first = await run(files, {cache})
  const second = await run({...files, 'b.xhtml': page(list('c'))}, {cache})
  expect([...cache.parsedPaths]).toEqual(['b.xhtml'])
  expect(second.files['a.xhtml']).toBe(first.files['a.xhtml'])
})

test.each([
  [{prest: '1.0'}, 'Unknown option `prest`; did you mean `preset`?'],
  [{preset: 1.9}, 'The option `preset` must be a string; write `"1.9"`, in quotes'],
  [{fix: 'yes'}, 'The option `fix` must be one of'],
  [{rules: {titel: 'off'}}, 'did you mean `title`?'],
  [{rules: {title: 'warning'}}, 'did you mean `warn`?'],
  [
    {rules: {'no-single-use-class': ['warn', {allow: 'eoc'}]}},
    'The option `allow` of `no-single-use-class` must be a list of strings',
  ],
])('%j is refused', async (options, message) => {
  await expect(processBook([], options)).rejects.toThrow(OptionError)
  await expect(processBook([], options)).rejects.toThrow(message)
})

test('a plugin that changes attributes in place changes one element only', async () => {
  const value =
    '<!doctype html><html lang="en"><head><title>A</title></head><body><p class="a">B</p></body></html>'
  const transform = (tree, {path}) => {
    if (path === 'a.html') tree.children[1].children[1].children[0].properties.className.push('c')
    return tree
  }
  const {files} = await processBook(
    ['a.html', 'b.html'].map((path) => ({path, value})),
    {transform},
  )
  expect(files.map(({text}) => text)).toEqual([value.replace('"a"', '"a c"'), value])
})
