import {isInline} from '../css/box-kinds.ts'
import {valueIn} from '../css/computed.ts'
import {fontSizeOf} from '../css/lengths.ts'
import {baselineShiftOf, isBold, isItalic} from '../css/reading.ts'
import {type Appearance, decorationOf, textDifferences} from './appearance.ts'

const tagsByShift = {super: 'sup', sub: 'sub'}

/** The elements that say what the look of an inline box says, the outermost first. */
export function elementsMeantBy(look: Appearance, parent: Appearance): string[] {
  const isPlain = decorationOf(look).every((name) =>
    /^(vertical-align|text-decoration|background)$/.test(name),
  )
  if (!isInline(look) || !isPlain) return []
  const shift = baselineShiftOf(look)
  const raise = valueIn(look, 'vertical-align')
  const [size, around] = [look, parent].map(({inherited}) => fontSizeOf(inherited.get('font-size')))
  const isSmaller = size?.basis !== around?.basis || (size?.amount ?? 1) < (around?.amount ?? 1)
  return [
    shift && (raise.certain === shift || (isSmaller && raise.mustBe(/\d(%|em)$/))) ? tagsByShift[shift] : [],
    isBold(look) && !isBold(parent) ? 'b' : [],
    isItalic(look) && !isItalic(parent) ? 'i' : [],
  ].flat()
}

/** Whether all that sets the text apart is that it is smaller, by a share of the size around it. */
export function isOnlySmaller(look: Appearance, parent: Appearance): boolean {
  const [size, around] = [look, parent].map(({inherited}) => fontSizeOf(inherited.get('font-size')))
  return (
    isInline(look) &&
    decorationOf(look).length === 0 &&
    textDifferences(look, parent).every((name) => name === 'font-size' || name === 'line-height') &&
    size?.basis === around?.basis &&
    (size?.amount ?? 1) < 0.92 * (around?.amount ?? 1)
  )
}
