// A review's answers go through the gate as any fix does, so the editor has to be told of those that did not pass.
import {phraseKey} from '../language/phrase-finder.ts'
import {quote} from '../markup/text.ts'
import type {BookResult, RuleSettings} from '../run/types.ts'
import {optionsOf} from './classes.ts'

export interface UnmetAnswer {
  kind: 'class' | 'phrase'
  /** The class's name, or the term. */
  key: string
  /** A clause. */
  why: string
}

const refusalIn = (reason: string): string | undefined => /\(not fixed: (.*)\)$/s.exec(reason)?.[1]

/** The answers among the rules' options that the run still reports as not carried out, in all places or in some. */
export function unmetAnswers({files}: Pick<BookResult, 'files'>, rules?: RuleSettings): UnmetAnswer[] {
  const messages = files.flatMap((file) => file.messages)
  const reasonsOf = (id: string): string[] =>
    messages.flatMap(({ruleId, reason}) => (ruleId === id ? reason : []))
  const entriesOf = (id: keyof RuleSettings, option: string): [string, unknown][] =>
    Object.entries(optionsOf(rules, id)[option] ?? {})
  const notMade = 'its fix is not among those that are made'

  function classesOf(id: keyof RuleSettings, option: string): UnmetAnswer[] {
    const [entries, reasons] = [entriesOf(id, option), reasonsOf(id)]
    const reasonFor = (name: string): string | undefined =>
      reasons.find((reason) => reason.startsWith(`The class ${quote(name)} is to be `))
    return entries.flatMap(([key, answer]) => {
      const reason = reasonFor(key)
      if (!reason) return []
      const holder =
        option === 'rename' && entries.find(([other, name]) => name === answer && !reasonFor(other))
      const why = refusalIn(reason) ?? notMade
      return {
        kind: 'class',
        key,
        why: holder ? `\`${holder[0]}\` got the name \`${answer}\` first, and ${why}` : why,
      }
    })
  }

  const untagged = new Map(
    reasonsOf('lang-missing').flatMap((reason) => {
      const words = /^`(.*?)` is listed in `terms`/s.exec(reason)?.[1]
      return words ? [[phraseKey(words), refusalIn(reason) ?? notMade]] : []
    }),
  )
  return [
    ...classesOf('semantic-class-name', 'rename'),
    ...classesOf('prefer-element', 'elements'),
    ...entriesOf('lang-missing', 'terms').flatMap(([key]): UnmetAnswer[] => {
      const why = untagged.get(phraseKey(key))
      return why ? [{kind: 'phrase', key, why}] : []
    }),
  ]
}
