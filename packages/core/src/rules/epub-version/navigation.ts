import type {Element} from 'hast'
import {lineEndOf} from 'rehype-xhtml'
import type {Book} from '../../book/book.ts'
import {contentsOf, isNcx} from '../../book/contents.ts'
import {changeFile} from '../../book/file-changes.ts'
import {fileUrlsIn} from '../../book/file-urls.ts'
import {allNamed, localNameOf, type Package} from '../../book/package.ts'
import {targetsNamed} from '../../book/references.ts'
import type {Page} from '../../documents/page.ts'
import {resolveUrl} from '../../documents/paths.ts'
import {isNoteEntry} from '../../ids/note-places.ts'
import {attributeOf, idOf} from '../../markup/attributes.ts'
import {hasPicture} from '../../markup/blocks.ts'
import {childElements, hasTag} from '../../markup/family.ts'
import {readingText} from '../../markup/text.ts'
import {type BookDivision, bookOutlineOf, spinePagesOf} from '../../outline/book-outline.ts'
import {wordForContents} from '../../outline/contents-words.ts'
import {type Destination, type NavigationEntry, navigationDocument} from '../../packaging/navigation.ts'
import {labelOf} from '../../titles/division-label.ts'
import {existingTitle} from '../../titles/existing.ts'
import {isWrittenRightToLeft} from './page-progression.ts'
import {landmarkTypes} from './vocabulary.ts'

/** Reads the lists of EPUB 2. */
class OldLists {
  readonly #book: Book
  readonly #spine: ReadonlySet<Page>
  readonly #pointsOfNotes: ReadonlySet<Element>

  constructor(book: Book) {
    this.#book = book
    this.#spine = new Set(spinePagesOf(book))
    this.#pointsOfNotes = new Set(
      contentsOf(book).flatMap((entry) => (isNoteEntry(book, entry) ? entry.item : [])),
    )
  }

  /** Nothing for a page outside the spine, and only the page for a fragment that it lacks: either would be a new error. */
  destinationOf(from: Page, url: string | undefined): Destination | undefined {
    const target = resolveUrl(from.path, url ?? '')
    const page = this.#book.markupByPath.get(target?.path)
    if (!page || !this.#spine.has(page)) return undefined
    const isThere = target?.fragment && targetsNamed(page, target.fragment).length > 0
    return {path: page.path, id: isThere ? target.fragment : undefined}
  }

  pointsIn(ncx: Page, parent: Element | undefined): NavigationEntry[] {
    return (parent ? childElements(parent) : []).flatMap((point) => {
      if (!/^(navpoint|pagetarget|navtarget)$/.test(localNameOf(point))) return []
      const [label, content] = ['navlabel', 'content'].map((name) =>
        childElements(point).find((child) => localNameOf(child) === name),
      )
      const [words, destination] = [
        label ? readingText(label) : '',
        this.destinationOf(ncx, content && attributeOf(content, 'src')),
      ]
      const children = this.pointsIn(ncx, point)
      return words && destination && !this.#pointsOfNotes.has(point)
        ? {label: words, ...destination, children}
        : children
    })
  }

  landmarksIn({file}: Package): NavigationEntry[] {
    const entries = allNamed(file, 'reference').flatMap((reference) => {
      const type = landmarkTypes[attributeOf(reference, 'type')?.toLowerCase() ?? '']
      const destination = this.destinationOf(file, attributeOf(reference, 'href'))
      return type && destination
        ? {label: attributeOf(reference, 'title')?.trim() || type, ...destination, type}
        : []
    })
    return [
      ...new Map(entries.map((entry) => [`${entry.type} ${entry.path}#${entry.id ?? ''}`, entry])).values(),
    ]
  }

  /** The `<page>` elements of Adobe's page map, or the `<site>` elements of a tour. */
  placesIn(file: Page, parent: Element | undefined, labelName: string): NavigationEntry[] {
    return (parent ? childElements(parent) : []).flatMap((place) => {
      const [label, destination] = [
        attributeOf(place, labelName)?.trim(),
        this.destinationOf(file, attributeOf(place, 'href')),
      ]
      return label && destination ? {label, ...destination} : []
    })
  }

  /** EPUB 3 wants a link to each page that is out of the reading order. */
  unreached({spine}: Package, entries: readonly NavigationEntry[]): NavigationEntry[] {
    const pathsIn = ({path, children = []}: NavigationEntry): string[] => [path, ...children.flatMap(pathsIn)]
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

  #entryFor(page: Page): NavigationEntry {
    return {label: existingTitle(page) || page.path, path: page.path}
  }

  /** For a book whose NCX is missing, or lists no division: the headings that a link can reach, or else the pages. */
  divisions(): NavigationEntry[] {
    const top: NavigationEntry[] = []
    const entries = new Map<BookDivision | undefined, NavigationEntry>()
    const listed = new Set<Page>()
    for (const one of bookOutlineOf(this.#book)) {
      const [label, id] = [labelOf(one), listed.has(one.page) ? idOf(one.division.heading) : '']
      if (!label || id === undefined) continue
      const [entry, siblings] = [
        {label, path: one.page.path, id, children: []},
        entries.get(one.parent)?.children ?? top,
      ]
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

  const lists = new OldLists(book)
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
  const tag = found.language?.replaceAll('_', '-') ?? 'und'
  const title = wordForContents[tag.toLowerCase().replace(/-.*/, '')] ?? found.title ?? 'Contents'
  const text = navigationDocument(path, {heading: undefined, contents, landmarks, pages, others}, title, {
    language: /^[a-z]{2,3}(-\w+)*$/i.test(tag) && tag !== 'und' ? tag : undefined,
    direction: isWrittenRightToLeft(tag) ? 'rtl' : 'ltr',
  })
  changeFile(book, {kind: 'add', path, text: text.replaceAll('\n', lineEndOf(found.file.text ?? ''))})
  return path
}
