import path from 'node:path'
import {beforeAll, describe, expect, test} from 'vitest'
import {chromiumPath} from '../../../test/support/chromium.js'
import {
  accountOf,
  answer,
  button,
  chooseLevel,
  closeDialog,
  contentsOf,
  convertedBook,
  download,
  drop,
  paste,
  pick,
  saveChoices,
  setUpPlayground,
  xhtml,
} from './playground.js'

const figureOf = (page, label) => page.locator('.figures div', {hasText: label}).locator('dd').textContent()
const pagesOf = (bytes) =>
  Object.entries(contentsOf(bytes))
    .flatMap(([name, text]) => (/html$/.test(name) ? text : []))
    .join('')

describe.skipIf(!chromiumPath)('a converted book', () => {
  const {folder, visit, cli, write, redoByCli} = setUpPlayground()
  const epub = path.join(folder, 'sands.epub')
  beforeAll(() => cli(convertedBook, '--output', epub))

  async function visitExample() {
    const page = await visit()
    await button(page, 'Open a converted book').click()
    await accountOf(page)
    return page
  }

  test('opens with the command line’s account of restructuring it, above the findings', async () => {
    const page = await visitExample()
    const {bytes} = await download(page)
    const {printed, contents} = redoByCli(epub, ['--restructure'], bytes)
    expect(contentsOf(bytes)).toEqual(contents)
    expect(await accountOf(page)).toContain(`makes ${/made (.*);/.exec(printed)[1]};`)
    expect(printed).toContain(`classes ${await figureOf(page, 'Classes')},`)
    expect(await figureOf(page, 'Chapters found')).toMatch(/\b4$/)
    expect(await figureOf(page, 'Notes linked')).toMatch(/\b3$/)
    const [account, list] = await Promise.all(
      ['.figures', '.list'].map((part) => page.locator(part).boundingBox()),
    )
    expect(account.y + account.height).toBeLessThan(list.y)
  })

  test('has an account and the command line’s download at the middle level too', async () => {
    const page = await visitExample()
    await chooseLevel(page, 'Clean up')
    const {bytes} = await download(page)
    expect(contentsOf(bytes)).toEqual(redoByCli(epub, ['--fix', '--unsafe'], bytes).contents)
    await accountOf(page)
    expect(await figureOf(page, 'Headings')).toBe(`0 to ${pagesOf(bytes).match(/<h\d/g).length}`)
    expect(await page.getByText('Files renamed').count()).toBe(0)
  })

  test('with every kind of choice is the command line’s with the saved file, which the page takes back', async () => {
    const page = await visit()
    await pick(page, epub)
    await button(page, 'Check the outline').click()
    await page.getByRole('checkbox', {name: /^Notes/}).uncheck()
    await closeDialog(page)
    await button(page, 'Review classes').click()
    await page.getByText('Class 1 of').waitFor()
    await page.keyboard.press('n')
    await page.locator('input:focus').pressSequentially('display-line\n')
    await page.getByText('Class 2 of').waitFor()
    await page.keyboard.press('l')
    await closeDialog(page)
    await button(page, 'Review languages').click()
    await answer(page, 'la brume de mer', 'a')
    await closeDialog(page)
    await button(page, 'tells nothing').first().click()
    await page.getByLabel('This fix').check()

    const saved = await saveChoices(page)
    await page.getByText('name it .xhtmlpatternsrc.json').waitFor()
    const {bytes} = await download(page)
    expect(contentsOf(bytes)).toEqual(redoByCli(epub, ['--restructure'], bytes, saved).contents)
    expect(pagesOf(bytes)).toContain('display-line')
    expect(pagesOf(bytes)).toContain('xml:lang="fr"')
    expect(pagesOf(bytes)).not.toMatch(/<h\d[^>]*>Notes/)
    expect(Object.keys(contentsOf(bytes))).toEqual(
      expect.arrayContaining(['index_split_000.html', 'chapter-1.xhtml']),
    )
    const account = await accountOf(page)

    await visit()
    await drop(page, [epub, write('xhtmlpatternsrc.json', saved)])
    await button(page, /Review classes .*2 answered/).waitFor()
    expect(await accountOf(page)).toBe(account)
    expect(JSON.parse(await saveChoices(page))).toEqual(JSON.parse(saved))
  })

  test('shows each class’s samples in the book’s style, and one key names it, makes it an element or leaves it', async () => {
    const style = `<style>.calibre1 { color: rgb(1, 2, 3) } .calibre2 { margin-left: 3em } .calibre3 { letter-spacing: 2px }</style>`
    const plain = '<p>The tide came in, and then it went out again.</p>\n'
    const lines = [1, 2, 3, 1, 2, 1].map(
      (kind, at) => `<p class="calibre${kind}">Line ${at} is set apart, and runs on.</p>\n`,
    )
    const body = lines.map((line, at) => plain.repeat(2 + (at % 3)) + line).join('') + plain
    const page = await visit()
    await paste(page, xhtml(body).replace('</head>', `${style}</head>`), 'chapter-1.xhtml')
    await chooseLevel(page, 'Clean up')
    await button(page, 'Review classes').click()
    const sample = page.getByTitle('Sample 3').contentFrame().locator('[data-sample]')
    expect(await sample.textContent()).toContain('Line 5')
    expect(await sample.evaluate((element) => getComputedStyle(element).color)).toBe('rgb(1, 2, 3)')

    await answer(page, 'calibre1', 'n')
    await page.locator('input:focus').pressSequentially('two words\n')
    await page.getByRole('alert').getByText('One word').waitFor()
    await page.keyboard.press('Escape')
    await answer(page, 'calibre1', 'v')
    await answer(page, 'calibre2', 'q')
    await answer(page, 'calibre3', 'l')
    await button(page, 'Close the review').click()
    const fixed = Buffer.from((await download(page)).bytes).toString()
    expect(fixed).toContain('<p class="verse">Line 0')
    expect(fixed).toMatch(/<blockquote[^>]*>\s*<p[^>]*>Line 1/)
    expect(fixed).toContain('<p class="calibre3">Line 2')

    // An answer can still be changed, though its class is gone from the result.
    await button(page, /Review classes 3 answered/).click()
    await button(page.getByRole('dialog'), /calibre1 .* verse/).waitFor()
  })

  test('shows any page before and after, as it looks and as markup', async () => {
    const page = await visitExample()
    await button(page, 'Compare the pages').click()
    const file = page.getByLabel('File', {exact: true})
    await file.selectOption({label: 'chapter-2.xhtml (was index_split_002.html)'})
    const shown = (version) =>
      page
        .getByTitle(`The page ${version} all fixes`)
        .contentFrame()
        .getByText('Chapter 2. What to Carry')
        .evaluate((element) => {
          const range = document.createRange()
          range.selectNodeContents(element)
          const {x, y, width} = range.getBoundingClientRect()
          return {block: element.closest('p, h2').localName, box: [x, y, width].map(Math.round)}
        })
    const before = await shown('before')
    expect(before.block).toBe('p')
    expect(await shown('after')).toEqual({...before, block: 'h2'})

    await button(page, 'As markup').click()
    await page
      .getByLabel('Markup before')
      .locator('.changed-line', {hasText: '<span class="bold">Chapter 2'})
      .waitFor()
    await page
      .getByLabel('Markup after')
      .locator('.changed-line', {hasText: '<section id="chapter-2"'})
      .waitFor()
    await file.selectOption('content.opf')
    await page.getByLabel('Markup after').locator('.changed-line', {hasText: 'version="3.0"'}).waitFor()
  })

  test('shows a long page in parts, down to its last words', async () => {
    const lines = Array.from(
      {length: 900},
      (_, index) => `<p>Tide ${index + 1} came in, and then went out again at its leisure.</p>`,
    )
    const page = await visit()
    await pick(page, write('long.xhtml', xhtml(lines.join('\n'))))
    await button(page, 'Compare the pages').click()
    const after = page.getByTitle('The page after all fixes').contentFrame()
    await after.getByText('Tide 1 came').waitFor()
    expect(await after.getByText('Tide 900 came').count()).toBe(0)
    await page.getByRole('spinbutton').fill('99')
    await page.keyboard.press('Enter')
    await after.getByText('Tide 900 came').waitFor()
  })
})
