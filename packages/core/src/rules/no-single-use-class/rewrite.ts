import type {Element} from 'hast'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../book/page.ts'
import {type Applied, byPrecedence, Cascade} from '../../css/cascade.ts'
import type {Mention} from '../../css/mentions.ts'
import {mayOverlap} from '../../css/properties.ts'
import {createMatcher, isStateful, type SelectorNode, specificityOfText} from '../../css/selector.ts'
import {namespacesOf, type StyleRule} from '../../css/style-rules.ts'
import {descendants, parentOf} from '../../markup/family.ts'

/** The start of a selector, up to the class's own element, and what replaces it. */
export interface Rewrite {
  rule: StyleRule
  first: SelectorNode
  last: SelectorNode
  text: string
  specificity: number
  /** The elements that the whole selector matches, before and after. */
  subjects: Element[]
}

/** How to say the same without the class. Nothing if the selector matches nothing anyway; a string if it cannot be said. */
export function rewriteSelector(
  {rule, node}: Mention,
  page: Page,
  element: Element,
  replacement: string,
): Rewrite | string | undefined {
  const nodes: readonly SelectorNode[] = rule.selector.nodes
  const index = nodes.indexOf(node)
  const next = nodes.findIndex((part, at) => at > index && part.type === 'combinator')
  const [head, tail] = next < 0 ? [nodes, []] : [nodes.slice(0, next), nodes.slice(next)]
  const compoundStart = head.findLastIndex(({type}) => type === 'combinator') + 1
  const [first, last] = [head[0], head.at(-1)]
  if (index < 0 || !first || !last || head.slice(0, compoundStart).some(isStateful)) {
    return `\`${String(rule.written).trim()}\` cannot be written without the class`
  }
  if (!createMatcher(head, namespacesOf(rule.sheet), page.syntax)(element)) return undefined

  const text =
    replacement +
    head
      .filter(isStateful)
      .map((part) => String(part).trim())
      .join('')
  const reach =
    tail.length === 0
      ? [element]
      : descendants(/[+~]/.test(tail[0]?.value ?? '') ? (parentOf(element) ?? element) : element)
  const subjects = reach.filter((candidate) => rule.matches(candidate, page.syntax))
  return {rule, first, last, text, specificity: specificityOfText(text + tail.join('')), subjects}
}

/** The selectors match the same elements as before, so only their new specificity can change a winner. */
export function whyOutcomeChanges(book: Book, page: Page, rewrites: readonly Rewrite[]): string | undefined {
  const cascade = new Cascade(book, page)
  const specificities = new Map(rewrites.map(({rule, specificity}) => [rule, specificity]))
  const afterwards = (applied: Applied): Applied => ({
    ...applied,
    specificity: (applied.rule && specificities.get(applied.rule)) ?? applied.specificity,
  })

  for (const element of new Set(rewrites.flatMap(({subjects}) => subjects))) {
    const all = cascade.applied(element)
    const isBeaten = (loser: Applied): boolean =>
      all.some(
        (winner) =>
          winner.property === loser.property &&
          winner.pseudoElement === loser.pseudoElement &&
          !winner.condition.text &&
          byPrecedence(winner, loser) > 0 &&
          byPrecedence(afterwards(winner), afterwards(loser)) > 0,
      )
    const contenders = all.filter((applied) => !isBeaten(applied))
    for (const one of contenders.filter(({rule}) => rule && specificities.has(rule))) {
      const rival = contenders.find(
        (other) =>
          other.pseudoElement === one.pseudoElement &&
          mayOverlap(one.property, other.property) &&
          !(one.property === other.property && one.value === other.value) &&
          other.rule?.node !== one.rule?.node &&
          Math.sign(byPrecedence(one, other)) !== Math.sign(byPrecedence(afterwards(one), afterwards(other))),
      )
      if (rival)
        return `the new selector would change whether \`${String(rival.rule?.written).trim()}\` wins for \`${one.property}\``
    }
  }
  return undefined
}
