import {execFileSync} from 'node:child_process'
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {setUp} from '../packages/cli/test/cli.js'
import {ruleManuals} from '../packages/core/dist/manual/index.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const pages = [
  'README.md',
  ...readdirSync(`${root}docs`).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ...readdirSync(`${root}packages`).map((name) => `packages/${name}/README.md`),
]
const read = (page) => readFileSync(root + page, 'utf8')

// A sample that ends in a comment says what it prints.
const samples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```js\n([\s\S]*?)^```/gm)].flatMap(([, code]) => {
    const printed = /\n\/\/ (.*)\n$/.exec(code)?.[1]
    return printed ? [[page, code, printed]] : []
  }),
)

test.each(samples)('a sample in %s prints what it says', (_, code, printed) => {
  const output = execFileSync(process.execPath, ['--input-type=module'], {
    input: code,
    cwd: `${root}packages/core`,
    encoding: 'utf8',
  })
  expect(output.trim()).toBe(printed)
})

test.each(pages)('the links in %s lead somewhere', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) =>
    path.join(root, page, '..', target),
  )
  expect(targets.filter((target) => !existsSync(target))).toEqual([])
})

test('the table of rules agrees with the rules', () => {
  const rows = ruleManuals.map(({id, presets, fixes}) => {
    const levels = ['1.0', '1.9', 'site'].map((name) => presets[name] ?? 'off')
    return `| [\`${id}\`](../packages/core/src/rules/${id}/README.md) | ${levels.join(' | ')} | ${fixes.join(', ') || 'none'} |`
  })
  expect(read('docs/rules.md').match(/^\| \[`.*\|(?= (yes )?\| [\w ]+ \| \w+ \|$)/gm)).toEqual(rows)
})

test('the converted book comes out as its guide shows', () => {
  const [before, after] = read('docs/converted-books.md')
    .split('## After')
    .map((part) =>
      Object.fromEntries(
        [...part.matchAll(/^`(.+)`:\n\n```\w+\n([^`]+)```/gm)].map(([, name, text]) => [name, text]),
      ),
    )
  const {cli, read: readBack} = setUp(before)
  expect(Object.keys(after)).toHaveLength(2)
  expect(cli('. --fix --unsafe --frail').status).toBe(0)
  expect(readBack()).toEqual({...before, ...after})
})
