// The package file of a new book, and the container that names it.
import {relativeUrl} from '../documents/paths.ts'
import {idOf} from '../markup/attributes.ts'
import {slugOf, toXmlName} from '../outline/slug.ts'
import {container, leafElement, toXml} from './markup.ts'
import {mediaTypeOf} from './media-types.ts'
import type {Metadata} from './metadata.ts'

export interface PackageItem {
  path: string
  /** By default, what its name's ending says. */
  mediaType?: string | undefined
  properties?: readonly string[]
}

export interface PackageContents {
  items: readonly PackageItem[]
  /** Paths, in reading order. */
  spine: readonly string[]
  turnsPagesLeftward: boolean
}

export function packageDocument(
  path: string,
  metadata: Metadata,
  {items, spine, turnsPagesLeftward}: PackageContents,
): string {
  const taken = new Set(metadata.statements.map(idOf))
  const ids = new Map<string, string>()
  for (const item of items) {
    const name = item.path.replace(/^.*\//, '')
    const base = toXmlName(
      name
        .split('.')
        .map((part) => slugOf(part) ?? 'file')
        .join('.'),
      'file',
    )
    let id = base
    for (let number = 2; taken.has(id); number++) id = `${base}-${number}`
    taken.add(id)
    ids.set(item.path, id)
  }
  const cover = items.find(({properties}) => properties?.includes('cover-image'))
  const ncx = items.find((item) => item.path.endsWith('.ncx'))
  const entries = items.map((item) =>
    leafElement('item', {
      href: relativeUrl(path, item.path),
      id: ids.get(item.path),
      'media-type': item.mediaType ?? mediaTypeOf(item.path) ?? 'application/octet-stream',
      properties: item.properties?.join(' ') || undefined,
    }),
  )
  const ofSpine = {
    toc: ncx && ids.get(ncx.path),
    'page-progression-direction': turnsPagesLeftward ? 'rtl' : undefined,
  }
  // Older reading systems find the cover only this way.
  const coverMeta = cover ? [leafElement('meta', {name: 'cover', content: ids.get(cover.path)})] : []
  return toXml(
    container('package', {xmlns: 'http://www.idpf.org/2007/opf', version: '3.0', ...metadata.ofPackage}, [
      container('metadata', metadata.ofMetadata, [...metadata.statements, ...coverMeta]),
      container('manifest', {}, entries),
      container(
        'spine',
        ofSpine,
        spine.map((page) => leafElement('itemref', {idref: ids.get(page)})),
      ),
    ]),
  )
}

export function containerFiles(packagePath: string): {path: string; text: string}[] {
  const rootfile = leafElement('rootfile', {
    'full-path': packagePath,
    'media-type': 'application/oebps-package+xml',
  })
  const properties = {xmlns: 'urn:oasis:names:tc:opendocument:xmlns:container', version: '1.0'}
  return [
    {path: 'mimetype', text: 'application/epub+zip'},
    {
      path: 'META-INF/container.xml',
      text: toXml(container('container', properties, [container('rootfiles', {}, [rootfile])])),
    },
  ]
}
