import {refuse} from '../../base/refusal.ts'
import {classUsesOf} from '../../book/classes.ts'
import {mentionsInSheet, replaceParts} from '../../css/mentions.ts'
import {escapeIdentifier} from '../../css/selector.ts'
import {sheetsOf} from '../../css/sheets.ts'
import type {Plan, RuleContext, Subject} from '../../engine/rule.ts'
import {setClasses, tokensOf} from '../../markup/attributes.ts'
import {quote} from '../../markup/text.ts'
import {isPlainMention} from '../../restyle/classes.ts'
import {removeClassRules} from '../../restyle/settle/sheet-edits.ts'

/** One finding for each class of the option that the book still has. Its fix renames it in all markup and CSS. */
export function reportRenamings({book, report}: RuleContext, names: Readonly<Record<string, string>>): void {
  /** By new name, the class that is first to get it. */
  const taken = new Map<string, string>()
  const cssOf = (name: string): string =>
    sheetsOf(book)
      .all.flatMap((sheet) => mentionsInSheet(sheet, `.${name}`) ?? [])
      .flatMap(({rule}) => rule.declarations.map(({property, value}) => `${property}:${value}`))
      .sort()
      .join()
  const saysTheSame = (one: string, other: string): boolean => cssOf(one) === cssOf(other)
  for (const [from, to] of Object.entries(names)) {
    const uses = classUsesOf(book).get(from) ?? []
    const mentions = sheetsOf(book).all.flatMap((sheet) => mentionsInSheet(sheet, `.${from}`) ?? [])
    const [subject]: Subject[] = [
      ...mentions.flatMap(({sheet, rule: {node}}) => (sheet.isContext ? [] : {sheet, node})),
      ...uses.flatMap(({page, element}) => (page.isContext ? [] : {page, node: element})),
    ]
    if (!subject || from === to) continue

    function rename(): void {
      for (const {element} of uses)
        setClasses(
          element,
          tokensOf(element, 'className').map((name) => (name === from ? to : name)),
        )
    }
    function apply(): void {
      rename()
      for (const mention of mentions)
        replaceParts(mention, mention.node, mention.node, `.${escapeIdentifier(to)}`)
    }
    // Where the new name has a rule already that gives the same look, one rule is enough.
    function merge(): void {
      rename()
      for (const sheet of new Set(mentions.map((mention) => mention.sheet))) removeClassRules(sheet, [from])
    }
    const isShared = taken.has(to) || classUsesOf(book).has(to)
    const mayMerge =
      isShared &&
      saysTheSame(from, taken.get(to) ?? to) &&
      uses.length > 0 &&
      mentions.length > 0 &&
      mentions.every(isPlainMention)
    if (!isShared) taken.set(to, from)
    const plan = (): Plan =>
      Object.hasOwn(names, to) && names[to] !== to
        ? refuse('unclear', `the option renames \`${to}\` in turn`)
        : [...(mayMerge ? [{apply: merge}] : []), {apply}]
    const reason = `The class ${quote(from)} is to be named ${quote(to)}`
    report({...subject, reason, expected: to, fix: {level: 'unsafe', plan}})
  }
}
