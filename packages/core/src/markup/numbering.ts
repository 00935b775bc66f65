export interface Numbering {
  /** The word before the number, such as `Book`. */
  label: string | undefined
  numeral: string
  value: number
  /** What follows the number and its punctuation. */
  rest: string
}

const labels = `chapter chap\\. book part volume vol\\. division section act scene canto letter stave lecture episode
  chapitre livre partie tome acte kapitel buch teil cap[ií]tulo capitolo libro livro parte acto atto hoofdstuk глава часть книга`
const numbered = new RegExp(
  `^(?:(${labels.split(/\s+/).join('|')})\\s+)?([ivxlcdm]+|\\d+)(?![\\p{L}\\p{N}'’]|[.,:-]\\d)(\\s*[.:)—–-]*\\s*)(.*)$`,
  'isu',
)
const romanValues: Record<string, number> = {I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000}

export function romanValue(numeral: string): number | undefined {
  const upper = numeral.toUpperCase()
  if (!upper || !/^M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/.test(upper)) return undefined
  const values = [...upper].map((letter) => romanValues[letter] ?? 0)
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0)
}

/** Finds the division's own number at the start of a plain heading. `I Go to Styles`, `Mix` and `1984` have none. */
export function parseNumbering(text: string): Numbering | undefined {
  const [, label, numeral = '', gap = '', rest = ''] = numbered.exec(text) ?? []
  const value = /\d/.test(numeral) ? Number(numeral) : romanValue(numeral)
  if (value === undefined) return undefined
  const isSetOff = /[.:)—–\u2028]|\s-/.test(gap)
  if (label) {
    const isSentence = rest !== '' && !isSetOff && (!/^[\p{Lu}“‘"'(]/u.test(rest) || gap === '-')
    return isSentence || !/^([A-Z]+|[a-z]+|\d+)$/.test(numeral) ? undefined : {label, numeral, value, rest}
  }
  const isInitial = rest !== '' && numeral.length === 1 && (/[LC]/.test(numeral) || /^\p{Lu}\./u.test(rest))
  const isNumber =
    numeral === numeral.toUpperCase() &&
    value < 400 &&
    !isInitial &&
    (rest === '' || (isSetOff && !/^\p{Ll}/u.test(rest)))
  return isNumber ? {label, numeral, value, rest} : undefined
}
