import type {Range} from 'rehype-xhtml-patterns'
import {
  type ClientCapabilities,
  CompletionItemKind,
  type Connection,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type ServerCapabilities,
  ShowMessageNotification,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
  type WorkspaceEdit,
} from 'vscode-languageserver/node'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {causeOf} from 'xhtml-patterns-build/configuration'
import manifest from '../package.json' with {type: 'json'}
import {actionKinds, applyCommand, codeActions, editsFor, type Task} from './code-actions.ts'
import {onCurrentTexts} from './current-edits.ts'
import {Diagnostics} from './diagnostics.ts'
import type {EditedBook} from './edited-book.ts'
import {editsForRenames} from './file-renames.ts'
import {Library} from './library.ts'
import {Lifecycle} from './lifecycle.ts'
import {Editor, fileOf, source, toPlace, toRange} from './protocol.ts'

const anyFile = {filters: [{scheme: 'file', pattern: {glob: '**/*'}}]}

function capabilitiesFor({textDocument, workspace}: ClientCapabilities): ServerCapabilities {
  return {
    textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental},
    ...(textDocument?.codeAction?.codeActionLiteralSupport
      ? {codeActionProvider: {codeActionKinds: [...actionKinds], resolveProvider: true}}
      : workspace?.applyEdit && {
          codeActionProvider: true,
          executeCommandProvider: {commands: [applyCommand]},
        }),
    renameProvider: textDocument?.rename?.prepareSupport ? {prepareProvider: true} : true,
    definitionProvider: true,
    referencesProvider: true,
    completionProvider: {triggerCharacters: ['#', '"', "'", '.']},
    workspace: {fileOperations: {willRename: anyFile, didRename: anyFile}},
  }
}

/** Hands each message of the protocol to the book that it is about. */
export function serve(connection: Connection): void {
  const warn = (text: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message: `${source}: ${text}`,
    })
  const lifecycle = new Lifecycle()
  const editor = new Editor()
  const diagnostics = new Diagnostics(connection, editor)
  const library = new Library({
    onChange: (book) => diagnostics.schedule(book),
    onClose: (book) => diagnostics.withdraw(book),
    onProblem: warn,
  })

  async function inBook<Answer>(
    uri: string,
    ask: (book: EditedBook, path: string) => Promise<Answer>,
  ): Promise<Answer | null> {
    lifecycle.assertRunning()
    const file = fileOf(uri)
    const book = file === undefined ? undefined : await library.bookOf(file)
    return book && file && !book.failure ? ask(book, book.pathOf(file)) : null
  }
  function editing<Answer>(uri: string | undefined, workOut: () => Promise<Answer>): Promise<Answer> {
    lifecycle.assertRunning()
    return onCurrentTexts({editor, library}, uri, workOut)
  }
  const atCursor = <Answer>(
    {textDocument, position}: TextDocumentPositionParams,
    ask: (book: EditedBook, path: string, place: Range['start']) => Promise<Answer>,
  ): Promise<Answer | null> => inBook(textDocument.uri, (book, path) => ask(book, path, toPlace(position)))

  connection.onInitialize(({capabilities: understood, workspaceFolders, rootUri}) => {
    lifecycle.start()
    editor.capabilities = understood
    const uris = workspaceFolders?.map(({uri}) => uri) ?? (rootUri ? [rootUri] : [])
    library.workspaces = uris.flatMap((uri) => fileOf(uri) ?? [])
    return {
      capabilities: capabilitiesFor(understood),
      serverInfo: {name: manifest.name, version: manifest.version},
    }
  })
  connection.onShutdown(() => {
    lifecycle.end()
    library.closeAll()
  })

  const documents = new TextDocuments(TextDocument)
  documents.onDidChangeContent(({document}) => {
    const file = fileOf(document.uri)
    if (file === undefined || !lifecycle.isRunning) return
    editor.track(file, document)
    library.setText(file, document.getText()).catch((error: unknown) => warn(`${file}: ${causeOf(error)}`))
  })
  documents.onDidClose(({document}) => {
    const file = fileOf(document.uri)
    if (file === undefined) return
    editor.track(file, undefined)
    void library.dropText(file)
  })
  connection.onDidChangeWatchedFiles(() => library.reload())
  connection.workspace.onDidRenameFiles(() => library.reload())

  connection.onCodeAction((params) =>
    editing(params.textDocument.uri, () =>
      inBook(params.textDocument.uri, async (book, path) =>
        codeActions(params, {book, path, editor, findings: await diagnostics.findingsOf(book)}),
      ),
    ),
  )
  const editFor = ({uri, task}: {uri?: string; task?: Task} = {}): Promise<WorkspaceEdit | null> =>
    editing(uri, async () => {
      if (!uri || !task) return null
      return inBook(uri, async (book) => {
        const {edits, whyNot = 'there is nothing to change'} = await editsFor(book, task)
        if (edits.length === 0) warn(`Not fixed: ${whyNot}`)
        return editor.toWorkspaceEdit([[book, edits]])
      })
    })
  connection.onCodeActionResolve(async (action) => {
    const edit = await editFor(action.data ?? {})
    return edit ? {...action, edit} : action
  })
  connection.onExecuteCommand(async (params) => {
    const edit = await editFor(params.arguments?.[0] ?? {})
    if (edit) await connection.workspace.applyEdit(edit)
  })

  connection.onPrepareRename((params) =>
    atCursor(params, async ({book}, path, place) => {
      const found = await book.nameAt(path, place)
      return found ? {range: toRange(found), placeholder: found.name} : null
    }),
  )
  connection.onRenameRequest((params) =>
    editing(params.textDocument.uri, () =>
      atCursor(params, async (book, path, place) => {
        const {edits, whyNot} = await book.book.renameEdits(path, place, params.newName)
        if (whyNot) throw new ResponseError(LSPErrorCodes.RequestFailed, `Not renamed: ${whyNot}`)
        return editor.toWorkspaceEdit([[book, edits]])
      }),
    ),
  )
  connection.workspace.onWillRenameFiles(({files}) =>
    editing(undefined, async () =>
      editor.toWorkspaceEdit(
        await editsForRenames(files, library, (why) => warn(`The links were not updated: ${why}`)),
      ),
    ),
  )

  connection.onDefinition((params) =>
    atCursor(params, async (book, path, place) =>
      (await book.book.definitionsAt(path, place)).map((location) => editor.toLocation(book, location)),
    ),
  )
  connection.onReferences((params) =>
    atCursor(params, async (book, path, place) => {
      const uses = await book.book.usesAt(path, place, {withDefinitions: params.context.includeDeclaration})
      return uses.map((location) => editor.toLocation(book, location))
    }),
  )
  connection.onCompletion((params) =>
    atCursor(params, async ({book}, path, place) => {
      const found = await book.completionsAt(path, place)
      const kind = found?.kind === 'class' ? CompletionItemKind.Class : CompletionItemKind.Reference
      return (
        found?.names.map((label) => ({label, kind, textEdit: {range: toRange(found), newText: label}})) ?? []
      )
    }),
  )

  documents.listen(connection)
  connection.listen()
}
