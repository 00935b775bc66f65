import {countedLabels, letteredLabels, months, numberWords, unmistakableLabels} from './division-words.ts'

export interface Numbering {
  /** The word before the number, such as `Book`. */
  label: string | undefined
  numeral: string
  value: number
  /** What follows the number and its punctuation. */
  rest: string
}

const numbered = new RegExp(
  `^(?:(${countedLabels})\\s+)?([ivxlcdm]+|\\d+)(?![\\p{L}\\p{N}'’]|[.,:-]\\d)(\\s*[.:)—–-]*\\s*)(.*)$`,
  'isu',
)
/** `12. März 1945`, `1. Mai` and `12. III. 1945`. */
const date = new RegExp(
  `^\\d\\d?\\.\\s*(?:(?:${months})\\.?(?:,?\\s+\\d{2,4}\\b|\\s*(?:$|[,:(—–\u2028]))|(?:\\d\\d?|[IVX]+)\\.\\s*\\d{4})`,
  'iu',
)
const spelledNumber = `(?:${numberWords})(?:[- ](?:${numberWords}))?`
const anyLabel = `(?:${countedLabels}|${letteredLabels})`
/** The commonest first, and each a pattern of its own: those that know all letters take long to compile. */
const divisionMarks = [
  `${anyLabel} (?:[ivxlc]+|\\d+|[a-z])`,
  '第 ?[\\d０-９〇零一二三四五六七八九十百千]+ ?[章回部巻卷編篇節节話话]',
  `(?:${unmistakableLabels}) [\\p{L}\\p{M}\\d]+`,
  `${anyLabel} (?:\\p{L}|(?:the )?${spelledNumber})`,
  `(?:the )?${spelledNumber} (?:${countedLabels})`,
].map((mark) => new RegExp(`^(?:${mark}) ?[.:—–-]*$`, 'iu'))
/** Every mark has a label as its first or last word, and most headings do not. */
const labelAtEdge = new RegExp(
  `^(?:第|(?:${anyLabel}|${unmistakableLabels}) )| (?:${countedLabels}) ?[.:—–-]*$`,
  'iu',
)
const dayOfMonth = /^\d\d?\./
const romanValues: Record<string, number> = {I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000}

export function romanValue(numeral: string): number | undefined {
  const upper = numeral.toUpperCase()
  if (!upper || !/^M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/.test(upper)) return undefined
  const values = [...upper].map((letter) => romanValues[letter] ?? 0)
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0)
}

/** Unicode has characters of its own for Roman numerals, such as `Ⅳ`. */
function withPlainNumerals(text: string): string {
  return text.replace(/[\u2160-\u217f]+/, (numeral) => numeral.normalize('NFKC'))
}

/** Whether the text only counts a division and does not name it: `IV`, `Appendix A:`, `Chapter One`. */
export function isDivisionMark(text: string): boolean {
  return (
    parseNumbering(text)?.rest === '' ||
    (labelAtEdge.test(text) && divisionMarks.some((mark) => mark.test(text)))
  )
}

/** Finds the division's own number at the start of a plain heading. `I Go to Styles`, `Mix` and `1984` have none. */
export function parseNumbering(text: string): Numbering | undefined {
  const [, label, numeral = '', gap = '', rest = ''] = numbered.exec(withPlainNumerals(text)) ?? []
  const value = /\d/.test(numeral) ? Number(numeral) : romanValue(numeral)
  if (value === undefined || (dayOfMonth.test(text) && date.test(text))) return undefined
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
