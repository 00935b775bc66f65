import {readFileSync, symlinkSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import {OptionError} from 'rehype-xhtml-patterns'
import {expect, onTestFinished, test} from 'vitest'
import {readFolder, scratchFolder} from '../../../test/support/files.js'
import {bareTable, fixedTable, htmlPage, invalidLanguage} from '../../../test/support/sample-pages.js'
import {checkFolder} from '../dist/index.js'

function project(files) {
  const root = scratchFolder(files, onTestFinished)
  const lines = []
  const log = (line) => lines.push(line)
  const logger = {info: log, warn: log, error: log}
  return {
    root,
    lines,
    check: (options) => checkFolder(`${root}/dist`, {root, logger, ...options}),
    output: () => readFolder(`${root}/dist`, 'utf8'),
  }
}

test('fixes pages in place, and puts their CSS in them and not in a stylesheet', async () => {
  const files = {
    'dist/deep/index.html': htmlPage('<ul><li>Ebb</li></ul>', '<link rel="stylesheet" href="/docs/a.css">'),
    'dist/a.css': 'p{margin:2em 0}',
  }
  const {check, output, lines} = project(files)
  await check({base: '/docs'})
  expect(output()).toEqual({
    'deep/index.html': expect.stringMatching(/<style>.*margin.*<li><p>Ebb/s),
    'a.css': files['dist/a.css'],
  })
  expect(lines).toEqual([
    'xhtml-patterns: preset site: fixed 1 problem, 0 left in 1 file. Fixed: 1 block-child',
  ])
})

test('rejects with the errors, at their place in the Markdown', async () => {
  const {check} = project({'dist/a.html': htmlPage(invalidLanguage), 'a.md': `# A\n\n${invalidLanguage}\n`})
  await expect(check({sourceOf: (page) => page.replace('.html', '.md')})).rejects.toThrow(
    /^xhtml-patterns: a\.md:3:1: .*\[lang-valid\]$/,
  )
})

test('says when there is no page, no folder, or a wrong option', async () => {
  const {root, check, lines} = project({'dist/main.js': ''})
  await check()
  expect(lines).toEqual([expect.stringContaining('no page was seen')])
  await expect(checkFolder(pathToFileURL(`${root}/dust`))).rejects.toThrow(/dust`: there is no such folder/)
  await expect(check({bsae: '/'})).rejects.toThrow(/bsae.*base/)
  await expect(check({base: 1})).rejects.toThrow(/`base` must be a string/)
})

test('never writes through a symbolic link', async () => {
  const {root, check} = project({'dist/index.html': htmlPage(''), 'source/a.html': htmlPage(bareTable)})
  symlinkSync(`${root}/source`, `${root}/dist/linked`)
  symlinkSync(`${root}/source/a.html`, `${root}/dist/a.html`)
  await check()
  expect(readFileSync(`${root}/source/a.html`, 'utf8')).toBe(htmlPage(bareTable))
})

test.each([
  ['.xhtmlpatternsrc', '{"exclude": "b.html", "failOnError": false, "plugins": ["not-installed"]}'],
  ['.xhtmlpatternsrc.yaml', 'settings:\n  exclude: [b.html]\n  failOnError: false\n'],
  ['package.json', '{"xhtmlPatterns": {"exclude": "b.html", "failOnError": false}}'],
])('follows %s, which options override', async (name, content) => {
  const page = htmlPage(bareTable + invalidLanguage)
  const {check, output} = project({[name]: content, 'dist/a.html': page, 'dist/b.html': page})
  await check({failOnError: undefined})
  expect(output()).toEqual({'a.html': expect.stringContaining(fixedTable), 'b.html': page})
  await expect(check({failOnError: true})).rejects.toThrow('[lang-valid]')
})

test('a bare level keeps the options that the file gives the rule', async () => {
  const {check, output} = project({
    '.xhtmlpatternsrc': '{"rules": {"block-child": ["off", {"keepLook": false}], "lang-valid": "off"}}',
    'dist/a.html': htmlPage(`<ul><li>Ebb</li></ul>${invalidLanguage}`),
  })
  await check({rules: {'block-child': 'warn'}})
  expect(output()['a.html']).toBe(htmlPage(`<ul><li><p>Ebb</p></li></ul>${invalidLanguage}`))
})

test.each([
  ['{"rules": {"titel": "off"}}', /\.xhtmlpatternsrc: .*titel.*title/],
  ['{"rules": ', /\.xhtmlpatternsrc.*JSON/],
])('a wrong configuration, %s, is an error that names the file', async (content, message) => {
  await expect(project({'.xhtmlpatternsrc': content, 'dist/a.html': ''}).check()).rejects.toThrow(message)
})

test('a wrong option is the error class that core exports', async () => {
  await expect(checkFolder('dist', {rules: {titel: 'off'}})).rejects.toBeInstanceOf(OptionError)
})

test('finds its field in a package.json that names the command first, and no other text there', async () => {
  const names = {peerDependenciesMeta: {'xhtml-patterns': {optional: true}}}
  const page = htmlPage(invalidLanguage)
  const manifest = JSON.stringify({...names, xhtmlPatterns: {failOnError: false}})
  await expect(project({'package.json': manifest, 'dist/a.html': page}).check()).resolves.toBeDefined()
  const unconfigured = project({'package.json': JSON.stringify(names), 'dist/a.html': page})
  await expect(unconfigured.check()).rejects.toThrow('[lang-valid]')
})

test.each([
  [false, 'off'],
  [0, 'off'],
  ['none', 'off'],
  ['WARN', 'warn'],
  ['Warning', 'warn'],
  [true, 'warn'],
  ['ERROR', 'error'],
  [2, 'error'],
  ['eror', 'error'],
])('the level %j is refused with the suggestion `%s`', async (level, meant) => {
  await expect(checkFolder('dist', {rules: {title: level}})).rejects.toThrow(
    `\`${level}\`; did you mean \`${meant}\`?`,
  )
})
