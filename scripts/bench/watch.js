import {spawn} from 'node:child_process'
import {writeFileSync} from 'node:fs'
import path from 'node:path'
import {createInterface} from 'node:readline'
import {setTimeout} from 'node:timers/promises'
import {writeFolder} from '../../test/support/files.js'
import {isPage} from './books.js'
import {cli, median} from './measure.js'

/** Milliseconds between saves, in which a second report on one save would show. */
const pause = 300

/** The time from saving the page of median size until the whole report is out. Each run is a new watch. */
export async function measureWatch(files, folder, runs) {
  const pages = Object.keys(files)
    .filter(isPage)
    .sort((one, other) => files[one].length - files[other].length)
  const chapter = pages[pages.length >> 1]
  const rounds = []
  for (let run = 0; run < runs; run++)
    rounds.push(await timeSaves(writeFolder(folder, files), chapter, files[chapter].toString('latin1')))
  return [
    {name: '--watch, first save', seconds: median(rounds.map(([first]) => first))},
    {name: '--watch, next eight saves', seconds: median(rounds.flatMap((saves) => saves.slice(1)))},
  ]
}

async function timeSaves(folder, chapter, text) {
  const child = spawn(process.execPath, [cli, folder, '--watch'], {stdio: ['ignore', 'ignore', 'pipe']})
  const lines = createInterface({input: child.stderr})[Symbol.asyncIterator]()
  async function reported() {
    const {value} = await lines.next()
    if (!value?.startsWith('Watching')) throw new Error(`--watch failed: ${value}`)
    return performance.now()
  }
  try {
    await reported()
    const seconds = []
    for (let save = 1; save <= 9; save++) {
      const report = reported()
      if (await Promise.race([report, setTimeout(pause)])) throw new Error('--watch reported with no save')
      const start = performance.now()
      writeFileSync(
        path.join(folder, chapter),
        text.replace('</p>', `${' Again.'.repeat(save)}</p>`),
        'latin1',
      )
      seconds.push(((await report) - start) / 1000)
    }
    return seconds
  } finally {
    child.kill()
  }
}
