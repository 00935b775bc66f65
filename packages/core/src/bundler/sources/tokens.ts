// Cuts a built page or a template into tags and text. No parser reads every template language, and offsets are all that is needed.

export interface Token {
  offset: number
  /** In lower case, with `/` before it in an end tag. Absent for text. */
  name?: string
  /** For text, its words with single spaces. */
  text: string
  attributes: ReadonlyMap<string, string>
}

/** Attributes that frameworks add, and that no source has. */
export const addedAttributes: RegExp = / data-(?:astro-[\w-]+|v-[\da-f]{8})(?:="[^"]*")?/g

const commentOrCode = /<!--.*?-->|(?<=<(script|style)\b[^<>]*>).*?(?=<\/\1)/gis
const tagOrText = /<(\/?[a-z][\w:.-]*)((?:"[^"]*"|'[^']*'|[^<>"'])*)>|[^<]+/gi
const attribute = /([^\s=/"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g

/** Replaces each match with spaces, so that offsets stay as they were. */
export function blank(text: string, pattern: RegExp): string {
  return text.replace(pattern, (match) => match.replace(/[^\n]/g, ' '))
}

export function tokensIn(markup: string): Token[] {
  return [...blank(markup, commentOrCode).matchAll(tagOrText)].flatMap((match): Token | [] => {
    const [whole, name, rest = ''] = match
    const text = whole.replace(/\s+/g, ' ').trim()
    const pairs = [...rest.replace(addedAttributes, '').matchAll(attribute)]
    const attributes = new Map(pairs.map(([, key = '', ...values]) => [key, values.join('')]))
    return text ? {offset: match.index, ...(name && {name: name.toLowerCase()}), text, attributes} : []
  })
}

/** Renderers write entities and curl quotes, so a source only shares the letters and digits. */
export function wordsIn(text: string): string[] {
  return text.replace(/&#?\w+;/g, ' ').match(/[\p{L}\p{N}]+/gu) ?? []
}
