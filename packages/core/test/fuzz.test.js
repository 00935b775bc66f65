import fc from 'fast-check'
import {decode, parseDocument} from 'rehype-xhtml'
import {expect, test} from 'vitest'
import {exampleBook, readFolder} from '../../../test/support/files.js'
import {readEpub, writeEpub} from '../dist/epub/index.js'
import {InputError, processBook} from '../dist/index.js'

const book = Object.entries(readFolder(exampleBook)).map(([path, value]) => ({
  path,
  value: new Uint8Array(value),
}))
const settings = {seed: 6, numRuns: Number(process.env.RUNS ?? 80), endOnFailure: true}
const slow = {timeout: 1_800_000}

const snippet = fc.constantFrom(
  ...'< > & " \' / { } ; : \\ # % \r \0 <!-- --> ]]> <![CDATA[ &nbsp; <p> </p> <li> <b> <table> <td> <title/> <svg> <template> <li>x</li> <section/> <br/> @import @media'.split(
    ' ',
  ),
  ' id="ch3"',
  ' class="label"',
  ' xml:lang="__proto__"',
  ' href="#%"',
  '<constructor id="toString"/>',
)
const mutation = fc.record({
  at: fc.nat().map((seed) => seed * 7919),
  removed: fc.constantFrom(0, 0, 0, 1, 5, 80),
  inserted: fc.oneof(
    snippet.map((text) => Buffer.from(text)),
    fc.uint8Array({maxLength: 2}),
  ),
  // Between tags, a mutation tends to leave the document readable, and so reaches the rules.
  isAtTag: fc.boolean(),
})
const mutations = fc.array(mutation, {minLength: 1, maxLength: 3})

function mutate(bytes, edits) {
  return edits.reduce((value, {at, removed, inserted, isAtTag}) => {
    const offset = at % (value.length + 1)
    const start = isAtTag ? value.indexOf('>', offset) + 1 : offset
    return Buffer.concat([value.subarray(0, start), inserted, value.subarray(start + removed)])
  }, Buffer.from(bytes))
}

function bodyText(bytes, path) {
  const read = (node) =>
    node.type === 'text'
      ? node.value
      : /^(title|style)$/.test(node.tagName)
        ? ''
        : (node.children ?? []).map(read).join('')
  return read(parseDocument(decode(bytes, {path}).text, {path}).tree).replace(/\s/g, '')
}

async function expectNoDamage(inputs) {
  const result = await processBook(inputs, {fix: 'unsafe'})
  const outputs = new Map()
  for (const {path, output, messages} of result.files.filter((file) => file.output)) {
    expect(messages.filter(({ruleId, reason}) => ruleId === 'parse' && !reason.includes('CSS'))).toEqual([])
    if (/html$/.test(path))
      expect(bodyText(output, path)).toBe(bodyText(inputs.find((input) => input.path === path).value, path))
    outputs.set(path, output)
  }
  const again = await processBook(
    inputs.map(({path, value}) => ({path, value: outputs.get(path) ?? value})),
    {fix: 'unsafe', preset: result.preset},
  )
  expect(again.files.filter(({output}) => output).map(({path}) => path)).toEqual([])
}

test('a book with a mutated file is never damaged', slow, async () => {
  const property = fc.asyncProperty(fc.constantFrom(...book), mutations, (victim, edits) =>
    expectNoDamage(
      book.map((file) => (file === victim ? {...file, value: mutate(file.value, edits)} : file)),
    ),
  )
  await fc.assert(property, settings)
})

const cssSnippet = fc.constantFrom(
  ...'{ } ; : , ( ) [ ] " /* */ // \\ ! @ & <!-- --> @media @import @layer @scope url( var( :not( :nth-child( .label #ch3 !important'.split(
    ' ',
  ),
)
const packageSnippet = fc.constantFrom(
  ...[
    '<item/>',
    '<itemref/>',
    '<item id="x" href="text/gone.xhtml" media-type="application/xhtml+xml"/>',
    '<item href="%" media-type="text/css"/>',
  ],
  ...[
    '<item id="y" href="content.opf" media-type="application/xhtml+xml"/>',
    '<rootfile/>',
    '<meta property="media:active-class">label</meta>',
  ],
)

test.each([
  ['CSS', /\.css$/, cssSnippet],
  ['package files', /\.(opf|xml)$/, packageSnippet],
])('a book with mutated %s is never damaged', slow, async (_, pattern, texts) => {
  const edits = fc.array(fc.tuple(mutation, texts), {minLength: 1, maxLength: 4})
  const property = fc.asyncProperty(
    fc.constantFrom(...book.filter(({path}) => pattern.test(path))),
    edits,
    (victim, pairs) => {
      const value = mutate(
        victim.value,
        pairs.map(([edit, text]) => ({...edit, inserted: Buffer.from(text)})),
      )
      return expectNoDamage(book.map((file) => (file === victim ? {...file, value} : file)))
    },
  )
  await fc.assert(property, {...settings, numRuns: Math.ceil(settings.numRuns / 4)})
})

test('a book with a file in any encoding, under any declaration, is never damaged', slow, async () => {
  const encoders = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(text, 'latin1'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
  ]
  const label = fc.constantFrom(
    'utf-8',
    'iso-8859-1',
    'windows-1252',
    'utf-16',
    'us-ascii',
    'shift_jis',
    'koi8-r',
    'none',
  )
  const victims = fc.constantFrom(...book.filter(({path}) => /\.(xhtml|css)$/.test(path)))
  const property = fc.asyncProperty(
    victims,
    fc.constantFrom(...encoders),
    label,
    label,
    (victim, encode, declared, inMeta) => {
      const text = Buffer.from(victim.value)
        .toString()
        .replace(/ encoding="[^"]*"/, declared === 'none' ? '' : ` encoding="${declared}"`)
        .replace(/^@charset "[^"]*"/, `@charset "${declared}"`)
        .replace('</head>', `<meta charset="${inMeta}"/></head>`)
        .replace('</h2>', ' voilà</h2>')
      return expectNoDamage(book.map((file) => (file === victim ? {...file, value: encode(text)} : file)))
    },
  )
  await fc.assert(property, {...settings, numRuns: Math.ceil(settings.numRuns / 4)})
})

test('mutated HTML is never damaged', slow, async () => {
  const pages = book
    .filter(({path}) => /chapter/.test(path))
    .map(({value}) =>
      Buffer.from(value)
        .toString()
        .replace(/^.*\n<html.*/, '<!doctype html>\n<html>')
        .replace('<title/>', ''),
    )
  const property = fc.asyncProperty(fc.constantFrom(...pages), mutations, (text, edits) =>
    expectNoDamage([{path: 'page.html', value: mutate(Buffer.from(text), edits)}]),
  )
  await fc.assert(property, settings)
})

test('a mutated archive is refused, or read with every content as it was', slow, async () => {
  const archive = await writeEpub(book)
  const contents = book.map(({value}) => Buffer.from(value).toString())
  const overwrite = fc
    .array(fc.tuple(fc.nat(archive.length - 1), fc.nat(255)), {minLength: 1, maxLength: 3})
    .map((edits) => edits.reduce((bytes, [at, byte]) => bytes.with(at, byte), archive))
  const outcomes = new Set()
  const property = fc.asyncProperty(
    fc.oneof(
      overwrite,
      mutations.map((edits) => new Uint8Array(mutate(archive, edits))),
    ),
    async (bytes) => {
      const entries = await readEpub(bytes, 'book.epub').catch((error) => error)
      outcomes.add(Array.isArray(entries))
      if (Array.isArray(entries))
        expect(entries.map(({value}) => Buffer.from(value).toString()).sort()).toEqual(contents.toSorted())
      else expect(entries).toBeInstanceOf(InputError)
    },
  )
  await fc.assert(property, settings)
  expect(outcomes.size).toBe(2)
})
