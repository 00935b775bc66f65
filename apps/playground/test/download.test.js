import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {unzipSync} from 'fflate'
import {beforeAll, describe, expect, test} from 'vitest'
import {chromiumPath} from '../../../test/support/chromium.js'
import {
  button,
  chooseLevel,
  closeDialog,
  contentsOf,
  download,
  drop,
  exampleBook,
  paste,
  pick,
  setUpPlayground,
  textOf,
  xhtml,
} from './playground.js'

describe.skipIf(!chromiumPath)('the download', () => {
  const {folder, visit, write, cli} = setUpPlayground()
  const epub = path.join(folder, 'book.epub')
  beforeAll(() => cli(exampleBook, '--output', epub))

  function fixedByCli(...flags) {
    const output = path.join(folder, `fixed${flags.join('')}.epub`)
    cli(epub, '--fix', ...flags, '--output', output)
    return contentsOf(readFileSync(output))
  }

  test('of an .epub is the command line’s, with safe fixes and with all', async () => {
    const page = await visit()
    await pick(page, epub)
    await button(page, 'has no <tbody>').click()
    await page.locator('ins', {hasText: '<tbody>'}).waitFor()

    const safe = await download(page)
    expect(safe.name).toBe('book-fixed.epub')
    expect(textOf(safe.bytes.subarray(30, 58))).toBe('mimetypeapplication/epub+zip')
    expect(contentsOf(safe.bytes)).toEqual(fixedByCli())
    expect(contentsOf(safe.bytes)).not.toEqual(contentsOf(readFileSync(epub)))

    await chooseLevel(page, 'Clean up')
    const unsafe = await download(page)
    expect(contentsOf(unsafe.bytes)).toEqual(fixedByCli('--unsafe'))
    expect(contentsOf(unsafe.bytes)).not.toEqual(contentsOf(safe.bytes))
  })

  test('follows the preset and the rules that are switched', async () => {
    const page = await visit()
    await pick(page, epub)
    expect(await page.locator('option:checked').textContent()).toMatch(/^Automatic.*1\.9/)
    await page.getByLabel('Preset').selectOption('1.0')
    await button(page, 'Rules:').click()
    await page.getByRole('checkbox', {name: /^table-tbody/}).uncheck()
    await page.getByRole('checkbox', {name: /^css-text-align/}).check()
    await closeDialog(page)
    await button(page, 'has no <tbody>').waitFor({state: 'detached'})
    await chooseLevel(page, 'Clean up')
    expect(contentsOf((await download(page)).bytes)).toEqual(
      fixedByCli('--unsafe', '--preset=1.0', '--rule=table-tbody=off', '--rule=css-text-align=error'),
    )
  })

  test.each([
    ['the example book', (page) => button(page, 'Open the example book').click()],
    ['a picked folder', (page) => pick(page, exampleBook, 'Choose a folder')],
    ['a dropped folder', (page) => drop(page, [exampleBook])],
    ['a dropped .epub', (page) => drop(page, [epub])],
  ])('of %s is an .epub', async (_, open) => {
    const page = await visit()
    await open(page)
    const {name, bytes} = await download(page)
    expect(name).toMatch(/-fixed\.epub$/)
    expect(contentsOf(bytes)).toEqual(fixedByCli())
  })

  test('of a book’s source honours its exceptions, and leaves hidden files out', async () => {
    for (const [name, content] of Object.entries(unzipSync(readFileSync(epub))))
      write(`source/src/${name}`, content)
    write('source/src/.DS_Store', 'x')
    write(
      'source/se-lint-ignore.xml',
      '<se-lint-ignore><file path="chapter-2.xhtml"><ignore code="s-042"/></file></se-lint-ignore>',
    )
    const page = await visit()
    await pick(page, path.join(folder, 'source'), 'Choose a folder')
    const {name, bytes} = await download(page)
    expect(name).toBe('source-fixed.epub')
    expect(contentsOf(bytes)).toEqual(fixedByCli('--rule=table-tbody=off'))
  })

  test('of loose files is a .zip, and of one file the file, each in its own encoding', async () => {
    const latin = xhtml('<ul><li>Café</li></ul>').replace('utf-8', 'iso-8859-1')
    const files = [
      write('loose/a.xhtml', Buffer.from(latin, 'latin1')),
      write('loose/b.xhtml', xhtml('<p>B</p>')),
    ]
    cli('loose', '--fix', '--output', 'out')
    const out = path.join(folder, 'out')
    const expected = Object.fromEntries(
      readdirSync(out).map((name) => [name, textOf(readFileSync(path.join(out, name)))]),
    )
    expect(expected['a.xhtml']).toContain('<p>Café</p>')

    const page = await visit()
    await pick(page, files)
    expect(contentsOf((await download(page)).bytes)).toEqual(expected)
    await button(page, 'Open another').click()
    await pick(page, files[0])
    const {name, bytes} = await download(page)
    expect([name, textOf(bytes)]).toEqual(['a.xhtml', expected['a.xhtml']])
  })

  test.each([
    ['utf-8', ''],
    ['iso-8859-1', '\ufeff'],
  ])('of pasted markup that declares %s keeps its characters', async (encoding, mark) => {
    const markup = xhtml('<table><tr><td>Café ὁ</td></tr></table>').replace('utf-8', encoding)
    const page = await visit()
    await paste(page, markup)
    const {name, bytes} = await download(page)
    expect(name).toBe('fixed.xhtml')
    expect(Buffer.from(bytes).toString()).toBe(mark + markup.replace(/<tr>.*<\/tr>/, '<tbody>$&</tbody>'))
  })
})
