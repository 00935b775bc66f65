import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import type {BuildFile} from 'rehype-xhtml-patterns/bundler'
import type {Asset, Compilation} from 'webpack'

export const hashKinds = ['contenthash', 'chunkhash', 'fullhash'] as const

/** An asset's name may end in a query, as in `main.css?v=[contenthash]`. */
export function pathOf(name: string): string {
  return path.posix.normalize(name.replace(/\?.*/s, ''))
}

export function toBuildFile({compiler}: Compilation, {name, source, info}: Asset): BuildFile {
  const {sourceFilename} = info
  const sourceFile = sourceFilename && path.resolve(compiler.context, sourceFilename)
  return {
    path: pathOf(name),
    value: source.source(),
    hashes: hashKinds.flatMap((kind) => info[kind] ?? []),
    origin: sourceFile
      ? {path: sourceFilename, read: () => (existsSync(sourceFile) ? readFileSync(sourceFile) : undefined)}
      : undefined,
  }
}

/** Webpack's own `publicPath`, and any that html-webpack-plugin was given for a page. */
export function publicUrlsOf(compilation: Compilation): string[] {
  const {publicPath = ''} = compilation.outputOptions
  const ofPages = compilation.options.plugins.flatMap((plugin) => {
    const {options} = (plugin || {}) as {options?: {template?: unknown; publicPath?: unknown}}
    return options?.template && typeof options.publicPath === 'string' ? options.publicPath : []
  })
  return [...ofPages, compilation.getAssetPath(publicPath, {hash: compilation.hash})]
}
