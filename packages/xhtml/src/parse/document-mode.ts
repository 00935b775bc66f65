import {parse} from 'parse5'

export type DocumentMode = 'no-quirks' | 'limited-quirks' | 'quirks'

let last: {opening: string; mode: DocumentMode} | undefined

/** The mode in which a browser lays out this text as HTML. Its doctype decides that, with all that comes before it. */
export function documentModeOf(text: string): DocumentMode {
  const doctype = /<!--.*?(?:-->|$)|(<!doctype[^>]*>)|<[a-z]/gis
  let found = doctype.exec(text)
  while (found?.[0].startsWith('<!--')) found = doctype.exec(text)
  if (!found?.[1]) return 'quirks'
  const opening = text.slice(0, doctype.lastIndex).replace(/^\ufeff/, '')
  // The pages of a book mostly open alike.
  if (last?.opening !== opening) last = {opening, mode: parse(opening).mode}
  return last.mode
}
