import {readFileSync} from 'node:fs'
import path from 'node:path'
import {unzipSync, zipSync} from 'fflate'
import {beforeAll, describe, expect, test} from 'vitest'
import {chromiumPath} from '../../../test/support/chromium.js'
import {button, drop, exampleBook, pick, setUpPlayground, xhtml} from './playground.js'

const encryption = `<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><EncryptedData>
<EncryptionMethod Algorithm="aes128-cbc"/><CipherReference URI="epub/text/chapter-1.xhtml"/>
</EncryptedData></encryption>`

describe.skipIf(!chromiumPath)('bad input', () => {
  const {folder, problems, visit, write, cli} = setUpPlayground()
  let epub
  beforeAll(() => {
    cli(exampleBook, '--output', 'book.epub')
    epub = readFileSync(path.join(folder, 'book.epub'))
  })
  const withEntry = (name, text) => zipSync({...unzipSync(epub), [name]: Buffer.from(text)})

  test.each([
    ['cut.epub', 'truncated', () => epub.subarray(0, 2000)],
    ['text.epub', 'not a zip archive', () => 'Once upon a time'],
    ['drm.epub', 'DRM', () => withEntry('META-INF/encryption.xml', encryption)],
    ['outside.epub', 'outside the book', () => withEntry('../a.xhtml', '')],
    ['deep.xhtml', '512 levels', () => xhtml('<div>'.repeat(600) + '</div>'.repeat(600))],
    ['large.xhtml', '64 MiB', () => Buffer.alloc(64 * 1024 * 1024 + 1, ' ')],
    ['book.mobi', 'not a kind of file', () => '%PDF'],
  ])('%s is refused in the command line’s words', async (name, cause, content) => {
    const page = await visit()
    await pick(page, write(name, content()))
    const shown = await page.getByRole('alert').textContent()
    expect(shown).toContain(cause)
    expect(cli(name).stderr.replaceAll('`', '')).toContain(`xhtml-patterns: ${shown}\n`)

    await button(page, 'Open the example book').click()
    await page.getByRole('heading', {name: 'example-book'}).waitFor()
  })

  const packageFile = '<package version="3.0"><manifest/><spine><itemref idref="a"/></spine></package>'
  const folderOf = (name, files = {'a.xhtml': xhtml('<p>A</p>')}) => {
    for (const [file, content] of Object.entries(files)) write(`${name}/${file}`, content)
    return path.join(folder, name)
  }
  test.each([
    ['two .epub files', () => [write('one.epub', epub), write('two.epub', epub)], 'one.epub, two.epub'],
    ['a book’s folder and an .epub', () => [exampleBook, write('one.epub', epub)], 'src, one.epub'],
    ['a folder of pages and an .epub', () => [folderOf('ebb'), write('one.epub', epub)], 'ebb, one.epub'],
    ['two folders without container.xml', () => [folderOf('ebb'), folderOf('flow')], 'ebb, flow'],
    [
      'a folder that holds two packages',
      () => [folderOf('shelf', {'a/content.opf': packageFile, 'b/content.opf': packageFile})],
      /shelf\/[ab], shelf\/[ab]/,
    ],
  ])('%s are refused as two books', async (_, files, names) => {
    const page = await visit()
    await drop(page, files())
    const shown = await page.getByRole('alert').textContent()
    expect(shown).toMatch(/^2 books were given .*one at a time/)
    expect(shown).toMatch(names)
  })

  test('a folder of pages and a folder of styles are one book', async () => {
    const page = await visit()
    await drop(page, [folderOf('text'), folderOf('styles', {'a.css': 'p { margin: 0 }'})])
    expect(await page.getByRole('heading', {level: 1}).filter({hasText: 'files'}).textContent()).toBe(
      '2 files',
    )
  })

  test('a malformed document is shown at its fault, and the rest is checked', async () => {
    const file = write('broken.epub', withEntry('epub/text/chapter-1.xhtml', xhtml('<p><b>Open</p>')))
    const messages = JSON.parse(cli(file, '--format', 'json').stdout).flatMap((result) => result.messages)
    const {reason} = messages.find(({ruleId}) => ruleId === 'parse')
    const page = await visit()
    await pick(page, file)
    await button(page, reason.replaceAll('`', '')).click()
    await page.locator('.place-line', {hasText: '<p><b>Open</p>'}).waitFor()
    expect(await page.locator('.finding').count()).toBe(messages.length)
  })

  test('markup and file names are shown as text, and never run', async () => {
    const image = '<img src=x onerror=window.ran=1>'
    const title = `\` ${image.replace('<', '&lt;')} [link](x)`
    const body =
      '<h2>Dawn</h2><ul><li><script>window.ran=1</script>A<img src="x" onerror="window.ran=1"/></li></ul>'
    const page = await visit()
    await pick(page, {name: `${image}.xhtml`, mimeType: 'text/html', buffer: Buffer.from(xhtml(body, title))})
    await page.getByRole('heading', {level: 1, name: image}).waitFor()
    await page.getByRole('heading', {level: 2, name: image}).waitFor()
    await button(page, 'no block child').click()
    await page.locator('ins', {hasText: '<script>window.ran=1</script>'}).waitFor()
    await page.locator('.cm-line', {hasText: '<script>window.ran=1</script>'}).waitFor()
    expect(await page.locator('main :is(img, script, a)').count()).toBe(0)
    expect(await page.evaluate(() => window.ran)).toBeUndefined()
  })

  test('the Content-Security-Policy would stop markup that got into the page', async () => {
    const page = await visit()
    const refused = await page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('securitypolicyviolation', ({effectiveDirective}) => resolve(effectiveDirective))
          document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran=1'}))
          if (window.ran) resolve('ran')
        }),
    )
    expect(refused).toBe('script-src-elem')
    await expect.poll(() => problems.length).toBe(1)
    problems.pop()
  })
})
