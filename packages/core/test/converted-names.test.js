import {expect, test} from 'vitest'
import {page, run} from './run.js'

const prose =
  '<p>The tide had turned an hour before, and the boats lay over on the mud with their masts all leaning one way.</p>'
const serial = (index) => `part000${index}.xhtml`

/** Restructures an EPUB 2 with these bodies. Each entry of its NCX is a label, a page's index and perhaps an id. */
async function restructure(bodies, entries = [], css = '') {
  const items = bodies.map(
    (_, index) => `<item id="i${index}" href="${serial(index)}" media-type="application/xhtml+xml"/>`,
  )
  const points = entries.map(
    ([label, index, id], order) =>
      `<navPoint id="n${order}"><navLabel><text>${label}</text></navLabel><content src="${serial(index)}${id ? `#${id}` : ''}"/></navPoint>`,
  )
  const head = '<title>Unknown</title><link href="book.css" rel="stylesheet"/>'
  const {files, messages} = await run(
    {
      'book.opf': `<package xmlns="http://www.idpf.org/2007/opf" xmlns:dc="http://purl.org/dc/elements/1.1/" version="2.0">
<metadata><dc:title>Estuary</dc:title><dc:language>en</dc:language></metadata>
<manifest>${items.join('')}<item id="ncx" href="toc.ncx" media-type="application/x-dtbncx+xml"/></manifest>
<spine>${bodies.map((_, index) => `<itemref idref="i${index}"/>`).join('')}</spine></package>`,
      'toc.ncx': `<ncx><navMap>${points.join('')}</navMap></ncx>`,
      'book.css': css,
      ...Object.fromEntries(bodies.map((body, index) => [serial(index), page(body, head)])),
    },
    {fix: 'restructure'},
  )
  const all = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found)
  const names = all(files['book.opf'], /id="i\d+" href="(.*?)\.xhtml"/g)
  const pages = names.map((name) => files[`${name}.xhtml`])
  return {
    names,
    pages,
    titles: pages.map((text) => all(text, /<title>(.*?)</g)[0]),
    contents: all(files['nav.xhtml'], /<a [^>]*>(.*?)</g),
    findings: messages.map(({path, reason}) => `${path} ${reason}`).join('\n'),
  }
}

test('a chapter is named for the book and the part that it is in', async () => {
  const headings =
    'Book I,Part I,Chapter 1,Part II,Chapter 1,Book II,Part I,Chapter 1,Chapter 2,Chapter 3'.split(',')
  const {names} = await restructure(headings.map((heading) => `<h2>${heading}</h2>${prose}`))
  expect(names.join(' ')).toBe(
    'book-1 part-1-1 chapter-1-1-1 part-1-2 chapter-1-2-1 book-2 part-2-1 chapter-2-1-1 chapter-2-1-2 chapter-2-1-3',
  )
})

test('a blank page takes no name from the contents, and is reported', async () => {
  const {names, findings} = await restructure(['<p>&#160;</p>', `<h2>Neaps</h2>${prose}`], [['Neaps', 0]])
  expect(names).toEqual(['blank', 'neaps'])
  expect(findings).toContain('blank.xhtml The page shows nothing')
})

test('a chapter’s line becomes a heading though it is an inline block, and no file is named for a subheading', async () => {
  const chapters = (tag) =>
    [1, 2].map((number) => `<${tag} class="c1">Chapter ${number}</${tag}><h3>Method</h3>${prose}`)
  const entries = [
    ['Chapter 1', 0],
    ['Chapter 2', 1],
  ]
  const css = '.c1 { display: inline-block; font-size: 2em; font-weight: bold }'
  expect((await restructure(chapters('p'), entries, css)).pages[1]).toMatch(/<h[12][^>]*>Chapter 2</)
  expect((await restructure(chapters('address'), entries, css)).names).toEqual(['chapter-1', 'chapter-2'])
})

test('a table of contents ends at a heading that it lists, and keeps its own subheadings', async () => {
  const {pages} = await restructure([
    `<h1>Inhalt</h1><p><a href="#x">Der Anfang</a></p><h2 id="x">Eins</h2>${prose}`,
    '<h1>Contents</h1><p>By page.</p><h2>Plates</h2><p>The weir, 4</p>',
  ])
  const outline = (text) => text.match(/<\/?section/g).join('')
  expect(pages.map(outline)).toEqual([
    '<section</section<section</section',
    '<section<section</section</section',
  ])
})

test('a new entry has the letter that a picture shows', async () => {
  const bodies = ['Ebb', '<img alt="F" src="f.png"/>lood', 'Slack'].map(
    (words) => `<h2>${words}</h2>${prose}`,
  )
  expect(
    (
      await restructure(bodies, [
        ['Ebb', 0],
        ['Slack', 2],
      ])
    ).contents,
  ).toEqual(['Ebb', 'Flood', 'Slack'])
})

test('contents that list only notes give way to the headings, and a page of one note is named for it', async () => {
  const chapter = (number) =>
    `<h2>Chapter ${number}</h2>${prose.replace('</p>', `<sup><a id="r${number}" href="${serial(number + 1)}#n${number}">${number}</a></sup></p>`)}`
  const note = (number) =>
    `<p id="n${number}"><a href="${serial(number - 1)}#r${number}">${number}</a> At springs.</p>`
  const {names, titles, contents} = await restructure(
    [chapter(1), chapter(2), note(1), note(2)],
    [
      ['1', 2, 'n1'],
      ['2', 3, 'n2'],
      ['←1', 0, 'r1'],
    ],
  )
  expect(contents).toEqual(['Chapter 1', 'Chapter 2'])
  expect([names.slice(2), titles.slice(2)]).toEqual([
    ['note-1', 'note-2'],
    ['Note 1', 'Note 2'],
  ])
})

test('an empty heading goes, or is reported if it takes room', async () => {
  const bodies = [`<h1><span></span></h1><h1>Ebb</h1>${prose}`]
  expect((await restructure(bodies, [], 'h1 { margin: 0 }')).pages[0].match(/<h1/g)).toHaveLength(1)
  expect((await restructure(bodies, [], 'h1 { height: 2em }')).findings).toContain('The `<h1>` is empty')
})

test('Kobo’s wrappers stay, with the section inside them', async () => {
  const {pages, findings} = await restructure([
    `<div id="book-columns"><div id="book-inner"><h2>Ebb</h2>${prose}</div></div>`,
  ])
  expect(pages[0]).toContain('<div id="book-columns"><div id="book-inner"><section id="ebb">')
  expect(findings).toBe('')
})

test('a title describes its page or is left with a finding, and is never a piece of the text', async () => {
  const {names, titles, findings} = await restructure([
    '<p>To my aunt, who taught me to row</p>',
    '<p>© 1931 the author</p>',
    '<p>Every river runs to the sea and is not full</p>',
    `<h2>Ebb</h2>${prose}`,
  ])
  expect(names).toEqual(['dedication', 'copyright', 'every-river-runs', 'ebb'])
  expect(titles).toEqual(['Dedication', 'Copyright', 'Unknown', 'Ebb'])
  expect(findings).toContain('every-river-runs.xhtml The title is `Unknown`')
})

test('a page of several chapters has the title of the first, whose anchor was left in the file before', async () => {
  const {titles, contents} = await restructure(
    [
      `<h2>Chapter 1</h2>${prose}<div id="two"></div>`,
      `<h2>Chapter 2</h2>${prose}<h2 id="three">Chapter 3</h2>${prose.repeat(3)}`,
    ],
    [
      ['Chapter 1', 0],
      ['Chapter 2', 0, 'two'],
      ['Chapter 3', 1, 'three'],
    ],
  )
  expect(titles).toEqual(['Chapter 1', 'Chapter 2'])
  expect(contents).toEqual(['Chapter 1', 'Chapter 2', 'Chapter 3'])
})

test('in a section of endnotes, a note is made whole and gets no deprecated term', async () => {
  const {pages, findings} = await restructure([
    `<h2>Ebb</h2>${prose.replace('</p>', `<sup><a id="r" href="${serial(1)}#n">1</a></sup></p>`)}`,
    `<h2>Notes</h2><p><a id="n" href="${serial(0)}#r">1</a> At springs.</p>`,
  ])
  expect(pages[0]).toContain('epub:type="noteref"')
  expect(pages[1]).toMatch(/epub:type="endnotes" role="doc-endnotes">[\s\S]*<p id="note-1">/)
  expect(findings).toBe('')
})
