// `--rebuild --review`: asks about the outline and the unnamed looks, and keeps the answers in the configuration.
import path from 'node:path'
import {intro, outro} from '@clack/prompts'
import type {RebuildResult} from 'rehype-xhtml-patterns/rebuild'
import {configurationFileFor} from '../configuration.ts'
import {CliError} from '../errors.ts'
import {count, printable} from '../report/terminal.ts'
import type {Addition} from '../review/add-settings.ts'
import {AnswersFile} from '../review/answers-file.ts'
import {askLook} from './ask-look.ts'
import {askOutline} from './ask-outline.ts'
import type {StoredSource} from './read-source.ts'

interface Answers {
  headings: Record<string, number | false>
  looks: Record<string, string>
}

/** Returns the book that follows the answers. */
export async function reviewRebuild(
  source: StoredSource,
  run: (answers: Answers) => Promise<RebuildResult>,
): Promise<RebuildResult> {
  const {stdin, stdout, stderr} = process
  if (!stdin.isTTY || !(stdout.isTTY || stderr.isTTY))
    throw new CliError(
      '`--review` asks questions, and needs a terminal; without one, write the answers in `headings` and `looks` under `rebuild` in the configuration',
    )
  const output = stdout.isTTY ? stdout : stderr
  // A new file goes beside the source, which is never changed.
  const file = new AnswersFile(
    await configurationFileFor(source.home, source.folder ? path.dirname(source.folder) : source.home),
  )
  const answers: Answers = {headings: {}, looks: {}}
  const save = (): void =>
    file.save(
      Object.entries(answers).flatMap(([option, entries]): Addition[] =>
        Object.keys(entries).length > 0 ? [['rebuild', option, entries]] : [],
      ),
    )

  let result = await run(answers)
  intro(printable(source.name), {output})
  let reply = await askOutline(result.account, output)
  for (; typeof reply === 'object'; reply = await askOutline(result.account, output)) {
    answers.headings[reply.heading] = reply.depth
    save()
    result = await run(answers)
  }

  const questions = reply === 'stop' ? [] : result.account.looks.filter(({answer}) => answer === undefined)
  for (let index = 0, question = questions[0]; question; question = questions[index]) {
    const said = await askLook(question, index, questions.length, source, output)
    if (said === 'stop') break
    index += said === 'back' ? -1 : 1
    if (said === 'back') continue
    if (said === 'skip') delete answers.looks[question.look]
    else answers.looks[question.look] = said.answer
    save()
  }
  const total = Object.keys(answers.headings).length + Object.keys(answers.looks).length
  outro(total > 0 ? `Kept ${count(total, 'answer')} in ${printable(file.name)}` : 'No answers to keep', {
    output,
  })
  return Object.keys(answers.looks).length > 0 ? run(answers) : result
}
