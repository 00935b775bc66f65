import {type Refusal, refuse} from '../base/refusal.ts'
import type {FixLevel, FixSetting, PresetName} from '../base/types.ts'
import type {Book} from '../book/book.ts'
import type {Part} from '../gate/edit.ts'
import {tryFixes, type Verdicts} from '../gate/verdicts.ts'
import {isSilenced} from './exceptions/index.ts'
import {createMessage, type FiledMessage, fileOf} from './messages.ts'
import type {ActiveRule} from './options.ts'
import {rangeOf} from './ranges.ts'
import type {Finding, RuleContext} from './rule.ts'

export const allLevels: readonly FixLevel[] = ['safe', 'unsafe', 'restructure']

/** Where the rules' edits go: into files, or into a tree in someone else's pipeline. */
export interface Workspace {
  readonly book: Book
  /** Why the rule may not change the file, if it may not. */
  whyLocked(path: string, ruleId: string): Refusal | undefined
  /** Keeps all the edits made to `book` or none of them, says which, and replaces it. */
  commit(ruleId: string): boolean
}

export interface Run extends Pick<RuleContext, 'now' | 'memory' | 'awaited'> {
  workspace: Workspace
  rules: readonly ActiveRule[]
  /** Which of them run. A rule may still ask whether one of the others is on. */
  only?: ((ruleId: string) => boolean) | undefined
  preset: PresetName
  fix: FixSetting
  /** The levels of fix that are tried even if they are not to be made. Any other is only offered. */
  tries?: readonly FixLevel[] | undefined
  onRule?: ((stage: 'fix' | 'check', done: number) => void) | undefined
}

export interface RuleOutcome {
  /** The findings whose edits passed the gate, at the levels that were asked for. */
  mended: FiledMessage[]
  /** All the others. */
  messages: FiledMessage[]
  /** Whether some fix at those levels waits for these. */
  isWaiting: boolean
  /** The book is as it was until this is called. */
  keepEdits(): Part[]
}

/** Runs one rule. `levels` are those of the fixes to make. */
export function* runRule(
  run: Run,
  active: ActiveRule,
  levels: readonly FixLevel[],
): Generator<Promise<void>, RuleOutcome> {
  const findings: Finding[] = []
  const context = contextFor(run, active, findings)
  const loading = active.rule.check(context)
  if (loading) yield loading

  const verdictsOn = (tried: readonly FixLevel[]): Verdicts | undefined => {
    const fixes = findings.flatMap(({fix}) => (fix && tried.includes(fix.level) ? fix : []))
    return fixes.length > 0 ? tryFixes(context, fixes, tried) : undefined
  }
  const asked = verdictsOn(levels)
  const others = verdictsOn(run.tries?.filter((level) => !levels.includes(level)) ?? [])

  const outcome: RuleOutcome = {
    mended: [],
    messages: [],
    isWaiting: false,
    keepEdits: () => asked?.keep() ?? [],
  }
  for (const finding of findings) {
    const {fix} = finding
    const isAsked = fix !== undefined && levels.includes(fix.level)
    const verdict = fix && (isAsked ? asked : others)?.refusals.get(fix)
    const filed = fileMessage(active, finding, verdict?.cause === 'waiting' ? undefined : verdict)
    if (fix && !isAsked && !others?.refusals.has(fix)) filed.message.isUntried = true
    if (isAsked && verdict?.cause === 'waiting') outcome.isWaiting = true
    if (isAsked && !verdict) outcome.mended.push(filed)
    else if (!finding.isAccepted) outcome.messages.push(filed)
  }
  return outcome
}

function contextFor(run: Run, {rule, options}: ActiveRule, findings: Finding[]): RuleContext {
  const {workspace, rules, preset, now, memory, awaited} = run
  const {book} = workspace
  const activeRule = (id: string): ActiveRule | undefined => rules.find((active) => active.rule.id === id)
  return {
    book,
    pages: book.pages.filter((page) => !page.isContext),
    ruleId: rule.id,
    preset,
    options,
    memory,
    awaited,
    now,
    isRestyledLater: rules.some((other) => other.rule.restylesBook),
    isSilenced: (subject) => isSilenced(book, rule, subject),
    isActive: (id) => activeRule(id) !== undefined,
    optionsOf: (id) => activeRule(id)?.options as Record<string, unknown> | undefined,
    whyLocked: ({path, isContext}) =>
      workspace.whyLocked(path, rule.id) ?? (isContext ? notAmongFiles(path) : undefined),
    report(finding) {
      if (!fileOf(finding).isContext && !isSilenced(book, rule, finding)) findings.push(finding)
    },
  }
}

function fileMessage(
  {rule, severity}: ActiveRule,
  finding: Finding,
  refusal: Refusal | undefined,
): FiledMessage {
  const {fix, expected, reason: found, isMinor, place, end} = finding
  const range = place ? {start: place, end} : rangeOf(finding)
  const reason = refusal ? `${found} (not fixed: ${refusal.why})` : found
  const message = createMessage(rule.id, reason, severity === 'error' && !isMinor, range?.start, range?.end)
  if (expected !== undefined) message.expected = [expected]
  if (fix && !refusal) message.fix = fix.level
  return {path: fileOf(finding).path, message, subject: finding, found, refusal}
}

function notAmongFiles(path: string): Refusal {
  const why = `\`${path}\` would have to change too, and is not among the files to fix`
  return refuse('locked', why, 'Name the whole book')
}
