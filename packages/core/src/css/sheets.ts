import type {Element} from 'hast'
import type {AtRule} from 'postcss'
import {DocumentError} from 'rehype-xhtml'
import type {Book} from '../book/book.ts'
import type {Page} from '../book/page.ts'
import {isExternal, localUrl, resolveUrl} from '../book/paths.ts'
import {memoize, pushTo} from '../collections.ts'
import {attributeOf, tokensOf} from '../markup/attributes.ts'
import type {Subject} from '../rule.ts'
import {always, atRuleCondition, both, type Condition} from './conditions.ts'
import {embeddedStylesheet, type Stylesheet} from './stylesheet.ts'

export interface AppliedSheet {
  sheet: Stylesheet
  condition: Condition
  isImported: boolean
}

export interface UnseenSheet {
  url: string
  /** Absent if the URL leads outside the book. */
  path: string | undefined
  subject: Subject
}

/** Each `<style>` of a page, or the reason why it is broken. */
export const styleElementsOf = memoize((page: Page) => {
  const styles = new Map<Element, Stylesheet | DocumentError>()
  for (const element of page.all('style')) {
    if (!/^(text\/css)?$/i.test(attributeOf(element, 'type') ?? '')) continue
    try {
      styles.set(element, embeddedStylesheet(page, element))
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error
      styles.set(element, error)
    }
  }
  return styles
})

function embeddedSheetsOf(page: Page): Stylesheet[] {
  return [...styleElementsOf(page).values()].flatMap((sheet) =>
    sheet instanceof DocumentError ? [] : [sheet],
  )
}

/** Puts the edits of the page's `<style>` elements into its tree. */
export function flushEmbeddedSheets(page: Page): void {
  for (const sheet of embeddedSheetsOf(page)) {
    const element = sheet.embedding?.element
    if (!element || !sheet.isEdited) continue
    const first = element.children.find((child) => child.type === 'text')
    const others = element.children.filter((child) => child.type !== 'text')
    element.children = [...others, {...first, type: 'text', value: sheet.editedText()}]
  }
}

/** Which CSS applies to which page. */
class Sheets {
  readonly unseen: UnseenSheet[] = []
  readonly #book: Book
  readonly #applied = new Map<Page, AppliedSheet[]>()
  readonly #used = new Map<Page, Stylesheet[]>()
  readonly #users = new Map<Stylesheet, Page[]>()
  readonly #gaps = new Map<Page, string>()

  constructor(book: Book) {
    this.#book = book
    for (const page of book.pages) this.#readPage(page)
  }

  /** Every stylesheet and `<style>` of the book. */
  get all(): Stylesheet[] {
    return [...this.#book.stylesheets, ...this.#book.pages.flatMap(embeddedSheetsOf)]
  }

  /** In cascade order. */
  appliedTo(page: Page): readonly AppliedSheet[] {
    return this.#applied.get(page) ?? []
  }

  /** Each once, however often it is linked. */
  usedBy(page: Page): readonly Stylesheet[] {
    return this.#used.get(page) ?? []
  }

  pagesUsing(sheet: Stylesheet): readonly Page[] {
    return this.#users.get(sheet) ?? []
  }

  /** Why the page's styles are not all known, if they are not. */
  whyUnknown(page: Page): string | undefined {
    return this.#gaps.get(page)
  }

  #readPage(page: Page): void {
    for (const node of page.otherNodes) {
      const url =
        node.type === 'comment' && /^\?xml-stylesheet\s.*href=["']([^"']+\.css)/is.exec(node.value)?.[1]
      if (url) this.#link(page, {page, node}, url, always, new Set())
    }
    for (const element of page.all('link', 'style')) {
      const media = atRuleCondition('media', attributeOf(element, 'media') ?? '')
      const style = styleElementsOf(page).get(element)
      const relations = tokensOf(element, 'rel').map((relation) => relation.toLowerCase())
      const url = attributeOf(element, 'href')
      if (style instanceof DocumentError) this.#gaps.set(page, 'a `<style>` element is broken')
      else if (style) this.#apply(page, style, media, new Set())
      else if (url && relations.includes('stylesheet')) {
        const condition = relations.includes('alternate')
          ? both(media, {text: `alternate ${url}`, isUsual: false})
          : media
        this.#link(page, {page, node: element}, url, condition, new Set())
      }
    }
    this.#used.set(page, [...new Set(this.appliedTo(page).map(({sheet}) => sheet))])
    for (const sheet of this.usedBy(page)) pushTo(this.#users, sheet, page)
  }

  #link(page: Page, subject: Subject, url: string, condition: Condition, importers: Set<Stylesheet>): void {
    // Font services only declare faces, which select nothing.
    if (/^(https?:)?\/\/fonts\./i.test(url)) return
    const local = localUrl(url, page.publicUrls)
    const path = resolveUrl('sheet' in subject ? subject.sheet.path : page.path, local)?.path
    const sheet = path === undefined ? undefined : this.#book.stylesheetsByPath.get(path)
    if (sheet) {
      this.#apply(page, sheet, condition, importers)
      return
    }
    this.#gaps.set(page, `the stylesheet \`${url}\` could not be read`)
    if (!isExternal(local)) this.unseen.push({url, path, subject})
  }

  #apply(page: Page, sheet: Stylesheet, condition: Condition, importers: Set<Stylesheet>): void {
    if (importers.has(sheet)) return
    // Sheets that each import the next twice would otherwise take exponential time.
    if (this.appliedTo(page).length > 1000 || importers.size > 64) {
      this.#gaps.set(page, 'its stylesheets import too many others')
      return
    }
    for (const node of importsOf(sheet)) {
      const [, quoted, bare, media = ''] =
        /^(?:url\(\s*)?(?:["'](.*?)["']|([^\s)]+))\s*\)?(.*)$/is.exec(node.params) ?? []
      const inner = both(condition, atRuleCondition('media', media))
      this.#link(page, {sheet, node}, quoted ?? bare ?? '', inner, new Set(importers).add(sheet))
    }
    pushTo(this.#applied, page, {sheet, condition, isImported: importers.size > 0})
  }
}

const importsOf = memoize((sheet: Stylesheet): AtRule[] => sheet.atRules('import'))

export const sheetsOf = memoize((book: Book) => new Sheets(book))
