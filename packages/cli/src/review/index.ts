// `--review`: asks about each book's unnamed classes and untagged phrases, and keeps the answers in its configuration.
import path from 'node:path'
import {intro, outro} from '@clack/prompts'
import {type BookOptions, type InputFile, processBook} from 'rehype-xhtml-patterns'
import {withFixes} from 'rehype-xhtml-patterns/epub'
import {listClasses, listPhrases, settingsForAnswers} from 'rehype-xhtml-patterns/review'
import {displayPath, readBook, type StoredBook} from 'xhtml-patterns-build/books'
import {configurationFileFor, optionsFor} from '../configuration.ts'
import {CliError} from '../errors.ts'
import type {Job} from '../job.ts'
import {count, printable} from '../report/terminal.ts'
import type {Addition} from './add-settings.ts'
import {AnswersFile} from './answers-file.ts'
import {askClass} from './ask-class.ts'
import {askLanguage} from './ask-language.ts'

export type Reply<Answer> = {answer: Answer} | 'skip' | 'back' | 'stop'

interface Round<Question, Answer> {
  questions: readonly Question[]
  keyOf(question: Question): string
  ask(question: Question, index: number, total: number, output: NodeJS.WriteStream): Promise<Reply<Answer>>
  settingsFor(answers: Record<string, Answer>): Addition[]
}

/** Beside the book's content where that can be, so that it is not published with it. */
function folderForNewFile({source}: Job, {root, home}: StoredBook): string {
  if (source.kind !== 'package') return home
  return path.basename(root) === 'src' ? path.dirname(root) : root
}

/** Saves after each answer, so that none is lost however the process ends. Returns whether the editor stopped. */
async function askAll<Question, Answer>(
  {questions, keyOf, ask, settingsFor}: Round<Question, Answer>,
  file: AnswersFile,
  output: NodeJS.WriteStream,
): Promise<boolean> {
  const answers = new Map<string, Answer>()
  let index = 0
  for (let question = questions[0]; question; question = questions[index]) {
    const reply = await ask(question, index, questions.length, output)
    if (reply === 'stop') break
    index += reply === 'back' ? -1 : 1
    if (reply === 'back') continue
    if (reply === 'skip') answers.delete(keyOf(question))
    else answers.set(keyOf(question), reply.answer)
    file.save(answers.size > 0 ? settingsFor(Object.fromEntries(answers)) : [])
  }
  outro(
    answers.size > 0
      ? `Kept ${count(answers.size, 'answer')} in ${printable(file.name)}`
      : 'No answers to keep',
    {output},
  )
  return index < questions.length
}

/** The book as the run's own fixes will leave it, so that nobody is asked about a class that they take away. */
async function afterFixes(inputs: readonly InputFile[], options: BookOptions): Promise<readonly InputFile[]> {
  return typeof options.fix === 'string' ? withFixes(inputs, await processBook(inputs, options)) : inputs
}

export async function review(jobs: readonly Job[]): Promise<void> {
  const output = process.stdout.isTTY ? process.stdout : process.stderr
  for (const job of jobs) {
    const book = await readBook(job.source, undefined)
    if (!book) continue
    const options = await optionsFor(book.home, job.flags)
    const name = displayPath(job.source.named.length === 1 ? (job.source.named[0] ?? '') : book.root)
    const openFile = async (): Promise<AnswersFile> =>
      new AnswersFile(await configurationFileFor(book.home, folderForNewFile(job, book)))
    const {only} = job.flags
    const asksClasses =
      options.preset !== 'site' && (!job.flags.isOnlyGiven || only?.includes('semantic-class-name'))
    const questions = asksClasses ? listClasses(await afterFixes(book.inputs, options), options) : []
    const asksLanguages =
      [options.rules?.['lang-missing']].flat()[0] !== 'off' && (only?.includes('lang-missing') ?? true)
    if (!asksLanguages && questions.length === 0)
      throw new CliError(
        `${name}: \`--review\` needs the rule \`lang-missing\`, which is off; add \`--rule lang-missing=warn\``,
      )

    if (questions.length > 0) {
      const file = await openFile()
      intro(
        `${printable(name)}: ${questions.length} ${questions.length === 1 ? 'class' : 'classes'} to review`,
        {output},
      )
      const round = {
        questions,
        keyOf: (one: {name: string}) => one.name,
        ask: askClass,
        settingsFor: settingsForAnswers,
      }
      if (await askAll(round, file, output)) return
    }
    if (!asksLanguages) continue
    const file = await openFile()
    const phrases = await listPhrases(book.inputs, options)
    intro(`${printable(name)}: ${count(phrases.length, 'phrase')} to review`, {output})
    const settingsFor = (terms: Record<string, string | false>): Addition[] => [
      ['lang-missing', 'terms', terms],
    ]
    if (
      await askAll({questions: phrases, keyOf: ({term}) => term, ask: askLanguage, settingsFor}, file, output)
    )
      return
  }
}
