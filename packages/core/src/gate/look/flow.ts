import type {Element, Nodes, Parents} from 'hast'
import {none, remember} from '../../base/collections.ts'
import {covers} from '../../css/struts.ts'
import type {Style, Styles} from '../../css/styles.ts'
import {childElements, parentOf} from '../../markup/family.ts'
import {collapse, contentOf, isBlank} from '../../markup/text.ts'
import {type Box, type Boxes, type Look, struts} from './boxes.ts'
import {dependsOnCounterScope} from './counters.ts'

/** One thing that a browser lays out. Two states of a page look alike if they give the same tokens. */
export interface Token {
  kind: 'line' | 'apart' | 'text' | 'space' | 'open' | 'close' | 'group' | 'generated' | 'unchanged'
  text: string
  look: Look | undefined
  /** For what has to be the very same node in both states. */
  node?: object | undefined
  /** The element that was being laid out. */
  at?: Element | undefined
}

/** The part of a tree that an edit can have reached. */
export interface Region {
  /** Laid out with all that is in them. */
  deep: ReadonlySet<Nodes>
  /** Laid out as far as needed to reach those. */
  paths: ReadonlySet<Nodes>
  /** Under old doctypes a line is only as high as what is in it, except in a list item. */
  hasLineQuirk: boolean
}

/** A box that has lines of its own. */
interface Container {
  box: Box
  isInLine: boolean
  /** Only the first line of a box is indented. */
  hasContent: boolean
  /** The kind of table part that came last, if one did. */
  group: Box['groupsAs']
  space: Look | undefined
  /** Only for a block that adds nothing of its own: whether a float or the like is the first thing in it. */
  startsApart?: boolean
}

const leadingNoBreakSpaces = /^[\t\n\f\r \u00a0]*\u00a0/
const spaceAtEnds = /^ | $/g

/**
 * Flattens a tree into what a reader sees of it. An element that adds nothing, such as a `<p>` without margins in an
 * `<li>`, leaves no trace; and white space counts only where it shows.
 */
export class Flow {
  readonly tokens: Token[] = []
  readonly styles = new Map<Element, Style>()
  /** Each piece of text that is not blank, with the box of its element and the alignment of its line. */
  readonly texts: {value: string; box: Box; alignment: Look}[] = []
  readonly #styles: Styles
  readonly #boxes: Boxes
  readonly #region: Region
  #container: Container
  /** How many things have been laid out that take room. */
  #solids = 0
  #at: Element | undefined
  /** From the start of a block with a `::first-letter` up to that letter. */
  #beforeFirstLetter: {heldBy?: Parents} | undefined
  /** The box of the last text. */
  #lastBox: Box | undefined
  /** Takes back the last empty inline box, if the text right after it props the line open as far. */
  #forgetEmpty: ((next: Box) => void) | undefined
  /** The styles of the inline elements, now open, that hold nothing but blocks. */
  readonly #hollow = new Set<Style>()

  constructor(root: Parents, region: Region, styles: Styles, boxes: Boxes) {
    this.#styles = styles
    this.#boxes = boxes
    this.#region = region
    const around = styles.of(root.type === 'element' ? parentOf(root) : undefined)
    // What stands around the root is not looked at, so it may be in the middle of a line.
    this.#container = {...emptyContainer(boxes.of(around)), isInLine: true, hasContent: true}
    if (root.type === 'element') this.#element(root, around, region.deep.has(root))
    else this.#children(root, around, region.deep.has(root))
    this.#inline()
  }

  #add(kind: Token['kind'], look?: Look, text = '', node?: object): void {
    if (kind === 'generated' || kind === 'unchanged') this.#solids++
    this.tokens.push({kind, text, look, node, at: this.#at})
  }

  /** Makes room in a line for what comes next. */
  #inline(): void {
    const container = this.#container
    if (!container.isInLine)
      this.#add('line', container.hasContent ? container.box.laterLine : container.box.firstLine)
    else if (container.space) this.#add('space', container.space, ' ')
    container.isInLine = container.hasContent = true
    container.group = undefined
    container.space = undefined
  }

  #startBlock(): void {
    const container = this.#container
    // The first block's margin collapses through its parent, and takes along what floats at the parent's top.
    if (container.startsApart && !container.hasContent) this.#add('group')
    container.isInLine = false
    container.space = undefined
  }

  /** No-break spaces at its start show as little of the text's look as other spaces do. */
  #text(value: string, box: Box): void {
    const spaces = box.isPreformatted ? '' : (leadingNoBreakSpaces.exec(value)?.[0] ?? '')
    if (spaces) {
      const goesOn = this.#lastBox?.space === box.space && this.#container.isInLine
      const last = this.tokens.at(-1)
      this.#run(spaces, box, (goesOn && last?.kind === 'text' && last.look) || box.space)
    }
    this.#run(value.slice(spaces.length), box, box.text)
  }

  #run(value: string, box: Box, look: Look): void {
    const container = this.#container
    const isAllSpace = isBlank(value)
    if (!value || (isAllSpace && !container.isInLine && box.dropsSpaces)) return
    if (!isAllSpace && container.isInLine) this.#forgetEmpty?.(box)
    if (!isAllSpace) this.#forgetEmpty = undefined
    if (!isAllSpace) this.texts.push({value, box, alignment: container.box.alignment})
    const collapsed = box.isPreformatted ? value : collapse(value)
    const words = box.isPreformatted ? value : collapsed.replace(spaceAtEnds, '')
    if (!box.isPreformatted && collapsed[0] === ' ' && container.isInLine) container.space ??= box.space
    if (!words) return
    this.#solids++
    const last = this.tokens.at(-1)
    if (
      container.isInLine &&
      last?.kind === 'text' &&
      last.look === look &&
      (container.space ?? box.space) === box.space
    ) {
      last.text += (container.space ? ' ' : '') + words
    } else {
      this.#inline()
      this.#add('text', look, words)
    }
    this.#lastBox = box
    container.space = !box.isPreformatted && collapsed.endsWith(' ') ? box.space : undefined
  }

  #children(parent: Parents, style: Style, isDeep: boolean): void {
    const box = this.#boxes.of(style)
    if (box.hasInsideMarker) this.#generated('its marker', box.whole)
    this.#pseudo(style, '::before')
    if (style.pseudos.has('::first-letter')) this.#beforeFirstLetter = {}
    const {deep, paths} = this.#region
    const solids = this.#solids
    // The texts since the last element that is out of reach. Between two such elements they are out of reach too.
    let between: string[] | undefined
    const flush = (): void => {
      for (const value of between ?? none) this.#text(value, box)
      between = undefined
    }
    for (const child of parent.children as Nodes[]) {
      if (child.type === 'text') {
        if (this.#beforeFirstLetter) this.#seekFirstLetter(child.value, parent)
        if (between) between.push(child.value)
        else this.#text(child.value, box)
      } else if (child.type === 'comment' || child.type === 'doctype' || isMetadata(child)) continue
      else if (child.type === 'element' && (isDeep || deep.has(child) || paths.has(child))) {
        flush()
        const outer = this.#at
        this.#element(child, style, isDeep || deep.has(child))
        this.#at = outer
      } else if (between) between.length = 0
      else {
        this.#inline()
        this.#add('unchanged', undefined, '', child)
        between = []
      }
    }
    flush()
    // Where there is no text, even an empty element makes a line for a list marker to stand on.
    const holdsOnlyEmpties = this.#solids === solids && parent.children.some(({type}) => type === 'element')
    if (holdsOnlyEmpties && this.#isInListItem(style)) this.#add('close')
    this.#pseudo(style, '::after')
  }

  /** Browsers differ on a `::first-letter` that a tag parts from the quotation mark or no-break space before it. */
  #seekFirstLetter(value: string, parent: Parents): void {
    if (isBlank(value)) return
    if ((this.#beforeFirstLetter?.heldBy ?? parent) !== parent) this.#add('group')
    this.#beforeFirstLetter = /[\p{L}\p{N}]/u.test(value) ? undefined : {heldBy: parent}
  }

  #isInListItem(style: Style | undefined): boolean {
    return style !== undefined && (this.#boxes.of(style).isListItem || this.#isInListItem(style.parent))
  }

  #generated(name: string, look: Look): void {
    this.#inline()
    this.#add('generated', look, name)
  }

  #pseudo(style: Style, name: string): void {
    const part = style.pseudos.get(name)
    const box = part && this.#boxes.of(part)
    if (box) this.#framed(box, undefined, () => this.#generated(`its \`${name}\``, box.text))
  }

  #element(element: Element, around: Style, isDeep: boolean): void {
    this.#at = element
    const style = this.#styleOf(element, around)
    const box = this.#boxes.of(style)
    const outer = this.#hollow.has(around) ? this.#container.box.content : this.#boxes.of(around).content
    const content = (): void => this.#children(element, style, isDeep)
    const isEmpty = element.children.length === 0 && style.pseudos.size === 0

    const mayBeItem = outer === 'items' || outer === 'unknown'
    const isInline = !mayBeItem && (box.bareAs === 'inline' || (box.isOnlyPaint && isEmpty))
    const blocks = isInline ? this.#blocksIn(element, style) : 'none'
    // A table puts loose columns in a group of its own.
    if (element.tagName === 'colgroup' && !isEmpty && String(box.decoration) === '@element') content()
    else if (isInline && blocks === 'only' && !this.#isInListItem(style)) {
      this.#hollow.add(style)
      content()
      this.#hollow.delete(style)
    } else if (isInline && blocks === 'none' && !this.#mayShrinkLine(element, box))
      this.#propping(box, content)
    else if (
      (box.bareAs === 'block' || (isEmpty && box.isFlat)) &&
      (outer === 'lines' || (outer === 'items' && isOneItem(element, style)))
    ) {
      this.#within(style, content)
    } else if (box.bareAs === 'row-group' && !mayBeItem && this.#holdsOnlyRows(element, style)) {
      this.#within(style, content)
    } else {
      if (box.groupsAs && box.groupsAs !== this.#container.group) this.#add('group')
      const countsIn = dependsOnCounterScope(element, style) ? parentOf(element) : undefined
      this.#framed(box, countsIn, content, outer === 'items')
      this.#container.group = box.groupsAs
    }
  }

  /** An inline box around nothing but blocks has no line to stand in. */
  #blocksIn(element: Element, style: Style): 'none' | 'some' | 'only' {
    const kinds = contentOf(element).map((child) => {
      if (child.type !== 'element') return 'none'
      const inner = this.#styleOf(child, style)
      const box = this.#boxes.of(inner)
      return box.isBlock ? 'only' : box.bareAs === 'inline' ? this.#blocksIn(child, inner) : 'none'
    })
    if (kinds.every((kind) => kind === 'none')) return 'none'
    const isBare = style.pseudos.size === 0 && !this.#boxes.of(style).isPreformatted
    return isBare && kinds.every((kind) => kind === 'only') ? 'only' : 'some'
  }

  #mayShrinkLine({children}: Element, box: Box): boolean {
    const hasText = children.some((child) => child.type === 'text' && !isBlank(child.value))
    return this.#region.hasLineQuirk && box.setsLineHeight && !(box.decidesLineHeight && hasText)
  }

  /** The text in an inline box tells of the box's font. An empty one has to do so itself. */
  #propping(box: Box, content: () => void): void {
    const [solids, {length}] = [this.#solids, this.tokens]
    content()
    const last = this.tokens.at(-1)
    const isAfterBreak = last?.kind === 'close' && last.at?.tagName === 'br'
    const endsLine = isAfterBreak && this.tokens.length > length
    // After a break, an empty element also takes the boxes around it into the next line.
    const props =
      box.propsLine || (isAfterBreak && box.text.get(struts) !== this.#container.box.text.get(struts))
    const trailsText =
      this.#container.isInLine && last?.kind === 'text' && last.look?.get(struts) === box.text.get(struts)
    if (!props || this.#solids > solids || endsLine || trailsText) return
    const [start, state] = [this.tokens.length, {...this.#container}]
    this.#inline()
    this.#add('open', box.space)
    this.#add('close')
    const end = this.tokens.length
    this.#forgetEmpty = (next) => {
      if (this.tokens.length !== end || next.text.get(struts) !== box.text.get(struts)) return
      this.tokens.length = start
      Object.assign(this.#container, state)
    }
  }

  #styleOf(element: Element, around: Style): Style {
    return remember(this.styles, element, () => this.#styles.below(around, element))
  }

  #holdsOnlyRows(group: Element, style: Style): boolean {
    const rows = childElements(group)
    return (
      style.pseudos.size === 0 &&
      rows.length === contentOf(group).length &&
      rows.every((row) => this.#boxes.of(this.#styleOf(row, style)).isRow)
    )
  }

  #framed(box: Box, node: object | undefined, content: () => void, isItem = false): void {
    const outer = this.#container
    const isBlock = box.isBlock || isItem
    const solids = this.#solids
    const frame = (this.#isProppedByText(box) && box.frameAfterText) || box.frame
    const isApart = box.isOutOfFlow && !isItem && !outer.isInLine
    if (isBlock) this.#startBlock()
    else if (!isApart) this.#inline()
    else if (outer.startsApart === false && !outer.hasContent) outer.startsApart = true
    // What stands apart before a line takes its place from where that line would start.
    if (isApart) this.#add('apart', outer.hasContent ? outer.box.laterLine : outer.box.firstLine)
    const mayShrinkLine = this.#region.hasLineQuirk && box.setsLineHeight && !isBlock && !outer.box.isListItem
    this.#add('open', frame, mayShrinkLine ? 'quirk' : '', node)
    if (/inline|unknown/.test(box.content) && !isBlock) this.#propping(box, content)
    else {
      this.#container = emptyContainer(box)
      content()
      this.#container = outer
      outer.hasContent ||= !isApart
    }
    if (box.mayTakeNoRoom) this.#solids = solids
    else if (box.isSolid) this.#solids++
    if (this.#container.space) this.#inline()
    this.#add('close')
  }

  #isProppedByText({struts: own, frameAfterText}: Box): boolean {
    const before = this.#container.isInLine && this.tokens.at(-1)?.kind === 'text' ? this.#lastBox : undefined
    if (!before || !frameAfterText || this.#region.hasLineQuirk) return false
    return own.every((strut) => before.struts.some((other) => covers(other, strut)))
  }

  /** A block that adds nothing of its own: only its lines tell of it. */
  #within(style: Style, content: () => void): void {
    const box = this.#boxes.of(style)
    this.#startBlock()
    const outer = this.#container
    this.#container = {...emptyContainer(box), startsApart: false}
    const [solids, texts] = [this.#solids, this.texts.length]
    content()
    // A list marker looks for a first line, and tells a block without one from no block.
    if (this.#solids === solids) {
      if (outer.box.content !== 'lines' || box.bareAs === 'row-group' || this.#isInListItem(style))
        this.#add('close')
    } else if (outer.box.mayFitMarker && !this.texts.slice(texts).some(({value}) => isWiderThanMarker(value)))
      this.#add('close')
    this.#container = outer
    outer.hasContent = true
    outer.group = undefined
  }
}

function emptyContainer(box: Box): Container {
  return {box, isInLine: false, hasContent: false, group: undefined, space: undefined}
}

/** Whether it has a word of four characters, three of them not thin. */
function isWiderThanMarker(text: string): boolean {
  return (text.match(/\S{4,}/g) ?? none).some((word) => word.replace(/[fijlrtI\p{P}]/gu, '').length >= 3)
}

function isMetadata(node: Nodes): boolean {
  return node.type === 'element' && node.tagName === 'head'
}

/** In a flex container, bare text is an item of its own already. */
function isOneItem({children}: Element, {pseudos}: Style): boolean {
  return pseudos.size === 0 && children.every(({type}) => type === 'text')
}
