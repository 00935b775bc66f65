// Each statement of an EPUB 2 package's metadata, in the form that EPUB 3 has for it.
import type {Element, Root} from 'hast'
import {localNameOf} from '../book/package.ts'
import {attributeOf, idOf, removeAttributes, setAttribute} from '../markup/attributes.ts'
import {childElements, createElement, descendants, renameElement, setChildren} from '../markup/family.ts'
import {createText} from '../markup/nodes.ts'
import {textOf} from '../markup/text.ts'
import {withScheme} from './identifiers.ts'
import {append, PackageWriter, replaceChildren, withoutPrefix} from './package-writer.ts'

export interface MetadataOptions {
  /** Becomes `dcterms:modified`. */
  now: Date
  /** For a package whose own is empty. Without it, such a package is left with no title, and so is not valid. */
  title?: string | undefined
  /** For a package whose own is empty or is no language tag. The default is `und`. */
  language?: string | undefined
}

const takesLanguage =
  /^(title|creator|contributor|description|publisher|rights|subject|coverage|relation|source)$/
const takesNoLanguage = /^(identifier|language|date|type|format)$/
const languageTag = /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i
const datesByEvent = new Map([
  ['creation', 'dcterms:created'],
  ['copyright', 'dcterms:dateCopyrighted'],
  ['publication', 'dcterms:issued'],
])

const valueIn = (element: Element): string => textOf(element).trim()
const asTag = (text = ''): string | undefined =>
  [text.trim().replaceAll('_', '-')].find((tag) => languageTag.test(tag))

/** The attributes that say something, by their names in lower case and without a prefix. */
function statementsOn(element: Element): Map<string, string> {
  return new Map(
    Object.keys(element.properties).flatMap((property) => {
      const value = attributeOf(element, property)?.trim()
      const name = property === 'xmlLang' ? 'lang' : withoutPrefix(property).toLowerCase()
      return value && !/^(id$|xmlns)/.test(property) ? [[name, value] as const] : []
    }),
  )
}

function keepOnly(element: Element, kept: RegExp): void {
  const others = Object.keys(element.properties).filter((name) => !kept.test(name) && !/^xmlns/.test(name))
  if (others.length > 0) removeAttributes(element, ...others)
}

function setText(element: Element, text: string): void {
  if (textOf(element) !== text || childElements(element).length > 0) setChildren(element, [createText(text)])
}

class MetadataUpgrade {
  readonly #root: Element
  readonly #holder: Element
  readonly #options: MetadataOptions
  readonly #writer: PackageWriter
  readonly #refinements: Element[] = []
  #published: Element | undefined

  constructor(tree: Root, root: Element, holder: Element, options: MetadataOptions) {
    this.#root = root
    this.#holder = holder
    this.#options = options
    this.#writer = new PackageWriter(tree, holder)
  }

  run(): void {
    replaceChildren(this.#holder, (child) => this.#ungrouped(child))
    // EPUB 3 has one date, that of publication.
    const dates = this.#all('date').filter(valueIn)
    this.#published = [/^publication$/i, /^$/, /^(ops|epub|ebook)-publication$|^(published|issued)$/i]
      .map((event) => dates.find((date) => event.test(statementsOn(date).get('event') ?? '')))
      .find(Boolean)
    this.#supply('title', this.#options.title)
    replaceChildren(this.#holder, (child) => this.#upgraded(child))
    this.#supply('language', asTag(this.#options.language) ?? 'und')
    this.#addSeries()
    const stamp = this.#options.now.toISOString().replace(/\.\d+Z$/, 'Z')
    append(this.#holder, [
      ...this.#refinements,
      this.#writer.create('meta', {property: 'dcterms:modified'}, stamp),
    ])
  }

  #ungrouped(element: Element): Element[] {
    if (!/^(dc|x)-metadata$/.test(localNameOf(element))) return [element]
    for (const [name, value] of Object.entries(element.properties))
      if (/^xmlns./.test(name)) setAttribute(this.#holder, name, value)
    return childElements(element)
  }

  #namespaceOf(element: Element): string {
    const prefix = /^(.*):/.exec(element.tagName)?.[1]
    const declared = [element, this.#holder, this.#root]
      .map((one) => attributeOf(one, prefix ? `xmlns:${prefix}` : 'xmlns'))
      .find((one) => one !== undefined)
    return declared ?? ''
  }

  /** Which of the fifteen elements of Dublin Core it is, if any. */
  #termOf(element: Element): string | undefined {
    const name = localNameOf(element)
    const isCore = /^dc:/.test(element.tagName) || this.#namespaceOf(element).includes('/dc/elements/')
    return isCore && (takesLanguage.test(name) || takesNoLanguage.test(name)) ? name : undefined
  }

  #all(term: string): Element[] {
    return childElements(this.#holder).filter((one) => this.#termOf(one) === term)
  }

  /** EPUB 2 lets a required element be empty, and EPUB 3 does not. */
  #supply(term: string, value: string | undefined): void {
    if (!value || this.#all(term).some(valueIn)) return
    const [empty] = this.#all(term)
    const isDeclared = [this.#holder, this.#root].some(({properties}) => 'xmlns:dc' in properties)
    const declaration = isDeclared ? {} : {'xmlns:dc': 'http://purl.org/dc/elements/1.1/'}
    if (empty) setText(empty, value)
    else append(this.#holder, [createElement(`dc:${term}`, [createText(value)], declaration)])
  }

  #upgraded(element: Element): Element[] {
    const term = this.#termOf(element)
    if (term) return this.#upgradedTerm(element, term)
    const name = localNameOf(element)
    if (name === 'meta') return this.#upgradedMeta(element)
    if (element.tagName === this.#writer.nameOf('link')) return [element]
    if (!this.#namespaceOf(element).includes('/dc/terms') || !valueIn(element))
      return this.#asPairs(element, element.tagName)
    const said = statementsOn(element)
    if (name === 'modified') said.set('event', 'modification')
    return [
      this.#asMeta(element, `dcterms:${name === 'modified' ? 'date' : withoutPrefix(element.tagName)}`, said),
    ]
  }

  #upgradedTerm(element: Element, term: string): Element[] {
    const said = statementsOn(element)
    const value = valueIn(element) || said.get('file-as') || said.get('term') || said.get('basiccode')
    const isUnique = term === 'identifier' && idOf(element) === attributeOf(this.#root, 'unique-identifier')
    if (!value) return isUnique ? [element] : []
    if (term === 'language' && !asTag(value)) return [this.#asMeta(element, 'dcterms:language', said)]
    if (term === 'date') {
      const property = datesByEvent.get(said.get('event')?.toLowerCase() ?? '')
      if (property) said.delete('event')
      if (element !== this.#published) return [this.#asMeta(element, property ?? 'dcterms:date', said)]
    }
    if (withoutPrefix(element.tagName) !== term)
      renameElement(element, element.tagName.replace(/[^:]+$/, term))
    if (term === 'language') setText(element, asTag(value) ?? value)
    else if (!valueIn(element) || childElements(element).length > 0) setText(element, value)
    keepOnly(element, takesLanguage.test(term) ? /^(id|dir|xmlLang)$/ : /^id$/)
    const spelled = term === 'identifier' ? withScheme(value, said.get('scheme')) : undefined
    this.#refineWith(element, term, said)
    return spelled ? this.#respelled(element, spelled, isUnique) : [element]
  }

  /** Fonts are obfuscated with the unique identifier, and libraries know the book by it, so that one only gets a twin. */
  #respelled(identifier: Element, spelled: string, isUnique: boolean): Element[] {
    if (this.#all('identifier').some((other) => valueIn(other) === spelled)) return [identifier]
    if (!isUnique) setText(identifier, spelled)
    if (!isUnique || /^(urn:uuid|calibre):/.test(spelled)) return [identifier]
    const {id, ...namespaces} = identifier.properties
    return [identifier, createElement(identifier.tagName, [createText(spelled)], namespaces)]
  }

  #asMeta(element: Element, property: string, said: Map<string, string>): Element {
    const id = idOf(element)
    const meta = this.#writer.create('meta', {...(id && {id}), property}, valueIn(element))
    this.#refineWith(meta, 'meta', said)
    return meta
  }

  /** Says with refinements what the attributes said. Those that EPUB has no property for get one of Dublin Core. */
  #refineWith(element: Element, term: string, said: Map<string, string>): void {
    const code = said.get('term') ?? said.get('basiccode')
    const authority = said.get('authority') ?? said.get('scheme') ?? (said.has('basiccode') && 'BISAC')
    if (term === 'subject' && code && authority) {
      this.#refine(element, 'authority', authority)
      this.#refine(element, 'term', code)
      said.delete(said.has('authority') ? 'authority' : 'scheme')
      said.delete(said.has('term') ? 'term' : 'basiccode')
    }
    for (const [name, value] of said) {
      const tag = name === 'lang' && !takesNoLanguage.test(term) && asTag(value)
      if (tag) setAttribute(element, 'xmlLang', tag)
      else if (name === 'role' && /^(creator|contributor|publisher)$/.test(term))
        this.#refine(element, 'role', value, /^[a-z]{3}$/.test(value) ? 'marc:relators' : undefined)
      else if (name === 'scheme' && /^(identifier|source)$/.test(term))
        this.#refine(element, 'identifier-type', value)
      else if (name === 'file-as') this.#refine(element, name, value)
      else if (name === 'event') this.#refine(element, 'dcterms:type', value)
      else if (/^(scheme|type|authority)$/.test(name)) this.#refine(element, 'dcterms:conformsTo', value)
      else if (!(name in element.properties))
        this.#refine(element, 'dcterms:description', `${name}: ${value}`)
      if (name === 'lang' && !tag) removeAttributes(element, 'xmlLang')
    }
  }

  /** Some packages have EPUB 3's refinements beside the attributes, and most of those may be made only once. */
  #refine(element: Element, property: string, value: string, scheme?: string): void {
    const isSaid = [...childElements(this.#holder), ...this.#refinements].some(
      (meta) =>
        attributeOf(meta, 'refines') === `#${idOf(element)}` &&
        attributeOf(meta, 'property') === property &&
        (!/^(role$|dcterms:)/.test(property) || valueIn(meta) === value),
    )
    if (!isSaid) this.#refinements.push(this.#writer.refinement(element, property, value, scheme))
  }

  #upgradedMeta(meta: Element): Element[] {
    const [name, property] = [attributeOf(meta, 'name'), attributeOf(meta, 'property')]
    if (property === 'dcterms:modified' && !attributeOf(meta, 'refines')) return []
    if (name === undefined && !property) return this.#asPairs(meta, 'meta')
    if (meta.tagName !== this.#writer.nameOf('meta')) renameElement(meta, this.#writer.nameOf('meta'))
    if ('xmlns' in meta.properties && !this.#namespaceOf(meta).includes('/2007/opf'))
      removeAttributes(meta, 'xmlns')
    if (name === undefined) return valueIn(meta) ? [meta] : []
    // EPUB 3 still allows a name with a content, but nothing beside them.
    const rest = [...statementsOn(meta)].filter(([other]) => other !== 'name' && other !== 'content')
    if (attributeOf(meta, 'content') === undefined) setAttribute(meta, 'content', valueIn(meta))
    else if (valueIn(meta)) rest.push(['text', valueIn(meta)])
    if (meta.children.length > 0) setChildren(meta, [])
    keepOnly(meta, /^(name|content)$/)
    return [meta, ...rest.map(([other, content]) => this.#pair(`${name}.${other}`, content))]
  }

  #pair(name: string, content: string): Element {
    return this.#writer.create('meta', {name, content})
  }

  /** EPUB 2 allows elements of any other namespace, and EPUB 3 none. */
  #asPairs(element: Element, name: string): Element[] {
    const text = textOf(element, (inner) => inner !== element).trim()
    return [
      ...(text ? [this.#pair(name, text)] : []),
      ...[...statementsOn(element)].map(([other, content]) => this.#pair(`${name}.${other}`, content)),
      ...childElements(element).flatMap((child) => this.#asPairs(child, `${name}.${child.tagName}`)),
    ]
  }

  /** calibre's own `<meta>` elements stay, for the software that reads only them. */
  #addSeries(): void {
    const metas = childElements(this.#holder)
    const [series, position, sortKey] = ['series', 'series_index', 'title_sort'].map((name) => {
      const meta = metas.find((one) => attributeOf(one, 'name') === `calibre:${name}`)
      return meta && attributeOf(meta, 'content')?.trim()
    })
    const [title] = this.#all('title')
    if (title && sortKey) this.#refine(title, 'file-as', sortKey)
    if (!series || metas.some((one) => attributeOf(one, 'property') === 'belongs-to-collection')) return
    const properties = {id: this.#writer.freeId('series'), property: 'belongs-to-collection'}
    const collection = this.#writer.create('meta', properties, series)
    this.#refinements.push(collection)
    this.#refine(collection, 'collection-type', 'series')
    if (position && /^\d+(\.\d+)?$/.test(position))
      this.#refine(collection, 'group-position', String(Number(position)))
  }
}

/** Rewrites the `<metadata>` in the tree of a package file. The ids that Dublin Core's elements have stay. */
export function upgradeMetadata(tree: Root, options: MetadataOptions): void {
  const [root] = childElements(tree)
  const holder = descendants(tree).find((one) => localNameOf(one) === 'metadata')
  if (root && holder) new MetadataUpgrade(tree, root, holder, options).run()
}
