import {expect, test} from 'vitest'
import {htmlPage} from '../../../test/support/sample-pages.js'
import {processBook} from '../dist/index.js'

async function reasonsFor(href, {files = {}, options = {}, publicUrls} = {}) {
  const site = {
    'index.html': htmlPage(`<p><a href="${href}">Go</a></p>`),
    'walks/index.html': htmlPage('<h2 id="stage-1">Shore</h2><script src="/main.js"></script>'),
    'boots.html': htmlPage('<p id="laces">Long</p>'),
    'feed/index.xml': '<feed/>',
    'main.js': '',
    ...files,
  }
  const result = await processBook(
    Object.entries(site).map(([path, value]) => ({path, value})),
    {fix: false, only: ['link-target'], rules: {'link-target': ['warn', options]}, publicUrls},
  )
  return result.files.flatMap(({messages}) => messages.map(({reason}) => reason))
}

test.each(['/moor/', '/moor', 'moor/', '/moor/#top', '/moor#a', '/moor?page=2', '/walks/v1.2'])(
  '%s is a dead link',
  async (href) => {
    expect(await reasonsFor(href)).toEqual([expect.stringContaining('is not in the site')])
  },
)

test.each([
  '/',
  '/walks',
  '/walks/',
  '/boots',
  '/boots/',
  '/feed/',
  '/map.pdf',
  '?page=2',
  '//example.org/a',
])('%s is no dead link', async (href) => {
  expect(await reasonsFor(href)).toEqual([])
})

test.each([
  ['/api/tides/today', {servedElsewhere: ['/api']}, 0],
  ['/v2/', {servedElsewhere: ['/v*/']}, 0],
  ['/apiary/', {servedElsewhere: ['/api']}, 1],
  ['/shop/rope/', {routes: ['/shop/[item]']}, 0],
  ['/shop/rope/reviews', {routes: ['/', '/shop', '/shop/[item]']}, 1],
  ['/files', {routes: ['/files/[...path]']}, 0],
  ['/fr/help', {routes: ['/[[lang]]/help']}, 0],
])('%s with %j', async (href, options, count) => {
  expect(await reasonsFor(href, {options})).toHaveLength(count)
})

test('below a base, only the links inside it are judged', async () => {
  expect(await reasonsFor('/docs/moor/', {publicUrls: ['/docs/']})).toHaveLength(1)
  expect(await reasonsFor('/shop/', {publicUrls: ['/docs/']})).toEqual([])
})

test.each([
  ['render(\'<a href="/walks/#cliff">\')', 1],
  ['h("a", {href: "#cliff"})', 1],
  ['say("mind the cliff", "cliffs")', 1],
  ['panel.id = "cliff"', 0],
  ['render(\'<p id="cliff">\')', 0],
  ['if (location.hash === "#cliff") show()', 0],
])('a fragment, where a script has %s', async (code, count) => {
  expect(await reasonsFor('/walks/#cliff', {files: {'main.js': code}})).toHaveLength(count)
})

test('a framework’s copy of another page hides no broken fragment', async () => {
  const files = {
    'walks/index.html': htmlPage('<script>__VP_HASH_MAP__ = {}</script><script src="/main.js"></script>'),
    'main.js': 'h("p", {id: "laces"}, [h("code", null, "cliff")])',
  }
  for (const id of ['laces', 'cliff']) expect(await reasonsFor(`/walks/#${id}`, {files})).toHaveLength(1)
})

test.each([
  ['stag-1', '; the nearest is `stage-1`'],
  ['stage-2', ''],
  ['harbour-1', ''],
])('the hint for #%s', async (id, hint) => {
  expect(await reasonsFor(`/walks/#${id}`)).toEqual([`\`walks/index.html\` has no id \`${id}\`${hint}`])
})

test('an id may be percent-encoded itself', async () => {
  const files = {'boots.html': htmlPage('<h2 id="caf%C3%A9">Café</h2>')}
  expect(await reasonsFor('/boots#caf%C3%A9', {files})).toEqual([])
})
