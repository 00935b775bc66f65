import {createHash} from 'node:crypto'

const identifier = 'urn:uuid:6f1d2c3b-4a59-4e87-9b10-2c3d4e5f6a7b'
const sentence =
  'The tide came in over the long grey wall, and the boats rose with it until their decks were level with the quay.'
const pixel = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  'base64',
)

/** As the IDPF's algorithm has it: the first 1,040 bytes, against a digest of the book's identifier. */
export function obfuscated(font, key = identifier) {
  const digest = createHash('sha1').update(key).digest()
  return Buffer.from(font.map((byte, index) => (index < 1040 ? byte ^ digest[index % 20] : byte)))
}

export const font = Buffer.from(Array.from({length: 1500}, (_, index) => index % 251))

const page = (body) => `<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd">
<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en">
<head><title>Unknown</title><link href="stylesheet.css" rel="stylesheet" type="text/css"/></head>
<body>
${body}
</body>
</html>
`
const chapter = (numeral, more = '') =>
  page(`<p class="calibre_1"><span class="calibre2"><span class="bold">${numeral}</span></span></p>
<p class="calibre_3">&nbsp;</p>
<p class="calibre_3">The <span class="italic">Petrel</span> came in.${more}</p>
<p class="calibre_4">${sentence}</p>
<p class="calibre_4">${sentence}</p>`)
const pages = [0, 1, 2].map((number) => `index_split_00${number}.html`)

/** A valid EPUB 2 in the manner of calibre, with a note, a picture and an obfuscated font. */
export const convertedBook = {
  mimetype: 'application/epub+zip',
  'META-INF/container.xml':
    '<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles><rootfile full-path="content.opf" media-type="application/oebps-package+xml"/></rootfiles></container>',
  'META-INF/encryption.xml':
    '<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"><EncryptionMethod Algorithm="http://www.idpf.org/2008/embedding"/><CipherData><CipherReference URI="face.otf"/></CipherData></EncryptedData></encryption>',
  'content.opf': `<package xmlns="http://www.idpf.org/2007/opf" version="2.0" unique-identifier="id">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:opf="http://www.idpf.org/2007/opf">
<dc:title>Tides</dc:title>
<dc:language>en</dc:language>
<dc:identifier id="id" opf:scheme="uuid">${identifier}</dc:identifier>
<meta name="cover" content="picture"/>
</metadata>
<manifest>
${pages.map((href, index) => `<item id="p${index}" href="${href}" media-type="application/xhtml+xml"/>`).join('\n')}
<item id="css" href="stylesheet.css" media-type="text/css"/>
<item id="picture" href="pier.png" media-type="image/png"/>
<item id="font" href="face.otf" media-type="application/vnd.ms-opentype"/>
<item id="ncx" href="toc.ncx" media-type="application/x-dtbncx+xml"/>
</manifest>
<spine toc="ncx"><itemref idref="p0"/><itemref idref="p1"/><itemref idref="p2"/></spine>
<guide><reference type="text" title="Start" href="${pages[0]}"/></guide>
</package>
`,
  'toc.ncx': `<!DOCTYPE ncx PUBLIC "-//NISO//DTD ncx 2005-1//EN" "http://www.daisy.org/z3986/2005/ncx-2005-1.dtd">
<ncx xmlns="http://www.daisy.org/z3986/2005/ncx/" version="2005-1">
<head><meta name="dtb:uid" content="${identifier}"/></head>
<docTitle><text>Tides</text></docTitle>
<navMap>
<navPoint id="n1" playOrder="1"><navLabel><text>I</text></navLabel><content src="${pages[0]}"/></navPoint>
<navPoint id="n2" playOrder="2"><navLabel><text>II</text></navLabel><content src="${pages[1]}"/></navPoint>
</navMap>
</ncx>
`,
  [pages[0]]: chapter('I', `<sup><a id="filepos9" href="${pages[2]}#filepos90">1</a></sup>`),
  [pages[1]]: chapter('II', ' <img src="pier.png" alt="The pier" width="10%"/>'),
  [pages[2]]: chapter('III').replace(
    '</body>',
    `<p class="calibre_3"><a id="filepos90" href="${pages[0]}#filepos9">1</a> A ketch.</p>\n</body>`,
  ),
  'stylesheet.css': `@font-face { font-family: Face; src: url(face.otf); }
.bold { font-weight: bold; }
.calibre2 { font-size: 1.5em; }
.calibre_1 { display: block; margin: 0; text-align: center; }
.calibre_3 { display: block; margin: 0; text-indent: 0; }
.calibre_4 { display: block; margin: 0; text-indent: 1em; }
.italic { font-style: italic; }
`,
  'pier.png': pixel,
  'face.otf': obfuscated(font),
}
