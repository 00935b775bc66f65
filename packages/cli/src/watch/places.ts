import {existsSync} from 'node:fs'
import path from 'node:path'

const fromFirstWildcard = /[^\\/]*[*?[{(!].*$/s

/** The files and folders that the paths stand for: for a glob, the folder that holds all that it can match. */
export function placesNamedBy(patterns: readonly string[]): string[] {
  return patterns.map((given) =>
    path.resolve(existsSync(given) ? given : given.replace(fromFirstWildcard, '')),
  )
}
