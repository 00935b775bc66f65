// The URLs that have to change when files move.
import type {Book} from '../book/book.ts'
import {fileUrlsIn} from '../book/file-urls.ts'
import {baseOf} from '../book/links.ts'
import {sheetsOf} from '../css/sheets.ts'
import type {Page} from '../documents/page.ts'
import {PathIndex, relativeUrl, resolveUrl} from '../documents/paths.ts'
import type {Stylesheet} from '../documents/stylesheet.ts'
import {partsOfAttribute} from './places.ts'
import type {Edits, TextEdit} from './types.ts'

/** The new spelling of a URL's path, which is resolved against `base`; nothing if it can stay. */
type Respell = (base: string, url: string) => string | undefined

const pathOfUrl = /(?<=^\s*)[^\s?#][^?#]*/g
const pathInCss = /(?<=(?:url\(\s*|@import\s*)["'])[^"'?#]+|(?<=url\(\s*)[^\s"'()?#]+/gi

function createRespell(book: Book, moves: ReadonlyMap<string, string>): Respell {
  const files = new PathIndex(book.paths.map((path) => ({path})))
  return (base, url) => {
    const target = resolveUrl(base, url)?.path
    if (target === undefined) return undefined
    const [newBase, newTarget] = [moves.get(base) ?? base, moves.get(files.get(target)?.path ?? '') ?? target]
    if (resolveUrl(newBase, url)?.path === newTarget) return undefined
    const spelling = url.startsWith('/')
      ? `/${relativeUrl('', newTarget)}`
      : relativeUrl(newBase.replace(/[^/]*$/, ''), newTarget)
    // These would end a quoted value or a `url()`.
    return spelling.replace(/['()]/g, (character) => `%${character.charCodeAt(0).toString(16)}`)
  }
}

function editsInCss(sheet: Stylesheet, respell: Respell): TextEdit[] {
  const base = sheet.embedding ? baseOf(sheet.embedding.page) : sheet.path
  return [...sheet.text.matchAll(pathInCss)].flatMap(({0: url, index}) => {
    const text = respell(base, url)
    return text
      ? {path: sheet.path, start: sheet.placeAt(index), end: sheet.placeAt(index + url.length), text}
      : []
  })
}

/** Nothing if the page would have to change, and is malformed. */
function editsInMarkup(page: Page, respell: Respell): TextEdit[] | undefined {
  // The files in `META-INF` name others from the root of the book.
  const root = /^(.*\/)?(?=META-INF\/)/.exec(page.path)?.[0]
  const changed = fileUrlsIn(page).flatMap(({element, property, url}) => {
    const text = /^\s*[^\s?#]/.test(url) && respell(root ?? baseOf(page, element), url)
    return text ? {element, property, text} : []
  })
  if (page.flaw && changed.length > 0) return undefined
  const inStyles = page.having('style').flatMap((element) =>
    partsOfAttribute(page, element, 'style', pathInCss).flatMap((part) => {
      const text = respell(baseOf(page, element), part.text)
      return text ? {...part, text} : []
    }),
  )
  return changed
    .flatMap(({element, property, text}) =>
      partsOfAttribute(page, element, property, pathOfUrl).map((part) => ({...part, text})),
    )
    .concat(inStyles)
}

/** `moves` gives the new path of each file by its old one. The edits name the old ones. */
export function editsForMoves(book: Book, moves: ReadonlyMap<string, string>): Edits {
  const respell = createRespell(book, moves)
  const edits = sheetsOf(book).all.flatMap((sheet) => editsInCss(sheet, respell))
  for (const page of [...book.pages, ...book.supportFiles]) {
    const inPage = editsInMarkup(page, respell)
    if (!inPage) return {edits: [], whyNot: page.flaw?.why}
    edits.push(...inPage)
  }
  return {edits}
}
