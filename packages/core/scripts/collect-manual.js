// Gathers the rules' READMEs into one module, so that the manual needs no file system.
import {existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'

const source = new URL('../src/', import.meta.url)
const pages = readdirSync(new URL('rules/', source))
  .filter((id) => existsSync(new URL(`rules/${id}/index.ts`, source)))
  .map((id) => [id, readFileSync(new URL(`rules/${id}/README.md`, source), 'utf8')])
pages.push(['problems', readFileSync(new URL('manual/problems.md', source), 'utf8')])
writeFileSync(new URL('manual/pages.json', source), JSON.stringify(Object.fromEntries(pages)))

// Each message links to its page, so those are installed as files too.
const folder = new URL('../dist/base/rule-pages/', import.meta.url)
mkdirSync(folder, {recursive: true})
for (const [id, text] of pages) writeFileSync(new URL(`${id}.md`, folder), text)
