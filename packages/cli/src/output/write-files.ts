import fs from 'node:fs'
import path from 'node:path'
import {displayPath, foldersUpFrom, realPathOf} from 'xhtml-patterns-build/books'
import {CliError, causeOf} from '../errors.ts'
import {busy, isLocked, lock, waitUntil} from './lock.ts'
import {advance, clearAway, holdsSave, settleWrite} from './settle-write.ts'
import {holdSignals} from './signals.ts'
import {
  digestAt,
  digestOf,
  digestOfLink,
  type Places,
  placesOf,
  planRecord,
  recordsIn,
  type Step,
  saveRecord,
  targetOf,
  type WriteRecord,
} from './write-record.ts'

/** A rename is two of these: the new file is written, and the old one removed. */
export interface Write {
  /** Neither it nor its folder need exist. */
  file: string
  /** `null` removes the file, and `{linkTo}` makes it a symbolic link. */
  value: Uint8Array | {linkTo: string} | null
  /** For a new file: the one whose mode and owner it takes. */
  like?: string | undefined
  /** What the file held when it was read, or `null` if it was not there. If that has changed, nothing is written. */
  expected?: Uint8Array | null | undefined
}

/** Someone else has changed the book, or is doing so. */
class Conflict extends Error {}

const savedSince = 'it changed while it was being checked'

/**
 * Makes all of the changes or none of them. If it is killed, it leaves a record from which a later run does.
 * `relied` has the digests of the other files that the changes were worked out from, which must not have changed either.
 */
export function writeFiles(writes: readonly Write[], relied: ReadonlyMap<string, string> = new Map()): void {
  // Until the last moment, nothing that a link may lead to is gone.
  const ordered = writes.toSorted((one, other) => Number(one.value === null) - Number(other.value === null))
  let current = ''
  let record: WriteRecord | undefined
  let descriptor: number | undefined
  let hasBegun = false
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
      like: ordered[index]?.like,
    }))
    const checkUnchanged = ({target, before}: Pick<Step & Places, 'target' | 'before'>): void => {
      if (digestAt(target) !== before) throw new Conflict(savedSince)
    }
    current = ordered[0]?.file ?? ''
    descriptor = fs.openSync(planned.file, 'wx')
    // Until it is locked, another run may take the empty record for that of a killed one.
    if (!lock(descriptor) || !fs.existsSync(planned.file)) throw new Conflict(busy)
    saveRecord(planned, descriptor)
    awaitTurn(planned, [...relied.keys()])
    each(
      [...changes, ...[...relied].map(([file, before]) => ({file, before, target: realPathOf(file)}))],
      checkUnchanged,
    )
    each(changes, stage)
    each(changes, (change) => {
      checkUnchanged(change)
      hasBegun = true
      if (change.before !== null || change.after !== null) advance(change, change.after)
    })
    each(changes, (change) => {
      if (holdsSave(change, change.before)) throw new Conflict(savedSince)
    })
    tidyUp(planned)
  } catch (error) {
    if (record && !hasBegun) tidyUp(record)
    const isRivalled = error instanceof Conflict
    const upshot =
      record && hasBegun
        ? takeBack(record)
        : isRivalled
          ? 'this run changed nothing'
          : 'the book is as it was'
    throw new CliError(`${displayPath(current)}: cannot write: ${causeOf(error)}; ${upshot}`)
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor)
    releaseSignals()
  }
}

function tidyUp(record: WriteRecord): void {
  try {
    clearAway(record)
  } catch {
    // The book is whole. The record stays, and so the next run clears up.
  }
}

/**
 * Each run saves its record and then looks for others, so of two that overlap at least one sees the other.
 * If both do, the one with the lower token waits while the other gives way.
 */
function awaitTurn(own: WriteRecord, relied: readonly string[]): void {
  const named = [...own.steps.map(({file}) => file), ...relied]
  const files = new Set(named.map(realPathOf))
  const folders = new Set([...named, ...files].map((file) => path.dirname(file)))
  const rivals = [...new Set([...folders].flatMap(foldersUpFrom))]
    .flatMap(recordsIn)
    .filter(({token, steps}) => token !== own.token && steps.some(({file}) => files.has(realPathOf(file))))
  for (const {token, file} of rivals) {
    if (isLocked(file) && (token < own.token || !waitUntil(() => !isLocked(file)))) throw new Conflict(busy)
    if (fs.existsSync(file))
      throw new Conflict('another write to this book was interrupted, which the next run will settle')
  }
}

function planStep({file, value, expected}: Write): Step {
  const existing = fs.statSync(file, {throwIfNoEntry: false})
  if (existing && !existing.isFile()) throw new Error('it is not a regular file')
  const isLink = value !== null && 'linkTo' in value
  const step = {
    file,
    after: isLink ? digestOfLink(value.linkTo) : value && digestOf(value),
    ...(isLink && {isLink}),
  }
  const before = digestAt(targetOf(step))
  if (before !== null && expected === null) throw new Conflict('there is a file of that name already')
  if (expected && digestAt(realPathOf(file)) !== digestOf(expected)) throw new Conflict(savedSince)
  if (existing) fs.accessSync(file, fs.constants.W_OK)
  return {...step, before}
}

function copyModeAndOwner(from: string, to: string): void {
  const {uid, gid, mode} = fs.statSync(from)
  try {
    fs.chownSync(to, process.getuid?.() === 0 ? uid : -1, gid)
  } catch {
    // Only root can give a file away, and anyone else only to a group of their own.
  }
  fs.chmodSync(to, mode)
}

function stage({
  target,
  fresh,
  backup,
  before,
  value,
  like,
}: Step & Places & Pick<Write, 'value' | 'like'>): void {
  if (value && before === null) fs.mkdirSync(path.dirname(target), {recursive: true})
  if (value && 'linkTo' in value) fs.symlinkSync(value.linkTo, fresh)
  else if (value) {
    fs.writeFileSync(fresh, value, {flag: 'wx', flush: true})
    if (like || fs.existsSync(target)) copyModeAndOwner(like ?? target, fresh)
  }
  if (before !== null) backUp(target, backup)
}

function backUp(target: string, backup: string): void {
  if (fs.lstatSync(target).isSymbolicLink()) {
    fs.symlinkSync(fs.readlinkSync(target), backup)
    return
  }
  try {
    fs.linkSync(target, backup)
  } catch {
    // Not every file system has hard links.
    fs.copyFileSync(target, backup, fs.constants.COPYFILE_EXCL)
  }
}

/** Says in what state that leaves the book. */
function takeBack(record: WriteRecord): string {
  try {
    const settlement = settleWrite(record, true)
    if (!settlement) return 'the book could not be put back, since its backups are gone'
    const astray = [...settlement.astray, ...settlement.rescued].map(displayPath)
    const state = settlement.isFinished
      ? 'its backups were gone, so the write was finished'
      : 'the book is as it was'
    return astray.length > 0 ? `${state}, except for ${astray.join(', ')}, saved in the meantime` : state
  } catch (error) {
    return `the book could not be put back (${causeOf(error)}), which the next run with \`--fix\` will do`
  }
}
