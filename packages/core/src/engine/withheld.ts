import {remember} from '../base/collections.ts'
import type {Cause} from '../base/refusal.ts'
import type {Withheld} from '../base/types.ts'
import type {FiledMessage} from './messages.ts'

/** By the step that would free them, or else by their cause; the most first. */
function grouped(all: readonly Withheld[]): Withheld[] {
  const groups = new Map<string, Withheld>()
  for (const {cause, step, count} of all)
    remember(groups, step ?? cause, () => ({cause, count: 0, ...(step && {step})})).count += count
  return [...groups.values()].sort((one, other) => other.count - one.count)
}

export function withheldAmong(messages: readonly FiledMessage[]): Withheld[] {
  return grouped(
    messages.flatMap(({refusal}) => (refusal ? {cause: refusal.cause, step: refusal.step, count: 1} : [])),
  )
}

const explanations: Record<Cause, string> = {
  malformed: 'a file is malformed; mend it first',
  missing: 'a file is missing; put it in the book',
  locked: 'a file cannot be rewritten; the findings say why',
  look: 'the look would change; adjust the CSS, or make the edits by hand',
  text: 'text would be lost or moved; make the edits by hand',
  link: 'a link would land elsewhere; mend the links that the findings name',
  name: 'something that cannot be updated holds the name; change both by hand',
  script: 'a script relies on the markup; change both by hand',
  hydration: 'a framework hydrates the markup; make the edits in its source',
  unclear: 'they need an editor’s choice; the findings say which',
  waiting: 'other fixes come first; run again',
}

/** A sentence for each cause, with the step that would free its fixes. Those of several books are added up. */
export function describeWithheld(withheld: readonly Withheld[]): string[] {
  return grouped(withheld).map(({cause, step, count}) => {
    const fixes = `${count} ${count === 1 ? 'fix' : 'fixes'}`
    return step ? `${step} to unlock ${fixes}.` : `${fixes} withheld: ${explanations[cause]}.`
  })
}
