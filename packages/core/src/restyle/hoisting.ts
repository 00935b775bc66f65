import {hasDisplay} from '../css/box-kinds.ts'
import {strutProperties} from '../css/struts.ts'
import {type Appearance, decorationOf} from './appearance.ts'

/** Whether a box can take this inherited property from its content without drawing anything otherwise itself. */
export function canHoist(box: Appearance, property: string): boolean {
  const decoration = decorationOf(box)
  const hasOwnText = box.own.has('@element') || box.hasPseudoElements || hasDisplay(box, /^list-item$/)
  if (hasOwnText || /^(white-space|direction|writing-mode|visibility|-|@)/.test(property)) return false
  // The width of an `x` changes with the face.
  const usesFace = [...box.own.values()].some((value) => value.mayBe(/\d(ex|ch)\b/))
  if (usesFace && /^(font-|line-height)/.test(property)) return false
  if (property === 'color') return !decoration.some((name) => /^(border|outline|text-decoration)/.test(name))
  const hasEdges = decoration.some((name) => !/^(text-decoration|vertical-align)$/.test(name))
  return !strutProperties.includes(property) || box.own.has('display') || !hasEdges
}
