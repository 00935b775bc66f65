import {
  chmodSync,
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  statSync,
  symlinkSync,
  unlinkSync,
} from 'node:fs'
import {constants} from 'node:os'
import {expect, test} from 'vitest'
import {example, inFolder, page, setUp} from './cli.js'

const book = inFolder('book', example)
const bare = page('<ul><li>A</li></ul>')

/** Makes one call of a file system function fail in the spawned command, as a full or failing disk would. */
function failing(method, call) {
  const code = `import fs from 'node:fs'
    const real = fs.${method}
    let calls = 0
    fs.${method} = (...args) => {
      if (++calls === ${call}) throw new Error('ENOSPC: no space left on device, write')
      return real(...args)
    }`
  return {nodeArgs: ['--import', `data:text/javascript,${encodeURIComponent(code)}`]}
}

test.each([
  ['writeFileSync', 2],
  ['renameSync', 1],
  ['renameSync', 2],
])('if %s fails at call %i of a rename across files, the book is as it was', (method, call) => {
  const {cli, read} = setUp(book)
  const {status, stdout, stderr} = cli('book --fix --unsafe --only section-id', failing(method, call))
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(
    /^xhtml-patterns: book\/\S+: cannot write: no space left on device; the book is as it was\n$/,
  )
  expect(read()).toEqual(book)
})

test('if the last file of that rename fails, the others are put back', () => {
  const {cli, read} = setUp(book)
  expect(cli('book --fix --unsafe --only section-id', failing('renameSync', 3)).stderr).toContain(
    'book/epub/toc.xhtml: cannot write',
  )
  expect(read()).toEqual(book)
})

test('a file that is saved during the run is not overwritten', () => {
  const saver = `import {writeFileSync} from 'node:fs'\nexport default () => () => writeFileSync('a.xhtml', 'Newer')`
  const {cli, read} = setUp({'a.xhtml': bare, 'saver.mjs': saver})
  expect(cli('a.xhtml --fix --use ./saver.mjs').stderr).toContain('it changed while it was being checked')
  expect(read()['a.xhtml']).toBe('Newer')
})

test('modes and symbolic links are kept, and a clean file is not written', () => {
  const {cli, cwd, read} = setUp({'real/a.xhtml': bare, 'clean.xhtml': page('')})
  chmodSync(`${cwd}/real/a.xhtml`, 0o640)
  symlinkSync('real/a.xhtml', `${cwd}/a.xhtml`)
  const {ino, mtimeMs} = statSync(`${cwd}/clean.xhtml`)
  cli('a.xhtml clean.xhtml --fix')
  expect(read()['real/a.xhtml']).toContain('<p>A</p>')
  expect([
    lstatSync(`${cwd}/a.xhtml`).isSymbolicLink(),
    statSync(`${cwd}/real/a.xhtml`).mode & 0o777,
  ]).toEqual([true, 0o640])
  expect(statSync(`${cwd}/clean.xhtml`)).toMatchObject({ino, mtimeMs})
})

test('no path in a book leads outside it', () => {
  const opf = example['epub/content.opf'].replace(
    '<manifest>',
    '<manifest><item href="../../outside.xhtml" id="o" media-type="application/xhtml+xml"/>',
  )
  const {cli, cwd, read} = setUp({...book, 'book/epub/content.opf': opf, 'outside.xhtml': bare})
  symlinkSync('../../outside.xhtml', `${cwd}/book/epub/link.xhtml`)
  const {stdout, stderr} = cli('book --fix --unsafe')
  expect(stdout).toContain('The document `../../outside.xhtml` is not in the book')
  expect(stderr).toContain('book/epub/link.xhtml: links to a file outside the book')
  expect(read()['outside.xhtml']).toBe(bare)
})

test('--output copies a folder or a file, and leaves the input alone', () => {
  const files = {...book, 'book/epub/cover.png': 'pixels', 'a.xhtml': bare}
  const {cli, read} = setUp(files)
  cli('book --fix --output out')
  cli('a.xhtml --fix --output b.xhtml')
  expect(read()).toMatchObject({
    ...files,
    'out/epub/cover.png': 'pixels',
    'b.xhtml': expect.stringContaining('<p>A</p>'),
  })
  cli('book --fix')
  const after = read()
  for (const path of Object.keys(example)) expect(after[`out/${path}`]).toBe(after[`book/${path}`])
})

test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'])(
  '%s between two renames waits until the book is whole',
  (signal) => {
    const code = `import fs from 'node:fs'
    const rename = fs.renameSync
    let calls = 0
    fs.renameSync = (...args) => {
      if (++calls === 2) process.kill(process.pid, '${signal}')
      return rename(...args)
    }`
    const nodeArgs = ['--import', `data:text/javascript,${encodeURIComponent(code)}`]
    const [stopped, finished] = [setUp(book), setUp(book)]
    const args = 'book --fix --unsafe --only section-id'
    expect(stopped.cli(args, {nodeArgs}).status).toBe(128 + constants.signals[signal])
    finished.cli(args)
    expect(stopped.read()).toEqual(finished.read())
    expect(stopped.read()).not.toEqual(book)
  },
)

test.skipIf(!existsSync('/dev/full'))('a report that cannot be written is a failure, in one line', () => {
  const full = openSync('/dev/full', 'w')
  const {status, stderr} = setUp({'a.xhtml': bare}).cli('a.xhtml', {stdio: ['ignore', full, 'pipe']})
  closeSync(full)
  expect([status, stderr]).toEqual([
    2,
    'xhtml-patterns: standard output: cannot write: no space left on device\n',
  ])
})

test.each([
  ['a file', 'a.xhtml', 'b.xhtml', 'a.xhtml'],
  ['a book', 'book', 'out', 'book'],
  ['a folder in a book', 'book', 'out', 'book/epub'],
  ['an archive', 'a.epub', 'b.epub', 'a.epub'],
])('--output does not write through a link to %s that is the input', (_, input, output, target) => {
  const {cli, cwd, read} = setUp({...book, 'a.xhtml': bare})
  if (input === 'a.epub') cli('book --output a.epub')
  const before = read('latin1')
  symlinkSync(target, `${cwd}/${output}`)
  const {status, stderr} = cli(`${input} --fix --output ${output}`)
  expect([status, stderr]).toEqual([2, expect.stringContaining('the input; use `--fix`')])
  unlinkSync(`${cwd}/${output}`)
  expect(read('latin1')).toEqual(before)
})

test('a hidden file is packed and copied if the package lists it, and only then', () => {
  const item = '<manifest><item href=".art/a%20b.png" id="art" media-type="image/png"/>'
  const {cli, read} = setUp({
    ...book,
    'book/epub/content.opf': example['epub/content.opf'].replace('<manifest>', item),
    'book/epub/.art/a b.png': 'pixels',
    'book/epub/.art/draft.png': 'sketch',
  })
  for (const args of ['book --output a.epub', 'a.epub --output unpacked', 'book --output copy']) cli(args)
  expect(
    Object.keys(read())
      .filter((path) => /^(unpacked|copy).*\.art/.test(path))
      .sort(),
  ).toEqual(['copy/epub/.art/a b.png', 'unpacked/epub/.art/a b.png'])
})

test('the summary counts the files that only a plugin changed', () => {
  const plugin = `export default () => (tree) => void (tree.children[0].properties.dir = 'ltr')`
  const {cli} = setUp({'a.xhtml': page(''), 'plugin.mjs': plugin})
  expect(cli('a.xhtml --fix --only table-tbody --use ./plugin.mjs').stdout).toContain(
    'plugins changed 1 file; no problems',
  )
})
