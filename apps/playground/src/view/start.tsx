import type {JSX} from 'preact'
import {useLayoutEffect, useRef} from 'preact/hooks'
import {filesFromPicker} from '../input/picked-files.ts'
import type {Input} from '../types.ts'
import {Progress} from './progress.tsx'
import type {TaskState} from './use-task.ts'
import {Wording} from './words.tsx'

interface Props {
  /** Hidden rather than removed, so that pasted markup is still there on coming back. */
  isHidden: boolean
  opening: TaskState<unknown>
  onOpen(input: Input): void
  onCancel(): void
}

export function Start({isHidden, opening, onOpen, onCancel}: Props): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null)
  const status = useRef<HTMLDivElement>(null)
  const wasHidden = useRef(false)
  useLayoutEffect(() => {
    if (wasHidden.current && !isHidden) heading.current?.focus()
    wasHidden.current = isHidden
  }, [isHidden])
  useLayoutEffect(() => {
    if (opening.isRunning || opening.failure) status.current?.scrollIntoView({block: 'nearest'})
  }, [opening.isRunning, opening.failure])

  function checkPasted(event: SubmitEvent): void {
    event.preventDefault()
    const fields = new FormData(event.currentTarget as HTMLFormElement)
    onOpen({kind: 'pasted', text: String(fields.get('markup')), name: String(fields.get('name')).trim()})
  }

  return (
    <main class="start" hidden={isHidden}>
      <h1 ref={heading} tabIndex={-1}>
        Check and fix an ebook’s markup
      </h1>
      <p class="lead">
        Find faults in titles, ids, lists, tables and language tags, see why they matter, and download the
        book with them fixed. It all happens in your browser: nothing is uploaded.
      </p>
      <div class="drop-zone">
        <p>
          Drop an <code>.epub</code>, a book’s folder, or loose XHTML, HTML and CSS files here
        </p>
        <div class="buttons">
          <Picker label="Choose files" onOpen={onOpen} />
          <Picker label="Choose a folder" isFolder onOpen={onOpen} />
          <button type="button" onClick={() => onOpen({kind: 'example'})}>
            Open the example book
          </button>
        </div>
      </div>
      <div ref={status}>
        <div role="status">
          {opening.isRunning && (
            <div class="notice">
              <Progress step={opening.step ?? {stage: 'open'}} />
              <button type="button" onClick={onCancel}>
                Cancel
              </button>
            </div>
          )}
        </div>
        {opening.failure && (
          <p role="alert" class="failure">
            <Wording text={opening.failure} />
          </p>
        )}
      </div>
      <form class="paste" onSubmit={checkPasted}>
        <label for="markup">Or paste markup</label>
        <textarea id="markup" name="markup" rows={6} required spellcheck={false} />
        <div class="buttons">
          <label>
            File name, if it has one <input type="text" name="name" placeholder="chapter-1.xhtml" />
          </label>
          <button type="submit">Check the markup</button>
        </div>
      </form>
    </main>
  )
}

function Picker({
  label,
  isFolder = false,
  onOpen,
}: {label: string; isFolder?: boolean} & Pick<Props, 'onOpen'>): JSX.Element {
  const input = useRef<HTMLInputElement>(null)
  function open(): void {
    const picker = input.current
    if (!picker?.files?.length) return
    onOpen({kind: 'files', files: filesFromPicker(picker.files)})
    // Otherwise the same file could not be picked again after it was edited.
    picker.value = ''
  }
  return (
    <>
      <button type="button" class={isFolder ? undefined : 'primary'} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input ref={input} type="file" multiple hidden onChange={open} {...{webkitdirectory: isFolder}} />
    </>
  )
}
