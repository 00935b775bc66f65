// The ids of remark's footnotes are not the author's, so they get the names that the rule `element-id` would ask for.
import type {PresetName} from '../../base/types.ts'
import type {Page} from '../../documents/page.ts'
import {attributeOf, idOf} from '../../markup/attributes.ts'
import {namingsOfNotePairs} from '../../rules/element-id/note-names.ts'
import {choosePreset} from '../../run/choose-preset.ts'
import {FileWorkspace} from '../../run/file-workspace.ts'
import {readFiles} from '../../run/read-files.ts'
import type {InputFile} from '../../run/types.ts'
import {provisionalNoteId} from './markdown.ts'

/** @param files The book as it stands, with the text of those pages. */
export function nameNotes(
  pages: readonly Page[],
  files: readonly InputFile[],
  preset: PresetName | undefined,
): void {
  const {book} = new FileWorkspace(readFiles(files, {cache: undefined}))
  const namings = namingsOfNotePairs({book, preset: preset ?? choosePreset(book)}, ({target}) =>
    provisionalNoteId.test(idOf(target.element) ?? ''),
  )
  const names = new Map(namings.map(({element, to}) => [idOf(element), to]))
  for (const page of pages) {
    const freeNameOf = (id: string | undefined): string | undefined => {
      const name = names.get(id)
      return name && !page.byId.has(name) ? name : undefined
    }
    for (const one of page.having('id', 'href')) {
      const [id, fragment] = [idOf(one), /^#(.+)/.exec(attributeOf(one, 'href') ?? '')?.[1]].map(freeNameOf)
      one.properties = {...one.properties, ...(id && {id}), ...(fragment && {href: `#${fragment}`})}
    }
  }
}
