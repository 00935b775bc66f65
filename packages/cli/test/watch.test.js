import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {expect, onTestFinished, test, vi} from 'vitest'
import {writeFolder} from '../../../test/support/files.js'
import {command, example, inFolder, page, setUp} from './cli.js'

const chapter = 'book/epub/text/chapter-1.xhtml'
const withBrokenLink = (text, name) => text.replace('</p>', ` <a href="${name}.xhtml">here</a></p>`)

/** A running watch. `agrees` waits until its latest report is that of a fresh check, and returns it. */
function startWatch(files, paths, prepare) {
  const {cwd, cli} = setUp(files)
  const at = (name) => path.join(cwd, name)
  prepare?.(at)
  const args = [...paths, '--format', 'json']
  const child = spawn(process.execPath, [command, ...args, '--watch'], {cwd})
  onTestFinished(() => child.kill())
  const printed = {stdout: '', stderr: ''}
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text))
  const until = (check) => vi.waitFor(check, {timeout: 60_000, interval: 10})
  async function agrees() {
    const {stdout} = cli(args)
    expect(stdout).not.toBe('')
    await until(() => expect(printed.stdout.slice(-stdout.length)).toBe(stdout))
    return stdout
  }
  const complains = (text) => until(() => expect(printed.stderr).toContain(text))
  const edit = (name, change) => writeFileSync(at(name), change(readFileSync(at(name), 'utf8')))
  return {at, child, agrees, complains, edit}
}

test('it follows saves, malformed ones too, and files that come and go', async () => {
  const {at, agrees, edit, complains} = startWatch(inFolder('book', example), ['book'])
  const first = await agrees()
  await complains('Watching for changes…')
  const original = readFileSync(at(chapter), 'utf8')

  edit(chapter, (text) => text.replace('</p>', ''))
  expect(await agrees()).toContain('"parse"')
  edit(chapter, () => withBrokenLink(original, 'added/new'))
  expect(await agrees()).toContain('added/new.xhtml')

  mkdirSync(at('book/epub/text/added'))
  writeFileSync(at('book/epub/text/added/new.xhtml'), withBrokenLink(original, 'lost'))
  expect(await agrees()).toContain('lost.xhtml')
  rmSync(at('book/epub/text/added'), {recursive: true})
  expect(await agrees()).not.toContain('lost.xhtml')

  rmSync(at(chapter))
  expect(await agrees()).not.toContain(`"${chapter}"`)
  writeFileSync(at(chapter), original)
  expect(await agrees()).toBe(first)
})

test('it follows an editor that saves by renaming, with only that file named', async () => {
  const {at, agrees, complains} = startWatch(inFolder('book', example), [chapter])
  await agrees()
  const original = readFileSync(at(chapter), 'utf8')
  writeFileSync(at(`${chapter}.tmp`), withBrokenLink(original, 'first'))
  renameSync(at(`${chapter}.tmp`), at(chapter))
  expect(await agrees()).toContain('first.xhtml')

  renameSync(at(chapter), at(`${chapter}~`))
  await complains('no such file or folder')
  writeFileSync(at(chapter), withBrokenLink(original, 'second'))
  expect(await agrees()).toContain('second.xhtml')
})

test('it follows stylesheets, the configuration, and a folder that is replaced', async () => {
  const {at, agrees, complains, edit} = startWatch(inFolder('book', example), ['book'])
  await agrees()
  edit('book/epub/css/local.css', (text) => `${text}\n.nowhere{ color: red }\n`)
  expect(await agrees()).toContain('nowhere')
  writeFileSync(at('.xhtmlpatternsrc'), '{"rules": {"titel": "off"}}')
  await complains('titel')
  writeFileSync(at('.xhtmlpatternsrc'), '{"rules": {"no-unused-selector": "off"}}')
  expect(await agrees()).not.toContain('nowhere')

  renameSync(at('book'), at('old'))
  writeFolder(at('book'), example)
  for (const name of ['first', 'second']) {
    edit(chapter, (text) => withBrokenLink(text, name))
    expect(await agrees()).toContain(`${name}.xhtml`)
  }
})

test('it follows a glob, and a link to a file elsewhere', async () => {
  const files = {'site/a.xhtml': page('<p>One</p>'), 'elsewhere/b.xhtml': page('<p>Two</p>')}
  const {at, agrees, edit} = startWatch(files, ['site/*.xhtml'], (at) =>
    symlinkSync(at('elsewhere/b.xhtml'), at('site/b.xhtml')),
  )
  await agrees()
  edit('elsewhere/b.xhtml', (text) => text.replace('</p>', ''))
  expect(await agrees()).toContain('"parse"')
  writeFileSync(at('site/c.xhtml'), page('<p>Three</p>'))
  expect(await agrees()).toContain('site/c.xhtml')
})

test('it notices a linked stylesheet that comes to be outside the folder', async () => {
  const head = '<title>One</title><link rel="stylesheet" href="../css/deep/a.css"/>'
  const {at, agrees} = startWatch({'site/a.xhtml': page('<p>One</p>', head)}, ['site'])
  expect(await agrees()).toContain('missing-file')
  writeFolder(at('css'), {'deep/a.css': 'p { color: red }'})
  expect(await agrees()).not.toContain('missing-file')
})

test('it ends when nobody reads the reports', async () => {
  const {child, agrees, edit} = startWatch(inFolder('book', example), ['book'])
  await agrees()
  child.stdout.destroy()
  edit(chapter, (text) => withBrokenLink(text, 'lost'))
  expect(await once(child, 'exit')).toEqual([1, null])
})

test.each([
  ['a.xhtml --fix', 'cannot go with `--fix`'],
  ['a.xhtml --diff', 'cannot go with `--diff`'],
  ['a.xhtml --review', 'cannot go with `--review`'],
  ['a.xhtml --output b', 'cannot go with `--output`'],
  ['-', 'cannot watch standard input'],
  ['b.xhtml', 'b.xhtml: no such file or folder'],
])('--watch %s is refused', (args, reason) => {
  const {status, stderr} = setUp({'a.xhtml': page('<p>One</p>')}).cli(`--watch ${args}`)
  expect(stderr).toContain(reason)
  expect(status).toBe(2)
})
