// Checks the product's promises on real, unpacked books: node scripts/verify-books.js round-trip|epubcheck BOOK…
import {spawnSync} from 'node:child_process'
import path from 'node:path'
import {DocumentError, decode, parseDocument, writeDocument} from '../packages/xhtml/dist/index.js'
import {readFolder, scratchFolder} from '../test/support/files.js'
import {runEpubcheck} from '../test/support/programs.js'
import {cli} from './bench/measure.js'

const removals = []
process.on('exit', () => {
  for (const remove of removals) remove()
})
const scratch = (files) => scratchFolder(files, (remove) => removals.push(remove))
const pagesOf = (files) => Object.keys(files).filter((name) => /\.x?html?$/i.test(name))

function run(...args) {
  const {status, stderr} = spawnSync(process.execPath, [cli, ...args], {stdio: ['ignore', 'ignore', 'pipe']})
  if (status > 1) throw new Error(String(stderr))
}

/** By file and message, less what was expected there, which changes with the markup around an old fault. */
function countMessages(epub) {
  // Its JSON lists only the first 25 places of each message.
  const printed = runEpubcheck(epub)
  if (!printed.includes('EPUBCheck completed')) throw new Error(`epubcheck did not finish: ${printed}`)
  const counts = new Map()
  for (const [, code, file, text] of printed.matchAll(
    /^[A-Z]+\((.+?)\): .*?book\.epub(.*?)(?:\(-?\d+,-?\d+\))?: ([^;\n]*)/gm,
  )) {
    const key = `${file}: ${code} ${text}`
    counts.set(key, (counts.get(key) ?? 0) + 1)
  }
  return counts
}

/** Each takes a book's files, and returns what it looked at and the faults that it found. */
const checks = {
  'round-trip'(files) {
    let malformed = 0
    const isChanged = (name) => {
      try {
        const {text, encode} = decode(files[name], {path: name})
        const document = parseDocument(text, {path: name})
        return !files[name].equals(encode(writeDocument(structuredClone(document.tree), document)))
      } catch (error) {
        if (!(error instanceof DocumentError)) throw error
        // A page that cannot be read is never written.
        malformed++
        return false
      }
    }
    const faults = pagesOf(files).filter(isChanged)
    return {seen: `${pagesOf(files).length - malformed} pages and ${malformed} malformed`, faults}
  },

  epubcheck(files) {
    const epub = path.join(scratch({}), 'book.epub')
    run(scratch(files), '--output', epub)
    const before = countMessages(epub)
    run(epub, '--fix', '--unsafe')
    const total = [...before.values()].reduce((sum, count) => sum + count, 0)
    const faults = [...countMessages(epub)]
      .filter(([message, count]) => count > (before.get(message) ?? 0))
      .map(([message, count]) => `${message} (${before.get(message) ?? 0} before, ${count} after)`)
    return {seen: `${total} messages before`, faults}
  },
}

const [name, ...books] = process.argv.slice(2)
if (!checks[name] || books.length === 0)
  throw new Error(`Usage: verify-books.js ${Object.keys(checks).join('|')} BOOK…`)
for (const book of books) {
  const {seen, faults} = await checks[name](readFolder(book))
  console.log([`${book}: ${seen}, ${faults.length} faults`, ...faults].join('\n  '))
  if (faults.length > 0) process.exitCode = 1
}
