export interface Word {
  /** In lower case and composed, with straight apostrophes. */
  key: string
  isCapitalised: boolean
}

const addressOrWord =
  /(?:https?:\/\/|www\.)\S+|[\p{L}\p{M}\d_@\xad]+(?:['’][\p{L}\p{M}\xad]+)*(?:\.[\p{L}\d]+)*\.?/gu
/** Marks a number, an identifier, an address or a dotted abbreviation. */
const notWord = /[\d_@/]|\../
const romanNumeral = /^(?:[IVXLCDM]{2,}|[ivx]*(?:ii|iv|ix|xx|xv)[ivx]*)$/
/** Initials and such as `Vol.`, which are the same in many languages. */
const abbreviation = /^\p{Lu}\p{Ll}{0,3}\.$/u
const capital = /^\p{Lu}/u
const softHyphen = '\u00ad'
const longestWord = 40

/** The dot is what lower-casing leaves of a Turkish `İ`. */
const otherSpellings: Readonly<Record<string, string>> = {'’': "'", ſ: 's', œ: 'oe', '\u0307': ''}

export function toKey(token: string): string {
  const lowerCase = token.toLowerCase()
  if (!/[^a-z]/.test(lowerCase)) return lowerCase
  return lowerCase.normalize().replace(/[’ſœ]|\u0307/g, (character) => otherSpellings[character] ?? character)
}

/** Most of most books, and several times faster to match than `addressOrWord`. */
const nextPlainWord = /[\s“"]*([A-Za-hj-uwyz][a-z]{0,20}|[ivx][a-hj-uwyz][a-z]{0,20})[,;]?(?= )/y

/** The words that say something about a text's language. Lazy, since most texts are settled by their first few. */
export function* wordsOf(text: string): Generator<Word> {
  for (let from = 0; ; ) {
    nextPlainWord.lastIndex = from
    const plain = nextPlainWord.exec(text)?.[1]
    if (plain !== undefined) {
      from = nextPlainWord.lastIndex
      const key = plain.toLowerCase()
      yield {key, isCapitalised: key !== plain}
      continue
    }
    addressOrWord.lastIndex = from
    const match = addressOrWord.exec(text)?.[0].replaceAll(softHyphen, '')
    if (match === undefined) return
    from = addressOrWord.lastIndex
    const token = match.endsWith('.') ? match.slice(0, -1) : match
    if (!token || token.length > longestWord || notWord.test(token) || romanNumeral.test(token)) continue
    if (abbreviation.test(match) && (token.length === 1 || from < text.length)) continue
    yield {key: toKey(token), isCapitalised: capital.test(token)}
  }
}
