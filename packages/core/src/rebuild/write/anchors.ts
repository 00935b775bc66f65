// The places that links and page numbers lead to, and the new elements that stand there.
import type {Element} from 'hast'
import {pushTo} from '../../base/collections.ts'
import {type Block, type Group, runsOf} from '../../blocks/block.ts'
import {indexAt} from '../../blocks/headings/listed.ts'
import {linkOf} from '../../blocks/marks.ts'
import type {Extent, Place} from '../../blocks/places.ts'
import {pageOf} from '../../documents/page.ts'
import {isExternal} from '../../documents/paths.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {descendants, hasTag} from '../../markup/family.ts'
import {element} from '../../packaging/markup.ts'
import type {KeptPlaces} from '../kept-places.ts'
import type {Manuscript} from '../manuscript.ts'
import {type Landing, landingOf} from '../source/landings.ts'
import {pageNumbersOf} from '../source/page-numbers.ts'

export const hrefOf = (link: Element): string =>
  attributeOf(link, 'href') ?? attributeOf(link, 'xLinkHref') ?? ''
export const leavesBook = (url: string): boolean => isExternal(url) && !/^\s*javascript:/i.test(url)

export class Anchors {
  readonly elements = new Map<Place, Element>()
  /** The new links within the book. They get their `href` once everything has an id. */
  readonly links: {link: Element; landing: Place | 'contents'}[] = []
  readonly references: {link: Element; note: Group}[] = []
  /** In the order in which they are written. */
  readonly pageMarkers: {marker: Element; label: string}[] = []
  readonly #landings = new Map<Element, Landing>()
  readonly #targets = new Set<Place>()
  readonly #labels = new Map<Place, string[]>()
  readonly #stops: Extent[]

  constructor(blocks: readonly Block[], {source, notes, warnings}: Manuscript, kept: KeptPlaces) {
    const inObjects = (object: Element | undefined): Element[] =>
      object ? descendants(object).filter((inner) => hasTag(inner, 'a', 'area')) : []
    for (const run of runsOf(blocks))
      for (const link of [
        linkOf(run.marks) ?? [],
        run.type === 'element' ? inObjects(run.source) : [],
      ].flat()) {
        const [url, from] = [hrefOf(link), pageOf(link)]
        if (leavesBook(url) && /\S\s+\S/.test(url))
          warnings.add(`The address \`${url}\` has a space in it, which epubcheck rejects.`)
        if (this.#landings.has(link) || leavesBook(url) || !from) continue
        const landing = kept.landing(landingOf(source, from, url))
        this.#landings.set(link, landing)
        if (typeof landing === 'number') this.#targets.add(landing)
        else if (!landing)
          warnings.add(
            `The link to \`${url}\` in \`${from.path}\` leads to no page of the book, and is now plain text.`,
          )
      }
    for (const {markAt} of notes) this.#targets.add(kept.from(markAt))
    for (const {label, start} of pageNumbersOf(source)) pushTo(this.#labels, kept.from(start), label)
    const places = [...new Set([...this.#targets, ...this.#labels.keys()])].sort((one, other) => one - other)
    this.#stops = places.map((start) => ({start, end: start + 1}))
  }

  landingOf(link: Element): Landing {
    return this.#landings.get(link)
  }

  /** Those at which something is to be written. */
  placesIn({start, end}: Extent): Place[] {
    return this.#stops.slice(indexAt(this.#stops, start), indexAt(this.#stops, end)).map((stop) => stop.start)
  }

  /** The last to claim a place has it, so that a section wins over its heading. */
  claim(place: Place | undefined, target: Element): void {
    if (place !== undefined && this.#targets.has(place)) this.elements.set(place, target)
  }

  /** The markers of the pages that start at the place, and an anchor if no element stands there. */
  markersAt(place: Place, isClaimed: boolean): Element[] {
    const markers = (this.#labels.get(place) ?? []).map((label) => {
      const marker = element('span', {
        id: undefined,
        'epub:type': 'pagebreak',
        role: 'doc-pagebreak',
        ariaLabel: label,
      })
      this.pageMarkers.push({marker, label})
      return marker
    })
    if (isClaimed || !this.#targets.has(place)) return markers
    const anchor = markers.at(-1) ?? element('span')
    this.claim(place, anchor)
    return markers.length > 0 ? markers : [anchor]
  }
}
