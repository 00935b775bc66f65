import {writeFileSync} from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import {parseDocument} from 'rehype-xhtml'
import {describe, expect, onTestFinished, test} from 'vitest'
import {scratchFolder} from '../../../test/support/files.js'
import {anyOldBook, oldBook, uniqueIdentifier, withEveryFeature} from '../../../test/support/old-book.js'
import {findProgram, runEpubcheck} from '../../../test/support/programs.js'
import {readEpub, writeEpub} from '../dist/epub/index.js'
import {run} from './run.js'

const upgrade = (files, options = {only: ['epub-version']}) =>
  run(files, {fix: 'restructure', now: new Date(0), ...options})
const entriesOf = (files) => Object.entries(files).map(([path, value]) => ({path, value: Buffer.from(value)}))
const edited = (files, path, old, text) => ({...files, [path]: files[path].replace(old, text)})
const plain = oldBook({}).files

/** As an EPUB 3 reading system finds them: each with its kind, its value, and all that is said about it. */
function statementsIn(opf) {
  const elementsIn = (node) => node.children.filter(({type}) => type === 'element')
  const [metadata] = elementsIn(elementsIn(parseDocument(opf, {syntax: 'xml'}).tree)[0])
  const all = elementsIn(metadata).map(({tagName, properties, children}) => ({
    kind: String(properties.property ?? properties.name ?? tagName.replace('dc:', '')),
    value: properties.content ?? children[0]?.value,
    properties,
  }))
  return all.map(({kind, value, properties}) => {
    const refining = all.filter((other) => other.properties.refines === `#${properties.id}`)
    return {kind, value, ...properties, ...Object.fromEntries(refining.map((one) => [one.kind, one.value]))}
  })
}

const statement = ([kind, value, more]) =>
  expect.objectContaining({kind: kind instanceof RegExp ? expect.stringMatching(kind) : kind, value, ...more})

test('an upgrade keeps every statement, and a second run changes nothing', async () => {
  const keepsAll = async ({files, statements, pieces}) => {
    const after = await upgrade(files)
    expect(after.messages).toEqual([])
    expect(after.files['content.opf']).toContain('version="3.0"')
    const found = statementsIn(after.files['content.opf'])
    const always = [
      ['title', 'Tides'],
      ['identifier', uniqueIdentifier, {id: 'uid'}],
      ['identifier', `urn:isbn:${uniqueIdentifier}`],
    ]
    for (const expected of [...always, ...statements]) expect(found).toContainEqual(statement(expected))
    for (const [path, piece] of pieces) expect(after.files[path]).toContain(piece)
    expect((await upgrade(after.files)).files).toEqual(after.files)
  }
  await fc.assert(fc.asyncProperty(anyOldBook, keepsAll), {seed: 3, numRuns: Number(process.env.RUNS ?? 40)})
})

describe.skipIf(!findProgram('epubcheck'))('epubcheck', () => {
  async function errorsIn(files) {
    const epub = path.join(scratchFolder({}, onTestFinished), 'book.epub')
    writeFileSync(epub, await writeEpub(entriesOf(files)))
    const report = runEpubcheck(epub)
    expect(report).toContain('Messages:')
    return report.split('\n').filter((line) => /^(ERROR|FATAL)|^WARNING.*nav\.xhtml/.test(line))
  }

  test('finds the features valid in EPUB 2', async () => {
    expect(await errorsIn(withEveryFeature().files)).toEqual([])
  }, 120_000)

  test.each([
    ['every feature', withEveryFeature(), undefined],
    [
      'every feature, grouped and prefixed, with all rules',
      withEveryFeature({isGrouped: true, isPrefixed: true}),
      {},
    ],
    ['a drawn book', fc.sample(anyOldBook, {seed: 3, numRuns: 1})[0], undefined],
  ])(
    'passes the upgrade of %s',
    async (_, {files}, options) => {
      const after = await upgrade(files, options)
      expect(after.messages.filter(({ruleId}) => ruleId === 'epub-version')).toEqual([])
      expect(await errorsIn(after.files)).toEqual([])
    },
    120_000,
  )
})

test.each([['opf:authority="BISAC" opf:term="FIC047000"'], ['BASICCode="FIC047000"']])(
  'a subject keeps its code from %s',
  async (attributes) => {
    const {files} = await upgrade(oldBook({metadata: [[`<dc:subject ${attributes}>Sea</dc:subject>`]]}).files)
    expect(statementsIn(files['content.opf'])).toContainEqual(
      statement(['subject', 'Sea', {authority: 'BISAC', term: 'FIC047000'}]),
    )
  },
)

test('an empty title comes from the NCX, and without one there the book stays as it is', async () => {
  const untitled = edited(plain, 'content.opf', '>Tides<', '><')
  expect((await upgrade(untitled)).files['content.opf']).toContain('<dc:title>Tides</dc:title>')
  const nameless = edited(untitled, 'toc.ncx', '>Tides<', '><')
  expect(await upgrade(nameless)).toMatchObject({
    files: nameless,
    messages: [{reason: expect.stringContaining('the book has no title')}],
  })
})

test('a page map becomes the page list', async () => {
  const map = {
    items: '<item id="map" href="map.xml" media-type="application/oebps-page-map+xml"/>',
    files: {'map.xml': '<page-map><page name="iv" href="two.html#end"/></page-map>'},
    says: {},
  }
  const {files} = await upgrade(
    edited(oldBook({parts: [map]}).files, 'content.opf', '<spine', '<spine page-map="map"'),
  )
  expect(files['nav.xhtml']).toMatch(/"page-list"[\s\S]*<a href="two.html#end">iv</)
  expect(files['content.opf']).toContain('<spine toc="ncx">')
})

test.each([
  ['book.css', /^/, 'body { direction: rtl }', true],
  ['book.css', /^/, 'html { writing-mode: vertical-rl }', true],
  ['book.css', /^/, 'html { writing-mode: vertical-lr }', false],
  ['content.opf', '>en<', '>fa<', true],
  ['content.opf', '>en<', '>ja<', false],
  ['content.opf', '</metadata>', '<meta name="primary-writing-mode" content="horizontal-rl"/>$&', true],
])('the direction of the pages, where %s has %s as %s', async (path, old, text, isLeftward) => {
  const {files} = await upgrade(edited(plain, path, old, text))
  expect(files['content.opf']).toContain('version="3.0"')
  expect(files['content.opf'].includes('page-progression-direction="rtl"')).toBe(isLeftward)
})

test.each([
  ['<noscript><p>Off</p></noscript>', '`<noscript>` at one.html:7'],
  ['<div><applet code="a" width="1" height="1">A</applet></div>', '`<applet>`'],
  ['<div><object codebase="a/" data="dot.png">A</object></div>', '`codebase`'],
  ['<div><iframe src="two.html" scrolling="no"></iframe></div>', '`scrolling`'],
  ['<p style="unicode-bidi: bidi-override; direction: rtl">A</p>', '`unicode-bidi: bidi-override`'],
])('a book with %s stays EPUB 2, and the finding says why', async (markup, why) => {
  const before = oldBook({content: [[markup]]}).files
  const {files, messages} = await upgrade(before)
  expect(files).toEqual(before)
  expect(messages[0].reason).toContain(why)
})

test.each(['Tides/', './', './a/b/'])(
  'an archive whose entries all start with %s is read without that',
  async (top) => {
    const nested = entriesOf(plain).map((entry) => ({...entry, path: top + entry.path}))
    const entries = await readEpub(await writeEpub(nested), 'book.epub')
    expect(entries.map(({path}) => path).sort()).toEqual(Object.keys(plain).sort())
  },
)
