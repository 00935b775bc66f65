import {existsSync, readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {copiedFiles, type DiskFile, originAt, readOutput, relativePath} from 'xhtml-patterns-build'
import type {Result} from './eleventy.ts'

export const pathOf = (output: string, {outputPath}: Result): string =>
  relativePath(output, path.resolve(outputPath || ''))

/** Eleventy never clears its output folder, so a page that this build did not write is only read. */
export function siteFiles(
  output: string,
  written: readonly Result[],
  passthrough: Readonly<Record<string, string>>,
): DiskFile[] {
  const root = process.cwd()
  const copies = Object.entries(passthrough).map(
    ([url, source]) => [path.posix.normalize(decodeURI(url)).slice(1), source] as const,
  )
  const origins = new Map([
    ...copies.map(([name, source]) => [name, originAt(root, source)] as const),
    ...written.map((result) => [pathOf(output, result), originAt(root, result.inputPath, true)] as const),
  ])
  const files = new Map<string, DiskFile>()
  for (const file of existsSync(output) ? readOutput(output) : []) {
    const origin = origins.get(file.path)
    const isSource = origin && path.resolve(origin.path) === file.location
    files.set(file.path, {...file, origin, context: file.context || !origin || isSource})
  }
  // The dev server can be set to serve passthrough files from their sources, without a copy.
  for (const file of copies.flatMap(([name, source]) => sourcesAt(name, source)))
    if (!files.has(file.path)) files.set(file.path, {...file, context: true})
  return [...files.values()]
}

function sourcesAt(name: string, source: string): DiskFile[] {
  const stats = statSync(source, {throwIfNoEntry: false})
  if (stats?.isDirectory())
    return copiedFiles('.', source).map((file) => ({...file, path: path.posix.join(name, file.path)}))
  return stats ? [{path: name, location: source, value: () => readFileSync(source)}] : []
}
