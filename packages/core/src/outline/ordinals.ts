// The number of a division, however a heading spells it.
import {countedLabels, letteredLabels, unmistakableLabels} from './division-words.ts'
import {isDivisionMark, parseNumbering, romanValue} from './numbering.ts'

export interface Ordinal {
  /** In lower case: `chapter`, `livre`, `章`. */
  label: string | undefined
  /** As written: `IV`, `the First`, `A`. */
  numeral: string
  /** Absent for a letter, and for a word that is not known here. */
  value: number | undefined
  /** The title that follows. */
  rest: string
}

const units = 'one two three four five six seven eight nine ten eleven twelve'.split(' ')
const unitOrdinals =
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'.split(' ')
const stems = ['twen', 'thir', 'fou?r', 'fif', 'six', 'seven', 'eigh', 'nine'].map(
  (stem) => new RegExp(`^${stem}t`),
)
const firstThree = [
  /^(premi|erste|prim|перв)/,
  /^(second|deuxi|zweite|segund|втор)/,
  /^(troisi|dritte|ter[cz]|трет)/,
]

function wordValue(word: string): number {
  const stem = stems.findIndex((pattern) => pattern.test(word)) + 2
  if (stem > 1 && /teen(th)?$/.test(word)) return 10 + stem
  if (stem > 1 && /t(y|ieth)$/.test(word)) return 10 * stem
  const index = [
    units.indexOf(word),
    unitOrdinals.indexOf(word),
    firstThree.findIndex((one) => one.test(word)),
  ]
  return Math.max(...index) + 1 || Number.NaN
}

function hanValue(numeral: string): number {
  let [total, digit] = [0, 0]
  for (const sign of numeral.replaceAll('零', '〇')) {
    const power = '十百千'.indexOf(sign) + 1
    if (power > 0) [total, digit] = [total + (digit || 1) * 10 ** power, 0]
    else digit = digit * 10 + '〇一二三四五六七八九'.indexOf(sign)
  }
  return total + digit
}

function valueOfNumeral(numeral: string): number | undefined {
  const plain = numeral.normalize('NFKC').toLowerCase().replace(/^the /, '')
  if (/^\d+$/.test(plain)) return Number(plain)
  if (/^\p{Script=Han}+$/u.test(plain)) return hanValue(plain)
  return (
    romanValue(plain) ?? (plain.split(/[- ]/).reduce((sum, word) => sum + wordValue(word), 0) || undefined)
  )
}

const label = new RegExp(`^(?:${countedLabels}|${letteredLabels}|${unmistakableLabels})$`, 'iu')
const hanMark = /^第 ?([\d０-９〇零一二三四五六七八九十百千]+) ?([章回部巻卷編篇節节話话])[\s:：、.]*(.*)$/su
/** `Book the Twenty-First` is as long as a mark gets. */
const markAndRest = /^([^.:—–]{3,32}?)\s*(?:(?:[.:—–]|\s-|--)[\s.:—–-]*(.*))?$/su

/** Nothing unless the text opens with a division's own number. */
export function readOrdinal(text: string): Ordinal | undefined {
  const numbering = parseNumbering(text)
  if (numbering) return {...numbering, label: numbering.label?.toLowerCase()}
  const [, hanNumeral, hanLabel, hanRest = ''] = hanMark.exec(text) ?? []
  if (hanNumeral)
    return {label: hanLabel, numeral: hanNumeral, value: valueOfNumeral(hanNumeral), rest: hanRest}
  const [, mark = '', rest = ''] = markAndRest.exec(text) ?? []
  if (!isDivisionMark(mark)) return undefined
  const words = mark.split(' ')
  const named = label.test(words[0] ?? '') ? words.shift() : words.length > 1 ? words.pop() : undefined
  const numeral = words.join(' ')
  return {
    label: named?.toLowerCase(),
    numeral,
    value: numeral.length > 1 || /\d/.test(numeral) ? valueOfNumeral(numeral) : undefined,
    rest,
  }
}
