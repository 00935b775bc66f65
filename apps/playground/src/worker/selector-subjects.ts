// Enough of a selector to choose a page to show. Whether it matches there is for the browser to say.
import type {Element} from './excerpt.ts'

export interface Subject {
  /** The classes and ids anywhere in the selector. */
  names: string[]
  /** Whether the element has the tag, classes and id of the selector's last compound. */
  fits(element: Element): boolean
}

const namesIn = (selector: string): string[] => selector.match(/(?<=[.#])[\p{L}\d_-]+/gu) ?? []

function subjectOf(selector: string): Subject {
  const last =
    selector
      .trim()
      .split(/[\s>+~]+/)
      .at(-1) ?? ''
  const tag = /^[a-z][a-z\d]*/i.exec(last)?.[0].toLowerCase()
  return {
    names: namesIn(selector),
    fits: ({tagName, properties: {id, className}}) =>
      (tag ?? tagName) === tagName && namesIn(last).every((name) => [id, className].flat().includes(name)),
  }
}

/** One for each selector of the rule at a place in a stylesheet. */
export function subjectsAt(css: string, line: number, column: number): Subject[] {
  const plain = css.replace(/\/\*.*?\*\//gs, (comment) => comment.replace(/[^\r\n]/g, ' '))
  const lines = plain.split(/(?<=\n|\r(?!\n))/)
  const offset = lines.slice(0, line - 1).join('').length + column - 1
  // The place is in the selector if a block opens before one closes, and otherwise in the block.
  const next = offset + plain.slice(offset).search(/[{}]/)
  const brace = plain[next] === '{' ? next : plain.lastIndexOf('{', offset)
  const selectors = plain.slice(0, Math.max(0, brace)).split(/[{};]/).at(-1) ?? ''
  const simple = selectors.replace(/\[[^\]]*\]|::?[\w-]+(\([^)]*\))?/g, '')
  return simple.trim() === '' || simple.includes('@') ? [] : simple.split(',').map(subjectOf)
}
