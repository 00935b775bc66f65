import fc from 'fast-check'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {expect, test, vi} from 'vitest'
import {parseDocument} from '../dist/index.js'
import {createRegularReader} from '../src/parse/regular/index.ts'

const rehype = unified().use(rehypeParse)
const parse = (text) => rehype.parse(text)
const read = createRegularReader(parse)
const pageWith = (body) => `<!doctype html><html><head></head><body>${body}</body></html>`

const oneOf = (...choices) => fc.constantFrom(...choices)
const mostly = (usual, odd) => fc.oneof({arbitrary: usual, weight: 12}, odd)
const words = (text) => oneOf(...text.split(/\s+/))
const joined = (piece, maxLength) => fc.array(piece, {maxLength}).map((pieces) => pieces.join(''))

const name = fc.oneof(
  words('div span p ul li a b i table tbody tr td svg pre'),
  words(`html head body nobr caption colgroup col th thead select option optgroup selectedcontent textarea listing title
    script style xmp iframe noscript noembed noframes plaintext template frameset frame foreignObject clippath desc math mi
    mglyph annotation-xml font br hr img image input keygen meta link form button h1 h2 dl dd dt ruby rb rt object DIV x-y`),
)
const attribute = mostly(
  oneOf(
    ...[
      ' class="a  b"',
      ' class="\u00a0c"',
      ' id=x',
      ' hidden',
      ' HIDDEN="hidden"',
      ' colspan="2"',
      ' coords="1, 2"',
    ],
    ...[
      ' title="one\ntwo 😀"',
      ' href="?a&amp;b&copy=1"',
      ' data-a-b=\'c "d" >\'',
      ' xlink:href="#a"',
      ' xml:lang="la"',
    ],
    ...[
      ' viewbox="0 0 1 1"',
      ' definitionurl=a',
      ' type="hidden"',
      ' encoding="text/html"',
      ' color=red',
      ' value=""',
    ],
  ),
  oneOf(
    ' constructor=e',
    ' __proto__="f"',
    ' classname=g',
    ' alt="open',
    ' a = b',
    ' c="d"e',
    ' f=g/',
    '\f',
    ' /',
  ),
)
const text = mostly(
  oneOf(
    '',
    ' ',
    '\n',
    '\n\t\f',
    'word',
    'two words\n',
    '😀',
    '\u00a0>',
    '&amp;',
    '&#10;',
    '&notit; & ',
    '<!-- a -->',
  ),
  oneOf(
    '\r\n',
    '\0',
    '\ud800',
    '<',
    '</',
    '<!--',
    '<!-->',
    '<!--a--!>',
    '<!--<!--->',
    '<![CDATA[a]]>',
    '</p>',
    '</TITLE >',
  ),
)
const {content} = fc.letrec((tie) => ({
  content: joined(
    fc.oneof({maxDepth: 5, depthSize: 'large'}, text, {arbitrary: tie('element'), weight: 2}),
    2,
  ),
  element: fc
    .tuple(name, joined(attribute, 2), mostly(tie('content'), oneOf('>', '/>')))
    .map(([tag, attributes, inside]) =>
      inside === '>' || inside === '/>'
        ? `<${tag}${attributes}${inside}`
        : `<${tag}${attributes}>${inside}</${tag}>`,
    ),
}))
const gap = mostly(oneOf('', '', '\n', ' \n'), text)
const wrapper = oneOf(
  ...[
    '',
    '',
    'table tbody tr td',
    'table tbody',
    'table',
    'svg',
    'svg foreignObject',
    'math mi',
    'select',
    'p',
    'ul li',
  ],
  ...['a svg desc', 'form', 'b b b', 'button', 'ruby', 'dl dd', 'h1', 'p button'],
)
const wrapped = fc
  .tuple(wrapper, content, content)
  .map(
    ([tags, inner, after]) =>
      (tags.match(/\w+/g) ?? []).reduceRight((all, tag) => `<${tag}>${all}</${tag}>`, inner) + after,
  )
const page = fc
  .tuple(
    fc.array(gap, {minLength: 6, maxLength: 6}),
    joined(attribute, 1),
    mostly(oneOf('', '\n<title>a&amp;</title>'), content),
    wrapped,
  )
  .map(
    ([[a, b, c, d, e, f], attributes, head, body]) =>
      `${a}<!doctype html>${b}<html${attributes}>${c}<head>${head}</head>${d}<body${attributes}>${body}</body>${e}</html>${f}`,
  )

test('where it gives a tree, that is the tree of rehype-parse, with its positions', () => {
  const numRuns = Number(process.env.RUNS ?? 2000)
  let regular = 0
  const property = fc.property(page, (source) => {
    const tree = read(source)
    if (!tree) return
    regular++
    expect(tree).toStrictEqual(parse(source))
  })
  fc.assert(property, {seed: 14, numRuns})
  expect(regular).toBeGreaterThan(numRuns / 10)
})

test('a page as a generator writes it is read, and one like it without a question to the parser', () => {
  const body = (
    words,
  ) => `<nav><a href="/" class="home up">Home</a><svg viewBox="0 0 1 1"><path d="M0 0"/></svg></nav>
    <ul><li>${words} &amp; more<br></li></ul><table><tbody><tr><td colspan=2>1</td></tr></tbody></table>
    <script>if (1 < 2) go('</p>')</script><!-- end -->`
  const ask = vi.fn(parse)
  const readAnew = createRegularReader(ask)
  expect(readAnew(pageWith(body('Ebb')))).toStrictEqual(parse(pageWith(body('Ebb'))))
  ask.mockClear()
  expect(readAnew(pageWith(body('Flood')))).toStrictEqual(parse(pageWith(body('Flood'))))
  expect(ask).not.toHaveBeenCalled()
})

test.each([
  '<p><div></div></p>',
  '<table><tr><td></td></tr></table>',
  '<table>Ebb</table>',
  '<ul><li>Ebb<li>Flood</ul>',
  '<b><i></b></i>',
  '<a><svg><desc><a></a></desc></svg>Ebb</a>',
  '<table><form></table><form></form>',
  '<pre>\nEbb</pre>',
])('it leaves %j to the parser', (body) => {
  expect(read(pageWith(body))).toBeUndefined()
})

test('it stops asking about a page in which nothing repeats', () => {
  const ask = vi.fn(parse)
  const body = Array.from({length: 3000}, (_, index) => `<x-${index}></x-${index}>`).join('')
  expect(createRegularReader(ask)(pageWith(body))).toBeUndefined()
  expect(ask.mock.calls.length).toBeLessThan(1100)
})

test('elements with the same start tag share no properties', () => {
  const [one, other] = read(pageWith('<p class="a"></p><p class="a"></p>')).children[1].children[1].children
  one.properties.className.push('b')
  one.properties.id = 'c'
  expect(other.properties).toEqual({className: ['a']})
})

test.each(['&\n', '&\r\n', '&am\n', '&#\n'])('lines are counted alike both ways after %j', (ending) => {
  const lastParagraphIn = (body) =>
    parseDocument(pageWith(body), {syntax: 'html'}).tree.children[1].children[1].children.at(-1).position
      .start
  const regular = lastParagraphIn(`<p>Ebb ${ending}flood</p>\n<p>Tide</p>`)
  const irregular = lastParagraphIn(`<p>Ebb ${ending}flood    \n<p>Tide</p>`)
  expect(regular).toMatchObject({line: 3, column: 1})
  expect(irregular).toEqual(regular)
})

test('tags that are alike only up to a `>` in a value are told apart', () => {
  const source = pageWith('<p title="a>b" id="c">d</p><p title="a>e">f</p>')
  expect(read(source)).toStrictEqual(parse(source))
})
