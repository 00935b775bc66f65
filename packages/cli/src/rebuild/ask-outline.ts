// Shows the outline, and asks for one change to it.
import {autocomplete, isCancel, log, select} from '@clack/prompts'
import type {RebuildAccount} from 'rehype-xhtml-patterns/rebuild'
import {colorsFor, printable} from '../report/terminal.ts'
import {flattened} from './account.ts'

type Reply = {heading: string; depth: number | false} | 'right' | 'stop'

const depths = [
  {value: 1, label: '1: a part, or a chapter in a book without parts'},
  {value: 2, label: '2: inside one of those'},
  {value: 3, label: '3: inside that'},
  {value: 4, label: '4'},
  {value: 5, label: '5'},
]

export async function askOutline(
  {outline, otherLines}: RebuildAccount,
  output: NodeJS.WriteStream,
): Promise<Reply> {
  const {dim} = colorsFor(output)
  const entries = flattened(outline)
  const fileOf = (path = ''): string => dim(path.replace(/^.*\//, '  '))
  log.message(
    entries.map(({depth, label, path}) => '  '.repeat(depth - 1) + printable(label) + fileOf(path)),
    {output},
  )
  const headings = entries.flatMap(({heading}) => heading ?? [])
  const others = otherLines.map(({text}) => text)
  for (;;) {
    const choice = await select({
      message: 'Is this the outline of the book?',
      options: [
        {value: 'right', label: 'Yes'},
        ...(headings.length > 0
          ? [
              {value: 'refuse', label: 'One of these is no heading…'},
              {value: 'move', label: 'One of these has the wrong rank…'},
            ]
          : []),
        ...(others.length > 0 ? [{value: 'add', label: 'A heading is missing…'}] : []),
        {value: 'stop', label: 'Stop here, and write the book with the answers so far'},
      ],
      output,
    })
    if (isCancel(choice)) return 'stop'
    if (choice === 'right' || choice === 'stop') return choice
    const options = [...new Set(choice === 'add' ? others : headings)].map((value) => ({
      value,
      label: printable(value),
    }))
    const heading = await autocomplete({
      message: 'Which line? Type to search, or press Esc to go back',
      options,
      maxItems: 12,
      output,
    })
    if (isCancel(heading) || heading === undefined) continue
    const depth =
      choice === 'refuse' ? false : await select({message: 'At which depth?', options: depths, output})
    if (!isCancel(depth)) return {heading, depth}
  }
}
