import type {BookOptions, BookResult} from 'rehype-xhtml-patterns'
import {unmetAnswers} from 'rehype-xhtml-patterns/review'

/** A sentence for each answer that the run did not carry out. */
export function describeUnmet(result: BookResult, {rules}: BookOptions): string[] {
  return unmetAnswers(result, rules).map(({key, why}) => `The answer for \`${key}\` was not applied: ${why}`)
}
