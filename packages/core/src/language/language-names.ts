/** `Intl` takes as long to start as a novel takes to check, and most books quote no others than these. */
const commonest = new Map(
  Object.entries({de: 'German', en: 'English', es: 'Spanish', fr: 'French', it: 'Italian', la: 'Latin'}),
)
let names: Intl.DisplayNames | undefined

/** The language's English name, or else its tag. */
export function languageName(tag: string): string {
  const known = commonest.get(tag)
  if (known) return known
  if (tag === 'und') return 'an undetermined language'
  names ??= new Intl.DisplayNames('en', {type: 'language'})
  try {
    return names.of(tag) ?? tag
  } catch {
    // `Intl` refuses private and grandfathered tags.
    return tag
  }
}
