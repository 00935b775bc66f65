import type {Element} from 'hast'
import type {Page} from '../documents/page.ts'
import {attributeOf, languageProperties, setAttribute} from '../markup/attributes.ts'

type LanguageProperty = (typeof languageProperties)[number]

/** `lang` in HTML and `xml:lang` in XHTML, with the other beside it where the page or the element has that already. */
function propertiesFor(page: Page, element: Element | undefined): LanguageProperty[] {
  const own = page.syntax === 'html' ? 'lang' : 'xmlLang'
  const models = page.syntax === 'html' ? [element] : [element, page.elements[0]]
  return languageProperties.filter(
    (property) =>
      property === own || models.some((model) => model && attributeOf(model, property) !== undefined),
  )
}

export function setLanguage(page: Page, element: Element, tag: string): void {
  for (const property of propertiesFor(page, element)) setAttribute(element, property, tag)
}

/** The attribute as a message shows it. */
export function languageAttribute(page: Page, tag: string): string {
  return `\`${page.syntax === 'html' ? 'lang' : 'xml:lang'}="${tag}"\``
}
