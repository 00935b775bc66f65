import {cpSync, readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {exampleBook, writeFolder} from '../support/files.js'
import {bareTable, xhtmlPage} from '../support/sample-pages.js'
import {runInstalled} from './project.js'

/** What any install of the command must do, with each part that it loads late. */
export function testCommand(project) {
  const command = (args, status) => runInstalled(project, ['xhtml-patterns', ...args], status)

  test('the command checks and fixes a book', async () => {
    cpSync(exampleBook, `${project}/book`, {recursive: true})
    expect(await command(['book', '--format', 'unix'], 1)).toMatch(/\[table-tbody\].*\[lang-missing\]/s)
    await command(['book', '--fix', '--unsafe', '--output', 'book.epub'])
    await command(['book.epub'])
    expect(await command(['--explain', 'table-tbody'])).toContain('<tbody>')
  })

  test('the command reads a configuration file', async () => {
    writeFolder(project, {
      'configured/page.xhtml': xhtmlPage(bareTable),
      'configured/.xhtmlpatternsrc.yaml': 'settings:\n  preset: site\n  rules:\n    table-tbody: warn\n',
    })
    expect(await command(['configured/page.xhtml', '--format', 'unix'])).toMatch(/warning: .*\[table-tbody\]/)
  })

  test('the command checks books that are large enough for worker threads', async () => {
    const chapter = 'epub/text/chapter-1.xhtml'
    const padded = `${readFileSync(`${exampleBook}/${chapter}`, 'utf8')}<!--${' '.repeat(1_500_000)}-->`
    for (const name of ['one', 'two']) {
      cpSync(exampleBook, `${project}/shelf/${name}`, {recursive: true})
      writeFolder(`${project}/shelf/${name}`, {[chapter]: padded})
    }
    expect(await command(['shelf'], 1)).toContain('2 books')
  })
}
