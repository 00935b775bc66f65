import type {BuildChecker, BuildResult} from 'rehype-xhtml-patterns/bundler'
import type {Asset, AssetInfo, Compilation} from 'webpack'
import {hashKinds, pathOf, publicUrlsOf, toBuildFile} from './read-assets.ts'

export const pluginName = 'xhtml-patterns'

export async function checkAssets(compilation: Compilation, checker: BuildChecker): Promise<void> {
  const assets = compilation.getAssets().filter(({info}) => !info.hotModuleReplacement)
  const files = assets.map((asset) => toBuildFile(compilation, asset))
  const result = await checker.check(files, publicUrlsOf(compilation))
  for (const asset of assets) updateAsset(compilation, asset, result)

  for (const {text, isError} of result.findings) {
    const problem = new compilation.compiler.webpack.WebpackError(`${pluginName}: ${text}`)
    problem.hideStack = true
    compilation[isError ? 'errors' : 'warnings'].push(problem)
  }
  if (result.summary) compilation.getLogger(pluginName).info(result.summary)
}

function updateAsset(compilation: Compilation, {name, source}: Asset, {outputs, rehash}: BuildResult): void {
  const output = outputs.get(pathOf(name))
  const newName = rehash(name)
  if (!output && newName === name) return

  const bytes = output ? Buffer.from(output) : source.buffer()
  // Webpack only updates real content hashes in sources that are strings.
  const content = typeof source.source() === 'string' ? bytes.toString() : bytes
  compilation.updateAsset(name, new compilation.compiler.webpack.sources.RawSource(content), (old) => {
    const info: AssetInfo = {...old}
    for (const kind of hashKinds) {
      const hashes = info[kind]
      if (hashes) info[kind] = typeof hashes === 'string' ? rehash(hashes) : hashes.map(rehash)
    }
    return info
  })
  if (newName !== name) compilation.renameAsset(name, newName)
}
