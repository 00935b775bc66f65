import {unified} from 'unified'
import {expect, test} from 'vitest'
import rehypeXhtml from '../src/index.ts'

const editing = (edit) =>
  unified()
    .use(rehypeXhtml)
    .use(() => (tree) => void edit(tree.children.at(-1)))

test('only the edit changes', () => {
  const source = `\ufeff<?xml version='1.0'?>\r\n<p  class='a'>&#233; <![CDATA[<]]><br /></p >\r\n`
  const file = editing((paragraph) => {
    paragraph.properties.title = `it's <so>`
    paragraph.children[0].value += '\n&'
  }).processSync(source)
  expect(file.value).toBe(
    `\ufeff<?xml version='1.0'?>\r\n<p  class='a' title='it&#39;s &lt;so>'>&#233; <![CDATA[<\r\n&]]><br /></p >\r\n`,
  )
})

test('a legacy encoding stays bytes', () => {
  const source = (text) => Buffer.from(`<?xml version="1.0" encoding="latin1"?><p>\xe9${text}</p>`, 'latin1')
  const file = editing((paragraph) => paragraph.children.push({type: 'text', value: '€'})).processSync(
    source(''),
  )
  expect(Buffer.from(file.value)).toEqual(source('&#8364;'))
})

test('parse and stringify work apart, and on a tree with no source', () => {
  const processor = unified().use(rehypeXhtml)
  expect(processor.stringify(processor.parse("<p id='a'/>"))).toBe("<p id='a'/>")
  const element = (tagName) => ({type: 'element', tagName, properties: {className: ['a', 'b']}, children: []})
  expect(processor.stringify({type: 'root', children: [element('br'), element('p')]})).toBe(
    '<br class="a b"/><p class="a b"></p>',
  )
})

test('an HTML file goes through the HTML parser', () => {
  const processor = editing((html) => html.children[1].children[0].children.push({type: 'text', value: '!'}))
  expect(processor.processSync({path: 'a.html', value: '<P CLASS=x>Hi<br>'}).value).toBe('<P CLASS=x>Hi<br>!')
})

test('a malformed document, and an edit that XML cannot hold, are fatal messages', () => {
  expect(() => editing(() => {}).processSync('<p>\n<b></p>')).toThrow(
    expect.objectContaining({ruleId: 'parse', fatal: true, line: 2, column: 4}),
  )
  expect(() =>
    editing((paragraph) => paragraph.children.push({type: 'text', value: '\0'})).processSync('<p/>'),
  ).toThrow('U+0000')
})

test('a text that starts with the HTML doctype is HTML, unless it is named or declared as XHTML', () => {
  const process = (file) => editing(() => {}).processSync(file).value
  for (const value of ['<!doctype html><title>T</title><br>', '\ufeff<!-- a -->\n<!DOCTYPE HTML><p>One']) {
    expect(process(value)).toBe(value)
    expect(process(Buffer.from(value))).toBe(value)
    expect(() => process({path: 'a.xhtml', value})).toThrow(expect.objectContaining({ruleId: 'parse'}))
  }
  const xhtml = '<!DOCTYPE html><html xmlns="http://www.w3.org/1999/xhtml"><a/><b/></html>'
  const html = unified().use(rehypeXhtml).parse(xhtml).children.at(-1)
  expect(html.children.map(({tagName}) => tagName)).toEqual(['a', 'b'])
  expect(() => process('<!DOCTYPE html><html xmlns="http://www.w3.org/1999/xhtml"><a></html>')).toThrow()
})
