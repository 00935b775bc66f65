import type {Element} from 'hast'
import {lineEndOf} from 'rehype-xhtml'
import type {Book} from '../../book/book.ts'
import {contentsOf, isNcx} from '../../book/contents.ts'
import {changeFile} from '../../book/file-changes.ts'
import {fileUrlsIn} from '../../book/file-urls.ts'
import {allNamed, localNameOf, type Package} from '../../book/package.ts'
import {targetsNamed} from '../../book/references.ts'
import type {Page} from '../../documents/page.ts'
import {relativeUrl, resolveUrl} from '../../documents/paths.ts'
import {isNoteEntry} from '../../ids/note-places.ts'
import {attributeOf, idOf} from '../../markup/attributes.ts'
import {hasPicture} from '../../markup/blocks.ts'
import {childElements, hasTag} from '../../markup/family.ts'
import {readingText} from '../../markup/text.ts'
import {type BookDivision, bookOutlineOf, spinePagesOf} from '../../outline/book-outline.ts'
import {wordForContents} from '../../outline/contents-words.ts'
import {labelOf} from '../../titles/division-label.ts'
import {existingTitle} from '../../titles/existing.ts'
import {isWrittenRightToLeft} from './page-progression.ts'
import {landmarkTypes} from './vocabulary.ts'

interface Entry {
  label: string
  url: string
  type?: string
  children: Entry[]
}

const escaped = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')

function listOf(entries: readonly Entry[], indent: string): string[] {
  const items = entries.flatMap(({label, url, type, children}) => {
    const link = `<a href="${escaped(url)}"${type ? ` epub:type="${type}"` : ''}>${escaped(label)}</a>`
    return children.length === 0
      ? `${indent}\t<li>${link}</li>`
      : [`${indent}\t<li>`, `${indent}\t\t${link}`, ...listOf(children, `${indent}\t\t`), `${indent}\t</li>`]
  })
  return [`${indent}<ol>`, ...items, `${indent}</ol>`]
}

/** Reads the lists of EPUB 2, as they are to stand in the navigation document at `path`. */
class OldLists {
  readonly #book: Book
  readonly #path: string
  readonly #spine: ReadonlySet<Page>
  readonly #pointsOfNotes: ReadonlySet<Element>

  constructor(book: Book, path: string) {
    this.#book = book
    this.#path = path
    this.#spine = new Set(spinePagesOf(book))
    this.#pointsOfNotes = new Set(
      contentsOf(book).flatMap((entry) => (isNoteEntry(book, entry) ? entry.item : [])),
    )
  }

  /** Nothing for a page outside the spine, and only the page for a fragment that it lacks: either would be a new error. */
  urlOf(from: Page, url: string | undefined): string | undefined {
    const target = resolveUrl(from.path, url ?? '')
    const page = this.#book.markupByPath.get(target?.path)
    if (!page || !this.#spine.has(page)) return undefined
    const isThere = target?.fragment && targetsNamed(page, target.fragment).length > 0
    return (
      relativeUrl(this.#path, page.path) + (isThere ? `#${encodeURIComponent(target.fragment ?? '')}` : '')
    )
  }

  pointsIn(ncx: Page, parent: Element | undefined): Entry[] {
    return (parent ? childElements(parent) : []).flatMap((point) => {
      if (!/^(navpoint|pagetarget|navtarget)$/.test(localNameOf(point))) return []
      const [label, content] = ['navlabel', 'content'].map((name) =>
        childElements(point).find((child) => localNameOf(child) === name),
      )
      const [words, url] = [
        label ? readingText(label) : '',
        this.urlOf(ncx, content && attributeOf(content, 'src')),
      ]
      const children = this.pointsIn(ncx, point)
      return words && url && !this.#pointsOfNotes.has(point) ? {label: words, url, children} : children
    })
  }

  landmarksIn({file}: Package): Entry[] {
    const entries = allNamed(file, 'reference').flatMap((reference) => {
      const type = landmarkTypes[attributeOf(reference, 'type')?.toLowerCase() ?? '']
      const url = this.urlOf(file, attributeOf(reference, 'href'))
      return type && url
        ? {label: attributeOf(reference, 'title')?.trim() || type, url, type, children: []}
        : []
    })
    return [...new Map(entries.map((entry) => [`${entry.type} ${entry.url}`, entry])).values()]
  }

  /** The `<page>` elements of Adobe's page map, or the `<site>` elements of a tour. */
  placesIn(file: Page, parent: Element | undefined, labelName: string): Entry[] {
    return (parent ? childElements(parent) : []).flatMap((place) => {
      const [label, url] = [
        attributeOf(place, labelName)?.trim(),
        this.urlOf(file, attributeOf(place, 'href')),
      ]
      return label && url ? {label, url, children: []} : []
    })
  }

  /** EPUB 3 wants a link to each page that is out of the reading order. */
  unreached({spine}: Package, entries: readonly Entry[]): Entry[] {
    const pathsIn = ({url, children}: Entry): (string | undefined)[] => [
      resolveUrl(this.#path, url)?.path,
      ...children.flatMap(pathsIn),
    ]
    const links = this.#book.pages
      .flatMap(fileUrlsIn)
      .filter(({from, element, path}) => hasTag(element, 'a', 'area') && path !== from.path)
    const reached = new Set([...entries.flatMap(pathsIn), ...links.map(({path}) => path)])
    const isLinear = [...spine.keys()].map((itemref) => attributeOf(itemref, 'linear') !== 'no')
    return [...spine.values()].flatMap((path, index) => {
      const page = this.#book.markupByPath.get(path)
      if (isLinear[index] || !page?.body || reached.has(page.path)) return []
      const isCover = index === 0 && hasPicture(page.body) && !readingText(page.body)
      const type = isCover ? 'cover' : index < isLinear.length / 2 ? 'frontmatter' : 'backmatter'
      return {...this.#entryFor(page), type}
    })
  }

  #entryFor(page: Page): Entry {
    return {label: existingTitle(page) || page.path, url: relativeUrl(this.#path, page.path), children: []}
  }

  /** For a book whose NCX is missing, or lists no division: the headings that a link can reach, or else the pages. */
  divisions(): Entry[] {
    const top: Entry[] = []
    const entries = new Map<BookDivision | undefined, Entry>()
    const listed = new Set<Page>()
    for (const one of bookOutlineOf(this.#book)) {
      const [label, id] = [labelOf(one), listed.has(one.page) ? idOf(one.division.heading) : '']
      if (!label || id === undefined) continue
      const url = relativeUrl(this.#path, one.page.path) + (id && `#${encodeURIComponent(id)}`)
      const [entry, siblings] = [{label, url, children: []}, entries.get(one.parent)?.children ?? top]
      siblings.push(entry)
      entries.set(one, entry)
      listed.add(one.page)
    }
    return top.length > 0 ? top : [...this.#spine].map((page) => this.#entryFor(page))
  }
}

/** Returns the path of the new navigation document; nothing if the book has one. */
export function addNavigation(book: Book, found: Package): string | undefined {
  if (found.navigationPath) return undefined
  const taken = new Set(book.paths.map((one) => one.toLowerCase()))
  let path = found.file.path.replace(/[^/]*$/, 'nav.xhtml')
  for (let number = 2; taken.has(path.toLowerCase()); number++)
    path = path.replace(/[^/]*$/, `nav-${number}.xhtml`)

  const lists = new OldLists(book, path)
  const ncx = book.supportFiles.find(isNcx)
  const [points = [], targets = []] = ['navmap', 'pagelist'].map((name) =>
    ncx ? lists.pointsIn(ncx, allNamed(ncx, name)[0]) : [],
  )
  const contents = points.length > 0 ? points : lists.divisions()
  const pageMap = book.supportFiles.find((file) => allNamed(file, 'page-map').length > 0)
  const pages =
    targets.length > 0 || !pageMap ? targets : lists.placesIn(pageMap, pageMap.elements[0], 'name')
  const others = [
    ...allNamed(found.file, 'tour').map((tour) => ({
      type: 'toc-brief',
      heading: attributeOf(tour, 'title')?.trim(),
      entries: lists.placesIn(found.file, tour, 'title'),
    })),
    ...(ncx ? allNamed(ncx, 'navlist') : []).map((list) => ({
      type: /^lo[aitv]$/.exec(attributeOf(list, 'className') ?? '')?.[0] ?? 'list',
      heading: childElements(list)
        .filter((child) => localNameOf(child) === 'navlabel')
        .map(readingText)[0],
      entries: lists.pointsIn(ncx as Page, list),
    })),
  ]
  const landmarks = lists.landmarksIn(found)
  landmarks.push(...lists.unreached(found, [...contents, ...landmarks]))
  const nav = (attributes: string, entries: readonly Entry[], heading?: string): string[] => {
    const opening = [`\t<nav ${attributes}>`, ...(heading ? [`\t\t<h2>${escaped(heading)}</h2>`] : [])]
    return entries.length > 0 ? [...opening, ...listOf(entries, '\t\t'), '\t</nav>'] : []
  }
  const language = escaped(found.language?.replaceAll('_', '-') ?? 'und')
  const title = wordForContents[language.toLowerCase().replace(/-.*/, '')] ?? found.title ?? 'Contents'
  const lines = [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<!DOCTYPE html>',
    `<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops"${/^[a-z]{2,3}(-\w+)*$/i.test(language) && language !== 'und' ? ` lang="${language}" xml:lang="${language}"` : ''}${isWrittenRightToLeft(language) ? ' dir="rtl"' : ''}>`,
    '<head>',
    `\t<title>${escaped(title)}</title>`,
    '</head>',
    '<body>',
    ...nav('id="toc" epub:type="toc" role="doc-toc"', contents),
    ...nav('id="page-list" epub:type="page-list" role="doc-pagelist" hidden="hidden"', pages),
    ...nav('id="landmarks" epub:type="landmarks" hidden="hidden"', landmarks),
    ...others.flatMap(({type, heading, entries}) =>
      nav(`epub:type="${type}" hidden="hidden"`, entries, heading || title),
    ),
    '</body>',
    '</html>',
    '',
  ]
  changeFile(book, {kind: 'add', path, text: lines.join(lineEndOf(found.file.text ?? ''))})
  return path
}
