import fs from 'node:fs'
import path from 'node:path'
import {
  type BookSource,
  displayPath,
  foldersBelow,
  foldersUpFrom,
  isInside,
  realPathOf,
} from 'xhtml-patterns-build/books'
import {CliError, causeOf} from '../errors.ts'
import {busy, isLocked, lock} from './lock.ts'
import {clearAway, settleWrite} from './settle-write.ts'
import {holdSignals} from './signals.ts'
import {hasLeftovers, recordsIn, type WriteRecord} from './write-record.ts'

/** The files and folders that a run reads or writes, and the folders that hold their files. */
interface Scope {
  places: string[]
  folders: string[]
}

function scopeOfBook({kind, root, named, files}: BookSource): Scope {
  const folders =
    kind === 'package'
      ? foldersBelow(root)
      : (kind === 'archive' ? [root] : files).map((file) => path.dirname(file))
  return {places: kind === 'loose' ? named : [root], folders: [...new Set(folders)]}
}

function scopeOfOutput(output: string): Scope {
  const place = path.resolve(output)
  return {places: [place], folders: [path.dirname(place), ...foldersBelow(place)]}
}

/** The records that speak of these files, or may do so. An earlier run may have named more of them, or fewer. */
function recordsAbout({places, folders}: Scope): WriteRecord[] {
  const records = [...new Set([...places, ...folders].flatMap(foldersUpFrom))].flatMap(recordsIn)
  const realPlaces = records.length > 0 ? places.map(realPathOf) : []
  const isOurs = (file: string): boolean =>
    places.some((place) => isInside(place, file)) ||
    realPlaces.some((place) => isInside(place, realPathOf(file)))
  return records.filter(({steps, file}) =>
    steps.length === 0 ? !isLocked(file) : steps.some((step) => isOurs(step.file)),
  )
}

const homeOf = ({file}: WriteRecord): string => displayPath(path.dirname(file))
const byHand = (record: WriteRecord): string =>
  `the book may be half changed; check it against the hidden \`.xhtml-patterns-${record.token}-*\` files, if any are left, and delete this record`
const damaged = (record: WriteRecord): string =>
  `${displayPath(record.file)}: this record of an interrupted write is cut short or damaged`

/** For a run that does not write to the book. */
export function describeInterruptedWrites(source: BookSource): string[] {
  const scope = scopeOfBook(source)
  return recordsAbout(scope).map((record) => {
    if (record.steps.length === 0)
      return `${damaged(record)}; ${hasLeftovers(record, scope.folders) ? byHand(record) : '`--fix` removes it'}`
    return isLocked(record.file)
      ? `${homeOf(record)}: ${busy}, so it may be half changed`
      : `${homeOf(record)}: a write was interrupted, so the book may be half changed; \`--fix\` makes it whole`
  })
}

/** Finishes or undoes each write to where this run is going to write, and says what it did. */
export function settleInterruptedWrites(source: BookSource, output: string | undefined): string[] {
  const input = scopeOfBook(source)
  const scope = output ? scopeOfOutput(output) : input
  const writesElsewhere = ({steps}: WriteRecord): boolean =>
    steps.some(({file}) => !scope.places.some((place) => isInside(realPathOf(place), realPathOf(file))))
  const mayBeOfInput = (record: WriteRecord): boolean =>
    writesElsewhere(record) ||
    (record.steps.length === 0 && input.folders.includes(path.dirname(record.file)))
  return recordsAbout(scope)
    .filter((record) => !output || !mayBeOfInput(record))
    .flatMap((record) => whileLocked(record, () => settle(record, scope)) ?? [])
}

/** Nothing is done if the record has gone by the time that it is ours. */
function whileLocked(record: WriteRecord, act: () => string): string | undefined {
  const releaseSignals = holdSignals()
  let descriptor: number | undefined
  try {
    descriptor = fs.openSync(record.file, 'r+')
    if (!lock(descriptor)) throw new CliError(`${homeOf(record)}: ${busy}; try again when it has ended`)
    return fs.existsSync(record.file) ? act() : undefined
  } catch (error) {
    if (error instanceof CliError) throw error
    if (!fs.existsSync(record.file)) return undefined
    if (record.steps.length === 0) return damaged(record)
    throw new CliError(
      `${displayPath(record.file)}: cannot finish or undo this interrupted write: ${causeOf(error)}`,
    )
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor)
    releaseSignals()
  }
}

function settle(record: WriteRecord, {folders}: Scope): string {
  if (record.steps.length === 0) {
    if (hasLeftovers(record, folders)) throw new CliError(`${damaged(record)}, so ${byHand(record)}`)
    clearAway(record)
    return `${damaged(record)}, and is now removed; no temporary file of that write is in the book`
  }
  const settlement = settleWrite(record)
  if (!settlement)
    throw new CliError(
      `${displayPath(record.file)}: this interrupted write can be neither finished nor undone, since files that it needs are gone, so ${byHand(record)}`,
    )
  const {isFinished, astray, rescued} = settlement
  const list = (files: readonly string[]): string => files.map(displayPath).join(', ')
  return [
    `${homeOf(record)}: a write was interrupted, and is now ${isFinished ? 'finished' : 'undone'}`,
    astray.length > 0 ? `, except in ${list(astray)}, changed since; check the links there` : '',
    rescued.length > 0 ? `; text that was nowhere else is kept in ${list(rescued)}` : '',
  ].join('')
}
