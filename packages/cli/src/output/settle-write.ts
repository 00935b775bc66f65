// Finishes or undoes a write. It goes only by what is on disk, so it can be cut short at any point and run again.
import fs from 'node:fs'
import path from 'node:path'
import {isInside, realPathOf} from 'xhtml-patterns-build/books'
import {digestAt, type Places, placesOf, type Step, type WriteRecord} from './write-record.ts'

interface Progress extends Step, Places {
  /** Whether the write got as far as this file. */
  isDone: boolean
  /** Whether someone has saved the file since, so that it has to stay as it is. */
  isEdited: boolean
}

export interface Settlement {
  isFinished: boolean
  /** The files that were left out of that, because they had been edited. */
  astray: string[]
  /** New files, each with a text that only a backup still had. */
  rescued: string[]
}

function progressOf(record: WriteRecord): Progress[] {
  return record.steps.map((step, index) => {
    const places = placesOf(record, step, index)
    const now = digestAt(places.target)
    const isEdited = now !== step.before && now !== step.after
    const wasRenamed =
      step.after !== null &&
      digestAt(places.fresh) === null &&
      (step.before === null || digestAt(places.backup) !== null)
    return {...step, ...places, isEdited, isDone: isEdited ? wasRenamed : now !== step.before}
  })
}

const isCreation = ({before}: Step): boolean => before === null
const isRemoval = ({after}: Step): boolean => after === null
const isEdited = (step: Progress): boolean => step.isEdited

/** A backup is a hard link, so a save at the last moment went into it. */
export const holdsSave = ({backup}: Places, before: string | null): boolean =>
  (digestAt(backup) ?? before) !== before

/** A record may have come with a book, so its word alone removes nothing outside its own folder. */
function isWithinReach(record: WriteRecord, place: string): boolean {
  return isInside(
    realPathOf(path.dirname(record.file)),
    path.join(realPathOf(path.dirname(place)), path.basename(place)),
  )
}

/** A file is removed only because it was renamed, so every new name has to come to hold its text. */
function canFinish(record: WriteRecord, steps: readonly Progress[]): boolean {
  const [creations, removals] = [steps.filter(isCreation), steps.filter(isRemoval)]
  const keepsTexts =
    creations.length >= removals.length && creations.every((step) => step.isDone || !step.isEdited)
  return steps.every((step) =>
    isRemoval(step)
      ? keepsTexts && isWithinReach(record, step.target)
      : step.isDone || step.isEdited || digestAt(step.fresh) === step.after,
  )
}

const canUndo = (done: readonly Progress[]): boolean =>
  done.every((step) => isCreation(step) || step.isEdited || digestAt(step.backup) !== null)

/**
 * Goes the way that leaves each edited file in step with the rest: forward if it can, unless told to go back.
 * If it can go neither way to the end, it touches nothing and returns nothing.
 */
export function settleWrite(record: WriteRecord, goesBack = false): Settlement | undefined {
  const steps = progressOf(record).filter(({before, after}) => before !== after)
  const done = steps.filter(({isDone}) => isDone)
  const pending = steps.filter(({isDone}) => !isDone)
  const prefersForward =
    !goesBack &&
    done.length > 0 &&
    !done.some((step) => holdsSave(step, step.before)) &&
    (done.some(isEdited) || !pending.some(isEdited))
  const isFinished = canFinish(record, steps) && (prefersForward || !canUndo(done))
  if (!isFinished && !canUndo(done)) return undefined

  const astray: string[] = []
  // Going back, the old names have their texts again before the new ones go.
  for (const step of isFinished ? pending : done.toReversed()) {
    if (step.isEdited || (!isFinished && isCreation(step) && !isWithinReach(record, step.target)))
      astray.push(step.file)
    else if (isFinished) advance(step, step.after)
    else if (isCreation(step)) fs.unlinkSync(step.target)
    else fs.renameSync(step.backup, step.target)
  }
  const rescued = steps.filter(isOnlyCopy).map((step) => rescue(record, step))
  clearAway(record)
  return {isFinished, astray, rescued}
}

/** Whether the backup has a save that the file lacks, or the file has gone. */
function isOnlyCopy(step: Progress): boolean {
  const [saved, now] = [digestAt(step.backup), digestAt(step.target)]
  return saved !== null && saved !== now && (saved !== step.before || (now === null && !isRemoval(step)))
}

function rescue({token}: WriteRecord, {target, backup}: Progress): string {
  const kept = `${target}.${token}.recovered`
  fs.renameSync(backup, kept)
  return kept
}

export function advance({target, fresh}: Places, after: string | null): void {
  if (after === null) fs.unlinkSync(target)
  else fs.renameSync(fresh, target)
}

/** A backup goes before its fresh file, since one that is alone means that the step was taken. */
export function clearAway(record: WriteRecord): void {
  for (const [index, step] of record.steps.entries()) {
    const {backup, fresh} = placesOf(record, step, index)
    for (const leftover of [backup, fresh]) removeIfThere(leftover)
  }
  for (const folder of record.folders) {
    const isEmpty = fs.existsSync(folder) && fs.readdirSync(folder).length === 0
    if (isEmpty && isWithinReach(record, folder)) fs.rmdirSync(folder)
  }
  removeIfThere(record.file)
}

function removeIfThere(file: string): void {
  try {
    fs.unlinkSync(file)
  } catch (error) {
    if (fs.existsSync(file)) throw error
  }
}
