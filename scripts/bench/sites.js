// Usage: npm run bench-sites -- [--runs N] [--pages N] [GENERATOR…]
import {availableParallelism, cpus} from 'node:os'
import {parseArgs} from 'node:util'
import {article} from '../../test/generators/content.js'
import {installGenerators} from '../../test/generators/install.js'
import {Project, recipe} from '../../test/generators/project.js'
import {sites} from '../../test/generators/sites.js'
import {readFolder} from '../../test/support/files.js'
import {median} from './measure.js'

const options = {runs: {type: 'string', default: '3'}, pages: {type: 'string', default: '200'}}
const {values, positionals} = parseArgs({options, allowPositionals: true})
const known = Object.keys(sites).filter((name) => sites[name].article)
const unknown = positionals.find((name) => !known.includes(name))
if (unknown) throw new Error(`Unknown generator \`${unknown}\`; expected ${known.join(', ')}`)

const {home, remove} = await installGenerators(['generators'])
const atExit = (cleanUp) => process.prependListener('exit', cleanUp)
atExit(remove)

/** Only VitePress has its starter pages in its package. The others are built on the small sites of the checks. */
function starterOf(name) {
  if (name !== 'VitePress') return sites[name].files
  const template = Object.entries(readFolder(`${home}/generators/node_modules/vitepress/template`, 'utf8'))
  // The home page is a template for `vitepress init` to fill in.
  return {...Object.fromEntries(template.filter(([file]) => file.endsWith('.md'))), 'index.md': '# Harbour'}
}

function seconds(project, command) {
  const start = performance.now()
  project.run(command)
  return (performance.now() - start) / 1000
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`)
console.log(`${values.pages} more pages; medians of ${values.runs} runs\n`)
for (const name of positionals.length > 0 ? positionals : known) {
  const site = sites[name]
  const pages = Array.from({length: Number(values.pages)}, (_, index) =>
    site.article(`walk-${index}`, article(index)),
  )
  // The small sites have invalid language tags on purpose.
  const files = Object.entries(starterOf(name)).map(([file, text]) => [
    file,
    text.replace(/ lang="\w+ [^"]*"/g, ''),
  ])
  const projects = [site.plain, recipe(site.recipe)].map(
    (config) =>
      new Project(`${home}/generators`, {...Object.fromEntries([...files, ...pages]), ...config}, atExit),
  )
  // They take turns, so that a busy moment hits both alike.
  const rounds = Array.from({length: Number(values.runs)}, () =>
    projects.map((one) => seconds(one, site.build)),
  )
  const [plain, checked] = [0, 1].map((index) => median(rounds.map((round) => round[index])))
  const [added, budget] = [checked - plain, Math.max(1, plain * 0.15)].map((time) => time.toFixed(2))
  console.log(
    `${name.padEnd(10)} ${plain.toFixed(2)} s without, ${checked.toFixed(2)} s with: adds ${added} s of ${budget} s allowed`,
  )
}
