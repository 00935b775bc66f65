import {LSPErrorCodes, ResponseError} from 'vscode-languageserver/node'
import type {Library} from './library.ts'
import {type Editor, fileOf} from './protocol.ts'

/** One save may reload a book twice. More changes than that mean that someone is still at work. */
const mostTries = 4

/**
 * Works out an answer that holds edits, and again if any text changed meanwhile, in the editor or on disk.
 * A request about a place in the document `uri` is refused once that document has changed.
 */
export async function onCurrentTexts<Answer>(
  {editor, library}: {editor: Editor; library: Library},
  uri: string | undefined,
  workOut: () => Promise<Answer>,
): Promise<Answer> {
  const file = uri && fileOf(uri)
  const versionNow = (): number | null => (file ? editor.documentAt(file).version : null)
  const asked = versionNow()
  for (let tries = 0; tries < mostTries && versionNow() === asked; tries++) {
    const {changeCount} = editor
    const isDiskUnchanged = await library.catchUp()
    const answer = await workOut()
    if (editor.changeCount === changeCount && isDiskUnchanged()) return answer
  }
  throw new ResponseError(
    LSPErrorCodes.ContentModified,
    'The text changed while the edit was being worked out',
  )
}
