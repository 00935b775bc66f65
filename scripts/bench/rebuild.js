// What `--rebuild` costs: against other tools on a real book, and on ten times as much of something.
import {existsSync, rmSync} from 'node:fs'
import path from 'node:path'
import {writeFolder} from '../../test/support/files.js'
import {findProgram} from '../../test/support/programs.js'
import {roundTrip} from './books.js'
import {cli, fail, measure, print} from './measure.js'

function rebuilding(name, source, output) {
  const prepare = () => rmSync(output, {force: true})
  return {name, args: [cli, source, '--rebuild', '--output', output], prepare}
}

/** The other tools take only a packed book, so all get the same archive. */
export function measureRebuild(book, scratch, runs) {
  const [packed, output] = ['packed.epub', 'rebuilt.epub'].map((name) => path.join(scratch, name))
  rmSync(packed, {force: true})
  measure([{name: 'packing', args: [cli, book, '--only', 'table-tbody', '--output', packed]}], 1)
  const rivals = [
    {name: 'pandoc', program: findProgram('pandoc'), args: [packed, '--output', output]},
    {name: 'ebook-convert', program: findProgram('ebook-convert'), args: [packed, output]},
  ].filter(({program}) => program)
  print(
    path.basename(book),
    measure([roundTrip(book), rebuilding('--rebuild', packed, output), ...rivals], runs),
  )
}

export function measureWord(file, scratch, runs) {
  const output = path.join(scratch, 'from-word.epub')
  const program = findProgram('pandoc') ?? fail('`--word` compares with pandoc, which is not installed')
  if (!existsSync(file)) fail(`${file}: expected a Word file`)
  const pandoc = {name: 'pandoc', program, args: [file, '--output', output]}
  print(path.basename(file), measure([rebuilding('--rebuild', file, output), pandoc], runs))
}

const repeat = (count, make) => Array.from({length: count}, (_, index) => make(index + 1)).join('\n')
const prose =
  '<p>The keeper climbed the stairs at dusk, and <i>trimmed</i> the wick before the first boat came round the point.</p>'
const page = (body, css = '') =>
  `<html lang="en"><head><title>Tides</title><style>${css}</style></head><body>${body}</body></html>`

const shapes = {
  pages: (n) =>
    Object.fromEntries(
      Array.from({length: 100 * n}, (_, index) => [
        `f${index}.html`,
        page(`<h2>Chapter ${index + 1}</h2>${repeat(20, () => prose)}`),
      ]),
    ),
  notes: (n) => ({
    'a.html': page(
      repeat(500 * n, (index) =>
        prose.replace('</p>', `<a id="m${index}" href="#n${index}">[${index}]</a></p>`),
      ) + repeat(500 * n, (index) => `<p><a id="n${index}" href="#m${index}">[${index}]</a> At dusk.</p>`),
    ),
  }),
  looks: (n) => ({
    'a.html': page(
      repeat(200 * n, (index) => `${prose}${prose}<p class="block_${index}">It was dark.</p>`),
      repeat(
        200 * n,
        (index) => `.block_${index} {font-size: ${8 + index / 100}px; margin-left: ${index % 50}px}`,
      ),
    ),
  }),
}

export function compareRebuildSizes(scratch, runs) {
  for (const [name, make] of Object.entries(shapes)) {
    const sizes = [1, 10].map((n) =>
      rebuilding(
        `× ${n}`,
        writeFolder(path.join(scratch, `${name}-${n}`), make(n)),
        path.join(scratch, 'rebuilt.epub'),
      ),
    )
    print(`more ${name}, --rebuild`, measure(sizes, runs))
  }
}
