import {existsSync} from 'node:fs'
import path from 'node:path'

/** A program on PATH. Tests that need a missing one are skipped, except in CI, where that is a failure. */
export function findProgram(name) {
  const found = (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .find(existsSync)
  if (!found && process.env.CI) throw new Error(`\`${name}\` is not on PATH, and CI may not skip its tests`)
  return found
}

/** A run of epubcheck is too short for Java's optimising compiler and parallel collector to pay. */
export const quickJava = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC']
