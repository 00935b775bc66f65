import type {Edits, FixChoice, OpenFinding} from 'rehype-xhtml-patterns'
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  Command,
  type Position,
  type Range,
} from 'vscode-languageserver/node'
import type {EditedBook} from './edited-book.ts'
import {type Editor, toDiagnostic, toRange} from './protocol.ts'

export const actionKinds = [
  CodeActionKind.QuickFix,
  CodeActionKind.SourceFixAll,
  'source.renumberNotes',
] as const
const [quickFix, fixAll, renumber] = actionKinds

/** For an editor that knows only commands, and no actions with edits. */
export const applyCommand = 'xhtml-patterns.apply'

/** A selection may hold thousands of findings, and a menu cannot. */
const mostFindings = 10

/** Plain data, since it goes to the editor and back. */
export type Task = {fix: FixChoice} | {ignore: string} | {renumber: true}

interface Offer extends CodeAction {
  task: Task
  /** It may touch every page, so its edits wait until it is chosen if the editor allows that. */
  isWide?: boolean
}

export function editsFor({book}: EditedBook, task: Task): Promise<Edits> {
  if ('fix' in task) return book.fixEdits(task.fix)
  return 'ignore' in task ? book.ignoreEdits(task.ignore) : book.renumberEdits()
}

const isBefore = (one: Position, other: Position): boolean =>
  (one.line - other.line || one.character - other.character) < 0
const touches = (one: Range, other: Range): boolean =>
  !isBefore(one.end, other.start) && !isBefore(other.end, one.start)

async function offersFor(
  book: EditedBook,
  finding: OpenFinding,
  all: readonly OpenFinding[],
): Promise<Offer[]> {
  const {id, ruleId, fix, expected} = finding
  const shared = {kind: quickFix, diagnostics: [toDiagnostic(finding)]}
  const offers: Offer[] = []
  if (fix === 'safe' || fix === 'unsafe') {
    const caution = fix === 'unsafe' ? ' (unsafe)' : ''
    const title = `Fix this ${ruleId}${expected ? `: ${expected[0]}` : ''}${caution}`
    offers.push({...shared, title, isPreferred: fix === 'safe', task: {fix: {id}}})
    const count = all.filter((other) => other.ruleId === ruleId && other.fix).length
    if (count > 1)
      offers.push({
        ...shared,
        title: `Fix all ${count} of ${ruleId} in the book`,
        task: {fix: {ruleId}},
        isWide: true,
      })
  }
  for (const {value, label} of await book.book.valuesFor(id))
    offers.push({...shared, title: `Tag as ${label} (${value})`, task: {fix: {id, value}}, isWide: true})
  return [...offers, {...shared, title: `Ignore ${ruleId} here`, task: {ignore: id}}]
}

export async function codeActions(
  {textDocument: {uri}, range, context}: CodeActionParams,
  {
    book,
    path,
    findings,
    editor,
  }: {book: EditedBook; path: string; findings: readonly OpenFinding[]; editor: Editor},
): Promise<(CodeAction | Command)[]> {
  const isWanted = (kind: string): boolean =>
    context.only?.some((asked) => `${kind}.`.startsWith(`${asked}.`)) ?? true
  const {codeActionLiteralSupport, resolveSupport, disabledSupport} =
    editor.capabilities.textDocument?.codeAction ?? {}
  const canWait = resolveSupport?.properties.includes('edit') === true
  // Editors ask after every move of the cursor, only to know whether to show a sign.
  const isGlance = canWait && context.triggerKind === CodeActionTriggerKind.Automatic && !context.only

  const own = findings.filter((finding) => finding.path === path)
  const here = isWanted(quickFix) ? own.filter((finding) => touches(toRange(finding.range), range)) : []
  const offers: Offer[] = []
  for (const finding of here.filter(({isOfRule}) => isOfRule).slice(0, mostFindings))
    offers.push(...(await offersFor(book, finding, findings)))
  if (isWanted(fixAll) && own.some(({fix}) => fix === 'safe'))
    offers.push({
      title: 'Apply all safe fixes in this file',
      kind: fixAll,
      task: {fix: {path, fix: true}},
      isWide: !context.only,
    })
  if (isWanted(renumber) && !isGlance)
    offers.push({title: 'Renumber the notes', kind: renumber, task: {renumber: true}})

  const distinct = [...new Map(offers.map((offer) => [JSON.stringify(offer.task), offer])).values()]
  if (!codeActionLiteralSupport)
    return editor.capabilities.workspace?.applyEdit
      ? distinct.map(({title, task}) => Command.create(title, applyCommand, {uri, task}))
      : []

  const actions: CodeAction[] = []
  for (const {task, isWide, ...action} of distinct) {
    if (isGlance || (isWide && canWait)) {
      actions.push({...action, data: {uri, task}})
      continue
    }
    const {edits, whyNot} = await editsFor(book, task)
    if (edits.length > 0) actions.push({...action, edit: editor.toWorkspaceEdit([[book, edits]])})
    else if (whyNot && disabledSupport)
      actions.push({...action, isPreferred: false, disabled: {reason: whyNot}})
  }
  return actions
}
