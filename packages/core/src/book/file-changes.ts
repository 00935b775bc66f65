import {memoize} from '../base/collections.ts'
import type {PresetName} from '../base/types.ts'
import {attributeOf, tokensOf} from '../markup/attributes.ts'
import {perform} from '../markup/journal.ts'
import {readingText} from '../markup/text.ts'
import type {Book} from './book.ts'
import {isStandardEbooksSource} from './dialect.ts'
import {allNamed} from './package.ts'

/** What an edit does to a book's files that no tree can express. The workspace carries it out. */
export type FileChange = {path: string} & (
  | {kind: 'move'; to: string}
  | {kind: 'add'; text: string}
  | {kind: 'rewrite'; rewrite(text: string): string}
)

export const fileChangesOf = memoize((_: Book): FileChange[] => [])

export function changeFile(book: Book, change: FileChange): void {
  const changes = fileChangesOf(book)
  perform({
    kind: 'other',
    subject: change,
    redo: () => void changes.push(change),
    undo: () => void changes.pop(),
  })
}

export const isFixedLayout = memoize(({package: found, paths, supportFiles}: Book): boolean => {
  const file = found?.file
  if (!file) return false
  const says = (text: string): boolean => /^(pre-paginated|true)$/.test(text)
  const options = paths.some((path) => path.includes('display-options'))
    ? supportFiles.flatMap((other) => allNamed(other, 'option'))
    : []
  return (
    [...allNamed(file, 'meta'), ...options].some(
      (meta) =>
        /^(rendition:|fixed-)layout$/.test(
          attributeOf(meta, 'property') ?? attributeOf(meta, 'name') ?? '',
        ) && says(attributeOf(meta, 'content') ?? readingText(meta)),
    ) ||
    allNamed(file, 'itemref').some((item) =>
      tokensOf(item, 'properties').includes('rendition:layout-pre-paginated'),
    )
  )
})

/** Only a reflowable EPUB that is being taken over: no Standard Ebooks source, and no site. */
export function mayRestructure({book, preset}: {book: Book; preset?: PresetName | undefined}): boolean {
  return (
    book.package !== undefined && preset !== 'site' && !isStandardEbooksSource(book) && !isFixedLayout(book)
  )
}
