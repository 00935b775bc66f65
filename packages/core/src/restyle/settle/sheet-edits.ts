import type {ChildNode, Declaration, Rule} from 'postcss'
import type parser from 'postcss-selector-parser'
import {memoize, pushTo} from '../../base/collections.ts'
import {appendRule, type Declarations, insertRules} from '../../css/add-rule.ts'
import {mentionsInSheet} from '../../css/mentions.ts'
import {expand} from '../../css/properties.ts'
import {Removals} from '../../css/removals.ts'
import {compoundsOf, specificityOfText} from '../../css/selector.ts'
import {rulesOf, type StyleRule} from '../../css/style-rules.ts'
import {endOf, type Stylesheet, startOf} from '../../documents/stylesheet.ts'
import {type Written, write} from '../appearance.ts'
import {isPlainMention} from '../classes.ts'
import type {GeneralRule} from './general-rules.ts'
import {asDeclarations} from './spelling.ts'

const normal = (selector: string): string =>
  selector
    .replace(/\s*([>+~])\s*/g, ' $1 ')
    .replace(/\s+/g, ' ')
    .trim()

/** By selector, the top-level rules that have no other selector, and to which declarations can be added. */
export const soleRulesOf = memoize((sheet: Stylesheet): ReadonlyMap<string, StyleRule> => {
  const sole = new Map<string, StyleRule>()
  const lastForSubject = new Map<string, StyleRule>()
  const subjectOf = ({selector, specificity}: StyleRule): string =>
    `${specificity} ${compoundsOf(selector).at(-1)?.nodes.join('').trim()}`
  for (const rule of rulesOf(sheet).rules) {
    const {node, condition} = rule
    lastForSubject.set(subjectOf(rule), rule)
    const isPlain = node.parent?.type === 'root' && !condition.text && node.selectors.length === 1
    if (isPlain && node.every(({type}) => type !== 'rule') && endOf(node) <= sheet.text.length)
      sole.set(normal(node.selector), rule)
  }
  // Against a later rule for the same tag, a declaration added here would lose.
  for (const [selector, rule] of sole)
    if (rule.specificity < 1000 && lastForSubject.get(subjectOf(rule)) !== rule) sole.delete(selector)
  return sole
})

/** Sides of a margin or padding go into the rule's shorthand, where it has one. */
function intoShorthands(own: readonly Declaration[], added: readonly Written[]): Declarations {
  const sides = ['margin', 'padding'].flatMap((box) => {
    const shorthand = own.findLast(({prop}) => prop.toLowerCase().startsWith(box))
    const parts = shorthand?.prop === box && !shorthand.important ? expand(box, shorthand.value, false) : []
    const isChanged = added.some(({name}) => name.startsWith(`${box}-`))
    const kept = isChanged && parts.every(({doubt}) => !doubt) ? parts : []
    return kept
      .filter(({property}) => !added.some(({name}) => name === property))
      .map(({property, value}) => write(property, value))
  })
  return asDeclarations([...added, ...sides])
}

function addDeclarations(sheet: Stylesheet, rule: Rule, written: readonly Written[]): void {
  const own = rule.nodes.filter((node) => node.type === 'decl')
  const declarations = intoShorthands(own, written)
  const isReplaced = ({prop, important}: Declaration): boolean =>
    !important &&
    /^(margin|padding)-(top|right|bottom|left)$/.test(prop) &&
    declarations.some(([name]) => prop.startsWith(`${name}-`))
  const last = own.at(-1)
  // The last one stays, since new declarations are laid out after it.
  for (const old of own.filter((one) => one !== last && isReplaced(one)))
    sheet.splice(startOf(old) - (old.raws.before?.length ?? 0), endOf(old), '')
  const lead = /(\r\n|[\r\n])?[\t ]*$/.exec(last?.raws.before ?? ' ')?.[0] ?? ' '
  const added: string[] = []
  for (const [name, value] of declarations) {
    const parts = expand(name, value, false)
    const touching = own
      .filter((one) => one === last || !isReplaced(one))
      .filter(({prop}) =>
        expand(prop, 'inherit', false).some((one) => parts.some(({property}) => property === one.property)),
      )
    const same = touching.at(-1)
    const isSure =
      parts.every(({doubt}) => !doubt) && declarations.filter(([other]) => other === name).length === 1
    if (same?.prop.toLowerCase() === name && isSure && !same.important) {
      const end = sheet.text[endOf(same) - 1] === ';' ? endOf(same) - 1 : endOf(same)
      sheet.splice(startOf(same), end, `${name}${same.raws.between ?? ': '}${value}`)
    } else added.push(`${lead}${name}${last?.raws.between ?? ': '}${value};`)
  }
  const offset = last
    ? startOf(last) + sheet.text.slice(startOf(last), endOf(last)).trimEnd().length
    : endOf(rule) - 1
  const semicolon = !last || sheet.text[offset - 1] === ';' ? '' : ';'
  if (added.length > 0) sheet.splice(offset, offset, semicolon + added.join(''))
}

/** Rules that say the same become one, unless a rule between them is about the same tags. */
function joined(rules: readonly GeneralRule[]): {selectors: string[]; declarations: Declarations}[] {
  const found: {selectors: string[]; declarations: Declarations; tagNames: string[]}[] = []
  for (const {selector, tagNames, declarations: written} of rules) {
    const declarations = asDeclarations(written)
    const twin = found.findLast(
      (other) =>
        String(other.declarations) === String(declarations) ||
        other.tagNames.some((tag) => tagNames.includes(tag)),
    )
    if (
      twin &&
      String(twin.declarations) === String(declarations) &&
      /[ :]/.test(selector) &&
      /[ :]/.test(twin.selectors[0] ?? '')
    ) {
      twin.selectors.push(selector)
      twin.tagNames.push(...tagNames)
    } else found.push({selectors: [selector], declarations, tagNames: [...tagNames]})
  }
  return found
}

/** `staged` is the sheet with its selectors retagged, which has the same nodes in the same order. */
export function writeGeneralRules(
  sheet: Stylesheet,
  staged: Stylesheet,
  rules: readonly GeneralRule[],
): void {
  const fresh = rules.filter(({selector, declarations}) => {
    const known = soleRulesOf(staged).get(selector)?.node
    if (known) addDeclarations(sheet, sheet.root.nodes[staged.root.index(known)] as Rule, declarations)
    return !known
  })
  const weightOf = ({selector}: GeneralRule): number => specificityOfText(selector)
  const tags = fresh
    .filter((rule) => weightOf(rule) === 1)
    .sort((one, other) => placeOfTag(one) - placeOfTag(other))
  const places = fresh.filter((rule) => weightOf(rule) > 1)
  const lastUpTo = (specificity: number): ChildNode | undefined => {
    let last: ChildNode | undefined = rulesOf(sheet).rules.findLast(
      (rule) => rule.specificity <= specificity && rule.node.parent,
    )?.node
    while (last?.parent && last.parent.type !== 'root') last = last.parent as ChildNode
    return last
  }
  insertRules(sheet, lastUpTo(1), joined(tags))
  insertRules(sheet, lastUpTo(999), joined(places.filter((rule) => weightOf(rule) < 1000)))
  for (const {selectors, declarations} of joined(places.filter((rule) => weightOf(rule) >= 1000)))
    appendRule(sheet, selectors, declarations)
}

const tagOrder = 'body h1 h2 h3 h4 h5 h6 p blockquote pre hr ul ol li dl dt dd table tr th td'.split(' ')

/** Blocks from the outside inwards, and then what stands in lines. */
function placeOfTag({selector}: GeneralRule): number {
  return tagOrder.includes(selector) ? tagOrder.indexOf(selector) : tagOrder.length
}

/** Takes out the selectors `.name` and `p.name` of these classes. */
export function removeClassRules(sheet: Stylesheet, names: Iterable<string>): void {
  const dead = new Map<Rule, parser.Selector[]>()
  for (const name of names)
    for (const {rule} of mentionsInSheet(sheet, `.${name}`)?.filter(isPlainMention) ?? [])
      pushTo(dead, rule.node, rule.written)
  const removals = new Removals(sheet, dead)
  for (const edit of new Set([...dead.keys()].map((rule) => removals.of(rule)))) edit.apply()
}
