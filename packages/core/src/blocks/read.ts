// Reads a page once, through the cascade, into blocks.
import type {Element, ElementContent} from 'hast'
import type {Book} from '../book/book.ts'
import type {Page} from '../documents/page.ts'
import {languageOf} from '../markup/attributes.ts'
import {isHeading} from '../markup/semantics.ts'
import {collapse, contentOf, textOf} from '../markup/text.ts'
import {type Block, type Gap, type Group, type Leaf, noGap, type Run} from './block.ts'
import {groupTagOf} from './groups.ts'
import {lookOf} from './look.ts'
import {Mark, type Marks, marksOf} from './marks.ts'
import {type Extent, type Place, placesIn} from './places.ts'
import {isBlankRun, isBreak, joinLines, linesIn} from './runs.ts'
import {type Setting, type Settings, settingsIn} from './setting.ts'
import {isObject, isUnread, pageNumberOf, startsLine, wordsBefore} from './source-markup.ts'

export interface PageNumber extends Extent {
  label: string
}

export interface PageReading extends Extent {
  page: Page
  blocks: Block[]
  /** Their text is in no block. */
  pageNumbers: PageNumber[]
  /** Of each element that a link can name. */
  places: Map<Element, Place>
  emptyBlocks: number
}

/** The block element whose lines are being read. */
interface Frame {
  element: Element
  setting: Setting
  insetStart: number
  insetEnd: number
  box: Element | undefined
  into: Block[]
  /** The heading or `<pre>` that it is or is in, where a block is only a new line. */
  isOnePiece: boolean
  /** All of the page is in it, so its margins are the page's. */
  isPageWide: boolean
}

const hasLeaf = (block: Block): boolean => !block.isGroup || block.children.some(hasLeaf)
const isBlankLine = (line: readonly Run[]): boolean => line.every(isBlankRun)

class Reader {
  readonly reading: PageReading
  readonly #settings: Settings
  #runs: Run[] = []
  #gap: Gap = {...noGap, opensFile: true}

  constructor(book: Book, page: Page, start: Place) {
    this.reading = {page, start, end: start, blocks: [], pageNumbers: [], places: new Map(), emptyBlocks: 0}
    this.#settings = settingsIn(book, page)
  }

  readBody(element: Element): void {
    const setting = this.#settings.of(element)
    const marks = marksOf(element, setting, {set: 0, setting, language: languageOf(element), wrappers: []})
    const {blocks: into, places, start} = this.reading
    const edges = {insetStart: 0, insetEnd: 0, box: undefined}
    const frame = {element, setting, into, ...edges, isOnePiece: false, isPageWide: true}
    places.set(element, start)
    this.#children(element, marks, frame)
    this.#closeLines(frame, false)
  }

  #children(parent: Element, marks: Marks, frame: Frame): void {
    const before = wordsBefore(parent, marks.setting)
    if (before) this.#text(before, marks)
    for (const child of parent.children as ElementContent[])
      if (child.type === 'text') this.#text(child.value, marks)
      else if (child.type === 'element' && !isUnread(child)) this.#element(child, marks, frame)
    if (marks.setting.wordsAfter) this.#text(marks.setting.wordsAfter, marks)
  }

  #element(element: Element, outer: Marks, frame: Frame): void {
    const setting = this.#settings.below(outer.setting, element)
    const marks = marksOf(element, setting, outer)
    const {reading} = this
    const label = pageNumberOf(element)
    this.#notePlaces(element, label !== undefined || isObject(element))
    if (label !== undefined) {
      const start = reading.end
      reading.end += placesIn(textOf(element))
      reading.pageNumbers.push({start, end: reading.end, label})
      if (/^\s|\s$/.test(textOf(element))) this.#text(' ', outer)
    } else if (element.tagName === 'br') {
      if (!setting.isHidden) this.#object('br', outer)
      this.#gap.breaksPage ||= setting.breaksPageBefore
    } else if (isObject(element)) this.#object(element.tagName, marks, element)
    else if (!startsLine(element, setting)) this.#children(element, marks, frame)
    else if (frame.isOnePiece) this.#lineOfItsOwn(element, marks, frame)
    else this.#block(element, marks, frame)
  }

  #notePlaces(element: Element, includesInner: boolean): void {
    const {id, name} = element.properties
    if (id || name) this.reading.places.set(element, this.reading.end)
    if (includesInner)
      for (const child of element.children) if (child.type === 'element') this.#notePlaces(child, true)
  }

  #text(given: string, marks: Marks): void {
    if (!marks.setting.keepsLineBreaks) {
      this.#append(collapse(given), marks)
      return
    }
    for (const [index, line] of given.split(/\r?\n/).entries()) {
      if (index > 0) this.#object('br', marks)
      if (line) this.#append(line, marks)
    }
  }

  #append(value: string, marks: Marks): void {
    const last = this.#runs.at(-1)
    if (value === ' ' && !marks.setting.keepsLineBreaks && (!last || isBreak(last))) return
    const start = this.reading.end
    this.reading.end += placesIn(value)
    this.#runs.push({type: 'text', value, marks, start, end: this.reading.end})
  }

  #object(tagName: string, marks: Marks, source?: Element): void {
    const start = this.reading.end
    if (source) this.reading.end++
    const {end} = this.reading
    this.#runs.push({type: 'element', tagName, properties: {}, children: [], marks, source, start, end})
  }

  #lineOfItsOwn(element: Element, marks: Marks, frame: Frame): void {
    const endLine = (): void => {
      if (this.#runs.length > 0 && !isBreak(this.#runs.at(-1))) this.#object('br', marks)
    }
    endLine()
    this.#children(element, marks, frame)
    endLine()
  }

  #block(element: Element, marks: Marks, outer: Frame): void {
    const {setting} = marks
    this.#closeLines(outer, false)
    this.#widenGap(setting.spaceBefore, setting.breaksPageBefore)
    const isOnePiece = isHeading(element) || element.tagName === 'pre'
    const isPageWide =
      outer.isPageWide &&
      /^(div|section|article|main)$/.test(element.tagName) &&
      isOnlyBlockIn(outer.element, element)
    const frame: Frame = {...outer, element, setting, isOnePiece, isPageWide}
    if (!isPageWide && !/^(section|article|main)$/.test(element.tagName)) {
      frame.insetStart += setting.insetStart
      frame.insetEnd += setting.insetEnd
      if (setting.isBoxed) frame.box ??= element
    }
    const tagName = groupTagOf(element)
    const count = outer.into.length
    if (element.tagName === 'hr') outer.into.push(this.#leaf('hr', [], frame, true))
    else if (tagName) this.#group(tagName, marks, frame)
    else {
      this.#children(element, marks, frame)
      this.#closeLines(frame, outer.into.length === count)
      if (outer.into.length === count && setting.isRuled) outer.into.push(this.#leaf('hr', [], frame, true))
      else if (outer.into.length === count && (isOnePiece || element.tagName === 'p'))
        this.reading.emptyBlocks++
    }
    this.#widenGap(setting.spaceAfter, setting.breaksPageAfter)
  }

  #group(tagName: string, marks: Marks, outer: Frame): void {
    const {element: source, setting} = outer
    const [children, gap]: [Block[], Gap] = [[], this.#takeGap()]
    const frame: Frame = {...outer, insetStart: 0, insetEnd: 0, box: undefined, into: children}
    this.#children(source, marks, frame)
    this.#closeLines(frame, children.length === 0)
    const look = lookOf(source, setting, outer, [])
    const properties = marks.set & Mark.hidden ? {hidden: true} : {}
    const {page} = this.reading
    const group: Group = {
      type: 'element',
      isGroup: true,
      tagName,
      properties,
      children,
      page,
      source,
      gap,
      look,
    }
    // An empty cell or item keeps the others in their places.
    if (/^(td|th|tr|li)$/.test(tagName) || children.some(hasLeaf)) outer.into.push(group)
    this.#gap = {...noGap}
  }

  /** Ends the lines read so far. Outside a heading or `<pre>`, a blank line among them parts two paragraphs. */
  #closeLines(frame: Frame, isWhole: boolean): void {
    const runs = this.#runs
    if (runs.length === 0) return
    this.#runs = []
    const tagName = frame.isOnePiece ? frame.element.tagName : 'p'
    const lines = runs.some(isBreak) ? linesIn(runs) : [runs]
    if (lines.length > 1 && isBlankLine(lines.at(-1) ?? [])) lines.pop()
    const last = lines.findLastIndex((line) => !isBlankLine(line))
    let [from, isAll] = [0, isWhole]
    while (from < lines.length) {
      if (isBlankLine(lines[from] ?? [])) {
        this.#gap.blankLines++
        from++
        continue
      }
      let to = from + 1
      while (to <= last && (frame.isOnePiece || !isBlankLine(lines[to] ?? []))) to++
      isAll &&= to > last
      const own = lines.length === 1 ? (lines[0] ?? []) : joinLines(lines.slice(from, to), 'br')
      frame.into.push(this.#leaf(tagName, own, frame, isAll))
      from = to
    }
  }

  #leaf(tagName: string, children: Run[], frame: Frame, isWhole: boolean): Leaf {
    const {element: source, setting, box} = frame
    const [{page}, gap, look] = [this.reading, this.#takeGap(), lookOf(source, setting, frame, children)]
    return {
      type: 'element',
      isGroup: false,
      tagName,
      properties: {},
      children,
      page,
      source,
      gap,
      look,
      box,
      isWhole,
    }
  }

  /** Margins that meet count as the wider. */
  #widenGap(space: number, breaksPage: boolean): void {
    this.#gap.space = Math.max(this.#gap.space, space)
    this.#gap.breaksPage ||= breaksPage
  }

  #takeGap(): Gap {
    const gap = this.#gap
    this.#gap = {...noGap}
    return gap
  }
}

function isOnlyBlockIn(parent: Element, element: Element): boolean {
  const isOther = (node: ElementContent): boolean => node !== element && /\S/.test(textOf(node))
  const siblings = contentOf(parent) as ElementContent[]
  return siblings.length < mostPageFurniture && !siblings.some(isOther)
}

/** Beside the wrapper of a whole page stand at most a few anchors and page breaks. */
const mostPageFurniture = 6

/** @param start The place at which the page starts in its book. */
export function readPage(book: Book, page: Page, start: Place = 0): PageReading {
  const reader = new Reader(book, page, start)
  if (page.body) reader.readBody(page.body)
  return reader.reading
}
