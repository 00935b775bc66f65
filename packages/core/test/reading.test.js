import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {Book} from '../dist/book/book.js'
import {Cascade} from '../dist/css/cascade.js'
import {valueIn} from '../dist/css/computed.js'
import {baselineShiftOf, fontSizeInPixels, lengthInPixels, usualValue} from '../dist/css/reading.js'
import {Styles} from '../dist/css/styles.js'
import {Page} from '../dist/documents/page.js'

function read(css) {
  const text = `<!doctype html><style>${css}</style><div><p>Fog.</p></div>`
  const page = new Page({path: 'a.html', tree: unified().use(rehypeParse).parse(text), syntax: 'html', text})
  const cascade = new Cascade(new Book({pages: [page], isWhole: false}), page)
  const [p] = page.all('p')
  return {style: new Styles(cascade).of(p), alone: (property) => cascade.value(p, property)}
}

test.each([
  ['p {color: red} @media print {p {color: blue}} p:hover {color: green}', 'color', 'red'],
  ['div {color: red} @media screen {div {color: blue}}', 'color', 'blue'],
  ['div {--a: var(--b); --b: italic} p {font-style: var(--a)}', 'font-style', 'italic'],
  ['p {--a: var(--a); float: var(--b, left)}', 'float', 'left'],
  ['div {-epub-writing-mode: vertical-rl}', 'writing-mode', 'vertical-rl'],
  ['div {-webkit-text-orientation: upright}', 'text-orientation', 'upright'],
])('on a screen, `%s` gives a %s of %s', (css, property, expected) => {
  const {style, alone} = read(css)
  expect([usualValue(style, property), alone(property)]).toEqual([expected, expected])
})

test.each([
  ['div {font-size: 2em} p {font-size: 75%; margin-left: 2em}', 24, 48],
  ['div {font-size: 9pt} p {font-size: larger; margin-left: 1in}', 14.4, 96],
  ['html {font-size: 10px} p {font-size: 2rem; margin-left: 3rem}', 20, 30],
  ['@media screen {div {font-size: 20px}} p {--m: 2em; margin-left: var(--m)}', 20, 40],
  ['p {font-family: monospace; margin-left: auto}', 13, undefined],
])('`%s` in pixels', (css, size, margin) => {
  const {style} = read(css)
  expect(fontSizeInPixels(style)).toBeCloseTo(size)
  expect(lengthInPixels(style, 'margin-left')).toBe(margin)
})

test('a baseline is shifted by a keyword or by a length', () => {
  const shifts = ['super', '30%', '-2px', 'middle'].map((css) => read(`p {vertical-align: ${css}}`).style)
  expect(shifts.map(baselineShiftOf)).toEqual(['super', 'super', 'sub', undefined])
})

test('values are one object only if they agree under every condition', () => {
  const color = (css) => valueIn(read(css).style, 'color')
  expect(color('p {color: red}')).toBe(color('div {color: red}'))
  const printed = color('p {color: red} @media print {p {color: blue}}')
  expect([printed.certain, printed.mayBe(/blue/), printed.mustBe(/red/)]).toEqual([undefined, true, false])
})
