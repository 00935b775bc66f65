import path from 'node:path'
import {isPage} from './books.js'
import {fail} from './measure.js'

const [chapterCount, totalBytes] = [400, 3_700_000]
const paragraph = /<p>.*?<\/p>/gs
/** They would lead nowhere, or stand twice, in the new book. */
const notesAndIds = /<a [^>]*noteref[^>]*>.*?<\/a>| (?:id|href)="[^"]*"/g

const page = (title, links, body) => `<?xml version="1.0" encoding="utf-8"?>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" xml:lang="en-GB">
<head>\n<title>${title}</title>\n${links}\n</head>
<body epub:type="bodymatter">\n${body}\n</body>\n</html>\n`

const packageFile = (identifier, manifest, spine) => `<?xml version="1.0" encoding="utf-8"?>
<package xmlns="http://www.idpf.org/2007/opf" version="3.0">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:identifier>${identifier}</dc:identifier><dc:title>A Novel</dc:title><dc:language>en-GB</dc:language></metadata>
<manifest>\n${manifest.join('\n')}\n</manifest>\n<spine>\n${spine.join('\n')}\n</spine>\n</package>\n`

/**
 * A book of many short chapters, with the stylesheets and the first paragraphs of a long English one.
 * With `isSource` it is laid out as a Standard Ebooks source, which the rules for converted books pass over.
 */
export function cutNovel(files, {isSource = false} = {}) {
  const names = Object.keys(files)
  const paragraphs = names
    .filter(isPage)
    .flatMap((name) => files[name].toString().match(paragraph) ?? [])
    .values()
  const sheets = names
    .filter((name) => name.endsWith('.css'))
    .map((name, index) => [isSource ? `css/${path.basename(name)}` : `${index}.css`, files[name]])
  const links = sheets
    .map(([name]) => `<link href="${isSource ? '../' : ''}${name}" rel="stylesheet" type="text/css"/>`)
    .join('\n')
  const ids = Array.from({length: chapterCount}, (_, index) => `chapter-${index + 1}`)
  const fileOf = (id) => (isSource ? `text/${id}.xhtml` : `${id}.xhtml`)

  let bytes = 0
  const chapters = ids.map((id, index) => {
    const title = `Chapter ${index + 1}`
    const wrap = (text) =>
      page(title, links, `<section id="${id}" epub:type="chapter">\n<h2>${title}</h2>\n${text}</section>`)
    let text = ''
    while (bytes + Buffer.byteLength(wrap(text)) < ((index + 1) * totalBytes) / chapterCount) {
      const {value = fail('The book for `--long` has less than 3.7 MB of paragraphs')} = paragraphs.next()
      text += `${value.replace(notesAndIds, '')}\n`
    }
    bytes += Buffer.byteLength(wrap(text))
    return [fileOf(id), wrap(text)]
  })

  const entries = ids.map((id, index) => `<li><a href="${fileOf(id)}">Chapter ${index + 1}</a></li>`)
  const manifest = [
    '<item id="toc" href="toc.xhtml" media-type="application/xhtml+xml" properties="nav"/>',
    ...sheets.map(([name]) => `<item id="css-${path.basename(name)}" href="${name}" media-type="text/css"/>`),
    ...ids.map((id) => `<item id="${id}" href="${fileOf(id)}" media-type="application/xhtml+xml"/>`),
  ]
  return {
    ...Object.fromEntries([...sheets, ...chapters]),
    'toc.xhtml': page('Contents', '', `<nav epub:type="toc">\n<ol>\n${entries.join('\n')}\n</ol>\n</nav>`),
    'content.opf': packageFile(
      isSource ? 'https://standardebooks.org/ebooks/a-novel' : 'a-novel',
      manifest,
      ids.map((id) => `<itemref idref="${id}"/>`),
    ),
  }
}
