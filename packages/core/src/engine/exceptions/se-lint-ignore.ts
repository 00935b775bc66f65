import type {Element} from 'hast'
import {memoize, remember} from '../../base/collections.ts'
import {compareLines} from '../../base/line-diff.ts'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../documents/page.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {childElements} from '../../markup/family.ts'
import {readingText} from '../../markup/text.ts'

const ruleIdsByCode = new Map(
  Object.entries({
    's-021': 'title',
    's-011': 'section-id',
    'x-018': 'no-unused-id',
    'x-019': 'element-id',
    'x-021': 'element-id',
    'x-017': 'unique-id',
    'c-008': 'no-single-use-class',
    's-007': 'block-child',
    's-042': 'table-tbody',
    'c-026': 'table-tabular-nums',
    'c-014': 'table-margin',
    's-055': 'table-headers',
    's-108': 'table-headers',
    's-054': 'blockquote-cite',
    's-090': 'lang-valid',
    'c-016': 'css-text-align',
    'c-025': 'css-vh',
  }),
)

interface Waiver {
  file: Page
  pattern: RegExp
  ruleId: string | undefined
  /** The `<line>` elements; none means the whole file. */
  lines: Element[]
}

export function isWaiverFile(path: string): boolean {
  return /(^|\/)se-lint-ignore\.xml$/.test(path)
}

/** Reads both forms: `<ignore code="…">`, and the older `<code>` child. */
const waiversIn = memoize((file: Page): Waiver[] =>
  file.all('file').flatMap((entry) => {
    const pattern = globToPattern(attributeOf(entry, 'path') ?? '')
    return [entry, ...childElements(entry, 'ignore')].flatMap((holder) => {
      const codes = [attributeOf(holder, 'code') ?? [], childElements(holder, 'code').map(readingText)].flat()
      return codes.map((code) => ({
        file,
        pattern,
        ruleId: ruleIdsByCode.get(code),
        lines: childElements(holder, 'line'),
      }))
    })
  }),
)

/** A pattern is matched against the end of the path. The book's root is the `src` folder of a source. */
function globToPattern(glob: string): RegExp {
  const source = glob.replace(/^(\.\/)?(src\/)?/, '').replace(/\*+|\?|\[!?[\w-]+\]|[^\w/]/g, (token) => {
    if (token[0] === '*') return token.length > 1 ? '.*' : '[^/]*'
    if (token === '?') return '[^/]'
    return token.length > 1 ? token.replace('!', '^') : `\\${token}`
  })
  try {
    return new RegExp(`(^|/)${source}$`)
  } catch {
    return /(?!)/
  }
}

const waiversByPath = memoize((_: Book) => new Map<string, Waiver[]>())
const allWaivers = memoize((book: Book) =>
  book.supportFiles.filter((file) => isWaiverFile(file.path)).flatMap(waiversIn),
)

function waiversFor(book: Book, path: string): Waiver[] {
  return remember(waiversByPath(book), path, () => allWaivers(book).filter(({pattern}) => pattern.test(path)))
}

export function isWaived(
  book: Book,
  path: string,
  ruleId: string,
  firstLine: number,
  lastLine: number,
): boolean {
  const isNamed = (line: Element): boolean =>
    Number(readingText(line)) >= firstLine && Number(readingText(line)) <= lastLine
  return waiversFor(book, path).some(
    (waiver) => waiver.ruleId === ruleId && (waiver.lines.length === 0 || waiver.lines.some(isNamed)),
  )
}

/** A fix that adds lines would leave exceptions pointing at the wrong ones, so their numbers follow. */
export function followMovedLines(book: Book, path: string, before: string, after: string): void {
  // A pattern that covers several files has no single right number.
  const isOwn = ({pattern}: Waiver): boolean =>
    !book.pages.some((page) => page.path !== path && pattern.test(page.path))
  const waivers = waiversFor(book, path).filter((waiver) => waiver.lines.length > 0 && isOwn(waiver))
  if (waivers.length === 0 || before.split('\n').length === after.split('\n').length) return

  const newLines = mapLines(before, after)
  for (const [line, file] of new Map(
    waivers.flatMap(({lines, file}) => lines.map((line) => [line, file] as const)),
  )) {
    const moved = newLines[Number(readingText(line)) - 1]
    if (moved === undefined || String(moved) === readingText(line)) continue
    file.startEditing()
    line.children = [{type: 'text', value: String(moved)}]
  }
}

function mapLines(before: string, after: string): number[] {
  const trimmedLines = (text: string): string[] => text.split('\n').map((line) => line.trim())
  const newLines: number[] = []
  let line = 1
  for (const {added, removed, count} of compareLines(trimmedLines(before), trimmedLines(after))) {
    for (let step = 0; !added && step < count; step++) newLines.push(line + step)
    if (!removed) line += count
  }
  return newLines
}
