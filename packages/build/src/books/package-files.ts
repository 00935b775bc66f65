import {readFileSync} from 'node:fs'
import path from 'node:path'
import {decodePercent, isSkippedName} from 'rehype-xhtml-patterns'
import {filesBelow, isFile, isInside, realPathOf, toBookPath} from './folders.ts'
import {searchableText} from './neighbours.ts'

const entryTag = String.raw`<(?:[\w-]+:)?(?:item|rootfile)\s(?:[^<>]*?\s)?`
const pathAttribute = String.raw`(?:href|full-path)\s*=\s*(?:"([^"]*)"|'([^']*)')`
const listing = new RegExp(entryTag + pathAttribute, 'g')

function listedIn(file: string, base: string): string[] {
  const text = isFile(file) ? searchableText(readFileSync(file)) : ''
  return Array.from(text.matchAll(listing), ([, double, single]) =>
    path.join(base, decodePercent((double ?? single ?? '').replaceAll('&amp;', '&'))),
  )
}

export interface PackageFiles {
  /** All but the hidden ones that no package file lists. */
  files: string[]
  /** Those that are listed, and lie behind a link to a folder. */
  linked: string[]
}

export function filesOfPackage(root: string): PackageFiles {
  const visible = new Set(filesBelow(root))
  const isOfBook = (file: string): boolean => isInside(root, file) && isFile(file)
  const packageFiles = new Set([
    ...listedIn(path.join(root, 'META-INF', 'container.xml'), root).filter(isOfBook),
    ...[...visible].filter((file) => /\.opf$/i.test(file)),
  ])
  const listed = [...packageFiles].flatMap((file) => [file, ...listedIn(file, path.dirname(file))])
  const others = [...new Set(listed)].filter((file) => !visible.has(file) && isOfBook(file))
  const isLinked = (file: string): boolean =>
    realPathOf(path.dirname(file)) !== path.join(realPathOf(root), path.relative(root, path.dirname(file)))
  const isHidden = (file: string): boolean => toBookPath(root, file).split('/').some(isSkippedName)
  return {
    files: [...visible, ...others.filter((file) => isHidden(file) && !isLinked(file))],
    linked: others.filter(isLinked),
  }
}
