import fs from 'node:fs'
import path from 'node:path'
import {displayPath} from 'xhtml-patterns-build/books'
import {CliError, causeOf} from '../errors.ts'
import {advance, clearAway, holdsSave, settleWrite} from './settle-write.ts'
import {holdSignals} from './signals.ts'
import {
  digestAt,
  digestOf,
  type Places,
  placesOf,
  planRecord,
  type Step,
  saveRecord,
  type WriteRecord,
} from './write-record.ts'

/** A rename is two of these: the new file is written, and the old one removed. */
export interface Write {
  /** Neither it nor its folder need exist. */
  file: string
  /** `null` removes the file. */
  value: Uint8Array | null
  /** What the file held when it was read, or `null` if it was not there. If that has changed, nothing is written. */
  expected?: Uint8Array | null | undefined
}

const savedSince = 'it changed while it was being checked'

/** Makes all of the changes or none of them. If it is killed, it leaves a record from which a later run does. */
export function writeFiles(writes: readonly Write[]): void {
  // Until the last moment, nothing that a link may lead to is gone.
  const ordered = writes.toSorted((one, other) => Number(one.value === null) - Number(other.value === null))
  let current = ''
  let record: WriteRecord | undefined
  const releaseSignals = holdSignals()
  const each = <Item extends {file: string}, Result>(
    items: readonly Item[],
    act: (item: Item) => Result,
  ): Result[] =>
    items.map((item) => {
      current = item.file
      return act(item)
    })

  try {
    const planned = planRecord(each(ordered, planStep))
    record = planned
    const changes = planned.steps.map((step, index) => ({
      ...step,
      ...placesOf(planned, step, index),
      value: ordered[index]?.value ?? null,
    }))
    current = ordered[0]?.file ?? ''
    saveRecord(planned)
    each(changes, stage)
    each(changes, (change) => {
      if (digestAt(change.target) !== change.before) throw new Error(savedSince)
      if (change.before !== null || change.after !== null) advance(change, change.after)
    })
    each(changes, (change) => {
      if (holdsSave(change, change.before)) throw new Error(savedSince)
    })
  } catch (error) {
    const failure = `${displayPath(current)}: cannot write: ${causeOf(error)}; ${takeBack(record)}`
    releaseSignals()
    throw new CliError(failure)
  }
  try {
    clearAway(record)
  } catch {
    // The book is whole. The record stays, and so the next run clears up.
  }
  releaseSignals()
}

function planStep({file, value, expected}: Write): Step {
  const existing = fs.statSync(file, {throwIfNoEntry: false})
  if (existing && !existing.isFile()) throw new Error('it is not a regular file')
  if (existing && expected === null) throw new Error('there is a file of that name already')
  const before = digestAt(file)
  if (expected && before !== digestOf(expected)) throw new Error(savedSince)
  if (existing) fs.accessSync(file, fs.constants.W_OK)
  return {file, before, after: value && digestOf(value)}
}

function stage({target, fresh, backup, before, value}: Step & Places & Pick<Write, 'value'>): void {
  if (value) {
    if (before === null) fs.mkdirSync(path.dirname(target), {recursive: true})
    fs.writeFileSync(fresh, value, {flag: 'wx', flush: true})
  }
  if (before === null) return
  if (value) {
    const {uid, gid, mode} = fs.statSync(target)
    if (process.getuid?.() === 0) fs.chownSync(fresh, uid, gid)
    fs.chmodSync(fresh, mode)
  }
  try {
    fs.linkSync(target, backup)
  } catch {
    // Not every file system has hard links.
    fs.copyFileSync(target, backup, fs.constants.COPYFILE_EXCL)
  }
}

/** Says in what state that leaves the book. */
function takeBack(record: WriteRecord | undefined): string {
  try {
    const astray = record ? settleWrite(record, true).astray.map(displayPath) : []
    return astray.length > 0
      ? `the book is as it was, except for ${astray.join(', ')}, saved in the meantime`
      : 'the book is as it was'
  } catch (error) {
    return `the book could not be put back (${causeOf(error)}), which the next run with \`--fix\` will do`
  }
}
