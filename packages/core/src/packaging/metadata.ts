// The metadata of a new package: what an old one said, if there was one, and what the user says.
import type {Element, Properties} from 'hast'
import {parseDocument} from 'rehype-xhtml'
import {localNameOf} from '../book/package.ts'
import {Page} from '../documents/page.ts'
import {attributeOf, idOf} from '../markup/attributes.ts'
import {childElements, descendants} from '../markup/family.ts'
import {textOf} from '../markup/text.ts'
import {element, leafElement} from './markup.ts'
import {upgradeMetadata} from './upgrade-metadata.ts'

export interface Statements {
  title: string
  author: string | undefined
  language: string
  now: Date
}

export interface Metadata {
  statements: Element[]
  /** The attributes that `<package>` and `<metadata>` need for those. */
  ofPackage: Properties
  ofMetadata: Properties
  identifier: string
}

const dublinCore = {'xmlns:dc': 'http://purl.org/dc/elements/1.1/'}
/** What tells of the old files, or of the time that they were made. */
const isOutdated = (meta: Element): boolean =>
  /^(cover|xhtml-patterns:.*)$/.test(attributeOf(meta, 'name') ?? '') ||
  /^(dcterms:modified|media:.*)$/.test(attributeOf(meta, 'property') ?? '') ||
  (localNameOf(meta) === 'link' && !/^\w+:/.test(attributeOf(meta, 'href') ?? ''))

/** A UUID that is the same for each edition of a work, so that a library takes the next build for the same book. */
function identifierFor({title, author = '', language}: Statements): string {
  const fnvPrime = 0x1000000000000000000013bn
  let hash = 0x6c62272e07bb014262b821756295c58dn
  for (const byte of new TextEncoder().encode(`${title}\n${author}\n${language}`.repeat(2)))
    hash = BigInt.asUintN(128, (hash ^ BigInt(byte)) * fnvPrime)
  const digits = hash.toString(16).padStart(32, '0')
  return `urn:uuid:${digits.replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-8$3-a$4-')}`
}

/** Without the places in its old file, and without a prefix on the package's own elements. */
function copyOf(old: Element): Element {
  const tagName = /^(meta|link)$/.test(localNameOf(old)) ? localNameOf(old) : old.tagName
  const text = textOf(old).trim()
  return text ? element(tagName, old.properties, text) : leafElement(tagName, old.properties)
}

function namespacesOn(...holders: (Element | undefined)[]): Properties {
  const properties = holders.flatMap((holder) => Object.entries(holder?.properties ?? {}))
  return Object.fromEntries(properties.filter(([name]) => name.startsWith('xmlns:')))
}

export function metadataOf(given: Statements, old: Page | undefined): Metadata {
  const file = old?.text ? new Page({...parseDocument(old.text, {syntax: 'xml'}), path: old.path}) : undefined
  const [root] = file?.elements ?? []
  if (file && root && !attributeOf(root, 'version')?.startsWith('3')) upgradeMetadata(file.tree, given)
  const holder = file && descendants(file.tree).find((one) => localNameOf(one) === 'metadata')
  let statements = (holder ? childElements(holder) : []).filter((one) => !isOutdated(one)).map(copyOf)
  statements = statements.filter((one) => one.children.length > 0 || /^(meta|link)$/.test(one.tagName))

  const named = (term: string): Element[] => statements.filter((one) => localNameOf(one) === term)
  for (const [term, value] of [
    ['language', given.language],
    ['creator', given.author],
    ['title', given.title],
  ] as const) {
    const [first] = named(term)
    if (!value || (first && textOf(first).replace(/\s+/g, ' ') === value)) continue
    const replaced = term === 'creator' ? named(term) : [first]
    statements = [element(`dc:${term}`, {}, value), ...statements.filter((one) => !replaced.includes(one))]
  }
  const uniqueId = root && attributeOf(root, 'unique-identifier')
  let unique = named('identifier').find((one) => idOf(one) === uniqueId) ?? named('identifier')[0]
  if (!unique) {
    unique = element('dc:identifier', {}, identifierFor(given))
    statements.unshift(unique)
  }
  unique.properties = {...unique.properties, id: idOf(unique) ?? 'uid'}

  const ids = new Set(statements.map((one) => `#${idOf(one)}`))
  statements = statements.filter((one) => !one.properties.refines || ids.has(String(one.properties.refines)))
  statements.push(
    element('meta', {property: 'dcterms:modified'}, given.now.toISOString().replace(/\.\d+Z$/, 'Z')),
  )
  return {
    statements,
    ofPackage: {'unique-identifier': idOf(unique), prefix: root?.properties.prefix},
    ofMetadata: {...namespacesOn(root, holder), ...dublinCore},
    identifier: textOf(unique),
  }
}
