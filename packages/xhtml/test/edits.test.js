import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {cloneTree, parseDocument, writeDocument} from '../src/index.ts'

const xml = `<?xml version='1.0'?>
<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "xhtml11.dtd" [<!ENTITY ship "Petrel &amp; Tern">]>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub='http://www.idpf.org/2007/ops'>
<head><title/><style>/*<![CDATA[*/ a > b { top: 0 } /*]]>*/</style></head>
<body>
  <div  id = 'log' class="a   b" title="x &quot;y&quot;
 z">The &ship;&nbsp;sailed &#x1F30A; <a id="p8"/> at <![CDATA[<dawn>]]> &lt;3<br /></div >
  <!-- a note --><?page 12?>
  <div epub:type="z"><span>one</span><span/>two 😀</div>
</body>
</html>
`
const html = `<!doctype html>
<HTML><head><title>Log &amp; chart</title></head>
<body>
  <DIV id=log class='a   b' hidden>The Petrel&nbsp;sailed &copy 1901 <span>at</span></font> dawn<br></DIV>
  <!-- a note -->
  <div><span title="x &quot;y&quot;">one</span>two 😀</div>
</body>
</HTML>
`

const text = fc.string({unit: fc.constantFrom(...'ab &<>"\';\n\t]é😀\u00a0'), maxLength: 8})
const edit = fc.record({
  kind: fc.constantFrom(
    'text',
    'splice',
    'set',
    'unset',
    'rename',
    'remove',
    'move',
    'copy',
    'wrap',
    'unwrap',
    'add',
    'say',
  ),
  target: fc.nat(),
  other: fc.nat(),
  value: text,
  name: fc.constantFrom('id', 'title', 'dataNote', 'lang'),
})

function descendants(parent) {
  return (parent.children ?? []).flatMap((node) => [{node, parent}, ...descendants(node)])
}

function apply(body, {kind, target, other, value, name}) {
  const all = descendants(body)
  if (all.length === 0) return
  const {node, parent} = all[target % all.length]
  const index = parent.children.indexOf(node)
  const isBox = node.type === 'element' && node.tagName !== 'br'
  const put = (child) => {
    const boxes = [body, ...descendants(body).map((entry) => entry.node)].filter(
      (box) => box.children && box.tagName !== 'br',
    )
    const box = boxes[other % boxes.length]
    box.children.splice(target % (box.children.length + 1), 0, child)
  }
  const element = (children) => ({type: 'element', tagName: 'section', properties: {[name]: value}, children})

  if (kind === 'text' && node.type === 'text') node.value = value
  if (kind === 'splice' && node.type === 'text') {
    const characters = [...node.value]
    node.value = characters.toSpliced(other % (characters.length + 1), target % 3, value).join('')
  }
  if (kind === 'set' && node.properties) node.properties[name] = value
  if (kind === 'unset' && node.properties) delete node.properties[name]
  if (kind === 'rename' && isBox) node.tagName = 'aside'
  if (kind === 'remove' || kind === 'move') parent.children.splice(index, 1)
  if (kind === 'move') put(node)
  if (kind === 'copy') put(structuredClone(node))
  if (kind === 'wrap') parent.children[index] = element([node])
  if (kind === 'unwrap' && isBox) parent.children.splice(index, 1, ...node.children)
  if (kind === 'add') put(element([]))
  if (kind === 'say') put({type: 'text', value})
}

/** The tree without positions, and with neighbouring text joined. */
function meaning({type, tagName, properties, value, children}) {
  const joined = []
  for (const child of (children ?? []).map(meaning)) {
    if (child.type === 'text' && joined.at(-1)?.type === 'text') joined.at(-1).value += child.value
    else if (child.value !== '') joined.push(child)
  }
  return {type, tagName, properties, value, children: joined}
}

describe.each([
  ['xml', xml],
  ['xml', xml.replaceAll('\n', '\r\n')],
  ['html', html],
  ['html', html.replaceAll('\n', '\r\n')],
])('%s, sample %#', (syntax, source) => {
  const original = parseDocument(source, {syntax})

  test('an untouched tree gives the same text', () => {
    expect(writeDocument(structuredClone(original.tree), original)).toBe(source)
  })

  test('any edit, written out and parsed again, gives the edited tree', () => {
    const property = fc.property(fc.array(edit, {minLength: 1, maxLength: 6}), (edits) => {
      const tree = cloneTree(original.tree)
      const body = descendants(tree).find(({node}) => node.tagName === 'body').node
      for (const one of edits) apply(body, one)
      expect(meaning(parseDocument(writeDocument(tree, original), {syntax}).tree)).toEqual(meaning(tree))
    })
    fc.assert(property, {seed: 20, numRuns: Number(process.env.RUNS ?? 600)})
  })
})
