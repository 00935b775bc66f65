import {spawn} from 'node:child_process'
import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'

const home = new URL('../../packages/language-server/', import.meta.url)
const {createMessageConnection} = createRequire(home)('vscode-jsonrpc/node')
const ownCommand = fileURLToPath(new URL('bin/xhtml-patterns-language-server.js', home))

/** Spawns the server and initializes it, as an editor does. `onNotification` is given the method and its parameters. */
export async function startServer({command = ownCommand, nodeArgs = [], onNotification, ...params}) {
  const child = spawn(process.execPath, [...nodeArgs, command, '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
  })
  const connection = createMessageConnection(child.stdout, child.stdin)
  connection.onNotification(onNotification)
  connection.listen()
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities: {},
    ...params,
  })
  await connection.sendNotification('initialized', {})
  return {child, connection}
}
