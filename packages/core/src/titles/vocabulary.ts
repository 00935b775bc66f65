const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/))

/** Semantics, guide types and file names that are not their own name. */
export const spelledOut: ReadonlyMap<string, string> = new Map([
  ['loi', 'List of Illustrations'],
  ['lot', 'List of Tables'],
  ['toc', 'Table of Contents'],
  ['copyright-page', 'Copyright'],
  ['halftitlepage', 'Half Title'],
  ['half-title', 'Half Title'],
  ['title-page', 'Titlepage'],
])

export const selfNaming = setOf(`
  acknowledgments acknowledgements afterword appendix bibliography colophon conclusion contributors copyright cover
  dedication dramatis-personae endnotes epigraph epilogue errata footnotes foreword frontispiece glossary imprint index
  introduction preamble preface prologue titlepage`)

/** Words that make a title as a file's whole name, though the page need not have them. */
export const kindsOfWriting = setOf(`
  contents essays fables illustrations letters maps notes plays poems poetry references songs sonnets stories tales`)

/** Words that tools name files with. A name that ends in one, as `salt-content` does, is no title. */
export const toolWords = setOf(`
  back backmatter blank body bodymatter book chap chapter content copy default doc document draft ebook epub file final
  front frontmatter htm html img index input item main matter nav new out output page part sec section split temp test
  text title tmp unknown untitled wrap xhtml`)

export const smallWords = setOf('a an and as at but by for from in nor of on or the to with')

export const abbreviations = setOf(`
  etc. esq. jr. sr. mr. mrs. dr. st. co. inc. ltd. bros. bart. viz. al. ed. usw.`)

/** What tools leave in `<title>`, or in the contents, when they know nothing. */
export const fillerTitle =
  /^\W*(untitled|unknown|no title|title( here)?|(new |untitled )?document|converted ebook|start|begin reading|unbekannt|inconnue?|desconocido|sans titre|ohne titel)[\W\d]*$/i

/** What stands beside the book's title and is about the whole book too. */
export const aboutTheBook = /project gutenberg|^(by|an? (novel|romance|memoir))\b|^e-?(book|pub)$/i
