import {describeUnknown} from '../base/suggest.ts'
import {sheetsOf} from '../css/sheets.ts'
import type {Page} from '../documents/page.ts'
import {PathIndex} from '../documents/paths.ts'
import type {Stylesheet} from '../documents/stylesheet.ts'
import {directiveIn, verbs} from '../engine/exceptions/comments.ts'
import {createMessage, type FiledMessage, fileOf, placeOf} from '../engine/messages.ts'
import type {Subject} from '../engine/rule.ts'
import type {FileWorkspace} from './file-workspace.ts'
import {signatureWarnings} from './signatures.ts'

/** What is wrong with the files themselves, whichever rules are on. */
export function fileProblems(
  {book, files, missing}: FileWorkspace,
  ruleIds: readonly string[],
): FiledMessage[] {
  const known = new PathIndex(files)
  const unseen = sheetsOf(book).unseen.filter(({path}) => !known.get(path))
  const packageFile = book.package?.file
  return [
    ...files.flatMap(({path, flaws}) =>
      flaws.map((flaw) => ({path, message: createMessage('parse', flaw.reason, true, flaw)})),
    ),
    ...sheetsOf(book)
      .all.filter(({isContext}) => !isContext)
      .flatMap(brokenStyles),
    ...signatureWarnings(files),
    ...book.pages.filter(({flaw}) => !flaw).flatMap((page) => mistypedComments(page, ruleIds)),
    ...[...new Map(unseen.map((sheet) => [sheet.subject.node, sheet])).values()].map(({url, subject}) =>
      warning(
        'missing-file',
        `The stylesheet \`${url}\` is not in the book, so fixes that depend on it are withheld`,
        subject,
      ),
    ),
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

function warning(ruleId: string, reason: string, subject: Subject): FiledMessage {
  return {path: fileOf(subject).path, message: createMessage(ruleId, reason, false, placeOf(subject))}
}

function brokenStyles(sheet: Stylesheet): FiledMessage[] {
  return sheet.faults.map(({start, reason}) => ({
    path: sheet.path,
    message: createMessage('parse', `Broken CSS: ${reason}`, true, sheet.placeAt(start)),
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
