import path from 'node:path'
import type {Asset, Compilation} from 'webpack'
import {type BuildFile, isIntegrityValue, originAt} from 'xhtml-patterns-build'

export const hashKinds = ['contenthash', 'chunkhash', 'fullhash'] as const

/** An asset's name may end in a query, as in `main.css?v=[contenthash]`. */
export function pathOf(name: string): string {
  return path.posix.normalize(name.replace(/\?.*/s, ''))
}

interface PageOptions {
  template: string
  filename?: unknown
  publicPath?: unknown
}

/** The options of each html-webpack-plugin. */
function pageOptionsOf({options}: Compilation): PageOptions[] {
  return options.plugins.flatMap((plugin) => {
    const {options} = (plugin || {}) as {options?: Partial<PageOptions>}
    return typeof options?.template === 'string' ? {...options, template: options.template} : []
  })
}

/** Without the loaders before it and the query after it. */
function templateOf(compilation: Compilation, name: string): string | undefined {
  const template = pageOptionsOf(compilation).find(({filename}) => filename === name)?.template
  return template?.includes('node_modules/html-webpack-plugin/default_index')
    ? undefined
    : template?.replace(/^.*!|\?.*$/gs, '')
}

export function toBuildFile(compilation: Compilation, {name, source, info}: Asset): BuildFile {
  const sourceFile = info.sourceFilename ?? templateOf(compilation, name)
  const hashes = hashKinds.flatMap((kind) => info[kind] ?? [])
  return {
    path: pathOf(name),
    value: source.source(),
    // webpack-subresource-integrity lists its values as content hashes, so that they are renewed with the real ones.
    hashes: hashes.filter((hash) => !isIntegrityValue(hash)),
    keepsIntegrity: compilation.options.optimization.realContentHash && hashes.some(isIntegrityValue),
    origin: sourceFile ? originAt(compilation.compiler.context, sourceFile) : undefined,
  }
}

/** Webpack's own `publicPath`, and any that html-webpack-plugin was given for a page. */
export function publicUrlsOf(compilation: Compilation): string[] {
  const {publicPath = ''} = compilation.outputOptions
  const ofPages = pageOptionsOf(compilation).flatMap((page) =>
    typeof page.publicPath === 'string' ? page.publicPath : [],
  )
  return [...ofPages, compilation.getAssetPath(publicPath, {hash: compilation.hash})]
}
