import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {readEpub} from 'rehype-xhtml-patterns/epub'
import {expect, test} from 'vitest'
import {convertedBook, font, obfuscated} from '../../../test/support/converted-book.js'
import {findProgram, runEpubcheck} from '../../../test/support/programs.js'
import {inFolder, setUp} from './cli.js'

const env = {SOURCE_DATE_EPOCH: '86400'}
const below = (folder, files) =>
  Object.fromEntries(
    Object.entries(files).flatMap(([name, text]) =>
      name.startsWith(`${folder}/`) ? [[name.slice(folder.length + 1), text]] : [],
    ),
  )
const entriesOf = async (cwd, name) =>
  Object.fromEntries(
    (await readEpub(readFileSync(path.join(cwd, name)))).map(({path, value}) => [
      path,
      Buffer.from(value).toString('latin1'),
    ]),
  )

test('a folder is taken over in place, with an account, and a second run changes nothing', () => {
  const {cli, read} = setUp(inFolder('book', convertedBook))
  const {stdout, status} = cli('book --restructure', {env})
  const book = below('book', read())
  expect(status).toBe(0)
  expect(
    Object.keys(book)
      .filter((name) => /html$/.test(name))
      .sort(),
  ).toEqual(['chapter-1.xhtml', 'chapter-2.xhtml', 'chapter-3.xhtml', 'nav.xhtml'])
  expect(book['chapter-1.xhtml']).toContain(`<section id="chapter-1" epub:type="chapter" role="doc-chapter">
<h2>I</h2>
<p>The <i>Petrel</i> came in.<sup><a id="noteref-1" href="chapter-3.xhtml#note-1" epub:type="noteref"`)
  expect(book['stylesheet.css']).not.toContain('calibre_4')
  expect(book['content.opf']).toContain('<meta property="dcterms:modified">1970-01-02T00:00:00Z</meta>')
  expect(book['content.opf']).not.toMatch(/schema:|a11y/)
  for (const list of ['nav.xhtml', 'toc.ncx']) expect(book[list]).toContain('"chapter-3.xhtml"')
  expect(stdout).toContain(
    'Package: upgraded to EPUB 3, 3 files renamed\nFound: 3 chapters, 3 headings (3 new), 1 note\nCleaned: classes 6 to',
  )

  cli('book --restructure')
  expect(below('book', read())).toEqual(book)
})

test('an archive, a copy and a patch for git all give what a folder does', async () => {
  const {cli, cwd, read} = setUp({...inFolder('book', convertedBook), ...inFolder('patched', convertedBook)})
  cli('book --output in.epub')
  cli('in.epub --restructure --output out.epub', {env})
  cli('in.epub --restructure --output unpacked', {env})
  cli('book --restructure --output copy', {env})
  cli('book --restructure --output packed.epub', {env})
  const patch = cli('patched --restructure --diff', {env}).stdout
  expect(Object.keys(below('book', read()))).toContain('index_split_000.html')
  cli('in.epub book --restructure', {env})

  expect(patch).toContain('rename from patched/index_split_000.html\nrename to patched/chapter-1.xhtml')
  expect(patch).toContain('new file mode 100644\n--- /dev/null\n+++ b/patched/nav.xhtml')
  expect(spawnSync('git', ['apply'], {cwd, input: patch, encoding: 'utf8'}).stderr).toBe('')
  const files = read('latin1')
  const wanted = below('book', files)
  expect(wanted).toHaveProperty(['nav.xhtml'])
  for (const folder of ['unpacked', 'copy', 'patched']) expect(below(folder, files)).toEqual(wanted)
  for (const archive of ['in.epub', 'out.epub', 'packed.epub'])
    expect(await entriesOf(cwd, archive)).toEqual(wanted)
}, 60_000)

test.skipIf(!findProgram('epubcheck'))(
  'the result is valid, and its obfuscated font still opens',
  async () => {
    const {cli, cwd} = setUp(inFolder('book', convertedBook))
    cli('book --restructure --output out.epub')
    const report = runEpubcheck(path.join(cwd, 'out.epub'))
    expect(report).toContain('EPUB version 3')
    expect(report).toContain('0 fatals / 0 errors / 0 warnings')
    const entries = await entriesOf(cwd, 'out.epub')
    const [, identifier] = /<dc:identifier id="id">([^<]+)/.exec(entries['content.opf'])
    expect(obfuscated(Buffer.from(entries['face.otf'], 'latin1'), identifier)).toEqual(font)
  },
  120_000,
)

test('without the flag no file is renamed or added, whatever the configuration says, and one line tells of it', () => {
  const {cli, read, findings} = setUp({
    ...inFolder('book', convertedBook),
    '.xhtmlpatternsrc': '{"fix": "restructure"}',
  })
  expect(findings('book').filter(({fix}) => fix === 'restructure')).toEqual([])
  expect(findings('book --only file-name').map(({fix}) => fix)).toEqual(Array(3).fill('restructure'))
  expect(cli('book --fix --unsafe').stdout).toMatch(
    /^--restructure would also upgrade to EPUB 3, rename 3 files,? .*3 blank paragraphs/m,
  )
  expect(Object.keys(below('book', read())).sort()).toEqual(Object.keys(convertedBook).sort())
})

test('a malformed page holds back the upgrade, with the step that frees it, and not the other fixes', () => {
  const broken = convertedBook['index_split_001.html'].replace('</body>', '<p>Open.</body>')
  const {cli, read} = setUp(inFolder('book', {...convertedBook, 'index_split_001.html': broken}))
  const {stdout, status} = cli('book --restructure --format unix')
  const book = below('book', read())
  expect(status).toBe(1)
  expect(stdout).toMatch(/upgrade it to EPUB 3 \(not fixed: .*index_split_001\.html/)
  expect(book['content.opf']).toContain('version="2.0"')
  expect(book['index_split_001.html']).toBe(broken)
  expect(Object.values(book).join()).toContain('The <i>Petrel</i> came in.')
})

test('a wrong SOURCE_DATE_EPOCH is wrong usage', () => {
  const {cli} = setUp(inFolder('book', convertedBook))
  const {status, stderr} = cli('book --restructure', {env: {SOURCE_DATE_EPOCH: 'today'}})
  expect([status, stderr]).toEqual([2, expect.stringContaining('`SOURCE_DATE_EPOCH` must be a whole number')])
})

test.each(['out', 'out.epub'])('a finding in a file that was written to %s names it there', (output) => {
  const page = convertedBook['index_split_001.html'].replace(
    '</body>',
    '<p><a href="#lost">On</a></p></body>',
  )
  const {findings} = setUp(inFolder('book', {...convertedBook, 'index_split_001.html': page}))
  const [{path: named}] = findings(`book --restructure --output ${output}`).filter(
    ({ruleId}) => ruleId === 'link-target',
  )
  expect(named).toMatch(new RegExp(`^${output}/chapter-\\d.xhtml$`))
})
