import axe from 'axe-core'
import {describe, expect, test} from 'vitest'
import {chromiumPath} from '../../../test/support/chromium.js'
import {
  accountOf,
  answer,
  button,
  chooseLevel,
  closeDialog,
  download,
  paste,
  pick,
  saveChoices,
  setUpPlayground,
  xhtml,
} from './playground.js'

const text = ({bytes}) => new TextDecoder().decode(bytes)
const chapter =
  xhtml(`<p>A <i>brouillard</i> hid the <i>pâtisserie</i>. “<i>Mon vieux</i>, what a <i>Brouillard</i>!”</p>
<p>The <i>brouillard</i> lifted, <i>mon vieux</i>, on a <i>mauvaise nuit</i>.</p>`)

describe.skipIf(!chromiumPath)('reviewing', () => {
  const {visit, write, folder} = setUpPlayground()

  test('the keyboard answers each phrase, and the tags go into the download', async () => {
    const page = await visit()
    await paste(page, chapter, 'chapter-1.xhtml')
    await button(page, 'Review languages').press('Enter')
    await page.getByText('Phrase 1 of 4 · 3 times').waitFor()
    await answer(page, 'brouillard', 'a')
    await answer(page, 'Mon vieux', 'o')
    await page.locator('input:focus').pressSequentially('walloom\n')
    await page.getByRole('alert').getByText('Walloon').waitFor()
    await page.evaluate(axe.source)
    expect((await page.evaluate(() => window.axe.run({preload: false, iframes: false}))).violations).toEqual(
      [],
    )
    await page.keyboard.press('Backspace')
    await page.keyboard.type('n\n')
    await answer(page, 'pâtisserie', 'a')
    await answer(page, 'mauvaise nuit', 'ArrowUp')
    await answer(page, 'pâtisserie', 'n')

    expect(JSON.parse(await saveChoices(page))).toEqual({
      fix: true,
      rules: {'lang-missing': ['warn', {terms: {brouillard: 'fr', 'Mon vieux': 'wa', pâtisserie: false}}]},
    })
    // Stopping half way keeps the answers.
    await page.keyboard.press('Escape')
    await page.getByText('makes 5 fixes').waitFor()
    expect(text(await download(page))).toBe(
      chapter
        .replace(/<i>(?=brouillard)/gi, '<i xml:lang="fr">')
        .replace(/<i>(?=mon)/gi, '<i xml:lang="wa">'),
    )
  })

  async function review() {
    const page = await visit()
    await paste(page, chapter, 'chapter-1.xhtml')
    await button(page, 'Review languages').click()
    return page
  }
  const savedTerms = async (page) => JSON.parse(await saveChoices(page)).rules['lang-missing'][1].terms

  test('Skip keeps an earlier answer, X clears it, and the keys work after saving', async () => {
    const page = await review()
    await answer(page, 'brouillard', 'a')
    await answer(page, 'Mon vieux', 'ArrowUp')
    await answer(page, 'brouillard', 's')
    expect(await savedTerms(page)).toEqual({brouillard: 'fr'})
    await answer(page, 'Mon vieux', 'n')
    await answer(page, 'pâtisserie', 'ArrowUp')
    await answer(page, 'Mon vieux', 'ArrowUp')
    await answer(page, 'brouillard', 'x')
    expect(await savedTerms(page)).toEqual({'Mon vieux': false})
  })

  test('a double Enter or a double click answers one phrase, and skips none', async () => {
    const page = await review()
    await answer(page, 'brouillard', 'o')
    await page.locator('input:focus').pressSequentially('Latin\n\n')
    await page.getByText('Phrase 2 of 4').waitFor()
    await page.keyboard.press('Enter')
    await button(page, 'Accept').focus()
    await page.keyboard.type('\n\n')
    await button(page, 'Never tag it').dblclick()
    expect(await savedTerms(page)).toEqual({brouillard: 'la', 'Mon vieux': 'fr', pâtisserie: false})
    expect(await page.locator('#question-heading').textContent()).toBe('mauvaise nuit')
  })

  test('with lang-missing off no tag is promised, and the answers are back with the rule', async () => {
    const page = await review()
    await answer(page, 'brouillard', 'a')
    await closeDialog(page)
    async function switchRule() {
      await button(page, 'Rules:').click()
      await page.getByRole('checkbox', {name: /^lang-missing/}).click()
      await closeDialog(page)
    }
    await switchRule()
    expect(await button(page, 'Review languages').textContent()).toContain('lang-missing is off')
    expect(await button(page, 'Review languages').isDisabled()).toBe(true)
    expect(await accountOf(page)).toContain('nothing to download')
    await switchRule()
    expect(text(await download(page))).toContain('<i xml:lang="fr">brouillard')
  })

  test('a finding or a rule can be left out of the download', async () => {
    const page = await visit()
    const body = '<table><tr><td>Tide</td></tr></table>\n<ul><li>Ebb</li><li>Flow</li></ul>'
    await paste(page, xhtml(body), 'chapter-1.xhtml')
    await page.locator('.finding', {hasText: 'block-child'}).last().click()
    await page.getByLabel('This fix').check()
    await page.getByText('1 fix left out').waitFor()
    const first = text(await download(page))
    expect(first).toMatch(/<tbody>.*<li><p[^>]*>Ebb<\/p><\/li><li>Flow<\/li>/s)

    await page.locator('.finding', {hasText: 'table-tbody'}).click()
    await page.getByLabel('Every fix of table-tbody').check()
    expect(text(await download(page))).toBe(first.replace(/<\/?tbody>/g, ''))
  })

  test('of two findings at one place, one can be left out', async () => {
    const page = await visit()
    await paste(
      page,
      xhtml('<p class="ebb flow">Tide</p>').replace('</head>', '<style>p { margin: 0 }</style></head>'),
      'chapter-1.xhtml',
    )
    await chooseLevel(page, 'Clean up')
    await page.locator('.finding', {hasText: /flow.*no-unstyled-class/}).click()
    await page.getByLabel('This fix').check()
    expect(await accountOf(page)).toContain('1 fix left out')
    expect(text(await download(page))).toContain('<p class="flow">')
  })

  test('files are in reading order, and the page is shown with its styles, but runs and fetches nothing', async () => {
    const head = `<link rel="stylesheet" href="a.css"/></head>`
    const body = `<p epub:type="bridgehead" xmlns:epub="http://www.idpf.org/2007/ops" style="font-size: 31px">Tides</p>
<script>document.body.textContent = 'Ran'</script><img src="dot.svg" alt=""/><img src="missing.png" alt="" onerror="document.body.remove()"/>
<table><tr><td>Ebb</td></tr></table>`
    const items = ['z', 'a'].map(
      (id) => `<item id="${id}" href="${id}.xhtml" media-type="application/xhtml+xml"/>`,
    )
    write(
      'book/META-INF/container.xml',
      '<container><rootfiles><rootfile full-path="content.opf"/></rootfiles></container>',
    )
    write(
      'book/content.opf',
      `<package version="3.0"><manifest>${items.join('')}</manifest><spine><itemref idref="z"/><itemref idref="a"/></spine></package>`,
    )
    write('book/a.css', '@import "b.css";\nbody { background: url(missing.png) }')
    write(
      'book/b.css',
      '@namespace epub url(http://www.idpf.org/2007/ops);\n[epub|type] { color: rgb(1, 2, 3) }',
    )
    write('book/dot.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>')
    write('book/a.xhtml', xhtml('<ul><li>Flow</li></ul>'))
    write('book/z.xhtml', xhtml(body).replace('</head>', head))
    const page = await visit()
    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    await pick(page, `${folder}/book`, 'Choose a folder')
    await page.locator('.finding', {hasText: 'table-tbody'}).click()
    expect(await page.locator('.list summary b').allTextContents()).toEqual(['z.xhtml', 'a.xhtml'])

    const shown = (version) =>
      page
        .getByTitle(`The page ${version} the fix`)
        .evaluate(({contentDocument: document, contentWindow: view, sandbox}) => {
          const paragraph = document.querySelector('p')
          const {color, fontSize} = paragraph ? view.getComputedStyle(paragraph) : {}
          const image = document.querySelector('img')?.naturalWidth
          return {
            color,
            fontSize,
            image,
            bodies: document.querySelectorAll('tbody').length,
            sandbox: sandbox.value,
          }
        })
    const look = {color: 'rgb(1, 2, 3)', fontSize: '31px', image: 7, sandbox: 'allow-same-origin'}
    await expect.poll(() => shown('before'), {timeout: 10_000}).toEqual({...look, bodies: 0})
    await expect.poll(() => shown('after'), {timeout: 10_000}).toEqual({...look, bodies: 1})
    expect(
      requests.filter((url) => /missing|dot\.svg|[ab]\.css$/.test(url) && !url.includes('/assets/')),
    ).toEqual([])
  })
})
