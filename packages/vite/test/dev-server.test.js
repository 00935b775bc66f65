import {rmSync} from 'node:fs'
import {ParseCache} from 'rehype-xhtml-patterns'
import {createServer} from 'vite'
import {expect, onTestFinished, test, vi} from 'vitest'
import {chromiumPath, launchChromium} from '../../../test/support/chromium.js'
import {scratchFolder, writeFolder} from '../../../test/support/files.js'
import {watchParsing} from '../../../test/support/parsed-paths.js'
import {
  bareTable,
  fixedTable,
  htmlPage,
  invalidLanguage,
  latin1Page,
  numberTable,
  xhtmlPage,
} from '../../../test/support/sample-pages.js'
import {configure} from './vite.js'

const eventually = (check) => vi.waitFor(check, 60_000)

async function serve(files, options, settings) {
  const root = scratchFolder(files, onTestFinished)
  const {config, printed} = configure(root, options, {server: {host: '127.0.0.1', port: 0}, ...settings})
  const server = await createServer(config)
  onTestFinished(() => server.close())
  await server.listen()
  // An edit made before the watcher has reached its folder would go unseen.
  await eventually(() => {
    const watched = Object.entries(server.watcher.getWatched()).flatMap(([folder, names]) =>
      names.map((name) => `${folder}/${name}`),
    )
    expect(watched).toEqual(expect.arrayContaining(Object.keys(files).map((name) => `${root}/${name}`)))
  })
  const [url] = server.resolvedUrls.local
  const get = (path, accept = '*/*') => fetch(url + path, {headers: {accept}})
  return {root, url, printed, get, text: async (...request) => (await get(...request)).text()}
}

test.each(['/', '/docs/'])('serves pages and public files fixed, at the base %s', async (base) => {
  const {get, text, printed} = await serve(
    {
      'index.html': htmlPage(bareTable, '<link rel="stylesheet" href="/style.css">'),
      'style.css': 'p{margin:0}',
      'no-entry/index.html': htmlPage(bareTable),
      'public/marée.xhtml': latin1Page(bareTable),
    },
    {preset: 'site'},
    {base},
  )
  expect(await text('')).toContain(fixedTable)
  expect(await text('no-entry/')).toContain(fixedTable)
  const response = await get('marée.xhtml')
  expect(response.headers.get('content-type')).toBe('application/xhtml+xml')
  expect(Buffer.from(await response.arrayBuffer())).toEqual(latin1Page(fixedTable))
  expect(printed).toEqual([])
})

test('serves a linked stylesheet with its fix, and follows an edit of it', async () => {
  const {root, text} = await serve(
    {
      'index.html': htmlPage(numberTable(), '<link rel="stylesheet" href="style.css">'),
      'style.css': 'p{margin:0}',
    },
    {fix: 'unsafe'},
  )
  expect(await text('style.css', 'text/css')).toMatch(/margin:0.*tabular-nums/s)
  writeFolder(root, {'style.css': 'p{margin:1em}'})
  await eventually(async () =>
    expect(await text('style.css', 'text/css')).toMatch(/margin:1em.*tabular-nums/s),
  )
})

test.each([
  ['a script file', '<script type="module" src="/main.ts"></script>'],
  ['an inline script', '<script type="module">import "/main.ts"</script>'],
])('knows the modules and CSS that %s imports, as a build does', async (_, script) => {
  const {text, printed} = await serve(
    {
      'index.html': htmlPage(`${numberTable()}<p id="needed">One</p><p id="spare">Two</p>`, script),
      'main.ts': "import './inner.ts'",
      'inner.ts': "import './style.css'; document.getElementById('needed')!.hidden = true",
      'style.css': 'td{font-variant-numeric:tabular-nums}',
    },
    {fix: 'unsafe', rules: {'no-unused-id': 'warn'}},
  )
  const html = await text('')
  expect(html).toContain('<p id="needed">One</p><p>Two</p>')
  expect(html).not.toMatch(/<link|<style/)
  expect(printed.join()).not.toMatch(/tabular-nums|missing-file/)
})

test('sees what other plugins put into a page', async () => {
  const partials = {name: 'partials', transformIndexHtml: (html) => html.replace('{{table}}', bareTable)}
  const {text} = await serve({'index.html': htmlPage('{{table}}')}, {}, {plugins: [partials]})
  expect(await text('')).toContain(fixedTable)
})

test('prints findings without a visit, and after an edit parses only that file', async () => {
  const parsedPaths = watchParsing(ParseCache)
  const {root, printed, text} = await serve({
    'index.html': htmlPage(invalidLanguage),
    'public/a.html': htmlPage(bareTable),
    'public/b.html': htmlPage(bareTable),
  })
  await eventually(() =>
    expect(printed).toEqual([expect.stringMatching(/index\.html:8:1: .*\[lang-valid\]/)]),
  )
  expect(parsedPaths()).toEqual(['a.html', 'b.html', 'index.html'])

  writeFolder(root, {'public/b.html': htmlPage(`\n${invalidLanguage}`)})
  await eventually(() => expect(printed.join()).toContain('public/b.html:9:1'))
  await text('')
  expect(parsedPaths()).toEqual(['b.html'])

  rmSync(`${root}/public/a.html`)
  await eventually(async () => expect(await text('a.html')).not.toContain('<table>'))
})

test.skipIf(!chromiumPath).each([
  ['index.html', '', htmlPage],
  ['public/one.xhtml', 'one.xhtml', xhtmlPage],
])('the overlay shows the errors of %s until they are mended', async (file, path, pageWith) => {
  const {root, url} = await serve({[file]: pageWith(invalidLanguage)}, {preset: 'site'})
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const overlay = page.locator('vite-error-overlay')
  await page.goto(url + path)
  await overlay.getByText(`${file}:`).waitFor()
  expect(await overlay.locator('.message-body').textContent()).toContain('[lang-valid]')

  writeFolder(root, {[file]: pageWith(`<p>Mended</p>${bareTable}`)})
  await page.getByText('Mended').waitFor()
  await overlay.waitFor({state: 'detached'})
  await page.locator('table > tbody').waitFor()

  writeFolder(root, {[file]: pageWith('<p id="twice">One</p><p id="twice">Two</p>')})
  await overlay.getByText('[unique-id]').waitFor()
})

test('checks every page of a top-level input at the start', async () => {
  const files = {'index.html': htmlPage(''), 'b.html': htmlPage(invalidLanguage)}
  const {printed} = await serve(files, {}, {input: Object.keys(files)})
  await eventually(() => expect(printed).toEqual([expect.stringContaining('b.html:8:1')]))
})

test.skipIf(!chromiumPath)(
  'an open page keeps the CSS of its fix, and gets the fix that new CSS needs',
  async () => {
    const page = htmlPage('<ul><li><b>Ebb</b></li></ul>', '<link rel="stylesheet" href="/style.css">')
    const {root, url} = await serve({'index.html': page, 'style.css': 'p{margin:2em}'})
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const tab = await browser.newPage()
    await tab.goto(url, {waitUntil: 'networkidle'})
    const styleOf = (selector, name) =>
      tab.$eval(selector, (element, property) => getComputedStyle(element)[property], name)
    expect(await styleOf('li > p', 'margin')).toBe('0px')

    writeFolder(root, {'style.css': 'li > b{color:red}'})
    await eventually(async () => expect(await styleOf('b', 'color')).toBe('rgb(255, 0, 0)'))
  },
)
