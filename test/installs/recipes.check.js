// Each recipe's own command has to be enough, and to bring in no bundler.
import {readdirSync, readFileSync} from 'node:fs'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {scratchFolder, writeFolder} from '../support/files.js'
import {checkout, run, runInstalled} from './project.js'

const page = readFileSync(`${checkout}/docs/build-plugins.md`, 'utf8')
const recipes = [...page.matchAll(/^```sh\n(npm install .*)\n```\n\n```js\n([^`]*)/gm)].map(
  ([, command, code]) => [command, /'([\w-]*xhtml-patterns[\w-]*)'/.exec(code)[1]],
)
const home = scratchFolder({}, afterAll)

beforeAll(() =>
  runInstalled(checkout, [
    'pnpm',
    '--filter',
    './packages/*',
    'pack',
    '--pack-destination',
    `${home}/tarballs`,
  ]),
)

test('every recipe says what to install', () => {
  expect(recipes).toHaveLength(page.split('\n## ')[1].match(/^### /gm).length)
})

test.each([...new Map(recipes)])('%s', async (command, name) => {
  const project = `${home}/${name}`
  writeFolder(project, {'package.json': '{"private": true}'})
  const quick = `${command.replaceAll('./tarballs', '../tarballs')} --prefer-offline --no-audit --no-fund`
  await run(project, ['sh', '-c', quick])
  const installed = readdirSync(`${project}/node_modules`)
  expect(installed).toContain(name)
  expect(installed.filter((one) => /^(vite|webpack)$/.test(one))).toEqual([])
  // The Vite plugin imports the user's own Vite.
  if (!name.startsWith('vite')) await run(project, ['node', '--eval', `import('${name}')`])
})
