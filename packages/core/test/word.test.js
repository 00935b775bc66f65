import {writeEpub} from 'rehype-xhtml-patterns/epub'
import {expect, test} from 'vitest'
import {picture} from '../../../test/support/markdown-book.js'
import {markupOf, rebuilt} from './rebuilding.js'

const formats = 'http://schemas.openxmlformats.org'
const related = `${formats}/officeDocument/2006/relationships`
const namespaces = `xmlns:w="${formats}/wordprocessingml/2006/main" xmlns:r="${related}" xmlns:a="${formats}/drawingml/2006/main" xmlns:wp="${formats}/drawingml/2006/wordprocessingDrawing" xmlns:m="${formats}/officeDocument/2006/math"`
const relationships = (targets) =>
  `<Relationships>${Object.entries(targets)
    .map(([kind, target]) => `<Relationship Id="${kind}" Type="${related}/${kind}" Target="${target}"/>`)
    .join('')}</Relationships>`

const r = (text, format = '') => `<w:r><w:rPr>${format}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`
const p = (content, format = '') =>
  `<w:p><w:pPr>${format}</w:pPr>${content.startsWith('<') ? content : r(content)}</w:p>`
const prose = p(
  `${'The tide came in over the flats, and the boats that had lain on their sides stood up one by one. '.repeat(7)}So it went.`,
)
const sign = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`
const field = (instruction) =>
  `${sign('begin')}<w:r><w:instrText>${instruction}</w:instrText></w:r>${sign('separate')}`
const numbered = (level) => `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="1"/></w:numPr>`
const numbering = (...levels) =>
  `<w:abstractNum w:abstractNumId="0">${levels.map(([kind, text, start = 1], level) => `<w:lvl w:ilvl="${level}"><w:start w:val="${start}"/><w:numFmt w:val="${kind}"/><w:lvlText w:val="${text}"/></w:lvl>`).join('')}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`
const drawing = (content) =>
  `<w:r><w:drawing><wp:inline><wp:docPr descr="A map"/>${content}</wp:inline></w:drawing></w:r>`

/** `parts` are the content of the other parts, by their kind. */
function docxOf(body, parts = {}, image = 'map.png') {
  const part = (name, content) => `<w:${name} ${namespaces}>${content}</w:${name}>`
  const files = {
    '_rels/.rels': relationships({officeDocument: 'word/document.xml'}),
    'docProps/core.xml':
      '<core xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>Tides</dc:title><dc:creator>Anonymous</dc:creator><dc:language>en</dc:language></core>',
    'word/document.xml': part('document', `<w:body>${body}</w:body>`),
    'word/_rels/document.xml.rels': relationships({
      image,
      ...Object.fromEntries(Object.keys(parts).map((kind) => [kind, `${kind}.xml`])),
    }),
    [`word/${image}`]: picture,
    ...Object.fromEntries(
      Object.entries(parts).map(([kind, content]) => [`word/${kind}.xml`, part(kind, content)]),
    ),
  }
  return writeEpub(Object.entries(files).map(([path, value]) => ({path, value: Buffer.from(value)})))
}

async function fromWord(body, ...rest) {
  const book = await rebuilt({'tides.docx': await docxOf(body, ...rest)})
  return {...book, markup: markupOf(book).replace(/\n */g, '')}
}
const dropped = ({account}) => Object.fromEntries(account.dropped.map(({what, examples}) => [what, examples]))

test('bold centred lines open chapters, and the account names the Word file', async () => {
  const chapter = (title) =>
    p(r(title, '<w:b/>'), '<w:pageBreakBefore/><w:jc w:val="center"/>') + prose + prose
  const {account} = await fromWord(['Chapter 1', 'Chapter 2', 'Chapter 3'].map(chapter).join(''))
  expect(account).toMatchObject({title: 'Tides', author: 'Anonymous', language: 'en'})
  expect(account.outline.map(({source}) => source)).toEqual(
    [1, 2, 3].map((number) => ({path: 'tides.docx', text: `Chapter ${number}`})),
  )
})

test('a heading keeps the number that Word gives it', async () => {
  const styles = `<w:style w:styleId="H"><w:name w:val="heading 1"/><w:pPr>${numbered(0)}</w:pPr></w:style>`
  const body = ['Ebb', 'Flood'].map((title) => p(title, '<w:pStyle w:val="H"/>') + prose).join('')
  const {account} = await fromWord(body, {styles, numbering: numbering(['cardinalText', 'Chapter %1:', 20])})
  expect(account.outline.map(({heading}) => heading)).toEqual([
    'Chapter Twenty: Ebb',
    'Chapter Twenty-one: Flood',
  ])
})

const italicStyles = `<w:style w:styleId="A"><w:rPr><w:i/></w:rPr></w:style><w:style w:styleId="B"><w:basedOn w:val="A"/></w:style>`
const cell = (text, format = '') => `<w:tc><w:tcPr>${format}</w:tcPr>${p(text)}</w:tc>`

test.each([
  [
    'a look from the style that a style is based on',
    p(r('It was ') + r('cold', '<w:rStyle w:val="B"/>')),
    'It was <i>cold</i>',
    {styles: italicStyles},
  ],
  ['a language', p(r('She said ') + r('adieu', '<w:lang w:val="fr"/>')), 'xml:lang="fr">adieu<'],
  [
    'a sign of the Symbol font',
    p(`${r('Angle ')}<w:r><w:sym w:font="Symbol" w:char="F061"/></w:r>`),
    'Angle α',
  ],
  [
    'a link in a field',
    p(r('See ') + field('HYPERLINK "https://example.org/" \\o "Tip"') + r('this') + sign('end')),
    'See <a href="https://example.org/">this</a>',
  ],
  [
    'a link to a bookmark',
    `${p(`${r('See ')}<w:hyperlink w:anchor="x">${r('below')}</w:hyperlink>`)}<w:bookmarkStart w:name="x"/>${p('Here it is.')}`,
    /href="#([\w-]+)">below.*<p id="\1">Here/,
  ],
  [
    'a nested list',
    p('Rope', numbered(0)) + p('Hemp', numbered(1)) + p('Tar', numbered(0)),
    '<ol start="3" type="a"><li><p>Rope</p><ul><li><p>Hemp</p></li></ul></li><li><p>Tar</p></li></ol>',
    {numbering: numbering(['lowerLetter', '%1)', 3], ['bullet', 'o'])},
  ],
  [
    'merged cells',
    `<w:tbl><w:tr>${cell('Rope', '<w:vMerge w:val="restart"/>')}${cell('Fore')}</w:tr><w:tr>${cell('', '<w:vMerge/>')}${cell('Aft')}</w:tr></w:tbl>`,
    '<td rowspan="2">Rope</td><td>Fore</td></tr><tr><td>Aft</td>',
  ],
  ['a picture', p(drawing('<a:blip r:embed="image"/>')), '<img alt="A map" src="../images/map.png"/>'],
  [
    'a text box',
    p(drawing(`<w:txbxContent>${p('Mind the mud.')}</w:txbxContent>`)),
    '<aside><p>Mind the mud.</p></aside>',
  ],
  [
    'an equation',
    p(
      '<m:oMath><m:sSup><m:e><m:r><m:t>x</m:t></m:r></m:e><m:sup><m:r><m:t>2</m:t></m:r></m:sup></m:sSup></m:oMath>',
    ),
    '<msup><mi>x</mi><mn>2</mn></msup>',
  ],
  [
    'a drop cap',
    p(r('O', '<w:sz w:val="120"/>'), '<w:framePr w:dropCap="drop"/>') + p('nce it rained.'),
    '<p>Once it rained.</p>',
  ],
  [
    'a note',
    p(`${r('Ebb.')}<w:r><w:footnoteReference w:id="2"/></w:r>`),
    /Ebb\.<a href="endnotes.xhtml#note-1".*<li id="note-1"><p>1 Kings says so\. </,
    {
      footnotes: `<w:footnote w:id="2">${p(`<w:r><w:footnoteRef/></w:r>${r(' 1 Kings says so.')}`, '<w:ind w:left="720" w:hanging="720"/>')}</w:footnote>`,
    },
  ],
])('%s comes through', async (_, body, expected, parts) => {
  expect((await fromWord(prose + body + prose, parts)).markup).toMatch(expected)
})

test('changes are accepted, and the account lists what is left out', async () => {
  const contents = p('Contents') + p(field('TOC \\o "1-3"') + r('Ebb 1')) + p(r('Flood 2') + sign('end'))
  const changed =
    p(
      `${r('We ')}<w:del><w:r><w:delText>ran</w:delText></w:r></w:del><w:ins>${r('rowed')}</w:ins>`,
      '<w:rPr><w:del/></w:rPr>',
    ) + p(' home.')
  const book = await fromWord(contents + prose + changed, {
    comments: `<w:comment>${p('Too long?')}</w:comment>`,
    header: p('Tides, draft'),
  })
  expect(book.markup).toBe('<p>Prose.</p><p>We rowed home.</p>')
  expect(book.account.warnings).toEqual([expect.stringContaining('read as accepted')])
  expect(dropped(book)).toMatchObject({
    'tracked deletion': ['ran'],
    comment: ['Too long?'],
    'running head': ['Tides, draft'],
    'generated table of contents': [],
  })
})

test.each([
  [`<w:novelty>${r('Lost words')}</w:novelty>`, '“Lost words” in an element `w:novelty`'],
  [drawing('<a:graphicData uri="chart"/>'), 'a chart'],
  [drawing('<a:blip r:embed="image"/>'), 'the format `emf`'],
  [field('EQ \\f(1,2)') + sign('end'), 'the field `EQ'],
  [field('TOC'), 'a field that never ends'],
])('what cannot be carried over stops the run at its place: %#', async (content, reason) => {
  const run = fromWord(prose + p(r('Low water. ') + content), {}, 'map.emf')
  await expect(run).rejects.toThrow(/^tides\.docx: Paragraph 2 of the text, near “Low water/)
  await expect(run).rejects.toThrow(reason)
})

const compoundFile = (stream) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')])

test.each([
  ['tides.doc', compoundFile('WordDocument'), 'save it as a Word document'],
  ['tides.docx', compoundFile('EncryptedPackage'), 'has a password'],
  ['tides.pdf', '%PDF-1.7', 'rebuild the Word file that it was made from'],
  ['tides.docx', 'PK\x03\x04', 'truncated or damaged'],
])('%s is refused with what to do: %#', async (path, value, reason) => {
  await expect(rebuilt({[path]: value})).rejects.toThrow(reason)
})
