// Valid EPUB 2 books, made from the features of OPF 2.0.1 and OPS 2.0.1. Each feature comes with what must still hold of the upgrade.
import fc from 'fast-check'

const dc = (name, text, attributes = '') =>
  `<dc:${name}${attributes && ` ${attributes}`}>${text}</dc:${name}>`

/** Markup, and the statements about it: `[element or property, value, {refinement or attribute: value}]`. */
const metadata = [
  [dc('title', 'Ebbe', 'xml:lang="de"'), ['title', 'Ebbe', {xmlLang: 'de'}]],
  [dc('title', '')],
  [dc('language', 'pt_BR'), ['language', 'pt-BR']],
  [dc('language', 'Old Norse'), ['dcterms:language', 'Old Norse']],
  [
    dc('language', 'cy', 'xsi:type="dcterms:RFC4646"'),
    ['language', 'cy', {'dcterms:conformsTo': 'dcterms:RFC4646'}],
  ],
  [
    dc('identifier', '978-0-306-40615-7', 'opf:scheme="ISBN"'),
    ['identifier', 'urn:isbn:978-0-306-40615-7', {'identifier-type': 'ISBN'}],
  ],
  [dc('identifier', '0306406152'), ['identifier', 'urn:isbn:0306406152']],
  [
    dc('identifier', '10.1000/182', 'id="doi" opf:scheme="DOI"'),
    ['identifier', 'doi:10.1000/182', {id: 'doi'}],
  ],
  [
    dc('identifier', 'https://example.org/1', 'opf:scheme="URI"'),
    ['identifier', 'https://example.org/1', {'identifier-type': 'URI'}],
  ],
  [
    dc('creator', 'A &amp; B', 'opf:role="aut" opf:file-as="B, A"'),
    ['creator', 'A & B', {role: 'aut', 'file-as': 'B, A'}],
  ],
  [dc('creator', '', 'opf:file-as="Keeper"'), ['creator', 'Keeper']],
  [
    dc('contributor', 'Pilot', 'id="creator" opf:role="oth.pilot" xml:lang="en_GB"'),
    ['contributor', 'Pilot', {role: 'oth.pilot', xmlLang: 'en-GB'}],
  ],
  [dc('date', '2002-05', 'opf:event="publication"'), ['date', '2002-05']],
  [dc('date', '2001', 'opf:event="creation"'), ['dcterms:created', '2001']],
  [
    dc('date', '2003-01-02', 'opf:event="modification"'),
    ['dcterms:date', '2003-01-02', {'dcterms:type': 'modification'}],
  ],
  [
    dc('date', '1851', 'id="first" opf:event="original-publication"'),
    ['dcterms:date', '1851', {id: 'first', 'dcterms:type': 'original-publication'}],
  ],
  [
    dc('date', '2004', 'xsi:type="dcterms:W3CDTF"'),
    [/^(dcterms:)?date$/, '2004', {'dcterms:conformsTo': 'dcterms:W3CDTF'}],
  ],
  ...['subject', 'description', 'publisher', 'source', 'relation', 'coverage', 'rights'].map((name) => [
    dc(name, `Le ${name}`, 'xml:lang="fr"'),
    [name, `Le ${name}`, {xmlLang: 'fr'}],
  ]),
  [
    dc('type', 'Text', 'xsi:type="dcterms:DCMIType"'),
    ['type', 'Text', {'dcterms:conformsTo': 'dcterms:DCMIType'}],
  ],
  [dc('format', 'application/epub+zip'), ['format', 'application/epub+zip']],
  [dc('rights', ' ')],
  [
    '<meta id="m" name="shelf" content="12" scheme="dewey" xml:lang="en"/>',
    ['shelf', '12'],
    ['shelf.scheme', 'dewey'],
    ['shelf.lang', 'en'],
  ],
  [
    '<meta name="calibre:series" content="Coasts"/><meta name="calibre:series_index" content="2.50"/>',
    ['calibre:series', 'Coasts'],
    ['belongs-to-collection', 'Coasts', {'collection-type': 'series', 'group-position': '2.5'}],
  ],
  ['<meta name="cover" content="dot.png"/>', ['cover', 'dot']],
  ['<meta xmlns="" name="loose" content="yes"/>', ['loose', 'yes']],
  ['<t:audience xmlns:t="http://purl.org/dc/terms/">Sailors</t:audience>', ['dcterms:audience', 'Sailors']],
  [
    '<x:price xmlns:x="urn:x" unit="EUR">5<x:tax>1</x:tax></x:price>',
    ['x:price', '5'],
    ['x:price.unit', 'EUR'],
    ['x:price.x:tax', '1'],
  ],
]

/** Markup, and pieces of the upgraded page. */
const content = [
  ['<p>Fog&nbsp;&mdash; <acronym title="High water">HW</acronym></p>', '<abbr title="High water">'],
  ['<p><big>Big</big> <tt>type</tt></p>', '>type</code>'],
  [
    '<p><a href="two.html" charset="utf-8" shape="rect" coords="1,2,3,4" rev="made">On</a></p>',
    'data-charset="utf-8"',
  ],
  ['<p lang="en" xml:lang="fr">Brume</p>', 'lang="fr" xml:lang="fr"'],
  [
    '<div><img src="dot.png" alt="Dot" longdesc="two.html" width="50%" height="auto"/></div>',
    'data-longdesc="two.html"',
  ],
  [
    '<div><img src="dot.png" alt="Coast" usemap="#coast"/><map id="coast"><area shape="rect" coords="0,0,1,1" href="two.html" alt="Bay"/><area shape="default" nohref="nohref" alt="Sea"/></map></div>',
    'name="coast"',
    '"Sea"',
  ],
  [
    '<div><object data="dot.png" type="image/png" standby="Wait" codetype="image/png" classid="a" archive="b" width="25%"><param name="a" value="b" valuetype="ref" type="text/plain"/><param name="c"/>Dot</object></div>',
    'data-standby="Wait"',
    'data-valuetype="ref"',
  ],
  [
    '<table summary="Tides" width="80%" cellspacing="0" cellpadding="2" border="0"><col char="." charoff="1"/><tbody char="," valign="top"><tr char=":"><th abbr="H" axis="x">High</th><td scope="row" align="right">4.5</td></tr></tbody></table>',
    'data-summary="Tides"',
    'data-char=":"',
  ],
  ['<table><colgroup span="1"><col/></colgroup><tr><td>Low</td></tr></table>', '>Low<'],
  ['<dl><dd>Slack water</dd><dt>Neap</dt></dl>', '<dt></dt><dd>Slack'],
  ['<pre xml:space="preserve"> a  b</pre>', '> a  b<'],
  ['<p class="hebrew">גאות <span class="latin">tide</span></p>', 'dir="rtl"', 'dir="ltr"'],
  ['<p style="direction: rtl; color: navy">שפל</p>', 'style="color: navy" dir="rtl"'],
  [
    '<div><ins datetime="2001-01-01T00:00:00Z" cite="two.html">New</ins><bdo dir="rtl">ebb</bdo></div>',
    '<bdo dir="rtl">',
  ],
  [
    '<ops:switch xmlns:ops="http://www.idpf.org/2007/ops"><ops:case required-namespace="urn:x" required-modules="a"><x xmlns="urn:x"/></ops:case><ops:default><p>Plain</p></ops:default></ops:switch>',
    '>Plain<',
  ],
  [
    '<div><svg xmlns="http://www.w3.org/2000/svg" version="1.1"><rect width="1" height="1"/></svg></div>',
    '<rect',
  ],
]

const label = (text) => `<navLabel><text>${text}</text></navLabel>`

/** Pieces by the place that they go to, and under `says`, by file, what the upgrade has to hold. */
const parts = [
  {
    tours:
      '<tours><tour id="t" title="Short way"><site title="Straight on" href="two.html#end"/></tour></tours>',
    says: {'nav.xhtml': ['>Short way</h2>', '<a href="two.html#end">Straight on</a>']},
  },
  {
    guide:
      '<guide id="g"><reference id="r" type="text" title="Start" href="one.html"/><reference type="other.map" href="two.html"/></guide>',
    says: {'nav.xhtml': ['epub:type="bodymatter">Start<'], 'content.opf': ['other.map']},
  },
  {
    items:
      '<item id="x" href="x.xml" media-type="application/xml" required-namespace="urn:x" required-modules="m" fallback="two" fallback-style="css"/>',
    files: {'x.xml': '<x xmlns="urn:x"/>'},
    says: {'content.opf': ['required-namespace: urn:x', 'fallback="two"']},
  },
  {
    items: '<item id="s" href="s.svg" media-type="image/svg+xml"/>',
    files: {
      's.svg':
        '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">\n<svg xmlns="http://www.w3.org/2000/svg" version="1.1"><rect width="1" height="1" onclick="go()"/></svg>',
    },
    says: {'content.opf': ['media-type="image/svg+xml" properties="scripted"']},
  },
  {
    items: '<item id="drawn" href="drawn.svg" media-type="image/svg+xml"/>',
    files: {
      'drawn.svg':
        '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [<!ENTITY sea "navy">]>\n<svg xmlns="http://www.w3.org/2000/svg" version="1.1"><rect width="1" height="1" fill="&sea;"/></svg>',
    },
    says: {'drawn.svg': ['<!DOCTYPE svg [<!ENTITY sea "navy">]>', 'fill="&sea;"']},
  },
  {
    items: '<item id="aside" href="aside.html" media-type="application/xhtml+xml"/>',
    spine: '<itemref idref="aside" linear="no"/>',
    files: {'aside.html': pageOf('Aside', '<p>By the way.</p>')},
    says: {'nav.xhtml': ['href="aside.html"']},
  },
  {
    lists: `<pageList><pageTarget id="p7" type="normal" value="7" playOrder="3">${label('7')}<content src="two.html#end"/></pageTarget></pageList>`,
    says: {'nav.xhtml': ['<a href="two.html#end">7</a>']},
  },
  {
    lists: `<navList>${label('Charts')}<navTarget id="c" playOrder="2">${label('Bay')}<content src="two.html"/></navTarget></navList>`,
    says: {'nav.xhtml': ['>Charts</h2>', '>Bay<']},
  },
  {
    head: '<meta http-equiv="Content-Style-Type" content="text/css"/><meta name="date" content="2001" scheme="year"/><style type="text/css" xml:space="preserve">p { margin: 0 }</style>',
    says: {'one.html': ['data-scheme="year"']},
  },
]

function pageOf(title, body, head = '') {
  return `<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd">
<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en">
<head><title>${title}</title><link href="book.css" rel="stylesheet" type="text/css"/>${head}</head>
<body>
${body}
</body>
</html>
`
}

export const uniqueIdentifier = '9781861972712'
export const dot = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
)

/** `isGrouped` uses the deprecated `<dc-metadata>`, and `isPrefixed` writes `<opf:package>`. */
export function oldBook({metadata = [], content = [], parts = [], isGrouped = false, isPrefixed = false}) {
  const all = (place) => parts.map((part) => part[place] ?? '').join('')
  const entries = [
    dc('title', 'Tides'),
    dc('language', 'en'),
    dc('identifier', uniqueIdentifier, 'id="uid" opf:scheme="ISBN"'),
    ...metadata.map(([markup]) => markup),
  ]
  const group = (name, isCore) =>
    `<${name}>\n${entries.filter((one) => one.startsWith('<dc:') === isCore).join('\n')}\n</${name}>`
  const opf = `<package xmlns="http://www.idpf.org/2007/opf" version="2.0" unique-identifier="uid">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:opf="http://www.idpf.org/2007/opf" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
${isGrouped ? group('dc-metadata', true) + group('x-metadata', false) : entries.join('\n')}
</metadata>
<manifest>
<item id="ncx" href="toc.ncx" media-type="application/x-dtbncx+xml"/>
<item id="one" href="one.html" media-type="application/xhtml+xml"/>
<item id="two" href="two.html" media-type="application/xhtml+xml"/>
<item id="css" href="book.css" media-type="text/css"/>
<item id="dot" href="dot.png" media-type="image/png"/>
${all('items')}
</manifest>
<spine toc="ncx"><itemref idref="one"/><itemref idref="two"/>${all('spine')}</spine>
${all('tours')}${all('guide')}
</package>
`
  const point = (order, text, src) =>
    `<navPoint id="n${order}" playOrder="${order}">${label(text)}<content src="${src}"/></navPoint>`
  const files = {
    mimetype: 'application/epub+zip',
    'META-INF/container.xml':
      '<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container" version="1.0"><rootfiles><rootfile full-path="content.opf" media-type="application/oebps-package+xml"/></rootfiles></container>',
    'content.opf': isPrefixed
      ? opf.replace('xmlns=', 'xmlns:opf=').replace(/<(\/?)(?!meta xmlns="")(?=[a-z-]+[ >])/g, '<$1opf:')
      : opf,
    'toc.ncx': `<ncx xmlns="http://www.daisy.org/z3986/2005/ncx/" version="2005-1">
<head><meta name="dtb:uid" content="${uniqueIdentifier}"/></head><docTitle><text>Tides</text></docTitle>
<navMap>${point(1, 'One', 'one.html')}${point(2, 'Two', 'two.html')}</navMap>${all('lists')}
</ncx>`,
    'one.html': pageOf('One', ['<h1>One</h1>', ...content.map(([markup]) => markup)].join('\n'), all('head')),
    'two.html': pageOf('Two', '<p id="end">The end.</p>'),
    'book.css': '.hebrew { direction: rtl }\n.latin { direction: ltr; unicode-bidi: embed }\n',
    'dot.png': dot,
    ...Object.assign({}, ...parts.map((part) => part.files)),
  }
  const pieces = [
    ...content.flatMap(([, ...kept]) => kept.map((piece) => ['one.html', piece])),
    ...parts.flatMap(({says}) =>
      Object.entries(says).flatMap(([path, kept]) => kept.map((piece) => [path, piece])),
    ),
  ]
  return {files, statements: metadata.flatMap(([, ...statements]) => statements), pieces}
}

export const withEveryFeature = (options) => oldBook({metadata, content, parts, ...options})

export const anyOldBook = fc
  .record({
    metadata: fc.shuffledSubarray(metadata),
    content: fc.shuffledSubarray(content),
    parts: fc.subarray(parts),
    isGrouped: fc.boolean(),
    isPrefixed: fc.boolean(),
  })
  .map(oldBook)
