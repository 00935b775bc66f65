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
  /** The files that were left out of that, because they had been edited or their other version was gone. */
  astray: string[]
}

function progressOf(record: WriteRecord): Progress[] {
  return record.steps.map((step, index) => {
    const places = placesOf(record, step, index)
    const now = digestAt(places.target)
    const isEdited = now !== step.before && now !== step.after
    const wasRenamed =
      step.after !== null &&
      !fs.existsSync(places.fresh) &&
      (step.before === null || fs.existsSync(places.backup))
    return {...step, ...places, isEdited, isDone: isEdited ? wasRenamed : now !== step.before}
  })
}

const canFinish = ({after, fresh, backup}: Progress): boolean =>
  after === null ? fs.existsSync(backup) : digestAt(fresh) === after

/** A backup is a hard link, so a save at the last moment went into it. */
export const holdsSave = ({backup}: Places, before: string | null): boolean =>
  (digestAt(backup) ?? before) !== before

/** Goes the way that leaves each edited file in step with the rest: forward if it can, unless told to go back. */
export function settleWrite(record: WriteRecord, goesBack = false): Settlement {
  const steps = progressOf(record).filter(({before, after}) => before !== after)
  const done = steps.filter(({isDone}) => isDone)
  const pending = steps.filter(({isDone}) => !isDone)
  const isEdited = (step: Progress): boolean => step.isEdited
  const isFinished =
    !goesBack &&
    done.length > 0 &&
    !done.some((step) => holdsSave(step, step.before)) &&
    pending.every((step) => step.isEdited || canFinish(step)) &&
    (done.some(isEdited) || !pending.some(isEdited))

  const astray: string[] = []
  for (const step of isFinished ? pending : done.toReversed()) {
    if (step.isEdited || !(isFinished || canUndo(record, step))) astray.push(step.file)
    else if (isFinished) advance(step, step.after)
    else if (step.before === null) fs.unlinkSync(step.target)
    else fs.renameSync(step.backup, step.target)
  }
  clearAway(record)
  return {isFinished, astray}
}

/** A record may have come with a book, so its word alone removes nothing outside its own folder. */
function isWithinReach(record: WriteRecord, place: string): boolean {
  return isInside(realPathOf(path.dirname(record.file)), realPathOf(place))
}

function canUndo(record: WriteRecord, {before, target, backup}: Progress): boolean {
  return before === null ? isWithinReach(record, target) : fs.existsSync(backup)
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
