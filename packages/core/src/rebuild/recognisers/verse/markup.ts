import {createGroup, type Group, type Leaf} from '../../../blocks/block.ts'
import {rawTextOf, trimmed} from '../../../blocks/runs.ts'
import {type Manuscript, noteFound} from '../../manuscript.ts'

/** In pixels: a typed space, and the least difference that a reader sees as another indent. */
const spaceWidth = 4
const leastStep = 7
const deepestIndent = 5

function indentOf({children, look}: Leaf): number {
  const [spaces = ''] = /^\s*/.exec(rawTextOf(children)) ?? []
  const typed = children[0]?.marks.setting.keepsLineBreaks ? spaces : spaces.replaceAll(' ', '')
  return look.insetStart + look.indent + spaceWidth * typed.replace(/[\t\u2001\u2003\u3000]/g, '    ').length
}

/**
 * A paragraph for each stanza, and a `<span>` for each line.
 * @param isBare Whether it is a poem of its own, or is quoted already.
 */
export function verseOf(stanzas: readonly Leaf[][], manuscript: Manuscript, isBare: boolean): Group {
  const steps: number[] = []
  for (const indent of [...new Set(stanzas.flat().map(indentOf))].sort((one, other) => one - other))
    if (indent - (steps.at(-1) ?? Number.NEGATIVE_INFINITY) >= leastStep) steps.push(indent)
  const lineOf = (leaf: Leaf): Leaf => {
    const level = leaf.look.alignment === 'start' ? steps.findLastIndex((step) => step <= indentOf(leaf)) : 0
    const properties = level > 0 ? {className: [`i${Math.min(level, deepestIndent)}`]} : {}
    return {...leaf, tagName: 'span', properties, children: trimmed(leaf.children)}
  }
  noteFound(manuscript, 'passage of verse')
  return createGroup(
    isBare ? 'div' : 'blockquote',
    stanzas.map((lines) => createGroup('p', lines.map(lineOf))),
    {className: ['verse'], 'epub:type': 'z3998:verse'},
  )
}
