import type {Element} from 'hast'
import type {Container, Rule} from 'postcss'
import type parser from 'postcss-selector-parser'
import type {Syntax} from 'rehype-xhtml'
import {memoize, remember} from '../collections.ts'
import {always, atRuleCondition, both, type Condition} from './conditions.ts'
import {type Declaration, expand} from './properties.ts'
import {
  createMatcher,
  type Namespaces,
  parseSelectors,
  specificityOf,
  statesOf,
  usesUnknownPrefix,
} from './selector.ts'
import type {Stylesheet} from './stylesheet.ts'

/** One selector of a CSS rule, with the rule's declarations. */
export interface StyleRule {
  sheet: Stylesheet
  node: Rule
  /** As written; its offsets count from the start of `node`. */
  written: parser.Selector
  /** The same, unless the rule is nested in another. */
  selector: parser.Selector
  specificity: number
  order: number
  condition: Condition
  pseudoElement: string
  declarations: Declaration[]
  matches(element: Element, syntax: Syntax): boolean
}

export interface SheetRules {
  rules: StyleRule[]
  /** Rules that are left out, because their selector cannot be read or a browser would drop it. */
  dropped: Rule[]
}

export const namespacesOf = memoize((sheet: Stylesheet): Namespaces => {
  const declared = sheet
    .atRules('namespace')
    .map(({params}) => /^([\w-]+)(?:\s+url\(\s*["']?|\s*["'])([^"')\s]+)/i.exec(params))
  return new Map(declared.flatMap((match) => (match ? [[match[1] ?? '', match[2] ?? '']] : [])))
})

export function declarationsIn(container: Container): Declaration[] {
  return (container.nodes ?? []).flatMap((node) =>
    node.type === 'decl' ? expand(node.prop, node.value, Boolean(node.important)) : [],
  )
}

const groupingAtRule = /^(media|supports|layer|container|scope|document|starting-style)$/
const longestSelector = 100_000

export const rulesOf = memoize((sheet: Stylesheet): SheetRules => {
  const result: SheetRules = {rules: [], dropped: []}
  const namespaces = namespacesOf(sheet)

  function add(
    node: Rule,
    body: Container,
    condition: Condition,
    outer: string | undefined,
  ): string | undefined {
    const written = parseSelectors(node.raws.selector?.raw ?? node.selector)
    const text =
      outer === undefined ? node.selector : node.selectors.map((inner) => nest(inner, outer)).join(',')
    const selectors =
      outer === undefined ? written : text.length < longestSelector ? parseSelectors(text) : undefined
    if (!written || !selectors || selectors.some((selector) => usesUnknownPrefix(selector, namespaces))) {
      result.dropped.push(node)
      return undefined
    }
    const declarations = declarationsIn(body)
    selectors.forEach((selector, index) => {
      const {pseudoElement, states} = statesOf(selector)
      const matchers = new Map<Syntax, (element: Element) => boolean>()
      result.rules.push({
        sheet,
        node,
        written: written[index] ?? selector,
        selector,
        specificity: specificityOf(selector),
        order: result.rules.length,
        condition: both(condition, {text: states, isUsual: false}),
        pseudoElement,
        declarations,
        matches: (element, syntax) =>
          remember(matchers, syntax, () => createMatcher(selector.nodes, namespaces, syntax))(element),
      })
    })
    return text
  }

  function walk(
    container: Container,
    condition: Condition,
    enclosing?: {node: Rule; outer: string | undefined; text: string},
  ): void {
    for (const node of container.nodes ?? []) {
      if (node.type === 'rule') {
        const text = add(node, node, condition, enclosing?.text)
        if (text !== undefined) walk(node, condition, {node, outer: enclosing?.text, text})
      } else if (node.type === 'atrule' && groupingAtRule.test(node.name.toLowerCase())) {
        const inner = both(condition, atRuleCondition(node.name.toLowerCase(), node.params))
        if (enclosing) add(enclosing.node, node, inner, enclosing.outer)
        walk(node, inner, enclosing)
      }
    }
  }

  walk(sheet.root, always)
  return result
})

function nest(inner: string, outer: string): string {
  return inner.includes('&') ? inner.split('&').join(`:is(${outer})`) : `:is(${outer}) ${inner}`
}
