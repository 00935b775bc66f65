import type {Page} from '../book/page.ts'
import {stemOf} from '../book/paths.ts'
import {slugOf} from '../ids/slug.ts'
import {childElements} from '../markup/family.ts'
import {semanticsOf} from '../markup/semantics.ts'
import {tidy} from '../markup/text.ts'
import {subjectOf} from './from-headings.ts'

const spelledOut = new Map([
  ['loi', 'List of Illustrations'],
  ['lot', 'List of Tables'],
  ['toc', 'Table of Contents'],
  ['copyright-page', 'Copyright'],
  ['halftitlepage', 'Half Title'],
])
const selfNaming = new Set(
  `acknowledgments afterword appendix bibliography colophon conclusion contributors cover dedication dramatis-personae
  endnotes epigraph epilogue errata footnotes foreword frontispiece glossary imprint index introduction preamble preface
  prologue titlepage`.split(/\s+/),
)
const smallWords = new Set('a an and as at but by for from in nor of on or the to with'.split(' '))

/** A title for a page whose headings give none: from its semantic, else from its file name. */
export function fallbackTitle(page: Page, bookTitle: string | undefined): string | undefined {
  const subject = subjectOf(page)
  const holders = subject
    ? [subject, ...childElements(subject, 'nav'), page.body ?? subject]
    : [page.body ?? []].flat()
  const stem = stemOf(page.path)
  const semantic = holders.flatMap(semanticsOf).find((name) => spelledOut.has(name) || selfNaming.has(name))
  if (semantic) return spelledOut.get(semantic) ?? titleCase(semantic)
  return bookTitle && slugOf(bookTitle) === stem ? bookTitle : titleFromPath(page.path)
}

export function titleFromPath(path: string): string | undefined {
  return titleCase(stemOf(path.replace(/\/index\.html?$/i, '.html'))) || undefined
}

function titleCase(name: string): string {
  const words = tidy(name.replace(/[-_\p{Cc}]+/gu, ' ')).split(' ')
  const isSmall = (word: string, index: number): boolean =>
    index > 0 && index < words.length - 1 && smallWords.has(word)
  return words
    .map((word, index) => (isSmall(word, index) ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join(' ')
}
