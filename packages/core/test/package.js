const mediaTypes = {
  xhtml: 'application/xhtml+xml',
  css: 'text/css',
  ncx: 'application/x-dtbncx+xml',
  smil: 'application/smil+xml',
  svg: 'image/svg+xml',
  vtt: 'text/vtt',
  xpgt: 'application/vnd.adobe-page-template+xml',
}

/** The files with a package file that lists them, and `absent` too. A name with no extension is a page. */
export function inPackage(files, {metadata = '', absent = []} = {}) {
  const items = [...Object.keys(files), ...absent].map(
    (href, index) =>
      `<item id="i${index}" href="${href}" media-type="${mediaTypes[href.split('.')[1] ?? 'xhtml']}"/>`,
  )
  return {
    ...files,
    'book.opf': `<package xmlns="http://www.idpf.org/2007/opf" version="3.0"><metadata>${metadata}</metadata><manifest>${items.join('')}</manifest></package>`,
  }
}
