import type {Element} from 'hast'
import type {AtRule} from 'postcss'
import {memoize, none, pushTo, remember} from '../base/collections.ts'
import {type Refusal, refuse} from '../base/refusal.ts'
import type {Book} from '../book/book.ts'
import {scriptsOf} from '../book/scripts.ts'
import type {Page} from '../documents/page.ts'
import {isExternal, localUrl, resolveUrl} from '../documents/paths.ts'
import {memoizeByContent, type Stylesheet} from '../documents/stylesheet.ts'
import type {Subject} from '../documents/subject.ts'
import {attributeOf, tokensOf} from '../markup/attributes.ts'
import {isWithin} from '../markup/family.ts'
import {always, atRuleCondition, both, type Condition, importCondition, readAsHtml} from './conditions.ts'
import {newStyleOf, styleElementsOf} from './embedded.ts'
import {stylesInScript} from './script-styles.ts'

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

const stylesheetInstruction =
  /^\?xml-stylesheet\s(?!.*type\s*=\s*["'](?!text\/css)).*href\s*=\s*["']([^"']+)/is
const loadedLater: Condition = {text: 'once loaded', isUsual: false}

/** Adobe's page templates are linked as stylesheets too. */
function isCssLink(element: Element, url: string): boolean {
  return /^(text\/css\b.*)?$/i.test(attributeOf(element, 'type') ?? '') && !/\.xpgt$/i.test(url)
}

/** Which CSS applies to which page. */
class Sheets {
  readonly unseen: UnseenSheet[] = []
  readonly #book: Book
  readonly #applied = new Map<Page, AppliedSheet[]>()
  readonly #used = new Map<Page, Stylesheet[]>()
  readonly #users = new Map<Stylesheet, Page[]>()
  readonly #gaps = new Map<Page, Refusal>()

  constructor(book: Book) {
    this.#book = book
    for (const page of [...book.pages, ...book.supportFiles]) this.#readPage(page)
  }

  /** Every stylesheet and `<style>` of the book. */
  get all(): Stylesheet[] {
    return [
      ...this.#book.stylesheets,
      ...this.#book.pages.flatMap((page) => [...styleElementsOf(page).values()].flat()),
    ]
  }

  /** In cascade order. */
  appliedTo(page: Page): readonly AppliedSheet[] {
    return this.#applied.get(page) ?? none
  }

  /** Each once, however often it is linked. */
  usedBy(page: Page): readonly Stylesheet[] {
    return this.#used.get(page) ?? []
  }

  /** SVG documents too. */
  pagesUsing(sheet: Stylesheet): readonly Page[] {
    return this.#users.get(sheet) ?? []
  }

  /** Why the page's styles are not all known, if they are not. */
  whyUnknown(page: Page): Refusal | undefined {
    return this.#gaps.get(page)
  }

  #readPage(page: Page): void {
    for (const node of page.otherNodes) {
      const url = node.type === 'comment' && stylesheetInstruction.exec(node.value)?.[1]
      if (url) this.#link(page, {page, node}, url, always, new Set())
    }
    let inHead = this.appliedTo(page).length
    for (const element of page.all('link', 'style')) {
      const media = atRuleCondition('media', attributeOf(element, 'media') ?? '')
      const style = styleElementsOf(page).get(element)
      const relations = tokensOf(element, 'rel').map((relation) => relation.toLowerCase())
      const url = attributeOf(element, 'href')
      for (const sheet of style ?? [])
        this.#apply(
          page,
          sheet,
          sheet.embedding?.node?.type === 'comment' ? both(media, readAsHtml) : media,
          new Set(),
        )
      if (url && relations.includes('stylesheet') && isCssLink(element, url)) {
        const condition = relations.includes('alternate')
          ? both(media, {text: `alternate ${url}`, isUsual: false})
          : media
        this.#link(page, {page, node: element}, url, condition, new Set())
      }
      if (isWithin(element, 'head')) inHead = this.appliedTo(page).length
    }
    const applied = remember(this.#applied, page, () => [])
    if (page.head) applied.splice(inHead, 0, {sheet: newStyleOf(page), condition: always, isImported: false})
    for (const sheet of this.#loadableBy(page))
      if (!applied.some((one) => one.sheet === sheet))
        applied.push({sheet, condition: loadedLater, isImported: true})
    this.#used.set(page, [...new Set(this.appliedTo(page).map(({sheet}) => sheet))])
    for (const sheet of this.usedBy(page)) pushTo(this.#users, sheet, page)
  }

  /** A script can bring in CSS of its own, and on a site any stylesheet of the build. */
  #loadableBy(page: Page): Stylesheet[] {
    const book = this.#book
    const scripts = scriptsOf(book).runBy(page)
    if (scripts.length === 0) return []
    const hasModules =
      !book.package &&
      page.all('script').some(({properties}) => properties.src || properties.type === 'module')
    const sheets = hasModules ? [...book.stylesheets] : []
    for (const script of scripts) {
      const sheet = stylesInScript(script)
      if (sheet) sheets.push(sheet)
    }
    return sheets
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
    const step = `Put the stylesheet \`${url}\` in the book`
    this.#gaps.set(page, refuse('missing', `the stylesheet \`${url}\` could not be read`, step))
    if (!isExternal(local) && page.body && !page.flaw) this.unseen.push({url, path, subject})
  }

  #apply(page: Page, sheet: Stylesheet, condition: Condition, importers: Set<Stylesheet>): void {
    if (importers.has(sheet)) return
    // Sheets that each import the next twice would otherwise take exponential time.
    if (this.appliedTo(page).length > 1000 || importers.size > 64) {
      this.#gaps.set(page, refuse('missing', 'its stylesheets import too many others'))
      return
    }
    for (const node of importsOf(sheet)) {
      const [, quoted, bare, media = ''] =
        /^(?:url\(\s*)?(?:["'](.*?)["']|([^\s)]+))\s*\)?(.*)$/is.exec(node.params) ?? []
      const inner = both(condition, importCondition(media))
      this.#link(page, {sheet, node}, quoted ?? bare ?? '', inner, new Set(importers).add(sheet))
    }
    pushTo(this.#applied, page, {sheet, condition, isImported: importers.size > 0})
  }
}

const importsOf = memoizeByContent((sheet: Stylesheet): AtRule[] => sheet.atRules('import'))

export const sheetsOf = memoize((book: Book) => new Sheets(book))
