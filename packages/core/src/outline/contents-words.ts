/** The usual heading of a table of contents, by language. */
export const wordForContents: Record<string, string | undefined> = {
  ar: 'المحتويات',
  cs: 'Obsah',
  da: 'Indhold',
  de: 'Inhalt',
  el: 'Περιεχόμενα',
  en: 'Contents',
  es: 'Índice',
  fi: 'Sisällys',
  fr: 'Table des matières',
  hu: 'Tartalom',
  it: 'Indice',
  ja: '目次',
  ko: '목차',
  nb: 'Innhold',
  nl: 'Inhoud',
  no: 'Innhold',
  pl: 'Spis treści',
  pt: 'Índice',
  ro: 'Cuprins',
  ru: 'Содержание',
  sk: 'Obsah',
  sl: 'Kazalo',
  sv: 'Innehåll',
  tr: 'İçindekiler',
  uk: 'Зміст',
  zh: '目录',
}

const headings = new Set([
  ...Object.values(wordForContents).map((word) => word?.toLowerCase()),
  ...'table of contents, inhaltsverzeichnis, inhoudsopgave, sommaire, sommario, sumário, contenido, оглавление'.split(
    ', ',
  ),
])

export const namesContents = (heading: string): boolean =>
  headings.has(heading.toLowerCase().replace(/[.:]$/, ''))
