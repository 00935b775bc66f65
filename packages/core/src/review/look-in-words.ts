import {fontSizeOf, pixel} from '../css/lengths.ts'
import {usualValue} from '../css/reading.ts'
import {type Appearance, measuredIn} from '../restyle/appearance.ts'

const wordings: Record<string, (value: string) => string> = {
  'font-style': (value) => (value === 'normal' ? 'upright' : 'italic'),
  'font-weight': (value) => (/^(bold|[6-9]00)/.test(value) ? 'bold' : 'not bold'),
  'font-variant-caps': (value) => (value === 'normal' ? 'no small capitals' : 'small capitals'),
  'font-family': (value) =>
    `in ${value.split(',')[0]?.replace(/["']/g, '').replace('initial', 'the reader’s font')}`,
  'text-transform': (value) => (value === 'uppercase' ? 'capitals' : `case: ${value}`),
  'text-align': (value) =>
    ({center: 'centred', justify: 'justified', right: 'flush right'})[value] ?? 'flush left',
  'text-indent': (value) =>
    value === '0' ? 'no indent' : value[0] === '-' ? 'hanging indent' : `first line in by ${value}`,
  'text-decoration': (value) => (value === 'underline' ? 'underlined' : `decoration: ${value}`),
  'margin-top': (value) => `${value === '0' ? 'no space' : value} above`,
  'margin-bottom': (value) => `${value === '0' ? 'no space' : value} below`,
  'margin-left': (value) => `${value} from the left`,
  'margin-right': (value) => `${value} from the right`,
  'padding-left': (value) => `${value} from the left`,
  'line-height': (value) => `lines ${value} high`,
  'break-before': () => 'on a new page',
  color: (value) => `colour ${value}`,
  background: (value) => (value === 'none' ? 'no background' : 'shaded'),
  border: (value) => (value === 'none' ? 'no border' : 'ruled'),
}

function sizeInWords(look: Appearance, plain: Appearance): string {
  const [size, usual] = [look, plain].map(({inherited}) => fontSizeOf(inherited.get('font-size')))
  if (size && usual && size.basis === usual.basis)
    return `${Math.round((100 * size.amount) / usual.amount)}% size`
  return size?.basis === pixel ? `${Number((size.amount * 0.75).toFixed(1))}pt` : 'another size'
}

/** What a class does to an element, given how that looks with it and without it. */
export function lookInWords(look: Appearance, plain: Appearance): string[] {
  const properties = new Set(
    [look, plain].flatMap(({inherited, own}) => [...inherited.keys(), ...own.keys()]),
  )
  const words = [...properties]
    .filter((name) => name[0] !== '@' && measuredIn(look, name) !== measuredIn(plain, name))
    .filter((name) => name === 'font-size' || usualValue(look, name) !== usualValue(plain, name))
    .sort()
    .map((name) =>
      name === 'font-size'
        ? sizeInWords(look, plain)
        : (wordings[name]?.(usualValue(look, name)) ?? `${name}: ${usualValue(look, name)}`),
    )
  return [...new Set(words)]
}
