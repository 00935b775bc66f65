import type {Element, Text} from 'hast'
import {setChildren} from './family.ts'

/** Some characters of one text, and what is to stand in their place. */
export interface Replacement {
  holder: Element
  text: Text
  at: number
  from: string
  to: string
}

/** Does nothing unless the holder has that text, with those characters at that place. */
export function replaceText({holder, text, at, from, to}: Replacement): void {
  const index = holder.children.indexOf(text)
  if (index < 0 || !text.value.startsWith(from, at)) return
  const value = text.value.slice(0, at) + to + text.value.slice(at + from.length)
  setChildren(holder, holder.children.with(index, {...text, value}))
}
