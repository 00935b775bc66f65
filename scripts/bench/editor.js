import {once} from 'node:events'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {startServer} from '../../test/support/language-client.js'
import {isPage} from './books.js'
import {beside, median} from './measure.js'

const editCount = 1000
/** Typed over and over. It passes through malformed states, and makes and unmakes findings. */
const typed = ' The tide <i id="ebb">fell</i> again.'

/** Types in the page of median size, a key at a time, and times each from its message to that page's diagnostics. */
export async function measureEditor(files, folder, coldSeconds) {
  const pages = Object.keys(files)
    .filter(isPage)
    .sort((one, other) => files[one].length - files[other].length)
  const chapter = pages[pages.length >> 1]
  const [uri, text] = [pathToFileURL(path.join(folder, chapter)).href, files[chapter].toString()]
  let onAnswer
  const {child, connection} = await startServer({
    nodeArgs: ['--expose-gc', '--require', beside('report-heap.cjs')],
    onNotification: (_, report) => report.uri === uri && onAnswer(report.version),
  })
  async function timed(method, version, params) {
    const start = performance.now()
    const answer = new Promise((resolve) => (onAnswer = (answered) => answered === version && resolve()))
    connection.sendNotification(`textDocument/${method}`, params)
    await answer
    return performance.now() - start
  }
  async function heap() {
    child.send('heap')
    return (await once(child, 'message'))[0] / 1e6
  }

  try {
    const opening = await timed('didOpen', 0, {textDocument: {uri, languageId: 'xml', version: 0, text}})
    const [times, heaps] = [[], []]
    for (let version = 1; version <= editCount; version++) {
      const round = Math.floor(version / typed.length)
      const addition = ` ${round}${typed.slice(0, (version % typed.length) + 1)}`
      const contentChanges = [{text: text.replace('</p>', `${addition}</p>`)}]
      times.push(await timed('didChange', version, {textDocument: {uri, version}, contentChanges}))
      if ([100, 500, editCount].includes(version))
        heaps.push(`${(await heap()).toFixed(1)} MB after ${version}`)
    }
    const slow = times.toSorted((one, other) => one - other)[Math.floor(editCount * 0.95)]
    const show = (time) => `${time.toFixed(0)} ms, ${(time / 1000 / coldSeconds).toFixed(3)} of a cold check`
    console.log(`\nThe language server on ${pages.length} pages, over ${editCount} edits`)
    console.log(`  Opening the book: ${show(opening)}`)
    console.log(`  From an edit to its diagnostics, median: ${show(median(times))}`)
    console.log(`  The same, 95th percentile: ${show(slow)}`)
    console.log(`  Heap: ${heaps.join(', ')}`)
  } finally {
    child.kill()
  }
}
