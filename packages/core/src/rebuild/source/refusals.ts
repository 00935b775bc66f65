import {InputError} from '../../base/errors.ts'
import type {Book} from '../../book/book.ts'
import {isFixedLayout} from '../../book/file-changes.ts'
import {baseOf} from '../../book/links.ts'
import type {Page} from '../../documents/page.ts'
import {isExternal, type PathIndex, resolveUrl} from '../../documents/paths.ts'
import {attributeOf, tokensOf} from '../../markup/attributes.ts'
import {textOf} from '../../markup/text.ts'
import type {InputFile} from '../../run/types.ts'

const ofReadingSystem = /(^|\/)kobo\.js$/i
const instead = '`--restructure` keeps it'

/** Throws for a book that would stop working. Returns a sentence for each linked file that the book can do without. */
export function refuseUnfit(book: Book, pages: readonly Page[], inputs: PathIndex<InputFile>): string[] {
  const {file, items = []} = book.package ?? {}
  if (file && isFixedLayout(book))
    throw new InputError(
      file.path,
      'A book with a fixed layout cannot be rebuilt, since its layout is its content',
    )
  const narrated = items.find(({element}) => attributeOf(element, 'media-overlay'))
  if (file && narrated) {
    const reason = `The media overlay of \`${narrated.href}\` would stop working in a rebuilt book; ${instead}`
    throw new InputError(file.path, reason, narrated.element.position?.start)
  }

  const paths = new Set(pages.map(({path}) => inputs.get(path)))
  for (const [itemref, path] of book.package?.spine ?? [])
    if (file && inputs.get(path) && !paths.has(inputs.get(path)))
      throw new InputError(
        file.path,
        `\`${path}\` is in the reading order, but is no page of HTML, and would be lost; ${instead}`,
        itemref.position?.start,
      )

  const warnings = new Set<string>()
  for (const page of pages.filter(({path}) => path !== book.package?.navigationPath))
    for (const element of page.all('script', 'link')) {
      const isScript = element.tagName === 'script'
      const isOfInterest = isScript
        ? /^$|script|module/i.test(attributeOf(element, 'type') ?? '')
        : tokensOf(element, 'rel').includes('stylesheet')
      const url = attributeOf(element, isScript ? 'src' : 'href') ?? ''
      if (!isOfInterest || ofReadingSystem.test(url) || /\.xpgt$/i.test(url)) continue
      const isThere = url
        ? !isExternal(url) && inputs.get(resolveUrl(baseOf(page), url)?.path)
        : textOf(element).trim()
      if (isThere && isScript) {
        const reason = `This script would stop working in a rebuilt book; remove it if the book does not need it, or else ${instead}`
        throw new InputError(page.path, reason, element.position?.start)
      }
      if (url && !isThere)
        warnings.add(`The ${isScript ? 'script' : 'stylesheet'} \`${url}\` is not in the book.`)
    }
  return [...warnings]
}
