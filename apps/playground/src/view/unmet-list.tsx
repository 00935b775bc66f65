import type {JSX} from 'preact'
import type {Unmet} from '../types.ts'
import {counted, Wording} from './words.tsx'

const subjects: Record<Unmet['kind'], (key: string) => string> = {
  class: (key) => `The class \`${key}\``,
  phrase: (key) => `The phrase “${key}”`,
  omission: (key) => `Leaving out ${key}`,
  heading: (key) => `The heading “${key}”`,
  look: (key) => `The look “${key}”`,
  stylesheet: (key) => `The stylesheet \`${key}\``,
}

export function UnmetList({unmet = []}: {unmet: readonly Unmet[] | undefined}): JSX.Element | null {
  if (unmet.length === 0) return null
  return (
    <div class="unmet">
      <p>The download does not follow {counted(unmet.length, 'choice')}, or not everywhere:</p>
      <ul>
        {unmet.map(({kind, key, why}, index) => (
          <li key={index}>
            <Wording text={`${subjects[kind](key)}: ${why}.`} />
          </li>
        ))}
      </ul>
    </div>
  )
}
