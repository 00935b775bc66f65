import type {Element, ElementContent} from 'hast'
import {closingCiteOf} from '../../markup/citation.ts'
import {setChildren} from '../../markup/family.ts'
import {indentOf, indentStep, lineBreak} from '../../markup/indentation.ts'
import {createText} from '../../markup/nodes.ts'
import {contentOf, isBlankText} from '../../markup/text.ts'

interface Trimmed {
  leading: ElementContent[]
  content: ElementContent[]
  trailing: ElementContent[]
}

export interface WrapOptions {
  /** Whether no white space may be added or moved. */
  isTight: boolean
  /** Whether a quotation's closing `<cite>` stays its direct child. */
  sparesCite: boolean
}

/** Puts the element's inline content in the paragraph. */
export function wrapIn(paragraph: Element, element: Element, {isTight, sparesCite}: WrapOptions): void {
  const cite = sparesCite ? spareableCiteOf(element) : undefined
  const end = cite ? element.children.indexOf(cite) : element.children.length
  const [inline, rest] = [element.children.slice(0, end), element.children.slice(end)]
  if (isTight) {
    setChildren(paragraph, inline)
    setChildren(element, [paragraph, ...rest])
    return
  }

  const {leading, content, trailing} = trim(inline)
  setChildren(paragraph, content)
  const indent = indentOf(element)
  const step = indentStep(element)
  const isLaidOut = [...leading, ...trailing].some(
    (node) => node.type === 'text' && node.value.includes('\n'),
  )
  if (indent === undefined || !step || isLaidOut) {
    setChildren(element, [...leading, paragraph, ...trailing, ...rest])
    return
  }
  const lines = [paragraph, ...rest.filter((node) => !isBlankText(node))].flatMap((node) => [
    lineBreak(indent + step),
    node,
  ])
  setChildren(element, [...lines, lineBreak(indent)])
}

export function spareableCiteOf(element: Element): Element | undefined {
  const closing =
    element.tagName === 'blockquote' && contentOf(element).length > 1 ? closingCiteOf(element) : undefined
  return closing?.hasLooseDash ? undefined : closing?.cite
}

/** Splits off the white space at both ends. The pieces keep their positions, and so their spelling. */
function trim(nodes: readonly ElementContent[]): Trimmed {
  const start = nodes.findIndex((node) => !isBlankText(node))
  const end = nodes.findLastIndex((node) => !isBlankText(node)) + 1
  const trimmed = {
    leading: nodes.slice(0, start),
    content: nodes.slice(start, end),
    trailing: nodes.slice(end),
  }
  const {leading, content, trailing} = trimmed

  const first = content[0]
  if (first?.type === 'text') {
    const cut = first.value.search(/[^\t\n\f\r ]/)
    if (cut > 0) {
      leading.push(createText(first.value.slice(0, cut)))
      content[0] = {...first, value: first.value.slice(cut)}
    }
  }
  const last = content.at(-1)
  if (last?.type === 'text') {
    const cut = last.value.search(/[^\t\n\f\r ][\t\n\f\r ]*$/) + 1
    if (cut < last.value.length) {
      trailing.unshift(createText(last.value.slice(cut)))
      content[content.length - 1] = {...last, value: last.value.slice(0, cut)}
    }
  }
  return trimmed
}
