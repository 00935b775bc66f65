// The room between one block and the next, in pixels at the usual font size, as margins and blank paragraphs make it.

import type {Element, Nodes} from 'hast'
import {type Refusal, refuse} from '../../base/refusal.ts'
import {isPlainBlock, mayLeaveFlow} from '../../css/box-kinds.ts'
import {type Computed, fontRelative, valueIn} from '../../css/computed.ts'
import {pixel, usualFontSize} from '../../css/lengths.ts'
import {keepsWhiteSpace} from '../../css/property-facts.ts'
import {fontSizeInPixels, lengthInPixels} from '../../css/reading.ts'
import {lineHeightWith, strutOf} from '../../css/struts.ts'
import type {Page} from '../../documents/page.ts'
import {holdsBlocks, isBlankBlock} from '../../markup/blocks.ts'
import {descendants, hasTag} from '../../markup/family.ts'
import {isBlock} from '../../markup/semantics.ts'
import {contentOf, isBlank, isContent, textOf} from '../../markup/text.ts'

export type LookUp = (
  element: Element,
) => Computed & {pseudos?: ReadonlyMap<string, unknown>; hasPseudoElements?: boolean}

/** One margin among those that touch. */
export interface Edge {
  element: Element
  side: 'top' | 'bottom'
  size: number
}

export interface Gap {
  /** What ends it; nothing at the end of the page. */
  next: Element | undefined
  previous: Element | undefined
  /** `NaN` if some length in it is not known. */
  size: number
  /** Its margins as described, to compare it by where its size is not known. */
  description: string
  blanks: Element[]
  /** The margins of the other blocks, before and after its blanks. */
  edges: Edge[]
  /** Whether its blanks are all that keeps two pieces of loose text on lines of their own. */
  partsText: boolean
  /** The height of a line there. */
  line: number
}

/** `NaN` unless the length is the same in every medium and state. */
function lengthIn(look: Computed, property: string): number {
  const value = valueIn(look, property)
  const isSure = value.conditions.length === 0 && !value.mayBe(/var\(/)
  const isKnown = isSure && (!value.mayBe(fontRelative) || strutOf(look.inherited).size.basis === pixel)
  const size = isKnown ? lengthInPixels(look, property) : undefined
  return size === undefined || size < 0 ? Number.NaN : size
}

const lineHeightIn = (...looks: Computed[]): number =>
  lineHeightWith(looks.map(({inherited}) => strutOf(inherited)))

/** Its lines may run down the page, or follow the white space of the source. */
const hasOtherLines = (look: Computed): boolean =>
  valueIn(look, 'writing-mode').mayBe(/vertical|sideways|^(tb|bt)|var\(/) ||
  valueIn(look, 'white-space').mayBe(keepsWhiteSpace)

const showsNothing = /^(display|unicode-bidi|height|margin-.*|padding-(left|right)|@.*)$/
const touchesAcross =
  /^(display|unicode-bidi|width|max-width|margin-.*|padding-(left|right)|background|text-decoration|break-.*)$/

/** The room that a blank paragraph takes between its margins. Nothing if it is none, or does more than take room. */
function roomOf(element: Element, lookUp: LookUp): number | undefined {
  const look = lookUp(element)
  const isSpacer =
    hasTag(element, 'hr') &&
    look.own.has('@border') &&
    !look.own.has('border') &&
    look.own.get('height')?.certain === '0'
  if (!isSpacer && !isBlankBlock(element)) return undefined
  const inner = descendants(element)
  const isPlain = (one: Element): boolean => {
    const {own, pseudos, hasPseudoElements} = lookUp(one)
    const isDrawn = [...own.keys()].some((name) => !showsNothing.test(name) || name === '@clear')
    return !isDrawn && !pseudos?.size && !hasPseudoElements
  }
  if (!isPlainBlock(look) || ![element, ...inner].every(isPlain)) return undefined
  if ([element, ...inner].some((one) => hasOtherLines(lookUp(one)))) return Number.NaN
  if (look.own.has('height')) return lengthIn(look, 'height')
  const rows = textOf(element).split('\u2028')
  const lines = rows.length - Number(isBlank(rows.at(-1) ?? ''))
  return lines === 0 ? 0 : lines * lineHeightIn(...[element, ...inner].map(lookUp))
}

/** Where it is hidden, floated or positioned, its margins make no room. If it is empty, they collapse through it. */
function mayTakeNoRoom(element: Element, look: Computed): boolean {
  if (!valueIn(look, 'display').certain || mayLeaveFlow(look)) return true
  const isPropped = [...look.own.keys()].some((name) => /^(border|padding-[tb]|break-|@)/.test(name))
  return !isPropped && !holdsAnything(element)
}

const holdsAnything = (node: Nodes): boolean =>
  isContent(node) || hasTag(node, 'br') || (node.type === 'element' && node.children.some(holdsAnything))

class GapReader {
  readonly gaps: Gap[] = []
  readonly #lookUp: LookUp
  #gap = emptyGap(undefined)
  /** The widest of the margins that have collapsed so far. */
  #collapsed = 0

  constructor(lookUp: LookUp) {
    this.#lookUp = lookUp
  }

  /** `isLast` is whether nothing follows it in the page. */
  read(element: Element, isLast: boolean): void {
    const look = this.#lookUp(element)
    const display = look.own.get('display')?.certain
    if (display === 'none') return
    const room = roomOf(element, this.#lookUp)
    this.#margin(element, 'top', room === undefined)
    const content = this.#contentOf(element)
    // Converters end a page with a line break, which makes no gap either.
    while (isLast && content.length > 1 && hasTag(content.at(-1), 'br')) content.pop()
    const hasBlocks =
      content.length > 0 &&
      (!content.some((node) => this.#isLoose(node)) ||
        content.some((node) => this.#isBox(node) && isSolidBlock(node)))
    if (room !== undefined) {
      this.#gap.blanks.push(element)
      if (room !== 0 || holdsAnything(element)) this.#addRoom(room)
    } else if (!hasBlocks || hasTag(element, 'svg', 'math')) this.end(element)
    else {
      const isOpen =
        display === 'block' &&
        [...look.own.keys()].every(
          (name) => touchesAcross.test(name) || (name === '@element' && element.tagName !== 'hr'),
        )
      if (!isOpen) this.end(element)
      this.#readContent(element, content, isLast)
      if (!isOpen) this.end(element)
    }
    this.#margin(element, 'bottom', room === undefined)
  }

  /** Each run of loose text among the blocks ends a gap, as a block does. */
  #readContent(parent: Element, content: readonly Nodes[], isLast: boolean): void {
    let [isInLine, followsText] = [false, false]
    for (const node of content) {
      if (node.type === 'element' && this.#isBox(node)) {
        this.read(node, isLast && node === content.at(-1))
        isInLine = false
        followsText &&= !isSolidBlock(node)
      } else if (this.#isLoose(node) && !isInLine) {
        this.#gap.partsText = followsText
        this.end(node.type === 'element' ? node : parent)
        followsText = true
        isInLine = true
      }
    }
  }

  /** The margins of a block in an inline element, as MOBI has them, meet those outside it. */
  #contentOf(parent: Element): Nodes[] {
    return contentOf(parent).flatMap((node) =>
      node.type === 'element' && !this.#isBox(node) && holdsBlocks(node) ? this.#contentOf(node) : node,
    )
  }

  #isBox(node: Nodes): boolean {
    return node.type === 'element' && this.#lookUp(node).own.has('display')
  }

  #isLoose(node: Nodes): boolean {
    return !this.#isBox(node) && !(node.type === 'element' && isHollow(node))
  }

  end(next: Element | undefined): void {
    this.#addRoom(0)
    const around = next ?? this.#gap.previous
    this.gaps.push({...this.#gap, next, line: around ? lineHeightIn(this.#lookUp(around)) : 0})
    this.#gap = emptyGap(next)
  }

  #addRoom(room: number): void {
    this.#gap.size += this.#collapsed + room
    this.#collapsed = 0
  }

  #margin(element: Element, side: Edge['side'], isEdge: boolean): void {
    const look = this.#lookUp(element)
    const isUnknown = hasTag(element, 'hr') && !look.own.has(`@margin-${side}`)
    const length = isUnknown ? 0.5 * fontSizeInPixels(look) : lengthIn(look, `margin-${side}`)
    const size = isEdge && mayTakeNoRoom(element, look) ? Number.NaN : length
    this.#collapsed = Math.max(this.#collapsed, size)
    this.#gap.description += look.own.get(`margin-${side}`)?.key ?? ''
    if (isEdge) this.#gap.edges.push({element, side, size})
  }
}

const isSolidBlock = (node: Nodes): boolean => node.type === 'element' && isBlock(node) && !isBlankBlock(node)
const isHollow = (element: Element): boolean => hasTag(element, 'a', 'span') && element.children.length === 0

function emptyGap(previous: Element | undefined): Gap {
  return {
    previous,
    next: undefined,
    size: 0,
    description: '',
    blanks: [],
    edges: [],
    partsText: false,
    line: 0,
  }
}

export function gapsIn({body}: Page, lookUp: LookUp): Gap[] {
  const reader = new GapReader(lookUp)
  if (body) reader.read(body, true)
  reader.end(undefined)
  return reader.gaps
}

/** Each gap has to stay within a quarter of a line, but for the one at the end of the page. */
export function whyGapsDiffer(before: readonly Gap[], after: readonly Gap[]): Refusal | undefined {
  const wrong = before.find((old, index) => {
    const now = after[index]
    if (!now || now.next !== old.next) return true
    const isSame = old.description === now.description && old.blanks.length === now.blanks.length
    if (!old.next || (Number.isNaN(old.size) && isSame)) return false
    return !(
      Math.abs(old.size - now.size) <= (old.blanks.length > 0 ? (old.line || usualFontSize) / 5 : 0.01)
    )
  })
  return (
    wrong && {
      ...refuse('look', 'it would change the space between two blocks'),
      at: wrong.blanks[0] ?? wrong.next,
    }
  )
}
