import fc from 'fast-check'
import {expect, test} from 'vitest'
import {Page} from '../dist/documents/page.js'
import {
  createElement,
  descendants,
  parentOf,
  rankOf,
  renameElement,
  replaceElement,
} from '../dist/markup/family.js'
import {Journal} from '../dist/markup/journal.js'

const edits = {
  rename: (element) => renameElement(element, element.tagName === 'p' ? 'div' : 'p'),
  unwrap: (element) => replaceElement(element, element.children),
  rebuild: (element) => replaceElement(element, [createElement('p', [...element.children])]),
  precede: (element) => replaceElement(element, [createElement('div', []), element]),
}

/** The tree as its elements know it, each with its parent and its place. */
function survey(tree) {
  const elements = descendants(tree)
  return elements.map((element) => [element.tagName, elements.indexOf(parentOf(element)), rankOf(element)])
}

test('many changes to few parents are undone and redone as one', () => {
  const step = fc.tuple(fc.constantFrom(...Object.values(edits)), fc.nat())
  const property = fc.property(fc.array(step, {maxLength: 12}), (steps) => {
    const branch = (depth) => createElement('p', depth > 0 ? [1, 2, 3].map(() => branch(depth - 1)) : [])
    const {tree} = new Page({path: 'a.html', syntax: 'html', tree: {type: 'root', children: [branch(2)]}})
    const before = survey(tree)
    const journal = new Journal()
    journal.record(() => {
      for (const [edit, at] of steps) edit(descendants(tree)[at % descendants(tree).length])
    })
    const after = survey(tree)
    journal.undo()
    expect(survey(tree)).toEqual(before)
    journal.redo()
    expect(survey(tree)).toEqual(after)
  })
  fc.assert(property, {seed: 9, numRuns: Number(process.env.RUNS ?? 500)})
})
