import {expect, test} from 'vitest'
import {chromiumPath, launchChromium} from '../../../test/support/chromium.js'
import {covers, strutOf} from '../dist/css/struts.js'
import {Value} from '../dist/css/value.js'

const faces = ['Times New Roman', 'Arial', 'DejaVu Serif', 'sans-serif']
const fontsOf = (sizes) =>
  faces.flatMap((face) =>
    sizes.flatMap((size) =>
      ['normal', '1.2', '1.5'].map((height) => ({
        'font-family': face,
        'font-size': `${size}px`,
        'line-height': height,
      })),
    ),
  )

test.skipIf(!chromiumPath)(
  'a block’s font seldom adds to a line whose text is said to cover it, and then one pixel',
  async () => {
    const strut = (font) => strutOf(new Map(Object.entries(font).map(([name, css]) => [name, Value.of(css)])))
    const pairs = [10, 11, 12, 13, 13.33, 14, 14.67, 15, 16, 18, 20, 24, 32].flatMap((size) =>
      fontsOf([size]).flatMap((block) =>
        fontsOf([1, 1.1, 1.125, 1.15, 1.2, 1.25, 1.33, 1.5].map((factor) => size * factor))
          .filter((text) => covers(strut(text), strut(block)))
          .map((text) => [block, text]),
      ),
    )
    const browser = await launchChromium()
    const tab = await browser.newPage()
    await tab.setContent('<!doctype html><body>')
    const added = await tab.evaluate((all) => {
      const css = (font) => Object.entries(font).map((entry) => entry.join(':'))
      const line = (...fonts) =>
        `<div style="${css(fonts[0]).join(';')}"><span style="${css(fonts[1]).join(';')}">x</span></div>`
      document.body.innerHTML = all.map(([block, text]) => line(block, text) + line(text, text)).join('')
      const heights = [...document.body.children].map((div) => div.getBoundingClientRect().height)
      return all.map((_, index) => heights[2 * index] - heights[2 * index + 1])
    }, pairs)
    await browser.close()
    expect(
      pairs.filter(([block, text]) => block['font-family'] !== text['font-family']).length,
    ).toBeGreaterThan(500)
    expect(Math.max(...added)).toBeLessThanOrEqual(1)
    expect(added.filter((pixels) => pixels > 0.1).length).toBeLessThan(pairs.length / 500)
  },
)
