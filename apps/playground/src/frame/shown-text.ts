import {clueLength, findWords} from './find-words.ts'

/** The visible characters of a page in a frame, and where each stands. */
export class ShownText {
  readonly text: string = ''
  readonly #nodes: {node: Node; start: number}[] = []
  readonly #document: Document

  constructor(document: Document) {
    this.#document = document
    const texts = document.createTreeWalker(document.body ?? document, NodeFilter.SHOW_TEXT)
    while (texts.nextNode()) {
      const node = texts.currentNode
      const own = node.parentElement?.closest('style') ? '' : (node.nodeValue ?? '').replace(/\s+/g, '')
      if (own) this.#nodes.push({node, start: this.text.length})
      this.text += own
    }
  }

  /** From the top of the frame. */
  topOf(offset: number): number | undefined {
    const {node, start = 0} = this.#nodes.findLast((one) => one.start <= offset) ?? {}
    const index = [...(node?.nodeValue ?? '').matchAll(/\S/g)][offset - start]?.index
    if (!node || index === undefined) return undefined
    const range = this.#document.createRange()
    range.setStart(node, index)
    range.setEnd(node, index + 1)
    return range.getClientRects()[0]?.top
  }

  firstInSight(): number {
    let [low, high] = [0, this.text.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if ((this.topOf(middle) ?? -1) < 0) low = middle + 1
      else high = middle
    }
    return low
  }
}

/** Scrolls one frame to the words at the top of the other. */
export function followWords(leader: Window, follower: Window): void {
  const [led, following] = [new ShownText(leader.document), new ShownText(follower.document)]
  const first = led.firstInSight()
  const same = findWords(led.text.slice(first, first + clueLength), following.text, following.firstInSight())
  const [wanted, present] = [led.topOf(first), same === undefined ? undefined : following.topOf(same)]
  if (wanted !== undefined && present !== undefined) follower.scrollBy(0, present - wanted)
}
