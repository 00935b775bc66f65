import type {Element} from 'hast'
import type parser from 'postcss-selector-parser'
import {
  compoundsOf,
  createMatcher,
  type Mode,
  partsOf,
  positionalPseudo,
  type SelectorNode,
} from '../../css/selector.ts'
import {rulesOf} from '../../css/style-rules.ts'
import {memoizeByContent, type Stylesheet} from '../../documents/stylesheet.ts'

type Test = (element: Element, mode: Mode) => boolean

/** How far from a change a sheet's selectors can feel it. Every selector reaches the descendants. */
export interface Sensitivity {
  /** The most `+` combinators in one selector. */
  neighbours: number
  /** For the elements that count their siblings, however far off. */
  counting: Test[]
  /** For those that look at the attributes of such siblings too, as with `~`. */
  watching: Test[]
  /** For those that look at their descendants, with `:has()`. */
  holding: Test[]
  /** A `:has()` that looks sideways, from which nothing in the page is out of reach. */
  isBoundless: boolean
  usesTarget: boolean
  /** In a selector, or for quotation marks. */
  usesLanguage: boolean
}

const isPseudo = (node: SelectorNode, name: RegExp): boolean =>
  node.type === 'pseudo' && name.test(node.value)
const isSiblingCombinator = (node: SelectorNode): boolean =>
  node.type === 'combinator' && /[+~]/.test(node.value)

export const sensitivityOf = memoizeByContent((sheet: Stylesheet): Sensitivity => {
  const found: Sensitivity = {
    neighbours: 0,
    counting: [],
    watching: [],
    holding: [],
    isBoundless: false,
    usesTarget: false,
    usesLanguage: /:lang|-quote/i.test(sheet.text),
  }
  const seen = new Set<string>()

  /** Accepts at least what the compound does, by its tag, classes and id. */
  function add(kind: 'counting' | 'watching' | 'holding', compound: readonly SelectorNode[]): void {
    const plain = compound.filter(({type}) => /^(tag|class|id)$/.test(type))
    const key = kind + plain.join('').trim()
    if (seen.has(key)) return
    seen.add(key)
    const matchers: Partial<Record<Mode, (element: Element) => boolean>> = {}
    found[kind].push((element, mode) => {
      matchers[mode] ??= createMatcher(plain, new Map(), mode)
      return matchers[mode](element)
    })
  }

  function read(selector: parser.Selector): void {
    const parts = partsOf(selector)
    found.neighbours = Math.max(found.neighbours, parts.filter(isSiblingCombinator).length)
    found.usesTarget ||= parts.some((node) => isPseudo(node, /^:target/i))
    for (const {combinator, nodes} of compoundsOf(selector)) {
      const inner = nodes.flatMap(partsOf)
      // With a combinator in its arguments, a pseudo-class speaks of other elements than this compound's.
      const subject = inner.some(({type}) => type === 'combinator') ? [] : nodes
      const positions = inner.filter((node) => isPseudo(node, positionalPseudo))
      if (positions.some(({value}) => /nth|of-type/i.test(value ?? ''))) add('counting', subject)
      if (combinator === '~') add('watching', nodes)
      if (inner.some(isSiblingCombinator) || positions.some((node) => /\sof\s/.test(String(node))))
        add('watching', [])
      const has = inner.filter((node) => isPseudo(node, /^:has$/i))
      if (has.length > 0) add('holding', has.every((node) => node.parent === selector) ? nodes : [])
      const looksSideways = (argument: parser.Selector): boolean =>
        argument.first !== undefined && isSiblingCombinator(argument.first)
      if (has.some((node) => node.type === 'pseudo' && node.nodes.some(looksSideways)))
        found.isBoundless = true
    }
  }
  for (const {selector} of rulesOf(sheet).rules) read(selector)
  return found
})
