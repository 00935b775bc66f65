import parseAsBrowser from 'css-tree/parser'
import {type Container, CssSyntaxError, parse, type Root} from 'postcss'
import {DocumentError, limitReasons, limits} from 'rehype-xhtml'

/** A stretch of CSS that browsers skip. */
export interface CssFault {
  start: number
  end: number
  reason: string
}

export interface ParsedCss {
  /** What browsers keep. Its offsets are those of the text. */
  root: Root
  faults: CssFault[]
}

/** Old pages hide their CSS from older browsers in `<!-- … // -->`. */
const hidingMarks = /<!--|\/\/\s*-->(?=(\s|\/\*[^*]*\*\/)*$)|(?<![\w-])-->/g

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')

/** Reads CSS as browsers do: what is broken is skipped, and the rest is kept. */
export function parseCss(text: string): ParsedCss {
  const css = text.replace(hidingMarks, blank)
  const whole = attempt(css)
  if (!(whole instanceof CssSyntaxError)) return {root: whole, faults: []}

  const faults = findFaults(css)
  let mended = css
  for (const {start, end} of faults)
    mended = mended.slice(0, start) + blank(mended.slice(start, end)) + mended.slice(end)
  // The end of a file closes whatever is open.
  for (let closers = 0; closers <= 8; closers++) {
    const root = attempt(mended + '}'.repeat(closers))
    if (!(root instanceof CssSyntaxError))
      return {root, faults: faults.length > 0 ? faults : [faultOf(whole, css)]}
    if (root.reason !== 'Unclosed block') break
  }
  return withoutFaults(css, whole)
}

/** The last resort gives up one piece of text after another, from the statement in which each error lies. */
function withoutFaults(css: string, first: CssSyntaxError): ParsedCss {
  const faults: CssFault[] = []
  let mended = css
  let result: Root | CssSyntaxError = first
  while (result instanceof CssSyntaxError) {
    const {start: at, reason} = faultOf(result, mended)
    const isOpenEnded = reason.startsWith('Unclosed') || faults.length > 100
    const before = mended.slice(0, at)
    const start =
      faults.length > 200 ? 0 : Math.max(...[...'{};'].map((mark) => before.lastIndexOf(mark))) + 1
    const length = mended.slice(at + 1).search(/[;}]/)
    const end = isOpenEnded || length < 0 ? mended.length : at + 1 + length
    faults.push({start, end, reason})
    mended = mended.slice(0, start) + blank(mended.slice(start, end)) + mended.slice(end)
    result = attempt(mended)
  }
  return {root: result, faults}
}

function faultOf({reason, input}: CssSyntaxError, css: string): CssFault {
  const start = Math.min(input?.offset ?? 0, css.length)
  return {start, end: start, reason: reason.slice(0, 200)}
}

function attempt(css: string): Root | CssSyntaxError {
  try {
    const root = parse(css, {map: false})
    refuseDeepNesting(root, 0)
    return root
  } catch (error) {
    if (error instanceof CssSyntaxError) return error
    throw error
  }
}

/** postcss stops at the first error. css-tree recovers by the rules of CSS Syntax, and says what it skipped. */
function findFaults(css: string): CssFault[] {
  const faults: CssFault[] = []
  const add = (start: number, end: number, reason: string): void => {
    const skipped = css.slice(start, end)
    // css-tree does not know every form of nested rule.
    const isNestedRule = skipped.includes('{') && !(attempt(skipped) instanceof CssSyntaxError)
    if (!isNestedRule && skipped.trim()) faults.push({start, end, reason})
  }
  const options = {positions: true, parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false}
  const pending = [parseAsBrowser(css, options)]
  for (let node = pending.pop(); node; node = pending.pop()) {
    const [start, end] = [node.loc?.start.offset ?? 0, node.loc?.end.offset ?? 0]
    const isReadable = (text: string): boolean => !(attempt(text) instanceof CssSyntaxError)
    if (node.type === 'Raw') add(start, end, 'This is neither a rule nor a declaration')
    else if (node.type === 'Declaration') {
      if (!isReadable(`a{${css.slice(start, end)}}`))
        add(start, end, 'This value cannot be read; is a `;` missing?')
    } else if (node.type === 'Rule' && !isReadable(`${css.slice(start, node.block.loc?.start.offset)}{}`)) {
      faults.push({start, end, reason: 'This selector cannot be read; is a brace missing or doubled?'})
    } else if (node.type === 'Rule' || node.type === 'Atrule')
      pending.push(...(node.block ? [node.block] : []))
    else if (node.type === 'Block' || node.type === 'StyleSheet')
      node.children.forEach((child) => void pending.push(child))
  }
  return faults.sort((one, other) => one.start - other.start)
}

function refuseDeepNesting(container: Container, depth: number): void {
  if (depth > limits.nesting) throw new DocumentError('limit', limitReasons.nesting, container.source?.start)
  for (const node of container.nodes ?? []) if ('nodes' in node) refuseDeepNesting(node, depth + 1)
}
