import fc from 'fast-check'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {isOrdinaryPage, parseOrdinaryPage} from '../src/parse/html-page.ts'

const rehype = unified().use(rehypeParse)

const names =
  `html head body p div li ul b i a nobr table tbody tr td caption colgroup col select option pre textarea
  title script style xmp noscript svg foreignObject clippath math mi annotation-xml br img form button DIV x-y a.b template
  frameset`.split(/\s+/)
const attributes = [
  '',
  '',
  ' class="a  b"',
  ' class="\u00a0c"',
  ' id=x id=y',
  ' hidden',
  ' colspan="2" coords="1, 2"',
  ' title="one\r\ntwo &amp; 😀 three\0 &amp"',
  ' data-a-b=\'c "d"\' constructor=e',
  ' xlink:href="#a" viewbox="0 0 1 1" xml:lang="la"',
  ' type="hidden" encoding="text/html"',
  ' alt="open',
  '/',
]
const texts = [
  ...[
    'word',
    'two words ',
    ' ',
    '\t\f',
    '\n',
    '\r\n',
    '\r',
    '\0',
    '😀',
    'a 😀',
    '\ud800',
    '\u00a0',
    '"',
    '>',
  ],
  ...[
    '<',
    '</',
    '&',
    '&amp;',
    '&#32;',
    '&notit; x',
    '<!-- a -->',
    '<!--',
    '-->',
    '<![CDATA[ a ]]>',
    '<?a b?>',
  ],
  ...['<!doctype html>', '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "">'],
]
const name = fc.constantFrom(...names)
const piece = fc.oneof(
  fc.tuple(name, fc.constantFrom(...attributes)).map(([tag, rest]) => `<${tag}${rest}>`),
  name.map((tag) => `</${tag}>`),
  {arbitrary: fc.constantFrom(...texts), weight: 3},
)

test('the short way gives the tree and positions of rehype-parse, however tangled the page', () => {
  const page = fc.array(piece, {maxLength: 40, size: 'max'}).map((pieces) => pieces.join(''))
  const property = fc.property(page.filter(isOrdinaryPage), (text) => {
    expect(parseOrdinaryPage(text)).toEqual(rehype.parse(text))
  })
  fc.assert(property, {seed: 14, numRuns: Number(process.env.RUNS ?? 1500)})
})

test('positions hold in a page longer than the stretch that parse5 keeps', () => {
  const text = `<!doctype html><title>Tides</title>${'<p class="a b">Ebb and\r\nflood 😀 &amp; all</p>\n'.repeat(3000)}`
  expect(JSON.stringify(parseOrdinaryPage(text))).toBe(JSON.stringify(rehype.parse(text)))
})

test('elements with the same start tag share no properties', () => {
  const [one, other] = parseOrdinaryPage('<p class="a"><p class="a">').children[0].children[1].children
  one.properties.className.push('b')
  one.properties.id = 'c'
  expect(other.properties).toEqual({className: ['a']})
})
