import {expect, test} from 'vitest'
import {page, setUp} from './cli.js'

const mark = (id, shown = id) =>
  `<a href="notes.xhtml#note-${id}" id="noteref-${id}" epub:type="noteref">${shown}</a>`
const note = (id, text) =>
  `<li id="note-${id}" epub:type="endnote"><p>${text} <a href="one.xhtml#noteref-${id}" epub:type="backlink">↩</a></p></li>`
const book = (marks, notes) => ({
  'one.xhtml': page(
    `<p>${marks.map((one) => `In 1901${one}`).join(' ')}</p>\n<ul><li>Another rule’s finding.</li></ul>`,
  ),
  'notes.xhtml': page(`<ol>\n${notes.join('\n')}\n</ol>`),
})
const inOrder = book([mark(1), mark(2), mark(3)], [note(1, 'Fog.'), note(2, 'New.'), note(3, 'Rain.')])

test.each([
  [
    'a name of its own',
    [mark(1), mark('new', 'x'), mark(2)],
    [note(1, 'Fog.'), note('new', 'New.'), note(2, 'Rain.')],
  ],
  [
    'the number of the next',
    [mark(1), mark(2), mark(2)],
    [note(1, 'Fog.'), note(2, 'New.'), note(2, 'Rain.')],
  ],
])('a note inserted with %s is numbered, and nothing else is fixed', (_, marks, notes) => {
  const {cli, read} = setUp(book(marks, notes))
  expect(cli('. --renumber-notes').status).toBe(0)
  expect(read()).toEqual(inOrder)
  expect(cli('. --renumber-notes').stdout).toContain('no problems')
})

test('numbering by chapter is kept, and the numbers that notes show follow', () => {
  const chapter = (title, numbers, prefix) =>
    `<h2>${title}</h2>\n<p>${numbers.map((n) => `Fog<sup><a id="noteref-${prefix}-${n}" href="#note-${prefix}-${n}">[${n}]</a></sup>`).join(' ')}</p>\n` +
    numbers
      .map((n) => `<p><a id="note-${prefix}-${n}" href="#noteref-${prefix}-${n}">${n}.</a> In 1902.</p>`)
      .join('\n')
  const both = (second) => ({
    'one.xhtml': page(`${chapter('Fog', [1, 2], 1)}\n${chapter('Rain', second, 2)}`),
  })
  const {cli, read} = setUp(both([1, 3, 4]))
  cli('. --renumber-notes')
  expect(read()).toEqual(both([1, 2, 3]))
})

test.each([
  ['The mark `7` has no note', [mark(2), mark(7)], [note(2, 'Fog.')]],
  ['The note `Rain. ↩` has no mark', [mark(2)], [note(2, 'Fog.'), note(3, 'Rain.')]],
  [
    'The note `Fog. ↩` stands after one whose mark comes later',
    [mark(2), mark(3)],
    [note(3, 'Rain.'), note(2, 'Fog.')],
  ],
])('%s, so nothing changes', (reason, marks, notes) => {
  const files = book(marks, notes)
  const {cli, read} = setUp(files)
  const {status, stdout} = cli('. --renumber-notes')
  expect([status, stdout]).toEqual([1, expect.stringContaining(reason)])
  expect(read()).toEqual(files)
})

test('`--diff` shows it, and writes nothing', () => {
  const files = book([mark(5)], [note(5, 'Fog.')])
  const {cli, read} = setUp(files)
  expect(cli('. --renumber-notes --diff').stdout).toContain(`+${note(1, 'Fog.')}`)
  expect(read()).toEqual(files)
})

const aside = (id, text) => `<aside id="note-${id}" epub:type="footnote"><p>${text}</p></aside>`
const footnoted = (...notes) => ({
  'one.xhtml': page(
    `<p>${notes.map(([id]) => `Fog<a href="#note-${id}" id="noteref-${id}" epub:type="noteref">${id}</a>`).join(' ')}</p>\n${notes.map(([id, text]) => aside(id, text)).join('\n')}`,
  ),
})

test.each([
  [
    'a number that opens one note by chance stays',
    {2: '2 Kings 5:14.', 3: 'Fog.', 4: 'Ice.'},
    {1: '2 Kings 5:14.', 2: 'Fog.', 3: 'Ice.'},
  ],
  ['typed labels follow', {2: '2. 2 Kings.', 3: '3. Fog.'}, {1: '1. 2 Kings.', 2: '2. Fog.'}],
  ['letters stay', {5: 'Fog.', a: 'a. Rain.', b: 'b. Ice.'}, {1: 'Fog.', a: 'a. Rain.', b: 'b. Ice.'}],
])('%s', (_, before, after) => {
  const {cli, read} = setUp(footnoted(...Object.entries(before)))
  expect(cli('. --renumber-notes').status).toBe(0)
  expect(read()).toEqual(footnoted(...Object.entries(after)))
})

test('a number that may be a label or a word stops the run', () => {
  const files = footnoted([2, '2 Kings 5:14.'])
  const {cli, read} = setUp(files)
  const {status, stdout} = cli('. --renumber-notes')
  expect([status, stdout]).toEqual([1, expect.stringContaining('may be its label or part of its text')])
  expect(read()).toEqual(files)
})
