// While a book is being typed, a page is surveyed again only if it, its CSS or what its classes are has changed.
import {createKeeper, remember} from '../base/collections.ts'
import {classesIn} from '../book/classes.ts'
import {lookInputsOf} from '../css/look-inputs.ts'
import type {Page} from '../documents/page.ts'
import type {RuleContext} from '../engine/rule.ts'
import {factsOfClass} from './classes.ts'
import type {Step} from './draft.ts'

const keepers = new Map<string, ReturnType<typeof createKeeper<Page, readonly Step[]>>>()

/** `inputs` are whatever else the rule's steps in this page depend on. */
export function keptSurvey(
  {book, ruleId, options}: RuleContext,
  page: Page,
  inputs: readonly unknown[],
  survey: () => readonly Step[],
): readonly Step[] {
  const facts = [...classesIn(page).keys()].flatMap((name) => Object.values(factsOfClass(book, page, name)))
  const all = [JSON.stringify(options), ...lookInputsOf(book, page), ...facts, ...inputs]
  return remember(keepers, ruleId, () => createKeeper())(page, all, survey)
}
