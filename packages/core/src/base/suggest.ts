import {closest} from 'fastest-levenshtein'

/** Says that a name is unknown, and gives the nearest valid one, whatever its case. */
export function describeUnknown(kind: string, name: unknown, valid: readonly string[]): string {
  const nearest = valid.length > 0 ? `; did you mean \`${nearestTo(String(name), valid)}\`?` : ''
  return `Unknown ${kind} \`${String(name)}\`${nearest}`
}

function nearestTo(name: string, valid: readonly string[]): string | undefined {
  const lowerCase = valid.map((one) => one.toLowerCase())
  return valid[lowerCase.indexOf(closest(name.toLowerCase(), lowerCase))]
}
