import type {Element} from 'hast'

const notProse = new Set(
  'abbr code head kbd math noscript pre rp rt samp script style sub sup svg template textarea tt var'.split(
    ' ',
  ),
)
/** Species, ships, people and numerals are written alike in every language. */
const neutralSemantic =
  /(?:^|\s)(?:z3998:(?:taxonomy|roman|personal-name|persona|grapheme|phoneme)|se:name\.(?:vessel|person)\S*|noteref|backlink|pagebreak)(?:\s|$)/

/** Whether the element's text says anything about language. */
export function isProse({tagName, properties}: Element): boolean {
  if (notProse.has(tagName) || tagName.endsWith(':math') || tagName.endsWith(':svg')) return false
  const semantics = properties['epub:type']
  return semantics === undefined || !neutralSemantic.test(String(semantics))
}

export const italicTags: ReadonlySet<string> = new Set(['i', 'em', 'cite', 'q', 'dfn'])
/** Inline elements that a sentence runs through without a break. */
export const transparentTags: ReadonlySet<string> = new Set(
  'a b bdi bdo big del font ins mark rb ruby s small span strong u wbr'.split(' '),
)
