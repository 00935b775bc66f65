// What a division is, where its heading says so. Shape decides everything else.
import {lettersOf} from '../../blocks/headings/listed.ts'

export type Matter = 'frontmatter' | 'bodymatter' | 'backmatter'

/** By `epub:type`, the whole headings that name it. */
const headingsBySemantic: Record<string, string> = {
  acknowledgments:
    'acknowledgments, acknowledgements, acknowledgment, acknowledgement, thanks, remerciements, danksagung, agradecimientos, agradecimentos, ringraziamenti, poděkování, dankwoord',
  afterword:
    'afterword, postscript, postface, nachwort, postfazione, posfácio, doslov, nawoord, efterord, послесловие',
  appendix:
    'appendix, appendices, annex, annexe, annexes, appendice, anhang, apéndice, apêndice, anexo, bijlage, příloha, приложение',
  bibliography:
    'bibliography, references, works cited, further reading, bibliographie, literaturverzeichnis, bibliografía, bibliografie, literatura, библиография',
  colophon: 'colophon, impressum, colofón, colofon, tiráž',
  conclusion: 'conclusion, conclusions, schluss, conclusión, conclusione, conclusão, závěr, заключение',
  contributors: 'contributors, about the author, about the authors, über den autor, o autorovi',
  'copyright-page': 'copyright, copyright page, copyright notice',
  cover: 'cover, front cover, couverture, portada, copertina, capa, obálka, обложка',
  dedication: 'dedication, dédicace, widmung, dedicatoria, dedica, věnování, посвящение',
  endnotes:
    'notes, note, endnotes, footnotes, footnote, anmerkungen, fußnoten, endnoten, notas, noten, noter, poznámky, poznámky pod čarou, vysvětlivky, przypisy, примечания, сноски, 注, 注釈, 脚注, 注释',
  epigraph: 'epigraph, épigraphe, motto',
  epilogue: 'epilogue, epilog, epílogo, epiloog, эпилог',
  foreword: 'foreword, avant-propos, geleitwort',
  glossary: 'glossary, glossaire, glossar, glosario, glossario, slovníček, глоссарий',
  imprint: 'imprint',
  index: 'index, general index, register, rejstřík, указатель, 索引',
  introduction:
    'introduction, einleitung, einführung, introducción, introduzione, introdução, inleiding, indledning, úvod, wstęp, введение',
  loi: 'illustrations, list of illustrations, list of figures',
  preface:
    'preface, vorwort, vorrede, prefacio, prefazione, voorwoord, forord, předmluva, przedmowa, предисловие',
  prologue: 'prologue, prolog, prólogo, proloog, пролог',
  titlepage: 'title page, page de titre, titelseite, titulní strana',
  toc: 'contents, table of contents, table des matières, sommaire, inhalt, inhaltsverzeichnis, índice, sommario, sumário, contenido, inhoud, indhold, innehåll, obsah, spis treści, содержание, оглавление, 目次, 目录',
}

const semanticsByHeading = new Map(
  Object.entries(headingsBySemantic).flatMap(([semantic, headings]) =>
    headings.split(', ').map((heading) => [lettersOf(heading), semantic] as const),
  ),
)

/** These may go on: `Preface to the Second Edition`, `Appendix B`. `Introduction to Go` is a chapter. */
const mayGoOn = /^(preface|foreword|afterword|appendix|epilogue|prologue)$/

const longestHeading = 200

export function semanticNamedBy(heading: string): string | undefined {
  if (heading.length > longestHeading) return undefined
  const [, start = '', joint = ''] = /^([\p{L}\p{M}-]+)(\s*[:.—–]|\s)/u.exec(heading) ?? []
  const opening = semanticsByHeading.get(lettersOf(start))
  const goesOn =
    opening && (mayGoOn.test(opening) || (joint !== ' ' && /^(introduction|conclusion)$/.test(opening)))
  return semanticsByHeading.get(lettersOf(heading)) ?? (goesOn ? opening : undefined)
}

export const isKnownSemantic = (name: string): boolean =>
  name in headingsBySemantic || name === 'halftitlepage'

/** These stand outside the body of the work, before or after it. */
export const isOutsideBody = (semantic: string | undefined): boolean =>
  semantic !== undefined && !/^(chapter|part|division|volume|prologue|epilogue|conclusion)$/.test(semantic)

/** The words for the largest divisions, each with its name in a file's. */
const partLabels: [RegExp, string][] = [
  [/^(volume|vol\.|tome|巻|卷)$/, 'volume'],
  [/^(book|livre|buch|libro|livro|книга)$/, 'book'],
  [/^(part|partie|teil|parte|часть|الجزء|部|編|篇)$/, 'part'],
  [/^division$/, 'division'],
]

export const partNamedBy = (label: string | undefined): string | undefined =>
  partLabels.find(([pattern]) => pattern.test(label ?? ''))?.[1]

/** The heading of the endnotes, by language. In any other they have none. */
export const wordForEndnotes: Record<string, string | undefined> = {
  cs: 'Poznámky',
  da: 'Noter',
  de: 'Anmerkungen',
  en: 'Endnotes',
  es: 'Notas',
  fr: 'Notes',
  it: 'Note',
  ja: '注',
  nb: 'Noter',
  nl: 'Noten',
  pl: 'Przypisy',
  pt: 'Notas',
  ru: 'Примечания',
  sk: 'Poznámky',
  sv: 'Noter',
  zh: '注释',
}
