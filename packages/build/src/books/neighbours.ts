import {statSync} from 'node:fs'
import path from 'node:path'
import {decodePercent, isDocumentPath, isPagePath} from 'rehype-xhtml-patterns'
import {entriesOf, foldersUpFrom, isFile} from './folders.ts'

export interface Neighbours {
  files: string[]
  /** The folders that links starting with `/` turned out to mean. */
  siteRoots: string[]
  /** Where linked files were looked for in vain. */
  absent: string[]
}

const assetLink = String.raw`(?:href|src|@import)\s*(?:=|url\()?\s*`
const quotedAsset = (quote: string): string =>
  String.raw`${quote}([^${quote}:?#]{1,500}\.(?:css|m?js))[?#${quote}]`
const bareAsset = String.raw`([^\s"':?#()<>]{1,500}\.(?:css|m?js))\b`
const linkedAsset = new RegExp(`${assetLink}(?:${quotedAsset('"')}|${quotedAsset("'")}|${bareAsset})`, 'gi')

const linkedPage = /href\s*=\s*["']?(?!\/|\.\.)([^"':?#<>]{1,500}\.x?html?)\b/gi

/** Only searched, so the encoding hardly matters; dropping zero bytes makes UTF-16 searchable too. */
export function searchableText(content: Uint8Array): string {
  return new TextDecoder().decode(content).replaceAll('\0', '')
}

/**
 * Loose files have no manifest. So that no fix is made blind, this finds the stylesheets, scripts and pages
 * that they link to, and the pages beside them that link to them or share their stylesheets.
 */
export function findNeighbours(files: readonly string[], readFile: (file: string) => Uint8Array): Neighbours {
  const known = new Set(files)
  const siteRoots: string[] = []
  const absent = new Set<string>()
  const isThere = (file: string): boolean => {
    const isFound = isFile(file)
    if (!isFound) absent.add(file)
    return isFound
  }
  const read = (file: string): string => searchableText(readFile(file))

  function addAssetsOf(file: string): void {
    for (const [, ...spellings] of read(file).matchAll(linkedAsset)) {
      const url = decodePercent(spellings.find(Boolean) ?? '')
      const folders = url.startsWith('/') ? foldersUpFrom(path.dirname(file)) : [path.dirname(file)]
      const folder = url.startsWith('//')
        ? undefined
        : folders.find((above) => isThere(path.join(above, url)))
      if (folder === undefined || known.has(path.join(folder, url))) continue
      const asset = path.join(folder, url)
      if (url.startsWith('/')) siteRoots.push(folder)
      known.add(asset)
      if (/\.css$/i.test(asset)) addAssetsOf(asset)
    }
  }

  for (const file of files.filter(isDocumentPath)) addAssetsOf(file)
  const names = [...known]
    .filter(isDocumentPath)
    .flatMap((file) => [path.basename(file), encodeURIComponent(path.basename(file))])
  for (const folder of new Set(files.filter(isDocumentPath).map((file) => path.dirname(file)))) {
    for (const {name} of isFolder(folder) ? entriesOf(folder) : []) {
      const sibling = path.join(folder, name)
      if (known.has(sibling) || !isPagePath(name) || !isFile(sibling)) continue
      const text = read(sibling)
      if (!names.some((mentioned) => text.includes(mentioned))) continue
      known.add(sibling)
      addAssetsOf(sibling)
    }
  }
  // Without these, a link to a page that was not named would look broken.
  for (const file of files.filter(isPagePath)) {
    for (const [, url = ''] of read(file).matchAll(linkedPage)) {
      const page = path.join(path.dirname(file), decodePercent(url))
      if (known.has(page) || !isThere(page)) continue
      known.add(page)
      addAssetsOf(page)
    }
  }
  return {files: [...known].slice(new Set(files).size), siteRoots, absent: [...absent]}
}

function isFolder(folder: string): boolean {
  return statSync(folder, {throwIfNoEntry: false})?.isDirectory() ?? false
}
