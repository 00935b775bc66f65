import {readdirSync, readFileSync} from 'node:fs'

/** Bundled packages ask that their licences go with their code. */
export const packageLicences = (...noticeFiles) => ({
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
    notices.push(...noticeFiles.map((file) => readFileSync(file, 'utf8')))
    this.emitFile({type: 'asset', fileName: 'third-party-licences.txt', source: notices.join('\n\n')})
  },
})
