import {spawnSync} from 'node:child_process'
import {cpSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {ruleIds} from 'rehype-xhtml-patterns'
import {expect, test} from 'vitest'
import {convertedBook} from '../../../test/support/converted-book.js'
import {example, inFolder, page, setUp} from './cli.js'

const book = inFolder('book', example)

test('with no flag it reports, writes nothing and fails', () => {
  const {cli, read} = setUp(book)
  const {status, stdout} = cli('book')
  expect(status).toBe(1)
  expect(stdout).toContain('book/epub/text/chapter-1.xhtml')
  expect(stdout).toContain('│ <li>Do not lend anything to the goat.</li>')
  expect(stdout).toContain('book (preset 1.9)')
  expect(read()).toEqual(book)
})

test('--fix leaves what is unsafe, --unsafe leaves no error, and a second run changes nothing', () => {
  const {cli, findings, read} = setUp(book)
  expect(cli('book --fix').status).toBe(1)
  expect(read()['book/epub/css/local.css']).toBe(example['epub/css/local.css'])
  expect(findings('book').filter(({fix}) => fix === 'safe')).toEqual([])
  expect(cli('book --fix --unsafe')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/found \d+ problems; made \d+ fixes/),
  })
  const fixed = read()
  expect(fixed['book/epub/toc.xhtml']).toContain('chapter-3.xhtml#chapter-3')
  cli('book --fix --unsafe')
  expect(read()).toEqual(fixed)
})

test('--diff prints a patch and writes nothing', () => {
  const {cli, read} = setUp(book)
  const {stdout, status} = cli('book --diff --only title')
  expect(stdout).toMatch(/^--- book\/epub\/text\/chapter-1.xhtml\n/)
  expect(stdout).toContain('-\t\t<title/>\n+\t\t<title>III: A Voice in the Fog</title>\n')
  expect([status, read()]).toEqual([1, book])
})

test('--rule, --only, --preset, --frail and --quiet', () => {
  const {cli, findings} = setUp({'a.xhtml': page('<h2>IV</h2><ul><li>A</li></ul>')})
  expect(findings('a.xhtml --rule title=off')).toMatchObject([
    {ruleId: 'division-section', fatal: false},
    {ruleId: 'block-child', fatal: true},
  ])
  expect(findings('a.xhtml --only title --preset 1.9')).toMatchObject([{expected: ['IV']}])
  const warning = 'a.xhtml --only title --rule title=warn'
  expect([cli(warning).status, cli(`${warning} --frail`).status]).toEqual([0, 1])
  expect(findings(`${warning} --quiet`)).toEqual([])
})

test.each([
  ['a.xhtml --fxi', 'Unknown flag `--fxi`; did you mean `--fix`?'],
  ['a.xhtml --only titel', 'Unknown rule `titel`; did you mean `title`?'],
  ['a.xhtml --rule title', '`--rule` takes ID=LEVEL'],
  ['a.xhtml --preset 1.8', 'Unknown preset `1.8`'],
  ['a.xhtml --format jsno', 'did you mean `json`?'],
  ['a.xhtml --output --fix', '`--output` needs a value'],
  ['a.xhtml --unsafe', '`--unsafe` goes with `--fix`'],
  ['a.xhtml --output a.xhtml', 'would write into the input'],
  ['a.xhtml --use nonesuch', 'Cannot find module `nonesuch`'],
  ['--explain tilte', 'did you mean `title`?'],
  ['b.xhtml', 'b.xhtml: no such file or folder'],
  ['*.epub', 'no file matches'],
  ['notes/a.txt', 'not a kind of file that can be checked'],
  ['notes', 'found no XHTML, HTML or EPUB files'],
  ['--fix', 'No input'],
])('%s is wrong usage', (args, message) => {
  const {status, stdout, stderr} = setUp({'a.xhtml': page(''), 'notes/a.txt': ''}).cli(args)
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2])
  expect(stderr).toContain(message)
})

test('the manual is there offline', () => {
  const {cli} = setUp({})
  expect(
    cli('--list-rules')
      .stdout.split('\n')
      .slice(1, -1)
      .map((line) => line.split(' ')[0]),
  ).toEqual(ruleIds.toSorted())
  expect(cli('--explain table-tbody').stdout).toMatch(
    /^# table-tbody\n\nPresets: 1.0: error.*Fix: safe.*## Examples/s,
  )
  expect(cli('--help').stdout).toContain('--file-path')
  expect(cli('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/)
})

test('a check runs without the gate and the code that writes CSS, which a fix loads', () => {
  const {cwd} = setUp(inFolder('book', convertedBook))
  const copy = path.join(cwd, 'command')
  for (const part of ['bin', 'dist', 'package.json'])
    cpSync(new URL(`../${part}`, import.meta.url), path.join(copy, part), {recursive: true})
  const scripts = readdirSync(path.join(copy, 'dist')).filter((name) => name.endsWith('.js'))
  for (const name of ['whyLookChanges', 'planParagraphs', 'chooseGeneralRules']) {
    const holders = scripts.filter((script) =>
      readFileSync(path.join(copy, 'dist', script), 'utf8').includes(`function ${name}(`),
    )
    expect(holders).toEqual(['fixing.js'])
  }
  writeFileSync(path.join(copy, 'dist/fixing.js'), 'throw new Error("was loaded")')
  const run = (...flags) =>
    spawnSync(process.execPath, ['command/bin/xhtml-patterns.js', 'book', ...flags], {cwd, encoding: 'utf8'})
  expect(run()).toMatchObject({stdout: expect.stringContaining('no-generated-class'), stderr: ''})
  expect(run('--fix').stderr).toContain('was loaded')
})
