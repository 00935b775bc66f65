import {expect, test} from 'vitest'
import {usualCapabilities} from '../../../test/support/language-client.js'
import {cleanBook, ebb, flood, replacedIn} from './book.js'
import {startEditor} from './editor.js'

const modern = {
  workspace: {workspaceEdit: {documentChanges: true}},
  textDocument: {
    codeAction: {
      ...usualCapabilities.textDocument.codeAction,
      disabledSupport: true,
      resolveSupport: {properties: ['edit']},
    },
  },
}
const titled = (actions, start) => actions.find(({title}) => title.startsWith(start))

test.each(['\n', '\r\n'])(
  'with %j, one finding is fixed, or all of its rule, or it is ignored',
  async (lineEnd) => {
    const clean = cleanBook(lineEnd)
    const {open, type, actions, after, texts} = await startEditor(replacedIn(clean, '<h2>', '<h2 id="top">'))
    await open(ebb)
    await type(ebb, '<p class', '<!-- 🐚 --><p class')
    const offered = await actions(ebb, 'id="t|op"', {only: ['quickfix']})
    expect(offered.map(({title}) => title)).toEqual([
      'Fix this no-unused-id (unsafe)',
      'Fix all 2 of no-unused-id in the book',
      'Ignore no-unused-id here',
    ])
    const [one, all, ignore] = offered.map(({edit}) => after(edit))
    expect(one).toEqual({...texts(), [ebb]: texts()[ebb].replace(' id="top"', '')})
    expect(all).toEqual(replacedIn(texts(), ' id="top"', ''))
    expect(ignore[ebb]).toBe(
      texts()[ebb].replace('<h2', `<!-- xhtml-patterns ignore no-unused-id -->${lineEnd}<h2`),
    )
  },
)

test('`source.fixAll` makes the safe fixes of one file, with the CSS that keeps the look', async () => {
  const files = replacedIn(cleanBook(), '</section>', '<ul><li id="rope">Rope</li></ul>\n</section>')
  const {open, actions, after} = await startEditor(files, {capabilities: modern})
  await open(ebb)
  const [{kind, edit}, ...others] = await actions(ebb, '|<html', {only: ['source.fixAll']})
  expect([kind, others]).toEqual(['source.fixAll', []])
  expect(edit.documentChanges.map(({textDocument}) => textDocument.version)).toEqual([null, 1])
  expect(after(edit)).toMatchObject({
    [ebb]: expect.stringContaining('<li id="rope"><p>Rope</p></li>'),
    [flood]: files[flood],
    'book.css': expect.stringMatching(/li > p/),
  })
})

test('of the findings that one edit would mend together, only the chosen one is fixed', async () => {
  const faults = '<ul><li>Rope</li><li>Tar</li></ul><p><span>Salt</span> and <b></b>ice.</p>'
  const files = replacedIn(cleanBook(), '<h2>Ebb</h2>', `<h2>Ebb</h2>${faults}`)
  const {open, actions, after} = await startEditor(files)
  await open(ebb)
  const fixed = async (piece, rule) => after(titled(await actions(ebb, piece), `Fix this ${rule}`).edit)[ebb]
  expect(await fixed('<l|i>Tar', 'block-child')).toBe(files[ebb].replace('Tar', '<p>Tar</p>'))
  expect(await fixed('<sp|an>', 'no-idle-markup')).toBe(files[ebb].replace('<span>Salt</span>', 'Salt'))
})

test('a fix that the gate refuses is shown with the reason, and has no edit', async () => {
  const files = replacedIn(cleanBook(), '</section>', '<table><tr><td>Rope</td></tr></table>\n</section>')
  files['book.css'] += 'table > tr { color: red }'
  const {open, actions, connection, after, warnings, until} = await startEditor(files, {capabilities: modern})
  await open(ebb)
  const refused = titled(await actions(ebb, '<tab|le>'), 'Fix this table-tbody')
  expect([refused.edit, refused.disabled.reason]).toEqual([undefined, expect.stringContaining('color')])

  const glanced = titled(await actions(ebb, '<tab|le>', {triggerKind: 2}), 'Fix this table-tbody')
  expect(after((await connection.sendRequest('codeAction/resolve', glanced)).edit)).toEqual(files)
  await until(() => expect(warnings.join()).toContain(refused.disabled.reason))
})

test('a foreign phrase has a choice of languages', async () => {
  const files = replacedIn(cleanBook(), 'It came back,', 'It came back, <i>comme il faut toujours</i>,')
  const {open, actions, after, connection, marked} = await startEditor(files, {capabilities: modern})
  await open(flood)
  expect(marked(flood)).toEqual(['lang-missing comme il faut toujours'])
  const offered = await actions(flood, 'il f|aut')
  expect(offered[0].title).toBe('Tag as French (fr)')
  const {edit} = await connection.sendRequest('codeAction/resolve', titled(offered, 'Tag as Latin'))
  expect(after(edit)).toEqual(replacedIn(files, '<i>', '<i xml:lang="la">'))
})

test('the notes are renumbered', async () => {
  const mark = (n) => `<a href="flood.xhtml#note-${n}" id="noteref-${n}" epub:type="noteref">${n}</a>`
  const note = (n) =>
    `<li id="note-${n}" epub:type="endnote"><p>Tide. <a href="ebb.xhtml#noteref-${n}" epub:type="backlink">↩</a></p></li>`
  const numbered = (first, second) => {
    const files = replacedIn(cleanBook(), 'went out.', `went${mark(first)} out.${mark(second)}`)
    return {
      ...files,
      [flood]: files[flood].replace('</section>', `<ol>${note(first)}${note(second)}</ol></section>`),
    }
  }
  const {open, actions, after} = await startEditor(numbered(2, 5))
  await open(ebb)
  expect(after(titled(await actions(ebb, '|<html'), 'Renumber').edit)).toEqual(numbered(1, 2))
})
