// What each division is called in its `<title>` and in the contents.

import {Book} from '../../book/book.ts'
import {childElements, hasTag} from '../../markup/family.ts'
import {createText} from '../../markup/nodes.ts'
import {isHeading} from '../../markup/semantics.ts'
import {readingText, tidy} from '../../markup/text.ts'
import {holdsWholeWork} from '../../titles/book-title.ts'
import {expectedFromHeadings} from '../../titles/expected.ts'
import {titleFromSemantic} from '../../titles/fallback.ts'
import {containsPhrase, inOrdinaryCase, joinPieces, withoutClosingMark} from '../../titles/words.ts'
import type {Manuscript} from '../manuscript.ts'
import type {Matter} from '../outline/vocabulary.ts'
import {pagesOf, type WrittenDivision, withSubdivisions} from './pages.ts'

function fromHeading({section}: WrittenDivision): string {
  const [heading] = childElements(section, 'header')
    .flatMap((header) => childElements(header))
    .concat(childElements(section))
    .filter((one) => isHeading(one) || hasTag(one, 'hgroup'))
  const [first, second] = (
    heading && hasTag(heading, 'hgroup') ? childElements(heading) : heading ? [heading] : []
  ).map(readingText)
  return second ? joinPieces(withoutClosingMark(first ?? ''), second) : (first ?? '')
}

/** Gives each page its title. Returns the labels of the divisions that the contents are to list. */
export function labelDivisions(
  written: readonly WrittenDivision[],
  {title: bookTitle = '', language}: Manuscript,
): Map<WrittenDivision, string> {
  const book = new Book({pages: pagesOf(written), isWhole: true})
  const labels = new Map<WrittenDivision, string>()
  for (const one of withSubdivisions(written)) {
    const {
      page,
      division: {label = '', matter, isCollection, semantic},
    } = one
    const [title] = page?.all('title') ?? []
    if (!page || !title) {
      labels.set(one, inOrdinaryCase(fromHeading(one), [label]))
      continue
    }
    // The rule for titles borrows the case of the one that it finds.
    const own = containsPhrase(label, bookTitle) ? '' : tidy(label)
    title.children = [createText(semantic === 'titlepage' ? own : label)]
    const name =
      expectedFromHeadings({book, page, edition: '1.9', bookTitle})?.title ??
      (semantic === 'halftitlepage' ? bookTitle : own || titleFromSemantic(book, page))
    if (isCollection ? one.children.length === 0 : name) labels.set(one, name || bookTitle)
    const isWholeWork = isCollection && holdsWholeWork(book, page, bookTitle)
    title.children = [
      createText(name || (isWholeWork ? bookTitle : nameless(matter, language, book.pages.indexOf(page)))),
    ]
  }
  return labels
}

const namesOfMatter = {frontmatter: 'Front Matter', bodymatter: 'Text', backmatter: 'Back Matter'}

/** A title may not be the book's, nor English in another language. The page's place in the book is neither. */
export const nameless = (matter: Matter, language: string, index: number): string =>
  /^en\b/.test(language) ? namesOfMatter[matter] : `[${index + 1}]`
