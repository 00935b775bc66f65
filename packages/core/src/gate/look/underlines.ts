// A plain underline belongs to the text that it runs under, and not to the box that asks for it.

import {memoize} from '../../base/collections.ts'
import {hasDisplay, isUnderlined} from '../../css/box-kinds.ts'
import {valueIn} from '../../css/computed.ts'
import type {Style} from '../../css/styles.ts'

const isInFlow = (style: Style): boolean => hasDisplay(style, /^(inline|block|list-item)$/)

export const hasUnderline = (style: Style): boolean => isUnderlined(style) && isInFlow(style)

const opaqueColor = /^(#([\da-f]{3}){1,2}|rgb\([\d ]+,[\d ]+,[\d ]+\)|(?!transparent)[a-z]+)$/
const shapesLine = /^color$|text-(underline|decoration|fill|stroke)/
const mayDisplace = /^(vertical-align|position|float|transform|translate|opacity)$/

/** Whether the lines of the boxes around it run under its text as they would under their own. */
function passesLinesOn(style: Style): boolean {
  return isInFlow(style) && ![...style.own.keys()].some((name) => mayDisplace.test(name))
}

const displaced = 'displaced '

/** The underlines on text of this style, the outermost first, without those that a later one draws over. */
export const underlinesOn: (style: Style) => readonly string[] = memoize((style) => {
  const outer = style.parent ? underlinesOn(style.parent) : []
  const lines = outer.length === 0 || passesLinesOn(style) ? outer : outer.map((line) => displaced + line)
  if (!hasUnderline(style)) return lines
  const isOpaque = valueIn(style, 'color').mustBe(opaqueColor)
  const own = [...style.inherited].filter(([name]) => shapesLine.test(name)).sort()
  const showsThrough = (line: string): boolean =>
    !isOpaque || line.startsWith(displaced) || (line + own).includes('text-')
  return [...lines.filter(showsThrough), `underline ${own}`]
})
