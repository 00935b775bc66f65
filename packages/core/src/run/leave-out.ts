// The option `leaveOut`. It names findings by line and column, which every fix moves, so each is turned into a mark that none does.
import type {Element, Nodes} from 'hast'
import type {Node as CssNode} from 'postcss'
import {memoize, remember} from '../base/collections.ts'
import {OptionError} from '../base/errors.ts'
import {describeUnknown} from '../base/suggest.ts'
import type {Page} from '../documents/page.ts'
import type {Stylesheet} from '../documents/stylesheet.ts'
import {fileOf} from '../engine/messages.ts'
import type {ActiveRule} from '../engine/options.ts'
import type {Finding, Subject} from '../engine/rule.ts'
import {type Run, runRules} from '../engine/run-rules.ts'
import {idOf} from '../markup/attributes.ts'
import {isWithin} from '../markup/family.ts'
import type {LeftOut} from './types.ts'

const visibleLength = (text: string): number => text.replace(/\s+/g, '').length

/** How much of the body's text comes before each node, and before its end. No fix changes that text. */
const extentsOf = memoize((page: Page) => {
  const extents = new Map<Nodes, [number, number]>()
  let length = 0
  function walk(node: Nodes, isShown: boolean): void {
    const start = length
    const isHidden = node.type === 'element' && /^(head|script|style)$/.test(node.tagName)
    if (node.type === 'text' && isShown) length += visibleLength(node.value)
    if ('children' in node) for (const child of node.children) walk(child, isShown && !isHidden)
    extents.set(node, [start, length])
  }
  walk(page.tree, true)
  return extents
})

/** Tells apart elements that hold the same text, or none. */
function nameOf(element: Element, isEmpty: boolean): string {
  return isEmpty && !isWithin(element, 'head') ? `${element.tagName}#${idOf(element)}` : ''
}

function markInPage(page: Page, node: Nodes, place: Finding['place']): string {
  const [start = 0, end = 0] = extentsOf(page).get(node) ?? []
  if (node.type === 'element') return `${start}-${end} ${nameOf(node, start === end)}`
  const from = node.position?.start
  if (!place || from?.offset === undefined) return `${start}`
  const lines = (page.text ?? '').slice(from.offset, node.position?.end.offset).split(/\r\n?|\n/)
  const row = place.line - from.line
  const before =
    lines.slice(0, row).join('') + lines[row]?.slice(0, place.column - (row === 0 ? from.column : 1))
  return `${start + visibleLength(before.replace(/&(?:nbsp|#160|#xa0);/gi, '').replace(/&#?\w+;/g, '&'))}`
}

const cssNodesOf = memoize((sheet: Stylesheet) => {
  const byKind = new Map<string, CssNode[]>()
  sheet.root.walk((node) => void remember(byKind, kindOf(node), (): CssNode[] => []).push(node))
  return byKind
})

const kindOf = (node: CssNode): string => ('prop' in node ? String(node.prop) : node.type)
const selectorOf = (node: CssNode | undefined): string =>
  node && 'selector' in node ? String(node.selector) : ''

/** A fix may rename a selector or add and remove rules, so either the selector or the count has to be the same. */
function marksInSheet(sheet: Stylesheet, node: CssNode): string[] {
  const alike = cssNodesOf(sheet).get(kindOf(node)) ?? []
  return [
    `${kindOf(node)} in ${selectorOf(node) || selectorOf(node.parent)}`,
    `${kindOf(node)} ${alike.indexOf(node)} of ${alike.length}`,
  ]
}

function marksOf(subject: Subject & Pick<Finding, 'place'>): string[] {
  const marks =
    'sheet' in subject
      ? marksInSheet(subject.sheet, subject.node)
      : [markInPage(subject.page, subject.node, subject.place)]
  return marks.map((mark) => `${fileOf(subject).path} ${mark}`)
}

function silencing(active: ActiveRule, marks: ReadonlySet<string>): ActiveRule {
  const isLeftOut = (subject: Subject): boolean => marksOf(subject).some((mark) => marks.has(mark))
  const check: ActiveRule['rule']['check'] = (context) =>
    active.rule.check({
      ...context,
      isSilenced: (subject) => isLeftOut(subject) || context.isSilenced(subject),
      report(finding) {
        if (!isLeftOut(finding)) context.report(finding)
      },
    })
  return {...active, rule: {...active.rule, check}}
}

export function checkLeftOut(given: unknown, ruleIds: readonly string[]): void {
  const isFinding = (entry: Partial<LeftOut> | null): boolean =>
    typeof entry?.path === 'string' && Number.isInteger(entry.line) && Number.isInteger(entry.column)
  if (!Array.isArray(given) || !given.every(isFinding))
    throw new OptionError(
      'The option `leaveOut` must be a list of objects with `ruleId`, `path`, `line` and `column`',
    )
  const unknown = (given as LeftOut[]).find(({ruleId}) => !ruleIds.includes(ruleId))
  if (unknown) throw new OptionError(describeUnknown('rule', unknown.ruleId, ruleIds))
}

/** The run's rules, made blind to these findings. The book must be as it was when they were found. */
export async function leavingOut(leftOut: readonly LeftOut[], run: Omit<Run, 'fix'>): Promise<ActiveRule[]> {
  const keyOf = ({ruleId, path, line, column}: LeftOut): string => `${ruleId} ${line}:${column} ${path}`
  const keys = new Set(leftOut.map(keyOf))
  const concerned = run.rules.filter(({rule}) => leftOut.some(({ruleId}) => ruleId === rule.id))
  const marksByRule = new Map<string, Set<string>>()
  const {messages} = await runRules({...run, rules: concerned, fix: false})
  for (const {path, message, subject} of messages) {
    if (!subject || !keys.has(keyOf({...message, path}))) continue
    for (const mark of marksOf(subject))
      remember(marksByRule, message.ruleId, () => new Set<string>()).add(mark)
  }
  return run.rules.map((active) => {
    const marks = marksByRule.get(active.rule.id)
    return marks ? silencing(active, marks) : active
  })
}
