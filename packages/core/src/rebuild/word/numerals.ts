// The ways in which Word writes a number.

const romanDigits = Object.entries({
  ...{m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50},
  ...{xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1},
})
const smallNumbers =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  )
const tens = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ')
const oddOrdinals: Record<string, string | undefined> = {
  ...{one: 'first', two: 'second', three: 'third', five: 'fifth'},
  ...{eight: 'eighth', nine: 'ninth', twelve: 'twelfth'},
}
const endings: Record<string, string | undefined> = {one: 'st', two: 'nd', few: 'rd'}
/** Beyond it there are no Roman numerals, and no list counts so far in letters or words. */
const mostSpelled = 3999

function roman(number: number): string {
  const [digits, value] = romanDigits.find(([, worth]) => worth <= number) ?? ['', 0]
  return value ? digits + roman(number - value) : ''
}

/** After `z` comes `aa`, and then `bb`. */
const letter = (number: number): string =>
  String.fromCharCode(97 + ((number - 1) % 26)).repeat(Math.ceil(number / 26))

function cardinal(number: number): string {
  if (number < 20) return smallNumbers[number] ?? ''
  if (number < 100)
    return `${tens[Math.floor(number / 10) - 2]}${number % 10 ? `-${cardinal(number % 10)}` : ''}`
  return `${cardinal(Math.floor(number / 100))} hundred${number % 100 ? ` ${cardinal(number % 100)}` : ''}`
}

const ordinal = (number: number): string =>
  cardinal(number).replace(/\w+$/, (last) => oddOrdinals[last] ?? `${last.replace(/y$/, 'ie')}th`)
const capitalized = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1)

type Formats = Record<string, ((number: number) => string) | undefined>

const inAnyLanguage: Formats = {
  decimalZero: (number) => String(number).padStart(2, '0'),
  lowerRoman: roman,
  upperRoman: (number) => roman(number).toUpperCase(),
  lowerLetter: letter,
  upperLetter: (number) => letter(number).toUpperCase(),
}
const inEnglish: Formats = {
  cardinalText: (number) => capitalized(cardinal(number)),
  ordinalText: (number) => capitalized(ordinal(number)),
  ordinal: (number) =>
    number + (endings[new Intl.PluralRules('en', {type: 'ordinal'}).select(number)] ?? 'th'),
}

/** Nothing if the format is not known for that language. */
export function numeralOf(number: number, format: string, language = 'en'): string | undefined {
  if (format === 'none' || format === 'bullet') return ''
  if (format === 'decimal' || number < 1 || number > mostSpelled) return String(number)
  return (inAnyLanguage[format] ?? (/^en\b/.test(language) ? inEnglish[format] : undefined))?.(number)
}
