import {InputError, type OpenFinding} from 'rehype-xhtml-patterns'
import type {Connection, Diagnostic} from 'vscode-languageserver/node'
import type {EditedBook} from './edited-book.ts'
import {type Editor, toDiagnostic} from './protocol.ts'

/** Long enough for the keystrokes that came during a check to be read, so that they share the next one. */
const pauseMilliseconds = 1

function asFinding({path, reason, place = {line: 1, column: 1}}: InputError): OpenFinding {
  const {line, column} = place
  const message = {ruleId: 'parse', source: 'xhtml-patterns', reason, fatal: true, isOfRule: false}
  return {
    ...message,
    id: '',
    path,
    line,
    column,
    endLine: line,
    endColumn: column,
    range: {start: place, end: place},
  }
}

/** A file that is past a limit stops the check, and is then the one finding. */
async function check(book: EditedBook): Promise<OpenFinding[]> {
  try {
    return book.failure ? [asFinding(book.failure)] : await book.book.findings()
  } catch (error) {
    if (error instanceof InputError) return [asFinding(error)]
    throw error
  }
}

interface State {
  timer?: NodeJS.Timeout
  /** Absent from a change until they are next asked for. */
  findings?: Promise<OpenFinding[]> | undefined
  /** By file, what the editor was last told. */
  published: Map<string, string>
}

/** Checks a book after each change, and tells the editor of the files whose findings differ. */
export class Diagnostics {
  readonly #connection: Connection
  readonly #editor: Editor
  readonly #states = new WeakMap<EditedBook, State>()
  readonly #closed = new WeakSet<EditedBook>()

  constructor(connection: Connection, editor: Editor) {
    this.#connection = connection
    this.#editor = editor
  }

  schedule(book: EditedBook): void {
    const state = this.#stateOf(book)
    state.findings = undefined
    clearTimeout(state.timer)
    state.timer = setTimeout(() => {
      this.#refresh(book).catch((error: unknown) =>
        this.#connection.console.error(
          `Unexpected failure, which is a bug: ${error instanceof Error ? error.stack : error}`,
        ),
      )
    }, pauseMilliseconds)
  }

  findingsOf(book: EditedBook): Promise<OpenFinding[]> {
    const state = this.#stateOf(book)
    state.findings ??= check(book)
    return state.findings
  }

  withdraw(book: EditedBook): void {
    this.#closed.add(book)
    this.#publish(book, [])
  }

  #stateOf(book: EditedBook): State {
    const state = this.#states.get(book) ?? {published: new Map()}
    this.#states.set(book, state)
    return state
  }

  async #refresh(book: EditedBook): Promise<void> {
    await book.loaded
    if (book.openFiles.length === 0) return
    const asked = this.findingsOf(book)
    const findings = await asked
    if (asked === this.#stateOf(book).findings && !this.#closed.has(book)) this.#publish(book, findings)
  }

  #publish(book: EditedBook, findings: readonly OpenFinding[]): void {
    const {published} = this.#stateOf(book)
    const open = book.openFiles
    const byFile = new Map([...open, ...published.keys()].map((file): [string, Diagnostic[]] => [file, []]))
    for (const finding of findings) {
      const file = book.fileOf(finding.path)
      if (!byFile.has(file)) byFile.set(file, [])
      byFile.get(file)?.push(toDiagnostic(finding))
    }
    for (const [file, diagnostics] of byFile) {
      const {uri, version} = this.#editor.documentAt(file)
      // With the version in it, each edit of a file gets an answer.
      const report = {uri, diagnostics, ...(version !== null && {version})}
      const serialized = JSON.stringify(report)
      if (published.get(file) !== serialized) void this.#connection.sendDiagnostics(report)
      if (diagnostics.length > 0 || open.includes(file)) published.set(file, serialized)
      else published.delete(file)
    }
  }
}
