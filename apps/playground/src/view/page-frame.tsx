import type {ComponentChildren, JSX} from 'preact'
import {useEffect, useRef, useState} from 'preact/hooks'
import {scrollToPlace, showPage} from '../frame/show-page.ts'
import type {PageVersion} from '../types.ts'

export type View = Window & typeof globalThis

interface Props {
  title: string
  version: PageVersion | undefined
  onView?(view: View): void
  /** The caption. */
  children: ComponentChildren
}

/** After a click in the frame the keys go to it, and the page around it would not hear them. */
function passOn(event: KeyboardEvent, {frameElement}: View): void {
  const dialog = frameElement?.closest('dialog')
  if (event.key === 'Escape') dialog?.dispatchEvent(new Event('cancel'))
  else if (!dispatchEvent(new KeyboardEvent('keydown', event))) event.preventDefault()
}

/** A page of the book in its own styles. */
export function PageFrame({title, version, onView, children}: Props): JSX.Element {
  const [loaded, setLoaded] = useState<{view: View}>()
  const [isUnreadable, setIsUnreadable] = useState(false)
  const shown = useRef('')

  useEffect(() => {
    if (!version || !loaded) return
    // A task of its own, so that the page can answer between one frame's layout and the next.
    const timer = setTimeout(() => {
      // A finding's neighbour is usually looked at next, and needs no new layout.
      const content = [version.path, version.markup, ...version.sheets.values()].join()
      const isRead = shown.current === content || showPage(loaded.view, version)
      setIsUnreadable(!isRead)
      if (!isRead) return
      shown.current = content
      scrollToPlace(loaded.view, version)
    })
    return () => clearTimeout(timer)
  }, [version, loaded])

  function adopt(view: View): void {
    view.addEventListener('click', (event) => event.preventDefault())
    view.addEventListener('keydown', (event) => passOn(event, view))
    shown.current = ''
    setLoaded({view})
    onView?.(view)
  }

  return (
    <figure class="shot">
      <figcaption>
        {children} {isUnreadable && '(this browser cannot show the page)'}
      </figcaption>
      {/* Of the same origin, so that this page can fill it. No script of its own can run. */}
      <iframe
        title={title}
        src="./frame.html"
        sandbox="allow-same-origin"
        hidden={isUnreadable}
        onLoad={({currentTarget}) => adopt(currentTarget.contentWindow as View)}
      />
    </figure>
  )
}
