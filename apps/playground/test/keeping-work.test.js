import {zipSync} from 'fflate'
import {describe, expect, test} from 'vitest'
import {chromiumPath} from '../../../test/support/chromium.js'
import {
  answer,
  button,
  closeDialog,
  download,
  drop,
  pick,
  saveChoices,
  setUpPlayground,
  xhtml,
} from './playground.js'

const chapter = xhtml(
  '<p>A <i>brouillard</i> hid the <i>pâtisserie</i>, and the <i>brouillard</i> stayed.</p>',
)

describe.skipIf(!chromiumPath)('the work', () => {
  const {visit, write} = setUpPlayground()
  const file = write('chapter-1.xhtml', chapter)

  async function startReview() {
    const page = await visit()
    await pick(page, file)
    await button(page, 'Review languages').click()
    await answer(page, 'brouillard', 'a')
    return page
  }
  async function expectAnswerKept(page) {
    expect(Buffer.from((await download(page)).bytes).toString()).toContain('<i xml:lang="fr">brouillard')
  }
  /** Resolves with the kind of question that the browser asks, once it is declined. */
  const declineNext = (page) =>
    new Promise((resolve) =>
      page.once('dialog', (dialog) => dialog.dismiss().then(() => resolve(dialog.type()))),
    )

  test('outlives a drop that cannot be opened, which gets a message', async () => {
    const page = await startReview()
    for (const [files, message] of [
      [{'book.pdf': '%PDF'}, /book\.pdf: .*\.docx/],
      [{'empty.zip': zipSync({})}, /empty\.zip: not a kind of file/],
      [{'empty.epub': zipSync({})}, /empty\.epub: /],
      [{'broken.xhtml': xhtml('<p><b>Open</p>')}, /broken\.xhtml:5:\d+: /],
      [{'one.epub': '', 'two.epub': ''}, /2 books/],
      [{'cut.json': '{"rules": '}, /cut\.json: not valid JSON/],
      [{'typo.json': '{"rules": {"titel": "off"}}'}, /typo\.json: .*titel.*title/],
      [{'place.json': '{"leaveOut": [{"ruleId": "title"}]}'}, /place\.json: .*leaveOut/],
    ]) {
      await drop(
        page,
        Object.entries(files).map(([name, content]) => write(name, content)),
      )
      await page.getByRole('dialog').getByRole('alert').filter({hasText: message}).waitFor()
    }
    await closeDialog(page)
    await page.getByRole('alert').waitFor()
    await expectAnswerKept(page)
  })

  test('outlives a malformed page that is dropped after “Open another book”', async () => {
    const page = await startReview()
    await closeDialog(page)
    await button(page, 'Open another book').click()
    await drop(page, [write('broken.xhtml', xhtml('<p><b>Open</p>'))])
    await page.getByRole('alert').getByText('broken.xhtml:5').waitFor()
    await button(page, 'Back to chapter-1.xhtml').click()
    await expectAnswerKept(page)
  })

  test('is undone and redone a step at a time, whatever was loaded or dropped in between', async () => {
    const page = await startReview()
    const terms = async () => JSON.parse(await saveChoices(page)).rules['lang-missing'][1].terms
    const press = (name) => button(page.getByRole('dialog'), name).click()
    await drop(page, [
      write('other.json', '{"rules": {"lang-missing": ["warn", {"terms": {"ciao": "it"}}]}}'),
    ])
    await page.getByText('are now in use').waitFor()
    await button(page, 'Review languages').click()
    await answer(page, 'brouillard', 'n')
    await drop(page, [write('book.pdf', '%PDF')])
    await page.getByRole('alert').waitFor()
    await press('Undo')
    expect(await terms()).toEqual({ciao: 'it'})
    await press('Undo')
    expect(await terms()).toEqual({brouillard: 'fr'})
    await press('Redo')
    await press('Redo')
    expect(await terms()).toEqual({ciao: 'it', brouillard: false})
  })

  test('is shared with a second tab of the same book, and outlives a click there', async () => {
    const page = await visit()
    const second = await page.context().newPage()
    await second.goto(page.url())
    for (const tab of [second, page]) {
      await pick(tab, file)
      await button(tab, 'Review languages').waitFor()
    }
    await button(page, 'Review languages').click()
    await answer(page, 'brouillard', 'a')
    await button(second, /Review languages 1 answered/).waitFor()
    await second.getByRole('radio', {name: /^Clean up/}).check()
    await second.close()
    await page.reload()
    await pick(page, file)
    await expectAnswerKept(page)
  })

  test('outlives Back, “Open another book” and “Licences”', async () => {
    const page = await startReview()
    await page.goBack()
    await page.getByRole('dialog').waitFor({state: 'hidden'})
    await page.goBack()
    await button(page, 'Back to chapter-1.xhtml').click()
    await button(page, 'Open another book').click()
    await button(page, 'Back to chapter-1.xhtml').click()
    const [licences] = await Promise.all([
      page.waitForEvent('popup'),
      page.getByRole('link', {name: 'Licences'}).click(),
    ])
    await licences.getByText('preact').waitFor()
    await licences.close()
    await expectAnswerKept(page)
  })

  test('is asked about before a reload, and is back when the book is opened again', async () => {
    const page = await startReview()
    const asked = declineNext(page)
    await page.evaluate(() => void setTimeout(() => location.reload()))
    expect(await asked).toBe('beforeunload')
    await page.getByText('Phrase 2 of 2').waitFor()

    await page.reload()
    await pick(page, file)
    await button(page, 'Start afresh').click()
    await button(page, /Review languages Some phrases/).waitFor()
    await button(page, 'Undo').click()
    await expectAnswerKept(page)
  })

  test('stays with its own book when another takes its place', async () => {
    const page = await startReview()
    await drop(page, [write('other/chapter-1.xhtml', chapter.replace('stayed', 'lifted slowly'))])
    await page.getByText('are kept in this browser').waitFor()
    expect(JSON.parse(await saveChoices(page)).rules).toEqual({})
    await drop(page, [file])
    await page.getByText('are back').waitFor()
    await expectAnswerKept(page)
  })

  test('is asked about before another book is opened, if the browser has no room for it', async () => {
    const page = await visit()
    await page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(String(size), 'x'.repeat(size))
        } catch {}
      }
    })
    await pick(page, file)
    await button(page, 'Review languages').click()
    await answer(page, 'brouillard', 'a')
    await closeDialog(page)
    const asked = declineNext(page)
    await drop(page, [write('other.xhtml', xhtml('<p>Other</p>'))])
    expect(await asked).toBe('confirm')
    await expectAnswerKept(page)
  })

  test('is taken from a file of an earlier release, and from the command line’s, whose options it keeps', async () => {
    const terms = ['warn', {terms: {brouillard: 'fr'}}]
    const page = await visit()
    await pick(page, write('old.json', JSON.stringify({rules: {'lang-missing': terms}})))
    await page.getByRole('alert').getByText('open the book first').waitFor()
    await pick(page, file)
    await pick(page, write('old.json', JSON.stringify({rules: {'lang-missing': terms}})), 'Load choices')
    await page.getByText('are now in use').waitFor()
    await expectAnswerKept(page)

    const rules = {'lang-missing': ['error', {guess: true, terms: {pâtisserie: false}}], 'css-vh': 'warn'}
    await drop(page, [
      write(
        'own/.xhtmlpatternsrc',
        JSON.stringify({$schema: 'schema.json', settings: {preset: '1.9', rules}}),
      ),
    ])
    await page.getByText('.xhtmlpatternsrc are now in use').waitFor()
    expect(JSON.parse(await saveChoices(page))).toEqual({preset: '1.9', fix: true, rules})
  })
})
