import {cpSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {packageLicences} from '../../scripts/bundle/licences.js'

const server = path.dirname(
  createRequire(import.meta.url).resolve('xhtml-patterns-language-server/package.json'),
)

const serverInside = {
  name: 'server-inside',
  writeBundle() {
    for (const part of ['bin', 'dist', 'package.json'])
      cpSync(`${server}/${part}`, `dist/server/${part}`, {recursive: true})
  },
}

export default {
  input: 'src/extension.ts',
  platform: 'node',
  external: ['vscode'],
  plugins: [packageLicences(), serverInside],
  output: {dir: 'dist', entryFileNames: 'extension.cjs', format: 'cjs', cleanDir: true, minify: true},
}
