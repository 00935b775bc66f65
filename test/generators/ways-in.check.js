// The other recipes, and the set-ups in which a plugin could crash, stay silent or do harm.
import {expect, inject, onTestFinished, test, vi} from 'vitest'
import {launchChromium} from '../support/chromium.js'
import {readFolder} from '../support/files.js'
import {bareTable, fixedTable, htmlPage, invalidLanguage} from '../support/sample-pages.js'
import {serveFiles, visit} from '../support/visit.js'
import {freePort, Project, recipe} from './project.js'
import {sites} from './sites.js'

const create = (install, files) => new Project(`${inject('home')}/${install}`, files, onTestFinished)
const eventually = (check) => vi.waitFor(check, {timeout: 60_000, interval: 200})
const list = '<ul><li>Ebb</li></ul>'

async function open(url) {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  return visit(browser, url, onTestFinished)
}

test.each([
  ['Astro', 'astro.config.mjs', 'src/pages/index.md', 'astro-xhtml-patterns'],
  ['VitePress', '.vitepress/config.js', 'index.md', 'checkFolder'],
])('the Vite plugin in %s names the way in that works, once', (name, config, page, wayIn) => {
  const project = create('generators', {
    [config]: "import plugin from 'vite-plugin-xhtml-patterns'\nexport default {vite: {plugins: [plugin()]}}",
    [page]: '- Ebb',
  })
  expect(project.run(sites[name].build).match(/no page was seen.*/g)).toEqual([
    expect.stringContaining(wayIn),
  ])
})

test('SvelteKit: a page without hydration is fixed, and the command leaves a hydrated one as it is', () => {
  const {files, build} = sites.SvelteKit
  const project = create('generators', {
    ...files,
    ...recipe('SvelteKit'),
    '.xhtmlpatternsrc': '{"rules": {"lang-valid": "off"}}',
    'src/routes/tides/+page.js': 'export const csr = false',
  })
  project.run(build)
  const output = readFolder(`${project.root}/build`, 'utf8')
  expect(output['tides/index.html']).toMatch(/<li><p[^>]*>The ebb/)
  expect(project.run(['xhtml-patterns', 'build', '--fix'])).toContain('hydrates')
  expect(readFolder(`${project.root}/build`, 'utf8')).toEqual(output)
})

test('Astro, below a base: an island keeps its markup and wakes up, and the page around it is fixed', async () => {
  const project = create('generators', {
    'astro.config.mjs': `import svelte from '@astrojs/svelte'\nimport plugin from 'astro-xhtml-patterns'
      export default {base: '/docs', redirects: {'/old': '/docs/'}, build: {inlineStylesheets: 'never'}, integrations: [svelte(), plugin({rules: {'block-child': 'warn'}})]}`,
    'src/Count.svelte':
      '<script>let n = $state(0)</script><ul><li>Ropes <button onclick={() => n++}>{n}</button></li></ul>',
    'src/pages/index.astro': `---\nimport Count from '../Count.svelte'\n---\n${htmlPage(`${list}<Count client:visible /><script>console.log(1)</script>`)}<style is:global>p { margin: 2em }</style>`,
  })
  const printed = project.run(sites.Astro.build)
  expect(printed).toMatch(/fixed 1 problem, 1 left in 1 file/)
  expect(printed).toMatch(/hydrates.*<li>Ropes/)
  const output = Object.entries(readFolder(`${project.root}/dist`)).map(([name, bytes]) => [
    `docs/${name}`,
    bytes,
  ])
  const {page, problems} = await open(`${await serveFiles(Object.fromEntries(output), onTestFinished)}docs/`)
  await page.locator('astro-island:not([ssr]) button').click()
  await page.locator('li > button', {hasText: '1'}).waitFor()
  expect(await page.$eval('li > p', (element) => getComputedStyle(element).margin)).toBe('0px')
  expect(problems).toEqual([])

  const port = await freePort()
  const log = project.start(sites.Astro.dev(port), onTestFinished)
  await eventually(async () =>
    expect(await (await fetch(`http://127.0.0.1:${port}/docs/`)).text()).toMatch(/<p[^>]*>Ebb/),
  )
  await eventually(() => expect(log()).toMatch(/ index\.html: preset site: fixed 1 problem, 1 left/))
})

test('Astro: the dev server withholds a fix for a dependency’s script, as the build does', async () => {
  const project = create('generators', {
    ...recipe('Astro'),
    'src/pages/index.astro': `---\nimport {ClientRouter} from 'astro:transitions'\n---\n${htmlPage(list, '<ClientRouter />')}`,
    'src/pages/plain.astro': htmlPage(`${list}<a href="/">Home</a>`),
  })
  project.run(sites.Astro.build)
  const built = readFolder(`${project.root}/dist`, 'utf8')
  const port = await freePort()
  project.start(sites.Astro.dev(port), onTestFinished)
  const served = (path) => eventually(async () => (await fetch(`http://127.0.0.1:${port}/${path}`)).text())
  const isFixed = (page) => /<p[^>]*>Ebb/.test(page)
  expect([built['index.html'], built['plain/index.html']].map(isFixed)).toEqual([false, true])
  expect([await served(''), await served('plain/')].map(isFixed)).toEqual([false, true])
})

test('Eleventy, below a prefix: copied pages are fixed, and those left from an earlier build are not judged', () => {
  const project = create('generators', {
    'eleventy.config.js': `import plugin from 'eleventy-plugin-xhtml-patterns'
      export default (config) => { config.addPlugin(plugin); config.addPassthroughCopy({static: '/'}) }
      export const config = {pathPrefix: '/docs/', templateFormats: ['njk']}`,
    'index.njk': htmlPage(list, '<link rel="stylesheet" href="/docs/a.css">'),
    'static/a.css': 'p{margin:2em}',
    'static/old tides.html': htmlPage(bareTable),
    '_site/deleted.html': htmlPage(invalidLanguage),
  })
  expect(project.run(sites.Eleventy.build)).toContain('fixed 2 problems, 0 left in 2 files')
  expect(readFolder(project.root, 'utf8')).toMatchObject({
    '_site/old tides.html': htmlPage(fixedTable),
    'static/old tides.html': htmlPage(bareTable),
  })
})

test.each(['Vite 5', 'Vite 7'])('%s shows errors in the overlay', async (name) => {
  const project = create(sites[name].install, {...recipe('Vite'), 'index.html': htmlPage(invalidLanguage)})
  const port = await freePort()
  const printed = project.start(sites[name].dev(port), onTestFinished)
  await eventually(() => expect(printed()).toContain('index.html:8:1'))
  const {page} = await open(`http://127.0.0.1:${port}/`)
  expect(await page.locator('vite-error-overlay .message-body').textContent()).toContain('[lang-valid]')
})

test('the recipe for Webpack fixes a page, and its dev server does not cover one with warnings', async () => {
  const project = create('bundlers', {
    ...recipe('Webpack'),
    '.xhtmlpatternsrc': '{"failOnError": false}',
    'index.html': htmlPage(bareTable + invalidLanguage),
    'src/index.js': '',
  })
  expect(project.run(['webpack', '--mode', 'development'])).toContain('index.html:8:')
  expect(readFolder(`${project.root}/dist`, 'utf8')['index.html']).toContain(fixedTable)

  const port = await freePort()
  const serve = ['webpack', 'serve', '--mode', 'development', '--host', '127.0.0.1', '--port', port]
  const printed = project.start(serve, onTestFinished)
  await eventually(() => expect(printed()).toMatch(/\[lang-valid\].*compiled successfully/s))
  const {page, problems} = await open(`http://127.0.0.1:${port}/`)
  expect(await page.content()).toContain(fixedTable)
  expect(await page.locator('iframe').count()).toBe(0)
  expect(problems).toEqual([])
})

test('the recipe for any output folder fixes it, and fails on an error', () => {
  const project = create('vite5', {...recipe('Any output folder'), 'dist/a.html': htmlPage(bareTable)})
  expect(project.run(['node', 'check.js'])).toContain('fixed 1 problem')
  project.write({'dist/b.html': htmlPage(invalidLanguage)})
  expect(project.run(['node', 'check.js'], 1)).toContain('b.html:8:1')
})

test("the integration has the type that Astro's configuration asks for", () => {
  const project = create('generators', {'astro.config.mts': recipe('Astro')['astro.config.mjs']})
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext']
  expect(project.run(['tsc', ...flags, 'astro.config.mts'])).toBe('')
})
