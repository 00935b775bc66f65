/** Standard Ebooks' own classes, which mean the same in every book. `#` stands for a number. */
export const houseClasses: readonly string[] = [
  'eoc',
  'continued',
  'elision',
  'full-page',
  'together',
  'telegram',
  'i#',
  'dl#',
]

export function isListed(name: string, patterns: readonly string[]): boolean {
  return patterns.includes(name) || patterns.includes(name.replace(/\d+$/, '#'))
}
