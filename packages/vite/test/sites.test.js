// What a web developer who leaves the plugin on must be able to count on.
import {createHash} from 'node:crypto'
import {build} from 'vite'
import {afterAll, expect, onTestFinished, test} from 'vitest'
import {chromiumPath, launchChromium} from '../../../test/support/chromium.js'
import {readFolder, scratchFolder} from '../../../test/support/files.js'
import {
  bareTable,
  fixedTable,
  htmlPage,
  invalidLanguage,
  xhtmlPage,
} from '../../../test/support/sample-pages.js'
import {serveFiles, visit} from '../../../test/support/visit.js'
import {buildWithVite} from './vite.js'

const project = (files) => scratchFolder(files, onTestFinished)
const script = '<script type="module" src="/main.js"></script>'
const link = '<link rel="stylesheet" href="/style.css">'
const list = '<ul><li>Ebb <b>now</b> <button>Go</button></li><li>Flood</li></ul>'
const browser = chromiumPath && (await launchChromium())
afterAll(() => browser?.close())

async function look(output) {
  const {problems, boxes} = await visit(browser, await serveFiles(output, onTestFinished), onTestFinished)
  return {boxes: await boxes(), problems}
}

/** Does what plugins for Subresource Integrity do, before ours runs. */
const addIntegrity = {
  name: 'integrity',
  transformIndexHtml: {
    order: 'post',
    handler: (html, {bundle}) =>
      html.replace(/href="\/(\S+\.css)"/g, (attribute, name) => {
        return `${attribute} integrity="sha384-${createHash('sha384').update(bundle[name].source).digest('base64')}"`
      }),
  },
}

test.skipIf(!browser).each([
  ['inline items', {'style.css': 'li{display:inline-block;background:tan}p{margin:2em}'}, true],
  ['an integrity value', {'style.css': 'body{color:green}'}, true, [addIntegrity]],
  [
    'CSS in a lazy chunk',
    {
      'main.js': "import('./lazy.js')",
      'lazy.js': "import './lazy.css'\nconsole.log(1)",
      'lazy.css': 'li>b{color:red}',
    },
    true,
  ],
  ['a script that queries a child', {'main.js': "document.querySelector('li > button').append('!')"}, false],
])('a list with %s looks and works as without the plugin', async (_, files, isFixed, plugins = []) => {
  const root = project({
    'index.html': htmlPage(list, link + script),
    'style.css': '',
    'main.js': '',
    ...files,
  })
  await build({root, configFile: false, logLevel: 'silent', plugins, build: {outDir: 'plain'}})
  const {output, printed} = await buildWithVite(root, {rules: {'block-child': 'warn'}}, {plugins})
  expect(/<li><p[^>]*>Ebb/.test(output['index.html'])).toBe(isFixed)
  expect(printed.join().includes('not fixed')).toBe(!isFixed)
  expect(output['index.html'].includes('integrity=')).toBe(plugins.length > 0)
  expect(await look(output)).toEqual({...(await look(readFolder(`${root}/plain`))), problems: []})
})

test('an XHTML file in the public folder does not make the site a book', async () => {
  const page = htmlPage('<nav><ul><li><a href="/">Home</a></li></ul></nav><h1>Harbour</h1>')
  const root = project({'index.html': page, 'public/letter.xhtml': xhtmlPage('')})
  expect((await buildWithVite(root)).output['index.html']).toBe(page)
})

test('the configuration file of the project can exclude public files', async () => {
  const root = project({
    '.xhtmlpatternsrc': '{"exclude": "proof-*.html"}',
    'index.html': htmlPage(bareTable),
    'public/proof-1.html': htmlPage(bareTable + invalidLanguage),
  })
  expect((await buildWithVite(root)).output).toEqual({
    'index.html': htmlPage(fixedTable),
    'proof-1.html': htmlPage(bareTable + invalidLanguage),
  })
})

test.each([{lib: {entry: 'main.js', formats: ['es']}}, {ssr: 'main.js'}])(
  'the public folder of %j is left alone',
  async (build) => {
    const page = htmlPage(bareTable + invalidLanguage)
    const root = project({
      'package.json': '{"name": "a"}',
      'main.js': 'export default 1',
      'public/a.html': page,
    })
    expect(await buildWithVite(root, {}, {build})).toMatchObject({printed: [], output: {'a.html': page}})
  },
)

test('any other build without a page says so in one line', async () => {
  const root = project({'main.js': 'alert(1)'})
  const {printed} = await buildWithVite(root, {}, {build: {rolldownOptions: {input: `${root}/main.js`}}})
  expect(printed).toEqual([expect.stringMatching(/^xhtml-patterns: no page was seen: .*checkFolder.*$/)])
})
