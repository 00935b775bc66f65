import type {JSX} from 'preact'
import {useLayoutEffect, useRef, useState} from 'preact/hooks'
import {counted} from './words.tsx'

const pageSize = 150

interface Props<Item> {
  items: readonly Item[]
  noun: string
  /** The page turns to this item whenever it changes. */
  currentIndex: number
  children(item: Item, index: number): JSX.Element
}

/** A list that draws one page at a time, so that its length does not slow the page. */
export function Paged<Item>({items, noun, currentIndex, children}: Props<Item>): JSX.Element {
  const [turned, setTurned] = useState<{page: number; at: number}>()
  const wanted =
    turned && (turned.at === currentIndex || currentIndex < 0)
      ? turned.page
      : Math.floor(Math.max(0, currentIndex) / pageSize)
  const start = Math.min(wanted, Math.ceil(items.length / pageSize) - 1) * pageSize
  const later = items.length - start - pageSize

  const list = useRef<HTMLUListElement>(null)
  useLayoutEffect(() => {
    if (turned) list.current?.querySelector<HTMLElement>('summary, button')?.focus()
  }, [turned])
  const turnButton = (by: number, label: string): JSX.Element => (
    <button
      type="button"
      class="turn"
      onClick={() => setTurned({page: start / pageSize + by, at: currentIndex})}
    >
      {label}
    </button>
  )
  return (
    <>
      {start > 0 && turnButton(-1, counted(start, `earlier ${noun}`))}
      <ul ref={list}>
        {items.slice(start, start + pageSize).map((item, index) => children(item, start + index))}
      </ul>
      {later > 0 && turnButton(1, counted(later, `more ${noun}`))}
    </>
  )
}
