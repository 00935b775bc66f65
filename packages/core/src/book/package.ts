import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {isExternal, resolveUrl} from '../documents/paths.ts'
import {attributeOf, idOf, tokensOf} from '../markup/attributes.ts'
import {readingText} from '../markup/text.ts'

export interface ManifestItem {
  /** Absent if the item lies outside the book. */
  path: string | undefined
  href: string
  mediaType: string
  element: Element
}

/** What the package file of an EPUB says. */
export interface Package {
  file: Page
  version: string
  title: string | undefined
  language: string | undefined
  items: ManifestItem[]
  /** Each `<itemref>` with the path that it stands for, in reading order. */
  spine: Map<Element, string>
  navigationPath: string | undefined
}

/** Package files are written with and without prefixes such as `opf:`. */
export function allNamed(file: Page, localName: string): Element[] {
  return file.elements.filter((element) => localNameOf(element) === localName)
}

/** In lower case, and without a prefix. */
export function localNameOf({tagName}: Element): string {
  return tagName.slice(tagName.indexOf(':') + 1).toLowerCase()
}

export const readPackage = memoize((file: Page): Package => {
  const items = allNamed(file, 'item').flatMap((element): ManifestItem[] => {
    const href = attributeOf(element, 'href') ?? ''
    const mediaType = (attributeOf(element, 'media-type') ?? '').replace(/;.*/s, '').trim().toLowerCase()
    return isExternal(href) ? [] : [{path: resolveUrl(file.path, href)?.path, href, mediaType, element}]
  })
  const pathsById = new Map(items.map(({element, path}) => [idOf(element), path]))
  const spine = new Map<Element, string>()
  for (const itemref of allNamed(file, 'itemref')) {
    const path = pathsById.get(attributeOf(itemref, 'idref'))
    if (path) spine.set(itemref, path)
  }
  const firstText = (name: string): string | undefined => allNamed(file, name).map(readingText).find(Boolean)
  const [root] = file.elements
  return {
    file,
    version: (root && attributeOf(root, 'version')) ?? '3.0',
    title: firstText('title'),
    language: firstText('language'),
    items,
    spine,
    navigationPath: items.find(({element}) => tokensOf(element, 'properties').includes('nav'))?.path,
  }
})
