import {ruleManuals} from 'rehype-xhtml-patterns/manual'
import {describe, expect, test} from 'vitest'
import {chromiumPath} from '../../../test/support/chromium.js'
import {button, exampleBook, paste, pick, setUpPlayground, xhtml} from './playground.js'

/** The changed lines of the fix on show, by file. */
async function fixOf(page, finding) {
  await finding.click()
  const reason = await finding.locator('.reason').textContent()
  await page
    .locator('.detail', {has: page.locator('.diff')})
    .locator('h2', {hasText: reason})
    .waitFor()
  return page
    .locator('.diff')
    .evaluateAll((hunks) =>
      hunks.map((hunk) => [
        hunk.querySelector('figcaption').textContent,
        ...[...hunk.querySelectorAll('del, ins')].map((row) => `${row.localName} ${row.textContent.trim()}`),
      ]),
    )
}

describe.skipIf(!chromiumPath)('findings', () => {
  const {visit, write, cli} = setUpPlayground()
  async function visitExample() {
    const page = await visit()
    await button(page, 'Open the example book').click()
    await page.locator('.finding').first().waitFor()
    return page
  }

  test('are the command line’s, counted by file and by rule', async () => {
    const files = JSON.parse(cli(exampleBook, '--format', 'json').stdout).filter(
      ({messages}) => messages.length > 0,
    )
    // The pages come in reading order, and the stylesheet after them.
    files.sort((one, other) => one.path.endsWith('.css') - other.path.endsWith('.css'))
    const messages = files.flatMap((file) => file.messages)
    // This rule's model is loaded apart from the worker.
    expect(messages.map(({ruleId}) => ruleId)).toContain('lang-missing')
    const page = await visitExample()
    expect(await page.locator('.reason').allTextContents()).toEqual(
      messages.map(({reason}) => reason.replaceAll('`', '')),
    )
    expect(await page.locator('.count').allTextContents()).toEqual(
      files.map((file) => String(file.messages.length)),
    )

    await button(page, 'By rule').click()
    const count = page.locator('summary', {hasText: 'block-child'}).locator('.count')
    expect(Number(await count.textContent())).toBe(
      messages.filter(({ruleId}) => ruleId === 'block-child').length,
    )
  })

  test('show the source at their place, and the rule’s page', async () => {
    const page = await visitExample()
    await button(page, 'has no <tbody>').click()
    await page.locator('.place-line', {hasText: '<table'}).waitFor()
    const {markdown} = ruleManuals.find(({id}) => id === 'table-tbody')
    expect(await page.locator('.rule-page').textContent()).toContain(
      markdown.split('\n\n')[2].replaceAll('`', ''),
    )
  })

  test('have a rule’s page with no link that leads nowhere', async () => {
    expect(ruleManuals.find(({id}) => id === 'no-unused-id').markdown).toMatch(/\]\(\.\.\//)
    const page = await visitExample()
    await button(page, 'Nothing refers to the id').first().click()
    await page.locator('.detail .facts', {hasText: 'no-unused-id'}).waitFor()
    expect(await page.locator('.rule-page a:not([href^="https:"][target=_blank])').count()).toBe(0)
  })

  test('on a phone give way to the list when the browser goes back', async () => {
    const page = await visit({viewport: {width: 390, height: 780}})
    await button(page, 'Open the example book').click()
    await button(page, 'has no <tbody>').click()
    await page.locator('.list').waitFor({state: 'hidden'})
    await page.goBack()
    await page.locator('.finding:focus', {hasText: 'has no <tbody>'}).waitFor()
    expect(await page.locator('.detail').isVisible()).toBe(false)
  })

  test('in a long page are shown in the part around them, which looks as it does in the whole', async () => {
    const words = 'The tide came in and the tide went out. '.repeat(10)
    const items = Array.from({length: 600}, (_, index) => `<li><p>Note ${index + 1}. ${words}</p></li>`)
    items[399] = '<li>Note 400.</li>'
    const style = '<style>li:first-child { color: red } li p { margin: 0 }</style></head>'
    const page = await visit()
    await pick(
      page,
      write('notes.xhtml', xhtml(`<ol>\n${items.join('\n')}\n</ol>`).replace('</head>', style)),
    )
    await button(page, 'no block child').click()
    for (const version of ['before', 'after']) {
      const frame = page.getByTitle(`The page ${version} the fix`)
      await frame.contentFrame().getByText('Note 400.').waitFor()
      const shown = await frame.evaluate(({contentDocument: document, contentWindow: view}) => {
        const visible = [...document.querySelectorAll('li')].filter((item) => item.offsetHeight > 0)
        const {top} = visible.find((item) => item.textContent === 'Note 400.').getBoundingClientRect()
        return {
          count: visible.length,
          first: visible[0].textContent,
          number: document.querySelector('ol').start,
          color: view.getComputedStyle(visible[0]).color,
          isInSight: top >= 0 && top < view.innerHeight,
        }
      })
      expect(shown.count).toBeLessThan(100)
      expect(shown).toMatchObject({
        first: `Note ${shown.number}. ${words}`,
        color: 'rgb(0, 0, 0)',
        isInSight: true,
      })
    }
  })

  test('that have a fix each show a diff', async () => {
    const page = await visitExample()
    const fixable = await button(page, /safe fix$/).all()
    expect(fixable.length).toBeGreaterThan(10)
    for (const finding of fixable) expect((await fixOf(page, finding))[0].length).toBeGreaterThan(1)
    expect(await fixOf(page, button(page, 'has the class label'))).toEqual([
      [
        'epub/text/chapter-2.xhtml',
        expect.stringContaining('class="label"'),
        expect.not.stringContaining('label'),
      ],
      ['epub/css/local.css', expect.stringContaining('.label'), expect.stringContaining('#chapter-2')],
    ])
  })

  test('show the links that follow their own fix, and no others', async () => {
    const section = xhtml('<section id="old">\n<p>Text</p>\n</section>')
    const links = '<p><a href="one.xhtml#old">1</a></p>\n<p><a href="two.xhtml#old">2</a></p>'
    const page = await visit()
    await pick(page, [
      write('one.xhtml', section),
      write('two.xhtml', section),
      write('links.xhtml', xhtml(links)),
    ])
    expect(await fixOf(page, button(page, 'name, two'))).toEqual([
      ['two.xhtml', 'del <section id="old">', 'ins <section id="two">'],
      ['links.xhtml', 'del <p><a href="two.xhtml#old">2</a></p>', 'ins <p><a href="two.xhtml#two">2</a></p>'],
    ])
  })

  test('that share a line show their own change only', async () => {
    const page = await visit()
    await paste(page, xhtml('<p><b id="a">A</b><b id="b">B</b><b id="c">C</b></p>'))
    const [[, , added]] = await fixOf(page, button(page, 'the id b of'))
    expect(added).toBe('ins <p><b id="a">A</b><b>B</b><b id="c">C</b></p>')
  })

  test('say when there is no fix, and when it is withheld', async () => {
    const page = await visit()
    const body =
      '<p>She said that <i>il pleut sur le jardin</i>.</p><p xml:lang="french">Oui.</p><table><tr><td>A</td></tr></table>'
    await paste(page, xhtml(body).replace('</head>', '<link rel="stylesheet" href="gone.css"/></head>'))
    await button(page, 'looks like French').click()
    await page.getByText('The language is a guess').waitFor()
    await button(page, 'not a valid BCP 47').click()
    await page.getByText('There is no automatic fix').waitFor()
    await button(page, 'has no <tbody>').click()
    await page.getByText(/The fix is withheld here: .*gone\.css/).waitFor()
  })

  test('in their thousands are drawn a page at a time, and all can be reached', async () => {
    const items = Array.from({length: 5000}, (_, index) => `<li>Item ${index + 1}</li>`)
    const page = await visit()
    await pick(page, write('long.xhtml', xhtml(`<ul>\n${items.join('\n')}\n</ul>`)))
    await page.getByRole('heading', {name: '5,000 findings'}).waitFor()
    await page.locator('.groups summary').click()
    await button(page, '4,850 more findings').click()
    expect(await page.locator('.finding').count()).toBe(150)

    await page.locator('.finding').last().click()
    await button(page, 'Next').click()
    await page.locator('ins', {hasText: '<p>Item 301</p>'}).waitFor()
    expect(await page.locator('[aria-current=true]').textContent()).toContain('line 306')
    const [box, place] = await Promise.all(
      ['.source', '.place'].map((part) => page.locator(part).boundingBox()),
    )
    expect(place.y).toBeGreaterThan(box.y)
    expect(place.y).toBeLessThan(box.y + box.height)
  })
})
