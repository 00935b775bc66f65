import type {Element} from 'hast'
import {allNamed, localNameOf} from '../../book/package.ts'
import {type Page, pageOf} from '../../documents/page.ts'
import {relativeUrl} from '../../documents/paths.ts'
import type {Edit, RuleContext} from '../../engine/rule.ts'
import {wouldBeName} from '../../ids/division-names.ts'
import type {IdPool} from '../../ids/id-pool.ts'
import {attributeOf, idOf, setAttribute, setId} from '../../markup/attributes.ts'
import {
  childElements,
  createElement,
  createXmlLeaf,
  descendants,
  parentOf,
  setChildren,
} from '../../markup/family.ts'
import {indentOf, lineBreak} from '../../markup/indentation.ts'
import {createText} from '../../markup/nodes.ts'
import type {BookDivision} from '../../outline/book-outline.ts'
import {headingOf} from '../../outline/headings.ts'
import {parentSectionOf} from '../../outline/sections.ts'
import {labelOf} from '../../titles/division-label.ts'
import type {Unlisted} from './unlisted.ts'

function createEntry(model: Element, id: string, label: string, url: string): Element {
  if (localNameOf(model) === 'li')
    return createElement('li', [createElement('a', [createText(label)], {href: url})])
  const prefix = model.tagName.slice(0, -'navPoint'.length)
  const words = createElement(`${prefix}navLabel`, [createElement(`${prefix}text`, [createText(label)])])
  const order = 'playOrder' in model.properties ? {playOrder: '0'} : {}
  return createElement(model.tagName, [words, createXmlLeaf(`${prefix}content`, {src: url})], {
    id,
    ...order,
  })
}

/** Entries that lead to one place share a number, and the numbers have no gaps. */
function renumber(ncx: Page): void {
  const all = descendants(ncx.tree).filter(({properties}) => 'playOrder' in properties)
  const urlOf = (point: Element): string | undefined =>
    childElements(point)
      .map((child) => attributeOf(child, 'src'))
      .find(Boolean)
  let last = 0
  const ordered = all
    .map((point) => {
      const old = Number(attributeOf(point, 'playOrder'))
      if (old > 0) last = old
      return {point, place: old > 0 ? old : last + 0.5}
    })
    .sort((one, other) => one.place - other.place)
  const numbers = new Map<string | undefined, number>()
  for (const {point} of ordered) {
    const number = numbers.get(urlOf(point)) ?? numbers.size + 1
    numbers.set(urlOf(point), number)
    if (attributeOf(point, 'playOrder') !== String(number)) setAttribute(point, 'playOrder', String(number))
  }
}

export function planEntries(context: RuleContext, missing: readonly Unlisted[], pool: IdPool): Edit {
  const holderOf = ({division: {heading}}: BookDivision): Element => {
    const section = parentSectionOf(heading)
    return section && headingOf(section) === heading ? section : heading
  }
  const ids = missing.map(({entry}) => {
    const {page, opensPage, division} = entry
    return opensPage
      ? undefined
      : (idOf(holderOf(entry)) ??
          pool.take(
            page,
            wouldBeName({...context, page, heading: division.heading, number: division.number}),
          ))
  })
  return {
    mayChange: 'contents',
    apply() {
      const latest = new Map<Element, Element>()
      const lists = new Set<Page>()
      for (const [index, {entry, beside, isAfter}] of missing.entries()) {
        const id = ids[index]
        if (id && !idOf(holderOf(entry))) setId(holderOf(entry), id)
        for (const [file, {item}] of new Map(beside.map((one) => [pageOf(one.item) as Page, one]))) {
          const url = relativeUrl(file.path, entry.page.path) + (id ? `#${encodeURIComponent(id)}` : '')
          const taken = new Set(descendants(file.tree).map(idOf))
          let number = allNamed(file, 'navpoint').length + 1
          while (taken.has(`entry-${number}`)) number++
          const added = createEntry(
            item,
            `entry-${number}`,
            labelOf(entry),
            url || `${entry.page.path.split('/').at(-1)}`,
          )
          insert(added, isAfter ? (latest.get(item) ?? item) : item, isAfter)
          if (isAfter) latest.set(item, added)
          lists.add(file)
        }
      }
      for (const file of lists) renumber(file)
    },
  }
}

function insert(added: Element, neighbour: Element, isAfter: boolean): void {
  const parent = parentOf(neighbour)
  const indent = indentOf(neighbour)
  const gap = indent === undefined ? [] : [lineBreak(indent)]
  if (!parent) return
  const place = parent.children.indexOf(neighbour) + Number(isAfter)
  setChildren(parent, parent.children.toSpliced(place, 0, ...(isAfter ? [...gap, added] : [added, ...gap])))
}
