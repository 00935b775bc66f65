import {increment, memoize} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {classUsesOf} from '../book/classes.ts'
import {isForReadingSystems} from '../book/unknown-uses.ts'

const kinds =
  'block|text|list|table|td|tr|cell|row|column|frame|char|para|span|body|img|font|style|class|none'

const converters = [
  /^p?calibre[_\d]*$/i,
  new RegExp(`^(${kinds})(_|[_-]?\\d+)$`, 'i'),
  // calibre, from MOBI and KFX
  /^(mbp_?[a-z]+|(italic|bold|underline)\d+|class_s[\da-z]+)$/i,
  // InDesign
  /^_id[A-Z]|(para|char|cell|table|object|row)-?(style-?)?override-?\d+$/i,
  // Word, Google Docs, Sigil and LibreOffice
  /^(mso[a-z]|wordsection\d|(lst|li)-(kix|bullet)|kix[_.]|sgc-\d)/i,
  /^([cs]|P|T|(cell|row)Table)\d+$/,
]

/** What this tool adds to a converter's name when it has to part one class in two. */
export const partSuffix = /-\d{3}$/

const shortSerial = /^([a-gj-z]|[a-z]{2})(?:[_-]?\d+)$/
/** A person may write `p2` or `t1` too, but does not count that far. */
const longSeries = 8

const seriesIn = memoize((book: Book) => {
  const lengths = new Map<string | undefined, number>()
  for (const name of classUsesOf(book).keys()) increment(lengths, shortSerial.exec(name)?.[1])
  return lengths
})

/** Whether a converter made the name up: `calibre7`, `block_12`, `CharOverride-3`, `MsoNormal`. */
export function isGeneratedClass(book: Book, name: string): boolean {
  if (isForReadingSystems(`.${name}`)) return false
  return [name, name.replace(partSuffix, '')].some((form) => {
    const stem = shortSerial.exec(form)?.[1]
    const isInSeries = stem !== undefined && stem !== 'dl' && (seriesIn(book).get(stem) ?? 0) >= longSeries
    return isInSeries || converters.some((pattern) => pattern.test(form))
  })
}

/** `block_2-403` and `style-734` may be from an earlier fix, so no converter is to blame for them. */
export const isOwnNumberedClass = (book: Book, name: string): boolean =>
  partSuffix.test(name) && isGeneratedClass(book, name)
