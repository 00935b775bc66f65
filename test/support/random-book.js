import fc from 'fast-check'

const oneOf = fc.constantFrom
const sometimes = (arbitrary) => fc.oneof({arbitrary: fc.constant(''), weight: 2}, {arbitrary, weight: 1})
const joined = (arbitrary, maxLength, separator = '') =>
  fc.array(arbitrary, {minLength: 1, maxLength}).map((parts) => parts.join(separator))
const template = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({raw: strings}, ...values))

// Few names, so that they clash, and some that the rules would generate themselves.
const ids = ['x', 'y', 'é', 'p-1', 'p-2', 'li-1', 'one', 'two', 'one-p-1', 'note-1', 'illustration-1']
const classes = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h']
const id = sometimes(template` id="${oneOf(...ids)}"`)
const attributes = template`${id}${sometimes(template` class="${joined(oneOf(...classes), 2, ' ')}"`)}`
const words = oneOf('Salt', 'the tide &amp; wind', 'Où &#233;tait-il', '12', '1,200.50', 'a &lt; b', '😀 Ёж')
const space = oneOf('', ' ', '\n\t', '\n\t\t')
const href = template`${oneOf('', 'one.xhtml', './two.xhtml')}#${oneOf(...ids).map(encodeURIComponent)}`
const foreign = fc
  .tuple(oneOf('i', 'i', 'span', 'em'), oneOf('fr', 'fr', 'DE'), words)
  .map(([tag, lang, text]) => `<${tag} xml:lang="${lang}">${text}</${tag}>`)

const inline = joined(
  fc.oneof(
    words,
    foreign,
    template`<a${id} href="${href}">${words}</a>`,
    template`<b${attributes}>${words}</b>`,
    oneOf('<br/>', '<!-- c -->', ' '),
  ),
  3,
)
const paragraph = fc.oneof(template`<p${attributes}>${inline}</p>`, template`<p${attributes}>${foreign}</p>`)
const row = template`${space}<tr${attributes}><td>${oneOf('Oil', 'Total')}</td><td${attributes}>${oneOf('3', '40%')}</td></tr>`
const rows = joined(row, 3)
const head = sometimes(fc.constant('<thead><tr><td>Item</td><td>Sum</td></tr></thead>'))

const block = fc.oneof(
  paragraph,
  template`<ul>${joined(template`${space}<li${attributes}>${space}${inline}</li>`, 3)}</ul>`,
  template`<table${attributes}>${head}${fc.oneof(rows, template`<tbody>${rows}</tbody>`)}</table>`,
  template`<blockquote${attributes}>${fc.oneof(inline, joined(paragraph, 2), template`<p>Ebb. <cite>—${words}</cite></p>`)}</blockquote>`,
  template`<figure${id}>${paragraph}</figure>`,
)
const heading = sometimes(template`<h2${attributes}>${oneOf('IV', 'Fog &amp; Ice', 'CHAPTER II. Ice')}</h2>`)
const section = template`<section${attributes}>${heading}${joined(template`${space}${block}`, 4)}${sometimes(template`<section${id}>${block}</section>`)}</section>`

const page = template`<?xml version="1.0" encoding="utf-8"?>
<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en">
<head>${oneOf('<title/>', '<title>Old</title>', '')}<link href="book.css" rel="stylesheet"/></head>
<body>${joined(section, 2, '\n')}</body>
</html>
`

const compound = fc.oneof(
  oneOf(
    'p',
    'i',
    'td',
    'th',
    'cite',
    'blockquote',
    'section',
    'li',
    'tbody',
    'tr:last-child',
    'p:first-child',
    '[id]',
    '[xml|lang]',
    ':lang(fr)',
  ),
  template`${oneOf('', '', 'p')}.${oneOf(...classes)}`,
  template`#${oneOf(...ids)}`,
)
const selector = fc.oneof(compound, template`${compound}${oneOf(' ', ' > ', ' + ')}${compound}`)
const declaration = oneOf(
  'color: red',
  'color: blue',
  'color: green !important',
  'font-style: italic',
  'font-style: normal',
  'font: bold 90% serif',
  'font-size: 120%',
  'margin: 2px',
  'margin-left: 7px',
  'text-align: center',
  'text-indent: 3px',
  'border: 1px solid',
)
const cssRule = template`${joined(selector, 2, ', ')}{ ${joined(declaration, 2, '; ')} }`
const stylesheet = template`@namespace xml "http://www.w3.org/XML/1998/namespace";
${fc.array(fc.oneof(cssRule, cssRule, template`@media ${oneOf('screen', 'print')} { ${cssRule} }`), {minLength: 3, maxLength: 12}).map((rules) => rules.join('\n'))}
`

/** Small books, as `{path: text}`, that are full of faults and of things that stand in the way of fixing them. */
export const randomBook = fc.record(
  {'one.xhtml': page, 'two.xhtml': page, 'book.css': stylesheet},
  {noNullPrototype: true},
)
