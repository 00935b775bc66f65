import type {Nodes} from 'hast'
import type {AnyNode} from 'postcss'
import {memoize} from '../../base/collections.ts'
import type {Page} from '../../documents/page.ts'
import type {Stylesheet} from '../../documents/stylesheet.ts'
import {isBlankText} from '../../markup/text.ts'

export interface Directive {
  verb: string
  /** Empty for all rules. */
  ruleIds: string[]
}

export const verbs = ['ignore', 'disable', 'enable']

/** Reads `xhtml-patterns ignore title`, also from raw HTML and MDX. What follows a colon or dash is a reason. */
export function directiveIn(node: Nodes | AnyNode): Directive | undefined {
  const text =
    'text' in node
      ? node.text
      : node.type !== 'text' && node.type !== 'decl' && 'value' in node
        ? node.value
        : ''
  const match = /^\s*(?:(?:<!--|\/\*)\s*)?xhtml-patterns\s+([a-z]+)((?:[\s,]+[a-z][\w-]*)*)/.exec(text)
  return match ? {verb: match[1] ?? '', ruleIds: (match[2] ?? '').split(/[\s,]+/).filter(Boolean)} : undefined
}

export type Silence = (ruleId: string) => boolean

/** Goes by order in the tree, not by position, so that it works on trees that have none. */
function readComments(root: Nodes | AnyNode): Map<object, Silence> {
  const silences = new Map<object, Silence>()
  let disabled = {byDefault: false, exceptions: new Map<string, boolean>()}

  function walk(node: Nodes | AnyNode, ignored: readonly Directive[]): void {
    const {byDefault, exceptions} = disabled
    if (byDefault || exceptions.size > 0 || ignored.length > 0) {
      silences.set(
        node,
        (ruleId) =>
          (exceptions.get(ruleId) ?? byDefault) || ignored.some((directive) => covers(directive, ruleId)),
      )
    }
    let pending: Directive[] = []
    for (const child of ('children' in node ? node.children : 'nodes' in node ? node.nodes : undefined) ??
      []) {
      const directive = directiveIn(child)
      if (directive?.verb === 'ignore') pending.push(directive)
      else if (directive && verbs.includes(directive.verb)) {
        const isDisabled = directive.verb === 'disable'
        disabled =
          directive.ruleIds.length === 0
            ? {byDefault: isDisabled, exceptions: new Map()}
            : {
                ...disabled,
                exceptions: new Map([
                  ...disabled.exceptions,
                  ...directive.ruleIds.map((id) => [id, isDisabled] as const),
                ]),
              }
      } else if (
        child.type !== 'comment' &&
        child.type !== 'doctype' &&
        !(child.type === 'text' && isBlankText(child))
      ) {
        walk(child, [...ignored, ...pending])
        pending = []
      }
    }
  }
  walk(root, [])
  return silences
}

function covers({ruleIds}: Directive, ruleId: string): boolean {
  return ruleIds.length === 0 || ruleIds.includes(ruleId)
}

const directivesOf = memoize((page: Page) => page.otherNodes.flatMap((node) => directiveIn(node) ?? []))
const pageSilences = memoize((page: Page) =>
  directivesOf(page).length > 0 ? readComments(page.tree) : undefined,
)
const sheetSilences = memoize((sheet: Stylesheet) =>
  sheet.text.includes('xhtml-patterns') ? readComments(sheet.root) : undefined,
)

export function isSilencedInPage(page: Page, node: Nodes, ruleId: string): boolean {
  return pageSilences(page)?.get(node)?.(ruleId) ?? false
}

export function isSilencedInSheet(sheet: Stylesheet, node: object, ruleId: string): boolean {
  const {embedding} = sheet
  return (
    sheetSilences(sheet)?.get(node)?.(ruleId) ||
    (embedding?.element !== undefined && isSilencedInPage(embedding.page, embedding.element, ruleId))
  )
}

export function isNamedInPage(page: Page, ruleId: string): boolean {
  return directivesOf(page).some(
    ({verb, ruleIds}) => (verb === 'ignore' || verb === 'disable') && ruleIds.includes(ruleId),
  )
}
