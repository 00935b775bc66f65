import type {Place} from 'rehype-xhtml'
import {lineStartsOf} from './line-starts.ts'
import {addedAttributes} from './sources/tokens.ts'

/** The markup at a finding, by which an author can find it in a source. */
export interface Excerpt {
  /** For showing: short, and on one line. */
  markup: string
  /** Where it starts in the page. */
  offset: number
}

const longest = 80
const tagsThenText = /^(?:<[^<>]*>\s*)*[^<]*/
/** What follows these tags is often a page's own content, though the tag comes from a layout. */
const tellingTag = /^<(?:html|head|body)\b[^<>]*>|^<[^<>]*\s(?:id|lang)=[^<>]*>/i

export function createExcerpter(text: string): (place: Place) => Excerpt {
  const lineStarts = lineStartsOf(text)
  return ({line, column}) => {
    const start = (lineStarts[line - 1] ?? text.length) + column - 1
    const rest = text.slice(start, start + 1000).replace(addedAttributes, '')
    const [whole = ''] = tagsThenText.exec(rest) ?? []
    const tag = tellingTag.exec(rest)?.[0]
    const markup = (tag ?? whole)
      .replace(/<!--.*?-->/gs, '')
      .replace(/\s+/g, ' ')
      .trim()
    return {markup: shorten(markup), offset: start}
  }
}

/** Keeps both ends: the tag, and the words after it. */
function shorten(markup: string): string {
  if (markup.length <= longest) return markup
  const wordsStart = markup.lastIndexOf('>') + 1
  if (wordsStart < longest / 2) return `${markup.slice(0, longest)}…`
  const words = markup.slice(wordsStart)
  return `${markup.slice(0, words ? longest / 2 : longest)}…${words && `>${words.slice(0, longest / 2)}`}`
}
