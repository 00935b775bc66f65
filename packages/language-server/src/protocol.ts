// Between the book's paths and places, which count from 1, and the protocol's URIs and positions, which count from 0.
import type {Location, OpenFinding, Range, TextEdit} from 'rehype-xhtml-patterns'
import * as lsp from 'vscode-languageserver/node'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {URI} from 'vscode-uri'
import type {EditedBook} from './edited-book.ts'

type Place = Range['start']

export const source = 'xhtml-patterns'

/** Nothing for a document that is no file, such as an old revision. */
export function fileOf(uri: string): string | undefined {
  const parsed = URI.parse(uri)
  return parsed.scheme === 'file' ? parsed.fsPath : undefined
}

export const toPlace = ({line, character}: lsp.Position): Place => ({line: line + 1, column: character + 1})
const toPosition = ({line, column}: Place): lsp.Position => ({line: line - 1, character: column - 1})
export const toRange = ({start, end}: Range): lsp.Range => ({start: toPosition(start), end: toPosition(end)})

export function toDiagnostic({range, ruleId, reason, fatal, url}: OpenFinding): lsp.Diagnostic {
  return {
    range: toRange(range),
    severity: fatal ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    code: ruleId,
    ...(url && {codeDescription: {href: url}}),
    source,
    message: reason,
  }
}

/** What the editor has open, and what it understands. */
export class Editor {
  capabilities: lsp.ClientCapabilities = {}
  /** Goes up whenever a document is opened, changed or closed. */
  changeCount = 0
  readonly #documents = new Map<string, TextDocument>()

  track(file: string, document: TextDocument | undefined): void {
    this.changeCount++
    if (document) this.#documents.set(file, document)
    else this.#documents.delete(file)
  }

  /** Editors escape URIs in different ways, so an open file keeps the editor's spelling. */
  documentAt(file: string): {uri: string; version: number | null} {
    const {uri = URI.file(file).toString(), version = null} = this.#documents.get(file) ?? {}
    return {uri, version}
  }

  toLocation(book: EditedBook, location: Location): lsp.Location {
    return {uri: this.documentAt(book.fileOf(location.path)).uri, range: toRange(location)}
  }

  toWorkspaceEdit(edits: readonly (readonly [EditedBook, readonly TextEdit[]])[]): lsp.WorkspaceEdit {
    const byFile = new Map<string, lsp.TextEdit[]>()
    for (const [book, own] of edits) {
      for (const edit of own) {
        const inFile = byFile.get(book.fileOf(edit.path)) ?? []
        inFile.push({range: toRange(edit), newText: edit.text})
        byFile.set(book.fileOf(edit.path), inFile)
      }
    }
    const changes = [...byFile].map(([file, edits]) => ({textDocument: this.documentAt(file), edits}))
    return this.capabilities.workspace?.workspaceEdit?.documentChanges
      ? {documentChanges: changes}
      : {changes: Object.fromEntries(changes.map(({textDocument, edits}) => [textDocument.uri, edits]))}
  }
}
