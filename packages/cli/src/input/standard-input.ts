import path from 'node:path'
import {limitReasons, limits} from 'rehype-xhtml'
import {isDocumentPath, pathForUnnamed, refusals} from 'rehype-xhtml-patterns'
import {enclosingPackage} from 'xhtml-patterns-build/books'
import type {Arguments} from '../arguments.ts'
import {CliError} from '../errors.ts'
import type {Job} from '../job.ts'

const noInput = 'No input: name a file, folder or `.epub`, or pipe a document in. See `--help`'

/** With `--file-path`, the document takes that file's place in its book. */
export async function jobFromStandardInput(flags: Arguments): Promise<Job> {
  if (process.stdin.isTTY) throw new CliError(noInput)
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > limits.documentBytes) throw new CliError(`<stdin>: ${limitReasons.documentBytes}`)
    chunks.push(chunk)
  }
  const value = Buffer.concat(chunks)
  const name = flags['file-path']
  if (value.length === 0 && !name) throw new CliError(noInput)

  const file = path.resolve(name ?? pathForUnnamed(value.toString('utf8', 0, 16)))
  const root = name && enclosingPackage(file, false)
  if (!root && !isDocumentPath(file)) throw new CliError(`\`--file-path\` ${refusals.documentName}`)
  return {
    flags,
    stdin: {file, value},
    source: {kind: root ? 'package' : 'loose', root: root || '', named: [file], files: [file]},
  }
}
