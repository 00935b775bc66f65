// Gathers what the page needs to show one of the book's pages before and after a fix.
import {childrenOf, decode, type ParsedDocument, parseDocument} from 'rehype-xhtml'
import {type BookResult, isPagePath} from 'rehype-xhtml-patterns'
import type {EpubEntry} from 'rehype-xhtml-patterns/epub'
import type {Finding, PageVersion, Rendering} from '../types.ts'

type Tree = ParsedDocument['tree']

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

function mentions(text: string, path: string): boolean {
  const name = path.replace(/^.*\//s, '')
  return text.includes(name) || text.includes(encodeURI(name))
}

function textOf({value}: EpubEntry): string {
  try {
    return decode(value).text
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

/** How many visible characters of the body come before a place. A fix changes none, so it finds the place in both versions. */
function charactersBefore(tree: Tree, {line, column}: Finding): number {
  let count = 0
  function walk(parent: Parameters<typeof childrenOf>[0]): void {
    for (const node of childrenOf(parent)) {
      const end = node.position?.end
      const isBefore = end && (end.line < line || (end.line === line && end.column <= column))
      if (node.type === 'text' && isBefore) count += node.value.replace(/\s+/g, '').length
      if (node.type === 'element' && !/^(head|script|style|template)$/.test(node.tagName)) walk(node)
    }
  }
  walk(tree)
  return count
}

/** The finding's page, or for a stylesheet the first page that links to it. */
export function renderingOf(
  finding: Finding,
  {files, readingOrder}: BookResult,
  entries: readonly EpubEntry[],
): Rendering | undefined {
  const byPath = new Map(files.map((file) => [file.path, file]))
  const pages = readingOrder.flatMap((path) => byPath.get(path) ?? [])
  const page =
    pages.find(({path}) => path === finding.path) ??
    (isPagePath(finding.path) ? undefined : pages.find(({original}) => mentions(original, finding.path)))
  if (!page) return undefined

  const sheets = new Map(
    entries.filter(({path}) => /\.css$/i.test(path)).map((entry) => [entry.path, textOf(entry)]),
  )
  const before: PageVersion = {markup: page.original, sheets}
  const after: PageVersion = {
    markup: page.text,
    sheets: new Map([...sheets].map(([path, text]) => [path, byPath.get(path)?.text ?? text])),
  }
  const {tree, syntax} = parseDocument(page.original, {path: page.path})
  return {
    path: page.path,
    isXml: syntax === 'xml',
    before,
    after,
    assets: assetsFor([page.original, ...sheets.values()].join(), entries),
    offset: page.path === finding.path ? charactersBefore(tree, finding) : 0,
  }
}
