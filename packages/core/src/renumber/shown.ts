import type {Element, Text} from 'hast'
import type {Replacement} from '../markup/replace-text.ts'

export type Label = Omit<Replacement, 'to'>

/** A number, or what an editor types for a note that has none yet: `12a`, `x`, `?`, `new`. */
const label = /\d+[a-z]?(?![\p{L}\d])|(?<![\p{L}\d])(?:x{1,3}|\?{1,3}|#|new)(?![\p{L}\d])/giu

function textsIn(holder: Element): {holder: Element; text: Text}[] {
  return holder.children.flatMap((child) =>
    child.type === 'text' ? {holder, text: child} : child.type === 'element' ? textsIn(child) : [],
  )
}

export function labelsIn(element: Element): Label[] {
  return textsIn(element).flatMap(({holder, text}) =>
    [...text.value.matchAll(label)].map(({0: from, index: at}) => ({holder, text, at, from})),
  )
}

/** The one number that a mark or a way back shows. `a`, `*` and `2.1` have none. */
export function labelIn(link: Element): Label | undefined {
  const [only, another] = labelsIn(link)
  return another ? undefined : only
}
