import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {decodePercent} from '../documents/paths.ts'
import {attributeOf} from '../markup/attributes.ts'
import {childElements} from '../markup/family.ts'
import type {Book} from './book.ts'
import {Link} from './links.ts'

export interface CfiRoute {
  /** The id assertions, which are references like any other. */
  assertions: Link[]
  /** The elements whose children the link counts. */
  counted: Element[]
}

interface Cursor {
  file: Page | undefined
  element: Element | undefined
}

export function isCfi(link: Link): boolean {
  return link.id.startsWith('epubcfi(')
}

/** Spares a site the table of references when only its structure changes. */
export const mayHaveCfi = memoize(
  (book: Book): boolean =>
    book.package !== undefined ||
    [...book.pages, ...book.supportFiles].some(({text}) => text?.includes('epubcfi') ?? true),
)

// Cuts a CFI into bracketed assertions, steps, `!` and `,`, and the rest.
const cfiToken = /((?:\[|%5B)(?:\^.|[^\]^])*?(?:\]|%5D)|\/\d+|[!,])/i

/** Follows an EPUB canonical fragment identifier from the package file into a page. */
export function followCfi(book: Book, link: Link): CfiRoute {
  const {from, element, property} = link
  const attribute = {from, element, property, pieces: (attributeOf(element, property) ?? '').split(cfiToken)}
  const route: CfiRoute = {assertions: [], counted: []}
  const start = book.markupByPath.get(link.path) ?? book.package?.file
  let at: Cursor = {file: start, element: start?.elements[0]}
  let rangeParent: Cursor | undefined

  attribute.pieces.forEach((piece, index) => {
    if (index % 2 === 0) return
    if (piece === ',') {
      rangeParent ??= at
      at = rangeParent
    } else if (piece === '!') {
      const file = book.markupByPath.get(at.element && book.package?.spine.get(at.element))
      at = {file, element: file?.elements[0]}
    } else if (piece.startsWith('/')) {
      if (at.element) route.counted.push(at.element)
      at = {file: at.file, element: at.element && childElements(at.element)[Number(piece.slice(1)) / 2 - 1]}
    } else if (
      at.file &&
      attribute.pieces[index - 1] === '' &&
      attribute.pieces[index - 2]?.startsWith('/')
    ) {
      const [, open = '', id = '', close = ''] = /^(\[|%5B)(.*?)((?:;.*)?(?:\]|%5D))$/is.exec(piece) ?? []
      const spell = (next: string): string => open + encodeURIComponent(next) + close
      route.assertions.push(
        new Link(attribute, index, at.file.path, decodePercent(id).replace(/\^(.)/g, '$1'), spell),
      )
    }
  })
  return route
}
