import {find, html, svg} from 'property-information'
import {memoize, pushTo, remember} from '../base/collections.ts'
import {type Refusal, refuse} from '../base/refusal.ts'
import type {Page} from '../documents/page.ts'
import {attributeOf} from '../markup/attributes.ts'
import {readingText, textOf} from '../markup/text.ts'
import type {Book} from './book.ts'
import {type Link, linksOf} from './links.ts'
import {referenceKinds} from './reference-kinds.ts'
import {referencesOf} from './references.ts'
import {scriptsOf} from './scripts.ts'

/** Kobo's spans and wrappers, Kindle's markers, Project Gutenberg's hooks, and the classes of media overlays and pop-up notes. */
const readingSystemName =
  /^(#kobo[.s]|#book-(columns|inner)$|\.kobo|[#.](app-)?amzn|[#.]x-ebookmaker|\.-epub-media-overlay|\.duokan-|\.noteref$|\.((epub|zhangyue|qqreader)-)?footnote$)/i

export function isForReadingSystems(name: string): boolean {
  return readingSystemName.test(name)
}

/** Standard attributes whose values are free to hold anything. */
const openEnded = new Set(['srcDoc', 'value', 'begin', 'end', 'content'])
const namespaced = /^(xmlns|xmlnsXLink$|epub:(type|prefix)$|xsi:|ssml:)/
const knownProperties = new Map<string, boolean>()

function isUnderstood(property: string): boolean {
  return remember(knownProperties, property, () => {
    const isStandard =
      !property.startsWith('data') && (find(html, property).defined || find(svg, property).defined)
    return (
      referenceKinds.has(property) || namespaced.test(property) || (isStandard && !openEnded.has(property))
    )
  })
}

const knownRoot = /^(\w+:)?(html|svg|package|ncx|smil|container|encryption|se-lint-ignore)$/

/** The pieces of a file that may hold a name in a way of their own. */
const opaqueTextOf = memoize((page: Page): string => {
  const root = page.elements[0]?.tagName ?? 'html'
  if (!page.body && !knownRoot.test(root) && page.syntax === 'xml' && !/html?$/i.test(page.path)) {
    const values = page.elements.flatMap((element) => [
      ...Object.keys(element.properties).map((name) => attributeOf(element, name)),
      element.children.length === 1 ? /^\S+$/.exec(readingText(element))?.[0] : '',
    ])
    return values.join(' ')
  }
  const activeClasses =
    page.elements.length > 0 && /package$/.test(root)
      ? page
          .having('property')
          .filter((meta) => /active-class$/.test(attributeOf(meta, 'property') ?? ''))
          .map(readingText)
      : []
  const unknown =
    page.body || root === 'svg' ? [...page.properties].filter((name) => !isUnderstood(name)) : []
  const links = unknown.length > 0 ? linksOf(page).filter(({property}) => unknown.includes(property)) : []
  const values = unknown.flatMap((name) => {
    const linking = new Set(links.filter(({property}) => property === name).map(({element}) => element))
    // A `<meta>` holds descriptions and keywords, which are prose.
    const holders = page.having(name).filter((element) => !linking.has(element) && element.tagName !== 'meta')
    return holders.map((element) => attributeOf(element, name))
  })
  // Where quotes are broken, the parser may have taken a link for something else.
  const fragments = page.flaw ? (page.text?.match(/(?<!&)#[^\s"'<>]+(?=\s|<|>)/g) ?? []) : []
  const encoded = page.text?.includes('%23') ? (page.text.match(/(?<=%23)[^\s"'<>%]+/g) ?? []) : []
  const templateStyles = page.inertElements
    .filter(({tagName}) => tagName === 'style')
    .map((style) => textOf(style))
  return [...activeClasses, ...values, ...fragments, ...encoded, ...templateStyles].join(' ')
})

const word = /[\p{L}\p{N}_-]+/gu
const wordsOf = memoize(({text}: {text: string}) => new Set(text.match(word)))
const sourceOf = memoize((page: Page) => ({path: page.path, text: opaqueTextOf(page)}))

/** By the ids, in lower case, that a broken link holds in a garbled way: `#Knots`, `#knots#knots`, `#knots.` */
const garbledLinksOf = memoize((book: Book) => {
  const garbled = new Map<string, Link[]>()
  for (const link of referencesOf(book).broken)
    for (const piece of new Set(link.id.toLowerCase().split(/[#?&=,;/\s]|[.:)'"]+$/)))
      pushTo(garbled, piece, link)
  return garbled
})

function brokenLinkHolding(book: Book, page: Page | undefined, id: string): Link | undefined {
  const references = referencesOf(book)
  return (
    references.brokenNaming(id).find((link) => references.pageOf(link) !== page) ??
    garbledLinksOf(book)
      .get(id.toLowerCase())
      ?.find((link) => link.id !== id && references.pageOf(link) === page)
  )
}

/** Unknown means in use: the names that stand anywhere that we cannot follow. */
class UnknownUses {
  readonly #book: Book
  readonly #sources: {file: {text: string}; refusal(name: string): Refusal}[]
  readonly #words = new Map<string, number>()

  constructor(book: Book) {
    this.#book = book
    const inMarkup = [...book.pages, ...book.supportFiles].map(sourceOf)
    this.#sources = [
      ...scriptsOf(book).code.map((file) => ({
        file,
        refusal: (name: string) =>
          refuse('script', `a script${file.path && ` in \`${file.path}\``} names \`${name}\``),
      })),
      ...[...inMarkup, ...book.otherTexts].map((file) => ({
        file,
        refusal: (name: string) =>
          refuse('name', `\`${file.path}\` holds \`${name}\` in a place that cannot be updated`),
      })),
    ].filter(({file}) => file.text)
    for (const [index, {file}] of this.#sources.entries())
      for (const name of wordsOf(file)) this.#words.set(name, index)
  }

  /** What may be using `#id` or `.class` of this page, if anything. */
  of(page: Page | undefined, marked: string): Refusal | undefined {
    const name = marked.slice(1)
    if (isForReadingSystems(marked)) return refuse('name', `reading systems rely on \`${name}\``)
    if (page && marked[0] === '#' && this.#book.keepsId?.(page, name))
      return refuse('name', `a fix for the id \`${name}\` is left out, so it stays`)
    const broken = marked[0] === '#' ? brokenLinkHolding(this.#book, page, name) : undefined
    if (broken) return refuse('name', `a broken link in \`${broken.from.path}\` names \`${name}\``)
    if (this.#sources.length === 0) return undefined
    const isOneWord = name.match(word)?.[0] === name
    const source = isOneWord
      ? this.#sources[this.#words.get(name) ?? -1]
      : this.#sources.find(({file}) => file.text.includes(name))
    return source?.refusal(name)
  }
}

export const unknownUsesOf = memoize((book: Book) => new UnknownUses(book))
