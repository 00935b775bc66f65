// Keeps each book's choices in the browser, so that they outlive the page. The book itself is not stored.
import type {Choices, OpenedBook} from '../types.ts'
import {holdsWork, noChoices} from './choices.ts'

// Many books are called `book.epub`, and one's `calibre7` is not another's.
const keyOf = ({name, size}: OpenedBook): string => `xhtml-patterns choices ${size} ${name}`

/** Returns whether the browser took them. It may be full, or set to store nothing. */
export function storeChoices(book: OpenedBook, choices: Choices): boolean {
  try {
    if (holdsWork(choices)) localStorage.setItem(keyOf(book), JSON.stringify(choices))
    else localStorage.removeItem(keyOf(book))
    return true
  } catch {
    return false
  }
}

export function storedChoices(book: OpenedBook): Choices | undefined {
  try {
    const text = localStorage.getItem(keyOf(book))
    return text ? {...noChoices(book.suggestedLevel), ...JSON.parse(text)} : undefined
  } catch {
    return undefined
  }
}

/** Calls back when another tab has stored other choices for the book. Returns a function that stops that. */
export function watchChoices(book: OpenedBook, onChange: (choices: Choices | undefined) => void): () => void {
  const listener = ({key}: StorageEvent): void => {
    if (key === keyOf(book)) onChange(storedChoices(book))
  }
  addEventListener('storage', listener)
  return () => removeEventListener('storage', listener)
}
