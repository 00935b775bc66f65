export const htmlPage = (body, head = '') =>
  `<!doctype html>\n<html lang="en">\n<head>\n<title>Tides</title>\n${head}\n</head>\n<body>\n${body}\n</body>\n</html>\n`

export const xhtmlPage = (body, encoding = 'utf-8') =>
  `<?xml version="1.0" encoding="${encoding}"?>\n<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en">\n<head><title>Tides</title></head>\n<body>\n${body}\n</body>\n</html>\n`

/** An error with a safe fix. */
export const bareTable = '<table><tr><td>Ebb</td></tr></table>'
export const fixedTable = '<table><tbody><tr><td>Ebb</td></tr></tbody></table>'

/** A warning whose unsafe fix adds a rule to the page's stylesheet. */
export const numberTable = (laterCells = '') =>
  `<table><tbody><tr><td>12</td>${laterCells}</tr><tr><td>140</td>${laterCells}</tr></tbody></table>`

/** Needs another rule than the plain `numberTable()`, so that one stylesheet gets different fixes. */
export const widerNumberTable = numberTable('<td>Ebb</td>')

/** An error that nothing can fix. */
export const invalidLanguage = '<p lang="not a tag">Flood</p>'

export const latin1Page = (table) =>
  Buffer.from(xhtmlPage(`<p>Marée</p>\r\n${table}`, 'iso-8859-1'), 'latin1')

/** A book in `public` whose page `--restructure` would rename, with a configuration that the playground saved. */
export const serialBook = {
  '.xhtmlpatternsrc': JSON.stringify({fix: 'restructure', failOnError: false}),
  'public/content.opf':
    '<package version="3.0"><manifest><item id="a" href="01.xhtml" media-type="application/xhtml+xml"/></manifest><spine><itemref idref="a"/></spine></package>',
  'public/01.xhtml': xhtmlPage(`<h2>Fog</h2><p id="idle">Thick.</p>`),
}
