import type {Element, ElementContent} from 'hast'
import type {Book} from '../../book/book.ts'
import {allNamed, localNameOf, type Package} from '../../book/package.ts'
import type {Page} from '../../documents/page.ts'
import {relativeUrl} from '../../documents/paths.ts'
import {attributeOf, idOf, removeAttributes, setAttribute, setId} from '../../markup/attributes.ts'
import {
  childElements,
  createElement,
  createXmlLeaf,
  parentOf,
  replaceElement,
  setChildren,
} from '../../markup/family.ts'
import {indentOf, lineBreak, unwrap} from '../../markup/indentation.ts'
import {createText} from '../../markup/nodes.ts'
import {readingText, textOf} from '../../markup/text.ts'

/** The attributes of EPUB 2's metadata, each with the property that says the same in EPUB 3. */
const refinements: Record<string, string | undefined> = {
  role: 'role',
  'file-as': 'file-as',
  scheme: 'identifier-type',
}
const takesLanguage = /^(title|creator|contributor|description|publisher|rights|subject|coverage|relation)$/
const datesByEvent: Record<string, string | undefined> = {
  creation: 'dcterms:created',
  publication: 'dcterms:issued',
}

const localName = (property: string): string => property.slice(property.indexOf(':') + 1)

function append(parent: Element, added: readonly Element[]): void {
  const last = childElements(parent).at(-1)
  const indent = last && indentOf(last)
  const nodes = added.flatMap((one): ElementContent[] =>
    indent === undefined ? [one] : [lineBreak(indent), one],
  )
  setChildren(parent, parent.children.toSpliced(last ? parent.children.indexOf(last) + 1 : 0, 0, ...nodes))
}

class Metadata {
  readonly added: Element[] = []
  readonly #ids: Set<string>
  readonly #prefix: string

  constructor(file: Page) {
    this.#ids = new Set(file.byId.keys())
    this.#prefix = file.elements[0]?.tagName.replace(/package$/, '') ?? ''
  }

  create(name: string, properties: Element['properties'], text?: string): Element {
    const tagName = this.#prefix + name
    return text === undefined
      ? createXmlLeaf(tagName, properties)
      : createElement(tagName, [createText(text)], properties)
  }

  freeId(base: string): string {
    let id = base
    for (let number = 2; this.#ids.has(id); number++) id = `${base}-${number}`
    this.#ids.add(id)
    return id
  }

  /** Turns the attributes of one Dublin Core element into `<meta>` elements that refine it. */
  refine(element: Element): void {
    const name = localNameOf(element)
    for (const property of Object.keys(element.properties)) {
      if (
        property === 'id' ||
        property.startsWith('xmlns') ||
        (property === 'xmlLang' && takesLanguage.test(name))
      )
        continue
      const [value, refinement] = [attributeOf(element, property)?.trim(), refinements[localName(property)]]
      removeAttributes(element, property)
      const fits =
        refinement === 'identifier-type'
          ? name === 'identifier'
          : refinement !== 'role' || /^c(reator|ontributor)$/.test(name)
      if (!value || !refinement || !fits) continue
      if (!idOf(element)) setId(element, this.freeId(name))
      const scheme = refinement === 'role' && /^[a-z]{3}$/.test(value) ? {scheme: 'marc:relators'} : {}
      this.added.push(
        this.create('meta', {refines: `#${idOf(element)}`, property: refinement, ...scheme}, value),
      )
    }
  }
}

function eventOf(date: Element): string {
  const property = Object.keys(date.properties).find((name) => localName(name) === 'event')
  return (property && attributeOf(date, property)) ?? ''
}

function upgradeMetadata({file}: Package, metadata: Metadata, now: Date): void {
  const [holder] = allNamed(file, 'metadata')
  if (!holder) return
  for (const group of [...allNamed(file, 'dc-metadata'), ...allNamed(file, 'x-metadata')]) {
    for (const [name, value] of Object.entries(group.properties))
      if (name.startsWith('xmlns')) setAttribute(holder, name, value)
    unwrap(group)
  }
  const core = childElements(holder).filter(
    (one) => localNameOf(one) !== 'meta' && !/^(opf:)?link$/.test(one.tagName),
  )
  // EPUB 3 has one date, that of publication.
  const dates = core.filter((one) => localNameOf(one) === 'date' && readingText(one))
  const published =
    dates.find((date) => eventOf(date) === 'publication') ?? dates.find((date) => !eventOf(date))
  for (const element of core) {
    if (!readingText(element) && localNameOf(element) !== 'identifier') {
      setChildren(element, [])
      unwrap(element)
    } else if (dates.includes(element) && element !== published) {
      const property = datesByEvent[eventOf(element)] ?? 'dcterms:date'
      replaceElement(element, [metadata.create('meta', {property}, readingText(element))])
    } else metadata.refine(element)
  }
  for (const language of core.filter((one) => localNameOf(one) === 'language' && readingText(one))) {
    const tag = readingText(language).replaceAll('_', '-')
    if (textOf(language) !== tag) setChildren(language, [createText(tag)])
  }
  const stamp = now.toISOString().replace(/\.\d+Z$/, 'Z')
  for (const meta of childElements(holder).filter(
    (one) => attributeOf(one, 'property') === 'dcterms:modified',
  )) {
    setChildren(meta, [])
    unwrap(meta)
  }
  append(holder, [...metadata.added, metadata.create('meta', {property: 'dcterms:modified'}, stamp)])
}

const webAddress = /^\s*(https?:)?\/\//i

function propertiesOf(page: Page): string[] {
  const has = (...names: string[]): boolean =>
    [...page.tagNames].some((tag) => names.includes(localName(tag)))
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
  const metadata = new Metadata(file)
  const cover = allNamed(file, 'meta').find((meta) => attributeOf(meta, 'name') === 'cover')
  if (file.elements[0]) setAttribute(file.elements[0], 'version', '3.0')
  upgradeMetadata(found, metadata, now)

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
  const href = relativeUrl(file.path, navigationPath)
  append(manifest, [
    metadata.create('item', {
      id: metadata.freeId('nav'),
      href,
      'media-type': 'application/xhtml+xml',
      properties: 'nav',
    }),
  ])
}
