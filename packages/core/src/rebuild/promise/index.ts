import {InputError} from '../../base/errors.ts'
import {parentOf} from '../../markup/family.ts'
import {hasSemantic, isNoteref} from '../../markup/semantics.ts'
import {FileWorkspace} from '../../run/file-workspace.ts'
import {readFiles} from '../../run/read-files.ts'
import type {WrittenBook} from '../write/index.ts'
import {Comparison, type Promised} from './comparison.ts'
import {Transcript} from './transcript.ts'

/** Throws an `InputError` that names the place in the source, unless the new book has all that the source has. */
export function verifyPromise(promised: Promised, written: Pick<WrittenBook, 'texts' | 'assets'>): void {
  const {ledger} = promised.manuscript
  const {book, files} = new FileWorkspace(
    readFiles(
      written.texts.map(({path, text}) => ({path, value: text})),
      {cache: undefined},
      () => {},
    ),
  )
  const broken = files.find(({failure}) => failure)
  if (broken?.failure)
    throw new InputError(
      broken.path,
      `Nothing was written, since this new file would be malformed: ${broken.failure.message}`,
      broken.failure,
    )
  const pages = book.pages.filter(({path}) => path !== book.package?.navigationPath)
  const rebuilt = new Transcript(
    book,
    pages,
    pages.reduce((sum, {text = ''}) => sum + text.length, 0),
    {
      isNoteMark: isNoteref,
      isSupplied: (element) =>
        hasSemantic(element, 'backlink') ||
        (ledger.hasNewHeading && element.tagName === 'h2' && hasSemantic(parentOf(element), 'endnotes')),
    },
  )
  new Comparison(promised, rebuilt, written).run()
}
