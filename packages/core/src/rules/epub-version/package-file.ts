import type {Element} from 'hast'
import {type Refusal, refuse} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {isNcx} from '../../book/contents.ts'
import {allNamed, localNameOf, type ManifestItem, type Package} from '../../book/package.ts'
import type {Page} from '../../documents/page.ts'
import {relativeUrl, resolveUrl} from '../../documents/paths.ts'
import {
  attributeOf,
  idOf,
  languageOf,
  removeAttributes,
  setAttribute,
  tokensOf,
} from '../../markup/attributes.ts'
import {childElements} from '../../markup/family.ts'
import {readingText} from '../../markup/text.ts'
import {append, PackageWriter, replaceChildren, withoutPrefix} from '../../packaging/package-writer.ts'
import {upgradeMetadata} from '../../packaging/upgrade-metadata.ts'

const webAddress = /^\s*(https?:)?\/\//i

export function propertiesOf(page: Page, mediaType: string): string[] {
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
    has('svg') && mediaType !== 'image/svg+xml' && 'svg',
    // SVG has a `<switch>` too, but no `<case>`.
    has('switch') && has('case', 'default') && 'switch',
  ].filter((name) => name !== false)
}

function titleOf(book: Book): string | undefined {
  const inNcx = book.supportFiles.filter(isNcx).flatMap((ncx) => allNamed(ncx, 'doctitle'))
  return book.package?.title ?? inNcx.map(readingText).find(Boolean)
}

/** What EPUB 3 asks of a package, and only the editor can supply. */
export function whyPackageStays(
  book: Book,
  {file, items, spine, navigationPath}: Package,
): Refusal | undefined {
  if (!titleOf(book))
    return refuse(
      'unclear',
      'the book has no title, which EPUB 3 requires',
      'Write the title in `<dc:title>`',
    )
  const listed = new Set<string | undefined>(spine.values())
  const foreign = items.find(
    ({path, mediaType, element}) =>
      listed.has(path) &&
      !/^(application\/xhtml|image\/svg)\+xml$/.test(mediaType) &&
      !element.properties.fallback,
  )
  if (foreign)
    return refuse(
      'malformed',
      `\`${foreign.href}\` is \`${foreign.mediaType}\`, which EPUB 3 does not allow in the spine`,
      `Make \`${foreign.href}\` XHTML, and list it as such,`,
    )
  return navigationPath && allNamed(file, 'tours').length > 0
    ? refuse('unclear', 'EPUB 3 has no `<tours>`', `Move the tours to \`${navigationPath}\``)
    : undefined
}

/** The `<meta>` should give an id, and is made to, but often gives a path. */
function findCover({file, items}: Package): ManifestItem | undefined {
  const meta = allNamed(file, 'meta').find((one) => attributeOf(one, 'name') === 'cover')
  const named = meta && attributeOf(meta, 'content')?.trim()
  if (!meta || !named) return undefined
  const pictures = items.filter(({mediaType}) => mediaType.startsWith('image/'))
  const paths = [file.path, ''].map((from) => resolveUrl(from, named)?.path)
  const byFileName = pictures.filter(({path}) => path?.endsWith(`/${named}`))
  const cover =
    pictures.find(({element}) => idOf(element) === named) ??
    pictures.find(({path}) => path !== undefined && paths.includes(path)) ??
    (byFileName.length === 1 ? byFileName[0] : undefined)
  if (cover && idOf(cover.element) !== named) setAttribute(meta, 'content', idOf(cover.element))
  return cover
}

function setProperties(book: Book, found: Package): void {
  const isMarked = found.items.some(({element}) => tokensOf(element, 'properties').includes('cover-image'))
  const cover = isMarked ? undefined : findCover(found)
  for (const item of found.items) {
    const {element, path, mediaType} = item
    const page = /^(application\/xhtml|image\/svg)\+xml$/.test(mediaType) && book.markupByPath.get(path)
    const properties = new Set([
      ...tokensOf(element, 'properties').filter((name) => /^(nav|cover-image)$/.test(name)),
      ...(page ? propertiesOf(page, mediaType) : []),
      ...(item === cover ? ['cover-image'] : []),
    ])
    if (properties.size > 0) setAttribute(element, 'properties', [...properties].join(' '))
  }
}

/** EPUB 3 has dropped what told a reading system how to show XML of other vocabularies. */
function retireIslandAttributes({file, items}: Package, metadata: Element): void {
  const writer = new PackageWriter(file.tree, metadata)
  for (const {element} of items) {
    for (const name of ['required-namespace', 'required-modules', 'fallback-style']) {
      const value = attributeOf(element, name)
      if (value === undefined) continue
      removeAttributes(element, name)
      if (value.trim())
        append(metadata, [writer.refinement(element, 'dcterms:requires', `${name}: ${value}`)])
    }
  }
}

interface Upgrade {
  /** Of the navigation document that was added, if one was. It has taken over the tours and the page map. */
  navigationPath: string | undefined
  isLeftward: boolean
  now: Date
}

export function upgradePackage(book: Book, found: Package, {navigationPath, isLeftward, now}: Upgrade): void {
  const {file} = found
  const [root] = file.elements
  const [metadata, manifest, spine] = ['metadata', 'manifest', 'spine'].map((name) => allNamed(file, name)[0])
  if (!root) return
  setAttribute(root, 'version', '3.0')
  setProperties(book, found)
  if (metadata) retireIslandAttributes(found, metadata)
  const language = book.pages.map(({body}) => languageOf(body)).find(Boolean)
  upgradeMetadata(file.tree, {now, title: titleOf(book), language})

  if (spine) removeAttributes(spine, 'page-map')
  if (spine && isLeftward && !spine.properties['page-progression-direction'])
    setAttribute(spine, 'page-progression-direction', 'rtl')
  for (const element of [...allNamed(file, 'guide'), ...allNamed(file, 'reference')])
    if (idOf(element)) removeAttributes(element, 'id')
  const isRetired = (part: Element): boolean =>
    localNameOf(part) === 'tours' || (localNameOf(part) === 'guide' && childElements(part).length === 0)
  replaceChildren(root, (part) => (isRetired(part) ? [] : [part]))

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
