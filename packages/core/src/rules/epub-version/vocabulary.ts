const sameInBoth =
  'bibliography colophon copyright-page cover dedication epigraph foreword glossary index loi lot preface toc'

/** By the type that a guide gives a reference, its `epub:type`. */
export const landmarkTypes: Record<string, string | undefined> = {
  ...Object.fromEntries(sameInBoth.split(' ').map((type) => [type, type])),
  acknowledgements: 'acknowledgments',
  notes: 'endnotes',
  text: 'bodymatter',
  'title-page': 'titlepage',
}

/** The title of the navigation document, by language. In any other it has the book's. */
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
