import type {ExtensionContext} from 'vscode'
import {LanguageClient, TransportKind} from 'vscode-languageclient/node'

let client: LanguageClient | undefined

export async function activate(context: ExtensionContext): Promise<void> {
  const module = context.asAbsolutePath('dist/server/bin/xhtml-patterns-language-server.js')
  // The editor takes `.xhtml` for HTML and `.opf` for XML. The server decides which of these files are a book's.
  const documentSelector = ['html', 'xml', 'css'].map((language) => ({scheme: 'file', language}))
  client = new LanguageClient('xhtml-patterns', {module, transport: TransportKind.ipc}, {documentSelector})
  await client.start()
}

export async function deactivate(): Promise<void> {
  await client?.stop()
}
