// Bundler plugins that shorten the start, which is a third of checking a novel.
import {readFileSync, realpathSync} from 'node:fs'
import {isBuiltin} from 'node:module'
import {fileURLToPath, pathToFileURL} from 'node:url'

const inPackages = (path) => fileURLToPath(new URL(`../../packages/${path}`, import.meta.url))

/** Code that few runs need: the modules whose functions lead into it, and which modules belong to it. */
export const htmlParser = {
  file: 'html-parser.js',
  doors: ['xhtml/dist/parse/html.js', 'xhtml/dist/parse/document-mode.js'],
  inside: /xhtml.dist.parse.(html\.js|regular)/,
}
export const lenientCssParser = {
  file: 'lenient-css-parser.js',
  doors: ['core/node_modules/css-tree/lib/parser/index.js'],
  inside: /css-tree/,
}
/** The gate, and all that writes CSS or markup. A check needs none of it. */
export const fixing = {
  file: 'fixing.js',
  doors: [
    'core/dist/gate/verdicts.js',
    'core/dist/gate/reading.js',
    'core/dist/gate/look/gaps.js',
    'core/dist/gate/keep-look/paragraphs.js',
    'core/dist/gate/keep-look/restore.js',
    'core/dist/restyle/settle/index.js',
    'core/dist/restyle/settle/sheet-edits.js',
    'xhtml/dist/write/index.js',
    'core/dist/base/line-diff.js',
  ],
  inside: /core.dist.(gate|restyle.settle)|xhtml.dist.write/,
}
export const globs = {file: 'globs.js', doors: ['core/node_modules/picomatch/posix.js'], inside: /picomatch/}

/** Loads such code when one of its functions is first called. Callers are synchronous, hence `require`. */
export function onDemand({file, doors, inside}) {
  const paths = doors.map((door) => realpathSync(inPackages(door)))
  const [chunk, stub] = [`\0${file}`, `\0${file}:`]
  return {
    name: `on-demand ${file}`,
    buildStart() {
      this.emitFile({type: 'chunk', id: chunk, fileName: file, preserveSignature: 'strict'})
    },
    async resolveId(source, importer) {
      if (source === chunk) return chunk
      if (!importer || importer === chunk || inside.test(importer)) return null
      const index = paths.indexOf((await this.resolve(source, importer))?.id)
      return index < 0 ? null : stub + index
    },
    async load(id) {
      if (id === chunk)
        return paths.map((path, index) => `export * as door${index} from ${JSON.stringify(path)}`).join('\n')
      if (!id.startsWith(stub)) return null
      const index = id.slice(stub.length)
      const calls = Object.entries(await import(pathToFileURL(paths[index])))
        .filter(([, value]) => typeof value === 'function')
        .map(
          ([name]) => `const call_${name} = (...args) => load().${name}(...args)
            export {call_${name} as ${name}}`,
        )
      return `import {createRequire} from 'node:module'
        let loaded
        const load = () => (loaded ??= createRequire(import.meta.url)('./${file}').door${index})
        ${calls.join('\n')}`
    },
  }
}

const builtin = '\0builtin:'

/** To `import` one of Node's own modules is to read all its lazy exports, which loads many others. */
export const plainBuiltins = {
  name: 'plain-builtins',
  // The bundler's own helpers import `module`, so it cannot depend on them.
  resolveId: (source) =>
    isBuiltin(source) && !source.endsWith('module') ? builtin + source.replace('node:', '') : null,
  load: (id) =>
    id.startsWith(builtin)
      ? `module.exports = process.getBuiltinModule('${id.slice(builtin.length)}')`
      : null,
}

/** postcss does without source maps in a browser, and we have no use for them either. */
export const noSourceMaps = {
  name: 'no-source-maps',
  resolveId: (source) => (source === 'source-map-js' ? '\0no-source-maps' : null),
  load: (id) => (id === '\0no-source-maps' ? 'module.exports = {}' : null),
}

/** A table of thousands of keys is read several times faster as JSON than as code. */
export const registryAsJson = {
  name: 'registry-as-json',
  load(id) {
    if (!/language-subtag-registry.*\.json$/.test(id)) return null
    const json = JSON.stringify(JSON.parse(readFileSync(id, 'utf8')))
    return {code: `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(json)})`, moduleType: 'js'}
  },
}

/** The language model's tables go in files of their own, which need neither compiling nor decoding. */
export const modelAsBytes = {
  name: 'model-as-bytes',
  async load(id) {
    if (!id.endsWith('model-data.js')) return null
    const {stopWords, ...tables} = (await import(pathToFileURL(id))).modelData
    const fields = Object.entries(tables).map(([name, base64]) => {
      const fileName = `model-${name}.bin`
      this.emitFile({type: 'asset', fileName, source: Buffer.from(base64, 'base64')})
      return `${name}: readFileSync(new URL('./${fileName}', import.meta.url))`
    })
    this.emitFile({type: 'asset', fileName: 'stop-words.json', source: JSON.stringify(stopWords)})
    return `import {readFileSync} from 'node:fs'
      let stopWords
      export const modelData = {${fields}, get stopWords() {
        return (stopWords ??= JSON.parse(readFileSync(new URL('./stop-words.json', import.meta.url), 'utf8')))
      }}`
  },
}
