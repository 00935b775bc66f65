import type {Parents} from 'hast'
import {cloneTree, DocumentError, isSameTree} from 'rehype-xhtml'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Message} from '../base/types.ts'
import {createMessage, type FiledMessage} from '../engine/messages.ts'
import {textOf} from '../markup/text.ts'
import type {FileWorkspace} from './file-workspace.ts'
import type {Revision, SourceFile} from './source-file.ts'
import type {BookOptions} from './types.ts'

/** Other plugins add raw markup, or nest what HTML will not. That is their business as long as no text is lost. */
function keepsText(edited: Parents, reread: Parents): boolean {
  if (isSameTree(edited, reread)) return true
  const written = textOf(reread)
  let cursor = 0
  for (const character of textOf(edited).match(/\S/g) ?? []) {
    cursor = written.indexOf(character, cursor) + 1
    if (cursor === 0) return false
  }
  return true
}

function fromPlugin(given: VFileMessage): Message {
  const {ruleId, source, reason, fatal, line = 1, column = 1, place, expected, url} = given
  const end = place && 'end' in place ? place.end : undefined
  const {url: _ours, ...message} = createMessage(
    ruleId ?? 'plugin',
    reason,
    fatal === true,
    {line, column},
    end,
  )
  return {
    ...message,
    source: source ?? 'plugin',
    ...(typeof fatal !== 'boolean' && {isInfo: true}),
    ...(url && {url}),
    ...(expected && {expected}),
  }
}

/** Runs third-party plugins over each page, and returns their messages. */
export async function transformPages(
  workspace: FileWorkspace,
  transform: NonNullable<BookOptions['transform']>,
  keepsEdits: boolean,
): Promise<FiledMessage[]> {
  const messages: FiledMessage[] = []
  const revisions = new Map<SourceFile, Revision>()
  for (const source of workspace.files) {
    const {path, page, text} = source
    if (!page || source.kind !== 'page' || source.isContext) continue
    const file = new VFile({path, value: text})
    try {
      const tree = await transform(cloneTree(page.tree), file)
      if (keepsEdits) revisions.set(source, source.revise(keepsText, tree))
    } catch (error) {
      const cause =
        error instanceof DocumentError ? 'The edits of a plugin cannot be written' : 'A plugin failed'
      const isReported = file.messages.some((message) => message === error)
      if (!isReported)
        file.message(`${cause}: ${error instanceof Error ? error.message : String(error)}`).fatal = true
    }
    for (const message of file.messages) messages.push({path, message: fromPlugin(message)})
  }
  workspace.accept(revisions)
  return messages
}
