import {useEffect, useRef, useState} from 'preact/hooks'

export type DialogName =
  'rules' | 'headings' | 'classes' | 'languages' | 'pages' | 'divisions' | 'looks' | 'passages'
export type Place = 'book' | 'start' | 'finding' | DialogName

export interface Places {
  /** The way from the start page to what is on show. Each step is an entry in the browser's history. */
  trail: readonly Place[]
  enter(place: Place): void
  leave(): void
  showBook(): void
}

/** Where in the page the editor is, so that Back closes a dialog or a finding and does not leave the site. */
export function usePlaces(): Places {
  const [trail, setTrail] = useState<readonly Place[]>([])
  // The browser goes back in its own time, and asking twice would go back twice.
  const isLeaving = useRef(false)
  useEffect(() => {
    history.replaceState([], '')
    const follow = ({state}: PopStateEvent): void => {
      isLeaving.current = false
      setTrail(Array.isArray(state) ? state : [])
    }
    addEventListener('popstate', follow)
    return () => removeEventListener('popstate', follow)
  }, [])

  const push = (next: readonly Place[]): void => {
    history.pushState(next, '')
    setTrail(next)
  }
  return {
    trail,
    enter: (place) => (trail.at(-1) === place ? undefined : push([...trail, place])),
    leave() {
      if (!isLeaving.current) history.back()
      isLeaving.current = true
    },
    showBook: () => (history.state?.at(-1) === 'book' ? undefined : push(['book'])),
  }
}
