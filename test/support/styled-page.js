import fc from 'fast-check'

// Small pages whose CSS is set on noticing whatever a fix does.

const oneOf = fc.constantFrom
const sometimes = (arbitrary, odds = 2) =>
  fc.oneof({arbitrary: fc.constant(''), weight: odds}, {arbitrary, weight: 1})
const joined = (arbitrary, maxLength, separator = '') =>
  fc.array(arbitrary, {minLength: 1, maxLength}).map((parts) => parts.join(separator))
const template = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({raw: strings}, ...values))

const ids = ['x', 'y', 'p-1', 'li-1', 'one', 'fog', 'chapter-4', 'note-1']
const classes = ['a', 'b', 'c', 'd', 'e']
const id = sometimes(template` id="${oneOf(...ids)}"`, 4)
const hint = oneOf(
  ' align="right"',
  ' dir="rtl"',
  ' style="color: teal"',
  ' style="margin: 3px"',
  ' xml:lang="de"',
)
const attributes = template`${id}${sometimes(template` class="${joined(oneOf(...classes), 2, ' ')}"`)}${sometimes(hint, 12)}`
const words = oneOf(
  'Salt',
  'the tide and the wind that blows over the long grey harbour wall',
  'Où',
  '12',
  '1,200.50',
)
const space = oneOf('', ' ', '\n\t')
const foreign = fc
  .tuple(oneOf('i', 'i', 'span', 'em', 'q'), oneOf('fr', 'fr', 'de'), words)
  .map(([tag, lang, text]) => `<${tag} xml:lang="${lang}">${text}</${tag}>`)
const inline = joined(
  fc.oneof(
    words,
    words,
    foreign,
    template`<a${id} href="#${oneOf(...ids)}">${words}</a>`,
    template`<b${attributes}>${words}</b>`,
    template`<span${attributes}>${words}</span>`,
    template`<small>${words}</small>`,
    oneOf('<br/>', '<!-- c -->', '<a id="y"></a>'),
  ),
  3,
  ' ',
)
const paragraph = template`<p${attributes}>${fc.oneof(inline, inline, joined(foreign, 2, ' '))}</p>`
const item = template`${space}<li${attributes}>${space}${fc.oneof(inline, inline, inline, paragraph)}${space}</li>`
const rows = joined(
  template`${space}<tr${attributes}><td>${words}</td><td${attributes}>${oneOf('3', '40%')}</td></tr>`,
  3,
)
const tableStart = oneOf(
  '',
  '',
  '<caption>Stores</caption>',
  '<thead><tr><th>Item</th><th>Sum</th></tr></thead>',
)
const block = fc.oneof(
  paragraph,
  template`<ul${attributes}>${joined(item, 3)}</ul>`,
  template`<ol>${joined(item, 2)}</ol>`,
  template`<table${attributes}>${tableStart}${fc.oneof(rows, rows, template`<tbody>${rows}</tbody>`)}</table>`,
  template`<blockquote${attributes}>${fc.oneof(inline, joined(paragraph, 2), template`Ebb. <cite>—${words}</cite>`)}</blockquote>`,
)
const blocks = joined(template`${space}${block}`, 3)
const heading = fc
  .tuple(
    oneOf('h1', 'h2', 'h2', 'h3'),
    attributes,
    sometimes(fc.constant('<a id="x"></a>')),
    oneOf('IV', 'Fog', 'CHAPTER II. Ice'),
  )
  .map(([tag, rest, anchor, text]) => `<${tag}${rest}>${anchor}${text}</${tag}>`)
const division = fc.oneof(
  template`<section${attributes}>${sometimes(heading, 1)}${blocks}</section>`,
  template`<div${attributes}>${heading}${blocks}</div>`,
  template`${heading}${blocks}`,
)
const shadowRoot = template`<template shadowrootmode="open"><style>::slotted(${oneOf('h2', 'p', '.a', '#x', 'section')}){ color: olive }</style><slot></slot></template>`

const tag = oneOf(
  ...'p p li li ul td th tr tbody table i b a span q cite blockquote section div h1 h2 body *'.split(' '),
)
const pseudo = oneOf(
  ...`:first-child :last-child :only-child :nth-child(odd) :nth-child(2) :nth-last-child(2) :first-of-type :last-of-type
  :nth-of-type(2) :empty :hover :lang(fr) :not(.a) :not(p) :has(>b) :has(p) :has(+p) :is(li,td) [id] [class] [lang]
  [id^="p-"] :not([id]) :nonsense :-webkit-any(li,.a)`.split(/\s+/),
)
const name = fc.oneof(
  template`.${oneOf(...classes)}`,
  template`.${oneOf(...classes, 'A')}`,
  template`#${oneOf(...ids)}`,
)
const compound = fc.oneof(
  tag,
  tag,
  name,
  template`${oneOf('p', 'div', 'span', 'P')}${name}`,
  template`${tag}${pseudo}`,
)
const combinator = oneOf(' ', ' ', ' > ', ' > ', ' + ', ' ~ ')
const selector = template`${sometimes(template`${compound}${combinator}`, 1)}${compound}${sometimes(oneOf('::before', '::after', '::first-line', '::first-letter', '::marker'), 10)}`
const declaration = oneOf(
  ...`color: red|color: blue|color: green !important|color: inherit|font-style: italic|font-style: normal|font-weight: bold
  |font: bold 90% serif|font: 1em/2 sans-serif|font-size: 120%|font-size: 14px|font-kerning: none|font-variant: small-caps
  |line-height: 1.5em|line-height: 1|letter-spacing: .1em|margin: 0|margin: 5px|margin: 1em auto|margin-left: 2em
  |margin-top: 2 em|margin-block: 9px|-webkit-margin-before: 20px|margin: inherit|padding: 4px|padding-left: 1em
  |text-align: center|text-align: left|text-align: justify|text-indent: 2em|text-indent: -8px|text-indent: 0
  |border: 1px solid|border: 0|border-top-width: 3px|background: yellow|background-color: inherit|text-decoration: underline
  |display: inline|display: block|display: flex|display: none|display: inline-block|display: table-cell|float: left
  |position: absolute|position: relative; top: 3px|width: 50%|height: 60px|height: 50%|vertical-align: top|white-space: pre-wrap
  |list-style: inside|list-style: none|direction: rtl|content: "§ "|content: attr(id)|content: counter(n); counter-increment: n
  |counter-reset: n 4|--gap: 12px|margin-left: var(--gap, 1px)|all: unset|columns: 2
  |--ton: red|--ton: blue|--tön: green|--ink: var(--ton)|--ton: var(--tön, teal)|color: var(--ink, gray)|color: var(--ton)
  |color: var(--tön, navy)|color: var(--gap)|animation: tint 1s both paused|text-overflow: ellipsis; overflow: hidden
  |unicode-bidi: bidi-override; direction: rtl|unicode-bidi: plaintext|unicode-bidi: embed|justify-items: end
  |text-box: trim-both cap alphabetic|mso-list: l0 level1|-x-unheard-of: 1`.split(/\s*\|/),
)
const rule = template`${joined(selector, 2, ', ')}{ ${joined(declaration, 3, '; ')} }`
const statement = fc.oneof(
  {arbitrary: rule, weight: 18},
  template`@media ${oneOf('screen', 'print')} { ${rule} }`,
  template`@layer ${oneOf('base', 'top')} { ${rule} }`,
  template`@scope (${compound}) { ${rule} }`,
  template`${compound}{ ${declaration}; ${oneOf('', '& > ', '& + ')}${rule} }`,
  template`@container style(${oneOf('--ton: red', '--tön: green', '--gap: 12px')}) { ${rule} }`,
  template`@${oneOf('unheard-of', 'scope')} { ${rule} }`,
  oneOf(
    '@property --ton { syntax: "<color>"; inherits: false; initial-value: purple }',
    '@keyframes tint { from, to { color: var(--ton, maroon) } }',
    '@import "b.css";',
    '@namespace "http://www.w3.org/2000/svg";',
  ),
  oneOf('p{ color: red; ; margin 3px }', '} b{ color: red }', 'a{ color: red };'),
)

const scopedStyle = template`<style>@scope { ${oneOf(':scope > ', '', ':scope > * > ')}${rule} }</style>`
const part = fc.oneof(
  {arbitrary: division, weight: 10},
  template`<div>${shadowRoot}${division}</div>`,
  template`<div>${scopedStyle}${division}</div>`,
)

const link = (name, attributes = '') => `<link href="${name}" rel="stylesheet"${attributes}/>`
const links = fc.oneof(
  {arbitrary: fc.constant(link('a.css')), weight: 3},
  oneOf(
    link('a.css', ' title="Day"') + link('b.css', ' title="Night"'),
    link('a.css') + link('b.css', ' disabled=""'),
    `${link('a.css')}<noscript>${link('b.css')}</noscript>`,
  ),
)

const xhtml = ['one.xhtml', '<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en">']
const html = (doctype) => ['one.html', `${doctype}<html lang="en">`]
const standard = html('<!doctype html>\n')
const opening = fc.oneof(
  {arbitrary: oneOf(xhtml, xhtml, xhtml, standard, standard), weight: 3},
  oneOf(
    '',
    '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.0 Transitional//EN" "http://www.w3.org/TR/REC-html40/loose.dtd">',
    '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "http://www.w3.org/TR/html4/loose.dtd">',
    '<!DOCTYPE html5>',
  ).map(html),
)

/** A page and its stylesheets, as `{path: text}`. */
export const styledPage = fc
  .tuple(opening, links, joined(part, 2, '\n'), fc.array(statement, {minLength: 2, maxLength: 9}), rule)
  .map(([[path, start], head, body, statements, other]) => {
    const page = `${start}\n<head><title>Fog</title>${head}</head>\n<body>\n${body}\n</body>\n</html>\n`
    return {
      [path]: path.endsWith('.xhtml') ? page : page.replaceAll('xml:lang', 'lang'),
      'a.css': `${statements.join('\n')}\n`,
      'b.css': `${other}\n`,
    }
  })
