import {pushTo} from '../../base/collections.ts'
import {type Refusal, refuse} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {changeFile, mayRestructure} from '../../book/file-changes.ts'
import {type FileUrl, fileUrlsIn} from '../../book/file-urls.ts'
import {hasSerialName} from '../../book/serial-names.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Plan, Rule} from '../../engine/rule.ts'
import {setAttribute} from '../../markup/attributes.ts'
import {quote} from '../../markup/text.ts'
import {spinePagesOf} from '../../outline/book-outline.ts'
import {holdersOfNames} from './holders.ts'
import {isBlankPage, namesFor} from './names.ts'

const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

export const rule: Rule = {
  id: 'file-name',
  presets: {},
  fixes: ['restructure'],
  needs: 'book',
  isPageWide: true,
  estimate: (book) => (book.pages.some((page) => hasSerialName(book, page)) ? namesFor(book).size : 0),
  check(context) {
    const {book, report, whyLocked} = context
    if (!mayRestructure(context)) return
    for (const page of spinePagesOf(book).filter(isBlankPage))
      if (page.body && !page.isContext && page.all('script').length === 0)
        report({
          page,
          node: page.body,
          reason: 'The page shows nothing that it could be named for; consider removing it',
        })
    const names = namesFor(book)
    if (names.size === 0) return
    const urls = urlsByPage(book)
    const whyHeld = holdersOfNames(book)
    for (const [page, stem] of names) {
      const [root] = page.elements
      const name = `${stem}.xhtml`
      const references = urls.get(page) ?? []
      const apply = (): void => {
        for (const {element, property, url} of references)
          setAttribute(element, property, url.replace(/[^/\\?#]+(?=[?#]|$)/, name))
        changeFile(book, {kind: 'move', path: page.path, to: page.path.replace(/[^/]*$/, name)})
      }
      const plan = (): Plan =>
        book.gap ??
        whyShared(book) ??
        [page, ...references.map(({from}) => from)].map(whyLocked).find(Boolean) ??
        whyHeld(fileNameOf(page.path)) ?? {apply}
      const reason = `The file’s name, ${quote(fileNameOf(page.path))}, tells nothing; expected ${quote(name)}`
      if (root) report({page, node: root, reason, expected: name, fix: {level: 'restructure', plan}})
    }
  },
}

/** A URL that is only a fragment needs no change. */
function urlsByPage(book: Book): Map<Page | undefined, FileUrl[]> {
  const urls = new Map<Page | undefined, FileUrl[]>()
  for (const found of [...book.pages, ...book.supportFiles].flatMap(fileUrlsIn))
    if (/^\s*[^\s?#]/.test(found.url)) pushTo(urls, book.markupByPath.get(found.path), found)
  return urls
}

function whyShared({paths}: Book): Refusal | undefined {
  return paths.filter((path) => /\.opf$/i.test(path)).length > 1
    ? refuse('name', 'the book has another package file, which may list it too')
    : undefined
}

export default toPlugin(rule)
