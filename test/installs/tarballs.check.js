import {cpSync, readdirSync, readFileSync} from 'node:fs'
import {publint} from 'publint'
import {formatMessage} from 'publint/utils'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {readFolder, scratchFolder, writeFolder} from '../support/files.js'
import {bareTable, fixedTable, htmlPage} from '../support/sample-pages.js'
import {testCommand} from './command.js'
import {checkout, install, run, runInstalled} from './project.js'

const manifestAt = (folder) => JSON.parse(readFileSync(`${checkout}/${folder}/package.json`, 'utf8'))
const manifests = readdirSync(`${checkout}/packages`).map((folder) => manifestAt(`packages/${folder}`))
const project = scratchFolder(
  {
    'package.json': '{"private": true, "type": "module"}',
    'index.html': htmlPage(bareTable),
    'public/copied.html': htmlPage(bareTable),
    'src/index.js': '',
  },
  afterAll,
)
const tarballOf = ({name, version}) => `${project}/tarballs/${name}-${version}.tgz`

beforeAll(async () => {
  const pack = ['--filter', './packages/*', 'pack', '--pack-destination', `${project}/tarballs`]
  await runInstalled(checkout, ['pnpm', ...pack])
  cpSync(new URL('consumer', import.meta.url), project, {recursive: true})
  const ranges = Object.assign(
    {},
    ...['.', 'packages/vite', 'packages/webpack', 'apps/example-ebook'].map(
      (folder) => manifestAt(folder).devDependencies,
    ),
  )
  const tools = [
    'typescript',
    '@types/node',
    'vite',
    'webpack',
    'webpack-cli',
    'html-webpack-plugin',
    'copy-webpack-plugin',
  ]
  await install(project, ...manifests.map(tarballOf), ...tools.map((name) => `${name}@${ranges[name]}`))
})

testCommand(project)

test.each(manifests)('$name passes publint, and has a licence and a README', async (manifest) => {
  const tarball = new Uint8Array(readFileSync(tarballOf(manifest))).buffer
  const {messages, pkg} = await publint({pack: {tarball}, level: 'warning'})
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  expect(readdirSync(`${project}/node_modules/${manifest.name}`)).toEqual(
    expect.arrayContaining(['LICENSE', 'README.md']),
  )
})

test.each(['vite build', 'webpack --config webpack.config.mjs', 'webpack --config webpack.config.cjs'])(
  '%s fixes pages and copied files',
  async (command) => {
    await runInstalled(project, command.split(' '))
    const page = expect.stringContaining(fixedTable)
    expect(readFolder(`${project}/dist`, 'utf8')).toMatchObject({'index.html': page, 'copied.html': page})
  },
)

test('the language server starts', async () => {
  expect(await runInstalled(project, ['xhtml-patterns-language-server', '--help'])).toContain('--stdio')
})

test('the schema is where the documentation says', () => {
  const [, path] = /"\$schema": "(.*)"/.exec(readFileSync(`${checkout}/docs/configuration.md`, 'utf8'))
  expect(JSON.parse(readFileSync(`${project}/${path}`, 'utf8')).properties).toHaveProperty('rules')
})

test('all packages are released with one version', () => {
  const {fixed} = JSON.parse(readFileSync(`${checkout}/.changeset/config.json`, 'utf8'))
  expect(fixed.flat().sort()).toEqual(manifests.map(({name}) => name).sort())
})

test('every subpath loads, and a strict TypeScript project compiles against them all', async () => {
  const ruleIds = readdirSync(`${checkout}/packages/core/src/rules`).filter((name) => !name.includes('.'))
  const specifiers = manifests.flatMap(({name, exports}) =>
    Object.keys(exports)
      .filter((subpath) => !subpath.endsWith('.json'))
      .flatMap((subpath) =>
        subpath === './*' ? ruleIds.map((id) => `${name}/${id}`) : name + subpath.slice(1),
      ),
  )
  const imports = specifiers.map(
    (specifier, index) => `import * as m${index} from '${specifier}'\nexport {m${index}}\n`,
  )
  writeFolder(project, {'subpaths.ts': imports.join('')})
  await runInstalled(project, ['tsc'])
  for (const file of ['subpaths.js', 'esm.js', 'commonjs.cjs'])
    await run(project, ['node', `compiled/${file}`])
})
