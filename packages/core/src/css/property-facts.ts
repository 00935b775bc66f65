// What the cascade has to know about CSS properties. A property that is not here is still compared, only more strictly.
import standard from './standard-properties.json' with {type: 'json'}

const words = (list: string): string[] => list.trim().split(/\s+/)

export const vendorPrefix = /^(-[a-z]+|adobe)-/
const withoutPrefix = (name: string): string => name.replace(vendorPrefix, '')

/** Without vendor prefixes. Those that mdn-data lacks are of reading systems, or of speech. */
export const inheritedNames = new Set([
  ...standard.inherited.map(withoutPrefix),
  ...words(`hyphenate hyphenate-before hyphenate-after hyphenate-lines hyphenate-limit-before hyphenate-limit-after
  font-smoothing osx-font-smoothing text-combine text-combine-horizontal text-layout speak speak-punctuation
  speak-numeral speech-rate volume stress richness pitch pitch-range voice-family`),
])
export const standardNames = new Set([...standard.inherited, ...standard.others].map(withoutPrefix))

/** What word processors note for themselves. No browser or reading system heeds it. */
export const privateToEditors =
  /^(mso-.*|-aw-.*|so-language|tab-(stops|interval)|text-underline|punctuation-(wrap|trim)|layout-grid.*|panose-1)$/

export const initialValues = new Map([
  ...words(`font-style font-weight font-variant-caps font-variant-numeric white-space line-height letter-spacing
  word-spacing`).map((name) => [name, 'normal'] as const),
  ...words(
    'text-transform float clear content max-width max-height filter transform box-shadow text-shadow',
  ).map((name) => [name, 'none'] as const),
  ...words('width height break-before break-after break-inside').map((name) => [name, 'auto'] as const),
  ...['margin', 'padding'].flatMap((box) =>
    words('top right bottom left').map((side) => [`${box}-${side}`, '0'] as const),
  ),
  ...Object.entries({
    'text-indent': '0',
    opacity: '1',
    orphans: '2',
    widows: '2',
    'text-align': 'start',
    direction: 'ltr',
    'writing-mode': 'horizontal-tb',
    display: 'inline',
    position: 'static',
    visibility: 'visible',
    'vertical-align': 'baseline',
    'list-style-position': 'outside',
    'box-sizing': 'content-box',
    border: 'none',
    outline: 'none',
    background: 'none',
    'text-decoration': 'none',
  }),
])

export const aliases = new Map([
  ['word-wrap', 'overflow-wrap'],
  ...words('before after inside').map((side) => [`page-break-${side}`, `break-${side}`] as const),
])

/** Properties that set one another in ways too many to follow. Each family is compared as one list of declarations. */
export const families: readonly (readonly [members: RegExp, family: string])[] = [
  [/^border.*radius$/, 'border-radius'],
  [/^border(?!-collapse|-spacing)/, 'border'],
  [/^background/, 'background'],
  [/^outline/, 'outline'],
  [/^text-decoration(?!-skip)/, 'text-decoration'],
  [/^text-emphasis/, 'text-emphasis'],
  [/^(white-space|text-wrap)/, 'white-space'],
  [/^overflow(?!-wrap)/, 'overflow'],
  [/^(inset.*|top|right|bottom|left)$/, 'inset'],
  [/^(grid.*|.*gap)$/, 'grid'],
  [/^(place|align|justify)-/, 'place-items'],
  [/^column-break/, 'break-inside'],
  [/^column/, 'columns'],
  [/^flex/, 'flex'],
  [/^animation/, 'animation'],
  [/^transition/, 'transition'],
  [/^mask/, 'mask'],
  [/^container/, 'container'],
]

/** Values with which a member of these families draws nothing. */
export const drawsNothing = /^(outline|background|text-decoration)$/
export const nothing = /^((0(px|pt|em)?|none|transparent)( |$))+$/
/** As calibre writes it: a colour, no style and a width. */
export const noBorder = /^(currentcolor|#[\da-f]+|black|windowtext) none ([\d.]+(px|pt)?|medium)$/

export const fontVariants = words(`font-variant-caps font-variant-numeric font-variant-ligatures
  font-variant-east-asian font-variant-position font-variant-alternates`)
export const fontExtras =
  words(`font-stretch font-kerning font-feature-settings font-size-adjust font-optical-sizing
  font-variation-settings`)

const size = String.raw`(0|\+?\d*\.?\d+(px|r?em|ex|ch|pt|pc|in|cm|mm|v[wh]|%))`
const length = `-?${size}`
const color = String.raw`(#([\da-f]{3}){1,2}|rgb\(\d+, ?\d+, ?\d+\)|black|white|gr[ae]y|silver|red|green|blue|navy|maroon|yellow|purple)`
const family = String.raw`("[^"]*"|'[^']*'|[a-z][a-z\d -]*)`
const fontSize = `(${size}|(x{1,2}-)?(small|large)|medium|smaller|larger)`
const lineHeight = String.raw`(${size}|\d*\.?\d+|normal)`
const fontFamilies = `${family}( ?, ?${family})*`
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'i')

export const fontShorthand = new RegExp(
  `^(?<style>((normal|italic|oblique|small-caps|bold|bolder|lighter|[1-9]00) ){0,3})(?<size>${fontSize})( ?/ ?(?<leading>${lineHeight}))? (?<family>${fontFamilies})$`,
  'i',
)

/** Values that every browser accepts. Any other may be dropped, and so does not put a weaker one out of the running. */
export const surelyValid = new Map(
  Object.entries({
    margin: `${length}|auto`,
    padding: size,
    'width height min-width min-height': `${size}|auto`,
    'max-width max-height': `${size}|none`,
    color,
    background: `${color}|none`,
    'border outline': `none( ${size})?|(${size}|thin|medium|thick) (solid|dotted|dashed|double)( ${color})?`,
    'font-size': fontSize,
    'font-family': fontFamilies,
    'font-style': 'normal|italic|oblique',
    'font-weight': 'normal|bold|bolder|lighter|[1-9]00',
    'font-variant-caps': 'normal|(all-)?small-caps',
    'font-variant-numeric': 'normal|((lining|oldstyle)-nums ?)?((tabular|proportional)-nums)?',
    'line-height': lineHeight,
    'letter-spacing word-spacing': `(?!.*%)${length}|normal`,
    'text-indent': length,
    'text-align': 'left|right|center|justify|start|end',
    'text-transform': 'none|uppercase|lowercase|capitalize',
    'text-decoration': 'none|underline|overline|line-through',
    'vertical-align': `${length}|baseline|sub|super|middle|(text-)?(top|bottom)`,
    'white-space': 'normal|nowrap|pre|pre-wrap|pre-line',
    display:
      'none|contents|block|inline|inline-block|list-item|flex|grid|flow-root|table|table-(row|cell|caption|(row|header|footer)-group)',
    float: 'none|left|right',
    clear: 'none|left|right|both',
    position: 'static|relative|absolute|fixed',
    direction: 'ltr|rtl',
    'writing-mode': 'horizontal-tb|vertical-(rl|lr)',
    visibility: 'visible|hidden',
    hyphens: 'none|manual|auto',
    content: `none|normal|"[^"]*"|'[^']*'`,
    'break-before break-after break-inside': 'auto|avoid',
    'list-style-position': 'inside|outside',
    'list-style-type': '[a-z-]+',
    'box-sizing': '(content|border)-box',
    'border-spacing': size,
    'border-collapse': 'separate|collapse',
    'orphans widows': '[1-9]\\d*',
    opacity: String.raw`1|0?\.\d+`,
  }).flatMap(([names, pattern]) => words(names).map((name) => [name, whole(pattern)] as const)),
)

/** Values of `white-space` and its longhands, among which `pretty` is one that does not. */
export const keepsWhiteSpace = /\bpre(serve)?\b|break-spaces/
