// Bundler plugins that shorten the start, which is a third of checking a novel.
import {readFileSync} from 'node:fs'
import {isBuiltin} from 'node:module'
import {pathToFileURL} from 'node:url'

/** Functions that few inputs need, each by the request for its module. */
export const htmlParser = {
  request: './html.js',
  from: /xhtml.dist.parse.index\.js$/,
  name: 'parseHtml',
  file: 'html-parser.js',
}
export const lenientCssParser = {
  request: 'css-tree/parser',
  from: /parse-css\.js$/,
  name: 'default',
  file: 'lenient-css-parser.js',
}

/** Loads each of them when it is first called. Parsing is synchronous, hence `require`. */
export const onDemand = (...rarelyNeeded) => ({
  name: 'on-demand',
  async resolveId(source, importer) {
    const {file} = rarelyNeeded.find(({request, from}) => request === source && from.test(importer)) ?? {}
    if (!file) return null
    const {id} = await this.resolve(source, importer)
    this.emitFile({type: 'chunk', id, fileName: file, preserveSignature: 'strict'})
    return `\0${file}`
  },
  load(id) {
    const {file, name} = rarelyNeeded.find(({file}) => id === `\0${file}`) ?? {}
    if (!file) return null
    return `import {createRequire} from 'node:module'
      let loaded
      const call = (...args) => (loaded ??= createRequire(import.meta.url)('./${file}')).${name}(...args)
      export {call as ${name}}`
  },
})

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
