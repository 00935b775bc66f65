import type {Element} from 'hast'
import {createKeeper, pushTo} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {lookInputsOf} from '../../css/look-inputs.ts'
import {fontSizeInPixels, usualValue} from '../../css/reading.ts'
import type {Page} from '../../documents/page.ts'
import {notePairsOf} from '../../ids/note-pairs.ts'
import {tokensOf} from '../../markup/attributes.ts'
import {hasPicture, holdsBlocks} from '../../markup/blocks.ts'
import {childElements, closest, hasTag} from '../../markup/family.ts'
import {hasSemantic, isBlock, isHeading} from '../../markup/semantics.ts'
import {isNotForReading, textOf, tidy} from '../../markup/text.ts'
import {type Appearance, appearancesIn} from '../../restyle/appearance.ts'

/** A block with no block in it, as a reader scanning the page would see it. */
export interface Line {
  page: Page
  element: Element
  text: string
  /** A picture, table or list, or text that is set into something else, such as a quotation. */
  kind: 'text' | 'heading' | 'picture' | 'inset'
  before: Line | undefined
  after: Line | undefined
  /** In pixels, of its largest letters. */
  size: number
  isBold: boolean
  isItalic: boolean
  isCapitals: boolean
  alignment: string
  family: string | undefined
  hasSpaceAbove: boolean
  isLink: boolean
  /** The same for lines that have the same classes and look. */
  style: string
}

type LookUp = (element: Element) => Appearance

/** Of a longer text only the start is kept, since it is no heading. */
export const longestText = 400

const insets = 'li table blockquote nav aside figure hgroup header dl pre svg address'.split(' ')

function readLine(
  page: Page,
  element: Element,
  lookOf: LookUp,
  marks: ReadonlySet<Element>,
): Line | undefined {
  const isSkipped = (inner: Element): boolean =>
    isNotForReading(inner) || marks.has(inner) || hasTag(inner, 'sup')
  const runs: {style: Appearance; length: number; isLink: boolean}[] = []
  const collect = (holder: Element, isLink: boolean): void => {
    for (const child of holder.children) {
      const length = child.type === 'text' ? child.value.trim().length : 0
      if (length > 0) runs.push({style: lookOf(holder), length, isLink})
      if (child.type === 'element' && !isSkipped(child)) collect(child, isLink || 'href' in child.properties)
    }
  }
  collect(element, closest(element, ({properties}) => 'href' in properties) !== undefined)
  const text = tidy(
    textOf(element, isSkipped)
      .trimStart()
      .slice(0, 2 * longestText),
  ).slice(0, longestText)
  const total = runs.reduce((sum, {length}) => sum + length, 0)
  const most = (test: (run: (typeof runs)[number]) => boolean): boolean =>
    runs.reduce((sum, run) => sum + (test(run) ? run.length : 0), 0) > 0.8 * total
  const has = (property: string, value: RegExp): boolean =>
    most(({style}) => value.test(usualValue(style, property)))
  if (!text && !hasPicture(element)) return undefined

  const isUpperCase = /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text)
  const longest = runs.reduce(
    (best, run) => (run.length > best.length ? run : best),
    runs[0] ?? {style: lookOf(element), length: 0, isLink: false},
  )
  // Small capitals are faked with two sizes. Otherwise a large initial says nothing about its line.
  const size = isUpperCase
    ? runs.reduce((largest, run) => Math.max(largest, fontSizeInPixels(run.style)), 0)
    : fontSizeInPixels(longest.style)
  const look = {
    size: Math.round(size * 2) / 2,
    isBold: has('font-weight', /^(bold|[6-9]00)/),
    isItalic: has('font-style', /^(italic|oblique)/),
    alignment: usualValue(lookOf(element), 'text-align'),
  }
  const face = ['font-family', 'color'].map((name) => longest.style.inherited.get(name)?.key)
  const isCapitals = isUpperCase || has('text-transform', /upper/) || has('font-variant-caps', /caps/)
  const kind = !text
    ? 'picture'
    : isHeading(element)
      ? 'heading'
      : hasTag(element, 'p', 'div')
        ? 'text'
        : 'inset'
  const names = tokensOf(element, 'className').filter((name) => !/override/i.test(name))
  const style = [names, ...Object.values(look), ...face].join(' ')
  return {
    page,
    element,
    text,
    kind,
    before: undefined,
    after: undefined,
    ...look,
    isCapitals,
    family: face[0],
    hasSpaceAbove: lookOf(element).own.has('margin-top'),
    isLink: most(({isLink}) => isLink),
    style,
  }
}

function readLines(book: Book, page: Page, notes: ReadonlySet<Element>, marks: ReadonlySet<Element>): Line[] {
  const lines: Line[] = []
  const looks = appearancesIn(book, page)
  const lookOf: LookUp = (element) => looks.get(element) as Appearance
  const add = (line: Line | undefined): void => {
    const last = lines.at(-1)
    if (line && last) [last.after, line.before] = [line, last]
    if (line) lines.push(line)
  }
  const walk = (element: Element): void => {
    if (lookOf(element).own.get('display')?.certain === 'none') return
    const isInset = hasTag(element, ...insets) || notes.has(element) || hasSemantic(element, ...notHeaded)
    if (!isInset && !isHeading(element) && holdsBlocks(element)) childElements(element).forEach(walk)
    else if (isInset || isBlock(element) || hasTag(element, 'img')) {
      const line = readLine(page, element, lookOf, marks)
      const isGroup = hasTag(element, 'hgroup', 'header')
      add(line && isInset && line.kind !== 'picture' ? {...line, kind: isGroup ? 'heading' : 'inset'} : line)
    }
  }
  if (page.body) childElements(page.body).forEach(walk)
  return lines
}

const keepLines = createKeeper<Page, Line[]>()

/** The lines of these pages in reading order, without the blank ones. */
export function linesOf(book: Book, pages: readonly Page[]): Line[] {
  const [notesByPage, marksByPage] = [new Map<Page, Element[]>(), new Map<Page, Element[]>()]
  for (const {mark, target, note} of notePairsOf(book)) {
    pushTo(notesByPage, target.page, note)
    pushTo(marksByPage, mark.page, mark.element)
  }
  return pages.flatMap((page) => {
    const [notes = [], marks = []] = [notesByPage.get(page), marksByPage.get(page)]
    return keepLines(page, [...lookInputsOf(book, page), ...notes, ...marks], () =>
      readLines(book, page, new Set(notes), new Set(marks)),
    )
  })
}

const notHeaded =
  'epigraph dedication titlepage cover toc subtitle bridgehead poem verse song signature'.split(' ')
