import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {unzipSync} from 'fflate'
import {expect, onTestFinished, test} from 'vitest'
import {cleanBook, ebb, replacedIn} from '../../../packages/language-server/test/book.js'
import {startEditor} from '../../../packages/language-server/test/editor.js'
import {scratchFolder} from '../../../test/support/files.js'

const home = fileURLToPath(new URL('..', import.meta.url))

test('the packed extension has a server that works with nothing else installed', async () => {
  execFileSync('npm', ['run', '--silent', 'package'], {cwd: home, stdio: 'pipe'})
  const entries = unzipSync(readFileSync(`${home}xhtml-patterns.vsix`))
  const {main} = JSON.parse(Buffer.from(entries['extension/package.json']))
  const [server] = /dist\/server\/[\w/.-]+/.exec(Buffer.from(entries[main.replace('.', 'extension')]))
  const files = {
    ...replacedIn(cleanBook(), 'went out.', 'went out, <i id="a">comme il faut toujours</i>.'),
    '.xhtmlpatternsrc.yaml': 'rules:\n  no-unused-id: "off"\n',
  }
  const {open, marked} = await startEditor(files, {
    command: `${scratchFolder(entries, onTestFinished)}/extension/${server}`,
  })
  await open(ebb)
  expect(marked(ebb)).toEqual(['lang-missing comme il faut toujours'])
})
