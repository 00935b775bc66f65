import type {AtRule} from 'postcss'
import {memoize, none, pushTo, remember} from '../base/collections.ts'
import {type Refusal, refuse} from '../base/refusal.ts'
import type {Book} from '../book/book.ts'
import {baseOf} from '../book/links.ts'
import {scriptsOf} from '../book/scripts.ts'
import type {Page} from '../documents/page.ts'
import {isExternal, localUrl, PathIndex, resolveUrl} from '../documents/paths.ts'
import {memoizeByContent, type Stylesheet} from '../documents/stylesheet.ts'
import type {Subject} from '../documents/subject.ts'
import {attributeOf} from '../markup/attributes.ts'
import {isWithin} from '../markup/family.ts'
import {always, both, type Condition, importCondition, readAsHtml} from './conditions.ts'
import {newStyleOf, styleElementsOf} from './embedded.ts'
import {preambleOf} from './preamble.ts'
import {stylesInScript} from './script-styles.ts'
import {conditionOfOwner, hasCssType, isOfFontService, linksToSheet, readInstruction} from './sheet-owners.ts'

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
  /** The package neither holds nor lists it, so no reading system applies it. */
  isVoid: boolean
}

const loadedLater: Condition = {text: 'once loaded', isUsual: false}
const importedLate: Condition = {text: 'if imported late', isUsual: false}

const packagedPathsOf = memoize((book: Book) => {
  const listed = book.package?.items.flatMap(({path}) => path ?? []) ?? []
  return new PathIndex([...book.paths, ...listed].map((path) => ({path})))
})

/** What a page's `<link>` and `<style>` elements say, whatever book it is in. */
const ownersIn = memoize((page: Page) =>
  page.all('link', 'style').map((element) => ({
    element,
    url: linksToSheet(element) && attributeOf(element, 'href'),
    condition: conditionOfOwner(page, element),
    isCss: hasCssType(element),
    isInHead: isWithin(element, 'head'),
  })),
)

/** Which CSS applies to which page. */
class Sheets {
  readonly unseen: UnseenSheet[] = []
  /** Those that a shadow tree links to, where the gate does not look. */
  readonly inShadowTrees = new Set<Stylesheet>()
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
      const {
        url,
        isCss,
        condition = always,
      } = (node.type === 'comment' && readInstruction(page, node.value)) || {}
      if (url && isCss) this.#link(page, {page, node}, url, condition, new Set())
      else if (url)
        this.#gaps.set(page, refuse('look', `\`${url}\` is a kind of stylesheet that is not understood`))
    }
    for (const element of page.inertElements) {
      const sheet =
        element.tagName === 'link' && this.#find(page, baseOf(page), attributeOf(element, 'href') ?? '').sheet
      if (sheet) this.inShadowTrees.add(sheet)
    }
    let inHead = this.appliedTo(page).length
    for (const {element, url, condition, isCss, isInHead} of ownersIn(page)) {
      for (const sheet of styleElementsOf(page).get(element) ?? []) {
        const isHidden = sheet.embedding?.node?.type === 'comment'
        this.#apply(page, sheet, both(condition, isHidden ? readAsHtml : always), new Set())
      }
      // Adobe's page templates are linked as stylesheets too.
      if (url && !/\.xpgt$/i.test(url) && (isCss || this.#find(page, baseOf(page), url).sheet))
        this.#link(page, {page, node: element}, url, condition, new Set())
      if (isInHead) inHead = this.appliedTo(page).length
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

  #find(page: Page, from: string, url: string): {path: string | undefined; sheet: Stylesheet | undefined} {
    const path = resolveUrl(from, localUrl(url, page.publicUrls))?.path
    return {path, sheet: this.#book.stylesheetsByPath.get(path)}
  }

  #link(page: Page, subject: Subject, url: string, condition: Condition, importers: Set<Stylesheet>): void {
    if (isOfFontService(url)) return
    const from = 'sheet' in subject && !subject.sheet.embedding ? subject.sheet.path : baseOf(page)
    const {path, sheet} = this.#find(page, from, url)
    if (sheet) {
      this.#apply(page, sheet, condition, importers)
      return
    }
    const isRemote = isExternal(localUrl(url, page.publicUrls))
    const isVoid = this.#book.package !== undefined && !isRemote && !packagedPathsOf(this.#book).get(path)
    const step = `Put the stylesheet \`${url}\` in the book`
    if (!isVoid) this.#gaps.set(page, refuse('missing', `the stylesheet \`${url}\` could not be read`, step))
    if (!isRemote && page.body && !page.flaw) this.unseen.push({url, path, subject, isVoid})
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
      const isLate = preambleOf(sheet).late.includes(node)
      const inner = both(both(condition, importCondition(media)), isLate ? importedLate : always)
      this.#link(page, {sheet, node}, quoted ?? bare ?? '', inner, new Set(importers).add(sheet))
    }
    pushTo(this.#applied, page, {sheet, condition, isImported: importers.size > 0})
  }
}

const importsOf = memoizeByContent((sheet: Stylesheet): AtRule[] => sheet.atRules('import'))

export const sheetsOf = memoize((book: Book) => new Sheets(book))
