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

/** Read by syntax highlighters, microformat parsers, MathJax, Project Gutenberg's tools and the like. */
const machineClass =
  /^((language|lang|brush|hljs|sourceCode|prettyprint|highlight|mermaid|math|katex|MathJax|notranslate|pg)([-_:].*)?|(h|u|dt|e)-[a-z-]+|p-(name|author|summary|category|note|org|locality)|vcard|vevent|h(entry|review|recipe|feed)|entry-(title|content)|epub-type-.*)$/

/** Whether a class means something though nothing in the book styles or has it. */
export function hasMeaningOfItsOwn(name: string): boolean {
  return isListed(name, houseClasses) || machineClass.test(name)
}
