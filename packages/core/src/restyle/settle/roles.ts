import type {Element} from 'hast'
import {memoize} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {referencesOf} from '../../book/references.ts'
import {notePairsOf} from '../../ids/note-pairs.ts'
import {hasPicture, isBlankBlock, isOrnament} from '../../markup/blocks.ts'
import {closest, descendants, hasTag, siblingElement} from '../../markup/family.ts'
import {isBlock, isHeading} from '../../markup/semantics.ts'
import {readingText, textOf, tidy} from '../../markup/text.ts'
import {isDivisionMark} from '../../outline/numbering.ts'

const notePartsOf = memoize((book: Book) => ({
  notes: new Set(notePairsOf(book).map(({note}) => note)),
  marks: new Set(notePairsOf(book).map(({mark}) => mark.element)),
  backlinks: new Set(notePairsOf(book).map(({backlink}) => backlink)),
}))

function neighbour(element: Element, step: 1 | -1): Element | undefined {
  let other = siblingElement(element, step)
  for (let skipped = 0; other && isBlankBlock(other) && skipped < 3; skipped++)
    other = siblingElement(other, step)
  return other
}

const isPictureAlone = (element: Element | undefined): boolean =>
  element !== undefined && hasPicture(element) && readingText(element) === ''
const isShortLine = (element: Element | undefined): boolean =>
  element !== undefined && hasTag(element, 'p') && /^.{8,70}$/u.test(readingText(element))

/** What the book shows the element to be. A class is named so only if nearly all its elements agree. */
export function roleOf(book: Book, element: Element): string | undefined {
  const {notes, marks, backlinks} = notePartsOf(book)
  const isInNote = closest(element, (above) => notes.has(above)) !== undefined
  if (!isBlock(element)) {
    const [link] = [closest(element, (above) => hasTag(above, 'a')), ...descendants(element)].filter((one) =>
      hasTag(one, 'a'),
    )
    const isWhole = link !== undefined && tidy(textOf(link)) === tidy(textOf(element))
    if (!isWhole) return undefined
    return marks.has(link) ? 'note-mark' : backlinks.has(link) ? 'backlink' : undefined
  }
  if (!hasTag(element, 'p', 'div', 'li', 'aside')) return undefined
  if (isInNote) return 'note'
  if (isPictureAlone(element)) return 'illustration'
  const text = hasTag(element, 'p') ? readingText(element) : ''
  if (!text) return undefined
  const [before, after] = [neighbour(element, -1), neighbour(element, 1)]
  if (isOrnament(text)) return before && after ? 'scene-break' : undefined
  if (text.length > 200) return undefined
  const link = descendants(element).find(
    (inner) => referencesOf(book).targetOf(inner) || /^[^:]+html?$/.test(String(inner.properties.href)),
  )
  if (link && readingText(link).length > 0.8 * text.length) return 'contents-entry'
  if (before && isHeading(before) && isDivisionMark(readingText(before)) && !/\p{Ll}[.!?:,]\W*$/u.test(text))
    return 'subtitle'
  const isNumbered = /^\p{L}+\.? ?\d+/u.test(text) && (isPictureAlone(before) || isPictureAlone(after))
  if (isNumbered || (isPictureAlone(before) && !isShortLine(after))) return 'caption'
  return isShortLine(element) && (isShortLine(before) || isShortLine(after)) ? 'verse' : undefined
}

/** Whether there is enough to go by. Short lines in runs are also addresses, lists and dialogue. Verse breaks its sentences at the line's end. */
export function isRoleOfAll(role: string, elements: readonly Element[]): boolean {
  if (role === 'verse' && elements.some((element) => !hasTag(element, 'p'))) return false
  if (role !== 'verse') return elements.length >= (role === 'caption' ? 3 : 2)
  const lines = elements.map(readingText)
  const share = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length / lines.length
  return lines.length >= 6 && share(/[,;]$/) >= 0.25 && share(/\d/) < 0.1 && share(/^(\S+ ){3}/) >= 0.8
}
