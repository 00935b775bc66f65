import path from 'node:path'
import fc from 'fast-check'
import {afterAll, beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {chromiumPath, launchChromium} from '../../../test/support/chromium.js'
import {computedStyles} from '../../../test/support/computed-styles.js'
import {exampleBook, readFolder, scratchFolder} from '../../../test/support/files.js'
import {randomBook} from '../../../test/support/random-book.js'
import {rules} from '../src/registry.ts'
import {readCases} from './read-cases.js'
import {page, run} from './run.js'

describe.skipIf(!chromiumPath)('in Chromium', () => {
  let browser
  let tab
  beforeAll(async () => {
    browser = await launchChromium()
    tab = await browser.newPage()
  })
  afterAll(() => browser?.close())

  async function stylesOf(files) {
    const folder = scratchFolder(files, onTestFinished)
    const styles = {}
    for (const name of Object.keys(files).filter((file) => /html$/.test(file))) {
      styles[name] = await computedStyles(tab, path.join(folder, name))
    }
    return styles
  }

  /** Safe fixes add paragraphs, which are meant to take the book's styles, so they are the baseline. */
  async function expectSameLook(files, options) {
    const before = (await run(files, {...options, fix: true})).files
    const after = (await run(before, {...options, fix: 'unsafe'})).files
    if (JSON.stringify(after) === JSON.stringify(before)) return false
    expect(await stylesOf(after)).toEqual(await stylesOf(before))
    return true
  }

  test('the example book keeps its look', async () => {
    expect(await expectSameLook(readFolder(exampleBook, 'utf8'))).toBe(true)
  })

  test.each(rules.filter(({fixes, id}) => fixes.includes('unsafe') && id !== 'css-text-align'))(
    'the cases of $id keep their look',
    async ({id, presets}) => {
      const changed = []
      for (const {before, options} of readCases(id)) {
        changed.push(
          await expectSameLook(before, {preset: '1.0' in presets ? '1.0' : '1.9', only: [id], ...options}),
        )
      }
      expect(changed).toContain(true)
    },
  )

  test('a fix is withheld where a more specific selector would change the winner', async () => {
    const book = (quotation, selector) => ({
      'one.xhtml': page(
        `<section id="one" class="tale"><blockquote${quotation}>Hold fast.</blockquote></section><p class="tale">End.</p>`,
        '<title>One</title><link href="a.css" rel="stylesheet"/>',
      ),
      'a.css': `${selector}{ color: red } .tale blockquote{ color: blue }`,
    })
    const original = book(' class="card"', '.card')
    expect(await stylesOf(book('', '#one blockquote'))).not.toEqual(await stylesOf(original))
    expect((await run(original, {fix: 'unsafe', only: ['no-single-use-class']})).files).toEqual(original)
  })

  test('random books keep their look', {timeout: 1_800_000}, async () => {
    const property = fc.asyncProperty(randomBook, fc.constantFrom('1.0', '1.9'), async (files, preset) => {
      await expectSameLook(files, {preset})
    })
    await fc.assert(property, {seed: 3, numRuns: Number(process.env.RUNS ?? 25), endOnFailure: true})
  })
})
