import type {Element, Parents, RootContent} from 'hast'
import {type Refusal, refuse} from '../base/refusal.ts'
import type {FixLevel, PresetName} from '../base/types.ts'
import type {Book} from '../book/book.ts'
import {mayHaveCfi} from '../book/cfi.ts'
import {isReadAsHtml} from '../book/dialect.ts'
import {whyHydrated} from '../book/hydration.ts'
import {referencesOf} from '../book/references.ts'
import {scriptsOf} from '../book/scripts.ts'
import {unknownUsesOf} from '../book/unknown-uses.ts'
import {mentionsIn, whyNameStays} from '../css/mentions.ts'
import {statementThatShifts} from '../css/preamble.ts'
import {sheetsOf} from '../css/sheets.ts'
import {slipsOf} from '../css/slips.ts'
import type {Page} from '../documents/page.ts'
import type {Stylesheet} from '../documents/stylesheet.ts'
import {attributeOf} from '../markup/attributes.ts'
import {hasTag, isOfHead} from '../markup/family.ts'
import type {Edit} from './edit.ts'
import {isRestructured, type PageEffects, wrappedInParagraphs} from './effects.ts'
import {changedProperties, namesOnlyIn} from './look/reach.ts'

// What things that the gate cannot see into have a hold on: names, and the shape of the markup.

/** To be called with the edits in force. */
export function whySheetIsHeld(book: Book, sheet: Stylesheet): Refusal | undefined {
  if (sheet.embedding && restrictsStyleElements(sheet.embedding.page))
    return refuse('look', 'the page’s Content Security Policy would block a new or edited `<style>`')
  if (sheetsOf(book).inShadowTrees.has(sheet))
    return refuse('look', `a shadow tree uses \`${sheet.path}\` too`)
  const statement = statementThatShifts(sheet, sheet.live)
  if (statement) return refuse('look', `it would change whether browsers heed \`${statement}\``)
  // A script may give an element any name that the CSS knows, so the CSS has to go on knowing it.
  const kept = mentionsIn(sheet.live).names
  const lost = [...mentionsIn(sheet).names.keys()].filter((name) => !kept.has(name))
  for (const name of lost) {
    const slip = name[0] === '.' && slipsOf(book).writtenFor.get(name.slice(1))
    if (slip) return refuse('unclear', `the class \`${slip}\` may be a misspelling of \`${name.slice(1)}\``)
  }
  const pages = lost.length > 0 ? sheetsOf(book).pagesUsing(sheet) : []
  return [
    ...lost.map((name) => unknownUsesOf(book).of(pages[0], name)),
    ...pages.map((page) => scriptsOf(book).whyUnseen(page)),
  ].find(Boolean)
}

function isLeftOpenInHtml(book: Book, page: Page, {type, position}: RootContent): boolean {
  const isSelfClosed = page.text?.startsWith('/>', (position?.end.offset ?? 0) - 2) === true
  return type === 'element' && isSelfClosed && isReadAsHtml(book, page)
}

export interface Circumstances {
  book: Book
  preset: PresetName
  level: FixLevel
  mayChange: Edit['mayChange']
}

/** Why these nodes of the body have to keep their tags and child elements, if a framework or script relies on them. */
export function whyShapeStays(
  {book, preset}: Pick<Circumstances, 'book' | 'preset'>,
  page: Page,
  nodes: readonly Parents[],
  wrapped?: readonly Element[],
): Refusal | undefined {
  return (
    whyHydrated(page, nodes) ??
    (preset === 'site' && book.isWhole ? scriptsOf(book).whyWalked(page, wrapped) : undefined)
  )
}

/** To be called with the effects in force. */
export function whyHeld(
  {book, preset, level, mayChange}: Circumstances,
  page: Page,
  {elements, parents, removed}: PageEffects,
): Refusal | undefined {
  if (removed.some(({type}) => type === 'comment')) return refuse('text', 'a comment would be lost')
  if (removed.some((node) => isLeftOpenInHtml(book, page, node)))
    return refuse('look', 'a browser takes this self-closed tag to reach over the text after it')
  const restructured = [...parents].flatMap(([parent, before]) =>
    isRestructured(parent, before) ? parent : [],
  )
  const counted = mayHaveCfi(book) ? referencesOf(book).whyFrozen(restructured) : undefined
  if (counted) return counted

  const lost = [
    ...[...elements].flatMap(([element, before]) => namesOnlyIn(before, element)),
    ...removed.flatMap((node) => (node.type === 'element' ? namesOnlyIn(node, undefined) : [])),
  ]
  for (const name of lost) {
    const refusal = whyNameStays(book, page, name)
    if (refusal) return refusal
  }
  const scripts = scriptsOf(book)
  for (const name of [...elements].flatMap(([element, before]) => namesOnlyIn(element, before)))
    if (scripts.selects(page, name))
      return refuse('script', `a script looks for \`${name}\`, and would come to find this`)

  const inBody = [...elements.keys(), ...parents.keys()].filter(
    (node) => !isOfHead(node) && !hasTag(node, 'html'),
  )
  const isRenamed = ([element, before]: [Element, {tagName: string}]): boolean =>
    element.tagName !== before.tagName
  const isReshaped = restructured.some((parent) => inBody.includes(parent)) || [...elements].some(isRenamed)
  const wrapped = [...elements].some(isRenamed) ? undefined : wrappedInParagraphs(parents, inBody)
  const relied = isReshaped ? whyShapeStays({book, preset}, page, inBody, wrapped) : whyHydrated(page, inBody)
  if (relied) return relied

  // A lone plugin never sees a linked sheet, and a language tag is what its edit is for.
  const isJudgedByLook =
    mayChange !== 'language' && mayChange !== 'styles' && (book.isWhole || level !== 'safe')
  const isVisible =
    isReshaped || [...elements].some(([element, before]) => changedProperties(before, element).length > 0)
  return isJudgedByLook && isVisible ? sheetsOf(book).whyUnknown(page) : undefined
}

/** A policy that names hashes or nonces ignores `'unsafe-inline'`. */
function restrictsStyleElements(page: Page): boolean {
  return page.all('meta').some((meta) => {
    if (attributeOf(meta, 'httpEquiv')?.toLowerCase() !== 'content-security-policy') return false
    const directives = (attributeOf(meta, 'content') ?? '').split(';').map((directive) => directive.trim())
    const sources = ['style-src-elem ', 'style-src ', 'default-src ']
      .map((name) => directives.find((directive) => directive.startsWith(name)))
      .find(Boolean)
    return sources !== undefined && (!sources.includes("'unsafe-inline'") || /'(sha\d+|nonce)-/.test(sources))
  })
}
