import {list} from 'postcss'
import * as facts from './property-facts.ts'
import {unescapeName} from './variables.ts'

/** One longhand, or one family of properties, with the value that some declaration gives it. */
export interface Declaration {
  property: string
  value: string
  isImportant: boolean
  /** The name as written, if the declaration may be dropped or sets only a part, so that weaker ones still count. */
  doubt?: string | undefined
}

/** Not CSS: it marks the elements that something other than a stylesheet selects. */
export const probe = 'xhtml-patterns-probe'

export const sides = ['top', 'right', 'bottom', 'left']
export const wideKeyword = /^(inherit|initial|unset|revert|revert-layer)$/

export function isInherited(property: string): boolean {
  return /^@?--/.test(property) || facts.inheritedNames.has(property.replace(facts.vendorPrefix, ''))
}

export function initialValueOf(property: string): string {
  return (
    facts.initialValues.get(property) ??
    facts.initialValues.get(property.replace(facts.vendorPrefix, '')) ??
    'initial'
  )
}

/** What a declaration sets. */
export function expand(written: string, writtenValue: string, isImportant: boolean): Declaration[] {
  const spaced = writtenValue.trim().replace(/\s+/g, ' ')
  if (written.startsWith('--')) return [{property: unescapeName(written), value: spaced, isImportant}]
  const name = written.toLowerCase()
  if (spaced === '' || facts.privateToEditors.test(name)) return []
  const lowerCase = spaced.toLowerCase()
  const keepsCase = /["'(]/.test(spaced) || (name === 'font-family' && !wideKeyword.test(lowerCase))
  const value = keepsCase ? spaced : lowerCase
  const plainName = name.replace(facts.vendorPrefix, '')
  const isAlwaysValid = wideKeyword.test(value) || /var\(/i.test(value)
  const {
    parts,
    isPartial = false,
    isValid,
  } = split(facts.aliases.get(plainName) ?? plainName, value, isAlwaysValid)
  const isSure = ([property, part]: Part): boolean =>
    wideKeyword.test(part) ||
    (facts.surelyValid.get(property.replace(/^(margin|padding)-.*/, '$1'))?.test(part) ?? false)
  const normal = parts.map(([property, part]): Part => [property, normalize(property, part)])
  const isCertain = !isPartial && name === plainName && (isAlwaysValid || (isValid ?? normal.every(isSure)))
  const set = normal.map(([property, part]) => ({
    property,
    value: part,
    isImportant,
    doubt: isCertain ? undefined : name,
  }))
  if (name === plainName || !isInherited(name)) return set
  // A reading system may know only the prefixed name, so that is a property of its own too.
  const own = {
    property: name,
    value: normalize(plainName, value),
    isImportant,
    doubt: isAlwaysValid ? undefined : name,
  }
  return wideKeyword.test(value) ? [own] : [own, ...set]
}

type Part = readonly [property: string, value: string]

interface Split {
  parts: Part[]
  isPartial?: boolean
  isValid?: boolean
}

function split(name: string, value: string, isWhole: boolean): Split {
  const toAll = (properties: readonly string[]): Part[] => properties.map((property) => [property, value])
  const [, box, side] = /^(margin|padding)(?:-(.+))?$/.exec(name) ?? []
  if (box && !sides.includes(side ?? '')) {
    const properties = sides.map((one) => `${box}-${one}`)
    const values = list.space(value)
    // Which side `margin-block-start` means depends on the writing mode.
    if (side || isWhole || values.length > 4) return {parts: toAll(properties), isPartial: side !== undefined}
    return {
      parts: properties.map((one, index) => [one, values[index] ?? values[index - 2] ?? values[0] ?? '']),
    }
  }
  if (name === 'font') return splitFont(value)
  if (name === 'font-variant') {
    if (isWhole) return {parts: toAll(facts.fontVariants)}
    const caps = value.match(/\S*-caps|unicase/g) ?? []
    const numeric = value.match(/\S*-nums|\S*-fractions|ordinal|slashed-zero/g) ?? []
    const rest =
      value === 'normal' || caps.length + numeric.length === value.split(' ').length ? 'initial' : value
    const values = [caps.join(' ') || 'normal', numeric.join(' ') || 'normal']
    return {parts: facts.fontVariants.map((property, index) => [property, values[index] ?? rest])}
  }
  if (name === 'list-style') {
    if (isWhole) return {parts: toAll(['list-style-position', 'list-style-type', 'list-style-image'])}
    const type = value.replace(/\b(in|out)side\b/, '').trim()
    const parts: Part[] = [
      ['list-style-position', /\binside\b/.test(value) ? 'inside' : 'outside'],
      ['list-style-type', type || 'initial'],
      ['list-style-image', 'initial'],
    ]
    return {parts}
  }
  const limit = /^((?:min-|max-)?)(?:inline|block)-size$/.exec(name)?.[1]
  if (limit !== undefined) return {parts: toAll([`${limit}width`, `${limit}height`]), isPartial: true}
  const family = facts.families.find(([members]) => members.test(name))?.[1] ?? name
  return {parts: [[family, value]], isPartial: family !== name}
}

function splitFont(value: string): Split {
  const found = facts.fontShorthand.exec(value)?.groups
  const word = (pattern: RegExp): string => pattern.exec(found?.style?.toLowerCase() ?? '')?.[0] ?? 'normal'
  const values: Record<string, string | undefined> = {
    ...Object.fromEntries([...facts.fontVariants, ...facts.fontExtras].map((name) => [name, 'initial'])),
    'font-style': word(/italic|oblique/),
    'font-weight': word(/bolder|bold|lighter|\d+/),
    'font-variant-caps': word(/small-caps/),
    'font-size': found?.size,
    'line-height': found?.leading ?? 'normal',
    'font-family': found?.family,
  }
  const parts = Object.entries(values).map(([name, part]): Part => [name, (found && part) ?? value])
  return {parts, isValid: found !== undefined}
}

/** Before the width of a border that has no style, but may be given one by a later declaration. */
export const undrawnBorder = 'none '

const zeroLength = /^[+-]?0*\.?0+(px|r?em|ex|pt|in|cm|mm|%)$/
const synonyms = new Map([
  ['font-weight:400', 'normal'],
  ['font-weight:700', 'bold'],
  ['font-size:100%', 'inherit'],
  ['font-size:1em', 'inherit'],
  ['color:currentcolor', 'inherit'],
  ['letter-spacing:0', 'normal'],
  ['word-spacing:0', 'normal'],
  ['writing-mode:lr-tb', 'horizontal-tb'],
])

function normalize(property: string, value: string): string {
  if (property === 'border' && (facts.nothing.test(value) || facts.noBorder.test(value))) {
    const width = /(?<=^| )[\d.]+[a-z]*/.exec(value)?.[0]
    return width ? `${undrawnBorder}${Number.parseFloat(width) === 0 ? '0' : width}` : 'none'
  }
  if (facts.drawsNothing.test(property) && facts.nothing.test(value)) return 'none'
  const plain = zeroLength.test(value) ? '0' : value
  return synonyms.get(`${property}:${plain}`) ?? plain
}

/** Not a note on an attribute, a language or a script; nor a property that EPUB forbids. */
export function isWritable(property: string): boolean {
  return !/^(@|--|lang$|all$|direction$|unicode-bidi$)/.test(property) && property !== probe
}
