// Word has no lists, only paragraphs with a level. This nests them.
import type {Element, ElementContent} from 'hast'
import {element} from '../../packaging/markup.ts'
import type {Counted} from './numbering.ts'

const listTypes: Record<string, string | undefined> = {
  decimal: '1',
  lowerLetter: 'a',
  upperLetter: 'A',
  lowerRoman: 'i',
  upperRoman: 'I',
}

/** Whether a list's own marks can stand for its label. They cannot for `Chapter 3` or `2.1`. */
export const isListLabel = ({kind, pattern, level}: Counted): boolean =>
  kind === 'bullet' || (kind in listTypes && pattern.replace(/[\s().\-–]/g, '') === `%${level + 1}`)

interface OpenList {
  list: Element
  last: Counted
  inset: number
}

export class Lists {
  readonly #into: ElementContent[]
  #open: OpenList[] = []

  constructor(into: ElementContent[]) {
    this.#into = into
  }

  get isOpen(): boolean {
    return this.#open.length > 0
  }

  close(): void {
    this.#open = []
  }

  get #innermost(): ElementContent[] {
    return (this.#open.at(-1)?.list.children.at(-1) as Element | undefined)?.children ?? this.#into
  }

  /** Adds to the deepest item whose text starts no further in. */
  continueItem(blocks: readonly Element[], inset: number): void {
    while (this.#open.length > 1 && (this.#open.at(-1)?.inset ?? 0) > inset) this.#open.pop()
    this.#innermost.push(...blocks)
  }

  addItem(blocks: Element[], counted: Counted, inset: number): void {
    // Styles such as `List Bullet 2` are lists of their own at the first level, and only their inset nests them.
    const depthBelow = (open: OpenList): number =>
      counted.level - open.last.level || (open.last.listId === counted.listId ? 0 : inset - open.inset)
    this.#open = this.#open.filter((open) => depthBelow(open) >= 0)
    let open = this.#open.at(-1)
    const {kind, number} = counted
    const goesOn = open?.last.kind === kind && (kind === 'bullet' || open.last.number + 1 === number)
    if (!open || depthBelow(open) > 0 || !goesOn) {
      if (open && depthBelow(open) === 0) this.#open.pop()
      const list = kind === 'bullet' ? element('ul') : element('ol', {start: number, type: listTypes[kind]})
      this.#innermost.push(list)
      open = {list, last: counted, inset}
      this.#open.push(open)
    }
    open.last = counted
    open.list.children.push(element('li', {}, blocks))
  }
}
