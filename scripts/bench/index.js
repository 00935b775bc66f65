// Usage: npm run bench -- [--runs N] [--cores] [BOOK…]
//        npm run bench -- [--runs N] [--long BOOK] [--novel BOOK] [--fix BOOK]… [--against COMMAND]
//        npm run bench -- [--runs N] --scaling [--shape NAME]
//        npm run bench -- [--runs N] --rebuild BOOK
//        npm run bench -- [--runs N] --word FILE.docx

import {statSync} from 'node:fs'
import {availableParallelism, cpus} from 'node:os'
import path from 'node:path'
import {parseArgs} from 'node:util'
import {exampleBook, scratchFolder} from '../../test/support/files.js'
import {compareCores, compareOnBook} from './books.js'
import {fail} from './measure.js'
import {compareRebuildSizes, measureRebuild, measureWord} from './rebuild.js'
import {compareSizes} from './scaling.js'
import {measureFix, measureLongBook, measureNovel} from './targets.js'

const options = {
  runs: {type: 'string', default: '5'},
  long: {type: 'string', multiple: true, default: []},
  novel: {type: 'string', multiple: true, default: []},
  fix: {type: 'string', multiple: true, default: []},
  rebuild: {type: 'string', multiple: true, default: []},
  word: {type: 'string', multiple: true, default: []},
  against: {type: 'string'},
  scaling: {type: 'boolean'},
  shape: {type: 'string'},
  cores: {type: 'boolean'},
}
const {values, positionals} = parseArgs({options, allowPositionals: true})
const runs = Number(values.runs)
if (!Number.isInteger(runs) || runs < 1)
  fail(`\`--runs\` takes a whole number above 0, not \`${values.runs}\``)

function toFolder(book) {
  const folder = path.resolve(process.env.INIT_CWD ?? '', book)
  if (!statSync(folder, {throwIfNoEntry: false})?.isDirectory())
    fail(`${book}: expected the folder of a book`)
  return folder
}

const [named, long, novels, toFix, toRebuild] = [
  positionals,
  values.long,
  values.novel,
  values.fix,
  values.rebuild,
].map((list) => list.map(toFolder))
const other = values.against && path.resolve(process.env.INIT_CWD ?? '', values.against)
const isScaling = values.scaling || values.shape !== undefined
const books =
  isScaling || [named, long, novels, toFix, toRebuild, values.word].flat().length > 0 ? named : [exampleBook]
const scratch = scratchFolder({}, (remove) => process.on('exit', remove))

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}; medians of ${runs} runs`,
)
if (values.cores) compareCores(books, runs)
else for (const book of books) compareOnBook(book, scratch, runs)
for (const book of long) await measureLongBook(book, scratch, runs)
for (const book of novels) await measureNovel(book, scratch, runs)
for (const book of toFix) measureFix(book, scratch, runs, other)
for (const book of toRebuild) measureRebuild(book, scratch, runs)
for (const file of values.word) measureWord(path.resolve(process.env.INIT_CWD ?? '', file), scratch, runs)
if (toRebuild.length > 0) compareRebuildSizes(scratch, runs)
if (isScaling) compareSizes(scratch, runs, values.shape)
