import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'

/**
 * Writes `licenses.txt` for all that is bundled. Vite's own `build.license` leaves out workers, so `collect`
 * goes into the worker's build, and both plugins into the page's.
 */
export function licenses() {
  const folders = new Set()
  const collect = () => ({
    name: 'collect-licenses',
    renderChunk(_, {moduleIds}) {
      // A package keeps its terms at its root, and the language model beside itself.
      for (const id of moduleIds.filter(path.isAbsolute))
        folders.add(/^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? path.dirname(id))
    },
  })
  const write = () => ({
    name: 'write-licenses',
    generateBundle() {
      const source = [...folders].flatMap(termsIn).sort().join('\n\n')
      // The byte-order mark gives the encoding where a host does not.
      this.emitFile({type: 'asset', fileName: 'licenses.txt', source: `\ufeff${source}`})
    },
  })
  return {collect, write}
}

function termsIn(folder) {
  const read = (name) => readFileSync(path.join(folder, name), 'utf8')
  const texts = readdirSync(folder)
    .filter((name) => /^(licen[cs]e|notice)(-\w+)?(\.(md|txt))?$/i.test(name))
    .map(read)
  if (!folder.includes('/node_modules/')) return texts
  const {name, version, license} = JSON.parse(read('package.json'))
  return [`# ${name} ${version} (${license})`, ...texts].join('\n\n')
}
