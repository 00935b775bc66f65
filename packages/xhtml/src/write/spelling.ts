import {decodeHTML, decodeHTMLAttribute} from 'entities/decode'
import type {ParsedDocument} from '../parse/index.ts'
import type {TextContext} from './escape.ts'

/** A piece of source and the text it stands for: a character, a reference, a line end or a marker. */
export interface Unit {
  source: string
  value: string
}

export const cdataStart = '<![CDATA['
export const cdataEnd = ']]>'

const xmlUnit = /<!\[CDATA\[|&[^;]+;|\r\n|./suy
const cdataUnit = /\]\]>|\r\n|./suy
const htmlUnit = /&#?\w+;?|\r\n|./suy
const literalUnit = /\r\n|./suy
// The HTML parser ignores some tags, and joins the text around them into one node.
const htmlUnitOrTag = /<\/?[a-z][^>]*>|&#?\w+;?|\r\n|./isuy

/** How `value` is spelled in `source`, or `undefined` if the two cannot be lined up. */
export function spell(
  source: string,
  value: string,
  context: TextContext,
  document: ParsedDocument,
): Unit[] | undefined {
  const fits = (units: Unit[]): boolean => units.map((unit) => unit.value).join('') === value
  if (document.syntax === 'xml') return [spellXml(source, context, document)].find(fits)

  for (const pattern of context === 'code' ? [literalUnit] : [htmlUnit, htmlUnitOrTag]) {
    const units = spellHtml(source, context, pattern)
    if (fits(units)) return units
    // HTML drops a line end that comes right after `<pre>`.
    if (units[0]?.value === '\n') units[0].value = ''
    if (fits(units)) return units
  }
  return undefined
}

function* split(source: string, nextPattern: () => RegExp): Generator<string> {
  for (let offset = 0; offset < source.length; ) {
    const pattern = nextPattern()
    pattern.lastIndex = offset
    const piece = pattern.exec(source)?.[0] ?? source.slice(offset)
    offset += piece.length
    yield piece
  }
}

function spellXml(source: string, context: TextContext, {resolveEntity}: ParsedDocument): Unit[] {
  const isAttribute = context === '"' || context === "'"
  const units: Unit[] = []
  let inCdata = false
  for (const piece of split(source, () => (inCdata ? cdataUnit : xmlUnit))) {
    let value = piece
    if (piece === cdataStart || piece === cdataEnd) {
      inCdata = !inCdata
      value = ''
    } else if (piece[0] === '&' && !inCdata) value = resolveEntity?.(piece.slice(1, -1)) ?? piece
    else if (isAttribute && /[\t\n\r]/.test(piece)) value = ' '
    else if (piece[0] === '\r') value = '\n'
    units.push({source: piece, value})
  }
  return units
}

function spellHtml(source: string, context: TextContext, pattern: RegExp): Unit[] {
  const decode = context === 'text' ? decodeHTML : decodeHTMLAttribute
  return Array.from(
    split(source, () => pattern),
    (piece) => {
      if (piece[0] === '\r') return {source: piece, value: '\n'}
      if (piece[0] === '<' && piece.length > 1) return {source: piece, value: ''}
      return {source: piece, value: piece[0] === '&' ? decode(piece) : piece}
    },
  )
}
