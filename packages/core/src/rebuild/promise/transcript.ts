// A book as one stream of letters, read straight from its pages. It owes nothing to the blocks.

import type {Element, ElementContent} from 'hast'
import {type MarkSet, markSetOf} from '../../blocks/marks.ts'
import {isSpace, type Place, placesIn} from '../../blocks/places.ts'
import {type Setting, type Settings, settingsIn} from '../../blocks/setting.ts'
import {
  isLayoutTable,
  isObject,
  isUnread,
  pageNumberOf,
  startsLine,
  wordsBefore,
} from '../../blocks/source-markup.ts'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../documents/page.ts'
import {languageOf, ownLanguage} from '../../markup/attributes.ts'
import {closest} from '../../markup/family.ts'
import {isHeading} from '../../markup/semantics.ts'
import {textOf} from '../../markup/text.ts'

/** What holds for all the text that stands directly in one element. */
export interface Surroundings {
  page: Page
  element: Element
  marks: MarkSet
  setting: Setting
  /** The setting of its block. */
  block: Setting
  language: string | undefined
  link: Element | undefined
  isInTable: boolean
}

/** Stands in the stream for a picture, a formula or a note's mark. */
export const objectCode = 0xfffc

export interface Treatment {
  /** What the new markup supplies, and the source lacks. */
  isSupplied(element: Element): boolean
  isNoteMark(element: Element): boolean
}

export class Transcript {
  readonly book: Book
  readonly readings = new Map<Page, {start: Place; places: Map<Element, Place>}>()
  readonly pageNumbers: {label: string; start: Place}[] = []
  readonly supplied: {element: Element; page: Page; place: Place}[] = []
  readonly codes: Uint16Array
  readonly followsSpace: Uint8Array
  /** Each with the place at which it starts to hold, in order. */
  readonly stretches: {start: Place; end: Place; around: Surroundings}[] = []
  length = 0
  readonly #treatment: Treatment | undefined
  #places = new Map<Element, Place>()

  /** @param room At least as many places as it will have. */
  constructor(book: Book, pages: Iterable<Page>, room: number, treatment?: Treatment) {
    this.book = book
    this.codes = new Uint16Array(room)
    this.followsSpace = new Uint8Array(room + 1)
    this.#treatment = treatment
    for (const page of pages) {
      const {body} = page
      this.#places = new Map()
      this.readings.set(page, {start: this.length, places: this.#places})
      if (!body) continue
      const settings = settingsIn(book, page)
      const setting = settings.of(body)
      const marks = markSetOf(body, setting, 0)
      this.#space()
      this.#children(
        {
          page,
          element: body,
          marks,
          setting,
          block: setting,
          language: languageOf(body),
          link: undefined,
          isInTable: false,
        },
        settings,
      )
    }
  }

  #space(): void {
    this.followsSpace[this.length] = 1
  }

  #text(text: string, around: Surroundings): void {
    const start = this.length
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (isSpace(code)) this.#space()
      else this.codes[this.length++] = code
    }
    if (this.length > start) this.stretches.push({start, end: this.length, around})
  }

  #children(around: Surroundings, settings: Settings): void {
    const {element, setting} = around
    // In the new book, a heading in a list is no numbered heading.
    this.#text(this.#treatment ? setting.wordsBefore : wordsBefore(element, setting), around)
    for (const child of element.children as ElementContent[])
      if (child.type === 'text') this.#text(child.value, around)
      else if (child.type === 'element' && !isUnread(child)) this.#element(child, around, settings)
    this.#text(setting.wordsAfter, around)
  }

  #notePlaces(element: Element, includesInner: boolean): void {
    if (element.properties.id || element.properties.name) this.#places.set(element, this.length)
    if (includesInner)
      for (const child of element.children) if (child.type === 'element') this.#notePlaces(child, true)
  }

  #element(element: Element, outer: Surroundings, settings: Settings): void {
    const {tagName, properties} = element
    const setting = settings.below(outer.setting, element)
    const isLine = startsLine(element, setting)
    const around: Surroundings = {
      page: outer.page,
      element,
      marks: markSetOf(element, setting, outer.marks),
      setting,
      block: isLine ? setting : outer.block,
      language: ownLanguage(element) || outer.language,
      link: tagName === 'a' && properties.href !== undefined ? element : outer.link,
      isInTable:
        outer.isInTable ||
        (tagName === 'table' &&
          !isLayoutTable(element) &&
          !closest(element, (above) => isHeading(above) || above.tagName === 'pre')),
    }
    const label = pageNumberOf(element)
    this.#notePlaces(element, label !== undefined || isObject(element))
    if (label !== undefined) {
      this.pageNumbers.push({label, start: this.length})
      this.length += placesIn(textOf(element))
    } else if (this.#treatment?.isSupplied(element))
      this.supplied.push({element, page: outer.page, place: this.length})
    else if (isObject(element) || this.#treatment?.isNoteMark(element))
      this.#text(String.fromCharCode(objectCode), around)
    else if (tagName === 'br') this.followsSpace[this.length] ||= Number(!setting.isHidden)
    else {
      if (isLine) this.#space()
      this.#children(around, settings)
      if (isLine) this.#space()
    }
  }
}
