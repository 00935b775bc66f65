import type {Element, Nodes} from 'hast'
import {pushTo, remember} from '../base/collections.ts'
import {type Refusal, refuse} from '../base/refusal.ts'
import type {Book} from '../book/book.ts'
import {type Link, usesContent} from '../book/links.ts'
import {anchorNameOf, referencesOf, targetsNamed} from '../book/references.ts'
import {sheetsOf} from '../css/sheets.ts'
import {type Page, pageOf} from '../documents/page.ts'
import {idOf} from '../markup/attributes.ts'
import {descendants, topOf} from '../markup/family.ts'
import type {ElementState, Journal} from '../markup/journal.ts'
import {isEndnote, isFootnote, isSection, isWithinSemantic} from '../markup/semantics.ts'
import {firstContentFrom, isVisible, textOf, tidy} from '../markup/text.ts'
import type {Edit} from './edit.ts'
import type {Effects} from './effects.ts'
import {sensitivityOf} from './look/sensitivity.ts'

function addressesOf(state: ElementState): string[] {
  const [id, name] = [idOf(state), anchorNameOf(state)]
  return id ? (name ? [id, name] : [id]) : name ? [name] : []
}

const isNote = (element: Element): boolean =>
  isEndnote(element) || isFootnote(element) || (!isSection(element) && isWithinSemantic(element, 'endnotes'))

/** Where links land, as edits go on. It adds to the book's indexes, and checks each entry against the tree. */
export class Landings {
  readonly #book: Book
  readonly #newHolders = new Map<Page, Map<string, Element[]>>()
  readonly #newLinks = new Map<Page, Map<string, Link[]>>()

  constructor(book: Book) {
    this.#book = book
  }

  /** The journal is in force before and after. */
  whyMoved(
    journal: Journal,
    {pages, links: retargeted}: Effects,
    mayChange: Edit['mayChange'],
  ): Refusal | undefined {
    const references = (): ReturnType<typeof referencesOf> => referencesOf(this.#book)
    const links = new Set(retargeted)
    for (const link of retargeted) {
      const page = references().pageOf(link)
      if (page)
        pushTo(
          remember(this.#newLinks, page, () => new Map()),
          link.id,
          link,
        )
    }
    const gainedIds: [Page, string][] = []
    for (const [page, {elements, removed}] of pages) {
      const names = removed.flatMap((node) => (node.type === 'element' ? addressesOf(node) : []))
      for (const [element, before] of elements) {
        if (before.properties.id === element.properties.id && anchorNameOf(before) === anchorNameOf(element))
          continue
        const [old, now] = [addressesOf(before), addressesOf(element)]
        const gained = now.filter((name) => !old.includes(name))
        for (const name of gained)
          pushTo(
            remember(this.#newHolders, page, () => new Map()),
            name,
            element,
          )
        if (idOf(element) && idOf(element) !== idOf(before)) gainedIds.push([page, idOf(element) ?? ''])
        names.push(...gained, ...old.filter((name) => !now.includes(name)))
      }
      for (const name of names)
        for (const link of [
          ...references().naming(page, name),
          ...(this.#newLinks.get(page)?.get(name) ?? []),
        ])
          links.add(link)
    }
    for (const [page, id] of gainedIds)
      if (this.#holders(page, id).filter((holder) => idOf(holder) === id).length > 1)
        return refuse('link', `another element has the id \`${id}\``)
    if (links.size === 0) return undefined

    const all = [...links]
    const contentFrom = (element: Element): Nodes | undefined =>
      firstContentFrom(element, mayChange === 'spacing' ? isVisible : undefined)
    const land = (): {id: string; element: Element | undefined}[] =>
      all.map((link) => ({id: link.id, element: this.#landing(link)}))
    const after = land()
    journal.undo()
    const moved = land().flatMap(({id, element}, index) =>
      element === after[index]?.element
        ? []
        : {
            id,
            element,
            content: element && contentFrom(element),
            held: element && usesContent(all[index] as Link) ? tidy(textOf(element)) : undefined,
            isShared: element !== undefined && this.#holders(pageOf(element) as Page, id).length > 1,
            index,
          },
    )
    journal.redo()
    for (const {id, element, content, held, isShared, index} of moved) {
      const now = after[index]?.element
      // A broken link may be mended, and one to a section that had no id already means that section.
      if (!element && now && (retargeted.has(all[index] as Link) || isSection(now))) continue
      if (!element) return refuse('link', `a broken link names \`${id}\`, and would come to land here`)
      // A note that was copied with its id gets its own mark.
      if (now && isShared && mayChange === 'numbers') continue
      if (!now || contentFrom(now) !== content)
        return refuse('link', `a link to \`${id}\` would land elsewhere`)
      // A mark may be led from the number of its note to the whole note.
      if (held !== undefined && held !== tidy(textOf(now)) && !isNote(now))
        return refuse(
          'link',
          `\`${all[index]?.from.path}\` uses the content of \`${id}\`, and would get another`,
        )
      const sheets = sheetsOf(this.#book).usedBy(pageOf(now) as Page)
      if (sheets.some((sheet) => sensitivityOf(sheet).usesTarget))
        return refuse('look', '`:target` would style another element')
    }
    return undefined
  }

  #holders(page: Page, name: string): Element[] {
    const [old, added] = [targetsNamed(page, name), this.#newHolders.get(page)?.get(name)]
    const known = added && old.length + added.length > 1 ? [...new Set([...old, ...added])] : (added ?? old)
    return known.filter(
      (element) => (idOf(element) === name || anchorNameOf(element) === name) && topOf(element),
    )
  }

  #landing(link: Link): Element | undefined {
    const page = referencesOf(this.#book).pageOf(link)
    const holders = page ? this.#holders(page, link.id) : []
    if (!page || holders.length < 2) return holders[0]
    const inOrder = descendants(page.tree).filter((element) => holders.includes(element))
    return inOrder.find((element) => idOf(element) === link.id) ?? inOrder[0]
  }
}
