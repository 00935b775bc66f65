// What XHTML 1.1 allows, EPUB 3 does not, and nothing can stand in for without changing what the page shows or does.
import type {Element} from 'hast'
import {type Refusal, refuse} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../documents/page.ts'
import {attributeOf, idOf, tokensOf} from '../../markup/attributes.ts'
import {childElements, isWithin, siblingElement} from '../../markup/family.ts'
import {isForeign} from '../../markup/semantics.ts'

interface Unsupported {
  tags: string[]
  isAtFault?(element: Element, page: Page): boolean
  /** Completes “EPUB 3 does not allow the `<tag>` at its place”. */
  fault?: string
  remedy: string
}

const has = ({properties}: Element, ...names: string[]): boolean => names.some((name) => name in properties)

const kinds: Unsupported[] = [
  {tags: ['noscript'], remedy: 'Remove it, or make it a `<div>` that every reader sees'},
  {tags: ['applet'], remedy: 'Replace it with its fallback content'},
  {
    tags: ['tfoot'],
    isAtFault: (foot) => siblingElement(foot, 1) !== undefined,
    fault: 'before the table’s rows',
    remedy: 'Move it to the end of its table',
  },
  {
    tags: ['object'],
    isAtFault: (object) => has(object, 'declare', 'codeBase') || !has(object, 'data', 'type'),
    fault: 'with `declare` or `codebase`, or without `data`',
    remedy: 'Give it the whole address in `data`',
  },
  {
    tags: ['iframe'],
    isAtFault: (frame) => childElements(frame).length > 0,
    fault: 'with elements in it',
    remedy: 'Make it an `<object>`, or take its content out',
  },
  {
    tags: ['map'],
    isAtFault: (map) => has(map, 'id') && has(map, 'name') && idOf(map) !== attributeOf(map, 'name'),
    fault: 'with a name that is not its id',
    remedy: 'Make the two the same',
  },
  {
    tags: ['dfn'],
    isAtFault: (term) => isWithin(term, 'dfn'),
    fault: 'inside another',
    remedy: 'Remove one of the two',
  },
  {
    tags: ['link'],
    isAtFault: (link) => !has(link, 'rel') || !has(link, 'href'),
    fault: 'without `rel` or `href`',
    remedy: 'Complete it or remove it',
  },
  {
    tags: ['td', 'th'],
    isAtFault: (cell, {byId}) => tokensOf(cell, 'headers').some((id) => byId.get(id)?.[0]?.tagName === 'td'),
    fault: 'with a `<td>` among its `headers`',
    remedy: 'Make that header a `<th>`',
  },
]

export function whyMarkupStays({pages}: Book): Refusal | undefined {
  for (const page of pages) {
    for (const {tags, isAtFault = () => true, fault, remedy} of kinds) {
      const element = page.all(...tags).find((one) => isAtFault(one, page) && !isForeign(one))
      if (!element) continue
      const what = `the \`<${element.tagName}>\` at ${page.path}:${element.position?.start.line}`
      return refuse('look', `EPUB 3 does not allow ${what}${fault ? ` ${fault}` : ''}`, `${remedy} (${what})`)
    }
  }
  return undefined
}
