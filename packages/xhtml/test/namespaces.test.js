import {expect, test} from 'vitest'
import {cloneTree, isSameTree, parseDocument, writeDocument} from '../src/index.ts'

const declarations = `xmlns:h="http://www.w3.org/1999/xhtml" xmlns:o="http://www.idpf.org/2007/ops"
  xmlns:s="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink" xmlns:e="http://www.w3.org/2001/xml-events"`
const wrap = (content) => `<h:body ${declarations}>${content}</h:body>`
const parse = (text) => parseDocument(text, {syntax: 'xml'})
const element = (tagName, properties = {}, children = []) => ({
  type: 'element',
  tagName,
  properties,
  children,
})

test('names reach the tree in their usual form', () => {
  const content = '<h:li o:type="a" h:class="b"/><s:svg><s:a l:href="#c"/></s:svg><o:trigger e:observer="d"/>'
  expect(parse(wrap(content)).tree.children[0].children).toMatchObject([
    element('li', {'epub:type': 'a', 'h:class': 'b'}),
    element('svg', {}, [element('a', {xLinkHref: '#c'})]),
    element('epub:trigger', {'ev:observer': 'd'}),
  ])
})

test('a prefix means what its nearest declaration says', () => {
  const [item] = parse(wrap('<h:li xmlns:o="urn:other" o:type="a"/>')).tree.children[0].children
  expect(Object.keys(item.properties)).toEqual(['xmlns:o', 'o:type'])
})

test.each([
  ['<h:p o:type="a"/>', (node) => (node.properties['epub:type'] = 'b'), '<h:p o:type="b"/>'],
  ['<h:p o:type="a"/>', (node) => delete node.properties['epub:type'], '<h:p/>'],
  ['<h:p/>', (node) => (node.properties['epub:type'] = 'b'), '<h:p o:type="b"/>'],
  ['<h:i>A</h:i >', (node) => (node.tagName = 'em'), '<h:em>A</h:em>'],
  [
    '<h:li/>',
    (node) => node.children.push(element('p', {'epub:type': 'a'}, [element('br')])),
    '<h:li><h:p o:type="a"><h:br/></h:p></h:li>',
  ],
  [
    '<s:svg></s:svg>',
    (node) =>
      node.children.push(element('a', {xLinkHref: '#b'}), element('foreignObject', {}, [element('a')])),
    '<s:svg><s:a l:href="#b"></s:a><s:foreignObject><h:a></h:a></s:foreignObject></s:svg>',
  ],
  [
    '<li xmlns="http://www.w3.org/1999/xhtml"></li>',
    (node) => node.children.push(element('p')),
    '<li xmlns="http://www.w3.org/1999/xhtml"><p></p></li>',
  ],
])('an edit to %s is written with the prefixes in force, case %#', (before, edit, after) => {
  const document = parse(wrap(before))
  const tree = cloneTree(document.tree)
  edit(tree.children[0].children[0])
  expect(writeDocument(tree, document)).toBe(wrap(after))
  expect(isSameTree(tree, parse(wrap(after)).tree)).toBe(true)
})

test('an error names a tag as the file has it', () => {
  expect(() => parse(wrap('<h:p>'))).toThrow('`<h:p>` on line 2 is still open')
})
