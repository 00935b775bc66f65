// The lists that a source marks as such: their numbers are kept, and those that a converter cut up are joined.
import {type Block, type Group, leavesOf} from '../../../blocks/block.ts'
import {splitAfter, trimmed} from '../../../blocks/runs.ts'
import {usualValue} from '../../../css/reading.ts'
import type {Style} from '../../../css/styles.ts'
import {attributeOf} from '../../../markup/attributes.ts'
import {itemOf, sizeOf} from '../../flows.ts'
import {type Manuscript, noteFound} from '../../manuscript.ts'
import {leastInset} from '../../traits.ts'
import {markersOf} from './markers.ts'

const typesByStyle: Record<string, string | undefined> = {
  'lower-alpha': 'a',
  'lower-latin': 'a',
  'upper-alpha': 'A',
  'upper-latin': 'A',
  'lower-roman': 'i',
  'upper-roman': 'I',
}

const isList = (block: Block | undefined): block is Group =>
  block?.isGroup === true && /^[ou]l$/.test(block.tagName)
const numberIn = ({source}: Block, name: string): number | undefined => {
  const number = Number.parseInt(attributeOf(source, name) ?? '', 10)
  return Number.isNaN(number) ? undefined : number
}
const insetOf = (list: Group): number => list.look.insetStart + (list.children[0]?.look.insetStart ?? 0)

const hasDrawnMark = (style: Style | undefined): boolean =>
  style !== undefined && (style.pseudos.has('::before') || hasDrawnMark(style.parent))

/** Gives the list only items, and the attributes that number them as before. */
function tidy(list: Group, {ledger}: Manuscript): void {
  const items: Group[] = []
  for (const child of list.children)
    if (child.isGroup && child.tagName === 'li') items.push(child)
    else if (items.length > 0) items.at(-1)?.children.push(child)
    else items.push(itemOf([child]))
  // An empty item of a numbered list takes its number with it.
  let number = numberIn(list, 'start') ?? 1
  const step = list.source.properties.reversed ? -1 : 1
  if (step < 0) list.properties.reversed = true
  list.children = items.filter((item, index) => {
    const value = numberIn(item, 'value')
    const followsEmpty = index > 0 && items[index - 1]?.children.length === 0 && step > 0
    const expected = number
    number = (value ?? number) + step
    if (list.tagName === 'ol' && (followsEmpty || number - step !== expected))
      item.properties.value = String(number - step)
    return item.children.length > 0
  })

  const firsts = list.children.map((item) => leavesOf([item])[0])
  const style = firsts[0]?.children[0]
    ? usualValue(firsts[0].children[0].marks.setting.style, 'list-style-type')
    : ''
  const typed = (firsts[0] && !firsts[0].isSettled ? markersOf(firsts[0]) : []).find(
    ({form, type, value, isDoubtful}) =>
      (!isDoubtful || firsts.length > 2) &&
      firsts.every(
        (leaf, index) =>
          leaf && markersOf(leaf).some((one) => one.form === form && (!type || one.value === value + index)),
      ),
  )
  const type = typed
    ? typed.type
    : (typesByStyle[style] ?? /^[aAiI]$/.exec(attributeOf(list.source, 'type') ?? '')?.[0])
  const start = typed ? typed.value : numberIn(list, 'start')
  if (typed) list.tagName = typed.type ? 'ol' : 'ul'
  else if (list.tagName === 'ul' && (type || style === 'decimal')) list.tagName = 'ol'
  if (list.tagName === 'ol')
    Object.assign(
      list.properties,
      start !== undefined && (start !== 1 || step < 0) && {start},
      type && type !== '1' && {type},
    )
  // A word processor may hide the marks, and draw its own with `::before`.
  const isDrawn = hasDrawnMark(firsts[0]?.children[0]?.marks.setting.style)
  if (!typed && style === 'none' && !isDrawn) list.properties.className = ['unmarked']
  for (const leaf of typed ? firsts : []) {
    if (!leaf) continue
    const [label, rest] = splitAfter(leaf.children, markersOf(leaf)[0]?.length ?? 0)
    ledger.drop(label, typed?.type ? 'typed list number' : 'typed bullet')
    leaf.children = trimmed(rest)
  }
}

export function tidySourceLists(blocks: readonly Block[], manuscript: Manuscript): Block[] {
  const result: Block[] = []
  let open: Group[] = []
  for (const block of blocks) {
    // The list of endnotes is ours.
    if (!isList(block) || block.children[0]?.properties.id) {
      open = []
      result.push(block)
      continue
    }
    const inset = insetOf(block)
    tidy(block, manuscript)
    if (sizeOf(block) === 0) continue
    open = open.filter((above) => insetOf(above) < inset + leastInset)
    const last = open.at(-1)
    const next = last && Number(last.properties.start ?? 1) + last.children.length
    const isLevel = last && insetOf(last) > inset - leastInset
    if (
      last &&
      isLevel &&
      last.tagName === block.tagName &&
      (block.tagName === 'ul' || block.properties.start === next)
    ) {
      last.children.push(...block.children)
      continue
    }
    if (isLevel) open.pop()
    ;((open.at(-1)?.children.at(-1) as Group | undefined)?.children ?? result).push(block)
    open.push(block)
    noteFound(manuscript, 'list')
  }
  return result
}
