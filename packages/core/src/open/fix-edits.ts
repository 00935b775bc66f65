// The text edits of a fix. It is made as any other, through the gate and read back, but in files that are then dropped.
import type {FixSetting} from '../base/types.ts'
import {fileOf} from '../engine/messages.ts'
import type {ActiveRule} from '../engine/options.ts'
import type {Identity, Rule} from '../engine/rule.ts'
import {runRules} from '../engine/run-rules.ts'
import type {FileWorkspace} from '../run/file-workspace.ts'
import {leavingOut, runningOnly} from '../run/leave-out.ts'
import {chooseRules} from '../run/run-book.ts'
import type {BookOptions} from '../run/types.ts'
import {idOfFinding, ruleIdIn} from './findings.ts'
import {editsBetween} from './text-edits.ts'
import type {Edits, FixChoice} from './types.ts'

/** Runs the rules that `narrow` makes of the book's own. */
async function editsOfRun(
  workspace: FileWorkspace,
  options: BookOptions,
  fix: FixSetting,
  narrow: (rules: readonly ActiveRule[]) => ActiveRule[],
): Promise<Edits> {
  const {preset, rules} = chooseRules(workspace, {...options, fix: false})
  const heeded = await leavingOut(options.leaveOut ?? [], {workspace, preset, rules})
  const {messages} = await runRules({workspace, preset, rules: narrow(heeded), fix})
  const edits = workspace.files.flatMap(({path, original, text, output}) =>
    output ? editsBetween(path, original, text) : [],
  )
  if (edits.length > 0) return {edits}
  const refused = messages.find(({refusal}) => refusal)?.refusal?.why
  return {edits, whyNot: refused ?? messages.find(({message}) => !message.fix)?.message.reason}
}

/** For a rule that is none of the book's own, such as a rename. */
export function editsOfRule(workspace: FileWorkspace, options: BookOptions, rule: Rule): Promise<Edits> {
  return editsOfRun(workspace, options, 'unsafe', (rules) => [
    {rule, severity: 'error', options: {}},
    ...runningOnly(rules, () => false),
  ])
}

export function editsOfFixes(
  workspace: FileWorkspace,
  options: BookOptions,
  choice: FixChoice,
): Promise<Edits> {
  const {id, path, value, fix = 'unsafe', ruleId = id && ruleIdIn(id)} = choice
  function narrow(active: ActiveRule): ActiveRule {
    const isChosen = (finding: Identity): boolean =>
      (path === undefined || fileOf(finding).path === path) &&
      (id === undefined || idOfFinding(workspace, active.rule.id, finding) === id)
    const check: Rule['check'] = (context) =>
      active.rule.check({
        ...context,
        // One edit may mend several kinds of fault, and has to spare those that were not chosen.
        isSilenced: (subject) =>
          (subject.key !== undefined && !isChosen(subject)) || context.isSilenced(subject),
        report(finding) {
          if (!isChosen(finding)) return
          context.report(value === undefined ? finding : {...finding, fix: finding.choice?.fixWith(value)})
        },
      })
    const {fixesWith, ...rule} = active.rule
    return {...active, rule: {...(value === undefined ? active.rule : rule), check}}
  }
  return editsOfRun(workspace, options, fix, (rules) =>
    runningOnly(rules, (other) => (ruleId ?? other) === other).map(narrow),
  )
}
