import {execFileSync} from 'node:child_process'
import {applyPatch, createTwoFilesPatch, FILE_HEADERS_ONLY} from 'diff'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {findProgram} from '../../../test/support/programs.js'
import {createPatch} from '../src/report/patch.ts'
import {page, setUp} from './cli.js'

test('a short patch is the one that the diff library writes', () => {
  const line = fc.constantFrom('a\n', 'b\n', 'b\r\n', '\n', 'unended')
  const row = fc.oneof(
    {weight: 5, arbitrary: line.map((same) => [same, same])},
    fc.tuple(line, fc.oneof(line, fc.constant(''))),
  )
  const property = fc.property(
    fc.array(row, {maxLength: 60, size: 'max'}),
    fc.boolean(),
    (rows, isReversed) => {
      const [before, after] = (isReversed ? [1, 0] : [0, 1]).map((side) =>
        rows.map((pair) => pair[side]).join(''),
      )
      const options = {context: 3, headerOptions: FILE_HEADERS_ONLY}
      expect(createPatch('a', before, after)).toBe(
        createTwoFilesPatch('a', 'a', before, after, undefined, undefined, options),
      )
    },
  )
  fc.assert(property, {seed: 7, numRuns: 500})
})

test('the patch for a long file with many changes gives what --fix writes, and spares the other lines', () => {
  const items = Array.from(
    {length: 1500},
    (_, index) => `<li>Item ${index}</li>\n<li><p>Kept ${index}</p></li>\n`,
  )
  const before = page(`<ul>\n${items.join('')}</ul>`)
  const {cli, read} = setUp({'a.xhtml': before})
  const patch = cli('a.xhtml --diff --only block-child --quiet').stdout
  cli('a.xhtml --fix --only block-child')
  expect(applyPatch(before, patch)).toBe(read()['a.xhtml'])
  expect(patch.match(/^-<li>.*/gm)).toHaveLength(items.length)
})

test('the lines after a long insertion are not shown as changed', () => {
  const lines = (word) => Array.from({length: 1000}, (_, index) => `${word} ${index}\n`).join('')
  const patch = createPatch('a', lines('old'), lines('new') + lines('old'))
  expect(patch.match(/^[-+]old/gm)).toBeNull()
  expect(patch.match(/^\+new/gm)).toHaveLength(1000)
})

const list = page('<p>Café</p>\n<ul>\n<li>Oil</li>\n</ul>')
const awkward = {
  'mark.xhtml': `\ufeff${list}`,
  'latin.xhtml': Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>\n${list}`, 'latin1'),
  'wide.xhtml': Buffer.from(`\ufeff${list}`, 'utf16le'),
  'returns.xhtml': list.replaceAll('\n', '\r\n'),
  'unended.xhtml': list.trimEnd(),
  'a folder/a spàce.xhtml': list,
  'a "quote".xhtml': list,
}

for (const [name, ...args] of [
  ['git', 'apply', '-p0'],
  ['patch', '-p0'],
]) {
  const program = findProgram(name)
  test.skipIf(!program)(`${name} makes of a patch what --fix writes, whatever the encoding or name`, () => {
    const [patched, fixed] = [setUp(awkward), setUp(awkward)]
    const before = patched.read('latin1')
    const input = patched.cli('. --diff --only block-child', {encoding: 'buffer'}).stdout
    execFileSync(program, args, {cwd: patched.cwd, input, stdio: 'pipe'})
    fixed.cli('. --fix --only block-child')
    const after = patched.read('latin1')
    expect(after).toEqual(fixed.read('latin1'))
    expect(Object.keys(before).filter((path) => after[path] === before[path])).toEqual([])
  })
}
