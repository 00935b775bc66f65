import type {AtRule, ChildNode} from 'postcss'
import {memoizeByContent, type Stylesheet} from '../documents/stylesheet.ts'

/** A sheet's `@import` and `@namespace` statements. */
interface Preamble {
  timely: AtRule[]
  /** Browsers ignore these, unless they also drop whatever stands before them. */
  late: AtRule[]
}

const nameOf = (node: ChildNode): string => (node.type === 'atrule' ? node.name.toLowerCase() : node.type)

export const preambleOf = memoizeByContent(({root}: Stylesheet): Preamble => {
  const preamble: Preamble = {timely: [], late: []}
  let allowed = ['import', 'namespace']
  for (const node of root.nodes) {
    const name = nameOf(node)
    if (name === 'comment' || name === 'charset') continue
    if (node.type === 'atrule' && (name === 'import' || name === 'namespace')) {
      preamble[allowed.includes(name) ? 'timely' : 'late'].push(node)
      if (name === 'namespace') allowed = allowed.filter((one) => one !== 'import')
    } else if (name !== 'layer' || ('nodes' in node && node.nodes) || preamble.timely.length > 0) allowed = []
  }
  return preamble
})

/** The statement that would come into force, or go out of it, between two versions of a sheet. */
export function statementThatShifts(before: Stylesheet, after: Stylesheet): string | undefined {
  const spell = (node: AtRule): string => `@${nameOf(node)} ${node.params}`
  const [old, now] = [preambleOf(before), preambleOf(after)]
  const [wereTimely, areTimely] = [old.timely.map(spell), now.timely.map(spell)]
  const wereLate = old.late.map(spell)
  return (
    wereTimely.find((statement) => !areTimely.includes(statement)) ??
    areTimely.find(
      (one) => !wereTimely.includes(one) && (wereLate.includes(one) || one.startsWith('@import')),
    )
  )
}
