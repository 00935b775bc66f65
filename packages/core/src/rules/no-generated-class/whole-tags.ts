import {count} from '../../base/wording.ts'
import type {Book} from '../../book/book.ts'
import {classesIn, classUsesOf} from '../../book/classes.ts'
import {isOwnNumberedClass} from '../../css/generated-classes.ts'
import {mentionsInSheet, replaceParts} from '../../css/mentions.ts'
import {compoundsOf} from '../../css/selector.ts'
import {sheetsOf} from '../../css/sheets.ts'
import type {Page} from '../../documents/page.ts'
import type {RuleContext} from '../../engine/rule.ts'
import {removeClass} from '../../markup/attributes.ts'
import {quote} from '../../markup/text.ts'
import {factsOfClass} from '../../restyle/classes.ts'

export function describeClass(book: Book, name: string, uses: number): string {
  const fault = isOwnNumberedClass(book, name) ? 'Only a number names' : 'A converter made up'
  return `${fault} the class ${quote(name)}, which is on ${count(uses, 'element')}`
}

/**
 * calibre turns `a:hover` into `.pcalibre:hover`, and puts that class on every link. Such a class becomes its tag again.
 * Returns the classes that it has reported.
 */
export function replaceByTags(
  context: RuleContext,
  pages: readonly Page[],
  isWanted: (name: string) => boolean,
): Set<string> {
  const {book, report} = context
  const reported = new Set<string>()
  for (const name of new Set(pages.flatMap((page) => [...classesIn(page).keys()].filter(isWanted)))) {
    const uses = classUsesOf(book).get(name) ?? []
    const [first] = uses
    if (!first || factsOfClass(book, first.page, name).isReplaceable) continue
    const {tagName} = first.element
    const mentions = sheetsOf(book).all.flatMap((sheet) => mentionsInSheet(sheet, `.${name}`) ?? [])
    const reached = [...new Set(mentions.flatMap(({sheet}) => sheetsOf(book).pagesUsing(sheet)))]
    const having = new Set(uses.map(({element}) => element))
    const peers = reached
      .flatMap((page) => page.all(tagName))
      .filter((one) => tagName !== 'a' || one.properties.href)
    const opensCompound = mentions.every(({rule, node}) =>
      compoundsOf(rule.written).some(({nodes}) => nodes[0] === node),
    )
    const isWholeTag =
      uses.every(({element}) => element.tagName === tagName) && peers.every((one) => having.has(one))
    if (mentions.length === 0 || !opensCompound || !isWholeTag || /^(span|div)$/.test(tagName)) continue
    const apply = (): void => {
      for (const element of having) removeClass(element, name)
      for (const mention of mentions) replaceParts(mention, mention.node, mention.node, tagName)
    }
    reported.add(name)
    report({
      page: first.page,
      node: first.element,
      key: name,
      reason: `${describeClass(book, name, uses.length)}: each \`<${tagName}>\``,
      fix: {level: 'unsafe', plan: () => ({apply})},
    })
  }
  return reported
}
