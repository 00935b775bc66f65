import {fontSizeOf} from '../css/lengths.ts'
import {type Appearance, decorationOf, isInline, textDifferences} from './appearance.ts'

export const isItalic = ({inherited}: Appearance): boolean =>
  /^(italic|oblique)$/.test(inherited.get('font-style') ?? '')
export const isBold = ({inherited}: Appearance): boolean =>
  /^(bold|bolder|[6-9]00)$/.test(inherited.get('font-weight')?.slice(0, 4) ?? '')

/** The elements that say what the look of an inline box says, the outermost first. */
export function elementsMeantBy(look: Appearance, parent: Appearance): string[] {
  const isPlain = decorationOf(look).every((name) =>
    /^(vertical-align|text-decoration|background)$/.test(name),
  )
  if (!isInline(look) || !isPlain) return []
  const raise = look.own.get('vertical-align') ?? ''
  const [size, around] = [look, parent].map(({inherited}) => fontSizeOf(inherited.get('font-size')))
  const isSmaller = size?.basis !== around?.basis || (size?.amount ?? 1) < (around?.amount ?? 1)
  return [
    raise === 'super' || (isSmaller && /^[\d.]+(%|em)$/.test(raise)) ? 'sup' : [],
    raise === 'sub' || (isSmaller && /^-[\d.]+(%|em)$/.test(raise)) ? 'sub' : [],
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
