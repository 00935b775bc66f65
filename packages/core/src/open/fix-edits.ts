import {fileOf} from '../engine/messages.ts'
import type {ActiveRule} from '../engine/options.ts'
import type {Identity, Rule} from '../engine/rule.ts'
import type {Run} from '../engine/run-rule.ts'
import {runRules} from '../engine/run-rules.ts'
import type {FileWorkspace} from '../run/file-workspace.ts'
import {narrowed} from '../run/leave-out.ts'
import type {BookOptions} from '../run/types.ts'
import {checkOf, idOfFinding, ruleIdIn} from './findings.ts'
import {editsBetween} from './text-edits.ts'
import type {Edits, FixChoice} from './types.ts'

async function editsOfRun(workspace: FileWorkspace, run: Run): Promise<Edits> {
  const {messages} = await runRules(run)
  const edits = workspace.files.flatMap(({path, original, text, output}) =>
    output ? editsBetween(path, original, text) : [],
  )
  if (edits.length > 0) return {edits}
  const refused = messages.find(({refusal}) => refusal)?.refusal?.why
  return {edits, whyNot: refused ?? messages.find(({message}) => !message.fix)?.message.reason}
}

/** For a rule that is none of the book's own, such as a rename. */
export async function editsOfRule(
  workspace: FileWorkspace,
  options: BookOptions,
  rule: Rule,
): Promise<Edits> {
  const check = await checkOf(workspace, options)
  const rules: ActiveRule[] = [{rule, severity: 'error', options: {}}, ...check.rules]
  return editsOfRun(workspace, {...check, rules, only: (id) => id === rule.id, fix: 'unsafe'})
}

export async function editsOfFixes(
  workspace: FileWorkspace,
  options: BookOptions,
  choice: FixChoice,
): Promise<Edits> {
  const {id, path, value, fix = 'unsafe', ruleId = id && ruleIdIn(id)} = choice
  const check = await checkOf(workspace, options)
  const rules = check.rules.map((active) => {
    const isChosen = (finding: Identity): boolean =>
      (path === undefined || fileOf(finding).path === path) &&
      (id === undefined || idOfFinding(workspace, active.rule.id, finding) === id)
    // A chosen value is written whatever the options say.
    const {fixesWith, ...rule} = active.rule
    return narrowed(value === undefined ? active : {...active, rule}, ({isSilenced, report}) => ({
      // One edit may mend several kinds of fault, and has to spare those that were not chosen.
      isSilenced: (subject) => (subject.key !== undefined && !isChosen(subject)) || isSilenced(subject),
      report(finding) {
        if (isChosen(finding))
          report(value === undefined ? finding : {...finding, fix: finding.choice?.fixWith(value)})
      },
    }))
  })
  return editsOfRun(workspace, {...check, rules, only: (other) => (ruleId ?? other) === other, fix})
}
