// Which divisions have a file of their own, and to which matter each belongs.
import {medianOf, shareOf} from '../flows.ts'
import {shortestText, sizeOfAll} from './cut.ts'
import {createDivision, type Division, withDescendants} from './division.ts'
import {isOutsideBody, partNamedBy} from './vocabulary.ts'

/** In letters: about a printed page. Pieces such as fables and poems are shorter, and chapters longer. */
const longestShortPiece = 2000
const fewestPieces = 10
/** The chapters of a short report have subsections, and few poems do. */
const largestShareDivided = 0.25
/** A heading over this much of a book is the book's own title. */
const shareOfWholeWork = 0.85
/** Unnumbered divisions before the first chapter are front matter, unless they are more of the book than this. Back matter is half as much. */
const largestShareOfFront = 0.2

const sizeOf = (division: Division): number =>
  withDescendants([division]).reduce((sum, {blocks}) => sum + sizeOfAll(blocks), 0)
const sum = (divisions: readonly Division[]): number =>
  divisions.reduce((total, one) => total + sizeOf(one), 0)
const isLabelled = ({head}: Division): boolean => head?.ordinal?.label !== undefined
const isLabelledPart = ({head}: Division): boolean => partNamedBy(head?.ordinal?.label) !== undefined

function isPart(division: Division): boolean {
  const {head, children, blocks, semantic, parent} = division
  if (children.length === 0 || (parent && !isPart(parent))) return false
  if (isLabelledPart(division)) return true
  const holdsChapters =
    shareOf(
      children,
      (child) => isLabelled(child) && !/^(section|scene)$/.test(child.head?.ordinal?.label ?? ''),
    ) >= 0.5
  if (holdsChapters) return !head?.ordinal?.label && !semantic
  return (
    !head?.ordinal?.label &&
    !semantic &&
    children.length > 1 &&
    sizeOfAll(blocks) < shortestText &&
    medianOf(children.map(sizeOf)) > 2 * longestShortPiece &&
    shareOf(children, (child) => !/^\d+\.\d/.test(child.head?.line.text ?? '') && opensPage(child)) >= 0.8
  )
}

function opensPage({lead, head}: Division): boolean {
  const gap = (lead[0] ?? head?.line.block)?.gap
  return gap !== undefined && (gap.opensFile || gap.breaksPage)
}

/** A title that is worded otherwise than the book's, or that has text under it, still holds no chapters. */
function withoutWholeWork(top: readonly Division[]): Division[] {
  const total = sum(top)
  return top.flatMap((division) => {
    const {children, head, blocks} = division
    const isWhole = children.length > 1 && !head?.ordinal && !children.some((child) => child.head?.answer)
    if (!isWhole || sizeOf(division) < shareOfWholeWork * total || total < fewestPieces * longestShortPiece)
      return division
    if (sizeOfAll(blocks) < 4 * shortestText)
      division.semantic ??= top.some(({semantic}) => semantic === 'titlepage') ? 'halftitlepage' : 'titlepage'
    division.children = []
    for (const child of children) child.parent = undefined
    return [division, ...withoutWholeWork(children)]
  })
}

const areShortPieces = (series: readonly Division[]): boolean =>
  series.length >= fewestPieces &&
  shareOf(series, ({children}) => children.length > 0) < largestShareDivided &&
  medianOf(series.map(sizeOf)) < longestShortPiece
const mayShareFile = (division: Division): boolean =>
  division.head !== undefined && !division.semantic && !isLabelled(division) && !isPart(division)

function withCollections(top: readonly Division[]): Division[] {
  const result: Division[] = []
  for (let from = 0; from < top.length; ) {
    const end = top.findIndex((division, index) => index >= from && !mayShareFile(division))
    const series = top.slice(from, end < 0 ? undefined : Math.max(end, from + 1))
    from += series.length
    if (!areShortPieces(series)) {
      for (const division of series) result.push(division)
      continue
    }
    const collection = createDivision({children: series, isCollection: true})
    for (const piece of series) piece.parent = collection
    result.push(collection)
  }
  return result
}

function markFiles(divisions: readonly Division[]): void {
  for (const division of divisions) {
    division.isFile = true
    const {children} = division
    if (!isPart(division)) {
      if (division.head && !division.isCollection)
        division.semantic ??= isLabelledPart(division) ? 'part' : 'chapter'
      continue
    }
    division.semantic ??=
      division.head?.ordinal?.label === 'volume' ? 'volume' : children.some(isPart) ? 'division' : 'part'
    if (!(children.every(mayShareFile) && areShortPieces(children))) markFiles(children)
  }
}

function markMatter(top: readonly Division[]): void {
  const isOfBody = (division: Division): boolean =>
    !isOutsideBody(division.semantic) && (division.head !== undefined || sizeOf(division) > 4 * shortestText)
  const numbered = top.findIndex(
    (division) => isOfBody(division) && (division.head?.ordinal || division.semantic === 'prologue'),
  )
  const isFrontShort =
    numbered >= 0 && sum(top.slice(0, numbered).filter(isOfBody)) < largestShareOfFront * sum(top)
  const lastNumbered = top.findLastIndex(
    (division) =>
      isOfBody(division) &&
      (division.head?.ordinal || /^(epilogue|conclusion)$/.test(division.semantic ?? '')),
  )
  const isBackShort =
    numbered >= 0 && sum(top.slice(lastNumbered + 1).filter(isOfBody)) < (largestShareOfFront / 2) * sum(top)
  const [first, last] = [
    isFrontShort ? numbered : top.findIndex(isOfBody),
    isBackShort ? lastNumbered : top.findLastIndex(isOfBody),
  ]
  for (const [index, division] of top.entries()) {
    const matter =
      first < 0 ? 'bodymatter' : index < first ? 'frontmatter' : index > last ? 'backmatter' : 'bodymatter'
    for (const inner of withDescendants([division])) inner.matter = matter
    if (matter !== 'bodymatter' && division.semantic === 'chapter') division.semantic = undefined
  }
}

/** Returns the outermost divisions. */
export function divideIntoFiles(nested: readonly Division[]): Division[] {
  const top = withCollections(withoutWholeWork(nested))
  markFiles(top)
  markMatter(top)
  const [only, another] = top.filter(({matter}) => matter === 'bodymatter')
  if (only && !only.head && !another) only.isCollection = true
  return top
}
