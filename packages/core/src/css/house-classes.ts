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

/** The class of new paragraphs, in a book where no plainer selector tells them from those that it had. */
export const paragraphClass = 'item-text'
/** Those of paragraphs that have the space of blank ones above them. */
export const gapClasses = ['after-short-break', 'after-break', 'after-long-break']

export function isListed(name: string, patterns: readonly string[]): boolean {
  return patterns.includes(name) || patterns.includes(name.replace(/\d+$/, '#'))
}

const machineClasses = [
  // Syntax highlighters, diagrams and mathematics
  /^(language|lang|brush|hljs|sourceCode|prettyprint|highlight|mermaid|math|katex|MathJax)([-_:].*)?$/,
  // Icon fonts, whose classes come with the font service's sheet
  /^material-(icons|symbols)/,
  // Microformats, new and old
  /^h-(card|entry|feed|event|cite|adr|geo|review|recipe|product|item)$/,
  /^(p-(name|author|summary|category|note|org|locality|location)|u-(url|uid|photo|email|logo)|dt-[a-z]+|e-content)$/,
  /^(vcard|vevent|h(entry|review|recipe|feed)|entry-(title|content))$/,
  // Translators, and the tools of Project Gutenberg and Standard Ebooks
  /^(notranslate|pg[-_].*|epub-type-.*)$/,
]

/** Whether a class means something though nothing in the book styles or has it. */
export function hasMeaningOfItsOwn(name: string): boolean {
  return isListed(name, houseClasses) || machineClasses.some((pattern) => pattern.test(name))
}
