import type {ChildNode, Rule} from 'postcss'
import type parser from 'postcss-selector-parser'
import {remember} from '../base/collections.ts'
import {endOf, type Stylesheet, startOf} from '../documents/stylesheet.ts'
import {rangeOf} from './selector.ts'

interface Edit {
  apply(): void
}

const commaOrComment = /\/\*.*?\*\/|,/gs
const lineCount = (text: string): number => text.split('\n').length

/** The edits that take dead selectors out of a sheet, and leave the comments and layout around them as they were. */
export class Removals {
  readonly #sheet: Stylesheet
  readonly #dead: ReadonlyMap<Rule, readonly parser.Selector[]>
  readonly #edits = new Map<ChildNode, Edit>()

  /** `dead` has to be complete before an edit is asked for. */
  constructor(sheet: Stylesheet, dead: ReadonlyMap<Rule, readonly parser.Selector[]>) {
    this.#sheet = sheet
    this.#dead = dead
  }

  of(rule: Rule): Edit {
    let gone: ChildNode | undefined
    for (
      let node: ChildNode | undefined = rule;
      node;
      node = node.parent?.type === 'root' ? undefined : (node.parent as ChildNode | undefined)
    )
      if (this.#isGone(node)) gone = node
    if (!gone) return remember(this.#edits, rule, () => ({apply: () => this.#removeSelectors(rule)}))
    return this.#edits.get(gone) ?? this.#removalOfRun(gone)
  }

  /** A rule with no selector left, or an `@media` with no rule left. */
  #isGone(node: ChildNode | undefined): node is ChildNode {
    if (node?.type === 'atrule')
      return (
        /^(media|supports)$/i.test(node.name) &&
        node.first !== undefined &&
        node.every((inner) => this.#isGone(inner))
      )
    const dead = node?.type === 'rule' ? this.#dead.get(node) : undefined
    return dead !== undefined && dead.length === dead[0]?.parent?.nodes.length
  }

  /** Neighbours that all go are one edit, so that one gap is left between the rules around them. */
  #removalOfRun(node: ChildNode): Edit {
    const siblings = node.parent?.nodes ?? [node]
    let [first, last] = [siblings.indexOf(node), siblings.indexOf(node)]
    while (this.#isGone(siblings[first - 1])) first--
    while (this.#isGone(siblings[last + 1])) last++
    const {text} = this.#sheet
    const [start, end] = [
      startOf(siblings[first] ?? node),
      Math.min(endOf(siblings[last] ?? node), text.length),
    ]
    const before = text.slice(text.slice(0, start).trimEnd().length, start)
    const after = /^\s*/.exec(text.slice(end))?.[0] ?? ''
    const keepsGapBefore =
      siblings.slice(last + 1).some(({type}) => type !== 'comment') &&
      (first === 0 || lineCount(before) >= lineCount(after))
    const [from, to] = keepsGapBefore ? [start, end + after.length] : [start - before.length, end]
    const edit = {apply: () => this.#sheet.splice(from, to, '')}
    for (const gone of siblings.slice(first, last + 1)) this.#edits.set(gone, edit)
    return edit
  }

  #removeSelectors(rule: Rule): void {
    const dead = this.#dead.get(rule) ?? []
    const selectors = (dead[0]?.parent?.nodes ?? []) as parser.Selector[]
    const ranges = selectors.map(({nodes}) => {
      const parts = nodes
        .filter(({type, value}) => type !== 'comment' && (type !== 'combinator' || value.trim()))
        .map(rangeOf)
      return {start: startOf(rule) + (parts[0]?.start ?? 0), end: startOf(rule) + (parts.at(-1)?.end ?? 0)}
    })
    const commentsBetween = (from: number, to: number): string =>
      this.#sheet.text.slice(from, to).replace(commaOrComment, (found) => (found === ',' ? '' : found))
    const lastKept = selectors.findLastIndex((selector) => !dead.includes(selector))
    ranges.forEach(({start, end}, index) => {
      if (!dead.includes(selectors[index] as parser.Selector)) return
      const [previous = start, next = end] = [ranges[index - 1]?.end, ranges[index + 1]?.start]
      if (index < lastKept) this.#sheet.splice(start, next, commentsBetween(end, next).trimStart())
      else this.#sheet.splice(previous, end, commentsBetween(previous, start).trimEnd())
    })
  }
}
