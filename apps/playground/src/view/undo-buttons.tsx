import type {JSX} from 'preact'
import type {Desk, Work} from '../work/use-desk.ts'

export function UndoButtons({desk, work}: {desk: Desk; work: Work}): JSX.Element {
  return (
    <div class="buttons undo">
      <button type="button" aria-disabled={work.undoable.length === 0} onClick={desk.undo}>
        Undo
      </button>
      <button type="button" aria-disabled={work.redoable.length === 0} onClick={desk.redo}>
        Redo
      </button>
    </div>
  )
}
