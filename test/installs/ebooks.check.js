// The recipes for ebooks, as they stand in the documentation.
import {readFileSync} from 'node:fs'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {readEpub} from '../../packages/core/dist/epub/index.js'
import {scratchFolder, writeFolder} from '../support/files.js'
import {chapters, picture} from '../support/markdown-book.js'
import {runEpubcheck} from '../support/programs.js'
import {bareTable, fixedTable, xhtmlPage} from '../support/sample-pages.js'
import {checkout, run, runInstalled} from './project.js'

const page = readFileSync(`${checkout}/docs/ebooks.md`, 'utf8')
const blockAfter = (heading, language) =>
  new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'ms').exec(page.slice(page.indexOf(`# ${heading}\n`)))[1]
const home = scratchFolder({}, afterAll)

beforeAll(() =>
  runInstalled(checkout, [
    'pnpm',
    '--filter',
    './packages/*',
    'pack',
    '--pack-destination',
    `${home}/tarballs`,
  ]),
)

async function runCommands(project, commands) {
  const quick = commands
    .replaceAll('./tarballs', '../tarballs')
    .replace(/^npm install/gm, '$& --prefer-offline --no-audit --no-fund')
  return run(project, ['sh', '-ec', quick])
}

test.each(['Vite', 'Webpack'])('%s builds a valid book from Markdown', async (name) => {
  const [project, recipe] = [`${home}/${name}`, blockAfter(name, 'js')]
  expect(recipe.trim().split('\n').length).toBeLessThanOrEqual(20)
  writeFolder(project, {
    'package.json': '{"private": true, "type": "module"}',
    [/^\/\/ (.*)/.exec(recipe)[1]]: recipe,
  })
  writeFolder(`${project}/chapters`, {
    ...chapters,
    'signs.md': '# Signs\n\n<p>No carts</p>\n',
    'map.png': picture,
    'book.css': 'h1 { text-align: center }',
  })
  const printed = await runCommands(project, blockAfter('From Markdown', 'sh') + blockAfter(name, 'sh'))
  expect(printed).not.toMatch(/xhtml-patterns: .*:\d+:\d+:/)

  const book = `${project}/dist/book.epub`
  const entries = await readEpub(readFileSync(book), book)
  expect(Buffer.from(entries.find(({path}) => path === 'signs.xhtml').value).toString()).toContain('No carts')
  expect(entries.map(({path}) => path)).toEqual(
    expect.arrayContaining(['chapter-2.xhtml', 'chapter-10.xhtml', 'book.css', 'map.png']),
  )
  expect(runEpubcheck(book)).toContain('0 fatals / 0 errors / 0 warnings')
})

test('rehype-cli fixes a page, and leaves the rest of it as it was', async () => {
  const project = `${home}/rehype-cli`
  const pageWith = (table) => xhtmlPage(`<p>Ebb<br/>and flood</p>${table}`)
  writeFolder(project, {
    'package.json': '{"private": true}',
    '.rehyperc': blockAfter('With rehype-cli', 'json'),
    'text/tides.xhtml': pageWith(bareTable),
  })
  await runCommands(project, blockAfter('With rehype-cli', 'sh'))
  expect(readFileSync(`${project}/text/tides.xhtml`, 'utf8')).toBe(pageWith(fixedTable))
})
