// The outline of a book that was rebuilt before, which its sections give.

import type {Element} from 'hast'
import {remember} from '../../base/collections.ts'
import type {Block} from '../../blocks/block.ts'
import type {Page} from '../../documents/page.ts'
import {attributeOf, idOf} from '../../markup/attributes.ts'
import {closest, hasTag, parentOf} from '../../markup/family.ts'
import {isSection, semanticsOf} from '../../markup/semantics.ts'
import {existingTitle} from '../../titles/existing.ts'
import type {Manuscript} from '../manuscript.ts'
import {createDivision, type Division, type Head} from './division.ts'
import type {Matter} from './vocabulary.ts'

/** Returns the outermost divisions; nothing if some block is in no section. */
export function declaredDivisions(
  blocks: readonly Block[],
  heads: readonly Head[],
  {entries, source, title}: Manuscript,
): Division[] | undefined {
  const top: Division[] = []
  const [bySection, byName] = [new Map<Element, Division>(), new Map<string | undefined, Division>()]
  const listed = new Set(
    entries.filter(({page, place}) => place === source.readings.get(page)?.start).map(({page}) => page),
  )

  const divisionOf = (section: Element, page: Page): Division =>
    remember(bySection, section, () => {
      const outer = closest(parentOf(section), isSection)
      const parent = outer ? divisionOf(outer, page) : byName.get(attributeOf(section, 'dataParent'))
      const [matter = 'bodymatter'] = semanticsOf(
        closest(section, (above) => hasTag(above, 'body')) ?? section,
      )
      const name = idOf(section) ?? 'section'
      const label = outer || !listed.has(page) ? undefined : existingTitle(page)
      const division = createDivision({
        name,
        parent,
        label,
        isFile: !outer,
        semantic: semanticsOf(section)[0],
        matter: matter as Matter,
      })
      ;(parent?.children ?? top).push(division)
      byName.set(name, division)
      return division
    })

  const headsByLeaf = new Map<Block, Head>(
    heads.flatMap((head) => head.leaves.map((leaf) => [leaf, head] as const)),
  )
  for (const block of blocks) {
    const section = closest(block.source, isSection)
    if (!section) return undefined
    const [division, head] = [divisionOf(section, block.page), headsByLeaf.get(block)]
    if (head && !division.head) {
      division.head = head
      division.lead = division.blocks.splice(0)
      division.label ??= head.label
    } else if (!head || head !== division.head) division.blocks.push(block)
  }
  for (const division of top) {
    const isWhole = division.label === title || (division.children.length > 0 && division.blocks.length === 0)
    division.isCollection = !division.head && !division.semantic && isWhole
  }
  return top
}
