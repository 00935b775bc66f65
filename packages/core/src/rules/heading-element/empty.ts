import type {Page} from '../../documents/page.ts'
import type {RuleContext} from '../../engine/rule.ts'
import {setChildren} from '../../markup/family.ts'
import {unwrap} from '../../markup/indentation.ts'
import {headingTags} from '../../markup/semantics.ts'
import {isEmptyHeading} from '../../outline/headings.ts'
import {often} from '../../restyle/faults.ts'

/** Google Docs leaves one at each page break, and a screen reader announces it. */
export function reportEmptyHeadings({report, isSilenced}: RuleContext, pages: readonly Page[]): void {
  const key = 'empty'
  const empties = pages
    .flatMap((page) =>
      page
        .all(...headingTags)
        .filter(isEmptyHeading)
        .map((node) => ({page, node, key})),
    )
    .filter((empty) => !isSilenced(empty))
  const [first] = empties
  if (!first) return
  const apply = (): void => {
    for (const {node} of empties) {
      setChildren(node, [])
      unwrap(node)
    }
  }
  const reason = `The \`<${first.node.tagName}>\` is empty, and so is no heading; remove it${often(empties.length)}`
  report({...first, reason, fix: {level: 'unsafe', plan: () => ({apply})}})
}
