import type {Element} from 'hast'
import {remember} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {Cascade} from '../../css/cascade.ts'
import type {Page} from '../../documents/page.ts'
import {parentOf} from '../../markup/family.ts'

/** Tells whether CSS sets an element off from the text around it: italic in upright text, or the reverse. */
export function createItalicTest(book: Book, page: Page): (element: Element) => boolean {
  const cascade = new Cascade(book, page)
  const isItalic = (element: Element | undefined): boolean =>
    /^(italic|oblique)/i.test(cascade.value(element, 'font-style'))
  const known = new Map<string, boolean>()
  return (element) => {
    const {tagName, properties} = element
    if (tagName !== 'span' && properties.className === undefined && properties.style === undefined)
      return false
    const parent = parentOf(element)
    // The cascade is too slow to ask about every element, and like markup in a like place looks alike.
    return remember(
      known,
      `${markupOf(parent)} > ${markupOf(element)}`,
      () => isItalic(element) !== isItalic(parent),
    )
  }
}

/** What sets an element apart from others, as a book's maker would see it. */
export function markupOf(element: Element | undefined): string {
  if (!element) return ''
  const {className = '', style = '', 'epub:type': semantics = ''} = element.properties
  return `${element.tagName}|${className}|${style}|${semantics}`
}
