// A look that is a commoner class's with a small change need not repeat all of that.
import {isOwnNumberedClass} from '../../css/generated-classes.ts'
import {gapClasses} from '../../css/house-classes.ts'
import {tokensOf} from '../../markup/attributes.ts'
import type {Written} from '../appearance.ts'
import type {Draft} from '../draft.ts'
import {asClass, type Cohort} from './cohort.ts'
import {elementsOf, type Leftover} from './leftovers.ts'

/** Each has to be tried on every look, and the first are the commonest. */
const mostBases = 30

/** The class that leaves the fewest declarations to add, if one spares any, and those declarations. */
export function asVariant(
  {declarations, cohorts}: Leftover,
  bases: ReadonlyMap<string, Leftover>,
): {base?: string; rest: readonly Written[]} {
  let best: ReturnType<typeof asVariant> = {rest: declarations}
  for (const [base, {declarations: given}] of [...bases].slice(0, mostBases)) {
    const unmet = cohorts[0]?.unmetWith(given, asClass) ?? []
    const rest = declarations.filter(({parts}) => parts.some(({property}) => unmet.includes(property)))
    const serves = (cohort: Cohort): boolean => cohort.unmetWith([...given, ...rest], asClass).length === 0
    if (rest.length < best.rest.length && cohorts.every(serves)) best = {base, rest}
  }
  return best
}

/** Whether these are paragraphs that an earlier fix set apart, as it does to give them the space of blank ones. */
export function wereSetApart({context: {book, awaited}, subjects}: Draft, leftover: Leftover): boolean {
  const isOurs = (name: string): boolean =>
    gapClasses.includes(name) || (isOwnNumberedClass(book, name) && !awaited?.includes(name))
  return elementsOf(leftover).every((element) => {
    const names = [...(subjects.get(element)?.classes ?? []), ...tokensOf(element, 'className')]
    return element.tagName === 'p' && names.some(isOurs)
  })
}

/** The name for nothing but space above: of less than a line, of one, or of more. */
export function gapClassFor([margin, other]: readonly Written[]): string | undefined {
  const isSpace = !other && margin?.name === 'margin-top' && /^[\d.]+em$/.test(margin.value)
  return isSpace ? gapClasses[Math.min(2, Math.floor(Number.parseFloat(margin.value)))] : undefined
}
