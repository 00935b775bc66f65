import type {Element} from 'hast'
import {createKeeper, pushTo} from '../../base/collections.ts'
import {findHeadings} from '../../blocks/headings/evidence.ts'
import {type Line, linesOf} from '../../blocks/headings/lines.ts'
import {entriesOf, listedLines} from '../../blocks/headings/listed.ts'
import {ranksOf} from '../../blocks/headings/ranks.ts'
import {type PageReading, readPage} from '../../blocks/read.ts'
import type {Book} from '../../book/book.ts'
import {lookInputsOf} from '../../css/look-inputs.ts'
import type {Page} from '../../documents/page.ts'
import {notePairsOf} from '../../ids/note-pairs.ts'
import {hasTag} from '../../markup/family.ts'

/** A paragraph or `<div>` that is a heading. */
export interface FoundHeading {
  page: Page
  element: Element
  text: string
  tagName: string
  /** A clause that gives the evidence. */
  why: string
  /** The same for those that look alike. */
  style: string
}

const keepReading = createKeeper<Page, {reading: PageReading; lines: Line[]}>()

function readPages(book: Book, pages: readonly Page[]): {reading: PageReading; lines: Line[]}[] {
  const ofNotes = new Map<Page, Element[]>()
  for (const {mark, target, note} of notePairsOf(book)) {
    pushTo(ofNotes, target.page, note)
    pushTo(ofNotes, mark.page, mark.element)
  }
  return pages.map((page) => {
    const own = ofNotes.get(page) ?? []
    return keepReading(page, [...lookInputsOf(book, page), ...own], () => {
      const reading = readPage(book, page)
      return {reading, lines: linesOf(reading.blocks, new Set(own))}
    })
  })
}

/** In reading order. */
export function headingsIn(book: Book, pages: readonly Page[]): FoundHeading[] {
  const read = readPages(
    book,
    pages.filter(({path}) => path !== book.package?.navigationPath),
  )
  const lines = read.flatMap((one) => one.lines)
  const listed = listedLines(
    lines,
    entriesOf(book, new Map(read.map(({reading}) => [reading.page, reading]))),
  )
  // Only an element that holds just the heading can become one.
  const found = findHeadings(lines, listed).filter(
    ({line: {block}}) => !block.isGroup && block.isWhole && hasTag(block.source, 'p', 'div'),
  )
  const ranks = ranksOf(found, lines, listed)
  return found.map(({line, why}) => {
    const {block, text, style} = line
    return {page: block.page, element: block.source, text, style, why, tagName: `h${ranks.get(line)}`}
  })
}
