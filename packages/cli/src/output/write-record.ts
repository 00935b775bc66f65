// The record of a write in progress. It is made before anything else and removed last, so a later run can find it.
import {createHash, randomBytes} from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import {commonFolder, foldersUpFrom, realPathOf} from 'xhtml-patterns-build/books'

/** One file's change. Each content is known by its digest, and is `null` where there is no file. */
export interface Step {
  file: string
  before: string | null
  after: string | null
  /** The step makes a symbolic link, and does not write through one. */
  isLink?: boolean
}

export interface WriteRecord {
  file: string
  /** Random, since a process id comes round again. It is in the name of each temporary file. */
  token: string
  steps: Step[]
  /** Those that the write makes, innermost first. */
  folders: string[]
}

/** The files that take part in a step. */
export interface Places {
  /** Behind any symbolic link, unless that is what the step makes or removes. */
  target: string
  fresh: string
  backup: string
}

const recordName = /^\.xhtml-patterns-([\da-f]{16})\.json$/

export const digestOf = (content: Uint8Array): string => createHash('sha256').update(content).digest('hex')

export const digestOfLink = (text: string): string => `link to ${text}`

/** A symbolic link is known by where it leads, since what is there may change in the same write. */
export function digestAt(place: string): string | null {
  const found = fs.lstatSync(place, {throwIfNoEntry: false})
  if (!found) return null
  return found.isSymbolicLink() ? digestOfLink(fs.readlinkSync(place)) : digestOf(fs.readFileSync(place))
}

export const targetOf = ({file, after, isLink}: Omit<Step, 'before'>): string =>
  after === null || isLink ? file : realPathOf(file)

export function placesOf({token}: WriteRecord, step: Step, index: number): Places {
  const target = targetOf(step)
  const stem = path.join(path.dirname(target), `.xhtml-patterns-${token}-${index}`)
  return {target, fresh: `${stem}.new`, backup: `${stem}.old`}
}

/** Not yet saved. It goes in the nearest folder above all the files, if that can be written. */
export function planRecord(steps: Step[]): WriteRecord {
  const parents = [...new Set(steps.map(({file}) => path.dirname(file)))]
  const folders = [...new Set(parents.flatMap(foldersUpFrom))].filter((folder) => !fs.existsSync(folder))
  const homes = [commonFolder(parents), ...parents].flatMap(
    (start) => foldersUpFrom(start).find((folder) => fs.existsSync(folder)) ?? start,
  )
  const token = randomBytes(8).toString('hex')
  const file = path.join(homes.find(isWritable) ?? homes[0] ?? '', `.xhtml-patterns-${token}.json`)
  return {file, token, steps, folders: folders.sort((one, other) => other.length - one.length)}
}

function isWritable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK)
    return true
  } catch {
    return false
  }
}

/** Paths are relative, so that the record still holds once the book is moved or copied. */
export function saveRecord({file, steps, folders}: WriteRecord, descriptor: number): void {
  const relative = (place: string): string => path.relative(path.dirname(file), place)
  const saved = {
    steps: steps.map((step) => ({...step, file: relative(step.file)})),
    folders: folders.map(relative),
  }
  fs.writeFileSync(descriptor, JSON.stringify(saved))
  fs.fsyncSync(descriptor)
}

export function recordsIn(folder: string): WriteRecord[] {
  return namesIn(folder).flatMap((name) => {
    const token = recordName.exec(name)?.[1]
    return token ? readRecord(path.join(folder, name), token) : []
  })
}

/** Whether any temporary file of the write is in these folders. */
export function hasLeftovers({token}: WriteRecord, folders: readonly string[]): boolean {
  return folders.flatMap(namesIn).some((name) => name.startsWith(`.xhtml-patterns-${token}-`))
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder)
  } catch {
    return []
  }
}

/** A record that cannot be read has no steps. */
function readRecord(file: string, token: string): WriteRecord {
  const absolute = (place: string): string => path.resolve(path.dirname(file), place)
  try {
    const {steps, folders} = JSON.parse(fs.readFileSync(file, 'utf8')) as WriteRecord
    return {
      file,
      token,
      steps: steps.map((step) => ({...step, file: absolute(step.file)})),
      folders: folders.map(absolute),
    }
  } catch {
    return {file, token, steps: [], folders: []}
  }
}
