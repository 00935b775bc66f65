import {remember} from '../../base/collections.ts'
import {mentionsInSheet, replaceParts, type SheetMention} from '../../css/mentions.ts'
import {compoundsOf, rangeOf} from '../../css/selector.ts'
import {type Stylesheet, startOf} from '../../documents/stylesheet.ts'
import type {Draft} from '../draft.ts'

/** Makes `p.title` follow its class to `<h2>`. `tagsWith` gives the tags that have a class now. */
export function retagSelectors(
  {moves}: Draft,
  sheet: Stylesheet,
  tagsWith: (name: string) => ReadonlySet<string> | undefined,
): void {
  const written = new Map<object, Set<string>>()
  for (const [name, made] of moves) {
    const tags = tagsWith(name)
    for (const mention of (tags && mentionsInSheet(sheet, `.${name}`)) ?? []) {
      const {rule, node} = mention
      const tag = compoundsOf(rule.written).find(({nodes}) => nodes.includes(node))?.nodes[0]
      if (tag?.type !== 'tag') continue
      const present = remember(written, rule.node, () => new Set(rule.node.selectors))
      const wanted = made.flatMap(({from, to}) => (from === tag.value && tags?.has(to) ? to : []))
      const missing = wanted.filter((to) => !present.has(selectorWith(mention, tag, to)))
      for (const to of missing) present.add(selectorWith(mention, tag, to))
      const replacement = tags?.has(tag.value) ? undefined : missing.shift()
      if (replacement) replaceParts(mention, tag, tag, replacement)
      const end = startOf(rule.node) + rangeOf(rule.written.last).end
      if (missing.length > 0)
        sheet.splice(end, end, missing.map((to) => `, ${selectorWith(mention, tag, to)}`).join(''))
    }
  }
}

function selectorWith({rule}: SheetMention, tag: object, tagName: string): string {
  return rule.written.nodes
    .map((node) => (node === tag ? tagName : String(node)))
    .join('')
    .trim()
}
