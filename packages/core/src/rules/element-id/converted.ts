import type {Element} from 'hast'
import {increment} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {isContentsLink, isPageListLink} from '../../book/contents.ts'
import {type Link, usesContent} from '../../book/links.ts'
import {referencesOf} from '../../book/references.ts'
import type {Page} from '../../documents/page.ts'
import type {RuleContext} from '../../engine/rule.ts'
import {wouldBeName} from '../../ids/division-names.ts'
import {IdPool} from '../../ids/id-pool.ts'
import {isInPageNumber} from '../../ids/kinds.ts'
import {addressOf, markersOf} from '../../ids/markers.ts'
import {isMarkedAsNote} from '../../ids/note-pairs.ts'
import type {Wish} from '../../ids/report-renames.ts'
import {isPrinted} from '../../ids/usage.ts'
import {idOf} from '../../markup/attributes.ts'
import {isWithin, parentOf, rankOf} from '../../markup/family.ts'
import {hasSemantic, isPageBreak, pageNumberId} from '../../markup/semantics.ts'
import {firstContentFrom, textOf, tidy} from '../../markup/text.ts'
import {type Division, divisionsOf} from '../../outline/divisions.ts'
import {headingOf} from '../../outline/headings.ts'
import {outlineOf, parentSectionOf} from '../../outline/sections.ts'
import {idFromPath} from '../../outline/slug.ts'
import type {Merge} from './merges.ts'
import {isNumberedByChapter, namingsOfNotePairs} from './note-names.ts'

export type Naming = Pick<Wish, 'page' | 'element' | 'partner'> & {to: string | undefined}

/** The ids whose meaning shows in the shape of the markup, as converters write it. */
export interface ConverterIds {
  namings: Naming[]
  merges: Merge[]
  /** Every element that is spoken for, so that it gets no `tag-N`. */
  known: Set<Element>
}

export function readConverterIds(context: RuleContext): ConverterIds {
  // Edition 1.9 counts notes that have a semantic through the whole book, and reports where their numbers slip.
  const namesAll = context.preset !== '1.9' || isNumberedByChapter(context)
  const notes = namingsOfNotePairs(context, ({note}) => namesAll || !isMarkedAsNote(note))
  const found: ConverterIds = {namings: notes, merges: [], known: new Set(notes.map(({element}) => element))}
  const pool = new IdPool(context)
  for (const page of context.pages) {
    addPageMarkers(context.book, page, found)
    addSections(context, page, pool, found)
    addDivisions(context, page, pool, found)
  }
  return found
}

const shownPageNumber = /^\W*(?:p(?:age|g)?\W*)?(\d+|[ivxlc]+)\W*$/i

function addPageMarkers(book: Book, page: Page, {namings, known}: ConverterIds): void {
  for (const element of page.having('id')) {
    const links = referencesOf(book).landingOn(page, element)
    if (links.length === 0) continue
    const isListed = links.some(isPageListLink)
    const shown = isPageBreak(element) ? element : isInPageNumber(element) ? parentOf(element) : undefined
    if (!isListed && !shown) continue
    known.add(element)
    const number = shown && shownPageNumber.exec(tidy(textOf(shown)))?.[1]
    const stays = isListed || hasSemantic(element, 'pagebreak') || pageNumberId.test(idOf(element) ?? '')
    if (number && !stays) namings.push({page, element, to: `page-${number.toLowerCase()}`})
  }
}

/** The serial numbers of Project Gutenberg, XSLT, DocBook, InDesign, Sigil and calibre. No editor chose these. */
const generatedId =
  /^(pgepubid|d\d+e|id[mp]|_idContainer|_idParaDest-|sigil_toc_id_|calibre_(toc|pb|link)[_-])\d+$/

function addSections(context: RuleContext, page: Page, pool: IdPool, {namings}: ConverterIds): void {
  const {sections, own} = outlineOf(page)
  for (const section of sections.filter((one) => one !== own && generatedId.test(idOf(one) ?? ''))) {
    const heading = headingOf(section)
    const number = rankOf(section).ofType
    if (heading)
      namings.push({
        page,
        element: section,
        to: pool.take(page, wouldBeName({...context, page, section, heading, number})),
      })
  }
}

function addDivisions(context: RuleContext, page: Page, pool: IdPool, found: ConverterIds): void {
  const linksTo = (element: Element): readonly Link[] => referencesOf(context.book).landingOn(page, element)
  const nameOf = namer(context, page)
  for (const division of page.having('id', 'name').length > 0 ? divisionsOf(page) : []) {
    const {heading} = division
    const linked = markersOf(division).filter(
      (marker) =>
        linksTo(marker).length > 0 && !isWithin(marker, 'nav') && !isPrinted(context.book, page, marker),
    )
    const isLevel = (element: Element, other: Element): boolean =>
      firstContentFrom(element) === firstContentFrom(other)
    // A page marker stays, but the contents should not have to reach a chapter through it.
    const borrowed = linked.filter(
      (marker) => found.known.has(marker) && isLevel(marker, heading) && linksTo(marker).some(isContentsLink),
    )
    const markers = linked.filter((marker) => !found.known.has(marker))
    if (markers.length + borrowed.length === 0) continue

    const section = parentSectionOf(heading)
    const opensSection =
      section && idOf(section) && headingOf(section) === heading && isLevel(markers[0] ?? heading, section)
    const keeper = opensSection ? section : (markers[0] ?? heading)
    for (const element of new Set([...markers, ...(opensSection ? [] : [keeper])])) {
      found.known.add(element)
      if (element !== keeper && isLevel(element, keeper)) {
        const links = linksTo(element).filter((link) => !usesContent(link))
        const stays = links.length < linksTo(element).length
        if (!stays || links.length > 0) found.merges.push({page, marker: element, keeper, links, stays})
        // An id that stays gives up the division's name to the section.
        const id = idOf(element) ?? ''
        if (stays && (generatedId.test(id) || id === idFromPath(page.path)))
          found.namings.push({page, element, to: pool.take(page, `${nameOf(division).full}-title`)})
        continue
      }
      // The contents may list the title after a chapter's number as an entry of its own.
      const title = division.lines.find((line) => line !== heading && isLevel(element, line))
      const ofTitle = title && wouldBeName({...context, page, heading: title, number: division.number})
      const {own, full} = ofTitle ? {own: ofTitle, full: ofTitle} : nameOf(division)
      if (!spellsOut(addressOf(element), own)) found.namings.push({page, element, to: pool.take(page, full)})
    }
    for (const marker of borrowed)
      found.merges.push({page, marker, keeper, links: linksTo(marker).filter(isContentsLink), stays: true})
  }
}

/** A title that recurs in the page, such as `Usage`, gets that of its parent before it. */
function namer(context: RuleContext, page: Page): (division: Division) => {own: string; full: string} {
  const names = new Map<Division | undefined, string>()
  const counts = new Map<string, number>()
  return (division) => {
    for (const one of names.size === 0 ? divisionsOf(page) : []) {
      const name = wouldBeName({...context, page, heading: one.heading, number: one.number})
      names.set(one, name)
      increment(counts, name)
    }
    const [own = '', parent] = [names.get(division), names.get(division.parent)]
    return {own, full: parent && parent !== own && (counts.get(own) ?? 0) > 1 ? `${parent}-${own}` : own}
  }
}

/** An id that has the name in it is as good, as `usage-2` is, or the editor's own `tides-and-usage`. */
function spellsOut(id: string | undefined, name: string): boolean {
  return id !== undefined && /^[a-z][a-z\d-]*$/.test(id) && `-${id}-`.includes(`-${name}-`)
}
