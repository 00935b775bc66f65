import type {Element, ElementContent} from 'hast'
import {type Refusal, refuse} from '../../base/refusal.ts'
import {hasOldVocabulary} from '../../book/dialect.ts'
import type {Page} from '../../documents/page.ts'
import {tokensOf} from '../../markup/attributes.ts'
import {holdsBlocks} from '../../markup/blocks.ts'
import {createElement, hasTag, parentOf, setChildren} from '../../markup/family.ts'
import {indentOf, lineBreak} from '../../markup/indentation.ts'
import {headingTags, isBlock} from '../../markup/semantics.ts'
import {isBlankText, quote} from '../../markup/text.ts'
import {bareBlockIn} from '../../restyle/appearance.ts'
import type {Draft} from '../../restyle/draft.ts'

const inlines = 'i b em strong cite code kbd var dfn abbr small sup sub'.split(' ')
/** These hold paragraphs, so a run of paragraphs is put into one. */
const containers = ['blockquote', 'aside']
export const choosableElements = [...headingTags, 'p', ...containers, ...inlines]

/** The elements that could take this one's place. */
export function elementsFor(element: Element): string[] {
  const fitting = hasTag(element, 'span', ...inlines)
    ? inlines
    : !hasTag(element, 'p', 'div', ...containers, ...headingTags)
      ? []
      : holdsBlocks(element)
        ? containers
        : [...containers, ...headingTags, 'p']
  return fitting.filter((tagName) => tagName !== element.tagName)
}

function whyUnfit(draft: Draft, page: Page, element: Element, tagName: string): Refusal | undefined {
  if (!elementsFor(element).includes(tagName))
    return refuse('unclear', `a \`<${tagName}>\` cannot stand for this \`<${element.tagName}>\``)
  return tagName === 'aside' && hasOldVocabulary(draft.context.book, page)
    ? refuse('unclear', '`<aside>` is invalid in this page', 'Upgrade the book with `--restructure`')
    : undefined
}

/** Carries out the option `elements`, and returns the elements that it speaks of. */
export function applyChoices(
  draft: Draft,
  page: Page,
  choices: Readonly<Record<string, string>>,
): Set<object> {
  const chosen = new Set<object>()
  const wrapped = new Map<Element, string>()
  for (const element of page.having('className')) {
    const name = tokensOf(element, 'className').find((one) => Object.hasOwn(choices, one))
    const tagName = name && choices[name]
    // A class that cannot go stays on the new element, or in it.
    if (!name || !tagName || element.tagName === tagName) continue
    chosen.add(element)
    if (containers.includes(tagName) && hasTag(parentOf(element), tagName)) continue
    const reason = `The class ${quote(name)} is to be \`<${tagName}>\``
    const fault = {key: `chosen ${name}`, reason, expected: tagName}
    if (!draft.step(page, element, fault, whyUnfit(draft, page, element, tagName))) continue
    draft.shed.set(element, [name])
    draft.restyle(element)
    if (containers.includes(tagName) && !holdsBlocks(element)) wrapped.set(element, tagName)
    else draft.retag(element, tagName)
  }
  for (const parent of new Set([...wrapped.keys()].flatMap((element) => parentOf(element) ?? [])))
    wrapRuns(draft, parent, wrapped)
  return chosen
}

function wrapRuns(draft: Draft, parent: Element, wrapped: ReadonlyMap<ElementContent, string>): void {
  const {children} = parent
  const result: ElementContent[] = []
  for (let start = 0; start < children.length; start++) {
    const first = children[start] as ElementContent
    const tagName = wrapped.get(first)
    if (!tagName || first.type !== 'element' || !isBlock(first)) {
      result.push(first)
      continue
    }
    let last = start
    for (
      let next = start + 1;
      isBlankText(children[next]) || wrapped.get(children[next] as Element) === tagName;
      next++
    )
      if (!isBlankText(children[next])) last = next
    const indent = indentOf(first)
    const run = children.slice(start, last + 1)
    const container = createElement(
      tagName,
      indent === undefined ? run : [lineBreak(indent), ...run, lineBreak(indent)],
    )
    draft.restyle(container, bareBlockIn(draft.lookOf(parent))).classes.push(...tokensOf(first, 'className'))
    result.push(container)
    start = last
  }
  setChildren(parent, result)
}
