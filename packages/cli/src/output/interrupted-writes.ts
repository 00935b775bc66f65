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
import {settleWrite} from './settle-write.ts'
import {holdSignals} from './signals.ts'
import {recordsIn, type WriteRecord} from './write-record.ts'

/** The records that speak of the book's files, or of the output's. An earlier run may have named more of it, or less. */
function recordsAbout({kind, root, named, files}: BookSource, output: string | undefined): WriteRecord[] {
  const outputs = output ? [path.resolve(output)] : []
  const places = [...(kind === 'loose' ? named : [root]), ...outputs]
  const starts = [
    ...places,
    ...new Set(files.map((file) => path.dirname(file))),
    ...[...(kind === 'package' ? [root] : []), ...outputs].flatMap(foldersBelow),
  ]
  const records = [...new Set(starts.flatMap(foldersUpFrom))].flatMap(recordsIn)
  const realPlaces = records.length > 0 ? places.map(realPathOf) : []
  const isOurs = (file: string): boolean =>
    places.some((place) => isInside(place, file)) ||
    realPlaces.some((place) => isInside(place, realPathOf(file)))
  return records.filter(({steps}) => steps.length === 0 || steps.some(({file}) => isOurs(file)))
}

const homeOf = ({file}: WriteRecord): string => displayPath(path.dirname(file))

/** For a run that writes nothing. */
export function describeInterruptedWrites(source: BookSource): string[] {
  return recordsAbout(source, undefined)
    .filter(({steps}) => steps.length > 0)
    .map(
      (record) =>
        `${homeOf(record)}: a write was interrupted, so the book may be half changed; \`--fix\` makes it whole`,
    )
}

/** Finishes or undoes each, and says what it did. */
export function settleInterruptedWrites(source: BookSource, output: string | undefined): string[] {
  return recordsAbout(source, output).flatMap((record) => {
    const releaseSignals = holdSignals()
    try {
      const {isFinished, astray} = settleWrite(record)
      const rest =
        astray.length > 0
          ? `, except in ${astray.map(displayPath).join(', ')}, edited since; check the links there`
          : ''
      const upshot = `a write was interrupted, and is now ${isFinished ? 'finished' : 'undone'}${rest}`
      return record.steps.length > 0 ? `${homeOf(record)}: ${upshot}` : []
    } catch (error) {
      if (record.steps.length === 0) return []
      throw new CliError(
        `${displayPath(record.file)}: cannot finish or undo this interrupted write: ${causeOf(error)}`,
      )
    } finally {
      releaseSignals()
    }
  })
}
