// The figures that the project has targets for.
import path from 'node:path'
import {readFolder, writeFolder} from '../../test/support/files.js'
import {fixing, roundTrip, scrambleIds} from './books.js'
import {cutNovel} from './cut-novel.js'
import {measureEditor} from './editor.js'
import {cli, measure, print} from './measure.js'
import {measureWatch} from './watch.js'

const checking = (book) => ({name: 'check', args: [cli, book]})

/** A check and a fix of the book, and checking and editing a novel in many files that is cut from it. */
export async function measureLongBook(book, scratch, runs) {
  const [name, files] = [path.basename(book), readFolder(book)]
  const fix = fixing('--fix --unsafe, ids scrambled', scrambleIds(files), path.join(scratch, 'book'))
  print(name, measure([roundTrip(book), checking(book), fix], runs))
  for (const isSource of [true, false]) {
    const kind = isSource ? 'a Standard Ebooks source' : 'another maker’s book'
    const chapters = cutNovel(files, {isSource})
    const novel = writeFolder(path.join(scratch, `${kind} from ${name}`), chapters)
    const [baseline, check] = measure([roundTrip(novel), checking(novel)], runs)
    print(`A novel of 3.7 MB in 400 files, cut from ${name}, as ${kind}`, [baseline, check])
    await measureEditor(chapters, novel, check.seconds)
  }
}

export async function measureNovel(book, scratch, runs) {
  const name = path.basename(book)
  const [baseline, check] = measure([roundTrip(book), checking(book)], runs)
  print(name, [baseline, check])
  const watch = await measureWatch(readFolder(book), path.join(scratch, `watched ${name}`), runs)
  print(`${name}, from saving a chapter to the report`, [check, ...watch])
}

/** `other` is the `bin/xhtml-patterns.js` of another build, whose `--restructure` is timed too. */
export function measureFix(book, scratch, runs, other) {
  const fix = fixing('--fix --unsafe', readFolder(book), path.join(scratch, 'book'))
  const whole = fixing('--restructure', readFolder(book), path.join(scratch, 'restructured'))
  const restructure = {...whole, args: [...whole.args, '--restructure']}
  const rival = other && {...restructure, name: 'the other build', args: restructure.args.with(0, other)}
  const results = measure([roundTrip(book), checking(book), fix, restructure, rival || []].flat(), runs)
  print(path.basename(book), results.slice(0, 4))
  if (rival) print('--restructure, against the other build', results.slice(3).reverse())
}
