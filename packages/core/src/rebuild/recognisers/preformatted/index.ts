import {type Block, createGroup, type Leaf, leavesOf, type Run} from '../../../blocks/block.ts'
import {Mark} from '../../../blocks/marks.ts'
import {joinLines, linesIn, rawTextOf, textIn, trimmed} from '../../../blocks/runs.ts'
import {isRebuilt} from '../../../book/dialect.ts'
import {partOf, rewriteFlows, shareOf} from '../../flows.ts'
import {isTabular, isVerse, isWrapped} from '../../line-shapes.ts'
import {type Manuscript, noteFound, type Recogniser} from '../../manuscript.ts'
import {verseOf} from '../verse/markup.ts'

/** Reads a `<pre>` that is no code as verse or as quoted prose. A table of spaces stays as it is. */
export const preformatted: Recogniser = (tree, manuscript) => {
  const listings = leavesOf(tree.children).filter(({tagName}) => tagName === 'pre')
  const areVerse =
    shareOf(listings, ({children}) => isVerse(linesIn(children).map(textIn).filter(Boolean), 'as lines')) >=
    0.5
  rewriteFlows(tree, (blocks, parent) =>
    blocks.flatMap((block) => {
      if (
        block.isGroup ||
        block.tagName !== 'pre' ||
        block.properties.className ||
        isRebuilt(manuscript.source.book)
      )
        return block
      return readAsText(block, parent?.tagName === 'blockquote', areVerse, manuscript) ?? block
    }),
  )
}

/** @param areVerse Whether most of the book's are, so that one short line is verse too. */
function readAsText(
  pre: Leaf,
  isQuoted: boolean,
  areVerse: boolean,
  manuscript: Manuscript,
): Block[] | undefined {
  const given = linesIn(pre.children)
  if (
    isTabular(
      given.filter(textIn).map((line) =>
        rawTextOf(line)
          .trim()
          .replace(/([.?!:;”]) +/g, '$1 '),
      ),
    )
  )
    return undefined
  const stanzas: Run[][][] = [[]]
  for (const line of given)
    if (trimmed(line).length > 0) stanzas.at(-1)?.push(manuscript.ledger.waive(line, Mark.code))
    else if (stanzas.at(-1)?.length) stanzas.push([])
  const look = {
    ...pre.look,
    ...manuscript.body,
    direction: pre.look.direction,
    marks: pre.look.marks & ~Mark.code,
  }
  const leafOf = (runs: Run[]): Leaf => ({...partOf(pre, runs, false), tagName: 'p', look, box: undefined})
  const filled = stanzas.filter((stanza) => stanza.length > 0)
  if (filled.length === 0) return undefined

  const texts = filled.flat().map(textIn)
  if (isVerse(texts, 'as lines') || (areVerse && texts.length <= 2 && !/\d/.test(texts.join())))
    return [
      {
        ...verseOf(
          filled.map((stanza) => stanza.map(leafOf)),
          manuscript,
          isQuoted,
        ),
        gap: pre.gap,
      },
    ]
  const paragraphs = filled.map((lines) =>
    leafOf(collapsed(joinLines(lines.map(trimmed), isWrapped(lines.map(textIn)) ? ' ' : 'br'))),
  )
  if (isQuoted) return paragraphs
  noteFound(manuscript, 'quotation')
  return [createGroup('blockquote', paragraphs, {}, pre)]
}

const collapsed = (runs: readonly Run[]): Run[] =>
  runs.map((run) => (run.type === 'text' ? {...run, value: run.value.replace(/[\t ]+/g, ' ')} : run))
