import {expect, test} from 'vitest'
import {cloneTree, parseDocument, writeDocument} from '../src/index.ts'

test('a long insertion leaves the text around it spelled as it was', () => {
  const wrap = (css) => `<style xmlns="http://www.w3.org/1999/xhtml">/*<![CDATA[*/\n${css}/*]]>*/\n</style>`
  const rule = 'a > b { top: 0 }\n'
  const longer = rule + 'table > td { left: 0 }\n'.repeat(200)
  const document = parseDocument(wrap(rule), {syntax: 'xml'})
  const tree = cloneTree(document.tree)
  const [text] = tree.children[0].children
  text.value = text.value.replace(rule, longer)
  expect(writeDocument(tree, document)).toBe(wrap(longer))
})
