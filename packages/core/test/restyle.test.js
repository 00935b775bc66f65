import {expect, test} from 'vitest'
import {page, run} from './run.js'

const fixed = (body, css) =>
  run(
    {
      'one.xhtml': page(
        `<section id="one">${body}</section>`,
        '<title>One</title><link href="a.css" rel="stylesheet"/>',
      ),
      'a.css': css,
    },
    {fix: 'unsafe', preset: '1.0'},
  )
const spans = (name) =>
  ['Fog', 'Rain', 'Ice'].map((word) => `<p><span class="${name}">${word} came.</span></p>`).join('')

test('a span that has to stay keeps its class', async () => {
  const {files} = await fixed(spans('span1'), '.span1 { font-family: monospace; }')
  expect(files['one.xhtml']).toContain(spans('span1'))
  expect(files['a.css']).not.toContain('> span')
})

test.each([
  ['block_2', 'A converter made up'],
  ['block_2-403', 'Only a number names'],
  ['style-734', 'Only a number names'],
])('of the class %s, a finding says “%s”', async (name, words) => {
  const {messages} = await fixed(spans(name), `.${name} { font-family: monospace; }`)
  expect(messages.find(({ruleId}) => ruleId === 'no-generated-class').reason).toContain(words)
})

test.each(['align="right"', 'style="text-align:right"'])(
  'a column with %s gets a rule, and no new finding',
  async (mark) => {
    const table = (cell) =>
      `<table><thead><tr><th>Port</th><th${cell}>Wind</th></tr></thead><tbody><tr><td>Wick</td><td${cell}>East</td></tr></tbody></table>`
    const {files, messages} = await fixed(table(` ${mark}`), 'body { margin: 1em; }')
    expect(files['one.xhtml']).toContain(table(''))
    expect(files['a.css']).toContain(
      '#one table th:nth-child(2),\n#one table td:nth-child(2) { text-align: right; }',
    )
    expect(messages).toEqual([])
  },
)
