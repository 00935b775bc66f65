import type {Element} from 'hast'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../book/page.ts'
import {memoize, remember} from '../../collections.ts'
import {addNamespace, appendRule, ownSheetOf} from '../../css/add-rule.ts'
import {differences, Snapshot} from '../../css/appearance.ts'
import {Cascade, unconditional} from '../../css/cascade.ts'
import type {GeneralRule} from '../../css/keep-styles.ts'
import {specificityOfText, xmlNamespace} from '../../css/selector.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {namespacesOf, rulesOf} from '../../css/style-rules.ts'
import type {Stylesheet} from '../../css/stylesheet.ts'
import {isWithin} from '../../markup/family.ts'
import type {RuleContext} from '../../rule.ts'

const italic = unconditional(
  {property: 'font-style', value: 'italic', isImportant: false},
  'sheet',
  specificityOfText('body [lang]'),
  Number.MAX_SAFE_INTEGER,
)

const knownHarmful = memoize((_: Book) => new Map<Stylesheet, Set<string>>())

/** The manual's `body [xml|lang]{ font-style: italic; }`, if the page's stylesheet can take it. */
export function generalItalics(
  context: RuleContext,
  page: Page,
  property: 'xmlLang' | 'lang',
): GeneralRule | undefined {
  const {book} = context
  const sheet = ownSheetOf(context, page)
  if (!sheet || context.whyLocked(sheet) || book.whyIncomplete || !page.body) return undefined
  const declared = [...namespacesOf(sheet)].find(([, uri]) => uri === xmlNamespace)?.[0]
  const isNamespaced = property === 'xmlLang'
  // Browsers read an `.html` file as HTML, and a new `@namespace` would wake rules that lack it.
  const isServedAsXml = page.syntax === 'xml' && (book.package !== undefined || !/\.html?$/i.test(page.path))
  if (
    isNamespaced &&
    (!isServedAsXml || (!declared && (namespacesOf(sheet).has('xml') || rulesOf(sheet).dropped.length > 0)))
  )
    return undefined

  const harmful = remember(knownHarmful(book), sheet, () => new Set<string>())
  return {
    declaration: italic,
    isHarmless() {
      // Only a no is remembered: a yes may not outlast the next fix.
      if (
        !harmful.has(property) &&
        sheetsOf(book)
          .pagesUsing(sheet)
          .every((user) => leavesAlone(book, user, property))
      )
        return true
      harmful.add(property)
      return false
    },
    add() {
      if (isNamespaced && !declared) addNamespace(sheet, 'xml', xmlNamespace)
      appendRule(
        sheet,
        [isNamespaced ? `body [${declared ?? 'xml'}|lang]` : 'body [lang]'],
        [['font-style', 'italic']],
      )
    },
  }
}

function leavesAlone(book: Book, page: Page, property: string): boolean {
  const tagged = page.elements.filter(
    (element) => property in element.properties && isWithin(element, 'body'),
  )
  if (tagged.length === 0) return true
  const cascade = new Cascade(book, page)
  const added = new Map(tagged.map((element): [Element, (typeof italic)[]] => [element, [italic]]))
  const [before, after] = [new Snapshot(cascade, []), new Snapshot(cascade, [], added)]
  const isSame = (element: Element): boolean =>
    differences(before.of(element).inherited, after.of(element).inherited).length === 0
  return !sheetsOf(book).whyUnknown(page) && tagged.every(isSame)
}
