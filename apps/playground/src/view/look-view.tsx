import type {JSX} from 'preact'
import {useEffect, useRef, useState} from 'preact/hooks'
import {scrollToText, showPage} from '../frame/show-page.ts'
import type {Rendering} from '../types.ts'
import {fileLabel} from './words.tsx'

type View = Window & typeof globalThis
const versions = [
  ['before', 'Before'],
  ['after', 'After'],
] as const

/** The page as a browser shows it, before and after the fix. The frames stay while the findings change. */
export function LookView({rendering}: {rendering: Rendering | undefined}): JSX.Element {
  const [views, setViews] = useState<{before?: View; after?: View}>({})
  const [isUnreadable, setIsUnreadable] = useState(false)
  const shown = useRef(new WeakMap<Document, string>())
  const {before, after} = views

  useEffect(() => {
    if (!rendering || !before || !after) return
    const isRead = versions.every(([name]) => {
      const view = name === 'before' ? before : after
      const version = rendering[name]
      // A long page takes a while to lay out, and its next finding is usually looked at next.
      const content = [rendering.path, version.markup, ...version.sheets.values()].join()
      if (shown.current.get(view.document) !== content && !showPage(view, rendering, version)) return false
      shown.current.set(view.document, content)
      scrollToText(view, rendering.offset)
      return true
    })
    setIsUnreadable(!isRead)
  }, [rendering, before, after])

  useEffect(() => (before && after ? scrollTogether(before, after) : undefined), [before, after])

  return (
    <section class="look" aria-label="The page before and after" hidden={!rendering}>
      {isUnreadable && <p class="facts">This browser cannot show the page.</p>}
      {versions.map(([name, label]) => (
        <figure key={name} class="shot" hidden={isUnreadable}>
          <figcaption>
            <b>{label}</b> {rendering && fileLabel(rendering.path)}
          </figcaption>
          {/* Of the same origin, so that this page can fill it. No script of its own can run. */}
          <iframe
            title={`The page ${name} the fix`}
            src="./frame.html"
            sandbox="allow-same-origin"
            onLoad={({currentTarget}) =>
              setViews((known) => ({...known, [name]: currentTarget.contentWindow}))
            }
          />
        </figure>
      ))}
    </section>
  )
}

/** Returns a function that parts them again. */
function scrollTogether(one: View, other: View): () => void {
  const linked = new AbortController()
  const {signal} = linked
  let leader: View | undefined
  for (const [view, follower] of [
    [one, other],
    [other, one],
  ] as const) {
    // Only the frame that the editor is using leads, or each would scroll the other for ever.
    const lead = (): void => {
      leader = view
    }
    for (const type of ['pointerover', 'keydown']) view.addEventListener(type, lead, {signal})
    view.addEventListener('scroll', () => leader === view && follower.scrollTo(view.scrollX, view.scrollY), {
      signal,
    })
    view.addEventListener('click', (event) => event.preventDefault(), {signal})
  }
  return () => linked.abort()
}
