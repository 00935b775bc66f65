// The manual's markup for a division's heading.
import type {Element} from 'hast'
import {type Block, createGroup, type Leaf, type Run} from '../../blocks/block.ts'
import {Mark} from '../../blocks/marks.ts'
import {placesIn} from '../../blocks/places.ts'
import {joinLines, linesIn, splitAfter, textIn, trimmed} from '../../blocks/runs.ts'
import {createEmptyElement} from '../../markup/nodes.ts'
import {romanValue} from '../../outline/numbering.ts'
import type {Ordinal} from '../../outline/ordinals.ts'
import {marksOfAll, partOf} from '../flows.ts'
import type {Ledger} from '../ledger.ts'
import {type Division, depthOf, type Head} from './division.ts'

const ofHeadings = Mark.bold | Mark.smallCaps
const ofWholeHeadings = ofHeadings | Mark.italic | Mark.underlined | Mark.raised | Mark.stressed

/** As one line, and without the marks that only made it look like a heading. */
export function headingRuns({children}: Leaf, ledger: Ledger): Run[] {
  const lines = linesIn(ledger.waive(children, ofHeadings | (marksOfAll(children) & ofWholeHeadings)))
  return joinLines(
    lines.map(trimmed).filter((line) => line.length > 0),
    'br',
  )
}

/** The number and the title, if they stand on two lines, or a full stop or space is all that parts them. */
function splitOffNumber(runs: Run[], {rest}: Ordinal, isFile: boolean): Run[][] {
  const text = textIn(runs)
  const number = text.slice(0, text.lastIndexOf(rest))
  const [before, after] = splitAfter(runs, placesIn(number))
  const isOnOwnLine = linesIn(before).length > 1
  const isClean =
    rest !== '' && textIn(after).startsWith(rest) && (isOnOwnLine || (isFile && /[^:—–-] $/.test(number)))
  return isClean ? [trimmed(before), after] : [runs]
}

function withNumeralMarked(leaf: Leaf, {numeral}: Ordinal): Leaf {
  const text = textIn(leaf.children)
  const type =
    /^[ivxlcdm]+$/i.test(numeral) && romanValue(numeral) ? 'z3998:ordinal z3998:roman' : 'z3998:ordinal'
  if (text.replace(/[.:)]$/, '') === numeral) return {...leaf, properties: {'epub:type': type}}
  const index = text.search(
    new RegExp(`(?<![\\p{Lu}\\p{Ll}])${numeral.replace(/[^\p{L}\p{N} -]/gu, '.')}(?![\\p{Lu}\\p{Ll}])`, 'u'),
  )
  if (index < 0) return leaf
  const [before, rest] = splitAfter(leaf.children, placesIn(text.slice(0, index)))
  const [own, after] = splitAfter(rest, placesIn(numeral))
  const span = createEmptyElement('span', {'epub:type': type})
  const marked = own.map((run) => ({...run, marks: {...run.marks, wrappers: [...run.marks.wrappers, span]}}))
  return {...leaf, children: [...before, ...marked, ...after]}
}

const isRenewed = ({properties}: Element): boolean =>
  /ordinal|roman|label|title/.test(String(properties['epub:type']))

export function headingOf(division: Division, {leaves, ordinal}: Head, ledger: Ledger): Block {
  const [own = [], ...others] = leaves.map((leaf) =>
    headingRuns(leaf, ledger).map((run) => ({
      ...run,
      marks: {...run.marks, wrappers: run.marks.wrappers.filter((one) => !isRenewed(one))},
    })),
  )
  const lines = [...(ordinal ? splitOffNumber(own, ordinal, division.isFile) : [own]), ...others]
  const isNumberBelow = ordinal?.rest === '' && !textIn(own).includes(ordinal.numeral) && others.length > 0
  const isNumber =
    ordinal !== undefined && !isNumberBelow && (ordinal.rest === '' || lines.length > leaves.length)
  const rank =
    division.semantic === 'titlepage'
      ? 1
      : Math.min(6, depthOf(division) + (isInCollection(division) ? 0 : 1))
  const parts = lines.map((runs, index): Leaf => {
    const type = index === Number(isNumber) ? 'title' : 'subtitle'
    const leaf = {
      ...partOf(leaves[Math.max(0, index - lines.length + leaves.length)] as Leaf, runs, index === 0),
      tagName: index === 0 ? `h${rank}` : 'p',
      properties: {},
    }
    return ordinal && (isNumberBelow ? index === 1 : isNumber && index === 0)
      ? withNumeralMarked(leaf, ordinal)
      : {...leaf, properties: {'epub:type': type}}
  })
  return parts.length > 1 ? createGroup('hgroup', parts) : (parts[0] as Leaf)
}

const isInCollection = ({parent}: Division): boolean =>
  parent !== undefined && (parent.isCollection || isInCollection(parent))
