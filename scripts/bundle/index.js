import {readdirSync, readFileSync} from 'node:fs'
import {modelAsBytes, noSourceMaps, plainBuiltins, registryAsJson} from './fast-start.js'
import {packageLicences} from './licences.js'

const licences = packageLicences('../core/dist/language/NOTICE.txt')

/** Each message links to its rule's page, which core looks for beside its code. */
const rulePages = {
  name: 'rule-pages',
  generateBundle() {
    const folder = '../core/dist/base/rule-pages'
    for (const name of readdirSync(folder))
      this.emitFile({
        type: 'asset',
        fileName: `rule-pages/${name}`,
        source: readFileSync(`${folder}/${name}`),
      })
  },
}

/** A rolldown configuration. One bundle starts several times faster than the hundreds of modules that it is made from. */
export function bundle({input, dir, external, plugins}) {
  return {
    input,
    platform: 'node',
    external,
    plugins: [...plugins, modelAsBytes, noSourceMaps, plainBuiltins, registryAsJson, rulePages, licences],
    output: {
      dir,
      cleanDir: true,
      comments: false,
      // One character beyond ASCII would make Node decode and keep a whole file at two bytes a character.
      minify: {compress: true, mangle: {toplevel: false}, codegen: {asciiOnly: true, removeWhitespace: true}},
    },
  }
}
