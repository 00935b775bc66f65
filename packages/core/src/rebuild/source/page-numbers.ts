import type {Place} from '../../blocks/places.ts'
import {isPageListLink, labelOf} from '../../book/contents.ts'
import {fileUrlsIn} from '../../book/file-urls.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {landingOf} from './landings.ts'
import type {Source} from './open.ts'

/** The numbers of the printed pages: those that the text marks, and those that only a page list has. */
export function pageNumbersOf(source: Source): {label: string; start: Place; end?: Place}[] {
  const {book, readings} = source
  const marked = [...readings.values()].flatMap(({pageNumbers}) => pageNumbers)
  const lists = [book.markupByPath.get(book.package?.navigationPath) ?? [], book.supportFiles].flat()
  const known = new Set<string | Place | undefined>(marked.flatMap(({label, start}) => [label, start]))
  const listed = lists.flatMap((from) =>
    fileUrlsIn(from).flatMap((link) => {
      const start = isPageListLink(link) ? landingOf(source, from, link.url) : undefined
      const label = labelOf(link) || attributeOf(link.element, 'name')?.trim()
      if (typeof start !== 'number' || !label || known.has(label) || known.has(start)) return []
      known.add(label)
      return {label, start}
    }),
  )
  return [...marked, ...listed]
}
