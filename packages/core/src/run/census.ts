import type {Book} from '../book/book.ts'
import {classUsesOf} from '../book/classes.ts'
import {isGeneratedClass} from '../css/generated-classes.ts'
import {sheetsOf} from '../css/sheets.ts'
import type {Page} from '../documents/page.ts'
import {notePairsOf} from '../ids/note-pairs.ts'
import {attributeOf} from '../markup/attributes.ts'
import {isBlankBlock} from '../markup/blocks.ts'
import {headingTags} from '../markup/semantics.ts'
import {bookOutlineOf} from '../outline/book-outline.ts'
import {isEmptyHeading} from '../outline/headings.ts'

/** What a book has, in the numbers that tell an editor how much of a converter is left in it. */
export interface Census {
  /** Of its package, such as `2.0`. */
  version: string | undefined
  headings: number
  chapters: number
  /** Those that a mark leads to. */
  notes: number
  /** Different names. */
  classes: number
  generatedClasses: number
  spans: number
  styleAttributes: number
  blankParagraphs: number
  /** In stylesheets, `<style>` and `style`, without white space. */
  cssCharacters: number
}

export function censusOf(book: Book): Census {
  const total = (count: (page: Page) => number): number =>
    book.pages.reduce((sum, page) => sum + count(page), 0)
  const names = [...classUsesOf(book).keys()]
  const css = [
    ...sheetsOf(book).all.map(({text}) => text),
    ...book.pages.flatMap((page) =>
      page.having('style').map((element) => attributeOf(element, 'style') ?? ''),
    ),
  ]
  return {
    version: book.package?.version,
    headings: total((page) => page.all(...headingTags).filter((heading) => !isEmptyHeading(heading)).length),
    chapters: bookOutlineOf(book).filter(({kind}) => kind === 'chapter').length,
    notes: notePairsOf(book).length,
    classes: names.length,
    generatedClasses: names.filter((name) => isGeneratedClass(book, name)).length,
    spans: total((page) => page.all('span').length),
    styleAttributes: total((page) => page.having('style').length),
    blankParagraphs: total(
      (page) =>
        page
          .all('p', 'div')
          .filter((one) => isBlankBlock(one) && (one.tagName === 'p' || one.children.length > 0)).length,
    ),
    cssCharacters: css.join('').replace(/\s+/g, '').length,
  }
}
