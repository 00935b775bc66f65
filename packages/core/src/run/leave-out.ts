// The option `leaveOut`. It names findings by line and column, which every fix moves, so each is turned into its identity.

import {pushTo} from '../base/collections.ts'
import {OptionError} from '../base/errors.ts'
import {describeUnknown} from '../base/suggest.ts'
import type {ActiveRule} from '../engine/options.ts'
import type {Identity, Rule, RuleContext} from '../engine/rule.ts'
import type {Run} from '../engine/run-rule.ts'
import {runRules} from '../engine/run-rules.ts'
import {addressOf} from '../ids/markers.ts'
import type {FileWorkspace} from './file-workspace.ts'
import type {LeftOut} from './types.ts'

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

/** The rule, with these parts of its context replaced. */
export function narrowed(
  active: ActiveRule,
  parts: (context: RuleContext) => Partial<RuleContext>,
): ActiveRule {
  const check: Rule['check'] = (context) => active.rule.check({...context, ...parts(context)})
  return {...active, rule: {...active.rule, check}}
}

export interface Omissions {
  /** The run's rules, made blind to the findings. */
  rules: readonly ActiveRule[]
  /** After the fixes: the entries that named no finding, or whose finding went with another fix. */
  overtaken(): Promise<LeftOut[]>
}

/** The id that the finding is about, if its rule is one of ids. */
function idAtFault({rule}: ActiveRule, subject: Identity): string | undefined {
  const isOfId = rule.faultyProperties?.includes('id') && 'page' in subject
  return isOfId && subject.node.type === 'element' ? addressOf(subject.node) : undefined
}

/** Takes these findings out of the run. The book must be as it was when they were found. */
export async function leavingOut(
  leftOut: readonly LeftOut[],
  {workspace, rules, preset}: Pick<Run, 'rules' | 'preset'> & {workspace: FileWorkspace},
): Promise<Omissions> {
  if (leftOut.length === 0) return {rules, overtaken: async () => []}
  const keyOf = ({ruleId, path, line, column}: LeftOut): string => `${ruleId} ${line}:${column} ${path}`
  const byPlace = new Map<string, LeftOut[]>()
  for (const entry of leftOut) pushTo(byPlace, keyOf(entry), entry)
  const only = (id: string): boolean => leftOut.some(({ruleId}) => ruleId === id)

  async function check() {
    const {messages} = await runRules({workspace, preset, rules, only, fix: false})
    return messages.flatMap(({path, message, subject}) =>
      subject ? {...message, path, subject, identity: workspace.identify(subject)} : [],
    )
  }
  const findings = (await check()).map((finding) => {
    // What the gate said of a fix comes after the reason.
    const entry = byPlace.get(keyOf(finding))?.find(({reason}) => reason?.startsWith(finding.reason) ?? true)
    const active = entry && rules.find(({rule}) => rule.id === finding.ruleId)
    return {...finding, entry, id: active && idAtFault(active, finding.subject)}
  })
  workspace.keepIds(findings.flatMap(({path, id}) => (id ? {path, id} : [])))

  function blinded(active: ActiveRule): ActiveRule {
    const own = findings.filter(({ruleId}) => ruleId === active.rule.id)
    if (!own.some(({entry}) => entry)) return active
    /** By the identity of each node that has a finding to leave out, the reasons of its other findings. */
    const others = new Map<string, string[]>()
    for (const {identity, entry} of own) if (entry) others.set(identity, [])
    for (const {identity, reason, entry} of own) if (!entry) others.get(identity)?.push(reason)
    const isLeftOut = (subject: Identity): boolean =>
      others.get(workspace.identify(subject))?.includes(subject.reason ?? '') === false
    return narrowed(active, ({isSilenced, report}) => ({
      memory: undefined,
      isSilenced: (subject) => isLeftOut(subject) || isSilenced(subject),
      report: (finding) => (isLeftOut(finding) ? undefined : report(finding)),
    }))
  }
  async function overtaken(): Promise<LeftOut[]> {
    const left = new Set((await check()).map(({ruleId, identity}) => `${ruleId} ${identity}`))
    const standing = new Set(
      findings.flatMap(({entry, id, ruleId, identity}) =>
        entry && (id || left.has(`${ruleId} ${identity}`)) ? entry : [],
      ),
    )
    return leftOut.filter((entry) => !standing.has(entry))
  }
  return {rules: rules.map(blinded), overtaken}
}
