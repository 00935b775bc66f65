// Tags in an HTML source that the parser did not turn into the edge of an element.
import type {Parents} from 'hast'
import {DocumentError} from '../document-error.ts'
import type {ParsedDocument} from '../parse/index.ts'
import {tagOrOpaque} from '../start-tag.ts'
import {childrenOf} from '../tree.ts'
import {endTagStart} from './origins.ts'
import type {Splice} from './splices.ts'

/** Where each `<body>` or `</body>` stands, for example. */
export function findTags(text: string, tag: string): number[] {
  return [...text.matchAll(tagOrOpaque)].flatMap(({2: slash, 3: name, index}) =>
    `${slash}${name}`.toLowerCase() === tag ? index : [],
  )
}

/**
 * Pages are parsed as with scripts off, where an `<img>` ends a `<noscript>` in the head. With scripts on it lasts
 * to its end tag, so a node that is added or removed before that tag is not where the tree says.
 */
export function refuseEditsInCutNoscript(
  {text, tree, syntax}: ParsedDocument,
  splices: readonly Splice[],
): void {
  if (syntax === 'xml' || splices.length === 0 || !/<noscript/i.test(text)) return
  const endTags = findTags(text, '/noscript')
  const visit = (parent: Parents): void => {
    for (const node of childrenOf(parent)) {
      if (node.type !== 'element') continue
      visit(node)
      const from = node.position?.start.offset
      if (node.tagName !== 'noscript' || from === undefined || endTagStart(node, text) !== undefined) continue
      const to = endTags.find((offset) => offset > from) ?? text.length
      if (splices.some(({start, end}) => start <= to && end > from))
        throw new DocumentError(
          'unwritable',
          'This `<noscript>` ends in one place with scripts on and in another with them off; move it into the body',
          node.position?.start,
        )
    }
  }
  visit(tree)
}
