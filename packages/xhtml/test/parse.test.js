import {describe, expect, test} from 'vitest'
import {DocumentError, parseDocument, writeDocument} from '../src/index.ts'

const parse = (text) => parseDocument(text, {syntax: 'xml'})

function failureOf(text, options = {syntax: 'xml'}) {
  try {
    parseDocument(text, options)
  } catch (error) {
    expect(error).toBeInstanceOf(DocumentError)
    return `${error.kind} ${error.line}:${error.column} ${error.message}`
  }
}

describe('XHTML', () => {
  test('self-closed elements swallow nothing, and no tbody is supplied', () => {
    const [title, anchor, text, table] = parse('<html><title/><a id="p8"/>After<table><tr/></table></html>')
      .tree.children[0].children
    expect([title.children, anchor.children, text.value, table.children[0].tagName]).toEqual([
      [],
      [],
      'After',
      'tr',
    ])
  })

  test('an attribute may be named like a member of every object', () => {
    expect(parse('<p constructor="a" Constructor="b"/>').tree.children[0].properties).toEqual({
      constructor: 'a',
      Constructor: 'b',
    })
  })

  test('properties are those of standard hast', () => {
    const {properties} = parse(
      '<td xmlns:epub="e" class="a  b" colspan="2" xml:lang="la" epub:type="x y" data-parent="p" hidden=""/>',
    ).tree.children[0]
    expect(properties).toEqual({
      'xmlns:epub': 'e',
      className: ['a', 'b'],
      colSpan: 2,
      xmlLang: 'la',
      'epub:type': 'x y',
      dataParent: 'p',
      hidden: true,
    })
  })

  test.each(['\n', '\r\n', '\r'])('positions count %j as one line end', (end) => {
    const source = `<?xml version="1.0"?>${end}<p>${end} a &amp; <b>c</b></p>`
    const {start, end: after} = parse(source).tree.children[0].children[1].position
    expect([start.line, start.column, source.slice(start.offset, after.offset)]).toEqual([3, 10, '<b>c</b>'])
  })

  test('the XHTML DTD and the internal subset define entities', () => {
    const source =
      '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "x.dtd" [<!ENTITY me "R&amp;D">]><p>&nbsp;&me;</p>'
    expect(parse(source).tree.children[1].children[0].value).toBe('\u00a0R&D')
  })

  test.each([
    ['<p>\n<b>a</p>', 'malformed 2:5 Found `</p>` while `<b>` on line 2 is still open'],
    ['<p>\nSalt & tar\n<br/>a;</p>', 'malformed 2:6 A bare `&` must be written `&amp;`'],
    ['<p>&nbsp;</p>', 'malformed 1:4 The entity `&nbsp;` is not defined without an XHTML 1 doctype'],
    ['<p>\n<b>a', 'malformed 2:5 The file ends while `<b>` on line 2 is still open'],
    ['<p><!-- a</p>', 'malformed 1:4 This `<!--` is never closed'],
    ['<p\n epub:type="a"/>', 'malformed 2:2 The prefix of `epub:type` is not declared'],
    ['<p a="1" a="2"/>', 'Duplicate attribute'],
    ['', 'malformed 1:1 Document must contain a root element'],
    [
      '<!DOCTYPE p [<!ENTITY x SYSTEM "secret.txt">]><p>&x;</p>',
      'is an external entity, and those are not read',
    ],
    ['<!DOCTYPE p [<!ENTITY x "&x;">]><p>&x;</p>', 'refers to itself'],
    [`<!DOCTYPE p [<!ENTITY x "${'a'.repeat(1024)}">]><p>${'&x;'.repeat(1025)}</p>`, 'limit of 1 MiB'],
  ])('error %#: names the place and the cause', (source, expected) => {
    expect(failureOf(source)).toContain(expected)
  })

  test.each(['xml', 'html'])('%s may nest 500 levels but not 513', (syntax) => {
    const nest = (depth) => '<div>'.repeat(depth) + '</div>'.repeat(depth)
    expect(failureOf(nest(500), {syntax})).toBeUndefined()
    expect(failureOf(nest(513), {syntax})).toContain('limit of 512 levels')
  })
})

describe('HTML', () => {
  const declared = '<html xmlns="http://www.w3.org/1999/xhtml"><body>'

  test.each([
    ['A.XHTML', '<p/>', 'xml'],
    ['a.html', `${declared}<br/></body></html>`, 'xml'],
    ['a.html', `${declared}<br></body></html>`, 'html'],
    ['a.htm', '<!doctype html><html><body></body></html>', 'html'],
  ])('%s with %s is %s', (path, source, syntax) => {
    expect(parseDocument(source, {path}).syntax).toBe(syntax)
  })

  test.each([
    '<title/><p>Story.</p>',
    '<title>One</head><body><svg><title>Two</title></svg>',
    '<p><script src="a.js"/>Story.',
  ])('%s is refused', (source) => {
    expect(failureOf(source, {syntax: 'html'})).toContain('has no end tag')
  })

  test('tag soup is written back as it was', () => {
    const source = '\n<P><b>a<p>b</B></font><table>c<tr><td>d</table></body>e<!-- f'
    const document = parseDocument(source, {syntax: 'html'})
    expect(writeDocument(structuredClone(document.tree), document)).toBe(source)
  })
})

describe('long prose, which bypasses the XML parser', () => {
  const prose = 'Words that go on and on. '.repeat(4)

  test('joins what follows it, and keeps later positions right', () => {
    const text = `<p>${prose}&amp;\r\n${prose}<![CDATA[>${prose}]]>${prose}<b>${prose}</b></p>`
    const [words, bold] = parse(text).tree.children[0].children
    expect(words.value).toBe(`${prose}&\n${prose}>${prose}${prose}`)
    const {start, end} = bold.position
    expect([start.line, text.slice(start.offset, end.offset)]).toEqual([2, `<b>${prose}</b>`])
  })

  test('is not taken out of an attribute or a comment', () => {
    const {properties, children} = parse(`<p title=">${prose}"><!-- >${prose}--></p>`).tree.children[0]
    expect([properties.title, children.map(({value}) => value)]).toEqual([`>${prose}`, [` >${prose}`]])
  })

  test.each(['\u0001', '\uffff', ']]>', '&nonesuch;', '</b>'])('hides no %j', (fault) => {
    const faultAfter = (words) => failureOf(`<p>${words}\n${fault}${words}</p>`)
    expect(faultAfter(prose)).toMatch(/^malformed 2:/)
    expect(faultAfter(prose)).toBe(faultAfter('Short'))
  })
})
