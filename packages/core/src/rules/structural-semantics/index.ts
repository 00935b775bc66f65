import type {Element} from 'hast'
import {pushTo} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {hasOldVocabulary} from '../../book/dialect.ts'
import {mayRestructure} from '../../book/file-changes.ts'
import {referencesOf} from '../../book/references.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {isMarkedAsNote, type NotePair, notePairsOf} from '../../ids/note-pairs.ts'
import {removeMarker} from '../../ids/rename.ts'
import {idOf, setAttribute, setId} from '../../markup/attributes.ts'
import {hasTag} from '../../markup/family.ts'
import {semanticsOf} from '../../markup/semantics.ts'
import {firstContentFrom} from '../../markup/text.ts'
import {bookOutlineOf} from '../../outline/book-outline.ts'
import {headingOf} from '../../outline/headings.ts'
import {parentSectionOf} from '../../outline/sections.ts'
import {often} from '../../restyle/faults.ts'

interface Unmarked {
  page: Page
  element: Element
  type: string
  /** What else has to happen for a reading system to find it. */
  also?: (() => void) | undefined
}

const isUnmarked = (element: Element): boolean =>
  semanticsOf(element).length === 0 && !element.properties.role

/** A reading system shows the element that the mark names, so that has to be the note and not its number. */
function idMover(book: Book, {note, target: {page, element}}: NotePair): (() => void) | undefined {
  const id = idOf(element)
  const isLevel = element !== note && firstContentFrom(element) === firstContentFrom(note)
  if (!id || !isLevel || idOf(note) || referencesOf(book).naming(page, id).length === 0) return undefined
  return () => {
    removeMarker(element)
    setId(note, id)
  }
}

function unmarkedIn(book: Book): Unmarked[] {
  const found: Unmarked[] = []
  for (const {page, division, kind} of bookOutlineOf(book)) {
    const section = parentSectionOf(division.heading)
    if (kind && section && headingOf(section) === division.heading && isUnmarked(section))
      found.push({page, element: section, type: kind})
  }
  const pairs = notePairsOf(book)
  const counts = new Map<Element, NotePair[]>()
  for (const pair of pairs) pushTo(counts, pair.note, pair)
  for (const pair of pairs.filter(({backlink, note}) => backlink || isMarkedAsNote(note))) {
    const {mark, note, target} = pair
    if (isUnmarked(mark.element)) found.push({...mark, type: 'noteref'})
    // Several notes in one paragraph, parted by line breaks, have no element each.
    if (
      !isUnmarked(note) ||
      isMarkedAsNote(note) ||
      counts.get(note)?.length !== 1 ||
      hasTag(note, 'td', 'dt')
    )
      continue
    const type = target.page === mark.page ? 'footnote' : 'endnote'
    found.push({page: target.page, element: note, type, also: idMover(book, pair)})
  }
  return found.filter(({page}) => !hasOldVocabulary(book, page) && page.syntax === 'xml')
}

/** ARIA has no role for an endnote any more, and allows none of these on a list item. */
const hasRole = ({element, type}: Unmarked): boolean =>
  type !== 'endnote' && !hasTag(element, 'li', 'dd', 'article')

function mark(one: Unmarked): void {
  const {page, element, type, also} = one
  const [root] = page.elements
  if (root && !root.properties['xmlns:epub']) setAttribute(root, 'xmlns:epub', 'http://www.idpf.org/2007/ops')
  also?.()
  setAttribute(element, 'epub:type', type)
  if (hasRole(one)) setAttribute(element, 'role', `doc-${type}`)
}

export const rule: Rule = {
  id: 'structural-semantics',
  presets: {},
  fixes: ['restructure'],
  estimate: (book) => unmarkedIn(book).length,
  check(context) {
    const {book, report, isSilenced, whyLocked} = context
    const groups = new Map<string, Unmarked[]>()
    for (const one of mayRestructure(context) ? unmarkedIn(book) : [])
      if (!whyLocked(one.page) && !isSilenced({page: one.page, node: one.element}))
        pushTo(groups, one.type, one)
    for (const [type, all] of groups) {
      const {page, element} = all[0] as Unmarked
      report({
        page,
        node: element,
        reason: `The \`<${element.tagName}>\` is ${type === 'endnote' ? 'an' : 'a'} ${type}, but has no \`epub:type\`${often(all.length)}`,
        expected: type,
        fix: {level: 'restructure', plan: () => ({apply: () => all.forEach(mark)})},
      })
    }
  },
}

export default toPlugin(rule)
