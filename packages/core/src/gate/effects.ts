import type {Element, Parents, RootContent} from 'hast'
import {remember} from '../base/collections.ts'
import {Link} from '../book/links.ts'
import {type Page, pageOf} from '../documents/page.ts'
import {Stylesheet} from '../documents/stylesheet.ts'
import {childElements, descendants, hasTag, topOf} from '../markup/family.ts'
import type {Change, ElementState, Journal} from '../markup/journal.ts'
import type {Part} from './edit.ts'

/** What some edits did to one page, all steps taken together. */
export interface PageEffects {
  /** The elements whose name or attributes were set, each as it was. */
  elements: Map<Element, ElementState>
  /** The parents whose children were set, each with those that it had. */
  parents: Map<Parents, readonly RootContent[]>
  /** The nodes that are no longer in the page. */
  removed: RootContent[]
}

export interface Effects {
  pages: Map<Page, PageEffects>
  sheets: Set<Stylesheet>
  links: Set<Link>
}

/** Reads a journal whose changes are in force. */
export function effectsOf({changes}: Journal): Effects {
  const effects: Effects = {pages: new Map(), sheets: new Set(), links: new Set()}
  const inPage = (node: Parents): PageEffects | undefined => {
    const page = pageOf(node)
    return (
      page && remember(effects.pages, page, () => ({elements: new Map(), parents: new Map(), removed: []}))
    )
  }
  for (const change of changes) {
    if (change.kind === 'element') {
      const elements = inPage(change.element)?.elements
      if (elements && !elements.has(change.element)) elements.set(change.element, change.before)
    } else if (change.kind === 'children') {
      const parents = inPage(change.parent)?.parents
      if (parents && change.before && !parents.has(change.parent)) parents.set(change.parent, change.before)
    } else if (change.subject instanceof Stylesheet) effects.sheets.add(change.subject)
    else if (change.subject instanceof Link) effects.links.add(change.subject)
  }
  for (const {parents, removed} of effects.pages.values()) {
    const kept = new Set<RootContent>()
    for (const parent of parents.keys()) for (const child of parent.children) kept.add(child)
    const isGone = (node: RootContent): boolean =>
      node.type === 'element' ? topOf(node) === undefined : node.type === 'comment' && !kept.has(node)
    for (const before of parents.values()) {
      for (const node of before.filter(isGone)) {
        const holders = node.type === 'element' ? [node, ...descendants(node, (inner) => !isGone(inner))] : []
        removed.push(node, ...holders.flatMap(({children}) => children.filter(isGone)))
      }
    }
  }
  return effects
}

export function partChangedBy(change: Change): Part {
  if (change.kind === 'children') return hasTag(change.parent, 'title') ? 'titles' : 'other'
  if (change.kind === 'other' || change.before.tagName !== change.after.tagName) return 'other'
  const [before, after] = [change.before.properties, change.after.properties]
  // A link that follows a new id is a change of its own.
  const isOnlyId = Object.keys({...before, ...after}).every(
    (name) => name === 'id' || before[name] === after[name],
  )
  return isOnlyId ? 'unlinked ids' : 'other'
}

/** Whether the parent has other elements than it had, and not just other white space. */
export function isRestructured(parent: Parents, before: readonly RootContent[]): boolean {
  const [old, now] = [before, parent.children].map((nodes) => nodes.filter(({type}) => type === 'element'))
  return old?.length !== now?.length || (old ?? []).some((node, index) => node !== now?.[index])
}

/** The elements whose content a new `<p>` now holds, if no other of these nodes has had its elements changed. */
export function wrappedInParagraphs(
  parents: PageEffects['parents'],
  among: readonly Parents[],
): Element[] | undefined {
  const wrapped: Element[] = []
  const accounted = new Set<Parents>()
  const changed = among.filter((node) => isRestructured(node, parents.get(node) ?? node.children))
  for (const parent of changed) {
    const [paragraph, another] = childElements(parent)
    if (parent.type !== 'element' || paragraph?.tagName !== 'p' || another) continue
    if (isRestructured(paragraph, parents.get(parent) ?? [])) continue
    wrapped.push(parent)
    accounted.add(parent).add(paragraph)
  }
  return changed.every((node) => accounted.has(node)) ? wrapped : undefined
}
