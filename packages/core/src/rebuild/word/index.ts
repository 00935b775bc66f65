import {InputError} from '../../base/errors.ts'
import type {InputFile} from '../../run/types.ts'
import {MissingMetadataError} from '../errors.ts'
import type {OutlineEntry, RebuildResult, Sample} from '../types.ts'
import {pagePath, readWord} from './read-word.ts'

/** Rebuilds the page that the file is read into. The account and the errors name the file, since nobody sees that page. */
export async function rebuildWord(
  {path, value}: InputFile,
  rebuild: (files: readonly InputFile[]) => RebuildResult,
): Promise<RebuildResult> {
  const content = typeof value === 'function' ? value() : value
  const word = await readWord(typeof content === 'string' ? new TextEncoder().encode(content) : content, path)
  const inFile = ({text}: Sample): Sample => ({path, text})
  const entryInFile = (entry: OutlineEntry): OutlineEntry => ({
    ...entry,
    source: inFile(entry.source),
    children: entry.children.map(entryInFile),
  })
  try {
    const {files, account} = rebuild(word.files)
    const warnings = account.warnings.map((warning) => warning.replaceAll(pagePath, () => path))
    return {
      files,
      asPages: {files: word.files, account},
      account: {
        ...account,
        outline: account.outline.map(entryInFile),
        otherLines: account.otherLines.map(inFile),
        looks: account.looks.map((look) => ({...look, samples: look.samples.map(inFile)})),
        dropped: [...word.dropped, ...account.dropped],
        warnings: [...word.warnings, ...warnings],
      },
    }
  } catch (error) {
    if (error instanceof MissingMetadataError) throw new MissingMetadataError(path, error.missing)
    throw error instanceof InputError ? new InputError(path, error.reason) : error
  }
}
