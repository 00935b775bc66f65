import type {Element} from 'hast'
import {byFrequency, memoize} from '../../base/collections.ts'
import {rootFontSize} from '../../css/computed.ts'
import {partSuffix} from '../../css/generated-classes.ts'
import type {Value} from '../../css/value.ts'
import type {Appearance, Written} from '../appearance.ts'
import type {Origin} from '../draft.ts'
import {asAttribute, asClass, asTagAndClass, type Cohort} from './cohort.ts'
import {isRoleOfAll} from './roles.ts'
import {keyOfDeclarations} from './spelling.ts'

/** Elements that still need the same declarations when all general rules are written. */
export interface Leftover {
  /** In its own `style`, by `.name`, or by `p.name` where it has to outweigh the book's `p.text`. */
  form: 'attribute' | 'class' | 'tag and class'
  declarations: readonly Written[]
  cohorts: Cohort[]
}

const forms = [
  ['class', asClass],
  ['tag and class', asTagAndClass],
  ['attribute', asAttribute],
] as const

export const elementsOf = ({cohorts}: Leftover): Element[] => cohorts.flatMap(({elements}) => elements)

/** The commonest first. */
export function groupLeftovers(cohorts: readonly Cohort[]): Leftover[] {
  const groups = new Map<string, Leftover>()
  for (const cohort of cohorts.filter(({isMet, facts}) => !isMet && facts.standing !== 'frozen')) {
    const [form, standing] = forms.find(([, one]) => cohort.need(one)) ?? []
    const declarations = standing && cohort.need(standing)
    if (!form || !declarations) continue
    const key = `${form} ${form === 'tag and class' ? cohort.facts.tagName : ''} ${keyOfDeclarations(declarations)}`
    const group = groups.get(key) ?? {form, declarations, cohorts: []}
    groups.set(key, group)
    group.cohorts.push(cohort)
  }
  return commonestFirst(joinAlike(commonestFirst([...groups.values()])).flatMap(splitByRole))
}

function commonestFirst(groups: readonly Leftover[]): Leftover[] {
  return groups
    .map((group) => ({group, size: elementsOf(group).length}))
    .sort((one, other) => other.size - one.size)
    .map(({group}) => group)
}

const keyOfLook = memoize(({inherited, own}: Appearance): string => [...own, ...inherited].sort().join())

/** Elements with one look need other declarations in other places. One rule with all of them may serve both. */
function joinAlike(groups: readonly Leftover[]): Leftover[] {
  const byLook = new Map<string, Leftover>()
  return groups.filter((group) => {
    const keys = group.cohorts.map(({facts}) => `${facts.tagName} ${keyOfLook(facts.wanted)}`)
    const host = group.form === 'class' ? keys.map((key) => byLook.get(key)).find(Boolean) : undefined
    const added = group.declarations.filter(({name}) => !host?.declarations.some((one) => one.name === name))
    const all = [...(host?.declarations ?? []), ...added]
    const serves = (cohort: Cohort): boolean => cohort.unmetWith(all, asClass).length === 0
    if (host && group.cohorts.every(serves) && (added.length === 0 || host.cohorts.every(serves))) {
      host.declarations = all
      host.cohorts.push(...group.cohorts)
      return false
    }
    if (group.form === 'class') for (const key of keys) if (!byLook.has(key)) byLook.set(key, group)
    return true
  })
}

/** The few elements that only share a caption's look are no captions. Only for verse is one element too little to go by. */
function splitByRole(group: Leftover): Leftover[] {
  const role = roleOfGroup(group)
  const others = group.cohorts.filter(({facts}) => facts.role !== role)
  if (!role || role === 'verse' || others.length === 0) return [group]
  return [group.cohorts.filter(({facts}) => facts.role === role), others].map((cohorts) => ({
    ...group,
    cohorts,
  }))
}

export interface NameSource {
  originOf(element: Element): Origin | undefined
  isGenerated(name: string): boolean
  /** Whether no element has the class, and no selector names it. */
  isFree(name: string): boolean
  /** That of a class with the same declarations in another page's `<style>`. */
  nameElsewhere: string | undefined
}

/** The share of its elements that have to show a role. Short lines are weaker evidence than the others. */
const agreementOn = (role: string): number => (role === 'verse' ? 0.9 : 0.75)

export function roleOfGroup(group: Leftover): string | undefined {
  const roles = group.cohorts.flatMap(({facts, elements}) => elements.map(() => facts.role))
  const [role] = byFrequency(roles)
  const share = roles.filter((one) => one === role).length / roles.length
  return role && share >= agreementOn(role) && isRoleOfAll(role, elementsOf(group)) ? role : undefined
}

/** Stored answers name the classes that were numbered from this text, so its form must not change. */
function fingerprintOf({css, bases, alternatives}: Value): string {
  const others = alternatives.map(({when, value}) => `\0${when}\x01${fingerprintOf(value)}`)
  return [css, ...Object.values(bases).map(fingerprintOf)].join('\x02') + others.join('')
}

/** Three digits that follow from the look, so that the next conversion of the book gives the class the same name. */
function serialOf({cohorts}: Leftover): number {
  const {tagName, wanted} = (cohorts[0] as Cohort).facts
  const values = [...wanted.own, ...wanted.inherited].map(([name, value]) =>
    [name, name === rootFontSize ? 'set' : fingerprintOf(value)].join(),
  )
  const text = tagName + values.sort().join()
  return [...text].reduce((hash, letter) => (hash * 31 + (letter.codePointAt(0) ?? 0)) % 900, 0)
}

/** Its role; else the converter's name for most of it; else that name, or `style`, with a number. */
export function nameOf(
  leftover: Leftover,
  {originOf, isGenerated, isFree, nameElsewhere}: NameSource,
): string {
  const role = roleOfGroup(leftover)
  if (role && isFree(role)) return role
  const origins = elementsOf(leftover).flatMap((element) => [...new Set(originOf(element)?.classes)])
  const former = byFrequency(origins).filter(isGenerated)
  const stems = former.map((name) => name.replace(partSuffix, '')).filter(isGenerated)
  const kept = [...stems, ...former, ...(nameElsewhere ? [nameElsewhere] : [])].find(isFree)
  if (kept) return kept
  for (let serial = serialOf(leftover), tries = 0; ; serial = (serial + 1) % 900, tries++) {
    const round = Math.floor(tries / 900)
    const name = `${round > 0 ? `style-${round}` : (stems[0] ?? 'style')}-${100 + serial}`
    if (isFree(name)) return name
  }
}
