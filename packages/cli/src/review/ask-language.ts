// One question about a phrase. The answer is what goes into `terms`.
import {isCancel, log, select, text} from '@clack/prompts'
import {OptionError} from 'rehype-xhtml-patterns'
import {type Context, findLanguage, languageName, type Phrase} from 'rehype-xhtml-patterns/review'
import {colorsFor, count, printable} from '../report/terminal.ts'
import type {Reply} from './index.ts'

const longestShown = 160
const shorten = (words: string): string =>
  printable(words.length > longestShown ? `${words.slice(0, longestShown)}…` : words)
const times = (amount: number): string => (amount === 1 ? 'once' : count(amount, 'time'))

function describe(
  {term, count: amount, context, others}: Phrase,
  heading: string,
  output: NodeJS.WriteStream,
): string[] {
  const {bold, cyan, dim, yellow} = colorsFor(output)
  const show = ({path, line, before, words, after}: Context): string[] => [
    `${printable(before)}${cyan(shorten(words))}${printable(after)}`,
    dim(`${printable(path)}:${line}`),
  ]
  const warning = others
    ? [
        yellow(`The same words stand in ${count(others.count, 'more place')}, which would be tagged too:`),
        ...show(others.context),
      ]
    : []
  return [`${dim(heading)}  ${bold(shorten(term))}, ${times(amount)}`, ...show(context), ...warning]
}

function whyUnknown(typed: string | undefined): string | undefined {
  try {
    if (typed?.trim()) findLanguage(typed)
    return undefined
  } catch (error) {
    if (error instanceof OptionError) return printable(error.message)
    throw error
  }
}

export async function askLanguage(
  phrase: Phrase,
  index: number,
  total: number,
  output: NodeJS.WriteStream,
): Promise<Reply<string | false>> {
  log.message(describe(phrase, `${index + 1} of ${total}`, output), {output})
  for (;;) {
    const choice = await select({
      message: 'Which language is it?',
      options: [
        {value: 'accept', label: `${languageName(phrase.tag)} (${phrase.tag})`},
        {value: 'other', label: 'Another language…'},
        {value: 'skip', label: 'Skip for now'},
        {value: 'never', label: 'Leave it, and never ask again'},
        ...(index > 0 ? [{value: 'back', label: 'Back to the last phrase'}] : []),
        {value: 'stop', label: 'Stop here, and apply the answers so far'},
      ],
      // Where most uses may be the book's own word, a hasty Enter must not tag them all.
      initialValue: (phrase.others?.count ?? 0) > phrase.count ? 'skip' : 'accept',
      output,
    })
    if (isCancel(choice)) return 'stop'
    if (choice === 'skip' || choice === 'back' || choice === 'stop') return choice
    if (choice !== 'other') return {answer: choice === 'accept' && phrase.tag}
    const typed = await text({
      message: 'Its name or tag (nothing to go back)',
      placeholder: 'Latin, or la',
      validate: whyUnknown,
      output,
    })
    if (isCancel(typed)) return 'stop'
    if (typed?.trim()) return {answer: findLanguage(typed)}
  }
}
