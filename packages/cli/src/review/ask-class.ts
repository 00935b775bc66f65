// One question about a class.
import {isCancel, log, select, text} from '@clack/prompts'
import {type ClassAnswer, type ClassQuestion, whyNoClassName} from 'rehype-xhtml-patterns/review'
import {colorsFor, count, printable} from '../report/terminal.ts'
import type {Reply} from './index.ts'

function describe(
  {name, count: uses, tagName, look, samples}: ClassQuestion,
  heading: string,
  output: NodeJS.WriteStream,
): string[] {
  const {bold, cyan, dim} = colorsFor(output)
  return [
    `${dim(heading)}  ${bold(printable(name))}, on ${count(uses, 'element')} such as <${printable(tagName)}>`,
    printable(look.join(', ') || 'no look of its own'),
    ...samples.map(
      ({path, line, text: words}) => `${cyan(printable(words))}  ${dim(`${printable(path)}:${line}`)}`,
    ),
  ]
}

const whyNoName = (typed: string | undefined): string | undefined =>
  typed?.trim() ? whyNoClassName(typed.trim()) : undefined

export async function askClass(
  question: ClassQuestion,
  index: number,
  total: number,
  output: NodeJS.WriteStream,
): Promise<Reply<ClassAnswer>> {
  log.message(describe(question, `${index + 1} of ${total}`, output), {output})
  for (;;) {
    const choice = await select({
      message: 'What does it mark?',
      options: [
        {value: 'name', label: 'Give it a name…'},
        ...(question.elements.length > 0 ? [{value: 'element', label: 'Make it an element…'}] : []),
        {value: 'skip', label: 'Skip for now'},
        {value: 'never', label: 'Leave it, and never ask again'},
        ...(index > 0 ? [{value: 'back', label: 'Back to the last class'}] : []),
        {value: 'stop', label: 'Stop here, and apply the answers so far'},
      ],
      output,
    })
    if (isCancel(choice)) return 'stop'
    if (choice === 'skip' || choice === 'back' || choice === 'stop') return choice
    if (choice === 'never') return {answer: false}
    const given =
      choice === 'name'
        ? await text({
            message: 'Its name (nothing to go back)',
            placeholder: 'epigraph',
            validate: whyNoName,
            output,
          })
        : await select({
            message: 'Which element?',
            options: [
              ...question.elements.map((value) => ({value, label: `<${value}>`})),
              {value: '', label: 'Back'},
            ],
            output,
          })
    if (isCancel(given)) return 'stop'
    if (given?.trim()) return {answer: choice === 'name' ? {name: given.trim()} : {element: given}}
  }
}
