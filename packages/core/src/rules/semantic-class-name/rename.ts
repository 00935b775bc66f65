import {refuse} from '../../base/refusal.ts'
import {classUsesOf} from '../../book/classes.ts'
import {mentionsInSheet, replaceParts} from '../../css/mentions.ts'
import {escapeIdentifier} from '../../css/selector.ts'
import {sheetsOf} from '../../css/sheets.ts'
import type {Plan, RuleContext, Subject} from '../../engine/rule.ts'
import {setClasses, tokensOf} from '../../markup/attributes.ts'
import {quote} from '../../markup/text.ts'

/** One finding for each class of the option that the book still has. Its fix renames it in all markup and CSS. */
export function reportRenamings({book, report}: RuleContext, names: Readonly<Record<string, string>>): void {
  for (const [from, to] of Object.entries(names)) {
    const uses = classUsesOf(book).get(from) ?? []
    const mentions = sheetsOf(book).all.flatMap((sheet) => mentionsInSheet(sheet, `.${from}`) ?? [])
    const [subject]: Subject[] = [
      ...mentions.flatMap(({sheet, rule: {node}}) => (sheet.isContext ? [] : {sheet, node})),
      ...uses.flatMap(({page, element}) => (page.isContext ? [] : {page, node: element})),
    ]
    if (!subject || from === to) continue

    function apply(): void {
      for (const {element} of uses)
        setClasses(
          element,
          tokensOf(element, 'className').map((name) => (name === from ? to : name)),
        )
      for (const mention of mentions)
        replaceParts(mention, mention.node, mention.node, `.${escapeIdentifier(to)}`)
    }
    const plan = (): Plan =>
      Object.hasOwn(names, to) && names[to] !== to
        ? refuse('unclear', `the option renames \`${to}\` in turn`)
        : {apply}
    const reason = `The class ${quote(from)} is to be named ${quote(to)}`
    report({...subject, reason, expected: to, fix: {level: 'unsafe', plan}})
  }
}
