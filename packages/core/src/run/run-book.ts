import {pushTo} from '../base/collections.ts'
import type {Message} from '../base/types.ts'
import type {Book} from '../book/book.ts'
import {mayRestructure} from '../book/file-changes.ts'
import {byPlace} from '../engine/messages.ts'
import {activeRules, checkOptions} from '../engine/options.ts'
import {allLevels, type Run} from '../engine/run-rule.ts'
import {levelsUpTo, runRules} from '../engine/run-rules.ts'
import {withheldAmong} from '../engine/withheld.ts'
import {renumberNotes} from '../renumber/index.ts'
import {ruleIds, rules} from '../rules/registry.ts'
import {censusOf} from './census.ts'
import {choicesAlone} from './choices.ts'
import {choosePreset} from './choose-preset.ts'
import {countByFile, countOffers} from './counts.ts'
import {fileProblems} from './file-problems.ts'
import type {FileWorkspace} from './file-workspace.ts'
import {runBeforeAnswers} from './late-answers.ts'
import {checkLeftOut, leavingOut} from './leave-out.ts'
import {transformPages} from './transform-pages.ts'
import type {BookOptions, BookResult, FileResult} from './types.ts'

const optionNames = [
  'only',
  'transform',
  'onProgress',
  'cache',
  'publicUrls',
  'leaveOut',
  'countsFindings',
  'countsOffers',
  'triesFixes',
  'mostTrials',
  'renumberNotes',
  'now',
  'appliesChoices',
]

export function checkBookOptions(options: BookOptions): void {
  checkOptions(rules, options, optionNames)
  checkLeftOut(options.leaveOut ?? [], ruleIds)
}

export function chooseRules({book}: FileWorkspace, options: BookOptions): Pick<Run, 'preset' | 'rules'> {
  const preset = options.preset ?? choosePreset(book)
  return {preset, rules: activeRules(rules, preset, options)}
}

/** Checks and fixes the workspace's files, and says what became of each. */
export async function runBook(workspace: FileWorkspace, options: BookOptions): Promise<BookResult> {
  const {fix = true, transform, onProgress, leaveOut = [], countsOffers} = options
  const {preset, rules: usual} = chooseRules(workspace, options)
  const chosen = [...usual]
  if (options.appliesChoices && typeof fix !== 'string') chosen.unshift(...choicesAlone(options.rules))
  if (options.renumberNotes) chosen.unshift({rule: renumberNotes, severity: 'error', options: {}})
  const {rules: active, overtaken} = await leavingOut(leaveOut, {workspace, preset, rules: chosen})
  const before = fix === 'restructure' ? censusOf(workspace.book) : undefined

  const fromPlugins = transform ? await transformPages(workspace, transform, fix !== false) : []
  const onRule = (stage: 'fix' | 'check', done: number): void =>
    onProgress?.({stage, done, total: active.length})
  const tries = options.triesFixes ? allLevels : []
  const run: Run = {workspace, rules: active, preset, fix, tries, onRule, now: options.now}
  const isCounted = fix !== false && (options.countsFindings || countsOffers)
  const check = {...run, fix: false, tries: countsOffers ? levelsUpTo(fix) : []}
  const found = isCounted
    ? [...fileProblems(workspace, ruleIds), ...(await runRules(check)).messages]
    : undefined
  const firstRun = await runBeforeAnswers({...run, workspace}, chosen)
  const early = firstRun ? (await runRules(firstRun)).fixed : []
  const {messages: fromRules, fixed} = await runRules(run)
  const made = countByFile(workspace, [...early, ...fixed])
  const followUps = found && countsOffers ? countOffers(workspace, made, found, fromRules) : 0

  const byPath = new Map<string, Message[]>()
  for (const {path, message} of [...fileProblems(workspace, ruleIds), ...fromRules, ...fromPlugins])
    pushTo(byPath, path, message)
  const files = workspace.files.flatMap(
    ({path, firstPath, kind, isContext, original, text, output, failure}): FileResult[] => {
      const messages = byPath.get(path)?.sort(byPlace) ?? []
      if (isContext || (kind !== 'page' && messages.length === 0 && !output)) return []
      return [
        {
          path,
          ...(firstPath && firstPath !== path && {renamedFrom: firstPath}),
          messages,
          fixed: made.get(workspace.firstPathOf(path)) ?? {},
          original: firstPath === undefined ? '' : original,
          text: failure ? original : text,
          ...(output && {output}),
        },
      ]
    },
  )
  const readingOrder = workspace.book.pages.map(({path}) => path)
  return {
    preset,
    files,
    readingOrder,
    followUps,
    ...(found && {findingsBefore: [...found, ...fromPlugins].filter(({message}) => !message.isInfo).length}),
    ...(leaveOut.length > 0 && {overtaken: await overtaken()}),
    withheld: withheldAmong(fromRules),
    renamed: files.flatMap(({path, renamedFrom}) => (renamedFrom ? {from: renamedFrom, to: path} : [])),
    added: workspace.files.flatMap(({path, firstPath}) => (firstPath === undefined ? path : [])),
    restructuring: estimates(workspace.book, options),
    ...(before && {account: {before, after: censusOf(workspace.book)}}),
  }
}

/** Of the rules that nothing has turned on or off. */
function estimates(
  book: Book,
  {fix, only, preset, rules: settings = {}}: BookOptions,
): Record<string, number> {
  if (fix === 'restructure' || only || !mayRestructure({book, preset})) return {}
  const counts = rules.map(({id, estimate}) => [id, id in settings ? 0 : (estimate?.(book) ?? 0)] as const)
  return Object.fromEntries(counts.filter(([, count]) => count > 0))
}
