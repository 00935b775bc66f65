// Every screen says what the run that makes the download did, and not what was asked of it.
import {describe, expect, test} from 'vitest'
import {chromiumPath} from '../../../test/support/chromium.js'
import {
  accountOf,
  answer,
  button,
  chooseLevel,
  closeDialog,
  contentsOf,
  download,
  paste,
  pick,
  setUpPlayground,
  xhtml,
} from './playground.js'

const text = ({bytes}) => new TextDecoder().decode(bytes)

describe.skipIf(!chromiumPath)('the screens and the download', () => {
  const {visit, write, folder} = setUpPlayground()

  async function visitExample() {
    const page = await visit()
    await button(page, 'Open a converted book').click()
    await accountOf(page)
    return page
  }
  async function outlineAgrees(page) {
    await button(page, 'Check the outline').click()
    await page.locator('.outline[aria-busy=false]').waitFor()
    const shown = page.locator('.outline li')
    const ranks = (await shown.allTextContents()).map((line) => / h(\d) in /.exec(line)[1])
    await closeDialog(page)
    const pages = Object.entries(contentsOf((await download(page)).bytes)).filter(
      ([name]) => /html$/.test(name) && !/nav|toc/.test(name),
    )
    const written = pages.flatMap(([, markup]) => markup.match(/(?<=<h)\d/g) ?? [])
    expect(ranks.toSorted()).toEqual(written.toSorted())
    return ranks
  }

  test('a name that a second class cannot get is said not to be followed', async () => {
    const style = '<style>.calibre1 { color: teal } .calibre2 { margin-left: 3em }</style>'
    const plain = '<p>The tide came in, and then it went out again.</p>\n'
    const body = [1, 2, 1, 2, 1].map(
      (kind, at) =>
        `${plain.repeat(2 + (at % 3))}<p class="calibre${kind}">Line ${at} is set apart, and runs on.</p>\n`,
    )
    const page = await visit()
    await paste(page, xhtml(body.join('') + plain).replace('</head>', `${style}</head>`), 'chapter-1.xhtml')
    await chooseLevel(page, 'Clean up')
    await button(page, 'Review classes').click()
    await answer(page, 'calibre1', 'v')
    await answer(page, 'calibre2', 'v')
    await page.getByRole('dialog').getByText('calibre2: calibre1 got the name verse first').waitFor()
    await button(page, /calibre2 .* not followed/).waitFor()
    expect(await page.getByText('The download follows them').count()).toBe(0)
    await closeDialog(page)
    await page.locator('.outcome').getByText('does not follow 1 choice').waitFor()
    expect(text(await download(page))).toContain('class="calibre2"')
  })

  test('an id whose fix is left out stays, and the outline is the download’s', async () => {
    const page = await visitExample()
    await button(page, 'By rule').click()
    async function leaveOut(rule, reason) {
      const group = page.locator('.list details', {hasText: rule})
      if ((await group.getAttribute('open')) === null) await group.locator('summary').click()
      await group.locator('.finding', {hasText: reason}).click()
      await page.getByLabel('This fix').check()
    }
    await leaveOut('element-id', 'filepos333')
    expect(Object.values(contentsOf((await download(page)).bytes)).join()).toMatch(/<h2[^>]* id="filepos333"/)
    const all = await outlineAgrees(page)
    await leaveOut('heading-element', 'Chapter 1')
    expect((await outlineAgrees(page)).length).toBeLessThan(all.length)
  })

  test('a class that is left changes nothing, and one that is made a heading is in the outline', async () => {
    const page = await visitExample()
    const pagesIn = async () => ({...contentsOf((await download(page)).bytes), 'content.opf': undefined})
    async function answerFirst(key) {
      await button(page, 'Review classes').click()
      await page.getByRole('dialog').locator('.phrase').first().click()
      await page.getByText('Class 1 of').waitFor()
      await page.keyboard.press(key)
      await closeDialog(page)
    }
    const before = await pagesIn()
    await answerFirst('l')
    expect(await pagesIn()).toEqual(before)
    await answerFirst('3')
    expect(await outlineAgrees(page)).toContain('3')
  })

  test('a phrase gets the tags that were promised, and the place in the findings is kept', async () => {
    const body = `<p>A <i>brouillard</i> rose, and the <i>brouillard</i> stayed.</p>
<p>She wrote <i>le brouillard est très épais ce matin</i> in the log.</p>
<ul><li>Ebb</li></ul>`
    const page = await visit()
    await paste(page, xhtml(body), 'chapter-1.xhtml')
    await page.locator('.finding', {hasText: 'brouillard'}).nth(1).click()
    await button(page, 'Review languages').click()
    await page.getByText('Phrase 1 of 2 · 2 times').waitFor()
    await answer(page, 'brouillard', 'a')
    await closeDialog(page)
    await page.locator('.detail h2', {hasText: 'listed in'}).waitFor()
    expect(await page.locator('.stepper span').textContent()).toMatch(/^2 of/)
    expect(text(await download(page)).match(/xml:lang="fr"/g)).toHaveLength(2)
  })

  test('a stylesheet alone is not said to be fine, and with pages its finding shows one that it styles', async () => {
    const sheet = write('site/a.css', 'p { margin: 0 }\np.bold {\n  font-weight: bold;\n}')
    const linked = (body) => xhtml(body).replace('</head>', '<link rel="stylesheet" href="a.css"/></head>')
    write('site/a.xhtml', linked('<p>A bold start.</p>'))
    write(
      'site/b.xhtml',
      linked('<p class="bold">Ebb, and flow.</p><p>Slack water.</p><p class="bold">Flood, and ebb.</p>'),
    )
    const page = await visit()
    await pick(page, sheet)
    await page.getByText('Nothing was checked').waitFor()
    await button(page, 'Open another book').click()
    write('site/a.css', 'p { margin: 0 }\np.bold {\n  text-align: left;\n}')
    await pick(page, `${folder}/site`, 'Choose a folder')
    await page.getByRole('heading', {name: 'site', exact: true}).waitFor()
    await page.getByLabel('Preset').selectOption('1.9')
    await page.locator('.finding', {hasText: 'css-text-align'}).click()
    await page.locator('.look figcaption', {hasText: 'Before b.xhtml'}).waitFor()
  })

  test('the markup of a chapter in which every line changes has only its tags marked', async () => {
    const page = await visitExample()
    await button(page, 'Compare the pages').click()
    await page.getByLabel('File', {exact: true}).selectOption('chapter-2.xhtml')
    await button(page, 'As markup').click()
    const marked = page.getByLabel('Markup before').locator('.changed')
    await marked.filter({hasText: 'class'}).first().waitFor()
    expect((await marked.allTextContents()).join()).not.toContain('Carry little')
  })
})
