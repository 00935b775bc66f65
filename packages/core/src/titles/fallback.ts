import {memoize} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {contentsOf} from '../book/contents.ts'
import {allNamed} from '../book/package.ts'
import type {Page} from '../documents/page.ts'
import {resolveUrl, stemOf} from '../documents/paths.ts'
import {attributeOf} from '../markup/attributes.ts'
import {holdsBlocks} from '../markup/blocks.ts'
import {childElements, descendants} from '../markup/family.ts'
import {isBlock, isHeading, semanticsOf} from '../markup/semantics.ts'
import {readingText} from '../markup/text.ts'
import {outlineOf} from '../outline/sections.ts'
import {slugOf} from '../outline/slug.ts'
import {subjectOf} from './from-headings.ts'
import {isInEnglish} from './language.ts'
import {kindsOfWriting, selfNaming, smallWords, spelledOut, toolWords} from './vocabulary.ts'
import {containsPhrase} from './words.ts'

/** EPUB 2 has no semantics in its pages, but its guide says which is the cover, the contents and so on. */
export const guideOf = memoize((book: Book) => {
  const file = book.package?.file
  if (!file) return []
  return allNamed(file, 'reference').flatMap((reference) => {
    const target = resolveUrl(file.path, attributeOf(reference, 'href') ?? '')
    const type = attributeOf(reference, 'type')
    return type && !target?.fragment ? {page: book.markupByPath.get(target?.path), type} : []
  })
})

export function titleFromSemantic(book: Book, page: Page): string | undefined {
  if (!isInEnglish(book, page.body)) return undefined
  const subject = subjectOf(page)
  const holders = [subject ? [subject, ...childElements(subject, 'nav')] : [], page.body ?? []].flat()
  const guided = guideOf(book).flatMap((entry) => (entry.page === page ? entry.type : []))
  const semantic = [...holders.flatMap(semanticsOf), ...guided].find(
    (name) => spelledOut.has(name) || selfNaming.has(name),
  )
  return semantic && (spelledOut.get(semantic) ?? titleCase(semantic.split('-')))
}

const plainWord = /^\p{L}[\p{Ll}\p{Lo}\p{M}'’]*$/u

/** A file may be named after the words that it starts with, but a piece of a sentence is no title. */
function isCutFromText({body}: Page, name: string): boolean {
  const first = body && descendants(body).find((one) => isBlock(one) && !holdsBlocks(one) && readingText(one))
  return (
    first !== undefined && !isHeading(first) && slugOf(readingText(first))?.startsWith(`${name}-`) === true
  )
}

/** Only a name that is plain words: `fables`, but not `ch004`, `pageNum` or `fm`. */
export function titleFromFileName(book: Book, page: Page, bookTitle: string | undefined): string | undefined {
  const stem = stemOf(page.path).normalize('NFC')
  if (bookTitle && slugOf(bookTitle) === stem) return bookTitle
  const words = stem.split(/[-_ ]+/)
  const lower = words.map((word) => word.toLowerCase())
  const name = lower.join('-')
  const isEnglish = isInEnglish(book, page.body)
  if (isEnglish && spelledOut.has(name)) return spelledOut.get(name)
  if (!words.every((word) => plainWord.test(word)) || toolWords.has(lower.at(-1) ?? '')) return undefined

  if (!selfNaming.has(name) && !kindsOfWriting.has(name) && isCutFromText(page, name)) return undefined

  const isInBook = (): boolean =>
    [readingText(page.body ?? page.tree), ...contentsOf(book).map(({label}) => label)].some((text) =>
      containsPhrase(text, words.join(' ')),
    )
  // Tools name files in English, whatever the book's language.
  if (!isEnglish)
    return !/[a-z]/.test(name) || (name.length > 3 && isInBook()) ? sentenceCase(words) : undefined
  const isKnown = selfNaming.has(name) || kindsOfWriting.has(name)
  const isSpeakable = lower.every(
    (word) => smallWords.has(word) || (word.length > 2 && /[aeiouy]/.test(word)),
  )
  // One unknown word may be several run together, as `aboutauthor` is. A collection's name was chosen by someone.
  const isChosen = words.length > 1 || outlineOf(page).pieces.length > 1
  return isKnown || (isSpeakable && name.length > 3 && (isChosen || isInBook()))
    ? titleCase(words)
    : undefined
}

const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

function sentenceCase(words: readonly string[]): string {
  return capitalize(words.join(' '))
}

function titleCase(words: readonly string[]): string {
  const isSmall = (word: string, index: number): boolean =>
    index > 0 && index < words.length - 1 && smallWords.has(word)
  return words.map((word, index) => (isSmall(word, index) ? word : capitalize(word))).join(' ')
}
