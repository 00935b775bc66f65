import {createLocator, type Place} from 'rehype-xhtml'
import {lineStartsOf} from './line-starts.ts'

/** The markup at a finding, by which an author can find it in a source. */
export interface Excerpt {
  /** For showing: short, and on one line. */
  markup: string
  /** As written: the tags there, and the text after them. */
  tags: string
  words: string
}

const longest = 80
/** Attributes that frameworks add, and that no source has. */
const addedAttributes = / data-(?:astro-[\w-]+|v-[\da-f]{8})(?:="[^"]*")?/g
const tagsThenText = /^((?:<[^<>]*>\s*)*)([^<]*)/
/** What follows these tags is often a page's own content, though the tag comes from a layout. */
const tellingTag = /^<(?:html|head|body)\b[^<>]*>|^<[^<>]*\s(?:id|lang)=[^<>]*>/i
/** Markdown renderers write entities and curl quotes, so a source only shares the words between those. */
const plainWords = /[\p{L}\p{N}][\p{L}\p{N} ,]*[\p{L}\p{N}]/u

export function createExcerpter(text: string): (place: Place) => Excerpt {
  const lineStarts = lineStartsOf(text)
  return ({line, column}) => {
    const start = (lineStarts[line - 1] ?? text.length) + column - 1
    const rest = text.slice(start, start + 1000).replace(addedAttributes, '')
    const [whole = '', tags = '', words = ''] = tagsThenText.exec(rest) ?? []
    const tag = tellingTag.exec(rest)?.[0]
    const markup = (tag ?? whole)
      .replace(/<!--.*?-->/gs, '')
      .replace(/\s+/g, ' ')
      .trim()
    return {markup: shorten(markup), tags, words}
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

function onlyIndexOf(literal: string, text: string): number | undefined {
  const index = text.indexOf(literal)
  return index >= 0 && !text.includes(literal, index + 1) ? index : undefined
}

/** The pieces that Markdown or a template may hold just as the page does. */
function literalsOf({tags, words}: Excerpt): string[] {
  const found = [/^<[^<>]*=[^<>]*>/.exec(tags), plainWords.exec(words.replace(/&\w+;|&#\w+;/g, ';'))]
  return found.flatMap((match) => match?.[0] ?? [])
}

/** Only a piece that both texts have exactly once is sure to be the same piece. */
export function findInTemplate(excerpt: Excerpt, page: string, template: string): Place | undefined {
  for (const literal of literalsOf(excerpt)) {
    const index = onlyIndexOf(literal, template)
    if (index !== undefined && onlyIndexOf(literal, page) !== undefined) return createLocator(template)(index)
  }
  return undefined
}
