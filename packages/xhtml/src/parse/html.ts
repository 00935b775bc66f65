import type {Parents, Root} from 'hast'
import {type DefaultTreeAdapterMap, defaultTreeAdapter, parse, type TreeAdapter} from 'parse5'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import type {Point} from 'unist'
import {visit} from 'unist-util-visit'
import {DocumentError} from '../document-error.ts'
import {limitReasons, limits} from '../limits.ts'
import {createLocator} from '../lines.ts'
import {readStartTag, tagOrOpaque} from '../start-tag.ts'
import {childrenOf} from '../tree.ts'
import {createRegularReader} from './regular/index.ts'

const swallowingTags = new Set(['title', 'script', 'style', 'textarea', 'iframe'])

const pageParser = unified().use(rehypeParse)
const readRegular = createRegularReader((text) => pageParser.parse(text))

export function parseHtml(text: string, fragment: boolean): Root {
  const regular = fragment ? undefined : readRegular(text)
  if (regular) return regular
  if (!isPlainlyShallow(text)) refuseDeepNesting(text)
  const tree = unified().use(rehypeParse, {fragment}).parse(text)
  if (ampersandAtLineEnd.test(text)) recountLines(tree, text)
  refuseSwallowedContent(tree, text)
  return tree
}

/** parse5 reads a line end twice when it looks for a character reference there, and so counts it twice. */
const ampersandAtLineEnd = /&[#\w]*[\r\n]/

function recountLines(tree: Root, text: string): void {
  const points = pointsIn(tree).sort((one, other) => (one.offset ?? 0) - (other.offset ?? 0))
  const locate = createLocator(text)
  for (const point of points) if (point.offset !== undefined) Object.assign(point, locate(point.offset))
}

function pointsIn(tree: Root, points: Point[] = []): Point[] {
  visit(tree, (node) => {
    if (node.position) points.push(node.position.start, node.position.end)
    if (node.type === 'element' && node.content) pointsIn(node.content, points)
  })
  return points
}

const voidTag = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/

/** Spares most pages a second parse. Only an end tag for the innermost element counts, so this errs towards deep. */
function isPlainlyShallow(text: string): boolean {
  const open: string[] = []
  for (const {2: isEnd, 3: written} of text.matchAll(tagOrOpaque)) {
    const name = written?.toLowerCase()
    if (!name || voidTag.test(name)) continue
    // A cell implies up to two elements around it, and formatting elements are opened again.
    if (!isEnd && open.push(name) > limits.nesting / 8) return false
    if (isEnd && open.at(-1) === name) open.pop()
  }
  return true
}

/** rehype-parse takes quadratic time on deep nesting and then overflows the stack, so look first. */
function refuseDeepNesting(text: string): void {
  let depth = 0
  const treeAdapter: TreeAdapter<DefaultTreeAdapterMap> = {
    ...defaultTreeAdapter,
    onItemPush() {
      if (++depth > limits.nesting) throw new DocumentError('limit', limitReasons.nesting)
    },
    onItemPop() {
      depth--
    },
  }
  parse(text, {treeAdapter, scriptingEnabled: false})
}

/** In HTML an unclosed `<title>` takes the rest of the page as its text, which a fix would then replace. */
function refuseSwallowedContent(parent: Parents, text: string): void {
  for (const node of childrenOf(parent)) {
    if (node.type !== 'element' || node.tagName === 'svg' || node.tagName === 'math') continue
    const {tagName, position} = node
    if (position && swallowingTags.has(tagName) && node.children.length > 0) {
      const {end, isSelfClosing} = readStartTag(text, position.start.offset ?? 0)
      const source = text.slice(end, position.end.offset)
      const tookTheBody = tagName === 'title' && /<(body|\/head)[\s>]/i.test(source)
      if (isSelfClosing || tookTheBody || !new RegExp(`</${tagName}[^>]*>$`, 'i').test(source)) {
        const reason = `\`<${tagName}>\` has no end tag, so HTML reads what follows as its text; add \`</${tagName}>\``
        throw new DocumentError('malformed', reason, position.start)
      }
    }
    refuseSwallowedContent(node, text)
  }
}
