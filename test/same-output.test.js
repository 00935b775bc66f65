import {spawnSync} from 'node:child_process'
import {cpSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {expect, onTestFinished, test} from 'vitest'
import {buildWithVite} from '../packages/vite/test/vite.js'
import {buildWithWebpack} from '../packages/webpack/test/webpack.js'
import {exampleBook, readFolder, scratchFolder} from './support/files.js'

const command = fileURLToPath(new URL('../packages/cli/bin/xhtml-patterns.js', import.meta.url))

/** Sorted `path [rule]` pairs. The plugins give places in the source, and the command those in its output. */
const findingsIn = (lines) =>
  lines.flatMap((line) => /(epub\/\S+?):\d+:\d+: .* (\[[\w-]+\])/.exec(line)?.slice(1).join(' ') ?? []).sort()

test.each([
  [true, ['--fix']],
  ['unsafe', ['--fix', '--unsafe']],
])('the command, Vite and Webpack make the same book with fix: %s', async (fix, flags) => {
  const root = scratchFolder({'main.js': ''}, onTestFinished)
  cpSync(exampleBook, `${root}/public`, {recursive: true})
  const options = {fix, failOnError: false}

  const args = [command, 'public', ...flags, '--output', 'fixed', '--format', 'unix']
  const {stdout} = spawnSync(process.execPath, args, {cwd: root, encoding: 'utf8'})
  const expected = readFolder(`${root}/fixed`, 'latin1')
  const findings = findingsIn(stdout.split('\n'))
  expect(expected).not.toEqual(readFolder(exampleBook, 'latin1'))
  expect(findings).not.toEqual([])

  const webpack = await buildWithWebpack(root, options, {mode: 'none'}, 'latin1')
  expect(webpack.output).toEqual(expected)
  expect(findingsIn(webpack.warnings)).toEqual(findings)

  // Vite needs an entry, even for a book that has no scripts.
  const rolldownOptions = {input: `${root}/main.js`, output: {entryFileNames: 'main.js'}}
  const vite = await buildWithVite(root, options, {build: {rolldownOptions}}, 'latin1')
  expect(vite.output).toEqual({...expected, 'main.js': ''})
  expect(findingsIn(vite.printed)).toEqual(findings)
})
