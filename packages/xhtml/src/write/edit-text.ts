import {diffChars} from 'diff'
import type {ParsedDocument} from '../parse/index.ts'
import {type Dialect, escapeText, type TextContext} from './escape.ts'
import {cdataEnd, cdataStart, spell} from './spelling.ts'

export interface TextEdit {
  source: string
  before: string
  after: string
  context: TextContext
}

/** The source for a changed text, in which the surviving characters are spelled as they were. */
export function editText(
  {source, before, after, context}: TextEdit,
  document: ParsedDocument & Dialect,
): string {
  const isLiteral = context === 'code' && document.syntax === 'html' && document.lineEnd === '\n'
  const isPlain = source === before && (isLiteral || !/[&<>]/.test(source))
  const units = isPlain ? undefined : spell(source, before, context, document)
  if (!units) return escapeText(after, context, document)

  const {removed, inserted} = compare(before, after)
  const pieces: string[] = []
  let inCdata = false
  let offset = 0

  const add = (text: string): void => {
    const escaped = escapeText(text, context, document)
    if (!inCdata) pieces.push(escaped)
    // Anything else may need a character reference, which CDATA cannot hold.
    else if (/^[\t\n -~]*$/.test(text)) pieces.push(text.replaceAll('\n', document.lineEnd))
    else pieces.push(cdataEnd + escaped + cdataStart)
  }
  const flushInsertion = (): void => {
    const text = inserted.get(offset)
    inserted.delete(offset)
    if (text) add(text)
  }

  for (const unit of units) {
    if (!unit.value) {
      if (unit.source === cdataEnd) flushInsertion()
      if (unit.source === cdataStart || unit.source === cdataEnd) inCdata = !inCdata
      pieces.push(unit.source)
      continue
    }
    flushInsertion()
    let survivors = ''
    for (const end = offset + unit.value.length; offset < end; offset++) {
      survivors += (inserted.get(offset) ?? '') + (removed[offset] ? '' : before[offset])
    }
    if (survivors === unit.value) pieces.push(unit.source)
    else if (survivors) add(survivors)
  }
  flushInsertion()

  // Pieces that meet can form something new, such as `]]>` or a reference.
  const edited = pieces.join('')
  const check = spell(edited, after, context, document)
  const hasStrayCdataEnd =
    document.syntax === 'xml' && edited.replace(/<!\[CDATA\[.*?\]\]>/gs, ' ').includes(cdataEnd)
  return check && !hasStrayCdataEnd ? edited : escapeText(after, context, document)
}

function compare(before: string, after: string): {removed: Uint8Array; inserted: Map<number, string>} {
  const removed = new Uint8Array(before.length)
  const inserted = new Map<number, string>()
  // Trimming is the commonest edit, and needs no search.
  const start = before.indexOf(after)
  if (start >= 0) return {removed: removed.fill(1).fill(0, start, start + after.length), inserted}

  const changes = diffChars(before, after, {maxEditLength: 2000})
  if (!changes) {
    // Too much to search, but the ends may hold a CDATA wrapper that has to stay.
    const [old, fresh] = [[...before], [...after]]
    const head = sharedStart(old, fresh)
    const tail = sharedStart(old.slice(head.length).reverse(), fresh.slice(head.length).reverse())
    const [from, kept] = [head.join('').length, tail.join('').length]
    inserted.set(from, after.slice(from, after.length - kept))
    return {removed: removed.fill(1, from, before.length - kept), inserted}
  }
  let offset = 0
  for (const change of changes) {
    if (change.added) inserted.set(offset, (inserted.get(offset) ?? '') + change.value)
    else {
      if (change.removed) removed.fill(1, offset, offset + change.value.length)
      offset += change.value.length
    }
  }
  return {removed, inserted}
}

function sharedStart(one: string[], other: string[]): string[] {
  const end = one.findIndex((character, index) => character !== other[index])
  return end < 0 ? one : one.slice(0, end)
}
