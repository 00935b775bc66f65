import axe from 'axe-core'
import {describe, expect, test} from 'vitest'
import {chromiumPath} from '../../../test/support/chromium.js'
import {manuscript, warningLook} from './manuscript.js'
import {
  accountOf,
  answer,
  button,
  chooseLevel,
  closeDialog,
  contentsOf,
  download,
  drop,
  pick,
  saveChoices,
  setUpPlayground,
} from './playground.js'

describe.skipIf(!chromiumPath)('rebuilding', () => {
  const {visit, write, redoByCli} = setUpPlayground()
  const docx = write('log.docx', manuscript)

  async function expectAccessible(page) {
    await page.evaluate(axe.source)
    expect((await page.evaluate(() => window.axe.run({preload: false, iframes: false}))).violations).toEqual(
      [],
    )
  }
  async function type(page, label, text) {
    await page.getByLabel(label, {exact: true}).fill(text)
    await page.keyboard.press('Enter')
  }

  test('a Word file goes from drop to download with every kind of answer, as the command line rebuilds it', async () => {
    const page = await visit()
    await drop(page, [docx])
    expect(await accountOf(page)).toContain('gives no title')
    await type(page, 'Title', 'The Log')
    await page.getByText('gives no author').waitFor()
    await type(page, 'Author', 'The Mate')
    await type(page, 'Language', 'Welsh')
    await expect.poll(() => page.getByLabel('Language', {exact: true}).inputValue()).toBe('cy')

    await button(page, 'Check the outline').click()
    await page.getByLabel('Rank of Keep Out').selectOption('No heading')
    await page.getByLabel('Search them').fill('The Wreck')
    await page.getByLabel('Rank of The Wreck').selectOption('Rank 4')
    await page.getByText('no heading of rank 3 comes before it').waitFor()
    await page.getByLabel('Rank of The Wreck').selectOption('Rank 2')
    await page.locator('.tree[aria-busy=false] [data-depth="2"]', {hasText: 'The Wreck'}).waitFor()
    await expectAccessible(page)
    await closeDialog(page)

    await button(page, 'Review looks').click()
    const sample = page.getByTitle('Sample 1').contentFrame().locator('[data-sample]')
    expect(await sample.textContent()).toContain('Never set out')
    expect(await sample.evaluate((element) => getComputedStyle(element).textAlign)).toBe('center')
    // The keys have to work after a click in a sample.
    await sample.click()
    await answer(page, warningLook, 'a')
    await page.getByText('✓ Sidebars').waitFor()
    await closeDialog(page)

    const saved = await saveChoices(page)
    const {name, bytes} = await download(page)
    const contents = contentsOf(bytes)
    expect(name).toBe('log-rebuilt.epub')
    expect(contents).toEqual(redoByCli(docx, ['--rebuild'], bytes, saved).contents)
    expect(contents['epub/content.opf']).toMatch(/The Log.*The Mate/s)
    expect(contents['epub/text/chapter-2.xhtml']).toMatch(/<h3[^>]*>The Wreck.*<aside/s)
    expect(contents['epub/text/chapter-3.xhtml']).toMatch(/<p[^>]*>(<b>)?Keep Out/)
    await expectAccessible(page)
  })

  test('the source and the new book show the same passage, and scroll together', async () => {
    const page = await visit()
    await drop(page, [docx, write('xhtmlpatternsrc.json', '{"rebuild": {"title": "The Log"}}')])
    await button(page, 'Compare with the source').click()
    await page.getByLabel('File', {exact: true}).selectOption({label: 'Chapter 2 (chapter-2.xhtml)'})
    const frames = ['before', 'after'].map((side) => page.getByTitle(`The page ${side} the rebuild`))
    const bellAtTop = ({contentDocument}) =>
      Number(
        /day 3, at bell (\d+)/.exec(
          [...contentDocument.querySelectorAll('p')].find((one) => one.getBoundingClientRect().bottom > 0)
            ?.textContent,
        )?.[1],
      )
    async function expectBothBetween(low, high) {
      const isThere = async () => {
        const [one, other] = await Promise.all(frames.map((frame) => frame.evaluate(bellAtTop)))
        return Math.abs(one - other) <= 1 && one > low && one < high
      }
      await expect.poll(isThere, {timeout: 20_000}).toBe(true)
    }
    await button(page, 'Next').click()
    await expectBothBetween(55, 70)
    await frames[1].hover()
    await page.mouse.wheel(0, -300)
    await expectBothBetween(40, 57)
  })

  test('a page of HTML is rebuilt too, and can still be fixed instead', async () => {
    const chapter = (number) => `<h2>Chapter ${number}</h2><p>The tide came in.<p>It went out again.`
    const file = write(
      'tides.html',
      `<!doctype html><html lang="en"><title>Tides</title>${[1, 2].map(chapter).join('')}`,
    )
    const page = await visit()
    await pick(page, file)
    await chooseLevel(page, 'Rebuild')
    const {bytes} = await download(page)
    expect(contentsOf(bytes)).toEqual(redoByCli(file, ['--rebuild'], bytes, await saveChoices(page)).contents)
    await chooseLevel(page, 'Safe fixes')
    await button(page, 'Download the fixed file').waitFor()
  })
})
