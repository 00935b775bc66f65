import type {Element} from 'hast'
import {memoize} from '../collections.ts'
import {attributeOf, tokensOf} from '../markup/attributes.ts'
import type {Page} from './page.ts'
import {localUrl, resolveUrl} from './paths.ts'

/** One place in an attribute that names an id. */
export interface Link {
  from: Page
  element: Element
  property: string
  /** The file that holds the id; absent if any page of the book may. */
  path: string | undefined
  id: string
  /** The attribute's whole value, if this link named another id. */
  valueWith(id: string): string
  retarget(id: string): void
}

/** An attribute's value cut into pieces, so that its ids can be changed in any order, even swapped. */
export class LinkedAttribute {
  readonly #place: Pick<Link, 'from' | 'element' | 'property'>
  readonly pieces: string[]

  constructor(place: Pick<Link, 'from' | 'element' | 'property'>, pieces: string[]) {
    this.#place = place
    this.pieces = pieces
  }

  link(index: number, path: string | undefined, id: string, spell: (id: string) => string = String): Link {
    const {from, element, property} = this.#place
    const valueWith = (next: string): string => this.pieces.with(index, spell(next)).join('')
    const retarget = (next: string): void => {
      const value = valueWith(next)
      this.pieces[index] = spell(next)
      element.properties[property] = Array.isArray(element.properties[property]) ? value.split(' ') : value
      from.isEdited = true
    }
    return {from, element, property, path, id, valueWith, retarget}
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

  function addUrl(attribute: LinkedAttribute, index: number, url: string): void {
    const target = resolveUrl(url.startsWith('#') ? from.path : base, localUrl(url, from.publicUrls))
    if (target?.fragment) links.push(attribute.link(index, target.path, target.fragment, encodeURIComponent))
  }

  for (const element of [...from.elements, ...from.inertElements]) {
    for (const property in element.properties) {
      const value = element.properties[property]
      if (property === 'dataParent' || idListProperties.has(property)) {
        const ids = typeof value === 'number' ? [String(value)] : tokensOf(element, property)
        const attribute = new LinkedAttribute({from, element, property}, ids.join(' ').split(/( )/))
        const path = property === 'dataParent' ? undefined : from.path
        links.push(...ids.map((id, index) => attribute.link(index * 2, path, id)))
      }
      if (typeof value !== 'string' || !value.includes('#')) continue
      if (
        urlProperties.has(property) ||
        ((property.startsWith('data') || !isPage) && !value.includes('url('))
      ) {
        const hash = value.indexOf('#') + 1
        addUrl(
          new LinkedAttribute({from, element, property}, [value.slice(0, hash), value.slice(hash)]),
          1,
          value,
        )
      } else {
        const attribute = new LinkedAttribute(
          {from, element, property},
          value.split(/(url[(=]\s*["']?)([^\s"'()#]*#)([^\s"')]+)/i),
        )
        const {pieces} = attribute
        for (let index = 3; index < pieces.length; index += 4)
          addUrl(attribute, index, `${pieces[index - 1]}${pieces[index]}`)
      }
    }
  }
  return links
})
