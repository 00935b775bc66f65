// The id or class at a place in the text, and all the other places that name it.
import type {Element} from 'hast'
import type {Place} from 'rehype-xhtml'
import type {Book} from '../book/book.ts'
import {classUsesOf} from '../book/classes.ts'
import {fileUrlsIn} from '../book/file-urls.ts'
import {linksOf} from '../book/links.ts'
import {anchorNameOf, referencesOf, targetsNamed} from '../book/references.ts'
import {mentionsIn, mentionsInSheet, mentionsOf, type SheetMention} from '../css/mentions.ts'
import {sheetsOf} from '../css/sheets.ts'
import type {Page} from '../documents/page.ts'
import {PathIndex} from '../documents/paths.ts'
import {idOf, tokensOf} from '../markup/attributes.ts'
import {holds, locateLink, locateMention, locateToken, partsOfAttribute} from './places.ts'
import type {Location, NameAt} from './types.ts'

export interface Name extends NameAt {
  /** For an id, the pages in which it is meant: a selector may serve many. */
  pages: readonly Page[]
}

/** The last element that starts before the place, in whose start tag the place may be. */
function elementAt(page: Page, place: Place): Element | undefined {
  const candidates = [page.elements, page.inertElements].flatMap(
    (elements) =>
      elements.findLast(({position}) => position && holds({start: position.start, end: place}, place)) ?? [],
  )
  return candidates.sort(
    (one, other) => (other.position?.start.offset ?? 0) - (one.position?.start.offset ?? 0),
  )[0]
}

function namesOn(book: Book, page: Page, element: Element): Name[] {
  const named = (kind: Name['kind'], name: string, locations: Location[], pages = [page]): Name[] =>
    locations.map((location) => ({...location, kind, name, pages}))
  const own = (kind: Name['kind'], property: string, name: string | undefined): Name[] =>
    name ? named(kind, name, locateToken(page, element, property, name)) : []
  return [
    ...own('id', 'id', idOf(element)),
    ...own('id', 'name', anchorNameOf(element)),
    ...tokensOf(element, 'className').flatMap((name) => own('class', 'className', name)),
    ...linksOf(page)
      .filter((link) => link.element === element)
      .flatMap((link) =>
        named('id', link.id, locateLink(link), [referencesOf(book).pageOf(link) ?? []].flat()),
      ),
  ]
}

function namesInSelectors(book: Book, path: string): Name[] {
  const sheets = sheetsOf(book).all.filter((sheet) => sheet.path === path && !sheet.embedding?.page.flaw)
  return sheets.flatMap((sheet) =>
    [...mentionsIn(sheet).names.keys()].flatMap((key) =>
      (mentionsInSheet(sheet, key) ?? []).map(
        (mention): Name => ({
          ...locateMention(mention),
          kind: key.startsWith('#') ? 'id' : 'class',
          name: key.slice(1),
          pages: sheetsOf(book).pagesUsing(sheet),
        }),
      ),
    ),
  )
}

export function nameAt(book: Book, path: string, place: Place): Name | undefined {
  const page = book.markupByPath.get(path)
  const element = page && elementAt(page, place)
  const isHere = (name: Name): boolean => holds(name, place)
  return (element && namesOn(book, page, element).find(isHere)) ?? namesInSelectors(book, path).find(isHere)
}

export function selectorsNaming(book: Book, {kind, name, pages}: Name): SheetMention[] {
  return kind === 'class'
    ? sheetsOf(book).all.flatMap((sheet) => mentionsInSheet(sheet, `.${name}`) ?? [])
    : [...new Set(pages.flatMap((page) => mentionsOf(book, page, `#${name}`)))]
}

/** The elements that have an id, or the selectors that style a class. */
export function definitionsOf(book: Book, name: Name): Location[] {
  if (name.kind === 'class') return selectorsNaming(book, name).map(locateMention)
  return name.pages.flatMap((page) =>
    [...new Set(targetsNamed(page, name.name))].flatMap((element) =>
      locateToken(page, element, idOf(element) === name.name ? 'id' : 'name', name.name),
    ),
  )
}

/** The links and selectors that name an id, or the elements that have a class. */
export function usesOf(book: Book, name: Name): Location[] {
  if (name.kind === 'class') {
    const uses = classUsesOf(book).get(name.name) ?? []
    return uses.flatMap(({page, element}) => locateToken(page, element, 'className', name.name))
  }
  const links = name.pages.flatMap((page) => referencesOf(book).naming(page, name.name))
  return [...links.flatMap(locateLink), ...selectorsNaming(book, name).map(locateMention)]
}

/** Where the URL at this place leads: to the element that its fragment names, or else to the start of its file. */
export function urlTargetAt(book: Book, path: string, place: Place): Location[] {
  const page = book.markupByPath.get(path)
  const element = page && elementAt(page, place)
  if (!element) return []
  const url = fileUrlsIn(page).find(
    (found) =>
      found.element === element &&
      partsOfAttribute(page, element, found.property, /.+/gs).some((value) => holds(value, place)),
  )
  const file = url && new PathIndex(book.paths.map((other) => ({path: other}))).get(url.path)
  if (!file) return []
  const start = {line: 1, column: 1}
  const top = {path: file.path, start, end: start}
  const pages = [book.markupByPath.get(file.path) ?? []].flat()
  const targets = url.fragment ? definitionsOf(book, {...top, kind: 'id', name: url.fragment, pages}) : []
  return targets.length > 0 ? targets.slice(0, 1) : [top]
}
