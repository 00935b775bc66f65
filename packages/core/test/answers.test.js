import {describe, expect, test} from 'vitest'
import {listClasses} from '../dist/review/index.js'
import {page, run} from './run.js'

const prose = '<p>The lamp was lit at four, and by six the fog had closed the harbour.</p>\n'.repeat(4)
const book = {
  'one.xhtml': page(
    `<h2 class="calibre1">Fog</h2>\n${prose}<p class="calibre1">Toll, bell, toll.</p>\n${prose}<h2 class="calibre1">Rain</h2>\n${prose}`,
    '<title>Fog</title><link href="style.css" rel="stylesheet"/>',
  ),
  'style.css': '.calibre1 { text-align: center; }\n',
}
const fixed = async (files, rules) => (await run(files, {fix: 'unsafe', preset: '1.0', rules})).files

describe('an answer about a converter’s class', () => {
  test('names only the elements that the review showed', async () => {
    const cleaned = await fixed(book)
    const inputs = Object.entries(cleaned).map(([path, value]) => ({path, value}))
    expect(listClasses(inputs)).toMatchObject([{name: 'calibre1', count: 1}])

    const rules = {'semantic-class-name': ['warn', {rename: {calibre1: 'refrain'}}]}
    const answered = await fixed(book, rules)
    expect(answered['one.xhtml'].match(/<\w+ class="[^"]*"/g)).toEqual(['<p class="refrain"'])
    expect(answered).toEqual(await fixed(cleaned, rules))
  })

  test('gives only those elements another tag', async () => {
    const rules = {'prefer-element': ['warn', {elements: {calibre1: 'h3'}}]}
    const {'one.xhtml': text} = await fixed(book, rules)
    expect(text.match(/(?<=<)h\d/g)).toEqual(['h2', 'h3', 'h2'])
  })

  test('names them all if the fixes would leave none', async () => {
    const headingsOnly = {...book, 'one.xhtml': book['one.xhtml'].replace('<p class="calibre1">', '<p>')}
    expect((await fixed(headingsOnly))['one.xhtml']).not.toContain('class=')
    const rules = {'semantic-class-name': ['warn', {rename: {calibre1: 'log-date'}}]}
    expect((await fixed(headingsOnly, rules))['one.xhtml'].match(/<h2 class="log-date"/g)).toHaveLength(2)
  })
})
