import {spawnSync} from 'node:child_process'
import {existsSync, rmSync} from 'node:fs'
import {expect, onTestFinished, test, vi} from 'vitest'
import {readFolder, scratchFolder} from '../../../test/support/files.js'
import {bareTable, fixedTable, htmlPage, invalidLanguage} from '../../../test/support/sample-pages.js'
import {FolderChecker, originAt, prepareSideCheck, readOutput} from '../dist/bundle/index.js'

const site = {
  '.xhtmlpatternsrc': '{"exclude": "b.html"}',
  'a.md': `# A\n\n${invalidLanguage}\n`,
  'dist/a.html': htmlPage(
    `<ul><li>Marée</li></ul>${bareTable}${invalidLanguage}`,
    '<link rel="stylesheet" href="/docs/a.css">',
  ),
  'dist/b.html': htmlPage(bareTable),
  'dist/a.css': 'p{margin:2em 0}',
}

/** The second process runs `preload` first, in which `root` is the project's folder. */
function project(preload = '') {
  const root = scratchFolder({...site, 'preload.cjs': `const root = __dirname\n${preload}`}, onTestFinished)
  vi.stubEnv('NODE_OPTIONS', `--require ${JSON.stringify(`${root}/preload.cjs`)}`)
  onTestFinished(() => vi.unstubAllEnvs())
  return {
    root,
    output: () => readFolder(`${root}/dist`, 'utf8'),
    /** Only the process that checks reads the stylesheet. */
    async fix() {
      const files = readOutput(`${root}/dist`).map((file) => ({
        ...file,
        origin: originAt(root, 'a.md', true),
      }))
      const readSheet = vi.spyOn(
        files.find(({path}) => path === 'a.css'),
        'value',
      )
      const {condensed, summary} = await new FolderChecker(root, {}).fixPrepared(files, ['/docs'])
      return {condensed, summary, isCheckedHere: readSheet.mock.calls.length > 0}
    },
  }
}

test('a prepared process gives the same pages and findings as this one, and serves once', async () => {
  const [aside, here] = [project(), project()]
  expect(await prepareSideCheck(2)).toBe(true)
  const [fromAside, fromHere] = [await aside.fix(), await here.fix()]
  expect(fromHere).toMatchObject({isCheckedHere: true, condensed: [{path: 'a.md', line: 3, isError: true}]})
  expect(fromAside).toEqual({...fromHere, isCheckedHere: false})
  expect(aside.output()).toEqual(here.output())
  expect(aside.output()).toMatchObject({
    'a.html': expect.stringMatching(/<style>.*margin.*<li><p>Marée/s),
    'b.html': site['dist/b.html'],
  })
})

test('none is started where there are cores to spare', async () => {
  expect(await prepareSideCheck(8)).toBe(false)
  expect((await project().fix()).isCheckedHere).toBe(true)
})

test.each([
  ['does not start', 'process.exit(9)', true],
  ['is not ready in time', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)', false],
  ['dies during the check', "process.on('message', () => process.exit(1))", true],
])('if the process %s, the site is still fixed', async (_, preload, waits) => {
  const {fix, output} = project(preload)
  const started = prepareSideCheck(2)
  if (waits) await started
  expect((await fix()).isCheckedHere).toBe(true)
  expect(output()['a.html']).toContain(fixedTable)
})

test('an error in the check comes out as it would without the process', async () => {
  const {root} = project()
  await prepareSideCheck(2)
  const files = readOutput(`${root}/dist`)
  rmSync(`${root}/dist/a.css`)
  await expect(new FolderChecker(root, {}).fixPrepared(files, [])).rejects.toMatchObject({code: 'ENOENT'})
})

test('a page that something else changes during the check is not overwritten', async () => {
  const {fix, output} = project(`
    const {send} = process
    process.send = (message) => {
      if (message.outputs) require('node:fs').writeFileSync(root + '/dist/a.html', 'Newer')
      return send.call(process, message)
    }`)
  await prepareSideCheck(2)
  await expect(fix()).rejects.toThrow('something else changed it')
  expect(output()['a.html']).toBe('Newer')
})

test('a build that never reaches its check ends, and so does the process', async () => {
  const {root} = project(
    "if (process.send) process.on('exit', () => require('node:fs').writeFileSync(root + '/ended', ''))",
  )
  const build = `import {prepareSideCheck} from '${new URL('../dist/bundle/index.js', import.meta.url)}'
    void prepareSideCheck(2)`
  const {status} = spawnSync(process.execPath, ['--input-type=module', '--eval', build], {timeout: 20_000})
  expect(status).toBe(0)
  await expect.poll(() => existsSync(`${root}/ended`), {timeout: 20_000}).toBe(true)
})
