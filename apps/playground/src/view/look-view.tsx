import type {JSX} from 'preact'
import {useEffect, useState} from 'preact/hooks'
import type {Rendering} from '../types.ts'
import {PageFrame, type View} from './page-frame.tsx'
import {fileLabel} from './words.tsx'

const versions = [
  ['before', 'Before'],
  ['after', 'After'],
] as const

/** The page as a browser shows it, before and after. The frames stay while their content changes. */
export function LookView({rendering, cause}: {rendering: Rendering | undefined; cause: string}): JSX.Element {
  const [{before, after}, setViews] = useState<{before?: View; after?: View}>({})
  useEffect(() => (before && after ? scrollTogether(before, after) : undefined), [before, after])

  return (
    <section class="look" aria-label={`The page before and after ${cause}`} hidden={!rendering}>
      {versions.map(([name, label]) => (
        <PageFrame
          key={name}
          title={`The page ${name} ${cause}`}
          version={rendering?.[name]}
          onView={(view) => setViews((known) => ({...known, [name]: view}))}
        >
          <b>{label}</b> {rendering && fileLabel(rendering[name].path)}
        </PageFrame>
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
    for (const type of ['pointerover', 'pointerdown', 'keydown']) view.addEventListener(type, lead, {signal})
    view.addEventListener('scroll', () => leader === view && follower.scrollTo(view.scrollX, view.scrollY), {
      signal,
    })
  }
  return () => linked.abort()
}
