// Usage: pnpm bench [--runs N] [--scaling] [--cores] [BOOK…]
import {availableParallelism, cpus} from 'node:os'
import path from 'node:path'
import {parseArgs} from 'node:util'
import {exampleBook, scratchFolder} from '../../test/support/files.js'
import {compareCores, compareOnBook} from './books.js'
import {compareSizes} from './scaling.js'

const options = {runs: {type: 'string', default: '5'}, scaling: {type: 'boolean'}, cores: {type: 'boolean'}}
const {values, positionals} = parseArgs({options, allowPositionals: true})
const runs = Number(values.runs)
const named = positionals.map((book) => path.resolve(process.env.INIT_CWD ?? '', book))
const books = named.length > 0 || values.scaling ? named : [exampleBook]
const scratch = scratchFolder({}, (remove) => process.on('exit', remove))

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}; medians of ${runs} runs`,
)
if (values.cores) compareCores(books, runs)
else for (const book of books) compareOnBook(book, scratch, runs)
if (values.scaling) compareSizes(scratch, runs)
