import {expect, test} from 'vitest'
import {example, inFolder, page, setUp} from './cli.js'

const faulty = page('<h2>IV</h2><ul><li>A</li></ul>')
const options = {preset: '1.9', rules: {'block-child': 'off'}}

test.each([
  ['.xhtmlpatternsrc', JSON.stringify(options)],
  ['.xhtmlpatternsrc.json', JSON.stringify({settings: options})],
  ['.xhtmlpatternsrc.yml', 'preset: "1.9"\nrules:\n  block-child: off\n'],
  ['.xhtmlpatternsrc.mjs', `export default ${JSON.stringify(options)}`],
  ['package.json', JSON.stringify({xhtmlPatterns: options})],
])('%s applies to what lies below it, and flags override it', (name, content) => {
  const {findings} = setUp({[name]: content, 'text/a.xhtml': faulty})
  expect(findings('text')).toMatchObject([{expected: ['IV']}, {ruleId: 'division-section'}])
  expect(findings('text --preset 1.0 --rule block-child=warn')).toMatchObject([
    {expected: ['Chapter 4']},
    {ruleId: 'division-section'},
    {ruleId: 'block-child', fatal: false},
  ])
})

test.each([
  ['{"rules": {"titel": "off"}}', '.xhtmlpatternsrc: Unknown rule `titel`; did you mean `title`?'],
  ['{"rule": {}}', 'Unknown option `rule`; did you mean `rules`?'],
  ['{"rules": ', 'Cannot parse file `.xhtmlpatternsrc`'],
])('a wrong configuration, %s, is wrong usage', (content, message) => {
  expect(setUp({'.xhtmlpatternsrc': content, 'a.xhtml': faulty}).cli('a.xhtml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  })
})

test('a configuration alone never writes', () => {
  const files = {'.xhtmlpatternsrc': '{"fix": "unsafe"}', 'a.xhtml': page('<p id="x">A</p>')}
  const {cli, read} = setUp(files)
  cli('a.xhtml')
  expect(read()).toEqual(files)
  cli('a.xhtml --fix')
  expect(read()['a.xhtml']).toBe(page('<p>A</p>'))
})

test('an ignored file is left alone, but its links still count', () => {
  const files = {
    '.xhtmlpatternsignore': 'chapter-2.xhtml\nold/\n',
    ...inFolder('book', example),
    ...inFolder('old', example),
  }
  const {cli, read} = setUp(files)
  const {stdout} = cli('. --fix --unsafe')
  const after = read()
  const changed = Object.keys(files).filter((path) => after[path] !== files[path])
  expect(changed.filter((path) => /chapter-2|^old/.test(path))).toEqual([])
  expect(after['book/epub/text/chapter-1.xhtml']).toContain('<p id="promise">')
  expect(after['book/epub/text/chapter-1.xhtml']).not.toContain('calibre')
  expect(stdout).not.toContain('book/epub/text/chapter-2')
})

const plugin = `export default (options) => (tree, file) => {
  const heading = tree.children[0].children.find((node) => node.tagName === 'body').children[1]
  heading.properties.title = options?.text ?? 'plain'
  file.message('Seen', {place: heading.position, ruleId: 'seen', source: 'mine'})
}`

test('other plugins run from --use and from the configuration', () => {
  const {cli, findings, read} = setUp({
    'mine.mjs': plugin,
    'a.xhtml': faulty,
    'b/b.xhtml': faulty,
    'b/.xhtmlpatternsrc': '{"plugins": ["../mine.mjs"]}',
  })
  expect(findings('a.xhtml --only lang-valid --use ./mine.mjs')).toMatchObject([
    {ruleId: 'seen', source: 'mine', line: 4, fatal: false},
  ])
  expect(read()['a.xhtml']).toBe(faulty)
  cli('a.xhtml --fix --only lang-valid --use ./mine.mjs={"text":"a&b"}')
  cli('b --fix --only lang-valid')
  expect(read()).toMatchObject({
    'a.xhtml': faulty.replace('<h2', '<h2 title="a&amp;b"'),
    'b/b.xhtml': faulty.replace('<h2', '<h2 title="plain"'),
  })
})

test('a plugin that throws is an error of that file', () => {
  const {findings} = setUp({
    'bad.mjs': 'export default () => () => { throw new Error("No luck") }',
    'a.xhtml': page(''),
  })
  expect(findings('a.xhtml --use ./bad.mjs')).toMatchObject([
    {fatal: true, reason: 'A plugin failed: No luck'},
  ])
})

test('the ignore file tells upper case from lower', () => {
  const twice = page('<p id="a">A</p><p id="a">B</p>')
  const {findings} = setUp({
    '.xhtmlpatternsignore': 'old/\nnew/\n',
    'Old/a.xhtml': twice,
    'new/a.xhtml': twice,
  })
  expect(findings('. --only unique-id').map(({path}) => path)).toEqual(['Old/a.xhtml'])
})
