import fc from 'fast-check'

// Small pages as converters write them: a numbered class or a `style` on everything, and spans within spans.

const oneOf = fc.constantFrom
const joined = (arbitrary, maxLength, separator = '') =>
  fc.array(arbitrary, {minLength: 1, maxLength}).map((parts) => parts.join(separator))
const template = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({raw: strings}, ...values))
const among = (list) => oneOf(...list.split(/\s*\|/))

const ofText =
  among(`font-style: italic|font-weight: bold|font-weight: normal|font-size: 0.75em|font-size: 1.5em|font-size: 1em
  |font-size: 14pt|font-size: 12pt|line-height: 1.5rem|font-family: serif|font-family: 'Arial', sans-serif
  |font-family: Arial,sans-serif|text-decoration: underline|text-decoration: none|font-size: 120%|line-height: 1.2|line-height: 24pt|line-height: 145%|font-family: monospace|font-family: sans-serif
  |color: teal|color: #000|letter-spacing: 0|letter-spacing: 0.1em|font-variant: small-caps|text-decoration: underline
  |vertical-align: super|vertical-align: baseline|background-color: transparent|background-color: yellow|border: currentColor none 1pt`)
const ofBlock =
  among(`display: block|margin: 0|margin: 1em 0 0 2em|margin-top: 2ex|margin-top: 1rem|margin-bottom: 12pt|text-indent: 1em|text-indent: 0
  |text-align: center|text-align: justify|padding: 0|padding-left: 1em|border-top: 1px solid|border-width: 0|border-style: solid
  |width: 50%|height: 0|height: 11pt|orphans: 2`)
const [blockClasses, textClasses] = ['block', 'text'].map((kind) =>
  [1, 2, 3, 4].map((number) => `${kind}_${number}`),
)
const marks = (names, declaration) =>
  fc.oneof(
    {arbitrary: template` class="${oneOf(...names)}"`, weight: 6},
    template` class="${oneOf(...names)} ${oneOf('letter', ...names)}"`,
    template` style="${joined(declaration, 2, '; ')}"`,
    fc.constant(''),
  )
const [onText, onBlock] = [
  marks(textClasses, ofText),
  marks(blockClasses, fc.oneof(ofBlock, ofBlock, ofText)),
]

const sentence =
  'The tide came in over the long grey wall, and the boats rose with it until their decks were level with the quay.'
const words = oneOf('Fog', 'IV', sentence, sentence, 'and rain ', ' ', '', '&#160;', '&#160; and')
const {inline} = fc.letrec((tie) => ({
  inline: fc.oneof(
    {maxDepth: 2},
    words,
    {
      arbitrary: template`<span${onText}>${fc.oneof(words, words, joined(tie('inline'), 2))}</span>`,
      weight: 5,
    },
    oneOf('b', 'i', 'sup', 'small', 'big').chain(
      (tag) => template`<${fc.constant(tag)}${onText}>${tie('inline')}</${fc.constant(tag)}>`,
    ),
    template`<a href="#end"${onText}>${tie('inline')}</a>`,
    template`<a href="#end"><span${onText}>${words}</span></a>`,
    oneOf('<br/>', '<font size="5" color="navy">Ice</font>'),
  ),
}))
const splitRun = onText.chain(
  (mark) =>
    template`<span${fc.constant(mark)}>${words}</span>${oneOf('', '', ' ')}${fc.oneof(inline, template`<i${fc.constant(mark)}>${words}</i>`)}<span${fc.constant(mark)}>${words}</span>`,
)
const line = fc.oneof(inline, inline, joined(inline, 3), joined(inline, 3), splitRun)
const leaf = oneOf('p', 'p', 'p', 'div', 'h2').chain(
  (tag) =>
    template`<${fc.constant(tag)}${onBlock}${oneOf('', '', '', '', ' align="center"')}>${line}</${fc.constant(tag)}>`,
)
const block = fc.oneof(
  {arbitrary: leaf, weight: 8},
  template`<div${onBlock}>${joined(leaf, 2, '\n')}</div>`,
  template`<span${onText}>${leaf}</span>`,
  template`<center>${leaf}</center>`,
  template`<ul><li${onBlock}>${line}</li></ul>`,
)

const rules = (names, declaration) =>
  fc
    .tuple(...names.map((name) => joined(declaration, 4, '; ').map((css) => `.${name} { ${css} }`)))
    .map((all) => all.join('\n'))
const byHand = joined(
  template`${among('p|div|h2|p.letter|.letter|div > p|h2 + p|span span|p::first-letter|a|a:hover|html')} { ${fc.oneof(ofBlock, ofText)} }`,
  2,
  '\n',
)

export const convertedPage = fc
  .tuple(
    joined(block, 7, '\n'),
    byHand,
    rules(blockClasses, fc.oneof(ofBlock, ofBlock, ofText)),
    rules(textClasses, ofText),
  )
  .map(([body, ...css]) => ({
    'one.xhtml': `<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en">\n<head><title>One</title><link href="a.css" rel="stylesheet"/></head>\n<body>\n${body}\n<p id="end">End.</p>\n</body>\n</html>\n`,
    'a.css': `${css.join('\n')}\n`,
  }))
