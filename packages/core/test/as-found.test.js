import {expect, test} from 'vitest'
import {processBook} from '../dist/index.js'
import {page, run} from './run.js'

const item = (href, type = 'application/xhtml+xml') =>
  `<item id="${href}" href="${href}" media-type="${type}"/>`
const opf = (...items) => `<package><manifest>${items.join('')}</manifest></package>`

test('a page whose every element has a prefix is checked, and fixed with that prefix', async () => {
  const prefixed = (title, entry) =>
    `<h:html xmlns:h="http://www.w3.org/1999/xhtml" xmlns:o="http://www.idpf.org/2007/ops"><h:head>${title}</h:head><h:body><h:section id="a" o:type="part"><h:h2>II</h:h2><h:ul><h:li>${entry}</h:li></h:ul></h:section></h:body></h:html>`
  const {files, messages} = await run({'a.xhtml': prefixed('<h:title/>', 'Oil')}, {only: ['title']})
  expect([files['a.xhtml'], messages]).toEqual([prefixed('<h:title>Part 2</h:title>', 'Oil'), []])
  expect((await run(files, {only: ['block-child']})).files['a.xhtml']).toMatch(
    /<h:li><h:p[^>]*>Oil<\/h:p><\/h:li>/,
  )
})

test.each([
  [
    'a.xhtml',
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink"><a l:href="#zz"/></svg>',
  ],
  ['a.xhtml', '<epub:trigger xmlns:e="http://www.w3.org/2001/xml-events" e:observer="zz"/>'],
  [
    'a.smil',
    '<smil xmlns:e="http://www.idpf.org/2007/ops"><body><seq e:textref="a.xhtml#zz"/></body></smil>',
  ],
])('a reference in %s under an unusual prefix follows its id: %s', async (path, markup) => {
  const target = '<p id="zz">Oil</p>'
  const book =
    path === 'a.xhtml' ? {[path]: page(target + markup)} : {'a.xhtml': page(target), [path]: markup}
  const {files} = await run(book, {fix: 'unsafe', only: ['no-unused-id', 'element-id']})
  expect(files['a.xhtml']).toContain('<p id="p-1">')
  expect(files[path]).toContain(markup.replace('zz', 'p-1'))
})

const stale = (title) => page('<h2>Voilà</h2>', `<title>${title}</title><meta charset="iso-8859-1"/>`)

test.each([
  ['a.xhtml', []],
  ['a.html', [{path: 'p.opf', value: opf(item('a.html'))}]],
  ['a.html', []],
])('UTF-8 in %s stays UTF-8 in spite of its meta, case %#', async (path, others) => {
  const {files} = await processBook([{path, value: Buffer.from(stale('x'))}, ...others], {only: ['title']})
  expect(Buffer.from(files[0].output).toString()).toBe(stale('Voilà'))
})

test.each([
  ['changes what the file declares', (head) => (head.children[0].properties.charSet = 'koi8-r')],
  ['puts in a comment what the encoding lacks', (head) => head.children.push({type: 'comment', value: 'Ж'})],
])('an edit that %s is not written', async (_, edit) => {
  const value = Buffer.from('<html><head><meta charset="iso-8859-1"><title>é</title></head></html>', 'latin1')
  const transform = (tree) => {
    edit(tree.children[0].children[0])
    return tree
  }
  const {files} = await processBook([{path: 'a.html', value}], {only: ['title'], transform})
  expect(files[0].output).toBeUndefined()
  expect(files[0].messages[0].reason).toContain('would not read back the same')
})
