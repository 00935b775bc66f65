import fs from 'node:fs'
import path from 'node:path'
import {CliError, causeOf} from '../errors.ts'
import {displayPath} from '../input/folders.ts'
import {holdSignals} from './signals.ts'

export interface Write {
  file: string
  value: Uint8Array
  /** What the file held when it was read. If someone has saved it since, nothing is written. */
  expected?: Uint8Array | undefined
}

interface Staged {
  /** The real file, behind any symbolic link. */
  target: string
  fresh: string
  /** Absent if the file is new. */
  backup?: string
}

/** Writes all of the files or none of them. */
export function writeFiles(writes: readonly Write[]): void {
  const staged: Staged[] = []
  const replaced: Staged[] = []
  const stranded = new Set<Staged>()
  let current = ''
  const releaseSignals = holdSignals()

  try {
    for (const write of writes) {
      current = write.file
      stage(write, staged)
    }
    for (const one of staged) {
      current = one.target
      fs.renameSync(one.fresh, one.target)
      replaced.push(one)
    }
  } catch (error) {
    for (const one of replaced) if (!restore(one)) stranded.add(one)
    const kept = [...stranded].map(
      ({target, backup}) =>
        `${displayPath(target)} could not be restored${backup ? ` from ${displayPath(backup)}` : ''}`,
    )
    throw new CliError(
      `${displayPath(current)}: cannot write: ${causeOf(error)}; ${kept.join('; ') || 'the book is as it was'}`,
    )
  } finally {
    for (const one of staged) {
      for (const leftover of [one.fresh, stranded.has(one) ? undefined : one.backup])
        if (leftover) removeQuietly(leftover)
    }
    releaseSignals()
  }
}

function stage({file, value, expected}: Write, staged: Staged[]): void {
  const existing = fs.statSync(file, {throwIfNoEntry: false})
  if (existing && !existing.isFile()) throw new Error('it is not a regular file')
  if (expected && !fs.readFileSync(file).equals(expected))
    throw new Error('it changed while it was being checked')
  if (existing) fs.accessSync(file, fs.constants.W_OK)
  else fs.mkdirSync(path.dirname(file), {recursive: true})

  const target = existing ? fs.realpathSync(file) : file
  const stem = path.join(path.dirname(target), `.xhtml-patterns-${process.pid}-${staged.length}`)
  const one: Staged = {target, fresh: `${stem}.new`}
  staged.push(one)
  fs.writeFileSync(one.fresh, value, {flag: 'wx', flush: true})
  if (!existing) return

  if (process.getuid?.() === 0) fs.chownSync(one.fresh, existing.uid, existing.gid)
  fs.chmodSync(one.fresh, existing.mode)
  one.backup = `${stem}.old`
  try {
    fs.linkSync(target, one.backup)
  } catch {
    // Not every file system has hard links.
    fs.copyFileSync(target, one.backup)
  }
}

function restore({target, backup}: Staged): boolean {
  try {
    if (backup) fs.renameSync(backup, target)
    else fs.unlinkSync(target)
    return true
  } catch {
    return false
  }
}

function removeQuietly(file: string): void {
  try {
    fs.unlinkSync(file)
  } catch {
    // It was renamed into place, or never made.
  }
}
