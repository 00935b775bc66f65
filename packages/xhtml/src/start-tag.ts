export interface SourceAttribute {
  name: string
  /** Offsets of the white space before the name, and of the attribute's end. */
  start: number
  end: number
  /** The value as written, with its quotes. It ends at `end`. */
  value: string | undefined
}

export interface StartTag {
  nameEnd: number
  attributes: SourceAttribute[]
  /** Where the last attribute, or else the name, ends. */
  attributesEnd: number
  end: number
  isSelfClosing: boolean
}

/** A tag, with its `/` and name in groups 2 and 3; or a stretch of HTML in which nothing is a tag. */
export const tagOrOpaque =
  /<!--.*?-->|<(script|style|textarea|title)\b.*?<\/\1|<(\/?)([a-z][^\s/>]*)(?:"[^"]*"|'[^']*'|[^"'>])*>/gis

const namePattern = /<[^\t\n\f\r />]*/y
const attributePattern =
  /[\t\n\f\r /]*([^\t\n\f\r />][^\t\n\f\r /=>]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"|'[^']*'|[^\t\n\f\r >]*))?/y

/** The name of the tag that starts here, with the file's own prefix. */
export function writtenNameAt(text: string, start: number): string {
  namePattern.lastIndex = start
  return namePattern.exec(text)?.[0].slice(1) ?? ''
}

/** Finds the parts of a tag that a parser has already accepted; the parsers give no offsets for them. */
export function readStartTag(text: string, start: number): StartTag {
  namePattern.lastIndex = start
  const nameEnd = namePattern.test(text) ? namePattern.lastIndex : start
  const attributes: SourceAttribute[] = []
  let attributesEnd = nameEnd
  attributePattern.lastIndex = nameEnd
  for (let match = attributePattern.exec(text); match; match = attributePattern.exec(text)) {
    attributesEnd = attributePattern.lastIndex
    attributes.push({name: match[1] ?? '', start: match.index, end: attributesEnd, value: match[2]})
  }
  const end = text.indexOf('>', attributesEnd) + 1
  return {
    nameEnd,
    attributes,
    attributesEnd,
    end,
    isSelfClosing: end - 2 >= attributesEnd && text[end - 2] === '/',
  }
}
