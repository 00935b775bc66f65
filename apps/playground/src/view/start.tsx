import type {JSX} from 'preact'
import {useLayoutEffect, useRef} from 'preact/hooks'
import {Picker} from '../input/picker.tsx'
import type {Input} from '../types.ts'

interface Props {
  /** Hidden rather than removed, so that pasted markup is still there on coming back. */
  isHidden: boolean
  onOpen(input: Input): void
}

export function Start({isHidden, onOpen}: Props): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null)
  const wasHidden = useRef(false)
  useLayoutEffect(() => {
    if (wasHidden.current && !isHidden) heading.current?.focus()
    wasHidden.current = isHidden
  }, [isHidden])

  function checkPasted(event: SubmitEvent): void {
    event.preventDefault()
    const fields = new FormData(event.currentTarget as HTMLFormElement)
    onOpen({kind: 'pasted', text: String(fields.get('markup')), name: String(fields.get('name')).trim()})
  }

  return (
    <main class="start" hidden={isHidden}>
      <h1 ref={heading} tabIndex={-1}>
        Check, fix or rebuild an ebook
      </h1>
      <p class="lead">
        Make an EPUB of a Word manuscript, clean up a book from InDesign or calibre, or find the faults in one
        made by hand. Every word and link is kept. It all happens in your browser: nothing is uploaded.
      </p>
      <div class="drop-zone">
        <p>
          Drop an <code>.epub</code>, a <code>.docx</code>, a book’s folder, or loose XHTML, HTML and CSS
          files here
        </p>
        <div class="buttons">
          <Picker label="Choose files" isPrimary onOpen={onOpen} />
          <Picker label="Choose a folder" isFolder onOpen={onOpen} />
        </div>
      </div>
      <div class="buttons examples">
        No book at hand?
        <button type="button" onClick={() => onOpen({kind: 'example', name: 'example-book'})}>
          Open the example book
        </button>
        <button type="button" onClick={() => onOpen({kind: 'example', name: 'converted-book'})}>
          Open a converted book
        </button>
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
