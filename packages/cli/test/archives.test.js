import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {unzipSync, zipSync} from 'fflate'
import {expect, test} from 'vitest'
import {findProgram, runEpubcheck} from '../../../test/support/programs.js'
import {example, inFolder, setUp} from './cli.js'

// Archives are made and read with another library than the product's.
const zip = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]))),
  )
const unzip = (file) =>
  Object.fromEntries(
    Object.entries(unzipSync(readFileSync(file))).map(([path, bytes]) => [
      path,
      Buffer.from(bytes).toString('latin1'),
    ]),
  )

const encryption = (algorithm, uri) =>
  `<encryption><EncryptedData><EncryptionMethod Algorithm="${algorithm}"/><CipherData><CipherReference URI="${uri}"/></CipherData></EncryptedData></encryption>`

test('a fixed archive has mimetype first and stored, and the same content as the fixed folder', () => {
  const font = Buffer.from(Array.from({length: 256}, (_, byte) => byte))
  const files = {
    ...example,
    'epub/écriture fine.otf': font,
    'META-INF/encryption.xml': encryption('http://www.idpf.org/2008/embedding', 'epub/écriture fine.otf'),
  }
  const {cli, cwd, findings, read} = setUp({'a.epub': zip(files), ...inFolder('book', files)})
  expect(findings('a.epub --only table-tbody')).toMatchObject([
    {path: 'a.epub/epub/text/chapter-2.xhtml', line: 12},
  ])
  cli('book --fix --unsafe --output packed.epub')
  cli('a.epub --fix --unsafe --output unpacked')
  expect(cli('a.epub book --fix --unsafe').status).toBe(0)

  const after = read('latin1')
  for (const name of ['a.epub', 'packed.epub']) {
    expect(after[name].slice(30, 58)).toBe('mimetypeapplication/epub+zip')
    expect(after).toMatchObject({
      ...inFolder('book', unzip(`${cwd}/${name}`)),
      ...inFolder('unpacked', unzip(`${cwd}/${name}`)),
    })
    expect(Object.keys(unzip(`${cwd}/${name}`)).sort()).toEqual(Object.keys(files).sort())
  }
  expect(after['book/epub/écriture fine.otf']).toBe(font.toString('latin1'))
})

test('an archive with nothing to fix is not rewritten', () => {
  const {cli, cwd} = setUp({'a.epub': zip(example)})
  const before = readFileSync(`${cwd}/a.epub`)
  cli('a.epub --fix --only lang-valid')
  expect(readFileSync(`${cwd}/a.epub`)).toEqual(before)
})

/** Sets the unpacked size that the archive's index gives for its last entry. */
function claimingSize(archive, size) {
  archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24)
  return archive
}

test.each([
  ['truncated', () => zip(example).subarray(0, 3000), 'The archive is truncated or damaged'],
  ['corrupt', () => zip(example).fill(7, 400, 404), 'is damaged'],
  [
    'escaping',
    () => zip({...example, '../evil.xhtml': 'x'}),
    'The entry `../evil.xhtml` points outside the book',
  ],
  ['absolute', () => zip({...example, '/evil.xhtml': 'x'}), 'points outside the book'],
  ['no book', () => zip({'a.txt': 'x'}), 'it has no package file'],
  [
    'crowded',
    () => zip(Object.fromEntries(Array.from({length: 50_001}, (_, index) => [`f${index}`, '']))),
    'limit of 50,000 entries',
  ],
  ['huge', () => claimingSize(zip({...example, 'a.mp4': 'x'}), 2 ** 31), 'limit of 2 GiB'],
  [
    'with a huge document',
    () => claimingSize(zip({...example, 'a.xhtml': 'x'}), 2 ** 27),
    'a.epub/a.xhtml: The document is larger than the limit of 64 MiB',
  ],
  [
    'lying about a size',
    () => claimingSize(zip({...example, 'a.xhtml': 'x'.repeat(99_999)}), 10),
    'is damaged',
  ],
  [
    'encrypted',
    () => zip({...example, 'META-INF/encryption.xml': encryption('aes128-cbc', 'epub/toc.xhtml')}),
    '`epub/toc.xhtml` is encrypted',
  ],
])('an archive that is %s is refused in one line, and nothing is written', (_, create, message) => {
  const {cli, read} = setUp({'a.epub': create()})
  const {status, stderr} = cli('a.epub --fix --output out')
  expect(stderr).toMatch(/^xhtml-patterns: a\.epub.*\n$/)
  expect(stderr).toContain(message)
  expect([status, Object.keys(read())]).toEqual([2, ['a.epub']])
})

const [pandoc, java] = [findProgram('pandoc'), findProgram('epubcheck') && findProgram('java')]
const manuscript = `---
title: The Salt Road
lang: en-GB
---

# Chapter I. Ebb {#ebb}

We left at dawn,[^1] as [the log](#log) shows.

- Rope
- Tar &amp; pitch

| Port  | Days |
|-------|-----:|
| Brest |    4 |
| Vigo  |   11 |
| Total |   15 |

> [Il pleut sur la ville.]{lang=fr}

# 2 Flood

## The log {#log}

[Nothing]{#spare} happened after [the ebb](#ebb).

[^1]: Or a little later.
`

test.skipIf(!pandoc || !java).each(['epub2', 'epub3'])(
  'epubcheck finds nothing in pandoc’s %s after all fixes',
  {timeout: 600_000},
  (format) => {
    const {cli, cwd} = setUp({'a.md': manuscript})
    execFileSync(pandoc, ['a.md', '--to', format, '--output', 'a.epub'], {cwd})
    for (const preset of ['1.0', '1.9']) {
      expect(cli(`a.epub --fix --unsafe --preset ${preset}`).stdout).toContain('fixed')
    }
    expect(runEpubcheck(`${cwd}/a.epub`)).toContain('No errors or warnings detected')
  },
)
