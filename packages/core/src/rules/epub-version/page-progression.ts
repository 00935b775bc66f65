import type {Book} from '../../book/book.ts'
import {allNamed, type Package} from '../../book/package.ts'
import {Cascade} from '../../css/cascade.ts'
import type {Page} from '../../documents/page.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {textOf} from '../../markup/text.ts'
import {spinePagesOf} from '../../outline/book-outline.ts'

export function isWrittenRightToLeft(language = ''): boolean {
  try {
    const {script = ''} = new Intl.Locale(language.replaceAll('_', '-')).maximize()
    return /^(Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/.test(script)
  } catch {
    return false
  }
}

/** The characters in paragraphs that run leftwards, less those in the others. */
function leftwardLead(book: Book, page: Page): number {
  const cascade = new Cascade(book, page)
  const paragraphs = page.all('p')
  return (paragraphs.length > 0 ? paragraphs : page.all('body')).reduce((lead, element) => {
    const mode = cascade.value(element, 'writing-mode')
    const isLeftward = /^(vertical|tb|sideways)/.test(mode)
      ? !mode.endsWith('lr')
      : cascade.value(element, 'direction') === 'rtl'
    return lead + (isLeftward ? 1 : -1) * textOf(element).length
  }, 0)
}

/** Whether the next page lies to the left, as in Arabic, or in Japanese that is set in columns. */
export function turnsLeftwards(book: Book, {file, language}: Package): boolean {
  const kindleMode = allNamed(file, 'meta').find(
    (meta) => attributeOf(meta, 'name') === 'primary-writing-mode',
  )
  if (kindleMode) return /-rl$/.test(attributeOf(kindleMode, 'content') ?? '')
  return (
    isWrittenRightToLeft(language) ||
    spinePagesOf(book).reduce((lead, page) => lead + leftwardLead(book, page), 0) > 0
  )
}
