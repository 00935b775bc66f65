// Bundler plugins that shorten the command's start, which is a third of checking a novel.
import {pathToFileURL} from 'node:url'

const htmlParser = /[\\/]xhtml[\\/]dist[\\/]parse[\\/]html\.js$/
const onDemand = '\0html-parser-on-demand'

/** The HTML parser is a third of the code, and a book in XHTML never calls it. Parsing is synchronous, hence `require`. */
export const htmlParserOnDemand = {
  name: 'html-parser-on-demand',
  async resolveId(source, importer) {
    const resolved = source === './html.js' && (await this.resolve(source, importer))
    if (!resolved || !htmlParser.test(resolved.id)) return null
    this.emitFile({type: 'chunk', id: resolved.id, fileName: 'html-parser.js', preserveSignature: 'strict'})
    return onDemand
  },
  load: (id) =>
    id === onDemand
      ? `import {createRequire} from 'node:module'
        let parser
        export const parseHtml = (...args) => (parser ??= createRequire(import.meta.url)('./html-parser.js')).parseHtml(...args)`
      : null,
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
      return `${name}: readFileSync(new URL('./${fileName}', import.meta.url), 'latin1')`
    })
    this.emitFile({type: 'asset', fileName: 'stop-words.json', source: JSON.stringify(stopWords)})
    return `import {readFileSync} from 'node:fs'
      let stopWords
      export const modelData = {${fields}, isDecoded: true, get stopWords() {
        return (stopWords ??= JSON.parse(readFileSync(new URL('./stop-words.json', import.meta.url), 'utf8')))
      }}`
  },
}
