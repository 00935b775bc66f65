// How a script finds elements by their relatives, as far as its text shows.
import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import {idOf, tokensOf} from '../markup/attributes.ts'
import {descendants} from '../markup/family.ts'
import type {TextFile} from './book.ts'

/** A wrapper around all of an element's content leaves each element the siblings that it had. */
const stepSideways = /\.(next|previous)ElementSibling/
const otherSteps =
  /\.(parent(Node|Element)|(first|last)(Element)?Child|child(ren|Nodes)\b|(next|previous)Sibling)/g

const fixedStart = /\bdocument\.(head|body|documentElement)\??$/
const startById = /\.getElementById\(\s*["'`]([\w-]+)["'`]\s*\)\??$/
const startBySelector = /\.querySelector\(\s*["'`](?:[\w\s.#>-]*[\s>])?([\w.#-]+)["'`]\s*\)\??$/
const longestStart = 200
const selectorCalls = /\.(?:querySelector(?:All)?|closest|matches)\(\s*(["'`])([^\n]*?)\1/g
const beforeChildCombinator = /([^\s>+~,(]*)\s*>/g

/** The compound selector of the element that a step starts from, if the code just before the step names it. */
function startOf(code: string): string | undefined {
  if (fixedStart.test(code)) return 'body'
  const id = startById.exec(code)?.[1]
  return id ? `#${id}` : startBySelector.exec(code)?.[1]
}

const startsIn = memoize(({text}: TextFile): (string | undefined)[] => [
  ...new Set(
    Array.from(text.matchAll(otherSteps), ({index}) =>
      startOf(text.slice(Math.max(0, index - longestStart), index)),
    ),
  ),
])

/** The `li` of `li > a`. */
const selectedParentsIn = memoize(({text}: TextFile): string[] =>
  [...text.matchAll(selectorCalls)].flatMap(([, , selector = '']) =>
    Array.from(selector.matchAll(beforeChildCombinator), ([, compound = '']) => compound),
  ),
)

/** Scripts add classes, so one that the element lacks does not rule it out where a tag or id fits. */
function mayMatch(compound: string, element: Element): boolean {
  const [, tag, id] = /^([\w-]*)(?:[\w.-]*#([\w-]+))?/.exec(compound) ?? []
  if (id) return id === idOf(element)
  if (tag) return tag.toLowerCase() === element.tagName
  const classes = compound.match(/(?<=\.)[\w-]+/g)
  return !classes || classes.some((name) => tokensOf(element, 'className').includes(name))
}

export const walksTree = memoize(
  (script: TextFile): boolean => stepSideways.test(script.text) || startsIn(script).length > 0,
)

/** Whether the script could go astray once a new `<p>` holds all the content of `parent`. */
export function noticesParagraph(script: TextFile, parent: Element): boolean {
  const near = [parent, ...descendants(parent)]
  const startsNear = (start: string | undefined): boolean =>
    start === undefined || /^p\b/i.test(start) || near.some((element) => mayMatch(start, element))
  return (
    startsIn(script).some(startsNear) ||
    selectedParentsIn(script).some((compound) => mayMatch(compound, parent))
  )
}
