import type {Element} from 'hast'
import {memoize, remember} from '../collections.ts'
import {attributeOf, tokensOf} from '../markup/attributes.ts'
import type {Page} from './page.ts'
import {decodePercent, localUrl, resolveUrl} from './paths.ts'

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
  readonly path: string | undefined
  readonly id: string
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

  /** The attribute's whole value, if this link named another id. */
  valueWith(id: string): string {
    return this.#pieces.with(this.#index, this.#spell(id)).join('')
  }

  retarget(id: string): void {
    const {properties} = this.element
    const value = this.valueWith(id)
    this.#pieces[this.#index] = this.#spell(id)
    properties[this.property] = Array.isArray(properties[this.property]) ? value.split(' ') : value
    this.from.isEdited = true
  }
}

const urlProperties = new Set(
  'href xLinkHref src cite longDesc action formAction data poster useMap resource about epub:textref'.split(
    ' ',
  ),
)
const idListProperties = new Set(
  `headers htmlFor form list itemRef popoverTarget commandFor commandfor xref ref ev:observer ariaActiveDescendant
  ariaControls ariaDescribedBy ariaDetails ariaErrorMessage ariaFlowTo ariaLabelledBy ariaOwns`.split(/\s+/),
)

export const linksOf = memoize((from: Page): Link[] => {
  const links: Link[] = []
  const baseHref = from
    .all('base')
    .map((base) => attributeOf(base, 'href'))
    .find(Boolean)
  const base =
    (baseHref ? resolveUrl(from.path, localUrl(baseHref, from.publicUrls)) : undefined)?.path ?? from.path
  const isPage = from.body !== undefined
  const paths = new Map<string, string | undefined>()

  function addUrl(attribute: CutAttribute, index: number, file: string): void {
    const path = remember(
      paths,
      file,
      () => resolveUrl(file === '#' ? from.path : base, localUrl(file, from.publicUrls))?.path,
    )
    const id = decodePercent(attribute.pieces[index]?.trimEnd() ?? '')
    if (id && path !== undefined) links.push(new Link(attribute, index, path, id, encodeURIComponent))
  }

  function addLinks(element: Element, property: string): void {
    const value = element.properties[property]
    if (property === 'dataParent' || idListProperties.has(property)) {
      const ids = typeof value === 'number' ? [String(value)] : tokensOf(element, property)
      const attribute = {from, element, property, pieces: ids.join(' ').split(/( )/)}
      const path = property === 'dataParent' ? undefined : from.path
      for (const [index, id] of ids.entries()) links.push(new Link(attribute, index * 2, path, id))
    }
    if (typeof value !== 'string' || !value.includes('#')) return
    if (
      urlProperties.has(property) ||
      ((property.startsWith('data') || !isPage) && !value.includes('url('))
    ) {
      const file = value.slice(0, value.indexOf('#') + 1)
      addUrl({from, element, property, pieces: [file, value.slice(file.length)]}, 1, file)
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
