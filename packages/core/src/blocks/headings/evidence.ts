import {pushTo} from '../../base/collections.ts'
import {isOrnament} from '../../markup/blocks.ts'
import {isDivisionMark} from '../../outline/numbering.ts'
import {countedLines} from './counted.ts'
import {endsAsProse, isProse, type Line, longestText, prominenceOf} from './lines.ts'
import {type Entry, lettersOf} from './listed.ts'

/** A line that is a heading, and how that is known. */
export interface Found {
  line: Line
  why: string
  /** That of its entry in the contents, from 0. */
  depth?: number | undefined
  /** The tag of the headings that look like it. */
  tagName?: string | undefined
}

const shareOf = (lines: readonly Line[], test: (line: Line) => unknown): number =>
  lines.filter(test).length / lines.length

const isShaped = ({kind, text, isLink}: Line): boolean =>
  kind === 'text' && !isLink && text.length <= 160 && /[\p{L}\p{N}]/u.test(text) && !isOrnament(text)

/** The look that most of the book's text has. */
function usualLine(lines: readonly Line[]): Line | undefined {
  const lengths = new Map<string, number>()
  const texts = lines.filter(({kind}) => kind === 'text')
  for (const {style, text} of texts) lengths.set(style, (lengths.get(style) ?? 0) + text.length)
  const [commonest] = [...lengths].sort(([, one], [, other]) => other - one)[0] ?? []
  return texts.find(({style}) => style === commonest)
}

/** Weighs each kind of line as a whole, since one bold line may be anything, and thirty that open chapters are not. */
export function findHeadings(lines: readonly Line[], listed: ReadonlyMap<Line, Entry>): Found[] {
  const usual =
    usualLine(lines.filter((line) => line.text.length > 60)) ??
    usualLine(lines.filter((line) => !listed.has(line) && line.before))
  const byStyle = new Map<string, Line[]>()
  for (const line of lines)
    if (line.kind === 'text' || line.kind === 'heading') pushTo(byStyle, line.style, line)
  const isLarge = (line: Line): boolean => line.look.size >= 1.1 * (usual?.look.size ?? 16)
  const isCentred = (line: Line): boolean =>
    line.look.alignment === 'center' && usual?.look.alignment !== 'center'
  const isInOtherFace = ({look: {family, face, hasSpaceAbove}, isItalic, style}: Line): boolean =>
    family !== usual?.look.family &&
    face !== 'monospace' &&
    family !== 'initial' &&
    !isItalic &&
    hasSpaceAbove &&
    !usual?.look.hasSpaceAbove &&
    (byStyle.get(style)?.length ?? 0) >= 5
  const standsOut = (line: Line): boolean =>
    isLarge(line) ||
    isInOtherFace(line) ||
    (line.isBold && !usual?.isBold) ||
    (isCentred(line) && (line.isCapitals || isDivisionMark(line.text)))

  const found = new Map<Line, Found>()
  for (const [line, {depth}] of listed)
    if (
      isShaped(line) &&
      // The contents may list a chapter's synopsis too.
      (standsOut(line) || !(line.text.length > 40 && line.text.endsWith('.'))) &&
      (line.style !== usual?.style || !endsAsProse(line.text)) &&
      !(isInRun(line) && listed.has(line.after ?? line) && !standsOut(line))
    )
      found.set(line, {line, depth, why: 'the contents lead to it'})
  for (const line of countedLines(lines.filter(isShaped), (one) => standsOut(one) || isCentred(one)))
    if (!found.has(line)) found.set(line, {line, why: 'such lines count the book’s divisions'})
  const isHeaded = (line: Line | undefined): boolean =>
    line !== undefined && (line.kind === 'heading' || found.has(line))

  // The more prominent first, so that a subtitle is seen to follow a heading.
  const kinds = [...byStyle.values()].sort(
    ([one], [other]) => prominenceOf(other as Line) - prominenceOf(one as Line),
  )
  for (const all of kinds) {
    const [model] = all
    const texts = all.filter(({kind}) => kind === 'text')
    if (!model || texts.length === 0 || model.style === usual?.style) continue
    const real = all.find(({kind, look}) => kind === 'heading' && look.classes.length > 0)
    const isShort = (line: Line): boolean =>
      isShaped(line) && (!endsAsProse(line.text) || line.text.length < 40)
    const members = texts.filter((line) => isShort(line) && !isInRun(line) && !found.has(line))
    const known = all.filter((line) => isHeaded(line))
    const areShort = shareOf(texts, isShort) >= 0.8
    const stands = shareOf(texts, standsOut) >= 0.8
    const isLikeKnown =
      areShort && (real || known.length > 0) && known.length >= (stands ? 0.1 : 0.5) * all.length
    const why = isLikeKnown
      ? 'it looks like the book’s other headings'
      : areShort && stands && recursAsHeading(members, isHeaded, isLarge(model))
        ? 'it is short, set apart, and recurs before the text'
        : undefined
    for (const line of why ? members : [])
      if (
        why &&
        !isBesidePicture(line, isLarge(line)) &&
        (line.after || !line.before) &&
        (!isHeaded(line.before) || known.length > 0 || isProse(line.after))
      )
        found.set(line, {line, why, tagName: real?.block.tagName})
  }

  const headed = new Set(lines.filter(isHeaded).map(({block}) => block.page))
  for (const line of lines) {
    const opensText =
      !line.before && !headed.has(line.block.page) && (isProse(line.after) || isProse(line.after?.after))
    if (
      opensText &&
      isShaped(line) &&
      !endsAsProse(line.text) &&
      isLarge(line) &&
      (line.isBold || isCentred(line))
    )
      found.set(line, {line, why: 'it opens its file, and is set apart'})
  }
  return lines.flatMap((line) => found.get(line) ?? [])
}

/** As the lines of a title page, a poem or a list of contents are. */
const isInRun = ({style, before, after}: Line): boolean => before?.style === style || after?.style === style

/** A caption has a picture on one side, and no large type. */
const isBesidePicture = ({before}: Line, isLarge: boolean): boolean =>
  !isLarge && before?.kind === 'picture' && before.before !== undefined

function recursAsHeading(
  members: readonly Line[],
  isHeaded: (line: Line | undefined) => boolean,
  isLarge: boolean,
): boolean {
  if (members.length < (isLarge ? 2 : 3) || members[0]?.look.alignment === 'end') return false
  const leadsText = ({before, after}: Line): boolean => {
    const endsSentenceOfBefore =
      isProse(before) && /\p{Ll}$/u.test(before?.text ?? '') && (before?.text.length ?? 0) < longestText
    const closesDivision = !isLarge && after?.kind === 'heading'
    return (
      !endsSentenceOfBefore && !closesDivision && [after, after?.after, after?.after?.after].some(isProse)
    )
  }
  const worded = members.filter(({text}) => !isDivisionMark(text))
  // Speakers come back, and so do labels such as “Note”.
  const repeats = new Set(worded.map(({text}) => lettersOf(text))).size < 0.6 * worded.length
  const isCaption = ({before, after}: Line): boolean =>
    before?.kind === 'picture' || after?.kind === 'picture' || after?.block.tagName === 'table'
  const isSentence = ({text}: Line): boolean => endsAsProse(text) && text.split(' ').length > 3
  return (
    !repeats &&
    (isLarge || shareOf(members, isSentence) < 0.5) &&
    shareOf(members, leadsText) >= 0.7 &&
    shareOf(members, ({before}) => isHeaded(before)) < 0.6 &&
    (isLarge || shareOf(members, isCaption) < 0.5) &&
    shareOf(members, ({text}) => /[:：]$/.test(text)) < 0.5
  )
}
