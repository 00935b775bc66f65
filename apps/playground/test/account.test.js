import path from 'node:path'
import {beforeAll, describe, expect, test} from 'vitest'
import {chromiumPath} from '../../../test/support/chromium.js'
import {
  accountOf,
  button,
  chooseLevel,
  contentsOf,
  download,
  exampleBook,
  paste,
  pick,
  saveChoices,
  setUpPlayground,
  xhtml,
} from './playground.js'

const titleOf = (bytes) => /<title>(.*)<\/title>/.exec(contentsOf(bytes)['epub/text/chapter-1.xhtml'])[1]

describe.skipIf(!chromiumPath)('the account', () => {
  const {folder, visit, write, cli, redoByCli} = setUpPlayground()
  const epub = path.join(folder, 'book.epub')
  beforeAll(() => cli(exampleBook, '--output', epub))

  test('counts findings and fixes as the command line does', async () => {
    const page = await visit()
    await pick(page, epub)
    for (const [level, flags] of [
      ['Safe fixes', ['--fix']],
      ['Clean up', ['--fix', '--unsafe']],
    ]) {
      await chooseLevel(page, level)
      const {printed} = redoByCli(epub, flags, (await download(page)).bytes)
      const [, fixed, errors, warnings] = /found (.*); (\d+) errors? and (\d+) warnings? left/.exec(printed)
      const account = await accountOf(page)
      expect(account).toContain(
        `Found ${fixed.replace('made', 'makes')}; ${Number(errors) + Number(warnings)} finding`,
      )
    }
  })

  test.each(['This fix', 'Every fix of title'])(
    'a title stays when “%s” is left out, and counts among the findings left',
    async (box) => {
      const page = await visit()
      await pick(page, epub)
      await button(page, 'The title is').first().click()
      await page.getByLabel(box).check()
      const {bytes} = await download(page)
      expect(titleOf(bytes)).toBe('The Winter Light, Chapter 1')
      expect(contentsOf(bytes)).toEqual(redoByCli(epub, ['--fix'], bytes, await saveChoices(page)).contents)

      const left = /(\d+ findings) left/.exec(await accountOf(page))[1]
      await button(page, 'Open another book').click()
      await pick(page, write('again.epub', bytes))
      await page.getByRole('heading', {name: 'again.epub'}).waitFor()
      expect(await page.locator('#findings-heading').textContent()).toBe(left)
    },
  )

  test('says why there is nothing to download when all fixes are unsafe', async () => {
    const page = await visit()
    await paste(page, xhtml('<p id="idle">Fog.</p>'), 'chapter-1.xhtml')
    expect(await accountOf(page)).toBe(
      'There is no safe fix to download. Choose “Clean up” to fix 1 problem.',
    )
    expect(await button(page, 'Download the fixed').isDisabled()).toBe(true)
    await chooseLevel(page, 'Clean up')
    expect(Buffer.from((await download(page)).bytes).toString()).toBe(xhtml('<p>Fog.</p>'))
  })
})
