export type DocumentErrorKind = 'malformed' | 'encoding' | 'limit' | 'unwritable'

export interface Place {
  line: number
  column: number
}

/** Why a document could not be read or written, and where. */
export class DocumentError extends Error {
  override name = 'DocumentError'
  readonly kind: DocumentErrorKind
  readonly line: number
  readonly column: number

  constructor(kind: DocumentErrorKind, reason: string, place: Place = {line: 1, column: 1}) {
    super(reason)
    this.kind = kind
    this.line = place.line
    this.column = place.column
  }
}
