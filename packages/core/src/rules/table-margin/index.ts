import type {Element} from 'hast'
import {Cascade} from '../../css/cascade.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {closest, descendants, isWithin} from '../../markup/family.ts'
import {hasSemantic, isSection, isWithinSemantic} from '../../markup/semantics.ts'

export const rule: Rule = {
  id: 'table-margin',
  presets: {'1.9': 'warn'},
  fixes: [],
  needs: 'css',
  check({book, pages, report}) {
    for (const page of pages) {
      if (page.all('table').length === 0 || sheetsOf(book).whyUnknown(page) || !page.body) continue
      const cascade = new Cascade(book, page)
      for (const table of page.all('table')) {
        if (isWithin(table, 'blockquote', 'figure', 'table') || isDrama(table)) continue
        // A wrapper's margin serves as well; that of a whole section or list item does not.
        const holder = closest(table, (element) => !isWrapper(element, table) || hasMargin(cascade, element))
        if (holder && isWrapper(holder, table)) continue
        report({
          page,
          node: table,
          reason: 'The `<table>` has no margin; give it `margin: 1em` or `margin: 1em auto`',
        })
      }
    }
  },
}

function isWrapper(element: Element, table: Element): boolean {
  return element === table || !(isSection(element) || /^(body|li|dd)$/.test(element.tagName))
}

function isDrama(table: Element): boolean {
  return (
    isWithinSemantic(table, 'drama', 'scene') ||
    descendants(table).some((inner) => inner.tagName === 'td' && hasSemantic(inner, 'persona'))
  )
}

function hasMargin(cascade: Cascade, element: Element): boolean {
  const properties = ['margin-top', 'margin-bottom']
  const isAuthors = (property: string): boolean =>
    cascade.applied(element, property).some(({origin}) => origin !== 'browser')
  return properties.some(
    (property) => isAuthors(property) && /[1-9]|var\(/.test(cascade.value(element, property)),
  )
}

export default toPlugin(rule)
