// Writes each division that is a file as a page, and gives ids and links their final form.
import type {Element} from 'hast'
import {type Block, type Group, startOf} from '../../blocks/block.ts'
import {Page, pageOf} from '../../documents/page.ts'
import {relativeUrl} from '../../documents/paths.ts'
import {idOf} from '../../markup/attributes.ts'
import {closest} from '../../markup/family.ts'
import {isSection} from '../../markup/semantics.ts'
import {slugOf} from '../../outline/slug.ts'
import {container, element, pageElement} from '../../packaging/markup.ts'
import {type Destination, urlOf} from '../../packaging/navigation.ts'
import {idInSection} from '../../rules/element-id/numbers.ts'
import type {Division} from '../outline/division.ts'
import {wordForEndnotes} from '../outline/vocabulary.ts'
import {BlockWriter} from './blocks.ts'
import type {Writing} from './context.ts'
import {navigationPath, pagePathOf, stylesheetPath} from './paths.ts'

export interface WrittenDivision {
  division: Division
  block: Group
  section: Element
  /** Set for the division that opens it. */
  page?: Page
  children: WrittenDivision[]
}

/** These are set otherwise than the text. */
const hasOwnStyle = /^(titlepage|halftitlepage|dedication)$/
const z3998 = 'z3998: http://www.daisy.org/z3998/2012/vocab/structure/'

export function writePages(sections: readonly Block[], writing: Writing): WrittenDivision[] {
  const {manuscript, anchors, direction} = writing
  const writer = new BlockWriter(writing)
  const taken = new Set<string>(['toc', 'landmarks', 'page-list'])
  const freeId = (base: string): string => {
    let id = base
    for (let number = 2; taken.has(id); number++) id = `${base}-${number}`
    taken.add(id)
    return id
  }

  function writeDivision(block: Group, parent: Element | undefined): WrittenDivision {
    const division = manuscript.divisions.get(block) as Division
    const {name, semantic, isFile, matter} = division
    const classes = [
      block.properties.className ?? [],
      hasOwnStyle.test(semantic ?? '') ? (semantic as string) : [],
    ].flat() as string[]
    const section = container(
      'section',
      {
        dataParent: isFile && parent ? idOf(parent) : undefined,
        id: freeId(name),
        className: classes.length > 0 ? classes : undefined,
        // The navigation document is the table of contents.
        'epub:type': semantic === 'toc' ? undefined : semantic,
      },
      [],
    )
    const word =
      semantic === 'endnotes' &&
      block.children[0]?.tagName === 'ol' &&
      wordForEndnotes[manuscript.language.replace(/-.*/, '')]
    if (word) section.children.push(element('h2', {'epub:type': 'title'}, word))
    manuscript.ledger.hasNewHeading ||= Boolean(word)
    const children: WrittenDivision[] = []
    for (const child of block.children) {
      const inner = child.isGroup && child.tagName === 'section' ? writeDivision(child, section) : undefined
      if (inner) children.push(inner)
      if (!inner?.page) section.children.push(inner?.section ?? writer.write(child, 'section'))
    }
    anchors.claim(startOf(block), section)
    if (!isFile) return {division, block, section, children}
    const path = pagePathOf(idOf(section) as string)
    const frame = {language: manuscript.language, direction, stylesheet: relativeUrl(path, stylesheetPath)}
    const root = pageElement(frame, element('title'), container('body', {'epub:type': matter}, [section]))
    const page = new Page({path, syntax: 'xml', tree: {type: 'root', children: [root]}})
    if (page.having('epub:type').some(({properties}) => String(properties['epub:type']).includes('z3998:')))
      root.properties['epub:prefix'] = z3998
    return {division, block, section, page, children}
  }

  const written = sections.map((section) => writeDivision(section as Group, undefined))
  const pages = pagesOf(written)
  for (const page of pages) for (const id of page.byId.keys()) taken.add(id)
  for (const {marker, label} of anchors.pageMarkers)
    marker.properties.id = freeId(`page-${slugOf(label) ?? 'break'}`)
  for (const [index, figure] of pages.flatMap((page) => page.all('figure')).entries())
    figure.properties = {id: freeId(`illustration-${index + 1}`), ...figure.properties}

  function destinationOf(target: Element): Destination {
    const page = pageOf(target) as Page
    const unnumbered = (): string => `${idOf(closest(target, isSection) as Element)}-${target.tagName}-1`
    if (!idOf(target))
      target.properties = {...target.properties, id: freeId(idInSection(page, target, idOf) ?? unnumbered())}
    return {path: page.path, id: page.body?.children[0] === target ? undefined : idOf(target)}
  }
  const lead = (link: Element, destination: Destination): void => {
    link.properties.href = urlOf(pageOf(link)?.path ?? '', destination)
  }
  for (const {link, note} of anchors.references) lead(link, destinationOf(writer.notes.get(note) as Element))
  for (const {link, landing} of anchors.links) {
    const target = landing === 'contents' ? undefined : anchors.elements.get(landing)
    lead(link, target ? destinationOf(target) : {path: navigationPath})
  }
  return written
}

export const withSubdivisions = (written: readonly WrittenDivision[]): WrittenDivision[] =>
  written.flatMap((one) => [one, ...withSubdivisions(one.children)])

export const pagesOf = (written: readonly WrittenDivision[]): Page[] =>
  withSubdivisions(written).flatMap(({page}) => page ?? [])
