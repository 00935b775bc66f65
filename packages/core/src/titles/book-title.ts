import {memoize, remember} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {allNamed} from '../book/package.ts'
import type {Page} from '../documents/page.ts'
import {stemOf} from '../documents/paths.ts'
import {hasSemantic} from '../markup/semantics.ts'
import {readingText} from '../markup/text.ts'
import {outlineOf} from '../outline/sections.ts'
import {slugOf} from '../outline/slug.ts'
import {aboutTheBook} from './vocabulary.ts'
import {containsPhrase, isSamePhrase, shareFoundIn, withoutClosingMark} from './words.ts'

const separator = / ?(?:[:：|｜–—―·・•»›/,.-]+) ?| (?=[([])/g

/** The authors and subtitles, which describe the book and not one of its files. */
const creditsIn = memoize((file: Page) =>
  ['creator', 'publisher', 'title'].flatMap((name) => allNamed(file, name)).map(readingText),
)

/** `Appendix A` from `Mutual Aid: Appendix A`. Nothing if the book's title cannot be cut off, or is all there is. */
export function withoutBookTitle(
  book: Book,
  title: string,
  bookTitle: string | undefined,
): string | undefined {
  if (!bookTitle || !containsPhrase(title, bookTitle)) return title
  const rest = cutOff(title.slice(0, 1000), bookTitle)?.replace(/^[([](.*)[)\]]$/, '$1')
  if (!rest || !/\p{L}/u.test(rest) || aboutTheBook.test(rest) || containsPhrase(rest, bookTitle))
    return undefined
  const credits = book.package ? creditsIn(book.package.file) : []
  const isCredit = credits.some(
    (credit) => shareFoundIn(rest, credit) === 1 && shareFoundIn(credit, rest) > 0.5,
  )
  // `Emma, or the Match` goes on with the book's own title.
  return isCredit || /^(or|and)\b/.test(rest) ? undefined : withoutClosingMark(rest)
}

function cutOff(title: string, bookTitle: string): string | undefined {
  for (const {0: mark, index} of title.matchAll(separator)) {
    const [before, after] = [title.slice(0, index), title.slice(index + mark.length)]
    if (isSamePhrase(before, bookTitle)) return after
    if (isSamePhrase(after, bookTitle)) return before
  }
  return undefined
}

const wholeWorks = memoize((_: Book) => new Map<string, Page | undefined>())

/** Such a page has every right to the book's title. */
export function holdsWholeWork(book: Book, page: Page, bookTitle: string): boolean {
  return page === remember(wholeWorks(book), bookTitle, () => pageWithWholeWork(book, bookTitle))
}

function pageWithWholeWork(book: Book, bookTitle: string): Page | undefined {
  const isMainText = (page: Page): boolean =>
    [page.body, ...outlineOf(page).pieces].some((element) => hasSemantic(element, 'bodymatter'))
  const marked = book.pages.filter(isMainText)
  if (marked.length === 1) return marked[0]
  const named = book.pages.find(({path}) => stemOf(path) === slugOf(bookTitle))
  if (named || marked.length > 1 || !book.isWhole) return named
  // Without semantics, a cover and a title page weigh next to nothing beside the work.
  const sizeOf = (page: Page): number =>
    page.path === book.package?.navigationPath ? 0 : page.elements.length
  const total = book.pages.reduce((sum, page) => sum + sizeOf(page), 0)
  return book.pages.find((page) => sizeOf(page) > 0.8 * total)
}
