import type {FixLevel} from 'rehype-xhtml-patterns'
import type {Choices, RebuildAnswers} from '../types.ts'

export function noChoices(level: FixLevel): Choices {
  return {
    level,
    rules: {},
    terms: {},
    classes: {},
    refusedHeadings: [],
    leftOut: {rules: [], findings: []},
    isRebuilding: false,
    rebuild: {},
  }
}

/** Whether there is more to lose than a click on a level or a preset. */
export function holdsWork({rules, terms, classes, refusedHeadings, leftOut, rebuild}: Choices): boolean {
  return [rules, terms, classes, refusedHeadings, leftOut.rules, leftOut.findings, rebuild].some(
    (part) => Object.keys(part).length > 0,
  )
}

/** A phrase or a class may well be called `constructor`. */
export function answerTo<Answer>(answers: Readonly<Record<string, Answer>>, key: string): Answer | undefined {
  return Object.hasOwn(answers, key) ? answers[key] : undefined
}

/** `undefined` takes the answer back. */
export function withAnswer<Answer>(
  answers: Readonly<Record<string, Answer>>,
  key: string,
  answer: Answer | undefined,
): Record<string, Answer> {
  const {[key]: _, ...others} = answers
  return answer === undefined ? others : {...answers, [key]: answer}
}

export function toggled<Item>(items: readonly Item[], item: Item): Item[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item]
}

/** What is empty is taken out, so that it is neither saved nor counted as work. */
export function withRebuildAnswers({rebuild}: Choices, change: RebuildAnswers): Pick<Choices, 'rebuild'> {
  const entries = Object.entries({...rebuild, ...change})
  return {rebuild: Object.fromEntries(entries.filter(([, value]) => Object.keys(value ?? {}).length > 0))}
}
