import {diffArrays} from 'diff'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {compareLines} from '../dist/index.js'

const side = (changes, other) => changes.flatMap((change) => (change[other] ? [] : change.value))
const kept = (changes) => changes.flatMap(({added, removed, value}) => (added || removed ? [] : value)).length
const repeat = (count, make) => Array.from({length: count}, (_, index) => make(index)).flat()
const lines = (kinds, maxLength) => fc.array(fc.nat(kinds).map(String), {maxLength, size: 'max'})

test.each([3, 60, 2000])('the changes give both texts, with %i kinds of line', (kinds) => {
  const property = fc.property(lines(kinds, 1500), lines(kinds, 1500), (before, after) => {
    const changes = compareLines(before, after)
    expect([side(changes, 'added'), side(changes, 'removed')]).toEqual([before, after])
  })
  fc.assert(property, {seed: 7, numRuns: 25})
})

test('a short difference is the shortest', () => {
  const property = fc.property(lines(5, 80), lines(5, 80), (before, after) => {
    expect(kept(compareLines(before, after))).toBe(kept(diffArrays(before, after)))
  })
  fc.assert(property, {seed: 7, numRuns: 200})
})

test.each([
  ['numbered', (index) => index],
  ['alike', () => ''],
])('a long list of %s items, half of them wrapped, keeps the other half', (_, name) => {
  const wrapped = (text) => ['<li>', `<p>${text}</p>`, '</li>']
  const before = repeat(20_000, (index) => [`<li>A${name(index)}</li>`, ...wrapped(`B${name(index)}`)])
  const after = repeat(20_000, (index) => [...wrapped(`A${name(index)}`), ...wrapped(`B${name(index)}`)])
  expect(kept(compareLines(before, after))).toBe(60_000)
})

test('a long text in which lines both come and go keeps all the others', () => {
  const text = (turn) => repeat(10_000, (index) => [`${index}`, ...(index % 2 === turn ? ['', '-'] : ['-'])])
  expect(kept(compareLines(text(0), text(1)))).toBe(20_000)
})
