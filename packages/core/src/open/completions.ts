import type {Place} from 'rehype-xhtml'
import type {Book} from '../book/book.ts'
import {classUsesOf} from '../book/classes.ts'
import {baseOf} from '../book/links.ts'
import {anchorsByName} from '../book/references.ts'
import {mentionsIn} from '../css/mentions.ts'
import {sheetsOf} from '../css/sheets.ts'
import type {Page} from '../documents/page.ts'
import {resolveUrl} from '../documents/paths.ts'
import {offsetAt} from './places.ts'
import type {Completions} from './types.ts'

// The text before the cursor is matched, and not the tree, since what is being typed seldom parses.
const inClassAttribute = /\sclass\s*=\s*["'](?:[^"'<>]*\s)?([^\s"'<>]*)$/i
const inFragment = /(?:href|src|textref)\s*=\s*["']([^"'<>#]*)#([^\s"'<>]*)$/i
const inSelector = /([.#])([\p{L}\p{N}_-]*)$/u
const inDeclaration = /[{;]\s*[\w-]+\s*:[^{};]*$/
const longestContext = 1000

const idsIn = (page: Page | undefined): string[] =>
  page ? [...page.byId.keys(), ...anchorsByName(page).keys()] : []

function classesFor(book: Book, page: Page): string[] {
  const styled = sheetsOf(book)
    .usedBy(page)
    .flatMap((sheet) => [...mentionsIn(sheet).names.keys()].filter((key) => key.startsWith('.')))
  return [...styled.map((key) => key.slice(1)), ...classUsesOf(book).keys()]
}

export function completionsAt(book: Book, path: string, text: string, place: Place): Completions | undefined {
  const offset = offsetAt(text, place)
  const before = text.slice(Math.max(0, offset - longestContext), offset)
  const offer = (kind: Completions['kind'], typed: string, names: Iterable<string>): Completions => ({
    kind,
    names: [...new Set(names)],
    start: {line: place.line, column: place.column - typed.length},
    end: place,
  })
  const [page, sheet] = [book.markupByPath.get(path), book.stylesheetsByPath.get(path)]
  if (page) {
    const [, typedClass] = inClassAttribute.exec(before) ?? []
    if (typedClass !== undefined) return offer('class', typedClass, classesFor(book, page))
    const [, file, typedId = ''] = inFragment.exec(before) ?? []
    if (file !== undefined)
      return offer(
        'id',
        typedId,
        idsIn(file ? book.markupByPath.get(resolveUrl(baseOf(page), file)?.path) : page),
      )
  }
  const isInCss = sheet || text.lastIndexOf('<style', offset) > text.lastIndexOf('</style', offset - 1)
  const [, sign, typed = ''] = (isInCss && !inDeclaration.test(before) && inSelector.exec(before)) || []
  if (sign === '.') return offer('class', typed, classUsesOf(book).keys())
  return sign
    ? offer('id', typed, (sheet ? sheetsOf(book).pagesUsing(sheet) : [page]).flatMap(idsIn))
    : undefined
}
