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
