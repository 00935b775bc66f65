import {increment} from '../../../base/collections.ts'
import {type Block, type Group, type Leaf, leavesOf} from '../../../blocks/block.ts'
import {Mark} from '../../../blocks/marks.ts'
import {isPicture, linesIn, linkedShareOf, textIn, wordsOf} from '../../../blocks/runs.ts'
import {closest} from '../../../markup/family.ts'
import {isBlock, isInVerse} from '../../../markup/semantics.ts'
import {hasClass, partOf, rewriteFlows, rewriteSeries, shareOf} from '../../flows.ts'
import {isMostlyVerse, isVerse, longestVerse} from '../../line-shapes.ts'
import {isPlain, type Manuscript, type Recogniser, semanticAround} from '../../manuscript.ts'
import {describeTraits, hangs, isSetIn, traitsOf} from '../../traits.ts'
import {isAttribution} from '../quotations/attribution.ts'
import {verseOf} from './markup.ts'

/** In pixels: more space than this over that between lines parts two stanzas. */
const stanzaSpace = 4

/** So many lines of verse make a look that of verse. */
const fewestLines = 8

interface Series {
  lines: Leaf[]
  /** Whether they are verse by their own shape. */
  isShown: boolean
  isBare: boolean
  neighbours: (Block | undefined)[]
}

const linesOf = (leaf: Leaf): Leaf[] =>
  linesIn(leaf.children).flatMap((runs, index) =>
    textIn(runs)
      ? {...partOf(leaf, runs, index === 0), look: index === 0 ? leaf.look : {...leaf.look, indent: 0}}
      : [],
  )
const textsOf = (leaves: readonly Leaf[]): string[] =>
  leaves.flatMap(({children}) => linesIn(children).map(textIn)).filter(Boolean)

/** Makes short lines verse, whether they are paragraphs or are parted by `<br>`. */
export const verse: Recogniser = (tree, manuscript) => {
  const {body} = manuscript
  const isSetApart = ({look}: Leaf): boolean =>
    isSetIn(look, body) ||
    hangs(look) ||
    look.alignment !== body.alignment ||
    (look.marks & ~body.marks & Mark.italic) > 0
  const mayBeVerse = (block: Block): block is Leaf =>
    isPlain(block) &&
    block.source.tagName !== 'cite' &&
    wordsOf(block) !== '' &&
    (block.look.alignment !== 'end' || block.look.indent < 0) &&
    !block.children.some(isPicture) &&
    (isInVerse(block.source) ||
      (linkedShareOf(block.children) < 0.5 &&
        textsOf([block]).every(({length}) => length <= (hangs(block.look) ? 2 : 1) * longestVerse)))
  const isBookOfVerse = isMostlyVerse(tree.children)
  const hasLines = ({children}: Leaf): boolean => linesIn(children).length > 1
  const goesOn = (next: Leaf, last: Leaf): boolean =>
    isInVerse(last.source)
      ? isInVerse(next.source)
      : !isInVerse(next.source) &&
        (isBookOfVerse || isSetApart(next) === isSetApart(last)) &&
        (next.look.alignment === last.look.alignment || (next.look.indent < 0 && last.look.indent < 0)) &&
        (isSetApart(next) || hasLines(next) === hasLines(last))

  const forEachSeries = (replace: (found: Series) => Block[] | undefined): void =>
    rewriteFlows(tree, (blocks, parent) => {
      const semantic = semanticAround(parent, manuscript)
      const isOfList = /^(li|td|dd)$/.test(parent?.tagName ?? '') && !parent?.properties.id
      const holdsNoVerse =
        isOfList ||
        /titlepage$|^(toc|index|copyright-page|colophon|imprint|bibliography|dedication)$/.test(semantic)
      const isPoem =
        parent?.tagName === 'section' &&
        blocks.every((block) => !isPlain(block) || block.look.alignment !== 'start' || mayBeVerse(block))
      return rewriteSeries(blocks, mayBeVerse, goesOn, (series, before, after) => {
        const last = series.at(-1) as Leaf
        const lines =
          series.length > 1 &&
          last.source.tagName !== 'span' &&
          (last.look.indent >= 0 || last.look.alignment !== 'end') &&
          isAttribution(last, series)
            ? series.slice(0, -1)
            : series
        const isQuoted = parent?.tagName === 'blockquote' || parent?.tagName === 'div'
        const isApart = isQuoted || lines.every((leaf) => isSetApart(leaf) || hasLines(leaf))
        const isDeclared = isInVerse(last.source)
        if (holdsNoVerse && !isDeclared) return undefined
        const isLined = lines.every((leaf) => hangs(leaf.look) || hasLines(leaf))
        const showing = !isApart || isTitling(lines) ? 'as prose' : isLined ? 'as lines' : 'apart'
        const isShown = isDeclared || (!areSpeeches(lines, manuscript) && isVerse(textsOf(lines), showing))
        const isCited = lines !== series || (isPlain(after) && isAttribution(after, series))
        const isBare = isQuoted || !isApart || (isPoem && !isCited)
        const made = replace({lines, isShown, isBare, neighbours: [before, after]})
        return made && [...made, ...series.slice(lines.length)]
      })
    })

  // A line or two say little, but the other blocks of their look say more.
  const keyOf = (leaf: Leaf): string =>
    `${describeTraits(traitsOf(leaf, body).filter(({marks}) => !marks))} ${hangs(leaf.look) ? '' : leaf.look.classes}`
  const [inVerse, inAll] = [new Map<string, number>(), new Map<string, number>()]
  for (const leaf of leavesOf(tree.children))
    if (isPlain(leaf) && isSetApart(leaf)) increment(inAll, keyOf(leaf))
  forEachSeries(({lines, isShown}) => {
    for (const leaf of isShown ? lines.filter(isSetApart) : []) increment(inVerse, keyOf(leaf))
    return undefined
  })
  const hasLookOfVerse = (leaf: Leaf): boolean =>
    leaf.look.alignment === 'start' &&
    isSetApart(leaf) &&
    (inVerse.get(keyOf(leaf)) ?? 0) >= Math.max(fewestLines, (inAll.get(keyOf(leaf)) ?? 0) / 2)
  forEachSeries(({lines, isShown, isBare, neighbours}) => {
    const isAmidProse = neighbours.some(
      (block) => isPlain(block) && hasLookOfVerse(block) && !hangs(block.look),
    )
    const isLikeOthers =
      !isAmidProse &&
      shareOf(lines, hasLookOfVerse) >= 0.5 &&
      (textsOf(lines).length > 1 || lines.every(({look}) => hangs(look)))
    return isShown || isLikeOthers ? [verseOf(stanzasOf(lines), manuscript, isBare)] : undefined
  })
  mergeIntoQuotations(tree.children)
}

/** Centred lines are more often a title, a notice or a list of names. In verse, some line runs on. */
const isTitling = (series: readonly Leaf[]): boolean =>
  series.every(({look}) => look.alignment === 'center') &&
  !textsOf(series)
    .slice(0, -1)
    .some((line) => /[,;]$|\p{Ll}$/u.test(line))

/** A quick exchange in a novel has short lines too. */
function areSpeeches(series: readonly Leaf[], {body}: Manuscript): boolean {
  const isBodyText = series.every((leaf) => traitsOf(leaf, body).length === 0)
  if (shareOf(textsOf(series), (line) => /^[“‘"«„].*[.!?…][”’"»“]$/.test(line)) > 0.5) return true
  return isBodyText && shareOf(textsOf(series), (line) => /^[\p{Pi}\p{Pf}\p{Pd}"'„‚「]/u.test(line)) > 0.3
}

export function stanzasOf(series: readonly Leaf[]): Leaf[][] {
  const paragraphOf = ({source}: Leaf): unknown => closest(source, isBlock)
  const areSpans = series.some((leaf) => leaf.source.tagName === 'span')
  const areStanzas = shareOf(series, ({children}) => linesIn(children).length > 1) >= 0.5
  const gaps = series.slice(1).map(({gap}) => gap)
  const leastSpace = gaps.reduce((least, {space}) => Math.min(least, space), Number.POSITIVE_INFINITY)
  // Some converters leave a blank paragraph for each line's `<br>`, and so none between stanzas.
  const areBreaksBlank = gaps.length > 1 && shareOf(gaps, ({blankLines}) => blankLines > 0) > 0.6
  const leastBlanks = areBreaksBlank && gaps.some(({blankLines}) => blankLines > 1) ? 1 : 0
  const opensStanza = (leaf: Leaf, last: Leaf): boolean => {
    if (areSpans) return paragraphOf(leaf) !== paragraphOf(last)
    if (areStanzas || leaf.gap.space > leastSpace + stanzaSpace) return true
    return areBreaksBlank && leastBlanks === 0 ? leaf.gap.blankLines === 0 : leaf.gap.blankLines > leastBlanks
  }
  const stanzas: Leaf[][] = []
  for (const [index, leaf] of series.entries()) {
    const last = series[index - 1]
    if (!last || opensStanza(leaf, last)) stanzas.push([])
    stanzas.at(-1)?.push(...linesOf(leaf))
  }
  return stanzas.filter((lines) => lines.length > 0)
}

/** A quotation of the source that holds only verse is that verse. */
function mergeIntoQuotations(blocks: readonly Block[]): void {
  for (const block of blocks.filter((one): one is Group => one.isGroup)) {
    mergeIntoQuotations(block.children)
    const [only, ...others] = block.children
    const another = others.some(
      (other) =>
        other.tagName !== 'cite' &&
        !(isPlain(other) && others.length === 1 && isAttribution(other, block.children)),
    )
    if (!/^(blockquote|div)$/.test(block.tagName) || !only?.isGroup || another || !hasClass(only, 'verse'))
      continue
    block.properties = {...block.properties, ...only.properties}
    block.children = [...only.children, ...others]
  }
}
