import {spawn} from 'node:child_process'
import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'

const home = new URL('../../packages/language-server/', import.meta.url)
const {createMessageConnection} = createRequire(home)('vscode-jsonrpc/node')
const ownCommand = fileURLToPath(new URL('bin/xhtml-patterns-language-server.js', home))

/** What the editors in use all understand. */
export const usualCapabilities = {
  textDocument: {
    rename: {prepareSupport: true},
    codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}},
  },
}

/** `onNotification` is given the method and its parameters. */
export function spawnServer({command = ownCommand, nodeArgs = [], onNotification}) {
  const child = spawn(process.execPath, [...nodeArgs, command, '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  })
  const connection = createMessageConnection(child.stdout, child.stdin)
  connection.onNotification(onNotification)
  connection.listen()
  return {child, connection}
}

/** Spawns the server and initializes it, as an editor does. */
export async function startServer({command, nodeArgs, onNotification, ...params}) {
  const {child, connection} = spawnServer({command, nodeArgs, onNotification})
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities: usualCapabilities,
    ...params,
  })
  await connection.sendNotification('initialized', {})
  return {child, connection}
}
