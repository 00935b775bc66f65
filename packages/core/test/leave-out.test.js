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
