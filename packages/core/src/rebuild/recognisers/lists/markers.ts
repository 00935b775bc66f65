import type {Leaf} from '../../../blocks/block.ts'
import {placesIn} from '../../../blocks/places.ts'
import {openingOf, rawTextOf} from '../../../blocks/runs.ts'
import {romanValue} from '../../../outline/numbering.ts'

/** One way to read the typed mark that opens a paragraph. */
export interface Marker {
  /** As in the `type` attribute; nothing for a bullet. */
  type: '1' | 'a' | 'A' | 'i' | 'I' | undefined
  /** The same for marks of one list: `(a)`, `1.`, `•`. */
  form: string
  value: number
  /** In places. */
  length: number
  /** Whether it may as well open a speech or a sentence. */
  isDoubtful: boolean
}

/** Word's bullets are in the Symbol and Wingdings fonts, in the private use area. */
const bullet =
  /^\s*(?:([•▪◦‣○●■□◆◇➢➤►▸✓✔❖∙\uf020-\uf0ff])\s*|([·*+–—-])\s+|(o|§|Ø|ü)(?:\t|\s{2,}))(?=[^\s*•·])/
const counted = /^\s*(\(?)(\d{1,3}|[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5})(\)|\.\)?)(?:\s+(?=\S)|(?=\p{Lu}\p{Ll}))/u

/** A converter may give a mark, its stop and its tab a run each. */
const mostRuns = 8

/** `i.` may be the first Roman numeral or the ninth letter. */
export function markersOf({children}: Leaf): Marker[] {
  const opening = openingOf(children)
  const text =
    rawTextOf(opening.slice(0, mostRuns)) +
    (children.slice(opening.length).some((run) => run.end > run.start) && opening.length <= mostRuns
      ? '\ufffc'
      : '')
  const [dot, sure, dash, letter] = bullet.exec(text) ?? []
  if (dot)
    return [{type: undefined, form: sure ?? dash ?? letter ?? '', value: 0, length: 1, isDoubtful: !sure}]
  const [shown, bracket = '', numeral = '', closing = ''] = counted.exec(text) ?? []
  if (!shown || (bracket && closing === '.')) return []
  const isUpper = numeral !== numeral.toLowerCase()
  const readings: [Marker['type'], number | undefined][] = /\d/.test(numeral)
    ? [['1', Number(numeral)]]
    : [
        [isUpper ? 'I' : 'i', /^[ivx]+$/i.test(numeral) ? romanValue(numeral) : undefined],
        [isUpper ? 'A' : 'a', numeral.length === 1 ? Number.parseInt(numeral, 36) - 9 : undefined],
      ]
  const isDoubtful = isUpper && closing === '.'
  return readings.flatMap(([type, value]) =>
    value === undefined
      ? []
      : {type, form: bracket + type + closing, value, length: placesIn(shown), isDoubtful},
  )
}
