import {describe, expect, test} from 'vitest'
import {chromiumPath} from '../../../test/support/chromium.js'
import {useLookComparer} from './in-chromium.js'
import {inPackage} from './package.js'
import {page, run} from './run.js'

const link = (href, attributes = '') => `<link rel="stylesheet" href="${href}"${attributes}/>`
const list = '<ul class="Stock"><li><b>Lamp oil</b> and a coil of tarred rope</li><li>Flour</li></ul>'
const site = (css, {head = link('a.css'), doctype = '<!doctype html>', body = list} = {}) => ({
  'a.html': `${doctype}<html lang="en"><head><title>Stock</title>${head}</head><body>${body}</body></html>`,
  'a.css': css,
  'b.css': 'b{color:blue}',
})
const wrapItems = (files) => run(files, {only: ['block-child'], fix: true})

/** The plain fix, with its reset in the last sheet, as if the gate were not there. */
function wrappedBlindly(files) {
  const last = files['a.html'].includes('b.css') ? 'b.css' : 'a.css'
  return {
    ...files,
    'a.html': files['a.html'].replaceAll('<li>', '<li><p>').replaceAll('</li>', '</p></li>'),
    [last]: `${files[last]} li > p{margin:0}`,
  }
}

describe.skipIf(!chromiumPath)('in Chromium', () => {
  const differenceInLook = useLookComparer()

  const byCase = '.stock li > b{color:red}'
  test.each([
    ['variables that read each other', site('b{--a:var(--b,blue);color:var(--a)} p > b{--b:red}')],
    ['a variable with a Greek name', site('b{color:var(--χ,blue)} p{--χ:red}')],
    ['a variable with an escape', site('b{color:VAR(--\\61 b,blue)} p{--ab:red}')],
    ['keyframes', site('@keyframes a{0%,to{color:var(--a,blue)}} b{animation:a 9s both} p{--a:red}')],
    ['a style query', site('@container style(--a:1){b{color:red}} p{--a:1}')],
    [
      'a variable that is not inherited',
      site('@property --a{syntax:"*";inherits:false} li{--a:red} li,p{color:var(--a,blue)}'),
    ],
    ['an ellipsis', site('li{width:4em;overflow:hidden;white-space:nowrap;text-overflow:ellipsis}')],
    ['an override of direction', site('li{direction:rtl;unicode-bidi:bidi-override}')],
    ['an old name for `:is()`', site(':-webkit-any(li) > b{color:red}')],
    [
      'a scope with no root',
      site('', {body: list.replace('<li>', '<style>@scope{:scope > * > b{color:red}}</style><li>')}),
    ],
    ['a sheet for another namespace', site('@namespace "http://www.w3.org/2000/svg"; a{fill:red}')],
    ['a second title', site('', {head: link('a.css', ' title="A"') + link('b.css', ' title="B"')})],
    ['a disabled sheet', site('', {head: link('a.css') + link('b.css', ' disabled')})],
    [
      'a sheet for when scripts are off',
      site('', {head: `${link('a.css')}<noscript>${link('b.css')}</noscript>`}),
    ],
    [
      'a doctype of HTML 4.0',
      site(byCase, {doctype: '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.0 Frameset//EN" "frameset.dtd">'}),
    ],
    ['a doctype with another name', site(byCase, {doctype: '<!doctype html5>'})],
    ['text before the doctype', site(byCase, {doctype: 'x<!doctype html>'})],
  ])('the look survives %s', async (_, files) => {
    expect(await differenceInLook(files, wrappedBlindly(files))).not.toBeNull()
    expect(await differenceInLook(files, (await wrapItems(files)).files)).toBeNull()
  })
})

describe('what is not understood withholds the edits that it could touch', () => {
  test.each([
    ['a property', 'li{line-wobble:2}', 'line-wobble'],
    ['a property that may act on children', 'li{line-clamp:2}', 'not fixed'],
    ['an at-rule', '@someday (x){p b{color:red}}', 'color'],
    ['a pseudo-element', 'li::nth-line(2){color:red}', '::nth-line'],
    ['a pseudo-class', ':someday > b{color:red}', 'pseudo-class'],
  ])('%s', async (_, css, why) => {
    const {files, messages} = await wrapItems(site(css))
    expect(files['a.html']).toContain('<li><b>')
    expect(messages[0].reason).toContain(why)
  })

  test.each([
    'ul,b{line-wobble:2} @someday (x){h1{color:red}} h1::nth-line(2){color:red} h1:someday{color:red}',
    'li,p{mso-list:l0 level1;tab-stops:list .5in;direction:ltr;unicode-bidi:embed;-epub-hyphens:none;adobe-hyphenate:none}',
    '*{--a:1} @keyframes a{to{opacity:var(--a)}} ::placeholder,::-webkit-scrollbar{color:red} ::selection{color:red}',
  ])('and no others: %s', async (css) => {
    expect((await wrapItems(site(css))).messages).toEqual([])
  })

  test('a shadow tree keeps the children of its host, and their names', async () => {
    const shadow =
      '<template shadowrootmode="open"><style>::slotted(.lit){color:red}</style><slot></slot></template>'
    const files = site('', {body: `<div>${shadow}<h2 class="lit">Oil</h2><p>A</p><h2>Tar</h2><p>B</p></div>`})
    const only = ['division-section', 'no-unstyled-class']
    expect((await run(files, {preset: '1.0', fix: 'unsafe', only})).files).toEqual(files)
  })

  test('one that looks outward keeps what is above its host too', async () => {
    const style = '<style>:host-context(section){color:red}</style>'
    const body = `<h2>Oil</h2><div><template shadowrootmode="open">${style}<slot></slot></template>Low.</div>`
    const {messages} = await run(site('', {body}), {preset: '1.0', fix: 'unsafe', only: ['division-section']})
    expect(messages[0].reason).toContain('shadowrootmode')
  })

  test.each(['@import "b.css";', '@namespace x "urn:x";'])('a rule stays before a late %s', async (late) => {
    const files = site(`.absent{color:red} ${late} .missing{color:red}`)
    const fixed = await run(files, {preset: '1.0', fix: 'unsafe', only: ['no-unused-selector']})
    expect(fixed.files['a.css']).toBe(`.absent{color:red} ${late}`)
  })
})

describe('tags that the parser implied', () => {
  const image = '<noscript><img src="a.gif" alt=""></noscript>'

  test('a new `<style>` goes before a `<noscript>` that an image cut short', async () => {
    const {files} = await wrapItems(site('', {head: image}))
    expect(files['a.html']).toContain(`</style>${image}</head>`)
  })

  test('nothing is written into such a `<noscript>`', async () => {
    const files = {
      'a.html': `<!doctype html><head><noscript><ul><li>Oil</li></ul></noscript></head><body></body>`,
    }
    const fixed = await wrapItems(files)
    expect(fixed.files).toEqual(files)
    expect(fixed.messages[0].reason).toContain('with scripts on')
  })

  test.each([
    '<html><head><title>A</title><w:Tag/></head><body lang=DE-at class=x><p>A</p></body></html>',
    '<w:Tag/><html lang=DE-at><head><title>A</title></head><body><p>A</p></body></html>',
  ])('a start tag that came late is edited where it stands: %s', async (text) => {
    const {files} = await run({'a.html': text}, {only: ['lang-valid'], fix: true})
    expect(files['a.html']).toBe(text.replace('DE-at', '"de-AT"'))
  })
})

describe('sheets that hold nothing withhold nothing', () => {
  const pages = (head) => ({'a.xhtml': page(list, head), 'b.xhtml': page(list, head)})

  test('that of a font service, unlike any other remote one', async () => {
    const importing = (url) => wrapItems(pages(`<style>@import url('${url}');</style>`))
    expect((await importing('https://themes.googleusercontent.com/fonts/css?kit=a')).messages).toEqual([])
    expect((await importing('https://fonts.example.com/a.css')).messages[0].reason).toContain(
      'could not be read',
    )
  })

  test('one that the package neither holds nor lists, which is reported once', async () => {
    const {messages} = await wrapItems(inPackage(pages(link('gone.css'))))
    expect(messages).toMatchObject([
      {ruleId: 'missing-file', reason: expect.stringContaining('counts as empty')},
    ])
  })

  test('but one that it lists is still missed', async () => {
    const book = inPackage(pages(link('gone.css')), {absent: ['gone.css']})
    expect((await wrapItems(book)).files).toEqual(book)
  })
})
