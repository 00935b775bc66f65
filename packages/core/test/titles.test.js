import {describe, expect, test} from 'vitest'
import {page, run} from './run.js'

const titleIn = (text) => /<title>(.*)<\/title>/.exec(text)?.[1]
const titled = (title, body) => page(body, `<title>${title}</title>`)

/** Fixes the titles of a small book, and returns those of its first page. */
async function fix(
  body,
  {title = '', path = 'c01.xhtml', listed, ncx, language = 'en', others = {}, guide = ''} = {},
) {
  const filler = titled('More', '<p>More.</p>'.repeat(9))
  const pages = {[path]: titled(title, body), 'y.xhtml': filler, 'z.xhtml': filler, ...others}
  const items = Object.keys(pages).map(
    (href, index) => `<item id="f${index}" href="${href}" media-type="application/xhtml+xml"/>`,
  )
  const [label, fragment = ''] = (listed ?? ncx ?? '').split(/(?=#)/)
  const entry = listed ? `<li><a href="${path}${fragment}">${label}</a></li>` : ''
  const point = ncx
    ? `<navPoint><navLabel><text>${label}</text></navLabel><content src="${path}"/></navPoint>`
    : ''
  const files = {
    ...pages,
    'nav.xhtml': titled('Menu', `<nav epub:type="toc"><ol>${entry}</ol></nav>`),
    'toc.ncx': `<ncx><navMap>${point}</navMap></ncx>`,
    'book.opf': `<package xmlns:dc="http://purl.org/dc/elements/1.1/"><metadata><dc:title>The Salt Road</dc:title>
      <dc:creator>Ada Lind</dc:creator><dc:language>${language}</dc:language></metadata><manifest>${items.join('')}
      <item id="nav" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/></manifest>
      <guide>${guide}</guide></package>`,
  }
  const options = {preset: '1.0', only: ['title', 'title-local']}
  const result = await run(files, options)
  expect((await run(result.files, options)).files).toEqual(result.files)
  const reasons = result.messages.filter((message) => message.path === path).map(({reason}) => reason)
  return {title: titleIn(result.files[path]), reasons}
}

const gives = async (title, body, book) => expect(await fix(body, book)).toEqual({title, reasons: []})
const prose = '<p>And so the day ended.</p>'

describe('a heading', () => {
  test.each([
    ['Chapter 3', '<h1><img src="c.png" alt="Chapter III"/></h1>'],
    ['Chapter 3: Fog', '<h1><img src="c.png" alt="3"/>Fog</h1>'],
    ['The Storm', '<h1><img src="t.png" alt="T"/>he Storm</h1>'],
    ['Decoration Day', '<h1><img src="d.png" alt="Decoration Day"/></h1>'],
    ['A Flourish of Trumpets', '<h1><img src="d.png" alt="A Flourish of Trumpets"/></h1>'],
    ['Fog', '<h1><img alt="Decorative Border"/><img alt="A divider with two birds"/>Fog</h1>'],
    ['Fog', '<h1><img src="c.png" alt="c.png"/><img src="d.png" alt="An ornament"/><img alt="fog"/>Fog</h1>'],
    ['Appendix A: Terms', '<h1>Appendix A:</h1><h1>Terms</h1>'],
    ['Appendix A: Terms', '<h1>Appendix A.<br/>Terms</h1>'],
    ['Chapter One: Fog', '<div><h1>Chapter One</h1></div><hr/><div><h2>Fog</h2></div>'],
    ['Chapter 1', '<h1>Chapter 1</h1><h2>1.1 Fog</h2>'],
    ['Chapter 1', '<h1>Chapter 1</h1>Words.<h2>Fog</h2>'],
    ['Book Reviews', '<h1>Book Reviews</h1><h2>Fog</h2>'],
    ['Chapter 1: Loomings', '<h1>Chapter 1. Loomings.</h1>'],
    ['Chapter 4: Fog', '<h1>Ⅳ. Fog</h1>'],
    ['Appendix C', '<h1>Appendix C.</h1>'],
    ['Ropes, Tar, etc.', '<h1>Ropes, Tar, etc.</h1>'],
    ['In the U.S.A.', '<h1>In the U.S.A.</h1>'],
    ['And Then...', '<h1>And Then...</h1>'],
    ['Chapter XVIX: Fog', '<h1>Chapter XVIX</h1><h2>Fog</h2>'],
    ['12. März 1945', '<h1>12. März 1945</h1>'],
    ['12. III. 1945', '<h1>12. III. 1945</h1>'],
    ['Chapter 12: March of the Geese', '<h1>12. March of the Geese</h1>'],
  ])('gives %s from %s', (title, body) => gives(title, body))

  test.each([
    ['Chapter 4: The Keeper’s Lamp', '<h1>IV. THE KEEPER’S LAMP</h1>', {ncx: "4. The Keeper's Lamp"}],
    ['Conclusion', '<h1>CONCLUSION</h1>', {title: 'The Salt Road: Conclusion'}],
    ['A new tide', '<h1>a new tide</h1>', {title: 'A new tide'}],
    ['Chapter 4: Fog', '<h1>IV</h1>', {title: 'Chapter IV. Fog'}],
    ['Chapter 4: Fog', '<h1>IV</h1>', {title: 'Fog', listed: 'Fog'}],
    ['Chapter 4: Fog', '<h1>IV</h1>', {listed: 'IV. Fog'}],
    ['Chapter 4', '<h1>IV</h1>', {title: 'Chapter 4', listed: 'IV. Fog'}],
    ['Chapter 4', '<h1>IV</h1>', {title: 'Unknown'}],
    ['Chapter 4: Fog', '<h1>Fog</h1>', {title: 'Chapter 4: Fog'}],
    ['About the Author', '<h1>Ada Lind</h1>', {title: 'About the Author', listed: 'About the Author'}],
    ['Title Page', '<h1>THE SALT ROAD</h1>', {title: 'The Salt Road – Title Page'}],
    ['Interlude', '<h1>* * *</h1>', {title: 'Interlude'}],
    ['II', '<h1>II</h1>', {language: 'fr'}],
    ['Deuxième partie', '<h1>II</h1>', {language: 'fr', title: 'Deuxième partie'}],
    ['Titelei', '<section epub:type="titlepage"><h1>Salz</h1></section>', {language: 'de', title: 'Titelei'}],
    ['Titel', '<section epub:type="titlepage"/>', {language: 'de', ncx: 'Titel'}],
    [
      'I. Ebb',
      '<h2>I. Ebb</h2>',
      {others: {'a.xhtml': page('<h1>1. A</h1>'), 'b.xhtml': page('<h1>2. B</h1>')}},
    ],
  ])('gives %s from %s with %j', (title, body, book) => gives(title, body, book))

  test('whose number the contents dispute is reported and not used', async () => {
    expect(await fix('<h1>Chapter XVII. Fog</h1>', {title: 'Fog', listed: 'Chapter XIX: Fog'})).toEqual({
      title: 'Fog',
      reasons: [expect.stringContaining('not fixed: the contents give it another number')],
    })
  })
})

describe('a page with no heading', () => {
  test.each([
    ['Appendix A', {title: 'The Salt Road: Appendix A', listed: 'Extras'}],
    ['大招', {title: '大招-The Salt Road', language: 'zh'}],
    ['References', {title: 'The Salt Road', listed: 'References'}],
    ['Chapter 2: Fog', {title: 'The Salt Road, by Ada Lind', ncx: 'CHAPTER II. Fog.'}],
    ['Map', {title: '\ufffc', listed: 'Map'}],
    ['Cover', {guide: '<reference type="cover" href="c01.xhtml"/>'}],
    ['Fables', {path: 'fables.xhtml'}],
  ])('is called %s with %j', (title, book) => gives(title, prose, book))

  test.each([
    ...['ch004', 'pageNum-1', 'index', 'book-Z-H-37', '10', 'fm', 'aboutauthor', 'salt-content'].map(
      (name) => ({
        path: `${name}.xhtml`,
      }),
    ),
    {title: '\ufffc'},
    {title: 'The Salt Road | Project Gutenberg'},
    {title: 'The Salt Road - Ada Lind'},
    {path: 'cover.xhtml', language: 'sl'},
    {listed: 'Start'},
    {listed: 'The End#end'},
  ])('is reported and left alone with %j', async (book) => {
    expect(await fix(`${prose.repeat(3)}<p id="end"/>`, book)).toEqual({
      title: book.title ?? '',
      reasons: [expect.stringContaining('not fixed')],
    })
  })

  test('is not named after the first of its pieces', () =>
    gives('Fables', '<article id="a"/><article/>', {path: 'fables.xhtml', listed: 'The Fox#a'}))

  test.each(['index.html', 'about-us.html'])('on a site gets no title from the name %s', async (path) => {
    const files = {
      [path]: '<!doctype html><html lang="en"><head></head><body><div id="app"></div></body></html>',
    }
    const result = await run(files, {preset: 'site'})
    expect(result.files).toEqual(files)
    expect(result.messages.map(({reason}) => reason)).toEqual([expect.stringContaining('is missing')])
  })
})
