import axe from 'axe-core'
import {describe, expect, test} from 'vitest'
import {chromiumPath} from '../../../test/support/chromium.js'
import {accountOf, button, closeDialog, pick, setUpPlayground} from './playground.js'

/** The dark scheme changes nothing but colours, so only those are judged twice. */
const runOnlyIn = {dark: ['color-contrast', 'link-in-text-block'], light: undefined}

function tooSmallForAFinger(page) {
  return page
    .locator(':is(button, select, summary, label:has(input)):visible')
    .evaluateAll((all) => all.filter((one) => one.offsetHeight < 44).map((one) => one.textContent))
}

async function expectAccessible(page) {
  for (const [colorScheme, runOnly] of Object.entries(runOnlyIn)) {
    await page.emulateMedia({colorScheme})
    const options = {preload: false, iframes: false, resultTypes: ['violations'], runOnly}
    const violations = await page.evaluate(async (given) => (await window.axe.run(given)).violations, options)
    expect(
      violations.flatMap(({id, nodes}) => nodes.map(({html}) => `${colorScheme} ${id}: ${html}`)),
    ).toEqual([])
  }
  const overflow = () =>
    Math.max(document.documentElement.scrollWidth, document.querySelector('dialog')?.scrollWidth ?? 0) -
    innerWidth
  expect(await page.evaluate(overflow)).toBeLessThanOrEqual(0)
  if (page.viewportSize().width < 600) expect(await tooSmallForAFinger(page)).toEqual([])
}

describe.skipIf(!chromiumPath).each([
  ['wide', {width: 1280, height: 800}],
  ['narrow', {width: 320, height: 640}],
])('on a %s screen', (_, viewport) => {
  const {visit, write} = setUpPlayground()

  test('axe-core finds no violation, in light or dark', async () => {
    const page = await visit({viewport})
    await page.evaluate(axe.source)
    await expectAccessible(page)
    await pick(page, write('text.epub', 'Once upon a time'))
    await page.getByRole('alert').waitFor()
    await expectAccessible(page)

    await button(page, 'Open the example book').click()
    await page.locator('.finding').first().waitFor()
    await expectAccessible(page)
    await button(page, 'has the class label').click()
    await page.getByText('These change with it').waitFor()
    await page.getByText('Examples', {exact: true}).click()
    await expectAccessible(page)
    await button(page, 'Rules:').click()
    await expectAccessible(page)
  })

  test('the screens for a converted book pass too', async () => {
    const page = await visit({viewport})
    await page.evaluate(axe.source)
    await button(page, 'Open a converted book').click()
    await accountOf(page)
    for (const [label, content] of [
      ['Check the outline', '.outline li'],
      ['Review classes', '.samples[aria-busy=false]'],
      ['Review languages', '.excerpt'],
      ['Compare the pages', '.comparison iframe'],
    ]) {
      await button(page, label).click()
      await page.locator(content).first().waitFor()
      await expectAccessible(page)
      await closeDialog(page)
    }
  })

  test('the keyboard alone opens a book, reads a finding and downloads', async () => {
    const page = await visit({viewport})
    const focused = () => page.evaluate(() => document.activeElement.textContent)
    async function press(text, key = 'Tab') {
      for (let presses = 0; !(await page.locator('button:focus', {hasText: text}).count()); presses++) {
        expect(presses).toBeLessThan(40)
        await page.keyboard.press(key)
      }
      await page.keyboard.press('Enter')
    }
    await press('Open the example book')
    await page.locator('h1:focus', {hasText: 'example-book'}).waitFor()
    await press('has no <tbody>')
    await page.locator('h2:focus', {hasText: 'has no <tbody>'}).waitFor()
    await press('Next')
    await page.getByRole('heading', {name: 'tabular-nums'}).waitFor()
    await press('Back to the list', 'Shift+Tab')
    await expect.poll(focused).toContain('table-tabular-nums')

    const [file] = await Promise.all([page.waitForEvent('download'), press('Download', 'Shift+Tab')])
    expect(file.suggestedFilename()).toBe('example-book-fixed.epub')
  })
})
