// Gathers what the page needs to show one of the book's pages as a browser would.
import {DocumentError, decode, parseDocument} from 'rehype-xhtml'
import type {BookResult, FileResult} from 'rehype-xhtml-patterns'
import type {EpubEntry} from 'rehype-xhtml-patterns/epub'
import type {ClassSample} from 'rehype-xhtml-patterns/review'
import type {Finding, PageVersion, Rendering} from '../types.ts'
import {type Extent, MeasuredPage} from './excerpt.ts'
import {Recent} from './recent.ts'
import {inReadingOrder} from './report.ts'
import type {Runs} from './runs.ts'
import {subjectsAt} from './selector-subjects.ts'

const mediaTypes = new Map(
  Object.entries({
    avif: 'image/avif',
    gif: 'image/gif',
    jpeg: 'image/jpeg',
    jpg: 'image/jpeg',
    otf: 'font/otf',
    png: 'image/png',
    svg: 'image/svg+xml',
    ttf: 'font/ttf',
    webp: 'image/webp',
    woff: 'font/woff',
    woff2: 'font/woff2',
  }),
)
const mostAssetBytes = 16_000_000
/** In visible characters: of a part of a long page, of its overlap with the next, and around a sample. */
const [partLength, overlap, sampleMargin] = [20_000, 1000, 300]
const measuredPages = new Recent<MeasuredPage>(4)

function mentions(text: string, path: string): boolean {
  const name = path.replace(/^.*\//s, '')
  return text.includes(name) || text.includes(encodeURI(name))
}

export function textOf({path, value}: EpubEntry): string {
  try {
    return decode(value, {path}).text
  } catch {
    return new TextDecoder().decode(value)
  }
}

function toDataUrl(bytes: Uint8Array, type: string): string {
  let binary = ''
  for (let at = 0; at < bytes.length; at += 0x4000)
    binary += String.fromCharCode(...bytes.subarray(at, at + 0x4000))
  return `data:${type};base64,${btoa(binary)}`
}

/** The images and fonts whose names the texts hold. */
function assetsFor(texts: string, entries: readonly EpubEntry[]): Map<string, string> {
  const assets = new Map<string, string>()
  let size = 0
  for (const {path, value} of entries) {
    const type = mediaTypes.get(path.replace(/^.*\./s, '').toLowerCase())
    if (!type || size + value.length > mostAssetBytes || !mentions(texts, path)) continue
    size += value.length
    assets.set(path, toDataUrl(value, type))
  }
  return assets
}

/** A malformed page has no look to show. */
export function measure(path: string, text: string): MeasuredPage | undefined {
  try {
    return measuredPages.get(`${path} ${text}`, () => new MeasuredPage(parseDocument(text, {path})))
  } catch (error) {
    if (error instanceof DocumentError) return undefined
    throw error
  }
}

export function versionOf(
  path: string,
  page: MeasuredPage,
  entries: readonly EpubEntry[],
  {markup, skipped}: ReturnType<MeasuredPage['cut']>,
  offset: number,
): PageVersion {
  const sheets = new Map(
    entries.filter((entry) => /\.css$/i.test(entry.path)).map((entry) => [entry.path, textOf(entry)]),
  )
  const assets = assetsFor([markup, ...sheets.values()].join(), entries)
  return {path, isXml: page.document.syntax === 'xml', markup, sheets, assets, offset: offset - skipped}
}

function render(runs: Runs, result: BookResult, file: FileResult, offset: number): Rendering | undefined {
  const firstPath = file.renamedFrom ?? file.path
  const [before, after] = [measure(firstPath, file.original), measure(file.path, file.text)]
  if (!before || !after) return undefined
  const start = offset - (offset % partLength)
  const part: Extent = {from: start - overlap, to: start + partLength + overlap}
  return {
    before: versionOf(firstPath, before, runs.book.inputs, before.cut(part), offset),
    after: versionOf(file.path, after, runs.inputsAfter(result), after.cut(part), offset),
    parts: Math.max(1, Math.ceil(before.text.length / partLength)),
  }
}

function pagesOf(result: BookResult): FileResult[] {
  const paths = new Set(result.readingOrder)
  return inReadingOrder(result).filter(({path}) => paths.has(path) && !result.added.includes(path))
}

export function renderPart(
  runs: Runs,
  result: BookResult,
  path: string,
  part: number,
): Rendering | undefined {
  const file = pagesOf(result).find((page) => page.path === path)
  return file && render(runs, result, file, part * partLength)
}

/** The finding's page, or for a stylesheet the first place that its rule may style. */
export function renderFinding(
  runs: Runs,
  result: BookResult,
  {path, line, column}: Finding,
): Rendering | undefined {
  const pages = pagesOf(result)
  const own = pages.find((page) => (page.renamedFrom ?? page.path) === path)
  if (own) return render(runs, result, own, measure(path, own.original)?.find(line, column).from ?? 0)
  const subjects = subjectsAt(result.files.find((file) => file.path === path)?.original ?? '', line, column)
  for (const page of /\.css$/i.test(path) ? pages : []) {
    const {original} = page
    const likely = subjects.filter(({names}) => names.every((name) => original.includes(name)))
    const offset =
      likely.length > 0 && mentions(original, path)
        ? measure(page.path, original)?.offsetOfFirst((element) => likely.some(({fits}) => fits(element)))
        : undefined
    if (offset !== undefined) return render(runs, result, page, offset)
  }
  return undefined
}

/** The element at a place, outlined among its neighbours. */
export function renderElement(
  text: string,
  entries: readonly EpubEntry[],
  {path, line, column}: Omit<ClassSample, 'text'>,
): PageVersion | undefined {
  const page = measure(path, text)
  if (!page) return undefined
  const {node, from} = page.find(line, column)
  const excerpt = page.cut({from: from - sampleMargin, to: from + 3 * sampleMargin}, node)
  return versionOf(path, page, entries, excerpt, from)
}

export function renderSample(runs: Runs, result: BookResult, sample: ClassSample): PageVersion | undefined {
  const text = result.files.find(({path}) => path === sample.path)?.text ?? ''
  return renderElement(text, runs.inputsAfter(result), sample)
}
