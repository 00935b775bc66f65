// Our stylesheet. It sets no colour, font or size for the text, so that a reader's own settings and dark mode hold.
import type {Page} from '../../documents/page.ts'
import {tokensOf} from '../../markup/attributes.ts'
import type {Writing} from './context.ts'

type Rule = readonly [selectors: string, declarations: string]

const headings = 'h1, h2, h3, h4, h5, h6'
const indents = [1, 2, 3, 4, 5].map(
  (level): Rule => [`.verse p > .i${level}`, `padding-inline-start: ${level + 1}em`],
)

/** A selector is written only if the book has the tags and classes that it names. */
const rules: Rule[] = [
  ['body', 'hyphens: auto; overflow-wrap: break-word'],
  ['p', 'margin: 0; text-indent: 1em'],
  [`${headings}, hgroup`, 'break-after: avoid; hyphens: none; margin-block: 2em 1em; text-align: center'],
  ['hgroup > *', 'font-size: 1.17em; margin: 0; text-indent: 0'],
  ['hgroup > p', 'font-weight: bold; margin-block-start: 0.5em'],
  [
    `p:first-child, ${['h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'hgroup', 'header', 'hr'].map((name) => `${name} + p`).join(', ')}`,
    'text-indent: 0',
  ],
  [
    'hr',
    'border: none; border-block-start: 1px solid; margin-block: 1.5em; margin-inline: auto; inline-size: 25%',
  ],
  ['blockquote', 'margin-block: 1em; margin-inline: 2em'],
  ['cite, dfn', 'font-style: inherit'],
  ['blockquote > cite', 'display: block; margin-block-start: 0.5em; text-align: end'],
  ['.epigraph', 'font-size: 0.9em; margin-block-end: 2em'],
  ['p.bridgehead', 'font-style: italic; margin-block: 0 2em; margin-inline: 2em; text-indent: 0'],
  ['.verse p', 'hyphens: none; text-align: initial; text-indent: 0'],
  ['.verse p + p', 'margin-block-start: 1em'],
  ['div.verse', 'margin-block: 1em'],
  ['.verse p > span', 'display: block; padding-inline-start: 1em; text-indent: -1em'],
  ['.verse p > br', 'display: none'],
  ...indents,
  ['li', 'margin-block: 0.5em'],
  ['.unmarked', 'list-style: none'],
  ['dt', 'margin-block-start: 0.5em'],
  ['pre', 'font-size: 0.85em; hyphens: none; text-align: initial; white-space: pre-wrap'],
  ['figure', 'break-inside: avoid; margin-block: 1em; margin-inline: 0; text-align: center'],
  ['figcaption, caption', 'font-size: 0.85em; margin-block: 0.5em'],
  ['img, svg, video', 'max-width: 100%'],
  ['table', 'border-collapse: collapse; margin: 1em auto'],
  ['td, th', 'border-block-end: 1px solid; padding: 0.25em 0.5em; vertical-align: top'],
  ['.drama td', 'border: none'],
  ['td.speaker', 'font-variant: small-caps; text-align: end'],
  ['.number', 'font-variant-numeric: tabular-nums; text-align: end'],
  ['aside', 'border: 1px solid; margin-block: 1em; padding: 0.5em 1em'],
  ['sup, sub', 'line-height: 0'],
  ['a.noteref', 'font-size: 0.75em; font-style: normal; line-height: 0; vertical-align: super'],
  ['.stressed', 'font-style: inherit; text-emphasis: sesame'],
  ['.upright', 'text-combine-upright: all'],
  ['.titlepage, .halftitlepage, .dedication', 'margin-block-start: 3em; text-align: center'],
  ['.titlepage p, .halftitlepage p, .dedication p', 'margin-block: 1em; text-indent: 0'],
  [
    'p.speaker',
    'break-after: avoid; font-variant: small-caps; font-weight: bold; margin-block-start: 1em; text-indent: 0',
  ],
  ['.speaker + p, p.continued', 'text-indent: 0'],
  ['p.stage-direction', 'font-style: italic; margin-block: 1em; margin-inline: 2em; text-indent: 0'],
  ['p.mixed', 'font-style: normal'],
  ['p.dateline, p.signature', 'margin-block: 0.5em; text-align: end; text-indent: 0'],
  ['p.reference, p.subentry', 'padding-inline-start: 1.5em; text-indent: -1.5em'],
  ['p.subentry', 'margin-inline-start: 1.5em'],
  ['nav ol', 'list-style: none'],
]
const smallCaps: Rule = ['b', 'font-variant: small-caps; font-weight: inherit']

const sidesBy = {
  ltr: {'inline-start': 'left', 'inline-end': 'right', 'block-start': 'top', 'block-end': 'bottom'},
  rtl: {'inline-start': 'right', 'inline-end': 'left', 'block-start': 'top', 'block-end': 'bottom'},
  'vertical-rl': {'inline-start': 'top', 'inline-end': 'bottom', 'block-start': 'right', 'block-end': 'left'},
  'vertical-lr': {'inline-start': 'top', 'inline-end': 'bottom', 'block-start': 'left', 'block-end': 'right'},
}

/** Older reading systems know no logical properties, so each becomes the physical one that it is in this book. */
function physical(declaration: string, flow: keyof typeof sidesBy): string[] {
  const sides: Record<string, string> = sidesBy[flow]
  const [, box, axis, start, end = start] =
    /^(margin)-(block|inline): (\S+)(?: (\S+))?$/.exec(declaration) ?? []
  if (box) return [`${box}-${sides[`${axis}-start`]}: ${start}`, `${box}-${sides[`${axis}-end`]}: ${end}`]
  const plain = declaration
    .replace(/(block|inline)-(start|end)/, (side) => sides[side] ?? side)
    .replace('inline-size', flow.startsWith('vertical') ? 'height' : 'width')
    .replace('text-align: end', flow === 'rtl' ? '$&' : 'text-align: right')
  if (/^(writing-mode|hyphens|text-emphasis):/.test(plain)) return [`-epub-${plain}`, plain]
  return /^break-/.test(plain) ? [plain, `page-${plain}`] : [plain]
}

export interface Stylesheet {
  /** What a user's stylesheet replaces. */
  ours: string
  /** For the looks and fonts that are the book's own. */
  own: string
}

export function stylesheetFor(
  pages: readonly Page[],
  {manuscript, fonts, hasSmallCaps, direction}: Writing,
): Stylesheet {
  const used = new Set(['nav', 'ol'])
  for (const page of pages) {
    for (const tagName of page.tagNames) used.add(tagName)
    for (const classed of page.having('className'))
      for (const name of tokensOf(classed, 'className')) used.add(`.${name}`)
  }
  const {writingMode} = manuscript.body
  const flow = writingMode in sidesBy ? (writingMode as keyof typeof sidesBy) : direction
  const print = (selectors: string, declarations: readonly string[]): string =>
    `${selectors.replaceAll(', ', ',\n')} {\n${declarations
      .flatMap((one) => physical(one, flow))
      .map((one) => `\t${one};\n`)
      .join('')}}\n`

  const ours = [...rules, ...(hasSmallCaps ? [smallCaps] : [])].flatMap(([selectors, declarations]) => {
    const needed = selectors
      .split(', ')
      .filter((selector) => selector.match(/(?<![:\w-])[a-z]\w*|\.[\w-]+/g)?.every((name) => used.has(name)))
    return needed.length > 0 ? print(needed.join(', '), declarations.split('; ')) : []
  })
  const own: [string, string[]][] = [
    ...(flow === direction ? [] : [['html', [`writing-mode: ${flow}`]] as [string, string[]]]),
    ...[...manuscript.styles].map(([name, declarations]): [string, string[]] => [`.${name}`, declarations]),
    ...fonts.rules(),
  ]
  return {
    ours: ours.join('\n'),
    own: own.map(([selectors, declarations]) => `\n${print(selectors, declarations)}`).join(''),
  }
}
