import fc from 'fast-check'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {chromiumPath, launchChromium} from '../../../test/support/chromium.js'
import {page, run} from './run.js'

const opf =
  '<package xmlns="http://www.idpf.org/2007/opf" version="3.0"><manifest><item id="a" href="one.xhtml" media-type="application/xhtml+xml"/><item id="c" href="a.css" media-type="text/css"/></manifest><spine><itemref idref="a"/></spine></package>'
const prose = 'The tide came in over the long grey wall, and the boats rose with it.'
const oneOf = fc.constantFrom
const blank = oneOf(
  '<p>&#160;</p>',
  '<p></p>',
  '<p><br/></p>',
  '<p><br/><br/></p>',
  '<div class="tall"></div>',
  '<p><span class="small">&#160;</span></p>',
)
const solid = oneOf(
  `<p>${prose}</p>`,
  `<p>${prose}</p>`,
  '<h2>Fog</h2>',
  `<blockquote><p>${prose}</p></blockquote>`,
  `<ul><li>${prose}</li></ul>`,
  `<p>${prose}</p>loose<p>${prose}</p>`,
)
const blocks = fc.array(fc.tuple(fc.array(blank, {maxLength: 3}), solid), {minLength: 2, maxLength: 6})
const css = fc
  .tuple(oneOf('0', '0', '1em 0', '6pt 0 0', '2ex 0'), oneOf('normal', '1.5', '14.4pt'))
  .map(
    ([margin, height]) =>
      `p { margin: ${margin}; line-height: ${height} }\n.tall { height: 2em }\n.small { font-size: 0.75em }\n`,
  )

/** Runs in the browser: the room above each piece of text, and the height of a line of it. */
function measureGaps() {
  const holders = [...document.querySelectorAll('p, h2, li')].filter(({textContent}) => textContent.trim())
  return holders.map((holder, index) => {
    const style = getComputedStyle(holder)
    const above = holders[index - 1]?.getBoundingClientRect().bottom ?? 0
    return {
      gap: holder.getBoundingClientRect().top - above,
      line: parseFloat(style.lineHeight) || 1.125 * parseFloat(style.fontSize),
    }
  })
}

describe.skipIf(!chromiumPath)('in Chromium', () => {
  let browser
  let tab
  beforeAll(async () => {
    browser = await launchChromium()
    tab = await browser.newPage()
  })
  afterAll(() => browser?.close())

  async function gapsIn(files) {
    const markup = files['one.xhtml'].replace(/<link[^>]*>/, `<style>${files['a.css']}</style>`)
    await tab.goto(`data:application/xhtml+xml;charset=utf-8,${encodeURIComponent(markup)}`)
    return tab.evaluate(measureGaps)
  }

  test('each gap stays within a quarter of a line when blank paragraphs go', {timeout: 600_000}, async () => {
    const numRuns = Math.ceil(Number(process.env.RUNS ?? 40))
    let mended = 0
    const property = fc.asyncProperty(blocks, css, async (parts, sheet) => {
      const body = parts.flat(2).join('\n')
      const before = {
        'content.opf': opf,
        'one.xhtml': page(body, '<title>One</title><link href="a.css" rel="stylesheet"/>'),
        'a.css': sheet,
      }
      const {files} = await run(before, {fix: 'restructure', only: ['no-empty-paragraph']})
      if (!/<p><\/p>|<br|&#160;|tall"><\/div/.test(files['one.xhtml'])) mended++
      const [old, now] = [await gapsIn(before), await gapsIn(files)]
      expect(now).toHaveLength(old.length)
      for (const [index, {gap, line}] of old.entries())
        expect(Math.abs(now[index].gap - gap)).toBeLessThanOrEqual(line / 4)
    })
    await fc.assert(property, {seed: Number(process.env.SEED ?? 5), numRuns, endOnFailure: true})
    expect(mended).toBeGreaterThan(0.8 * numRuns)
  })
})

test('blank paragraphs go from among loose text, unless they are all that parts it', async () => {
  const body = '<p>Fog.</p><p>&#160;</p><p>Rain.</p>Ice.<p></p>Snow.<p>Hail.</p><p>&#160;</p><br/>'
  const before = {
    'content.opf': opf,
    'one.xhtml': page(body, '<title>One</title><link href="a.css" rel="stylesheet"/>'),
    'a.css': 'p { margin: 0 }',
  }
  const {files, messages} = await run(before, {fix: 'restructure', only: ['no-empty-paragraph']})
  expect(files['one.xhtml']).toMatch(/Fog.<\/p><p [^>]*>Rain.<\/p>Ice.<p><\/p>Snow.<p>Hail.<\/p><br\/>/)
  expect(messages.map(({reason}) => reason)).toEqual([expect.stringContaining('no block beside it')])
})

const restructured = (body, css, rules) =>
  run(
    {
      'content.opf': opf,
      'one.xhtml': page(body, '<title>One</title><link href="a.css" rel="stylesheet"/>'),
      'a.css': `p { margin: 0 }\n${css}\n`,
    },
    {fix: 'restructure', rules},
  )
const twoApart =
  '<p>Fog.</p><p>Ice.</p><p>&#160;</p><p class="hint">Rain.</p><p>Hail.</p><p class="hint">Snow.</p>'

test.each([
  '@media print { .hint { display: none } }',
  '@media amzn-mobi { .hint { display: none } }',
  '.hint { float: left }',
  'html { writing-mode: vertical-rl }',
  'html { -epub-writing-mode: vertical-rl }',
  'body { -webkit-writing-mode: vertical-lr }',
  'body { -ms-writing-mode: tb-rl }',
])('a blank paragraph stays, and a finding says why, under %s', async (css) => {
  const {files, messages} = await restructured(twoApart, css)
  expect(files['one.xhtml']).toContain('<p>&#160;</p>')
  expect(messages.find(({ruleId}) => ruleId === 'no-empty-paragraph').reason).toContain('not fixed')
})

test.each([
  'writing-mode: horizontal-tb',
  '-epub-writing-mode: horizontal-tb',
  'writing-mode: page',
  'white-space: nowrap',
])('a blank paragraph goes under %s', async (css) => {
  expect((await restructured(twoApart, `body { ${css} }`)).files['one.xhtml']).not.toContain('&#160;')
})

describe.each(['margin-left: 3em', 'margin: 0 0 0 3em'])(
  'stanzas that blank paragraphs part, with %s',
  (css) => {
    const stanza = '<p>&#160;</p><p class="para4">Row out</p><p class="para4">Row home</p>'
    const poem = `${`<p>${prose}</p>`.repeat(6)}${stanza}${stanza}`

    test('get no second numbered class', async () => {
      const {files, messages} = await restructured(poem, `.para4 { ${css} }`)
      const inStanza = ['para4 after-break', 'para4']
      expect(files['one.xhtml'].match(/(?<=class=")[^"]+/g)).toEqual([...inStanza, ...inStanza])
      expect(messages.filter(({reason}) => reason.includes('converter'))).toMatchObject([
        {reason: expect.stringContaining('`para4`')},
      ])
    })

    test('take the name that a stored answer gives to their numbered class', async () => {
      const {files} = await restructured(poem, `.para4 { ${css} }`, {'no-generated-class': 'off'})
      const [numbered] = /para4-\d+/.exec(files['one.xhtml'])
      const rules = {'semantic-class-name': ['warn', {rename: {[numbered]: 'stanza-start'}}]}
      expect(
        (await restructured(poem, `.para4 { ${css} }`, rules)).files['one.xhtml'].match(/"stanza-start"/g),
      ).toHaveLength(2)
    })
  },
)
