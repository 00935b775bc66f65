// Runs the command on the given arguments, or else shows what it does to the example book.
import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const command = `${root}packages/cli/bin/xhtml-patterns.js`
const run = (args, options) =>
  spawnSync(process.execPath, [command, ...args], {stdio: 'inherit', ...options}).status ?? 2

const given = process.argv.slice(2)
if (given.length > 0) {
  // npm runs scripts in the package's folder, but paths are meant from where it was called.
  process.exitCode = run(given, {cwd: process.env.INIT_CWD})
} else {
  const book = 'apps/example-ebook/src'
  console.log(`\n$ xhtml-patterns ${book}\n`)
  const checked = run([book], {cwd: root})
  console.log(`\n$ xhtml-patterns ${book} --diff --unsafe\n`)
  const diffed = run([book, '--diff', '--unsafe'], {cwd: root, stdio: ['ignore', 'inherit', 'ignore']})
  // The example has faults on purpose, so status 1 is its success.
  process.exitCode = Math.max(checked, diffed) > 1 ? 2 : 0
}
