// The same passage in the source and in the rebuilt book. They share no markup, so it is found by its words.
import {isPagePath} from 'rehype-xhtml-patterns'
import type {EpubEntry} from 'rehype-xhtml-patterns/epub'
import type {RebuildAccount, RebuildResult} from 'rehype-xhtml-patterns/rebuild'
import {clueLength, findWords} from '../frame/find-words.ts'
import {flattened} from '../rebuild/outline.ts'
import type {PageVersion, Rendering} from '../types.ts'
import type {MeasuredPage} from './excerpt.ts'
import type {Book} from './open-book.ts'
import {measure, renderElement, textOf, versionOf} from './rendering.ts'

/** In visible characters. The source may be cut into files elsewhere, so a passage is kept short. */
const [passageLength, margin] = [6000, 1500]

interface Spot {
  entry: EpubEntry
  offset: number
}

const encoded = new WeakMap<object, EpubEntry[]>()

/** The pages that can be shown for the source, and the account whose places are in them. */
function sourceOf(
  {inputs}: Book,
  {asPages, account}: RebuildResult,
): {sources: EpubEntry[]; account: RebuildAccount} {
  if (!asPages) return {sources: inputs, account}
  const sources =
    encoded.get(asPages) ??
    asPages.files.map(({path, value}) => ({
      path,
      value:
        typeof value === 'string'
          ? new TextEncoder().encode(value)
          : typeof value === 'function'
            ? value()
            : value,
    }))
  encoded.set(asPages, sources)
  return {sources, account: asPages.account}
}

const measured = (entry: EpubEntry): MeasuredPage | undefined => measure(entry.path, textOf(entry))

const visibleTexts = new WeakMap<EpubEntry, string>()
function visibleTextOf(entry: EpubEntry): string {
  const text = visibleTexts.get(entry) ?? measured(entry)?.text ?? ''
  visibleTexts.set(entry, text)
  return text
}

/** Looks first in the file where the division begins, near where the words should be. */
function locate(words: string, near: Spot, files: readonly EpubEntry[]): Spot {
  const pages = files.filter(({path}) => isPagePath(path))
  const at = pages.indexOf(near.entry)
  for (const entry of [...pages.slice(at), ...pages.slice(0, at)]) {
    const offset = findWords(words, visibleTextOf(entry), entry === near.entry ? near.offset : 0)
    if (offset !== undefined) return {entry, offset}
  }
  return near
}

function show({entry, offset}: Spot, files: readonly EpubEntry[]): PageVersion | undefined {
  const page = measured(entry)
  const extent = {from: offset - margin, to: offset + passageLength + margin}
  return page && {...versionOf(entry.path, page, files, page.cut(extent), offset), opensAtPlace: true}
}

/** One passage of a file of the new book. */
export function renderPassage(
  book: Book,
  result: RebuildResult,
  path: string,
  part: number,
): Rendering | undefined {
  const {sources, account} = sourceOf(book, result)
  const start = flattened(account.outline).find((entry) => entry.path === path)?.source
  const [from, to] = [
    sources.find((file) => file.path === start?.path),
    result.files.find((file) => file.path === path),
  ]
  if (!start || !from || !to) return undefined
  const [text, offset] = [visibleTextOf(to), part * passageLength]
  const near = {
    entry: from,
    offset: (measured(from)?.find(start.line ?? 1, start.column ?? 1).from ?? 0) + offset,
  }
  const spot = part === 0 ? near : locate(text.slice(offset, offset + clueLength), near, sources)
  const [before, after] = [show(spot, sources), show({entry: to, offset}, result.files)]
  return (
    before &&
    after && {
      before,
      after,
      sourceName: result.asPages ? book.name : undefined,
      parts: Math.max(1, Math.ceil(text.length / passageLength)),
    }
  )
}

export function renderLookSamples(
  book: Book,
  result: RebuildResult,
  look: string,
): (PageVersion | undefined)[] {
  const {sources, account} = sourceOf(book, result)
  const {samples = []} = account.looks.find((question) => question.look === look) ?? {}
  return samples.map(({path, line = 1, column = 1}) => {
    const entry = sources.find((file) => file.path === path)
    return entry && renderElement(textOf(entry), sources, {path, line, column})
  })
}
