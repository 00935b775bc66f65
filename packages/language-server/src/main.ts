import {createConnection} from 'vscode-languageserver/node'
import manifest from '../package.json' with {type: 'json'}
import {serve} from './server.ts'

const usage = `Usage: ${manifest.name} --stdio

An editor starts this command, and speaks the Language Server Protocol on its standard input and output.
`

export function main(args: readonly string[]): void {
  if (args.includes('--stdio') || args.includes('--node-ipc')) serve(createConnection())
  else if (args.includes('--version')) process.stdout.write(`${manifest.version}\n`)
  else if (args.includes('--help')) process.stdout.write(usage)
  else {
    process.stderr.write(usage)
    process.exitCode = 2
  }
}
