import type {JSX} from 'preact'
import type {PresetName} from 'rehype-xhtml-patterns'
import {resetRules, rulesOn, switchRule} from '../choices/rule-levels.ts'
import type {Choices} from '../types.ts'
import type {Work} from '../work/use-desk.ts'
import {presetLabels, Wording} from './words.tsx'

export interface ChoosingProps {
  work: Work
  onChoose(change: Partial<Choices>): void
}

export function PresetAndRules({
  work: {book, choices},
  onChoose,
  onOpen,
}: ChoosingProps & {onOpen(): void}): JSX.Element {
  return (
    <div class="buttons">
      <label for="preset">Preset</label>
      <select
        id="preset"
        value={choices.preset ?? ''}
        onChange={({currentTarget}) => onChoose({preset: (currentTarget.value as PresetName) || undefined})}
      >
        <option value="">Automatic: {presetLabels[book.report.preset]}</option>
        {Object.entries(presetLabels).map(([name, label]) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
      <button type="button" onClick={onOpen}>
        Rules: {rulesOn(book, choices).length} of {book.manuals.length} on
      </button>
    </div>
  )
}

export function RuleSwitches({work: {book, choices}, onChoose}: ChoosingProps): JSX.Element {
  const on = rulesOn(book, choices)
  return (
    <div class="scrolling rule-switches">
      <button type="button" onClick={() => onChoose({rules: resetRules(book, choices)})}>
        Reset to the preset
      </button>
      {book.manuals.map((manual) => (
        <label key={manual.id} class="rule-switch">
          <input
            type="checkbox"
            checked={on.includes(manual.id)}
            onChange={() => onChoose({rules: switchRule(manual, book, choices)})}
          />
          <b>{manual.id}</b>{' '}
          <span>
            <Wording text={manual.summary} />
          </span>
        </label>
      ))}
    </div>
  )
}
