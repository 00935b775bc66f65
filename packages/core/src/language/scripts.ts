import {increment} from '../base/collections.ts'

/** ISO 15924 code, Unicode's name, and the language to suggest when nothing tells more. */
const table = [
  ['Latn', 'Latin', 'en'],
  ['Grek', 'Greek', 'grc'],
  ['Cyrl', 'Cyrillic', 'ru'],
  ['Hebr', 'Hebrew', 'he'],
  ['Arab', 'Arabic', 'ar'],
  ['Hani', 'Han', 'zh'],
  ['Hira', 'Hiragana', 'ja'],
  ['Kana', 'Katakana', 'ja'],
  ['Hang', 'Hangul', 'ko'],
  ['Bopo', 'Bopomofo', 'zh'],
  ['Deva', 'Devanagari', 'hi'],
  ['Armn', 'Armenian', 'hy'],
  ['Beng', 'Bengali', 'bn'],
  ['Cher', 'Cherokee', 'chr'],
  ['Copt', 'Coptic', 'cop'],
  ['Egyp', 'Egyptian_Hieroglyphs', 'egy'],
  ['Ethi', 'Ethiopic', 'am'],
  ['Geor', 'Georgian', 'ka'],
  ['Goth', 'Gothic', 'got'],
  ['Gujr', 'Gujarati', 'gu'],
  ['Guru', 'Gurmukhi', 'pa'],
  ['Khmr', 'Khmer', 'km'],
  ['Knda', 'Kannada', 'kn'],
  ['Laoo', 'Lao', 'lo'],
  ['Mlym', 'Malayalam', 'ml'],
  ['Mong', 'Mongolian', 'mn'],
  ['Mymr', 'Myanmar', 'my'],
  ['Orya', 'Oriya', 'or'],
  ['Runr', 'Runic', 'non'],
  ['Sinh', 'Sinhala', 'si'],
  ['Syrc', 'Syriac', 'syc'],
  ['Taml', 'Tamil', 'ta'],
  ['Telu', 'Telugu', 'te'],
  ['Thaa', 'Thaana', 'dv'],
  ['Thai', 'Thai', 'th'],
  ['Tibt', 'Tibetan', 'bo'],
] as const

const shared = 'Latn Grek Cyrl Hebr Arab Hani Deva Beng Ethi Runr Syrc'.split(' ')

export interface Script {
  code: string
  name: string
  likelyLanguage: string
  /** Nearly all that books quote in this script is in that language. */
  isTelling: boolean
}

export const scripts: readonly Script[] = table.map(([code, name, likelyLanguage]) => ({
  code,
  name: name.replace('_', ' '),
  likelyLanguage,
  isTelling: !shared.includes(code),
}))

const scriptByLetter = new Map<string, Script | undefined>()
let letterPatterns: RegExp[] | undefined

export function scriptOfLetter(letter: string): Script | undefined {
  if (letter < '\u0250') return scripts[0]
  if (!scriptByLetter.has(letter)) {
    letterPatterns ??= scripts.map(({code}) => new RegExp(`\\p{Script=${code}}`, 'u'))
    scriptByLetter.set(letter, scripts[letterPatterns.findIndex((pattern) => pattern.test(letter))])
  }
  return scriptByLetter.get(letter)
}

const eastAsian: Readonly<Record<string, string[]>> = {
  Hans: ['Hani', 'Bopo'],
  Hant: ['Hani', 'Bopo'],
  Jpan: ['Hani', 'Hira', 'Kana'],
  Kore: ['Hang', 'Hani'],
}

/** Languages that are commonly written in several scripts, or in another than `Intl` expects. */
const exceptions = new Map(
  Object.entries({
    az: ['Latn', 'Cyrl', 'Arab'],
    bs: ['Latn', 'Cyrl'],
    cop: ['Copt', 'Grek'],
    grc: ['Grek'],
    hbo: ['Hebr'],
    kk: ['Cyrl', 'Latn'],
    ku: ['Latn', 'Arab'],
    lad: ['Latn', 'Hebr'],
    mn: ['Cyrl', 'Mong'],
    ota: ['Arab'],
    pa: ['Guru', 'Arab'],
    sr: ['Cyrl', 'Latn'],
    uz: ['Latn', 'Cyrl'],
  }),
)

/** The scripts that need no further tag under `tag`; none if the tag does not tell. */
export function scriptsOfLanguage(tag: string): readonly string[] {
  // `Intl` is slow to start, and most books have no other tags than these.
  if (/^(?:en|fr|la|de|it|es)(?:-[A-Z]{2})?$/.test(tag)) return ['Latn']
  let locale: Intl.Locale
  try {
    locale = new Intl.Locale(tag.trim().replaceAll('_', '-'))
  } catch {
    // An ill-formed tag is for `lang-valid` to report.
    return []
  }
  const exception = locale.script ? undefined : exceptions.get(locale.language)
  const script = locale.maximize().script ?? ''
  return exception ?? eastAsian[script] ?? scripts.filter(({code}) => code === script).map(({code}) => code)
}

/** The script that most of the letters are in, and those that are written together with it; none if it is unknown. */
export function scriptsOfText(text: string): readonly string[] {
  const counts = new Map<string, number>()
  for (const letter of text.match(/\p{L}/gu) ?? []) {
    const code = scriptOfLetter(letter)?.code ?? ''
    increment(counts, code)
  }
  const [commonest] = [...counts].sort((one, other) => other[1] - one[1])[0] ?? []
  if (!commonest) return []
  const companions = Object.values(eastAsian).filter((codes) => codes.includes(commonest))
  return [commonest, ...companions.flat().filter((code) => counts.has(code))]
}
