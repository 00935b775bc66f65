export interface Declaration {
  property: string
  value: string
  isImportant: boolean
}

const inheritedNames = new Set(
  `color direction visibility cursor quotes orphans widows hyphens line-height letter-spacing word-spacing word-break
  word-wrap overflow-wrap line-break tab-size white-space writing-mode hanging-punctuation border-collapse border-spacing
  caption-side empty-cells speak text-align text-align-last text-indent text-transform text-shadow text-wrap text-justify
  text-orientation text-rendering`.split(/\s+/),
)

function withoutVendor(property: string): string {
  return property.replace(/^(-[a-z]+|adobe)-/, '')
}

export function isInherited(property: string): boolean {
  const name = withoutVendor(property)
  return inheritedNames.has(name) || /^(--|font|list-style|text-emphasis|ruby)/.test(name)
}

const initialValues: Record<string, string> = {
  'font-style': 'normal',
  'font-weight': 'normal',
  'font-variant-caps': 'normal',
  'font-variant-numeric': 'normal',
  'text-indent': '0',
  'text-transform': 'none',
  'white-space': 'normal',
}

export function initialValueOf(property: string): string {
  return (Object.hasOwn(initialValues, property) && initialValues[property]) || 'initial'
}

/** Whether the value builds on the parent's, so that the same words can give different results. */
export function isRelative(property: string, value: string): boolean {
  if (property === 'font-weight') return value === 'bolder' || value === 'lighter'
  return property === 'font-size' && /%|\d(em|ex|ch)\b|smaller|larger/.test(value)
}

/** For each font longhand that rules ask about, the words that set it in a shorthand. */
const fontWords: Record<string, RegExp> = {
  'font-variant-caps': /\S*-caps|unicase/g,
  'font-variant-numeric': /\S*-nums|\S*-fractions|ordinal|slashed-zero/g,
  'font-style': /italic|oblique/g,
  'font-weight': /\b(bold|bolder|lighter|[1-9]00)(?=\s)/g,
}
const variantLonghands = ['font-variant-caps', 'font-variant-numeric']
const shorthands = new Map([
  ['font-variant', variantLonghands],
  ['font', [...variantLonghands, 'font-style', 'font-weight', 'font-size', 'font-family', 'line-height']],
  ['margin', ['margin-top', 'margin-right', 'margin-bottom', 'margin-left']],
])
const synonyms = new Map([
  ['font-weight:400', 'normal'],
  ['font-weight:700', 'bold'],
  ['text-indent:0em', '0'],
  ['text-indent:0px', '0'],
])

/** Splits the shorthands that rules need to see through. Others stay whole. */
export function expand(name: string, written: string, isImportant: boolean): Declaration[] {
  const property = name.startsWith('--') ? name : name.toLowerCase()
  const value = /["'(]/.test(written) ? written.trim() : written.trim().toLowerCase()
  const longhands = shorthands.get(property) ?? [property]
  return longhands.map((longhand, index) => {
    const part =
      longhands.length === 1 || /^(inherit|initial|unset|revert)$|var\(/.test(value)
        ? value
        : partOf(longhand, index, value)
    return {property: longhand, value: synonyms.get(`${longhand}:${part}`) ?? part, isImportant}
  })
}

function partOf(longhand: string, index: number, value: string): string {
  const words = fontWords[longhand]
  if (words)
    return (
      value
        .replace(/["'].*/s, '')
        .match(words)
        ?.join(' ') ?? 'normal'
    )
  if (!longhand.startsWith('margin') || value.includes('(')) return value
  const sides = value.split(/\s+/)
  return sides[index] ?? sides[index - 2] ?? sides[0] ?? value
}

/** Properties that set one another though their names do not show it. */
const relatives = [
  /^border/,
  /^(inset.*|top|right|bottom|left)$/,
  /^(grid.*|.*gap)$/,
  /^(place|align|justify)-/,
  /^column/,
  /^flex/,
  /^(word|overflow)-wrap$/,
  /^(white-space|text-wrap)/,
  /^(page-|column-)?break-/,
  /^background-position/,
]

/** Whether two declarations could compete. When in doubt, they could. */
export function mayOverlap(first: string, second: string): boolean {
  const [one, other] = [withoutVendor(first), withoutVendor(second)]
  if (
    one === other ||
    one === 'all' ||
    other === 'all' ||
    one.startsWith(`${other}-`) ||
    other.startsWith(`${one}-`)
  )
    return true
  if (/inline|block/.test(one + other)) {
    const family = (name: string): string | undefined =>
      /(size|width|height)$/.test(name) ? 'size' : name.split('-')[0]
    if (family(one) === family(other)) return true
  }
  return relatives.some((group) => group.test(one) && group.test(other))
}
