import {page} from '../../core/test/run.js'

const head = (title) => `<title>${title}</title><link href="../book.css" rel="stylesheet"/>`

/** A small book with no finding. Characters outside the BMP stand before what the tests point at. */
export function cleanBook(lineEnd = '\n') {
  const files = {
    'META-INF/container.xml':
      '<container><rootfiles><rootfile full-path="content.opf"/></rootfiles></container>',
    'content.opf': `<package xmlns:dc="http://purl.org/dc/elements/1.1/" version="3.0">
<metadata><dc:title>Tides</dc:title><dc:language>en</dc:language></metadata>
<manifest>
<item id="a" href="text/ebb.xhtml" media-type="application/xhtml+xml"/>
<item id="b" href="text/flood.xhtml" media-type="application/xhtml+xml"/>
<item id="c" href="book.css" media-type="text/css"/>
</manifest>
<spine><itemref idref="a"/><itemref idref="b"/></spine>
</package>
`,
    'book.css': '/* 🌊 */ .oath { font-variant: small-caps }\n/* 🌊 */ #ebb h2 { margin: 0 }\n',
    'text/ebb.xhtml': page(
      '<section id="ebb">\n<h2>Ebb</h2>\n<!-- 🌊🌊 --><p class="oath" id="p-1">The water went out.</p>\n</section>',
      head('Ebb'),
    ),
    'text/flood.xhtml': page(
      '<section id="flood">\n<h2>Flood</h2>\n<p class="oath">🌊 It came back, <a href="ebb.xhtml#p-1">as sworn</a>.</p>\n</section>',
      head('Flood'),
    ),
  }
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replaceAll('\n', lineEnd)]),
  )
}

export const [ebb, flood, sheet] = ['text/ebb.xhtml', 'text/flood.xhtml', 'book.css']

export function replacedIn(files, old, text) {
  return Object.fromEntries(
    Object.entries(files).map(([name, content]) => [name, content.replaceAll(old, text)]),
  )
}
