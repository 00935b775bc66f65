import {expect, test} from 'vitest'
import {page, run} from './run.js'

async function fixWithout(files, options, choose) {
  const {messages} = await run(files, {...options, fix: false})
  return (await run(files, {...options, fix: 'unsafe', leaveOut: messages.filter(choose)})).files
}

test('a finding stays left out while other fixes move it', async () => {
  const files = {
    'a.xhtml': page('<table>\n<tr><td><p id="x">A</p></td></tr>\n</table>\n<p id="y">B</p><p id="z">C</p>'),
  }
  const fixed = await fixWithout(files, {only: ['table-tbody', 'no-unused-id']}, ({reason}) =>
    reason.includes('`y`'),
  )
  expect(fixed['a.xhtml']).toMatch(/<tbody>.*<p>A<\/p>.*<p id="y">B<\/p><p>C<\/p>/s)
})

test('one of several terms in a text is left out', async () => {
  const files = {'a.xhtml': page('<p>Tom &amp; ciao,\nciao&#160;ciao.</p>')}
  const options = {only: ['lang-missing'], rules: {'lang-missing': ['warn', {terms: {ciao: 'it'}}]}}
  const fixed = await fixWithout(files, options, (_, index) => index === 1)
  expect(fixed['a.xhtml']).toContain(
    '<span xml:lang="it">ciao</span>,\nciao&#160;<span xml:lang="it">ciao</span>.',
  )
})

test('a finding in a stylesheet is left out', async () => {
  const files = {
    'a.xhtml': page('<h2>A</h2><p>B</p>', '<title>A</title><link rel="stylesheet" href="a.css"/>'),
    'a.css': 'h2 { text-align: left } p { text-align: left }',
  }
  const fixed = await fixWithout(files, {preset: '1.9', only: ['css-text-align']}, (_, index) => index === 1)
  expect(fixed['a.css']).toBe('h2 { text-align: initial } p { text-align: left }')
})

test('a wrong entry is refused', async () => {
  await expect(run({}, {leaveOut: [{ruleId: 'title'}]})).rejects.toThrow('`leaveOut` must be a list')
})

test('of elements that hold the same text, only the one that is named is left out', async () => {
  const files = {'a.xhtml': page('<ul><li>A</li></ul><div id="x"><div id="y"><p id="z">B</p></div></div>')}
  const fixed = await fixWithout(files, {only: ['block-child', 'no-unused-id']}, ({reason}) =>
    reason.includes('`y`'),
  )
  expect(fixed['a.xhtml']).toContain('<li><p>A</p></li></ul><div><div id="y"><p>B</p>')
})

test.each(['a.css', 'a.xhtml'])(
  'a declaration in %s stays left out while its twins and other rules go',
  async (path) => {
    const css = '.gone { color: red } p { text-align: left } p { text-align: left }'
    const files =
      path === 'a.css'
        ? {'a.xhtml': page('<p>B</p>', '<title>A</title><link rel="stylesheet" href="a.css"/>'), 'a.css': css}
        : {'a.xhtml': page('<p>B</p>', `<title>A</title><style>${css}</style>`)}
    const options = {preset: '1.9', only: ['no-unused-selector', 'css-text-align']}
    const fixed = await fixWithout(files, options, (_, index) => index === 2)
    expect(fixed[path]).toMatch(/(^|>)\s*p { text-align: initial } p { text-align: left }/)
  },
)

test('one of two findings on an element is left out', async () => {
  const head = '<title>A</title><style>p { margin: 0 }</style>'
  const files = {'a.xhtml': page('<p class="oath vow">A</p>', head)}
  const fixed = await fixWithout(files, {only: ['no-unstyled-class']}, ({reason}) => reason.includes('`vow`'))
  expect(fixed['a.xhtml']).toContain('<p class="vow">')
})

test('a finding that stands for many places is left out at all of them, and its twin is not', async () => {
  const body = '<p><span>Salt</span> and <b></b>ice.</p>'
  const files = {'a.xhtml': page(body), 'b.xhtml': page(body)}
  const fixed = await fixWithout(files, {only: ['no-idle-markup']}, ({reason}) => reason.includes('span'))
  expect(Object.values(fixed)).toEqual(Array(2).fill(page(body.replace('<b></b>', ''))))
})

test('one of two dead selectors of a rule is left out', async () => {
  const files = {'a.xhtml': page('<p>B</p>', '<title>A</title><style>p, .x, .y { margin: 0 }</style>')}
  const fixed = await fixWithout(files, {only: ['no-unused-selector']}, ({reason}) => reason.includes('.y'))
  expect(fixed['a.xhtml']).toContain('p, .y {')
})

test('an id whose fix is left out is kept from every other rule', async () => {
  const files = {
    'a.xhtml': page(
      '<p><a href="#filepos12">Fog</a></p><div id="filepos12"><h2>Fog</h2><p>It came.</p></div>',
    ),
  }
  expect((await fixWithout(files, {}, () => false))['a.xhtml']).not.toContain('filepos12')
  const fixed = await fixWithout(files, {}, ({reason}) => reason.includes('`filepos12`'))
  expect(fixed['a.xhtml']).toContain('id="filepos12"')
})
