import type {Book} from '../../book/book.ts'
import {endOf, startOf} from '../../documents/stylesheet.ts'
import {isSection} from '../../markup/semantics.ts'
import type {Rule, Subject} from '../rule.ts'
import {isNamedInPage, isSilencedInPage, isSilencedInSheet} from './comments.ts'
import {isWaived} from './se-lint-ignore.ts'

export function isSilenced(book: Book, rule: Rule, subject: Subject): boolean {
  if ('sheet' in subject) {
    const {sheet, node} = subject
    // An exception may name the line of the selector as well as that of the declaration.
    const first = sheet.placeAt(startOf(node.parent?.type === 'rule' ? node.parent : node))
    return (
      isSilencedInSheet(sheet, node, rule.id) ||
      isWaived(book, sheet.path, rule.id, first.line, sheet.placeAt(endOf(node)).line)
    )
  }
  const {page, node} = subject
  if (isSilencedInPage(page, node, rule.id)) return true
  if (rule.isPageWide)
    return isNamedInPage(page, rule.id) || isWaived(book, page.path, rule.id, 1, Number.POSITIVE_INFINITY)
  const first = node.position?.start.line ?? 0
  const last = node.type === 'element' && isSection(node) ? first : (node.position?.end.line ?? 0)
  return isWaived(book, page.path, rule.id, first, last)
}
