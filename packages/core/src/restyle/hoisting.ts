import {strutProperties} from '../css/struts.ts'
import {type Appearance, decorationOf} from './appearance.ts'

/** Whether a box can take this inherited property from its content without drawing anything otherwise itself. */
export function canHoist(box: Appearance, property: string): boolean {
  const decoration = decorationOf(box)
  const values = [...box.own.values()].join()
  const hasOwnText =
    box.own.has('@element') || box.hasPseudoElements || box.own.get('display') === 'list-item'
  if (hasOwnText || /^(white-space|direction|writing-mode|visibility|-|@)/.test(property)) return false
  // The width of an `x` changes with the face.
  if (/\d(ex|ch)\b/.test(values) && /^(font-|line-height)/.test(property)) return false
  if (property === 'color') return !decoration.some((name) => /^(border|outline|text-decoration)/.test(name))
  const hasEdges = decoration.some((name) => !/^(text-decoration|vertical-align)$/.test(name))
  return !strutProperties.includes(property) || box.own.has('display') || !hasEdges
}
