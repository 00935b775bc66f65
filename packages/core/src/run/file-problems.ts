import {describeUnknown} from '../base/suggest.ts'
import {sheetsOf, type UnseenSheet} from '../css/sheets.ts'
import type {Page} from '../documents/page.ts'
import {PathIndex} from '../documents/paths.ts'
import type {Stylesheet} from '../documents/stylesheet.ts'
import {directiveIn, verbs} from '../engine/exceptions/comments.ts'
import {createMessage, type FiledMessage, fileOf} from '../engine/messages.ts'
import {rangeOf} from '../engine/ranges.ts'
import type {Subject} from '../engine/rule.ts'
import type {FileWorkspace} from './file-workspace.ts'
import {signatureWarnings} from './signatures.ts'
import type {SourceFile} from './source-file.ts'

/** What is wrong with the files themselves, whichever rules are on. */
export function fileProblems(
  {book, files, missing}: FileWorkspace,
  ruleIds: readonly string[],
): FiledMessage[] {
  const known = new PathIndex(files)
  const unseen = sheetsOf(book).unseen.filter(({path}) => !known.get(path))
  const packageFile = book.package?.file
  return [
    ...files.flatMap(flawMessages),
    ...sheetsOf(book)
      .all.filter(({isContext}) => !isContext)
      .flatMap(brokenStyles),
    ...signatureWarnings(files),
    ...book.pages.filter(({flaw}) => !flaw).flatMap((page) => mistypedComments(page, ruleIds)),
    ...missingSheets(unseen),
    ...missing.flatMap(({href, element}) =>
      packageFile
        ? warning(
            'missing-file',
            `The document \`${href}\` is not in the book, so no id or class is renamed or removed`,
            {page: packageFile, node: element},
          )
        : [],
    ),
  ]
}

function flawMessages({path, flaws}: SourceFile): FiledMessage[] {
  return flaws.map((flaw) => ({path, message: createMessage('parse', flaw.reason, true, flaw)}))
}

/** What keeps the whole file from being read as it was meant. */
export function faultsOf(file: SourceFile): FiledMessage[] {
  return [...flawMessages(file), ...(file.sheet ? brokenStyles(file.sheet) : [])]
}

function warning(ruleId: string, reason: string, subject: Subject): FiledMessage {
  const {start, end} = rangeOf(subject) ?? {}
  return {path: fileOf(subject).path, message: createMessage(ruleId, reason, false, start, end)}
}

/** A sheet that counts as empty is reported once, and any other at each link that it holds fixes back for. */
function missingSheets(unseen: readonly UnseenSheet[]): FiledMessage[] {
  const distinct = new Map<unknown, UnseenSheet>()
  for (const sheet of unseen) {
    const key = sheet.isVoid ? (sheet.path ?? sheet.url) : sheet.subject.node
    const first = distinct.get(key)
    if (!first || fileOf(first.subject).isContext) distinct.set(key, sheet)
  }
  return [...distinct.values()].map(({url, subject, isVoid}) => {
    const upshot = isVoid
      ? 'or its package file, so it counts as empty'
      : 'so fixes that depend on it are withheld'
    return warning(
      'missing-file',
      `The stylesheet \`${url}\` is not in the book${isVoid ? '' : ','} ${upshot}`,
      subject,
    )
  })
}

const lineEndAfter = (text: string, start: number): number => start + text.slice(start).search(/[\r\n]|$/)

function brokenStyles(sheet: Stylesheet): FiledMessage[] {
  return sheet.faults.map(({start, end, reason}) => ({
    path: sheet.path,
    message: createMessage(
      'parse',
      `Broken CSS: ${reason}`,
      true,
      sheet.placeAt(start),
      sheet.placeAt(Math.min(end, lineEndAfter(sheet.text, start))),
    ),
  }))
}

function mistypedComments(page: Page, ruleIds: readonly string[]): FiledMessage[] {
  return page.otherNodes.flatMap((node) => {
    const directive = directiveIn(node)
    if (!directive) return []
    const reasons = verbs.includes(directive.verb)
      ? directive.ruleIds
          .filter((id) => !ruleIds.includes(id))
          .slice(0, 1)
          .map((id) => describeUnknown('rule', id, ruleIds))
      : [describeUnknown('directive', directive.verb, verbs)]
    return reasons.map((reason) => warning('ignore-comment', reason, {page, node}))
  })
}
