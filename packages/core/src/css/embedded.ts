import type {Comment, Element, Text} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {Stylesheet} from '../documents/stylesheet.ts'
import {attributeOf} from '../markup/attributes.ts'
import {childElements, createElement, setChildren} from '../markup/family.ts'
import {indentOf, indentStep, withInsertedAfter} from '../markup/indentation.ts'
import {createText} from '../markup/nodes.ts'
import {textOf} from '../markup/text.ts'

function embedded(page: Page, element: Element | undefined, node?: Text | Comment): Stylesheet {
  const text = node?.value ?? (element ? textOf(element) : '')
  return new Stylesheet({path: page.path, text, isContext: page.isContext, embedding: {page, element, node}})
}

/** In XML, the `<!-- … -->` that old pages put around their CSS is a comment. A browser that reads HTML sees the CSS. */
function sheetsIn(page: Page, element: Element): Stylesheet[] {
  if (element.children.every(({type}) => type === 'text')) return [embedded(page, element)]
  return element.children.flatMap((node) =>
    node.type !== 'element' && node.value?.includes('{') ? embedded(page, element, node) : [],
  )
}

export const styleElementsOf = memoize((page: Page): ReadonlyMap<Element, Stylesheet[]> => {
  const styles = page
    .all('style')
    .filter((element) => /^(text\/css)?$/i.test(attributeOf(element, 'type') ?? ''))
  return new Map(styles.map((element) => [element, sheetsIn(page, element)]))
})

/** A `<style>` that the page gets, at the end of its `<head>`, if a fix puts rules in it. */
export const newStyleOf = memoize((page: Page) => embedded(page, undefined))

/** Puts the edits of the page's `<style>` elements into its tree. */
export function flushEmbeddedSheets(page: Page): void {
  for (const [element, sheets] of styleElementsOf(page)) {
    for (const sheet of sheets.filter(({isEdited}) => isEdited)) {
      const {node} = sheet.embedding ?? {}
      const value = sheet.editedText()
      element.children = node
        ? element.children.map((child) => (child === node ? {...node, value} : child))
        : [createText(value, element.children[0]?.position)]
    }
  }
  if (page.head && newStyleOf(page).isEdited) addStyle(page, page.head, newStyleOf(page).editedText().trim())
}

function isClosed({text}: Page, {position}: Element): boolean {
  return /<\/noscript\s*>$/i.test(text?.slice(position?.start.offset, position?.end.offset) ?? '</noscript>')
}

function addStyle(page: Page, head: Element, css: string): void {
  // A `<noscript>` that the parser cut short goes on in the source, so nothing can be written right after it.
  const last = childElements(head).findLast((child) => child.tagName !== 'noscript' || isClosed(page, child))
  const style = createElement('style', [], page.syntax === 'xml' ? {type: 'text/css'} : {})
  const alone = childElements(head).length === 0 ? [...head.children, style] : [style, ...head.children]
  setChildren(head, last ? withInsertedAfter(head, last, style) : alone)
  const outer = indentOf(style)
  const lineStart = `\n${outer}${indentStep(style)}`
  const value =
    outer === undefined
      ? css.replaceAll('\n', ' ')
      : `${lineStart}${css.replaceAll('\n', lineStart)}\n${outer}`
  style.children = [createText(value)]
}
