import {readFileSync} from 'node:fs'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {convertedBook} from '../../../test/support/converted-book.js'
import {withEdits} from '../../../test/support/edits.js'
import {randomBook} from '../../../test/support/random-book.js'
import {OpenBook, ParseCache, processBook} from '../dist/index.js'
import {rules} from '../dist/rules/registry.js'
import {readCases} from './read-cases.js'
import {page, run} from './run.js'

const inputsOf = (files) => Object.entries(files).map(([path, value]) => ({path, value}))
const open = (files, options) => new OpenBook(inputsOf(files), options)

/** Leaves out what only the gate can say. */
const asFound = (messages) =>
  messages
    .map(({path, line, column, endLine, endColumn, ruleId, fatal, expected, reason}) =>
      [
        path,
        line,
        column,
        endLine,
        endColumn,
        ruleId,
        fatal,
        expected,
        reason.replace(/ \(not fixed: .*/s, ''),
      ].join(' '),
    )
    .sort()

const paths = ['one.xhtml', 'two.xhtml', 'three.xhtml', 'text/one.xhtml', 'book.css', 'other.css']
const anyPath = fc.constantFrom(...paths)
const step = fc.oneof(
  {weight: 2, arbitrary: fc.record({kind: fc.constant('write'), path: anyPath, book: randomBook})},
  fc.record({kind: fc.constant('cut'), path: anyPath, at: fc.nat(), length: fc.nat(12)}),
  fc.record({kind: fc.constant('remove'), path: anyPath}),
  fc.record({kind: fc.constant('move'), path: anyPath, to: anyPath}),
  fc.record({kind: fc.constantFrom('accept a fix', 'reject a fix'), at: fc.nat()}),
  fc.record({kind: fc.constant('reject all fixes')}),
)

/** Changes the files and the open book alike. */
async function take({kind, path, to, book: other, at, length}, files, book) {
  const write = (name, value) => {
    files[name] = value
    book.set({path: name, value})
  }
  if (kind === 'write') write(path, other[path.endsWith('.css') ? 'book.css' : 'two.xhtml'])
  else if (kind === 'reject all fixes')
    expect(await book.process({fix: 'unsafe'})).toEqual(await processBook(inputsOf(files), {fix: 'unsafe'}))
  else if (kind.endsWith('a fix')) {
    const offers = (await book.findings()).filter(({fix}) => fix)
    const {edits} = await book.fixEdits({id: offers[at % offers.length]?.id})
    const fixed = withEdits(files, edits)
    for (const edit of kind === 'accept a fix' ? edits : []) write(edit.path, fixed[edit.path])
  } else if (!(path in files)) return
  else if (kind === 'cut')
    write(path, [...files[path]].toSpliced(at % (files[path].length + 1), length).join(''))
  else {
    const text = files[path]
    delete files[path]
    if (kind === 'move') files[to] = text
    if (kind === 'move') book.move(path, to)
    else book.remove(path)
  }
}

test('after any series of edits, additions, renames and removals, it says what a fresh run says', async () => {
  const property = fc.asyncProperty(
    randomBook,
    fc.array(step, {minLength: 4, maxLength: 10}),
    async (first, steps) => {
      const [files, book] = [{...first}, open(first)]
      for (const next of steps) {
        await take(next, files, book)
        expect(asFound(await book.findings())).toEqual(asFound((await run(files, {fix: false})).messages))
      }
      expect(await book.process({fix: false})).toEqual(await processBook(inputsOf(files), {fix: false}))
    },
  )
  await fc.assert(property, {seed: 24, numRuns: Number(process.env.RUNS ?? 20), endOnFailure: true})
})

test('so it does for a converted book, whose pages and stylesheet are cleaned one by one', async () => {
  const before = Object.fromEntries(
    Object.entries(convertedBook).filter(([, value]) => typeof value === 'string'),
  )
  const {files: cleaned} = await run(before, {fix: 'unsafe'})
  const changed = Object.keys(before).filter((path) => cleaned[path] !== before[path])
  expect(changed.length).toBeGreaterThan(3)
  const [files, book] = [{...before}, open(before)]
  for (const version of [cleaned, before]) {
    for (const path of changed) {
      files[path] = version[path]
      book.set({path, value: files[path]})
      expect(asFound(await book.findings())).toEqual(asFound((await run(files, {fix: false})).messages))
    }
  }
})

test.each(rules.filter(({fixes}) => !fixes.includes('restructure')))(
  'the edits for the cases of $id give what fixing gives, and an ignore comment silences each finding',
  async ({id, presets}) => {
    for (const {before, options} of readCases(id).slice(0, 6)) {
      const settings = {preset: '1.0' in presets ? '1.0' : '1.9', only: [id], ...options, fix: 'unsafe'}
      const book = open(before, settings)
      const [finding] = (await book.findings()).filter(({ruleId}) => ruleId === id)
      expect(withEdits(before, (await book.fixEdits()).edits)).toEqual((await run(before, settings)).files)
      if (!finding) continue
      const ignoring = withEdits(before, (await book.ignoreEdits(finding.id)).edits)
      const isSame = ({path, reason}) => path === finding.path && reason === finding.reason
      const left = (await open(ignoring, settings).findings()).filter(isSame)
      expect(left.length, finding.reason).toBeLessThan((await book.findings()).filter(isSame).length)
    }
  },
)

test('an edit has only that file parsed', async () => {
  const cache = new ParseCache()
  const book = open({'a.xhtml': page('<p id="a">A</p>'), 'b.xhtml': page('<p id="b">B</p>')}, {cache})
  await book.fixEdits()
  book.set({path: 'b.xhtml', value: page('<p>C</p>')})
  expect(await book.findings()).toMatchObject([{path: 'a.xhtml', ruleId: 'no-unused-id'}])
  expect([...cache.parsedPaths]).toEqual(['b.xhtml'])
})

test('questions that overlap are each answered for the book as it was when they were asked', async () => {
  const book = open({'a.xhtml': page('<p id="a">A</p>')}, {only: ['no-unused-id', 'lang-missing']})
  const answers = [book.process({fix: 'unsafe'}), book.findings()]
  book.set({path: 'a.xhtml', value: page('<p>A</p>')})
  expect(await Promise.all([...answers, book.findings()])).toMatchObject([
    {files: [{fixed: {'no-unused-id': 1}}]},
    [{ruleId: 'no-unused-id'}],
    [],
  ])
})

test('a message ends with its start tag, selector or words, and links to its page', async () => {
  const head = '<title>A</title><link rel="stylesheet" href="a.css"/>'
  const files = {
    'a.xhtml': page(
      '<section\n  title="a > b"><p>He cried &#8220;Καλημέρα&#8221; twice.</p></section>',
      head,
    ),
    'a.css': 'p, .gone > b {\n  color: red\n}',
  }
  const {messages} = await run(files, {
    fix: false,
    only: ['section-id', 'lang-missing', 'no-unused-selector'],
  })
  const marked = ({path, line, column, endLine, endColumn}) => {
    const lines = files[path].split('\n').slice(line - 1, endLine)
    return lines
      .with(-1, lines.at(-1).slice(0, endColumn - 1))
      .join('\n')
      .slice(column - 1)
  }
  expect(messages.map(marked)).toEqual(['.gone > b', '<section\n  title="a > b">', 'Καλημέρα'])
  for (const {ruleId, url} of messages) expect(readFileSync(new URL(url), 'utf8')).toMatch(`# ${ruleId}\n`)
})

test('a rename that something unknown holds the name against is refused', async () => {
  const book = open({'a.xhtml': page('<p id="oath">A</p><script>go("oath")</script>')})
  expect(await book.renameEdits('a.xhtml', {line: 4, column: 9}, 'vow')).toEqual({
    edits: [],
    whyNot: expect.stringContaining('script'),
  })
})

test('an id that one selector serves in several pages is renamed in all of them, and in a `<style>`', async () => {
  const head = '<title>A</title><link rel="stylesheet" href="a.css"/><style>#top b { color: blue }</style>'
  const files = {
    'a.xhtml': page('<p id="top"><b>A</b></p>', head),
    'b.xhtml': page('<p id="top">B</p>', head),
    'a.css': '#top { color: red }',
  }
  const {edits} = await open(files).renameEdits('a.xhtml', {line: 4, column: 9}, 'first')
  expect(JSON.stringify(withEdits(files, edits))).toBe(JSON.stringify(files).replaceAll('top', 'first'))
})

test('the URLs to and from a moved file follow it', async () => {
  const files = {
    'a.xhtml': page(
      `<a href="b.xhtml?x#b">B</a><a href="#a">A</a><p style="background: url('i.png')">C</p>`,
      '<style>@import "a.css";</style>',
    ),
    'b.xhtml': page('<a href="./a.xhtml#a">A</a><a href="https://example.org/a.xhtml">Out</a>'),
    'a.css': 'p { background: url(i.png) } b { background: url(data:image/png;base64,AA) }',
    'i.png': '',
  }
  const moves = new Map([
    ['a.xhtml', 'text/l’a b.xhtml'],
    ['i.png', 'images/i (1).png'],
  ])
  expect(withEdits(files, (await open(files).moveEdits(moves)).edits)).toEqual({
    ...files,
    'a.xhtml': files['a.xhtml']
      .replace('b.xhtml', '../b.xhtml')
      .replace('a.css', '../a.css')
      .replace('i.png', '../images/i%20%281%29.png'),
    'b.xhtml': files['b.xhtml'].replace('./a.xhtml', 'text/l%E2%80%99a%20b.xhtml'),
    'a.css': files['a.css'].replace('i.png', 'images/i%20%281%29.png'),
  })
})

test('a finding that is left out is neither shown nor fixed', async () => {
  const files = {'a.xhtml': page('<p id="a">A</p>\n<p id="b">B</p>')}
  const book = open(files, {leaveOut: [{ruleId: 'no-unused-id', path: 'a.xhtml', line: 4, column: 1}]})
  expect(await book.findings()).toMatchObject([{line: 5}])
  expect(withEdits(files, (await book.fixEdits()).edits)).toEqual({
    'a.xhtml': page('<p id="a">A</p>\n<p>B</p>'),
  })
})
