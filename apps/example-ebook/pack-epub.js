import {writeEpub} from 'rehype-xhtml-patterns/epub'

/** A Webpack plugin that zips the assets below a folder into an `.epub`, once they are final. */
export function packEpub(folder, filename) {
  return (compiler) => {
    const {Compilation, sources} = compiler.webpack
    const tap = {name: 'pack-epub', stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_TRANSFER}
    compiler.hooks.thisCompilation.tap(tap.name, (compilation) => {
      compilation.hooks.processAssets.tapPromise(tap, async () => {
        if (compilation.errors.length > 0) return
        const entries = compilation
          .getAssets()
          .filter(({name}) => name.startsWith(folder))
          .map(({name, source}) => ({path: name.slice(folder.length), value: source.buffer()}))
          .sort((one, other) => (one.path < other.path ? -1 : 1))
        compilation.emitAsset(filename, new sources.RawSource(Buffer.from(await writeEpub(entries))))
      })
    })
  }
}
