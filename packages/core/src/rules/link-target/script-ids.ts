import type {Book} from '../../book/book.ts'
import {isHydrated} from '../../book/hydration.ts'
import {scriptsOf} from '../../book/scripts.ts'
import type {Page} from '../../documents/page.ts'

// Each of these is tested on the code just before the name.
const asId = /\bid\\?["']?\s*[=:,]\s*\\?["'`]?$/
const asString = /["'`]#?$/
const asLink = /\b(href|link|to|url)\\?["']?\s*[=:]\s*\\?["'`]#$/
const lookBack = 20

function codeBefore(name: string, text: string): string[] {
  const found: string[] = []
  for (let index = text.indexOf(name); index >= 0; index = text.indexOf(name, index + 1)) {
    const isWhole = !/[\p{L}\d_-]/u.test(text.charAt(index + name.length))
    if (isWhole) found.push(text.slice(Math.max(0, index - lookBack), index))
  }
  return found
}

/** Whether a script may give the page this id, or act on the fragment. One that only holds the link does neither. */
export function isKnownToScript(book: Book, page: Page, id: string): boolean {
  // A framework's scripts hold a copy of every page, with all its words and ids.
  const isCopied = isHydrated(page, page.tree)
  if (isCopied && book.pagesWithId(id).length > 0) return false
  const isTelling = (code: string): boolean =>
    asId.test(code) || (!isCopied && asString.test(code) && !asLink.test(code))
  return scriptsOf(book)
    .runBy(page)
    .some(({text}) => codeBefore(id, text).some(isTelling))
}
