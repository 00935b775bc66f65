import type {Element} from 'hast'
import {type AtRule, type Container, list, type Rule, rule} from 'postcss'
import type parser from 'postcss-selector-parser'
import {remember} from '../base/collections.ts'
import {memoizeByContent, type Stylesheet} from '../documents/stylesheet.ts'
import {mayHoldStyleRules, variableDefaultsIn} from './at-rules.ts'
import {always, atRuleCondition, both, type Condition} from './conditions.ts'
import type {Matcher} from './matcher.ts'
import {preambleOf} from './preamble.ts'
import {type Declaration, expand, probe} from './properties.ts'
import {
  createMatcher,
  isDoubtful,
  type Mode,
  type Namespaces,
  parseSelectors,
  specificityOf,
  statesOf,
  unknownPartsOf,
  usesUnknownPrefix,
} from './selector.ts'

/** One selector of a CSS rule, with the rule's declarations. */
export interface StyleRule {
  node: Rule
  /** As written; its offsets count from the start of `node`. */
  written: parser.Selector
  /** The same, unless the rule is nested in another. */
  selector: parser.Selector
  specificity: number
  order: number
  condition: Condition
  pseudoElement: string
  /** XML tells `P` from `p`, but some reading systems take XHTML for HTML. */
  hasUpperCaseTag: boolean
  declarations: Declaration[]
  /** It stands for what an at-rule implies, and is as weak as the browser's own styles. */
  isDefault: boolean
  matches(element: Element, mode: Mode): boolean
}

export interface SheetRules {
  rules: StyleRule[]
  /** Rules that are left out, because their selector cannot be read or a browser would drop it. */
  dropped: Rule[]
}

/** The default namespace has the empty prefix. */
function readNamespaces(statements: readonly AtRule[]): Namespaces {
  const declared = statements
    .filter(({name}) => name.toLowerCase() === 'namespace')
    .map(({params}) => /^([\w-]*?)\s*(?:url\(\s*["']?|["'])([^"')\s]+)/i.exec(params))
  return new Map(declared.flatMap((match) => (match ? [[match[1] ?? '', match[2] ?? '']] : [])))
}

export const namespacesOf = memoizeByContent((sheet: Stylesheet) =>
  readNamespaces(sheet.atRules('namespace')),
)

// A sheet is read again for each edit that is tried.
const expanded = new Map<string, Declaration[]>()

export function declarationsIn(container: Container): Declaration[] {
  if (expanded.size > 20_000) expanded.clear()
  return (container.nodes ?? []).flatMap((node) => {
    if (node.type !== 'decl') return []
    const {prop, value, important = false} = node
    return remember(expanded, `${important} ${prop}:${value}`, () => expand(prop, value, important))
  })
}

const xhtmlNamespace = 'http://www.w3.org/1999/xhtml'
/** A `@scope` that names no root starts at the parent of its sheet's element. */
const parentOfSheet = '(:has(>style,>link))'
const longestSelector = 100_000
const mayBeDropped: Condition = {text: 'if valid', isUsual: true}

/** What the rules around a rule mean for it. */
interface Surroundings {
  condition: Condition
  /** The rule that it is nested in, with that one's own surroundings and its full selector. */
  enclosing?: {node: Rule; around: Surroundings; text: string} | undefined
  scopeRoot?: string | undefined
  isDefault?: boolean
}

export const rulesOf = memoizeByContent((sheet: Stylesheet): SheetRules => {
  const result: SheetRules = {rules: [], dropped: []}
  const namespaces = namespacesOf(sheet)
  const timelyNamespaces = readNamespaces(preambleOf(sheet).timely)

  /** The matcher knows elements by their names alone, so it cannot tell whether such a selector applies. */
  function restsOnNamespace(selector: parser.Selector): boolean {
    if (namespaces.size === 0) return false
    const isForeign = (prefix: string): boolean =>
      (namespaces.get(prefix) ?? xhtmlNamespace) !== xhtmlNamespace
    return (
      isForeign('') ||
      usesUnknownPrefix(selector, timelyNamespaces) ||
      selector.nodes.some((node) => node.type === 'tag' && isForeign(String(node.namespace)))
    )
  }

  /** Makes it part of the look which elements a selector matches. */
  function mark(selector: string, value: string, condition: Condition): void {
    add(rule({selector}), expand(probe, value, false), {condition})
  }

  function add(node: Rule, declarations: Declaration[], around: Surroundings): string | undefined {
    const written = parseSelectors(node.raws.selector?.raw ?? node.selector)
    const text = fullSelector(node, around)
    const selectors =
      text === node.selector ? written : text.length < longestSelector ? parseSelectors(text) : undefined
    if (!written || !selectors || selectors.some((selector) => usesUnknownPrefix(selector, namespaces))) {
      result.dropped.push(node)
      return undefined
    }
    const isUnsure =
      selectors.some(isDoubtful) ||
      selectors.some(restsOnNamespace) ||
      followsStraySemicolon(node) ||
      /,\s*$/.test(node.selector)
    const condition = isUnsure ? both(around.condition, mayBeDropped) : around.condition
    selectors.forEach((selector, index) => {
      const {pseudoElement, states} = statesOf(selector)
      const matchers: Partial<Record<Mode, Matcher>> = {}
      result.rules.push({
        node,
        written: written[index] ?? selector,
        selector,
        // At equal specificity a scoped rule wins, wherever it stands.
        specificity: specificityOf(selector) + (around.scopeRoot ? 0.5 : 0),
        order: result.rules.length,
        condition: both(condition, {text: states, isUsual: false}),
        pseudoElement,
        hasUpperCaseTag: selector.nodes.some(({type, value}) => type === 'tag' && /[A-Z]/.test(value)),
        declarations,
        isDefault: around.isDefault ?? false,
        matches(element, mode) {
          matchers[mode] ??= createMatcher(selector.nodes, namespaces, mode)
          return matchers[mode](element)
        },
      })
    })
    if (node.parent) for (const part of selectors.flatMap(unknownPartsOf)) mark(part, text, always)
    return text
  }

  function walk(container: Container, around: Surroundings): void {
    for (const node of container.nodes ?? []) {
      if (node.type === 'rule') {
        const text = add(node, declarationsIn(node), around)
        if (text !== undefined) walk(node, {...around, enclosing: {node, around, text}})
      } else if (node.type === 'atrule' && mayHoldStyleRules(node)) {
        const name = node.name.toLowerCase()
        const outer = followsStraySemicolon(node) ? both(around.condition, mayBeDropped) : around.condition
        const condition = both(outer, atRuleCondition(name, node.params))
        const {enclosing} = around
        if (enclosing) add(enclosing.node, declarationsIn(node), {...enclosing.around, condition})
        const [root, limit] = name === 'scope' ? edgesOfScope(node.params) : []
        // Which rule wins depends on where the scopes begin and end, so those elements are part of the look.
        for (const edge of [root, limit]) if (edge) mark(`:is${edge}`, node.params || 'scope', condition)
        if (root && !enclosing) add(rule({selector: `:where${root}`}), declarationsIn(node), {condition})
        walk(node, {...around, condition, scopeRoot: root ?? around.scopeRoot})
      }
    }
  }

  walk(sheet.root, {condition: always})
  const defaults = sheet.text.includes('--') ? variableDefaultsIn(sheet.root) : []
  if (defaults.length > 0) add(rule({selector: '*'}), defaults, {condition: always, isDefault: true})
  return result
})

function edgesOfScope(params: string): (string | undefined)[] {
  const parts = list.space(params.replace(/(^|[\s)])to\s*\(/i, '$1 to ('))
  const to = parts.indexOf('to')
  return [parts[0]?.[0] === '(' ? parts[0] : parentOfSheet, to < 0 ? undefined : parts[to + 1]]
}

function fullSelector(node: Rule, {enclosing, scopeRoot}: Surroundings): string {
  const outer = enclosing ? `:is(${enclosing.text})` : scopeRoot && `:where${scopeRoot}`
  if (!outer) return node.selector
  const self = enclosing ? /&/g : /&|:scope\b/g
  const nest = (inner: string): string =>
    inner.search(self) < 0 ? `${outer} ${inner}` : inner.replace(self, () => outer)
  return node.selectors.map(nest).join(',')
}

/** postcss passes over the `;` in `a{}; b{}`, which browsers take as part of the next selector. */
function followsStraySemicolon(node: Rule | AtRule): boolean {
  const before = node.parent?.type === 'rule' ? undefined : node.prev()
  return (
    (before?.type === 'rule' && Boolean(before.raws.ownSemicolon)) || (node.raws.before ?? '').includes(';')
  )
}
