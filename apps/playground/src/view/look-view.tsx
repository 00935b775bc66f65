import type {JSX} from 'preact'
import {useEffect, useState} from 'preact/hooks'
import {followWords} from '../frame/shown-text.ts'
import type {Rendering} from '../types.ts'
import {PageFrame, type View} from './page-frame.tsx'
import {fileLabel} from './words.tsx'

interface Props {
  rendering: Rendering | undefined
  /** What made the second page, as in “before the fix”. */
  cause: string
  /** A rebuilt page is laid out anew, so only its words tell which place is the same. */
  isRebuilt?: boolean
}

const captions = {before: ['Before', 'Source'], after: ['After', 'New book']}

/** The page as a browser shows it, before and after. The frames stay while their content changes. */
export function LookView({rendering, cause, isRebuilt = false}: Props): JSX.Element {
  const [{before, after}, setViews] = useState<{before?: View; after?: View}>({})
  useEffect(
    () =>
      before && after ? scrollTogether(before, after, isRebuilt ? followWords : followPixels) : undefined,
    [before, after],
  )

  return (
    <section class="look" aria-label={`The page before and after ${cause}`} hidden={!rendering}>
      {(['before', 'after'] as const).map((name) => (
        <PageFrame
          key={name}
          title={`The page ${name} ${cause}`}
          version={rendering?.[name]}
          onView={(view) => setViews((known) => ({...known, [name]: view}))}
        >
          <b>{captions[name][Number(isRebuilt)]}</b>{' '}
          {rendering && fileLabel((name === 'before' && rendering.sourceName) || rendering[name].path)}
        </PageFrame>
      ))}
    </section>
  )
}

const followPixels = (leader: View, follower: View): void => follower.scrollTo(leader.scrollX, leader.scrollY)

/** Returns a function that parts them again. */
function scrollTogether(one: View, other: View, follow: typeof followPixels): () => void {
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
    view.addEventListener('scroll', () => leader === view && follow(view, follower), {
      signal,
    })
  }
  return () => linked.abort()
}
