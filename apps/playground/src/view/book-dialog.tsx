import type {JSX} from 'preact'
import {useLayoutEffect, useRef} from 'preact/hooks'
import {DivisionReview} from '../rebuild/division-review.tsx'
import {LookReview} from '../rebuild/look-review.tsx'
import {Passages} from '../rebuild/passages.tsx'
import {ClassReview} from '../review/class-review.tsx'
import {LanguageReview} from '../review/language-review.tsx'
import {OutlineReview} from '../review/outline-review.tsx'
import type {Desk, Work} from '../work/use-desk.ts'
import type {DialogName, Places} from '../work/use-places.ts'
import {Notices} from './notices.tsx'
import {Pages} from './pages.tsx'
import {type ChoosingProps, RuleSwitches} from './rule-settings.tsx'
import {SaveChoices} from './save-choices.tsx'
import {UndoButtons} from './undo-buttons.tsx'

const dialogs: Record<
  DialogName,
  [title: string, Content: (props: ChoosingProps & {onEnd(): void}) => JSX.Element]
> = {
  rules: ['Rules', RuleSwitches],
  headings: ['Outline', OutlineReview],
  classes: ['Classes', ClassReview],
  languages: ['Languages', LanguageReview],
  pages: ['Before and after', Pages],
  divisions: ['Outline', DivisionReview],
  looks: ['Looks', LookReview],
  passages: ['Source and new book', Passages],
}

/** The others only show the book. */
export const takesChoices = (name: DialogName | undefined): boolean =>
  name !== undefined && name !== 'pages' && name !== 'passages'

export function dialogIn({trail}: Places): DialogName | undefined {
  const place = trail.at(-1)
  return place && place in dialogs ? (place as DialogName) : undefined
}

/** The history says whether it is open, so Done, Escape and Back all close it the same way. */
export function BookDialog({desk, work, places}: {desk: Desk; work: Work; places: Places}): JSX.Element {
  const name = dialogIn(places)
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => (name ? dialog.current?.showModal() : dialog.current?.close()), [name])
  const [title, Content] = name ? dialogs[name] : []

  return (
    <dialog
      ref={dialog}
      class={name}
      aria-labelledby="dialog-heading"
      onCancel={(event) => {
        event.preventDefault()
        places.leave()
      }}
    >
      <div class="dialog-head">
        <h2 id="dialog-heading" tabIndex={-1}>
          {title}
        </h2>
        {takesChoices(name) && (
          <>
            <UndoButtons desk={desk} work={work} />
            <SaveChoices desk={desk} work={work} />
          </>
        )}
        <button type="button" class="primary" onClick={places.leave}>
          Done
        </button>
      </div>
      {name && <Notices desk={desk} />}
      {Content && <Content work={work} onChoose={desk.choose} onEnd={places.leave} />}
    </dialog>
  )
}
