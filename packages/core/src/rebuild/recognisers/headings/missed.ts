import {isHeadingBlock} from '../../../blocks/block.ts'
import type {Line} from '../../../blocks/headings/lines.ts'
import {readOrdinal} from '../../../outline/ordinals.ts'

/** A line that only says `III`, between the headings `II` and `IV`, is a heading that was set otherwise by a slip. */
export function addMissedNumbers(lines: readonly Line[]): void {
  const [plain, last] = [new Map<string, Line>(), new Map<string | undefined, number>()]
  for (const line of lines) {
    const {label, value, rest} = (line.text.length <= longestMark && readOrdinal(line.text)) || {}
    if (value === undefined) continue
    if (!isHeadingBlock(line.block)) {
      if (line.kind === 'text' && rest === '' && !line.isLink && !/^\d+$/.test(line.text))
        plain.set(`${label} ${value}`, line)
      continue
    }
    const missed = last.get(label) !== value - 1 ? plain.get(`${label} ${value - 1}`) : undefined
    if (missed) missed.block.tagName = line.block.tagName
    last.set(label, value)
    plain.clear()
  }
}

const longestMark = 160
