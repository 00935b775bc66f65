// `--review`: asks about each book's untagged phrases, and keeps the answers as `terms`.
import path from 'node:path'
import {intro, outro} from '@clack/prompts'
import {listPhrases, type Phrase} from 'rehype-xhtml-patterns/review'
import {configurationFileFor, optionsFor} from '../configuration.ts'
import {CliError} from '../errors.ts'
import {displayPath} from '../input/folders.ts'
import {type OpenBook, openBook} from '../input/open-book.ts'
import type {Job} from '../job.ts'
import {count, printable} from '../report/terminal.ts'
import {ask} from './ask.ts'
import {TermsFile} from './terms-file.ts'

/** Beside the book's content where that can be, so that it is not published with it. */
function folderForNewFile({source}: Job, {root, home}: OpenBook): string {
  if (source.kind !== 'package') return home
  return path.basename(root) === 'src' ? path.dirname(root) : root
}

/** Saves after each answer, so that none is lost however the process ends. Returns whether the editor stopped. */
async function askAll(
  phrases: readonly Phrase[],
  file: TermsFile,
  output: NodeJS.WriteStream,
): Promise<boolean> {
  const answers = new Map<string, string | false>()
  let index = 0
  for (let phrase = phrases[0]; phrase; phrase = phrases[index]) {
    const answer = await ask(phrase, index, phrases.length, output)
    if (answer === 'stop') break
    index += answer === 'back' ? -1 : 1
    if (answer === 'back') continue
    if (answer === 'skip') answers.delete(phrase.term)
    else answers.set(phrase.term, answer.tag)
    file.save(Object.fromEntries(answers))
  }
  outro(
    answers.size > 0
      ? `Kept ${count(answers.size, 'answer')} in ${printable(file.name)}`
      : 'No answers to keep',
    {output},
  )
  return index < phrases.length
}

export async function review(jobs: readonly Job[]): Promise<void> {
  const output = process.stdout.isTTY ? process.stdout : process.stderr
  for (const job of jobs) {
    const book = await openBook(job.source, undefined)
    if (!book) continue
    const options = await optionsFor(book.home, job.flags)
    const name = displayPath(job.source.named.length === 1 ? (job.source.named[0] ?? '') : book.root)
    if ([options.rules?.['lang-missing']].flat()[0] === 'off')
      throw new CliError(
        `${name}: \`--review\` needs the rule \`lang-missing\`, which is off; add \`--rule lang-missing=warn\``,
      )
    const file = new TermsFile(await configurationFileFor(book.home, folderForNewFile(job, book)))
    const phrases = await listPhrases(book.inputs, options)
    intro(`${printable(name)}: ${count(phrases.length, 'phrase')} to review`, {output})
    if (await askAll(phrases, file, output)) return
  }
}
