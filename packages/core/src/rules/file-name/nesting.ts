import {increment} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../documents/page.ts'
import {readingText} from '../../markup/text.ts'
import {bookOutlineOf} from '../../outline/book-outline.ts'
import {parseNumbering} from '../../outline/numbering.ts'

const volume = /^(vol(ume|\.)|tome)$/i
const counted = /^([a-z]+)-(\d+)$/

/** By page, the numbers of the books and parts around its first division. Labels tell, as ranks are often all alike. */
function partsAround(book: Book): Map<Page, number[]> {
  const around = new Map<Page, number[]>()
  const open: {label: string; number: number}[] = []
  for (const {page, division, kind} of bookOutlineOf(book)) {
    const text = readingText(division.heading)
    const numbering = parseNumbering(text)
    const label = (numbering?.label ?? text.split(' ')[0] ?? '').toLowerCase()
    const isPart = kind === 'part' || (numbering !== undefined && volume.test(label))
    const level = isPart ? open.findIndex((part) => part.label === label) : -1
    const [sibling] = level < 0 ? [] : open.splice(level)
    if (!around.has(page))
      around.set(
        page,
        open.map(({number}) => number),
      )
    if (isPart) open.push({label, number: numbering?.value ?? (sibling?.number ?? 0) + 1})
  }
  return around
}

/**
 * Where each part counts from 1, a name also has the numbers of the parts around it: `chapter-2-1-3` in part 1 of book 2.
 * Without headings for the parts, each run of chapters counts as one.
 */
export function withPartNumbers(
  book: Book,
  pages: readonly Page[],
  names: readonly (string | undefined)[],
): (string | undefined)[] {
  const around = partsAround(book)
  const firsts = new Map<string, number>()
  const parsed = names.map((name, index) => {
    const [, kind = '', number] = counted.exec(name ?? '') ?? []
    const run = number === '1' ? increment(firsts, kind) : (firsts.get(kind) ?? 0)
    return {kind, number, run, parts: around.get(pages[index] as Page) ?? []}
  })
  const isToldByParts = (kind: string): boolean => {
    const starts = parsed.filter((one) => one.kind === kind && one.number === '1')
    return new Set(starts.map(({parts}) => String(parts))).size === starts.length
  }
  return parsed.map(({kind, number, run, parts}, index) => {
    if (!number || (firsts.get(kind) ?? 0) < 2) return names[index]
    const outer = isToldByParts(kind) ? parts : kind === 'chapter' ? [run] : []
    return [kind, ...outer, number].join('-')
  })
}
