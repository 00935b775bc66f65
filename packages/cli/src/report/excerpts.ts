import type {Message} from 'rehype-xhtml-patterns'
import type {Excerpt} from './types.ts'

/** How many findings of one rule the `pretty` format shows for a file. */
export const shownPerFile = 3
const width = 100

/** The offending lines, cut down to a window, for the messages that can be shown. */
export function excerptsOf(text: string, messages: readonly Message[]): Map<number, Excerpt> {
  const excerpts = new Map<number, Excerpt>()
  const lines = messages.length > 0 ? text.split(/\r\n?|\n/) : []
  const counts = new Map<string, number>()
  messages.forEach(({ruleId, line, column}, index) => {
    const count = (counts.get(ruleId) ?? 0) + 1
    counts.set(ruleId, count)
    const source = lines[line - 1]
    if (count > shownPerFile || !source?.trim()) return
    const indent = source.search(/\S/)
    const start = column - 1 - indent > width - 30 ? column - 1 - 30 : Math.min(indent, column - 1)
    const lead = start > indent ? '…' : ''
    const window = source.slice(start, start + width).replaceAll('\t', ' ')
    excerpts.set(index, {
      text: lead + window + (source.length > start + width ? '…' : ''),
      offset: lead.length + column - 1 - start,
    })
  })
  return excerpts
}
