import {readdirSync, readFileSync} from 'node:fs'
import {modelAsBytes, noSourceMaps, plainBuiltins, registryAsJson} from './fast-start.js'

/** Bundled packages ask that their licences go with their code. */
const licences = {
  name: 'licences',
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap(
      (id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [],
    )
    const notices = [...new Set(folders)].sort().map((folder) => {
      const {name, license} = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
      return `${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`
    })
    notices.push(readFileSync('../core/dist/language/NOTICE.txt', 'utf8'))
    this.emitFile({type: 'asset', fileName: 'third-party-licences.txt', source: notices.join('\n\n')})
  },
}

/** A rolldown configuration. One bundle starts several times faster than the hundreds of modules that it is made from. */
export function bundle({input, dir, external, plugins}) {
  return {
    input,
    platform: 'node',
    external,
    plugins: [...plugins, modelAsBytes, noSourceMaps, plainBuiltins, registryAsJson, licences],
    output: {
      dir,
      cleanDir: true,
      comments: false,
      // One character beyond ASCII would make Node decode and keep a whole file at two bytes a character.
      minify: {compress: true, mangle: {toplevel: false}, codegen: {asciiOnly: true, removeWhitespace: true}},
    },
  }
}
