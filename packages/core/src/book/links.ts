import type {Element} from 'hast'
import {memoize, remember} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {decodePercent, localUrl, resolveUrl} from '../documents/paths.ts'
import {attributeOf, setAttribute, tokensOf} from '../markup/attributes.ts'
import {closest, hasTag, parentOf} from '../markup/family.ts'
import {perform} from '../markup/journal.ts'
import {isNoteref} from '../markup/semantics.ts'
import {localNameOf} from './package.ts'
import {referenceKinds} from './reference-kinds.ts'

/** An attribute's value cut into pieces, so that its ids can be changed in any order, even swapped. */
export interface CutAttribute {
  from: Page
  element: Element
  property: string
  pieces: string[]
}

/** One piece of an attribute that names an id. */
export class Link {
  readonly from: Page
  readonly element: Element
  readonly property: string
  /** The file that holds the id; absent if any page of the book may. */
  path: string | undefined
  id: string
  readonly #pieces: string[]
  readonly #index: number
  readonly #spell: (id: string) => string

  constructor(
    attribute: CutAttribute,
    index: number,
    path: string | undefined,
    id: string,
    spell: (id: string) => string = String,
  ) {
    this.from = attribute.from
    this.element = attribute.element
    this.property = attribute.property
    this.path = path
    this.id = id
    this.#pieces = attribute.pieces
    this.#index = index
    this.#spell = spell
  }

  /** Makes the link name another id. A URL can be led to another file too. */
  retarget(id: string, file?: {path: string; url: string}): void {
    const put = (pieces: readonly string[], toId: string, path: string | undefined) => (): void => {
      this.#pieces.splice(0, pieces.length, ...pieces)
      this.id = toId
      this.path = path
    }
    const pieces = this.#pieces.with(this.#index, this.#spell(id))
    if (file) pieces[this.#index - 1] = `${file.url}#`
    const undo = put([...this.#pieces], this.id, this.path)
    perform({kind: 'other', subject: this, undo, redo: put(pieces, id, file?.path ?? this.path)})
    const isList = Array.isArray(this.element.properties[this.property])
    setAttribute(this.element, this.property, isList ? pieces.join('').split(' ') : pieces.join(''))
  }
}

/**
 * Whether the link stands for all that its target holds, as a media overlay, `aria-describedby` or a pop-up note does.
 * The others only lead to the place where it starts.
 */
export function usesContent({from, element, property}: Link): boolean {
  if (/^(cite|data[A-Z].*)$/.test(property)) return false
  if (hasTag(element, 'a', 'area', 'svg:a') && /^(href|xLinkHref)$/.test(property)) return isNoteref(element)
  return from.body !== undefined || !/^(content|reference|site|page)$/.test(localNameOf(element))
}

const hasOwnBase = (element: Element): boolean => 'xmlBase' in element.properties

/** The path against which the element's URLs are resolved: the page's, unless `<base>` or `xml:base` gives another. */
export function baseOf(page: Page, element?: Element): string {
  const holder = page.having('xmlBase').length > 0 ? closest(element, hasOwnBase) : undefined
  const href = holder
    ? attributeOf(holder, 'xmlBase')
    : page
        .all('base')
        .map((base) => attributeOf(base, 'href'))
        .find(Boolean)
  const outer = holder ? baseOf(page, parentOf(holder)) : page.path
  return (href ? resolveUrl(outer, localUrl(href, page.publicUrls)) : undefined)?.path ?? outer
}

export const linksOf = memoize((from: Page): Link[] => {
  const links: Link[] = []
  const hasBases = from.having('xmlBase').length > 0
  const isPage = from.body !== undefined
  const paths = new Map<string, string | undefined>()

  function addUrl(attribute: CutAttribute, index: number, file: string): void {
    const resolve = (): string | undefined =>
      resolveUrl(file === '#' ? from.path : baseOf(from, attribute.element), localUrl(file, from.publicUrls))
        ?.path
    const path = hasBases ? resolve() : remember(paths, file, resolve)
    const id = decodePercent(attribute.pieces[index]?.trimEnd() ?? '')
    if (id && path !== undefined) links.push(new Link(attribute, index, path, id, encodeURIComponent))
  }

  function addLinks(element: Element, property: string): void {
    const value = element.properties[property]
    const kind = referenceKinds.get(property)
    if (kind === 'ids' || kind === 'idInBook') {
      const ids = typeof value === 'number' ? [String(value)] : tokensOf(element, property)
      const attribute = {from, element, property, pieces: ids.join(' ').split(/( )/)}
      const path = kind === 'idInBook' ? undefined : from.path
      for (const [index, id] of ids.entries()) links.push(new Link(attribute, index * 2, path, id))
    }
    if (typeof value !== 'string' || !value.includes('#')) return
    if (
      kind === 'url' ||
      kind === 'fragment' ||
      ((property.startsWith('data') || !isPage) && !value.includes('url('))
    ) {
      const file = value.slice(0, value.indexOf('#') + 1)
      // What follows `:~:` picks text within the target.
      const end = value.includes(':~:', file.length) ? value.indexOf(':~:', file.length) : value.length
      addUrl(
        {from, element, property, pieces: [file, value.slice(file.length, end), value.slice(end)]},
        1,
        file,
      )
      return
    }
    const pieces = value.split(/(url[(=]\s*["']?)([^\s"'()#]*#)([^\s"')]+)/i)
    for (let index = 3; index < pieces.length; index += 4)
      addUrl({from, element, property, pieces}, index, pieces[index - 1] ?? '')
  }

  for (const element of from.elements.concat(from.inertElements)) {
    for (const property in element.properties) addLinks(element, property)
  }
  return links
})
