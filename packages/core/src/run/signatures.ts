import {allNamed} from '../book/package.ts'
import {createMessage, type FiledMessage} from '../engine/messages.ts'
import {isSignaturesPath} from './container.ts'
import type {SourceFile} from './source-file.ts'

/** Only the holder of the key can sign a book again, so they have to know. */
export function signatureWarnings(files: readonly SourceFile[]): FiledMessage[] {
  const signatures = files.find(({path}) => isSignaturesPath(path))
  const [signature] = signatures?.page ? allNamed(signatures.page, 'signature') : []
  if (!signatures || !signature) return []
  const changed = files.find(({output}) => output)
  const reason = changed
    ? 'The book is signed, and has now changed; sign it again, or remove `META-INF/signatures.xml`'
    : 'The book is signed, and a fix to a signed file breaks the signature; fix it before signing'
  // Where only part of the book was named, the warning goes on a file that is reported.
  const file = signatures.isContext ? changed : signatures
  const place = file === signatures ? signature.position?.start : undefined
  return file ? [{path: file.path, message: createMessage('signed-book', reason, false, place)}] : []
}
