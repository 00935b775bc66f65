import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {
  appendFileSync,
  chmodSync,
  existsSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {rolldown} from 'rolldown'
import {beforeAll, describe, expect, test} from 'vitest'
import {command, page, setUp} from './cli.js'

/** Runs `action` before the nth call that changes the disk, in a process whose id is always the same. */
function atStep(step, action, methods = 'writeFile rename link copyFile unlink mkdir rmdir chmod') {
  const code = `import fs from 'node:fs'
    const pid = process.pid
    Object.defineProperty(process, 'pid', {value: 7})
    let calls = 0
    for (const name of '${methods}'.split(' ')) {
      const real = fs[name + 'Sync']
      fs[name + 'Sync'] = (...args) => {
        if (++calls === ${step}) { ${action} }
        return real(...args)
      }
    }`
  return {nodeArgs: ['--import', `data:text/javascript,${encodeURIComponent(code)}`]}
}

/** A file that is being written is left cut short. */
const kill = `if (name === 'writeFile') real(args[0], args[1].slice(0, 9)); process.kill(pid, 'SIGKILL')`
const killedAt = (step, methods) => atStep(step, kill, methods)
const namesIn = (cwd) => readdirSync(cwd, {recursive: true}).sort()

const linked = (id, other) =>
  page(`<section id="old-${id}"><p><a href="${other}.xhtml#old-${other}">Next</a></p></section>`)
const book = {'book/a.xhtml': linked('a', 'b'), 'book/b.xhtml': linked('b', 'a')}
const fix = 'book --fix --unsafe --only section-id'
const fixed = Object.fromEntries(
  Object.entries(book).map(([path, text]) => [path, text.replaceAll('old-', '')]),
)

test('after a kill at any step, and another in the retry, the next run makes the book whole', {
  timeout: 120_000,
}, () => {
  let step = 1
  for (; ; step++) {
    const {cli, cwd, read} = setUp(book)
    if (cli(fix, killedAt(step)).signal !== 'SIGKILL') break
    cli(fix, killedAt(1 + (step % 3)))
    expect(cli(fix, killedAt(0)).status).toBe(0)
    expect([read(), namesIn(cwd)]).toEqual([fixed, ['book', ...Object.keys(book)]])
  }
  expect(step).toBeGreaterThan(10)
})

describe('after a kill between two renames', () => {
  function interrupted() {
    const scratch = setUp(book)
    scratch.cli(fix, killedAt(2, 'rename'))
    expect(scratch.read()).toMatchObject({...book, 'book/a.xhtml': fixed['book/a.xhtml']})
    return {...scratch, edit: (name) => appendFileSync(`${scratch.cwd}/book/${name}.xhtml`, '<!-- mine -->')}
  }
  const edited = (files, ...names) => ({
    ...files,
    ...Object.fromEntries(
      names.map((name) => [`book/${name}.xhtml`, `${files[`book/${name}.xhtml`]}<!-- mine -->`]),
    ),
  })
  const fixNothing = 'book --fix --only table-tbody'

  test.each(['book', '.', 'book/b.xhtml', 'book --diff'])(
    'a check of %s says so, and writes nothing',
    (args) => {
      const {cli, read} = interrupted()
      const before = read()
      expect(cli(args).stderr).toContain('book: a write was interrupted')
      expect(read()).toEqual(before)
    },
  )

  test.each([
    ['finished if the new version was edited', 'a', fixed, 'finished'],
    ['undone if the old version was edited', 'b', book, 'undone'],
  ])('the write is %s', (_, name, files, word) => {
    const {cli, read, edit} = interrupted()
    edit(name)
    expect(cli(fixNothing).stderr).toContain(`is now ${word}\n`)
    expect(read()).toEqual(edited(files, name))
  })

  test('if both were edited, both stay, and the one that is out of step is named', () => {
    const {cli, read, edit} = interrupted()
    for (const name of 'ab') edit(name)
    expect(cli(fixNothing).stderr).toContain('except in book/b.xhtml')
    expect(read()).toEqual(edited({...fixed, 'book/b.xhtml': book['book/b.xhtml']}, 'a', 'b'))
  })
})

test.each([
  ['while another is staged', 3, 'writeFile', 'a'],
  ['while another is renamed', 1, 'rename', 'b'],
  ['just as it is renamed', 2, 'rename', 'b'],
])('a file that is saved %s keeps that save', (_, step, method, name) => {
  const {cli, read} = setUp(book)
  const path = `book/${name}.xhtml`
  const save = `const file = fs.openSync('${path}', 'a'); fs.writeSync(file, 'Newer'); fs.closeSync(file)`
  const {status, stderr} = cli(fix, atStep(step, save, method))
  expect([status, stderr]).toEqual([2, expect.stringContaining(`${path}: cannot write: it changed`)])
  expect(read()).toEqual({...book, [path]: `${book[path]}Newer`})
})

test('a record that came with a book removes nothing outside it', () => {
  const {cli, cwd, read} = setUp({...book, 'empty.txt': ''})
  const nothing = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'
  const steps = [
    {file: '../empty.txt', before: null, after: nothing},
    {file: 'c.xhtml', before: null, after: nothing},
  ]
  writeFileSync(`${cwd}/book/.xhtml-patterns-0123456789abcdef.json`, JSON.stringify({steps, folders: []}))
  expect(cli(fix).stderr).toContain('is now undone')
  expect(read()).toEqual({...fixed, 'empty.txt': ''})
})

describe('a write that renames a file into a new folder', () => {
  const writer = fileURLToPath(new URL('../node_modules/.cache/write-files.mjs', import.meta.url))
  beforeAll(async () => {
    const input = fileURLToPath(new URL('../src/output/write-files.ts', import.meta.url))
    const bundle = await rolldown({input, platform: 'node', external: (id) => /^[a-z]/.test(id)})
    await bundle.write({file: writer})
  })
  const moved = {'book/a.xhtml': page('<p>A</p>'), 'book/text/more/c.xhtml': book['book/b.xhtml']}
  const script = `import {writeFiles} from ${JSON.stringify(writer)}
    const at = (path) => process.cwd() + '/' + path
    writeFiles([
      {file: at('book/b.xhtml'), value: null},
      {file: at('book/a.xhtml'), value: Buffer.from(${JSON.stringify(moved['book/a.xhtml'])})},
      {file: at('book/text/more/c.xhtml'), value: Buffer.from(${JSON.stringify(book['book/b.xhtml'])}), expected: null},
    ])`
  const move = (cwd, {nodeArgs}) =>
    spawnSync(process.execPath, [...nodeArgs, '--input-type=module', '--eval', script], {
      cwd,
      encoding: 'utf8',
    })

  test('is finished or undone after a kill at any step', {timeout: 120_000}, () => {
    const endings = new Set()
    for (let step = 1, isKilled = true; isKilled; step++) {
      const {cli, cwd, read} = setUp(book)
      isKilled = move(cwd, killedAt(step)).signal === 'SIGKILL'
      cli('book --fix --only table-tbody')
      const isMoved = existsSync(`${cwd}/book/text`)
      expect(read()).toEqual(isMoved ? moved : book)
      endings.add(`${isKilled} ${isMoved}`)
    }
    expect([...endings]).toEqual(['true false', 'true true', 'false true'])
  })

  test('is undone, folders and all, if its last step fails', () => {
    const {cwd, read} = setUp(book)
    expect(move(cwd, atStep(1, "throw new Error('EIO: i/o error, unlink')", 'unlink')).stderr).toContain(
      'the book is as it was',
    )
    expect([read(), existsSync(`${cwd}/book/text`)]).toEqual([book, false])
  })

  test('does not replace a file that has the new name', () => {
    const files = {...book, 'book/text/more/c.xhtml': 'Mine'}
    const {cwd, read} = setUp(files)
    expect(move(cwd, killedAt(0)).stderr).toContain('there is a file of that name already')
    expect(read()).toEqual(files)
  })
})

describe('a book whose pages are renamed', () => {
  const serial = (number, other) =>
    page(`<h2>Chapter ${number}</h2>\n<p><a href="part000${other}.xhtml">Text ${number}.</a></p>`)
  const item = (number) =>
    `<item id="i${number}" href="part000${number}.xhtml" media-type="application/xhtml+xml"/>`
  const before = {
    'book/content.opf': `<package xmlns="http://www.idpf.org/2007/opf" version="3.0"><manifest>${item(1)}${item(2)}</manifest><spine><itemref idref="i1"/><itemref idref="i2"/></spine></package>`,
    'book/part0001.xhtml': serial(1, 2),
    'book/part0002.xhtml': serial(2, 1),
  }
  const after = JSON.parse(JSON.stringify(before).replaceAll('part000', 'chapter-'))
  const rename = 'book --restructure --only file-name'
  const hidden = (cwd, ending) =>
    readdirSync(`${cwd}/book`).flatMap((name) => (ending.test(name) ? `${cwd}/book/${name}` : []))

  function start(cwd, nodeArgs = []) {
    const child = spawn(process.execPath, [...nodeArgs, command, ...rename.split(' ')], {cwd})
    let stderr = ''
    child.stderr.on('data', (chunk) => {
      stderr += chunk
    })
    return {child, ended: once(child, 'close').then(([status]) => ({status, stderr}))}
  }

  test('is whole when one run is held at any step while a second runs', {timeout: 180_000}, async () => {
    // The first run tells that it has got there, and waits for its input to close.
    const hold = "fs.writeSync(1, 'held'); fs.readSync(0, Buffer.alloc(1))"
    const races = []
    for (let step = 1, isHeld = true; isHeld; step++) {
      const {cwd, read} = setUp(before)
      const first = start(cwd, atStep(step, hold).nodeArgs)
      isHeld = String((await once(first.child.stdout, 'data'))[0]) === 'held'
      const race = async () => {
        const second = await start(cwd).ended
        first.child.stdin.end()
        return {ends: [await first.ended, second], files: read()}
      }
      races.push(race())
    }
    const results = await Promise.all(races)
    expect(results.length).toBeGreaterThan(12)
    for (const {ends, files} of results) {
      expect(files).toEqual(after)
      expect(ends.map(({status}) => status)).toContain(0)
      for (const {status, stderr} of ends)
        if (status !== 0) expect(stderr).toMatch(/another run is writing|this run changed nothing/)
    }
  })

  test.each([
    ['backups', /\.old$/, 2, 'unlink', after],
    ['new files', /\.new$/, 2, 'rename', after],
  ])('is made whole though the hidden %s were tidied away', (_, ending, step, method, files) => {
    const {cli, cwd, read} = setUp(before)
    cli(rename, killedAt(step, method))
    for (const file of hidden(cwd, ending)) rmSync(file)
    expect(cli(rename).status).toBe(0)
    expect(read()).toEqual(files)
  })

  test.each([
    ['can be neither finished nor undone', (cwd) => hidden(cwd, /\.(old|new)$/).map((file) => rmSync(file))],
    ['is cut short or damaged', (cwd) => truncateSync(hidden(cwd, /\.json$/)[0], 40)],
  ])('is not touched if the record %s', (words, spoil) => {
    const {cli, cwd, read} = setUp(before)
    cli(rename, killedAt(3, 'rename'))
    spoil(cwd)
    const files = read()
    const {status, stderr} = cli(rename)
    expect([status, stderr, read()]).toEqual([2, expect.stringContaining(words), files])
  })

  test('keeps its old pages if someone has taken a new name since the kill', () => {
    const {cli, cwd, read} = setUp(before)
    cli(rename, killedAt(2, 'rename'))
    const taken = ['chapter-1', 'chapter-2']
      .map((name) => `book/${name}.xhtml`)
      .findLast((file) => !existsSync(`${cwd}/${file}`))
    writeFileSync(`${cwd}/${taken}`, page('<p>Mine</p>'))
    cli('book --fix --only table-tbody')
    expect(read()).toEqual({...before, [taken]: page('<p>Mine</p>')})
  })

  test('is not settled by a run that only reads it', () => {
    const {cli, read} = setUp(before)
    cli(rename, killedAt(2, 'rename'))
    const files = read()
    expect(cli('book --output out').stderr).toContain('may be half changed')
    expect(read()).toMatchObject(files)
  })

  test('keeps their modes and symbolic links, after a kill too', () => {
    const {cli, cwd, read} = setUp(before)
    chmodSync(`${cwd}/book/part0001.xhtml`, 0o600)
    renameSync(`${cwd}/book/part0002.xhtml`, `${cwd}/book/two.txt`)
    symlinkSync('two.txt', `${cwd}/book/part0002.xhtml`)
    cli(rename, killedAt(1, 'unlink'))
    expect(cli(rename).stderr).toContain('is now finished\n')
    expect(read()).toMatchObject({'book/two.txt': after['book/chapter-2.xhtml']})
    expect(readdirSync(`${cwd}/book`)).toEqual([
      'chapter-1.xhtml',
      'chapter-2.xhtml',
      'content.opf',
      'two.txt',
    ])
    expect(readlinkSync(`${cwd}/book/chapter-2.xhtml`)).toBe('two.txt')
    expect(statSync(`${cwd}/book/chapter-1.xhtml`).mode & 0o777).toBe(0o600)
  })
})
