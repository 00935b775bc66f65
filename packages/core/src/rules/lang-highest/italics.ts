import {addNamespace, appendRule, ownSheetOf} from '../../css/add-rule.ts'
import {xmlNamespace} from '../../css/selector.ts'
import {namespacesOf} from '../../css/style-rules.ts'
import type {Page} from '../../documents/page.ts'
import type {Edit, RuleContext} from '../../engine/rule.ts'

/** The edit with the manual's `body [xml|lang]{ font-style: italic; }`, if the page's stylesheet can take that. */
export function withGeneralItalics(
  context: RuleContext,
  page: Page,
  edit: Edit,
  property: 'xmlLang' | 'lang',
): Edit[] {
  const sheet = ownSheetOf(context, page)
  if (!sheet || (sheet.embedding && !sheet.embedding.element)) return []
  const declared = [...namespacesOf(sheet)].find(([, uri]) => uri === xmlNamespace)?.[0]
  const isNamespaced = property === 'xmlLang'
  // Browsers read an `.html` file as HTML, where no attribute has a namespace.
  const isServedAsXml =
    page.syntax === 'xml' && (context.book.package !== undefined || !/\.html?$/i.test(page.path))
  if (isNamespaced && (!isServedAsXml || (!declared && namespacesOf(sheet).has('xml')))) return []

  function apply(): void {
    if (!sheet) return
    edit.apply()
    if (isNamespaced && !declared) addNamespace(sheet, 'xml', xmlNamespace)
    appendRule(
      sheet,
      [isNamespaced ? `body [${declared ?? 'xml'}|lang]` : 'body [lang]'],
      [['font-style', 'italic']],
    )
  }
  return [{apply, sharedRule: sheet}]
}
