import {spawnSync} from 'node:child_process'
import {expect, test} from 'vitest'
import {findProgram} from '../../../test/support/programs.js'
import {command, page, setUp} from './cli.js'

const name = 'a, b: 100%.xhtml'
const hostile = {[name]: page('<h2>Red\u009b31m %0A::x [a](b) \u202e</h2>')}
const output = (format) => setUp(hostile).cli([name, '--format', format]).stdout

test('json', () => {
  const {cli} = setUp({'a.xhtml': page('<h2>IV</h2>'), 'b.xhtml': page('')})
  const reason = 'The title is `Untitled`; expected `Chapter 4`'
  expect(JSON.parse(cli('. --format json').stdout)).toEqual([
    {
      path: 'a.xhtml',
      messages: [
        {
          ruleId: 'title',
          source: 'xhtml-patterns',
          reason,
          fatal: true,
          line: 2,
          column: 7,
          endLine: 2,
          endColumn: 14,
          url: expect.stringMatching(/^file:.*\/title\.md$/),
          expected: ['Chapter 4'],
          fix: 'safe',
        },
      ],
    },
    {path: 'b.xhtml', messages: []},
  ])
})

test.each(['pretty', 'unix', 'json', 'sarif', 'github'])(
  'in %s, text from the book cannot control the terminal',
  (format) => {
    expect(output(format)).toContain('Red\\u009b31m')
    expect(output(format)).not.toMatch(/[\u009b\u202e]/)
  },
)

test('unix and github', () => {
  expect(output('unix')).toMatch(/^a, b: 100%\.xhtml:2:7: error: The title is .* \[title\]\n$/)
  expect(output('github')).toMatch(
    /^::error file=a%2C b%3A 100%25\.xhtml,line=2,col=7,title=title::The title .*%250A.*\n$/,
  )
})

test('sarif', () => {
  const {version, runs} = JSON.parse(output('sarif'))
  const physicalLocation = {
    artifactLocation: {uri: 'a%2C%20b%3A%20100%25.xhtml'},
    region: {startLine: 2, startColumn: 7},
  }
  expect(version).toBe('2.1.0')
  expect(runs).toMatchObject([
    {
      tool: {driver: {rules: [{id: 'title'}]}},
      results: [{ruleId: 'title', level: 'error', locations: [{physicalLocation}]}],
    },
  ])
  expect(runs[0].results[0].message.text).toContain('\\[a\\](b)')
})

test('sarif describes every rule, counts a lone CR as a line end, and records a book that did not open', () => {
  const {cli} = setUp({
    'a.xhtml': page('<h2>Fog</h2>').replaceAll('\n', '\r'),
    'b.xhtml': '<p>',
    'c.epub': 'junk',
  })
  const {status, stdout} = cli('. --only title --format sarif')
  const [{tool, invocations, newlineSequences, results}] = JSON.parse(stdout).runs
  expect(tool.driver.rules.map(({id, fullDescription}) => [id, fullDescription.text])).toEqual([
    ['title', expect.stringContaining('title')],
    ['parse', expect.stringContaining('malformed')],
  ])
  expect(results[0].locations[0].physicalLocation.region).toEqual({
    startLine: 2,
    startColumn: 7,
    endLine: 2,
    endColumn: 14,
  })
  expect(newlineSequences).toContain('\r')
  const failed = {
    executionSuccessful: false,
    toolExecutionNotifications: [{message: {text: expect.stringContaining('c.epub')}}],
  }
  expect([status, invocations]).toMatchObject([2, [failed]])
  expect(JSON.parse(cli('c.epub --format sarif').stdout).runs[0].invocations).toMatchObject([failed])
})

test('pretty folds thousands of findings, and ends with counts', () => {
  const body = `<ul>${'<li id="a">A</li>'.repeat(50)}</ul>`
  const files = Object.fromEntries(Array.from({length: 40}, (_, index) => [`${index}.xhtml`, page(body)]))
  const {stdout} = setUp(files).cli('. --only block-child,no-unused-id')
  expect(stdout.split('\n').length).toBeLessThan(120)
  expect(Math.max(...stdout.split('\n').map((line) => line.length))).toBeLessThan(130)
  expect(stdout).toContain('… and 47 more of block-child in this file')
  expect(stdout).toContain('… and 1800 more of block-child in 36 other files')
  expect(stdout).toMatch(/block-child +2000 +2000 +0\nno-unused-id +2000 +0 +2000\n/)
  expect(stdout).toContain('--fix may mend 2000, and --fix --unsafe may mend 2000 more')
})

// util-linux's `script` gives a command a terminal.
const script = process.platform === 'linux' && findProgram('script')

test.skipIf(!script)(
  'on a terminal there is colour unless NO_COLOR is set, and progress on a long run',
  () => {
    const slowPlugin = 'export default () => () => new Promise((resolve) => setTimeout(resolve, 900))'
    const {cwd, cli} = setUp({'a.xhtml': page('<h2>IV</h2>'), 'slow.mjs': slowPlugin})
    const inTerminal = (NO_COLOR) => {
      const env = {...process.env, FORCE_COLOR: '', NO_COLOR, TERM: 'xterm'}
      return spawnSync(
        script,
        ['-qec', `"${process.execPath}" "${command}" a.xhtml --use ./slow.mjs`, '/dev/null'],
        {cwd, env, encoding: 'utf8'},
      ).stdout
    }
    expect(inTerminal('')).toContain('\x1b[31merror')
    const plain = inTerminal('1')
    expect(plain).not.toContain('\x1b[31m')
    expect(plain).toMatch(/\ra\.xhtml: check \d+\/\d+/)
    expect(cli('a.xhtml --use ./slow.mjs').stderr).toBe('')
  },
)

test.each([
  ['{0}', '{{0}}'],
  ['[a]\\[b](c)', '\\[a\\]\\\\\\[b\\](c)'],
  ['[a]', '[a]'],
])('in sarif, the title %s is neither a placeholder nor a link', (title, escaped) => {
  const {cli} = setUp({'a.xhtml': page('<h1>Fog</h1>', `<title>${title}</title>`)})
  const [result] = JSON.parse(cli('a.xhtml --only title --format sarif').stdout).runs[0].results
  expect(result.message.text).toBe(`The title is \`${escaped}\`; expected \`Fog\``)
})

test.each([
  ['pretty', /info {2}Seen.*no problems/s],
  ['unix', /: info: Seen/],
  ['json', /"fatal":null/],
  ['sarif', /"level":"note"/],
  ['github', /^::notice /],
])('in %s, a plugin’s information is no warning', (format, pattern) => {
  const plugin = "export default () => (tree, file) => { file.info('Seen') }"
  const {cli} = setUp({'a.xhtml': page('<p>A.</p>'), 'p.mjs': plugin})
  const {status, stdout} = cli(`a.xhtml --use ./p.mjs --only title --frail --format ${format}`)
  expect([status, stdout]).toEqual([0, expect.stringMatching(pattern)])
})
