// Usage: npm run bench-sites -- [--runs N] [--pages N] [GENERATOR | FOLDER]…
import {rmSync, symlinkSync} from 'node:fs'
import {availableParallelism, cpus} from 'node:os'
import path from 'node:path'
import {parseArgs} from 'node:util'
import {article} from '../../test/generators/content.js'
import {install, installGenerators, installs} from '../../test/generators/install.js'
import {Project, recipe} from '../../test/generators/project.js'
import {sites} from '../../test/generators/sites.js'
import {median} from './measure.js'
import {readStarter} from './starters.js'

const options = {runs: {type: 'string', default: '5'}, pages: {type: 'string', default: '200'}}
const {values, positionals} = parseArgs({options, allowPositionals: true})
const generators = Object.keys(sites).filter((name) => sites[name].article)
const caches = ['.astro', 'node_modules/.astro', 'node_modules/.vite', '.svelte-kit', '.vitepress/cache']

const {home, tarballs, remove} = await installGenerators([])
const atExit = (cleanUp) => process.prependListener('exit', cleanUp)
atExit(remove)

async function smallSite(name) {
  const site = sites[name]
  const installed = path.join(home, 'generators')
  await install(installed, installs.generators, tarballs)
  // The small sites have invalid language tags on purpose.
  const files = Object.entries(site.files).map(([file, text]) => [
    file,
    text.replace(/ lang="\w+ [^"]*"/g, ''),
  ])
  return {name, installed, files: Object.fromEntries(files), configs: [site.plain, recipe(site.recipe)]}
}

async function starter(folder) {
  const installed = path.join(home, 'starter')
  const read = readStarter(path.resolve(process.env.INIT_CWD ?? '.', folder), installed)
  await install(installed, {}, tarballs)
  return {...read, installed}
}

/** From nothing, as on a build server. */
function timeBuild(project, {build, output}) {
  for (const made of [output, ...caches])
    rmSync(path.join(project.root, made), {recursive: true, force: true})
  const start = performance.now()
  const printed = project.run(build)
  return {seconds: (performance.now() - start) / 1000, summary: /preset \S+ fixed .*/.exec(printed)?.[0]}
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`)
console.log(`${values.pages} more pages; medians of ${values.runs} runs\n`)
for (const given of positionals.length > 0 ? positionals : generators) {
  const {name, installed, files, configs, ...rest} = await (generators.includes(given) ? smallSite : starter)(
    given,
  )
  const site = sites[name]
  const pages = Array.from({length: Number(values.pages)}, (_, index) =>
    (rest.article ?? site.article)(`walk-${index}`, article(index), index),
  )
  const projects = configs.map(
    (config) => new Project(installed, {...files, ...Object.fromEntries(pages), ...config}, atExit),
  )
  // A starter may include a file from there by its path.
  if (!generators.includes(given))
    for (const {root} of projects)
      symlinkSync(path.join(installed, 'node_modules'), path.join(root, 'node_modules'))
  // They take turns, so that a busy moment hits both alike.
  const rounds = Array.from({length: Number(values.runs)}, () => projects.map((one) => timeBuild(one, site)))
  const {summary} = rounds[0][1]
  if (!summary) throw new Error(`The plugin checked nothing in ${given}`)
  const plain = median(rounds.map(([without]) => without.seconds))
  const differences = rounds.map(([without, checked]) => checked.seconds - without.seconds)
  const [without, added, least, most] = [
    plain,
    median(differences),
    Math.min(...differences),
    Math.max(...differences),
  ].map((seconds) => seconds.toFixed(2))
  console.log(`${name.padEnd(10)} ${without} s without; adds ${added} s (${least} to ${most})`)
  console.log(`${''.padEnd(10)} ${summary}`)
}
