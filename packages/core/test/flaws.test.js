import {describe, expect, test} from 'vitest'
import {exampleBook, readFolder} from '../../../test/support/files.js'
import {describeWithheld, processBook} from '../dist/index.js'
import {inPackage} from './package.js'
import {page, run} from './run.js'

const inputs = (files) => Object.entries(files).map(([path, value]) => ({path, value}))
const head = '<title>Fog</title><link href="a.css" rel="stylesheet"/>'

describe('a malformed page', () => {
  const book = {
    'one.xhtml': page('<p id="wanted">A</p><p id="idle">B</p><p id="x"><a href="#x">C</a></p>'),
    'two.xhtml': page(
      '<h3>Ice\n<p><a href="one.xhtml#wanted">Go</a></p>\n<p><b><i>D</b></i></p>\n<p>E</span></p>',
      '<title/>',
    ),
  }
  const options = {fix: 'unsafe', only: ['no-unused-id', 'element-id']}

  test('holds back only what it names', async () => {
    const {files} = await run(book, options)
    expect(files).toEqual({
      ...book,
      'one.xhtml': page('<p id="wanted">A</p><p>B</p><p id="p-3"><a href="#p-3">C</a></p>'),
    })
  })

  test('shows all its unbalanced tags at once', async () => {
    const {messages} = await run(book, options)
    expect(
      messages.filter(({ruleId}) => ruleId === 'parse').map(({line, reason}) => `${line} ${reason}`),
    ).toEqual([
      '6 Found `</b>` while `<i>` on line 6 is still open',
      '7 This `</span>` closes nothing',
      '8 Found `</body>` while `<h3>` on line 4 is still open',
    ])
  })

  test('is named once, with the step that frees the fixes', async () => {
    const files = {
      ...book,
      'two.xhtml': page('<h3>Ice\n<p><a href="one.xhtml#wanted">Go</a><a href="one.xhtml#idle">On</a></p>'),
    }
    const {withheld} = await processBook(inputs(files), options)
    expect(describeWithheld(withheld)).toEqual(['Close the `<h3>` at two.xhtml:4 to unlock 2 fixes.'])
  })
})

describe('broken CSS is edited around', () => {
  test.each([
    ['a missing colon', 'p{ color red; top: 0 }\n', 1],
    ['a missing semicolon', 'p{ color: red top: 0 }\n', 1],
    ['a stray brace', 'p{ top: 0 } } b{ top: 0 }\n', 1],
    ['a line comment', 'p{ // old\n top: 0; left: 0 }\n', 1],
    ['the marks that hid it from old browsers', '<!--\n', 0, '// -->\n/* end */'],
  ])('%s', async (_, before, faults, after = '') => {
    const book = {
      'one.xhtml': page('<section id="one"><p class="card">A</p></section>', head),
      'a.css': `${before}.card{ width: 9em }\n${after}`,
    }
    const {files, messages} = await run(book, {fix: 'unsafe', only: ['no-single-use-class']})
    expect(files['a.css']).toBe(`${before}#one p{ width: 9em }\n${after}`)
    expect(messages.map(({ruleId}) => ruleId)).toEqual(Array(faults).fill('parse'))
  })

  test('a block that is never closed', async () => {
    const book = {'one.xhtml': page('<ul><li>A</li></ul>', head), 'a.css': 'i{ top: 0 }\nb{ top: 0'}
    const {files} = await run(book, {only: ['block-child']})
    expect(files['a.css']).toBe('i{ top: 0 }\nli > p{ margin: 0; }\nb{ top: 0')
  })
})

test('a linked page template is no stylesheet', async () => {
  const link =
    '<title>Fog</title><link href="a.xpgt" rel="stylesheet" type="application/vnd.adobe-page-template+xml"/>'
  const {files, messages} = await run(
    {'one.xhtml': page('<p id="idle">A</p>', link)},
    {fix: 'unsafe', only: ['no-unused-id']},
  )
  expect([files['one.xhtml'], messages]).toEqual([page('<p>A</p>', link), []])
})

test('a missing stylesheet holds back only its own pages, and not their titles', async () => {
  const body = '<h2>Ice</h2><table><tr><td>A</td></tr></table>'
  const {files} = await run(
    {'one.xhtml': page(body, head), 'two.xhtml': page(body)},
    {only: ['title', 'table-tbody']},
  )
  expect(files['one.xhtml']).toBe(page(body, head.replace('Fog', 'Ice')))
  expect(files['two.xhtml']).toContain('<tbody>')
})

test('a missing page holds back names, and not structure', async () => {
  const book = inPackage(
    {'one.xhtml': page('<ul id="idle"><li>A</li></ul>', head), 'a.css': 'b{ top: 0 }\n'},
    {absent: ['two.xhtml']},
  )
  const {files} = await run(book, {fix: 'unsafe', only: ['no-unused-id', 'block-child']})
  expect(files['one.xhtml']).toContain('<ul id="idle"><li><p class="item-text">A</p></li></ul>')
})

test('a layered import is read', async () => {
  const book = {
    'one.xhtml': page('<table><tbody><tr><td>1</td></tr><tr><td>2</td></tr></tbody></table>', head),
    'a.css': '@import "b.css" layer(base) supports(display: grid);',
  }
  const findings = async (css) =>
    (await run({...book, 'b.css': css}, {fix: false, only: ['table-tabular-nums']})).messages.length
  expect([await findings('td{ font-variant-numeric: tabular-nums }'), await findings('')]).toEqual([0, 1])
})

test.each([
  [true, ['safe']],
  ['unsafe', ['safe', 'unsafe']],
])('with fix: %s, as many are fixed as a check offers', async (fix, levels) => {
  // The title draws two findings and one edit; the new section then needs an id.
  const extra = page('<h2>Thaw</h2><p>Drip.</p>', '<title>The Winter Light</title>')
  const files = inputs({...readFolder(exampleBook), 'epub/text/extra.xhtml': extra})
  const checked = await processBook(files, {fix: false})
  const offered = checked.files
    .flatMap(({messages}) => messages)
    .filter((message) => levels.includes(message.fix))
  const fixed = await processBook(files, {fix, countsOffers: true})
  const total = fixed.files.flatMap((file) => Object.values(file.fixed)).reduce((sum, count) => sum + count)
  expect(total - fixed.followUps).toBe(offered.length)
  expect(fixed.followUps > 0).toBe(fix === 'unsafe')
})

test('an encrypted document is refused, whatever it is called', async () => {
  const encryption =
    '<encryption><EncryptedData><CipherReference URI="first%20part"/></EncryptedData></encryption>'
  const book = {...inPackage({'first part': 'x'}), 'META-INF/encryption.xml': encryption}
  await expect(run(book)).rejects.toThrow('`first%20part` is encrypted')
})
