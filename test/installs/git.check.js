import {readFileSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {scratchFolder} from '../support/files.js'
import {testCommand} from './command.js'
import {checkout, install} from './project.js'

const project = scratchFolder({'package.json': '{"private": true}'}, afterAll)
const read = (file) => readFileSync(`${checkout}/${file}`, 'utf8')

// npm clones the checkout, so this checks the latest commit and not the working tree.
beforeAll(() => install(project, `git+${pathToFileURL(checkout)}`))

testCommand(project)

test('the root package has the runtime dependencies of the command', () => {
  const [root, command] = ['package.json', 'packages/cli/package.json'].map((file) => JSON.parse(read(file)))
  expect(root.dependencies).toEqual(command.dependencies)
})

test('the lock file holds no download addresses', () => {
  expect(read('pnpm-lock.yaml')).not.toMatch(/tarball:|resolution: .*https?:/)
})
