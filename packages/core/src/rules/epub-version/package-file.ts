import type {Book} from '../../book/book.ts'
import {allNamed, type Package} from '../../book/package.ts'
import type {Page} from '../../documents/page.ts'
import {relativeUrl} from '../../documents/paths.ts'
import {attributeOf, idOf, setAttribute} from '../../markup/attributes.ts'
import {parentOf} from '../../markup/family.ts'
import {upgradeMetadata} from './metadata.ts'
import {append, PackageWriter, withoutPrefix} from './package-writer.ts'

const webAddress = /^\s*(https?:)?\/\//i

function propertiesOf(page: Page): string[] {
  const has = (...names: string[]): boolean =>
    [...page.tagNames].some((tag) => names.includes(withoutPrefix(tag)))
  const isScripted = has('script', 'form') || [...page.properties].some((name) => /^on[A-Z]/.test(name))
  const isRemote = page
    .all('audio', 'video', 'source', 'track', 'img', 'iframe', 'embed', 'script', 'object')
    .some((one) => webAddress.test(attributeOf(one, 'src') ?? attributeOf(one, 'data') ?? ''))
  return [
    has('math') && 'mathml',
    isRemote && 'remote-resources',
    isScripted && 'scripted',
    has('svg') && 'svg',
    page.all('epub:switch').length > 0 && 'switch',
  ].filter((name) => name !== false)
}

export function upgradePackage(
  book: Book,
  found: Package,
  navigationPath: string | undefined,
  now: Date,
): void {
  const {file, items} = found
  const cover = allNamed(file, 'meta').find((meta) => attributeOf(meta, 'name') === 'cover')
  if (file.elements[0]) setAttribute(file.elements[0], 'version', '3.0')
  upgradeMetadata(file.tree, {now})

  for (const {element, path, mediaType} of items) {
    const page = mediaType === 'application/xhtml+xml' ? book.markupByPath.get(path) : undefined
    const isCover = cover && attributeOf(cover, 'content') === idOf(element) && mediaType.startsWith('image/')
    const isNavigation = path !== undefined && path === found.navigationPath
    const properties = [
      ...(isNavigation ? ['nav'] : []),
      ...(page ? propertiesOf(page) : isCover ? ['cover-image'] : []),
    ]
    if (properties.length > 0) setAttribute(element, 'properties', properties.join(' '))
  }
  const manifest = items[0] && parentOf(items[0].element)
  if (!manifest || !navigationPath) return
  const writer = new PackageWriter(file.tree, manifest)
  const href = relativeUrl(file.path, navigationPath)
  append(manifest, [
    writer.create('item', {
      id: writer.freeId('nav'),
      href,
      'media-type': 'application/xhtml+xml',
      properties: 'nav',
    }),
  ])
}
