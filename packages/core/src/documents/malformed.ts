import type {Root} from 'hast'
import {createLocator, DocumentError, type Place, parseDocument} from 'rehype-xhtml'
import {type Refusal, refuse} from '../base/refusal.ts'

export interface Flaw extends Place {
  reason: string
  /** What mends it, without its place: "Close the `<h3>`". */
  remedy: string
  /** Where to do that, if not where the fault shows. */
  remedyLine?: number | undefined
}

const token =
  /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<[?!][^>]*>|<(\/?)([^\s<>/!?]+)(?:"[^"<]*"|'[^'<]*'|[^<>"'])*?(\/?)>/gs
const isAboutBalance = /is still open|^Unmatched closing|^Unexpected close/

/** The parser stops at the first fault. If that is an unbalanced tag, the others are found too, to be mended in one go. */
export function flawsIn(text: string, error: DocumentError): Flaw[] {
  const {line, column, message} = error
  const unbalanced = isAboutBalance.test(message) ? unbalancedTags(text) : []
  const [first, ...others] = unbalanced
  const remedy = first?.remedy ?? (error.kind === 'encoding' ? 'Mend the encoding' : 'Mend the markup')
  return [{line, column, reason: message, remedy, remedyLine: first?.remedyLine}, ...others]
}

function unbalancedTags(text: string): Flaw[] {
  const locate = createLocator(text)
  const flaws: Flaw[] = []
  const open: {name: string; line: number}[] = []
  // In `<b><i></b></i>`, the late `</i>` is no second fault.
  const closedEarly: string[] = []
  const unclosed = (offset: number, found: string, elements: typeof open): void => {
    for (const {name, line} of elements.reverse()) {
      const reason = `${found} while \`<${name}>\` on line ${line} is still open`
      flaws.push({...locate(offset), reason, remedy: `Close the \`<${name}>\``, remedyLine: line})
      closedEarly.push(name)
    }
  }
  for (const {1: isEnd, 2: name, 3: isEmpty, index} of text.matchAll(token)) {
    if (!name || isEmpty || flaws.length >= 100) continue
    const depth = isEnd ? open.findLastIndex((element) => element.name === name) : -1
    const isLate = closedEarly.includes(name) && depth < open.length - 1
    if (!isEnd) open.push({name, line: locate(index).line})
    else if (isLate) closedEarly.splice(closedEarly.lastIndexOf(name), 1)
    else if (depth >= 0) unclosed(index, `Found \`</${name}>\``, open.splice(depth).slice(1))
    else
      flaws.push({
        ...locate(index),
        reason: `This \`</${name}>\` closes nothing`,
        remedy: `Remove the \`</${name}>\``,
      })
  }
  unclosed(text.length, 'The file ends', open)
  return flaws
}

/** Why fixes that need the file are withheld, with the step that frees them. */
export function refusalFor(path: string, flaws: readonly Flaw[]): Refusal {
  const [first, ...others] = flaws
  const [remedy, line] = [first?.remedy, first?.remedyLine ?? first?.line]
  const rest = others.length > 0 ? `, and mend ${others.length} more there,` : ''
  return refuse(
    'malformed',
    `\`${path}\` is malformed, and would have to change too`,
    `${remedy} at ${path}:${line}${rest}`,
  )
}

const emptyElement = /<([a-z][\w:-]*)((?:"[^"<]*"|'[^'<]*'|[^<>"'])*?)\/>/gi
const voidTag = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i
const swallowingTag = /<(\/?)(title|script|style|textarea|iframe)\b/gi

/** The tree that a browser's HTML parser makes of a malformed page, so that what it names is known. */
export function readLeniently(text: string): Root | undefined {
  const spelledOut = text.replace(emptyElement, (tag, name: string, attributes: string) =>
    voidTag.test(name) ? tag : `<${name}${attributes}></${name}>`,
  )
  for (const markup of [spelledOut, spelledOut.replace(swallowingTag, '<$1x-$2')]) {
    try {
      return parseDocument(markup, {syntax: 'html'}).tree
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error
    }
  }
  return undefined
}
