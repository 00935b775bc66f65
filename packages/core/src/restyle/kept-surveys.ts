// While a book is being typed, a page is surveyed again only if it, its CSS or what its classes are has changed.
import {createKeeper, remember} from '../base/collections.ts'
import {classesIn} from '../book/classes.ts'
import {lookInputsOf} from '../css/look-inputs.ts'
import type {Page} from '../documents/page.ts'
import type {RuleContext} from '../engine/rule.ts'
import {factsOfClass} from './classes.ts'
import type {Step} from './draft.ts'

/**
 * Steps hold on to the book that they were found in. Were they kept on their page, that book would hold older pages,
 * and those their older books. So each path has one entry, which the next replaces.
 */
const keep = createKeeper<object, readonly Step[]>()

/** `inputs` are whatever else the rule's steps in this page depend on. */
export function keptSurvey(
  {book, ruleId, options, memory}: RuleContext,
  page: Page,
  inputs: readonly unknown[],
  survey: () => readonly Step[],
): readonly Step[] {
  const facts = [...classesIn(page).keys()].flatMap((name) => Object.values(factsOfClass(book, page, name)))
  const all = [page, JSON.stringify(options), ...lookInputsOf(book, page), ...facts, ...inputs]
  return memory
    ? keep(
        remember(memory, `${ruleId} ${page.path}`, () => ({})),
        all,
        survey,
      )
    : survey()
}
