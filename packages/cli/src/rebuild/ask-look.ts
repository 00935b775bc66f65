// One question about a look.
import {isCancel, log, select, text} from '@clack/prompts'
import {type LookQuestion, lookRoles, roleLabels, whyNoAnswer} from 'rehype-xhtml-patterns/rebuild'
import {colorsFor, count, printable} from '../report/terminal.ts'
import type {Reply} from '../review/index.ts'
import type {StoredSource} from './read-source.ts'

export async function askLook(
  {look, count: uses, samples}: LookQuestion,
  index: number,
  total: number,
  {nameOf}: StoredSource,
  output: NodeJS.WriteStream,
): Promise<Reply<string>> {
  const {bold, cyan, dim} = colorsFor(output)
  const shown = samples.map(
    ({path, line, text: words}) =>
      `${cyan(printable(words))}  ${dim(printable(nameOf(path)) + (line ? `:${line}` : ''))}`,
  )
  log.message([`${dim(`${index + 1} of ${total}`)}  ${bold(look)}, on ${count(uses, 'block')}`, ...shown], {
    output,
  })
  for (;;) {
    const choice = await select({
      message: 'What are these?',
      options: [
        {value: '?skip', label: 'Skip for now'},
        {value: '?name', label: 'Something else: give it a name…'},
        ...lookRoles.map((value) => ({value, label: roleLabels[value]})),
        ...(index > 0 ? [{value: '?back', label: 'Back to the last look'}] : []),
        {value: '?stop', label: 'Stop here, and write the book with the answers so far'},
      ],
      output,
    })
    if (isCancel(choice)) return 'stop'
    if (!choice.startsWith('?')) return {answer: choice}
    if (choice !== '?name') return choice.slice(1) as 'skip' | 'back' | 'stop'
    const validate = (typed = ''): string | undefined =>
      typed.trim() ? whyNoAnswer(typed.trim()) : undefined
    const name = await text({
      message: 'Its name (nothing to go back)',
      placeholder: 'telegram',
      validate,
      output,
    })
    if (isCancel(name)) return 'stop'
    if (name?.trim()) return {answer: name.trim()}
  }
}
