import {spawnSync} from 'node:child_process'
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
const quickJava = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC']

/** All that epubcheck prints about the archive. Debian's `epubcheck` is a link to the jar. */
export function runEpubcheck(epub) {
  const args = [...quickJava, '-jar', findProgram('epubcheck'), epub]
  const {stdout, stderr} = spawnSync('java', args, {encoding: 'utf8', maxBuffer: 2 ** 28})
  return stdout + stderr
}
