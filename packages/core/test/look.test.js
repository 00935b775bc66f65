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
      if (/"keep(Look|LineHeight|UnderlineColor)":false/.test(JSON.stringify(options))) continue
      changed.push(
        await expectSameLook(before, {preset: '1.0' in presets ? '1.0' : '1.9', only: [id], ...options}),
      )
    }
    expect(changed).toContain(true)
  })

  test('`dir` puts each word where the CSS had it', async () => {
    const {before, after} = readCases('epub-version').find(({name}) => name.includes('right to left'))
    expect(await differenceInLook(before, after)).toBeNull()
  })

  const styled = (body, css) => ({
    'one.xhtml': page(body, '<title>One</title><link href="a.css" rel="stylesheet"/>'),
    'a.css': css,
  })

  test('a fix is withheld where a more specific selector would change the winner', async () => {
    const book = (quotation, selector) =>
      styled(
        `<section id="one" class="tale"><blockquote${quotation}>Hold fast.</blockquote></section><p class="tale">End.</p>`,
        `${selector}{ color: red } .tale blockquote{ color: blue }`,
      )
    const original = book(' class="card"', '.card')
    expect(await differenceInLook(original, book('', '#one blockquote'))).toMatchObject({path: 'one.xhtml'})
    expect((await run(original, {fix: 'unsafe', only: ['no-single-use-class']})).files).toEqual(original)
  })

  test.each([
    [
      'a length in `em` is repeated on `monospace`, where it is shorter',
      'no-generated-class',
      '<p class="para1">Type <span class="span1">quit at once</span>.</p>',
      '.para1 { letter-spacing: 0.1em } .span1 { font-family: monospace; letter-spacing: 0.1em }',
    ],
    [
      'an empty span stays where it takes a tall parent past a line break',
      'no-idle-markup',
      '<p><span>Fog</span><span class="tall">.<br/><span></span></span>Rain.</p><p>Ice.</p>',
      '.tall { line-height: 3 }',
    ],
    [
      'a border without a style still gives its width to a later one',
      'no-generated-class',
      '<p class="para1 boxed">Fog.</p><p class="para1">Ice.</p><p class="para2">Rain.</p>',
      '.para1 { border: 0 } .para2 { display: block } .boxed { border-style: solid }',
    ],
  ])('%s', async (_, ruleId, body, css) => {
    expect(await expectSameLook(styled(body, css), {only: [ruleId]})).toBe(true)
  })

  test('a new `<tbody>` is not indented where it is a flex item that shows white space', async () => {
    const files = {
      'one.html':
        '<!doctype html><html lang="en"><head><title></title><link href="a.css" rel="stylesheet"/></head><body><h1>Fog</h1><table>\n\t<tr><td>Salt</td></tr></table></body></html>',
      'a.css': 'table { display: flex; white-space: pre-wrap }',
    }
    expect(await expectSameLook(files, {preset: '1.0'})).toBe(true)
  })

  test('one refusal in a paragraph of several spans leaves those elsewhere to go', async () => {
    const files = styled(
      '<p class="a"><span>Fog</span> and <span>rain</span><i>!</i></p><p><span>Ice</span> too.</p>',
      '.a > :nth-child(3) { color: teal }',
    )
    const fixed = (await run(files, {fix: 'unsafe', only: ['no-idle-markup']})).files
    expect(fixed['one.xhtml']).toContain('<p>Ice too.</p>')
    expect(await differenceInLook(files, fixed)).toBeNull()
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

  const packageFile = `<package xmlns="http://www.idpf.org/2007/opf" version="2.0" unique-identifier="id">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:identifier id="id">a</dc:identifier><dc:title>Tides</dc:title><dc:language>en</dc:language></metadata>
<manifest><item id="a" href="one.xhtml" media-type="application/xhtml+xml"/><item id="c" href="a.css" media-type="text/css"/></manifest>
<spine><itemref idref="a"/></spine></package>`
  /** Of the highest line that these pages have but for a rare `<font>`: 145% of a heading at 1.5em. */
  const quarterLine = 9

  test('random converted books keep their look when restructured', {timeout: 7_200_000}, async () => {
    const numRuns = Number(process.env.RUNS ?? 80)
    const counts = {upgraded: 0, spaced: 0}
    const blanks = fc.array(fc.constantFrom('', '', '<p>&#160;</p>', '<p class="block_1"><br/></p>'), {
      minLength: 7,
    })
    const property = fc.asyncProperty(convertedPage, blanks, async (files, spacers) => {
      let index = 0
      const text = files['one.xhtml'].replace(/\n(?=<(p|h2)\b)/g, () => `${spacers[index++] ?? ''}\n`)
      const book = {...files, 'one.xhtml': text, 'content.opf': packageFile}
      const restructure = async (rules) =>
        (await run(book, {fix: 'restructure', rules: {...withoutRestyling, ...rules}})).files
      const [exact, spaced] = [await restructure({'no-empty-paragraph': 'off'}), await restructure()]
      expect(await differenceInLook(book, exact)).toBeNull()
      expect(await differenceInLook(book, spaced, quarterLine)).toBeNull()
      if (exact['content.opf'].includes('version="3.0"')) counts.upgraded++
      if (spaced['one.xhtml'] !== exact['one.xhtml']) counts.spaced++
    })
    await fc.assert(property, {seed: Number(process.env.SEED ?? 3), numRuns, endOnFailure: true})
    expect(counts.upgraded).toBeGreaterThan(numRuns / 2)
    expect(counts.spaced).toBeGreaterThan(numRuns / 4)
  })
})
