import {writeEpub} from 'rehype-xhtml-patterns/epub'

/** EPUB 3.3 has a subtitle in an `<hgroup>` as a `<p>`. Validators for 3.2, such as EPUBCheck 4, want a heading. */
function forEpub32(path, bytes) {
  if (!path.endsWith('.xhtml')) return bytes
  const withHeadings = (group) => group.replace(/(?<=<\/?)p\b/g, 'h3')
  return Buffer.from(bytes.toString().replace(/<hgroup\b.*?<\/hgroup>/gs, withHeadings))
}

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
          .map(({name, source}) => ({
            path: name.slice(folder.length),
            value: forEpub32(name, source.buffer()),
          }))
          .sort((one, other) => (one.path < other.path ? -1 : 1))
        compilation.emitAsset(filename, new sources.RawSource(Buffer.from(await writeEpub(entries))))
      })
    })
  }
}
