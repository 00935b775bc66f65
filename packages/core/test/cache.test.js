import fc from 'fast-check'
import {expect, test} from 'vitest'
import {randomBook} from '../../../test/support/random-book.js'
import {ParseCache} from '../dist/index.js'
import {rules} from '../dist/rules/registry.js'
import {readCases} from './read-cases.js'
import {page, run} from './run.js'

/** Takes one cache through the states, and holds each result against a fresh run. */
async function expectAsFresh(states, options) {
  const cache = new ParseCache()
  for (const [files, fix = false] of states)
    expect(await run(files, {...options, fix, cache})).toEqual(await run(files, {...options, fix}))
}

test.each(rules)(
  'the cases of $id come out alike on pages that were checked before',
  async ({id, presets}) => {
    for (const {before, after, options} of readCases(id)) {
      const halfFixed = Object.keys(after)
        .filter((path) => after[path] !== before[path])
        .flatMap((path) => [[{...before, [path]: after[path]}], [before]])
      await expectAsFresh([[before], [before], ...halfFixed, [before, 'unsafe'], [before]], {
        preset: '1.0' in presets ? '1.0' : '1.9',
        only: [id],
        ...options,
      })
    }
  },
)

test('so do random books, as their files are replaced one by one', async () => {
  const property = fc.asyncProperty(randomBook, randomBook, (one, other) => {
    const entries = Object.entries(other)
    const states = entries.map((_, index) => [{...one, ...Object.fromEntries(entries.slice(0, index + 1))}])
    return expectAsFresh([[one], ...states], {})
  })
  await fc.assert(property, {seed: 4, numRuns: Number(process.env.RUNS ?? 20), endOnFailure: true})
})

test('a tag that one page gains is missed on a page that did not change', async () => {
  const cache = new ParseCache()
  const check = async (first) => {
    const files = {'a.xhtml': page(first), 'b.xhtml': page('<p>He said that it was force majeure.</p>')}
    return (await run(files, {cache, fix: false, only: ['lang-missing']})).messages
  }
  expect(await check('<p>It was <i xml:lang="fr">déjà vu</i>.</p>')).toEqual([])
  expect(await check('<p>It was <i xml:lang="fr">force majeure</i>.</p>')).toMatchObject([{path: 'b.xhtml'}])
})
