import type {Element} from 'hast'
import type {Page} from '../book/page.ts'
import {memoize} from '../collections.ts'
import {attributeOf} from '../markup/attributes.ts'
import {childElements, createElement, setChildren} from '../markup/family.ts'
import {indentOf, indentStep, withInsertedAfter} from '../markup/indentation.ts'
import {textOf} from '../markup/text.ts'
import {Stylesheet} from './stylesheet.ts'

function embedded(page: Page, element: Element | undefined): Stylesheet {
  const text = element ? textOf(element) : ''
  return new Stylesheet({path: page.path, text, isContext: page.isContext, embedding: {page, element}})
}

export const styleElementsOf = memoize((page: Page): ReadonlyMap<Element, Stylesheet> => {
  const styles = page
    .all('style')
    .filter((element) => /^(text\/css)?$/i.test(attributeOf(element, 'type') ?? ''))
  return new Map(styles.map((element) => [element, embedded(page, element)]))
})

/** A `<style>` that the page gets, at the end of its `<head>`, if a fix puts rules in it. */
export const newStyleOf = memoize((page: Page) => embedded(page, undefined))

/** Puts the edits of the page's `<style>` elements into its tree. */
export function flushEmbeddedSheets(page: Page): void {
  for (const [element, sheet] of styleElementsOf(page)) {
    if (!sheet.isEdited) continue
    const first = element.children.find((child) => child.type === 'text')
    const others = element.children.filter((child) => child.type !== 'text')
    element.children = [...others, {...first, type: 'text', value: sheet.editedText()}]
  }
  if (page.head && newStyleOf(page).isEdited) addStyle(page, page.head, newStyleOf(page).editedText().trim())
}

function addStyle(page: Page, head: Element, css: string): void {
  const last = childElements(head).at(-1)
  const style = createElement('style', [], page.syntax === 'xml' ? {type: 'text/css'} : {})
  setChildren(head, last ? withInsertedAfter(head, last, style) : [...head.children, style])
  const outer = indentOf(style)
  const lineStart = `\n${outer}${indentStep(style)}`
  const value =
    outer === undefined
      ? css.replaceAll('\n', ' ')
      : `${lineStart}${css.replaceAll('\n', lineStart)}\n${outer}`
  style.children = [{type: 'text', value}]
}
