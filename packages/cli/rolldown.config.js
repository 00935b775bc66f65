import {readdirSync, readFileSync} from 'node:fs'
import {defineConfig} from 'rolldown'
import {modelAsBytes, noSourceMaps, onDemand, plainBuiltins, registryAsJson} from './fast-start.js'
import manifest from './package.json' with {type: 'json'}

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

// One bundle starts several times faster than the hundreds of modules that it is made from.
export default defineConfig({
  input: {main: 'src/main.ts', worker: 'src/worker.ts'},
  platform: 'node',
  external: Object.keys(manifest.dependencies),
  plugins: [modelAsBytes, noSourceMaps, onDemand, plainBuiltins, registryAsJson, licences],
  output: {
    dir: 'dist',
    cleanDir: true,
    comments: false,
    // One character beyond ASCII would make Node decode and keep a whole file at two bytes a character.
    minify: {compress: true, mangle: {toplevel: false}, codegen: {asciiOnly: true, removeWhitespace: true}},
  },
})
