/** The kinds of thing in a book, for which a class may be the only record. */
const kinds = new Set(
  `abstract acknowledgments afterword appendix aside attribution backmatter bibliography caption colophon copyright
  dedication endnote endnotes epigraph epilogue footnote footnotes foreword frontmatter glossary letter poem poetry
  preface prologue quotation quote sidebar signature source stanza subtitle titlepage verse`.split(/\s+/),
)

export function namesAKind(name: string): boolean {
  return kinds.has(name.toLowerCase().replace(/[-_]/g, ''))
}
