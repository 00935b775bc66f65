import type {Element} from 'hast'
import {type Refusal, refuse} from '../../base/refusal.ts'
import {differences} from '../../css/computed.ts'
import {isBlankBlock} from '../../markup/blocks.ts'
import type {Edit} from '../edit.ts'
import {type Boxes, type Look, struts} from './boxes.ts'
import type {Flow, Token} from './flow.ts'

const noLook: Look = new Map()
const letters = (text: string): string => text.replace(/[\t\n\f\r ]+/g, '')

/** How one part of a page differs after an edit, beyond what the edit is meant to change. */
export function whyFlowsDiffer(
  before: Flow,
  after: Flow,
  mayChange: Edit['mayChange'],
  boxes: Boxes,
): Refusal | undefined {
  const textOf = ({texts}: Flow): string => letters(texts.map(({value}) => value).join(''))
  const difference =
    mayChange === 'layout'
      ? differenceInStyle(before, after, boxes)
      : mayChange === 'styles'
        ? differenceInLines(before, after)
        : mayChange === 'spacing'
          ? differenceBesidesSpacing(before, after, boxes)
          : differenceInTokens(before.tokens, after.tokens)
  if (!difference) return undefined
  const refusal =
    textOf(before) === textOf(after) ? refuse('look', difference) : refuse('text', 'it would change the text')
  return {...refusal, at: whereTheyPart(before.tokens, after.tokens)}
}

function whereTheyPart(before: readonly Token[], after: readonly Token[]): Element | undefined {
  const index = before.findIndex(({kind, look, text, node}, place) => {
    const other = after[place]
    return kind !== other?.kind || look !== other.look || text !== other.text || node !== other.node
  })
  return before.at(index)?.at
}

function changed(before: Look | undefined, after: Look | undefined): string | undefined {
  const names = differences(before ?? noLook, after ?? noLook)
  const name =
    names.find((one) => one === 'display') ??
    names.find((one) => !/^font-size|^@(element|struts)/.test(one)) ??
    names[0]
  if (name === undefined) return undefined
  if (name === struts) return 'it would change the height of lines'
  if (name.includes('probe')) return 'a script, `@scope` or unknown pseudo-class may select other elements'
  return name[0] === '@'
    ? `it would change the effect of \`${name.slice(1)}\``
    : `it would change the computed \`${name}\``
}

function differenceInTokens(before: readonly Token[], after: readonly Token[]): string | undefined {
  for (let index = 0; index < Math.max(before.length, after.length); index++) {
    const [one, other] = [before[index], after[index]]
    if (one?.kind !== other?.kind) {
      const box = [one, other].find((token) => token?.kind === 'open')
      const last = before.slice(Math.max(0, index - 2), index).find(({kind}) => kind === 'generated')
      if (last) return `it would part the text from ${last.text}`
      if (box?.look?.get('display')?.includes('none')) return 'it would change the computed `display`'
      return (
        (box && changed(box.look, new Map([...(box.look ?? [])].filter(([name]) => isHandedDown(name))))) ??
        movesText
      )
    }
    if (one?.look !== other?.look) return changed(one?.look, other?.look)
    if (one?.node !== other?.node)
      return one?.kind === 'open' ? 'it would change what a CSS counter counts' : movesText
    // Text is cut where its look changes, so the next token tells how.
    if (one?.text !== other?.text) {
      const next = (one?.text.length ?? 0) < (other?.text.length ?? 0) ? before : after
      return (
        changed(
          one?.look,
          next.slice(index + 1, index + 3).find(({kind}) => kind === 'text')?.look ?? one?.look,
        ) ?? movesText
      )
    }
  }
  return undefined
}

const movesText = 'it would change where lines or boxes begin and end'
const isHandedDown = (name: string): boolean => /^(display|font-size|direction|color)$/.test(name)

/** The same text in the same boxes, whatever margins and blank paragraphs stand between them. `whyGapsDiffer` weighs those. */
function differenceBesidesSpacing(before: Flow, after: Flow, boxes: Boxes): string | undefined {
  const withoutGaps = (look: Look): Look =>
    new Map([...look].filter(([name]) => !/^@?margin-(top|bottom)$/.test(name)))
  for (const [element, style] of before.styles) {
    const later = after.styles.get(element)
    if (!later || isBlankBlock(element)) continue
    const [old, now] = [boxes.of(style), boxes.of(later)]
    const difference =
      changed(withoutGaps(old.frame), withoutGaps(now.frame)) ??
      changed(old.text, now.text) ??
      changed(old.firstLine, now.firstLine)
    if (difference) return difference
  }
  const [one, other] = [before, after].map(({texts}) =>
    texts
      .map(({value}) => value)
      .join('')
      .replace(/[\s\u2060\u00ad]/g, ''),
  )
  return one === other ? undefined : movesText
}

/** The same text on the same lines, however it is styled. */
function differenceInLines(before: Flow, after: Flow): string | undefined {
  const lines = ({tokens}: Flow): string =>
    tokens.map(({kind, text}) => (kind === 'line' ? '\n' : letters(text))).join('')
  return lines(before) === lines(after) ? undefined : movesText
}

/** The same styles on the same text and elements, wherever they stand. */
function differenceInStyle(before: Flow, after: Flow, boxes: Boxes): string | undefined {
  const runs = ({texts}: Flow, lookOf: (text: Flow['texts'][number]) => Look): Token[] => {
    const tokens: Token[] = []
    for (const text of texts) {
      const last = tokens.at(-1)
      if (last?.look === lookOf(text)) last.text += letters(text.value)
      else tokens.push({kind: 'text', text: letters(text.value), look: lookOf(text)})
    }
    return tokens
  }
  const differenceBy = (lookOf: Parameters<typeof runs>[1]): string | undefined =>
    differenceInTokens(runs(before, lookOf), runs(after, lookOf))
  for (const [element, style] of before.styles) {
    const later = after.styles.get(element)
    // A row group may turn into another kind.
    const frames = [style, later ?? style].map(
      (one) => new Map([...boxes.of(one).frame].filter(([, value]) => !value.endsWith('-group'))),
    )
    const difference = changed(frames[0], frames[1])
    if (difference) return difference
  }
  return differenceBy(({alignment}) => alignment) ?? differenceBy(({box}) => box.whole)
}
