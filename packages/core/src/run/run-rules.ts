import type {Book} from '../book/book.ts'
import {isSilenced} from '../exceptions/index.ts'
import type {ActiveRule} from '../options.ts'
import type {Finding, RuleContext} from '../rule.ts'
import type {FixLevel, Options, PresetName} from '../types.ts'
import {createMessage, type FiledMessage, fileOf, placeOf} from './messages.ts'

/** Where the rules' edits go: into files, or into a tree in someone else's pipeline. */
export interface Workspace {
  readonly book: Book
  /** Why the rule may not change the file, if it may not. */
  whyLocked(path: string, ruleId: string): string | undefined
  /** Keeps all the edits made to `book` or none of them, and replaces it. `fixedPaths` has an entry for each fix. */
  commit(ruleId: string, fixedPaths: readonly string[]): void
}

export interface Run {
  workspace: Workspace
  rules: readonly ActiveRule[]
  preset: PresetName
  fix: Options['fix']
  onRule?: ((stage: 'fix' | 'check', done: number) => void) | undefined
}

// Far above what any book needs; it only keeps two rules that undo each other from running for ever.
const mostCommits = 300

/** Fixes until a whole round of rules changes nothing, and returns what remains. Asynchronous only if a rule is. */
export function runRules(run: Run): FiledMessage[] | Promise<FiledMessage[]> {
  const steps = ruleSteps(run)
  const proceed = (): FiledMessage[] | Promise<FiledMessage[]> => {
    const step = steps.next()
    return step.done ? step.value : step.value.then(proceed)
  }
  return proceed()
}

function* ruleSteps(run: Run): Generator<Promise<void>, FiledMessage[]> {
  const levels: FixLevel[] = run.fix === 'unsafe' ? ['safe', 'unsafe'] : run.fix === false ? [] : ['safe']
  const fixing = run.rules.filter(({rule}) => rule.fixes.some((level) => levels.includes(level)))
  const settled = new Map<ActiveRule, FiledMessage[]>()

  for (let index = 0, commits = 0; settled.size < fixing.length && commits < mostCommits; ) {
    const active = fixing[index % fixing.length] as ActiveRule
    run.onRule?.('fix', settled.size)
    const {messages, fixedPaths} = yield* runRule(run, active, levels)
    if (fixedPaths.length > 0) {
      run.workspace.commit(active.rule.id, fixedPaths)
      settled.clear()
      commits++
    } else {
      settled.set(active, messages)
      index++
    }
  }
  for (const active of run.rules) {
    run.onRule?.('check', settled.size)
    if (!settled.has(active)) settled.set(active, (yield* runRule(run, active, [])).messages)
  }
  return run.rules.flatMap((active) => settled.get(active) ?? [])
}

function* runRule(
  {workspace, preset}: Run,
  {rule, severity, options}: ActiveRule,
  levels: readonly FixLevel[],
): Generator<Promise<void>, {messages: FiledMessage[]; fixedPaths: string[]}> {
  const {book} = workspace
  const findings: Finding[] = []
  const context: RuleContext = {
    book,
    pages: book.pages.filter((page) => !page.isContext),
    preset,
    options,
    isSilenced: (subject) => isSilenced(book, rule, subject),
    whyLocked: ({path, isContext}) =>
      isContext
        ? `\`${path}\` would have to change too, and is not among the files to fix`
        : workspace.whyLocked(path, rule.id),
    report(finding) {
      if (!fileOf(finding).isContext && !context.isSilenced(finding)) findings.push(finding)
    },
  }
  const loading = rule.check(context)
  if (loading) yield loading

  const messages: FiledMessage[] = []
  const fixedPaths: string[] = []
  for (const finding of findings) {
    const {path} = fileOf(finding)
    const {fix, expected} = finding
    const plan = fix && (workspace.whyLocked(path, rule.id) ?? fix.plan())
    if (fix && typeof plan === 'function' && levels.includes(fix.level)) {
      plan()
      if ('page' in finding) finding.page.isEdited = true
      fixedPaths.push(path)
      continue
    }
    const reason = typeof plan === 'string' ? `${finding.reason} (not fixed: ${plan})` : finding.reason
    const message = createMessage(rule.id, reason, severity === 'error', finding.place ?? placeOf(finding))
    if (expected !== undefined) message.expected = [expected]
    if (fix && typeof plan === 'function') message.fix = fix.level
    messages.push({path, message, subject: finding})
  }
  return {messages, fixedPaths}
}
