import type {Text} from 'hast'
import {createLocator, type Place} from 'rehype-xhtml'
import {pieceIndexAt} from './lines.ts'
import type {Stretch} from './passages.ts'

/** A character of a text node's value. */
export interface Spot {
  node: Text
  index: number
}

/** Where a character of the stretch's text is in the tree. */
export function spotAt({pieces}: Stretch, index: number): Spot | undefined {
  const piece = pieces[pieceIndexAt(pieces, index)]
  return piece && {node: piece.node, index: index - piece.start}
}

export function bySource(one: Spot, other: Spot): number {
  return (
    (one.node.position?.start.offset ?? 0) - (other.node.position?.start.offset ?? 0) ||
    one.index - other.index
  )
}

/** What takes more room in the source than in the value. */
const written = /&#?\w{1,32};|\r\n/y

/** Turns spots into lines and columns. Given in the order of `bySource`, they cost one pass over the source. */
export function createPlacer(source: string): (spot: Spot) => Place | undefined {
  const locate = createLocator(source)
  let last: (Spot & {offset: number}) | undefined

  return ({node, index}) => {
    const {start, end} = node.position ?? {}
    if (start?.offset === undefined || end?.offset === undefined) return undefined
    if (last?.node !== node || last.index > index) last = {node, index: 0, offset: start.offset}
    while (last.index < index && last.offset < end.offset) {
      written.lastIndex = last.offset
      const isWritten = written.test(source)
      last.offset = isWritten ? written.lastIndex : last.offset + 1
      last.index += isWritten && (node.value.codePointAt(last.index) ?? 0) > 0xffff ? 2 : 1
    }
    return locate(last.offset)
  }
}
