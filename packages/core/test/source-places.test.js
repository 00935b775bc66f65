import {expect, test} from 'vitest'
import {htmlPage} from '../../../test/support/sample-pages.js'
import {BuildChecker} from '../dist/bundler/index.js'

const toOrigin = ([path, text]) => ({path, isTemplate: true, read: () => Buffer.from(text)})

/** The places of the findings in a page, whose own source is `own.md` if there is one. */
async function placesOf(body, {'own.md': own, ...others}) {
  const page = {
    path: 'walks/shore/index.html',
    value: htmlPage(body),
    origin: own === undefined ? undefined : toOrigin(['own.md', own]),
    otherSources: () => Object.entries(others).map(toOrigin),
  }
  const files = [page, {path: 'index.html', value: htmlPage('')}]
  const {findings} = await new BuildChecker({fix: false}).check(files, ['/docs/'])
  return findings.map(({path, line, column}) => (path === page.path ? 'built' : `${path}:${line}:${column}`))
}

test.each([
  ['a link that the generator rewrote', '<a href="/docs/moor.html">up</a>', 'Go\n[up](/moor.md)', ['2:1']],
  ['a link by reference', '<a href="/docs/moor/">up</a>', '[up][1]\n\n[1]: /moor/', ['3:1']],
  ['a link in front matter', '<a href="/docs/moor">up</a>', '---\nhero:\n  link: /moor\n---', ['3:3']],
  ['a link twice', '<a href="#x">a</a><a href="#x">b</a>', '[a](#x)\n[b](#x)', ['1:1', '2:1']],
  ['a link that code shows too', '<a href="#x">a</a>', '```\n[a](#x)\n```\n[a](#x)', ['4:1']],
  [
    'a repeated id',
    '<p id="a">x</p><p id="a" data-v-0123abcd>x</p>',
    '<p id="a">x</p>\n\n<p id="a">x</p>',
    ['3:1'],
  ],
  [
    'a heading that an outline repeats',
    '<b id="ebb">Ebb</b><h2 id="ebb">Ebb</h2>',
    '<b id="ebb">Ebb</b>\n\n## Ebb',
    ['3:1'],
  ],
  ['an item', '<ol><li><em>Dry</em> boots</li></ol>', 'Pack:\n\n1. *Dry* boots', ['3:1']],
])('in Markdown: %s', async (_, body, markdown, places) => {
  expect(await placesOf(body, {'own.md': markdown})).toEqual(places.map((place) => `own.md:${place}`))
})

test('a link that a layout repeats is told apart by its words', async () => {
  const body = '<a href="#x">Top</a><p><a href="#x">See there</a></p>'
  expect(await placesOf(body, {'own.md': '[See there](#x)'})).toEqual(['built', 'own.md:1:1'])
})

test('markup from a layout is placed there, and never in the front matter that fills it', async () => {
  const body = '<ul class="tags"><li>coast</li></ul><p>A flat walk.</p>'
  const own = {'own.md': '---\ntag: coast\n---\nA flat walk.'}
  const layout = '<ul class="tags">\n{% for tag in tags %}\n<li>{{ tag }}</li>{% endfor %}</ul>{{ content }}'
  const other = '<ul class="menu"><li>{{ name }}</li></ul>'
  expect(await placesOf(body, {...own, 'post.njk': layout, 'menu.njk': other})).toEqual(['post.njk:3:1'])
  expect(await placesOf(body, own)).toEqual(['built'])
  expect(await placesOf(body, {...own, 'post.njk': layout, 'copy.njk': layout})).toEqual(['built'])
})

test('a bare list in a layout is not taken for one from Markdown', async () => {
  const sources = {'own.md': '- Ebb\n\nEbb', 'a.njk': '{{ content }}<ul><li>{{ name }}</li></ul>'}
  expect(await placesOf('<ul><li>Ebb</li></ul><p>Ebb</p>', sources)).toEqual(['built'])
})

test('among a collection’s entries, only the one that the page shows is named', async () => {
  const body = '<p>A flat walk.</p><ul><li>Dry boots</li></ul>'
  const shown = 'A flat walk.\n\n- Dry boots'
  const moor = {'content/moor.md': 'Steep climbs through heather.\n\n- Dry boots'}
  expect(await placesOf(body, {...moor, 'content/2020-a.md': shown})).toEqual(['content/2020-a.md:3:1'])
  expect(await placesOf(body, moor)).toEqual(['built'])
  expect(await placesOf(body, {'old/shore.md': shown, 'walks/shore.md': shown})).toEqual([
    'walks/shore.md:3:1',
  ])
})

test('one fault in two posts names both, and no line of a built page', async () => {
  const markup = '<p id="a">x</p>\n<p id="a">x</p>'
  const files = ['one', 'two'].map((name) => ({
    path: `${name}.html`,
    value: htmlPage(markup),
    origin: toOrigin([`${name}.md`, markup]),
  }))
  const {condensed} = await new BuildChecker({}).check(files, ['/'])
  expect(condensed.map(({text}) => text)).toEqual([
    expect.stringMatching(/^one\.md:2:1: The id `a` is already used \[.*also at two\.md:2:1$/),
  ])
})
