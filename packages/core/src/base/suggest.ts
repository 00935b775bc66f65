import {closest} from 'fastest-levenshtein'

/** Says that a name is unknown, and gives the nearest valid one. */
export function describeUnknown(kind: string, name: unknown, valid: readonly string[]): string {
  const nearest = valid.length > 0 ? `; did you mean \`${closest(String(name), valid)}\`?` : ''
  return `Unknown ${kind} \`${String(name)}\`${nearest}`
}
