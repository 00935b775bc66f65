import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {chromiumPath} from '../../../test/support/chromium.js'
import {convertedPage} from '../../../test/support/converted-page.js'
import {randomBook} from '../../../test/support/random-book.js'
import {restylingRules, withoutRestyling} from '../../../test/support/restyling.js'
import {styledPage} from '../../../test/support/styled-page.js'
import {rules} from '../dist/rules/registry.js'
import {useLookComparer} from './in-chromium.js'
import {readCases} from './read-cases.js'
import {page, run} from './run.js'

describe.skipIf(!chromiumPath)('in Chromium', () => {
  const differenceInLook = useLookComparer()

  /** Both levels of fix are held against the original. Returns whether anything was fixed. */
  async function expectSameLook(files, options) {
    const versions = []
    for (const fix of [true, 'unsafe']) {
      const fixed = (await run(files, {...options, fix})).files
      if (JSON.stringify(fixed) !== JSON.stringify(versions.at(-1) ?? files)) versions.push(fixed)
    }
    if (versions.length > 0) expect(await differenceInLook(files, ...versions)).toBeNull()
    return versions.length > 0
  }

  test.each(
    rules.filter(
      ({fixes, id}) => fixes.length > 0 && !fixes.includes('restructure') && !restylingRules.includes(id),
    ),
  )('the cases of $id keep their look', async ({id, presets}) => {
    const changed = []
    for (const {before, options} of readCases(id)) {
      if (/"keep(Look|LineHeight)":false/.test(JSON.stringify(options))) continue
      changed.push(
        await expectSameLook(before, {preset: '1.0' in presets ? '1.0' : '1.9', only: [id], ...options}),
      )
    }
    expect(changed).toContain(true)
  })

  test('a fix is withheld where a more specific selector would change the winner', async () => {
    const book = (quotation, selector) => ({
      'one.xhtml': page(
        `<section id="one" class="tale"><blockquote${quotation}>Hold fast.</blockquote></section><p class="tale">End.</p>`,
        '<title>One</title><link href="a.css" rel="stylesheet"/>',
      ),
      'a.css': `${selector}{ color: red } .tale blockquote{ color: blue }`,
    })
    const original = book(' class="card"', '.card')
    expect(await differenceInLook(original, book('', '#one blockquote'))).toMatchObject({path: 'one.xhtml'})
    expect((await run(original, {fix: 'unsafe', only: ['no-single-use-class']})).files).toEqual(original)
  })

  test.each([
    ['pages with hostile CSS', styledPage, 1],
    ['pages from converters', convertedPage, 1, ['1.0', '1.9']],
    ['books of two pages', randomBook, 0.1],
  ])(
    'random %s keep their look',
    {timeout: 7_200_000},
    async (_, arbitrary, share, presets = ['1.0', '1.9', 'site']) => {
      const numRuns = Math.ceil(Number(process.env.RUNS ?? 80) * share)
      let changed = 0
      const property = fc.asyncProperty(arbitrary, fc.constantFrom(...presets), async (files, preset) => {
        if (await expectSameLook(files, {preset, rules: withoutRestyling})) changed++
      })
      await fc.assert(property, {seed: Number(process.env.SEED ?? 3), numRuns, endOnFailure: true})
      expect(changed).toBeGreaterThan(numRuns / 2)
    },
  )
})
