import {expect, test} from 'vitest'
import {decode} from '../src/index.ts'

const declare = (label) => `<?xml version="1.0" encoding="${label}"?>`
const bytes = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1'))))
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8 with a mark', bytes([0xef, 0xbb, 0xbf], '<p>\xc3\xa9'), '<p>é', bytes([0xd0, 0x96])],
  ['UTF-16LE with a mark', bytes(utf16('\ufeff<p>é')), '<p>é', bytes(utf16('Ж'))],
  ['UTF-16BE without one', bytes(utf16('<p>é').swap16()), '<p>é', bytes(utf16('Ж').swap16())],
  ['Latin-1', bytes(declare('ISO-8859-1'), '\xe9'), `${declare('ISO-8859-1')}é`, bytes('&#1046;')],
  [
    'windows-1252 in a meta',
    bytes('<meta charset=windows-1252>\x92'),
    '<meta charset=windows-1252>’',
    bytes('&#1046;'),
  ],
  ['KOI8-R in CSS', bytes('@charset "koi8-r";\xd1'), '@charset "koi8-r";я', bytes([0xf6])],
  ['Shift_JIS', bytes(declare('Shift_JIS'), '\x8a\x43'), `${declare('Shift_JIS')}海`, bytes([0x84, 0x47])],
])('%s is read, and written back as it came', (_, input, text, added) => {
  const decoded = decode(input)
  expect(decoded.text).toBe(text)
  expect(decoded.encode(`${text}Ж`)).toEqual(bytes(input, added))
})

test('Latin-1 does not gain bytes that only windows-1252 has', () => {
  const {text, encode} = decode(bytes(declare('ISO-8859-1'), '\x97'))
  expect(encode(`${text}’`)).toEqual(bytes(declare('ISO-8859-1'), '\x97&#8217;'))
})

test.each([
  [
    bytes('<p>\ncaf\xe9 noir'),
    {line: 2, column: 4, message: expect.stringContaining('declares no other encoding')},
  ],
  [
    bytes(declare('utf-8'), '\n\xe9t\xe9'),
    {line: 2, column: 1, message: expect.stringContaining('not valid utf-8, which the file declares')},
  ],
  [bytes(declare('klingon')), {message: expect.stringContaining('`klingon` is not supported')}],
])('bytes that fit no declared encoding are refused, case %#', (input, expected) => {
  expect(() => decode(input)).toThrow(expect.objectContaining({kind: 'encoding', ...expected}))
})

const staleMeta = '<meta charset="iso-8859-1"/>'

test.each([{syntax: 'xml'}, {path: 'a.xhtml'}])('with %j, a meta declares nothing', (hints) => {
  expect(decode(bytes(staleMeta, '\xc3\xa0'), hints).encode('é')).toEqual(bytes('\xc3\xa9'))
  expect(() => decode(bytes(staleMeta, '\xe0'), hints)).toThrow('In XML a `<meta>` has no effect')
})

test.each([
  ['HTML', `${staleMeta}\xe0`, 'à', '\xe0\xe9'],
  ['HTML that is plainly UTF-8', `${staleMeta}\xc3\xa0`, 'à', '\xc3\xa0&#233;'],
  ['XHTML that browsers read as HTML', `<?xml version="1.0"?>${staleMeta}a`, 'a', '&#224;&#233;'],
  [
    'XHTML that is not what its XML declaration says',
    `${declare('utf-8')}${staleMeta}\xe0`,
    'à',
    '\xe0&#233;',
  ],
])('in %s, what is added reads the same to all', (_, input, last, added) => {
  const {text, encode} = decode(bytes(input), {path: 'a.html'})
  expect(text.split('>').at(-1)).toBe(last)
  expect(encode('àé')).toEqual(bytes(added))
})
