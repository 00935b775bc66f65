import type {Element} from 'hast'
import type {Book} from '../../book/book.ts'
import {allNamed} from '../../book/package.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Fix, Rule, RuleContext} from '../../engine/rule.ts'
import {languageName} from '../../language/language-names.ts'
import {namesNoLanguage, primaryTag} from '../../language/languages.ts'
import {
  bookMismatch,
  declaredLanguage,
  declaringElement,
  type Mismatch,
  pageMismatch,
} from '../../language/main-language.ts'
import {type Model, withModel} from '../../language/model.ts'
import {languageAttribute, setLanguage} from '../../language/set-language.ts'
import {normalizeTag, whyInvalid} from '../../language/tags.ts'
import {ownLanguage} from '../../markup/attributes.ts'
import {quote, readingText} from '../../markup/text.ts'

export const rule: Rule = {
  id: 'lang-declared',
  presets: {'1.0': 'warn', '1.9': 'warn', site: 'warn'},
  fixes: ['unsafe'],
  faultyProperties: ['xmlLang', 'lang'],
  isPageWide: true,
  check: (context) =>
    context.pages.length > 0 ? withModel((model) => checkBook(context, model)) : undefined,
}

function describe({tag}: Mismatch): string {
  return tag ? `looks like ${languageName(tag)}` : 'is in another language'
}

/** The `<html>` of a whole page with something to read. A fragment takes its language from the page that includes it. */
function rootOf(page: Page): Element | undefined {
  const [html] = page.all('html')
  const isImplied =
    !html?.position && page.tree.position && !page.tree.children.some(({type}) => type === 'doctype')
  const hasContent = page.all('img', 'svg', 'p').length > 0 || (page.body && readingText(page.body) !== '')
  return !isImplied && hasContent ? html : undefined
}

function declare(page: Page, html: Element, tag: string): Fix {
  const apply = (): void => {
    for (const element of [html, page.body])
      if (element && (element === html || ownLanguage(element) !== undefined)) setLanguage(page, element, tag)
  }
  return {level: 'unsafe', plan: () => ({apply, mayChange: 'language'})}
}

/** Such pages are in another package file's manifest, which has a language of its own. */
function pagesOfOtherRenditions({package: own, paths, pages}: Book): Set<Page> {
  if (!own || !paths.some((path) => path !== own.file.path && /\.opf$/i.test(path))) return new Set()
  const listed = new Set(own.items.map(({path}) => path))
  return new Set(pages.filter(({path}) => !listed.has(path)))
}

/** InDesign tags `<body>` alone, which leaves the title without a language. */
function reportTagOnBody({report}: RuleContext, page: Page): void {
  const html = declaringElement(page) === page.body ? page.all('html')[0] : undefined
  const tag = declaredLanguage(page)
  if (!html?.position || !tag || ownLanguage(html) !== undefined || whyInvalid(tag)) return
  const apply = (): void => setLanguage(page, html, tag)
  report({
    page,
    node: html,
    reason: `Only \`<body>\` declares the language; expected ${languageAttribute(page, tag)} on \`<html>\``,
    expected: tag,
    fix: {level: 'unsafe', plan: () => ({apply, mayChange: 'language'})},
  })
}

function checkBook(context: RuleContext, model: Model): void {
  const {book, pages, report} = context
  const inPackage = book.package?.language ?? ''
  const mismatch = bookMismatch(book, model)
  const listed = book.package ? allNamed(book.package.file, 'language').filter(readingText) : []
  const [node] = listed
  // With several languages in the package, only a page's text can say which is its own.
  const isSole = new Set(listed.map((element) => primaryTag(readingText(element)))).size === 1
  if (mismatch && isSole && book.package && node) {
    const reason = `The package declares ${quote(inPackage)}, but the book's text ${describe(mismatch)}`
    report({page: book.package.file, node, reason, expected: mismatch.tag})
  }
  const usable = listed
    .map((element) => normalizeTag(readingText(element)))
    .filter((tag) => !namesNoLanguage(tag) && !whyInvalid(tag))

  const others = pagesOfOtherRenditions(book)
  for (const page of pages) {
    const declared = declaredLanguage(page)
    if (others.has(page)) continue
    // The package's finding stands for the pages that only follow it.
    if (mismatch && isSole && primaryTag(declared ?? inPackage) === primaryTag(inPackage)) continue
    const wrong = declared === undefined ? undefined : pageMismatch(page, declared, model)
    const html = declared === undefined || wrong ? rootOf(page) : undefined
    if (!html) {
      reportTagOnBody(context, page)
      continue
    }

    const seen = wrong ?? pageMismatch(page, isSole && !mismatch ? (usable[0] ?? '') : '', model)
    const told = usable.find((tag) => (seen ? seen.tag === primaryTag(tag) : isSole && !mismatch))
    const expected = told ?? seen?.tag
    const fault = wrong
      ? `The page declares ${quote(declared ?? '')}, but its text ${describe(wrong)}`
      : 'The page declares no language'
    report({
      page,
      node: declaringElement(page) ?? html,
      reason: expected ? `${fault}; expected ${languageAttribute(page, expected)}` : fault,
      expected,
      fix: told ? declare(page, html, told) : undefined,
    })
  }
}

export default toPlugin(rule)
