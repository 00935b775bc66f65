import type {Asset, AssetInfo, Compilation} from 'webpack'
import {type BuildResult, type ProjectChecker, pluginName, showFindings} from 'xhtml-patterns-build'
import {hashKinds, pathOf, publicUrlsOf, toBuildFile} from './read-assets.ts'

export async function checkAssets(compilation: Compilation, checker: ProjectChecker): Promise<void> {
  const assets = compilation.getAssets().filter(({info}) => !info.hotModuleReplacement)
  const files = assets.map((asset) => toBuildFile(compilation, asset))
  const result = await checker.pack(files, publicUrlsOf(compilation))
  for (const asset of assets) updateAsset(compilation, asset, result)
  const {epub} = result
  if (epub)
    compilation.emitAsset(
      epub.fileName,
      new compilation.compiler.webpack.sources.RawSource(Buffer.from(epub.value)),
    )
  report(compilation, result)
}

function report(compilation: Compilation, result: BuildResult): void {
  const {compiler} = compilation
  const addTo = (list: Error[]) => (text: string) => {
    const problem = new compiler.webpack.WebpackError(`${pluginName}: ${text}`)
    problem.hideStack = true
    list.push(problem)
  }
  const info = (text: string): void => compilation.getLogger(pluginName).info(text)
  // The dev server covers the page with a compilation's warnings as it does with errors.
  const warn = process.env.WEBPACK_SERVE
    ? (text: string) => compiler.getInfrastructureLogger(pluginName).warn(text)
    : addTo(compilation.warnings)
  showFindings(result, {info, warn, error: addTo(compilation.errors)})
  if (!result.summary && result.findings.length === 0)
    info(
      'no page was seen: if another tool writes them, call `checkFolder` of `xhtml-patterns-build` on its output',
    )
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
