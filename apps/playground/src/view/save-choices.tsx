import type {JSX} from 'preact'
import type {FixLevel} from 'rehype-xhtml-patterns'
import {configurationFile, savedName} from '../choices/configuration.ts'
import type {Desk, Work} from '../work/use-desk.ts'
import {save} from './save.ts'

const flags: Record<FixLevel, string> = {
  safe: '--fix',
  unsafe: '--fix --unsafe',
  restructure: '--restructure',
}

export function SaveChoices({desk, work: {choices}}: {desk: Desk; work: Work}): JSX.Element {
  function saveChoices(): void {
    save(configurationFile(choices))
    desk.markSaved(choices)
    desk.tell({
      text: `Saved as \`${savedName}\`. Drop it here to go on later. For the command line, name it \`.${savedName}\`, with the full stop, put it beside the book and use \`${choices.isRebuilding ? '--rebuild' : flags[choices.level]}\`.`,
    })
  }
  return (
    <button type="button" onClick={saveChoices}>
      Save choices
    </button>
  )
}
