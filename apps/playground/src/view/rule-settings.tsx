import type {ComponentChildren, JSX} from 'preact'
import {useRef} from 'preact/hooks'
import type {PresetName} from 'rehype-xhtml-patterns'
import type {Choices, OpenedBook} from '../types.ts'
import {presetLabels, Wording} from './words.tsx'

interface Props {
  book: OpenedBook
  choices: Choices
  onChange(choices: Choices): void
  children: ComponentChildren
}

export function RuleSettings({book: {manuals, report}, choices, onChange, children}: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null)
  const {preset} = choices
  const active =
    choices.only ?? manuals.filter(({presets}) => presets[preset ?? report.preset]).map(({id}) => id)
  const toggle = (id: string): void =>
    onChange({preset, only: active.includes(id) ? active.filter((other) => other !== id) : [...active, id]})

  return (
    <div class="buttons">
      <label for="preset">Preset</label>
      <select
        id="preset"
        value={preset ?? ''}
        onChange={({currentTarget}) => onChange({preset: (currentTarget.value as PresetName) || undefined})}
      >
        <option value="">Automatic: {presetLabels[report.preset]}</option>
        {Object.entries(presetLabels).map(([name, label]) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
      <button type="button" onClick={() => dialog.current?.showModal()}>
        Rules: {active.length} of {manuals.length} on
      </button>
      {children}
      <dialog ref={dialog} aria-labelledby="rules-heading">
        <div class="dialog-head">
          <h2 id="rules-heading">Rules</h2>
          <button type="button" onClick={() => onChange({preset})}>
            Reset to the preset
          </button>
          <button type="button" class="primary" onClick={() => dialog.current?.close()}>
            Done
          </button>
        </div>
        {manuals.map(({id, summary}) => (
          <label key={id} class="rule-switch">
            <input type="checkbox" checked={active.includes(id)} onChange={() => toggle(id)} />
            <b>{id}</b>{' '}
            <span>
              <Wording text={summary} />
            </span>
          </label>
        ))}
      </dialog>
    </div>
  )
}
