// Finds a page's tag in a template, by the tags around it.
import type {BuiltPage} from './built-page.ts'
import {blank, type Token, tokensIn, wordsIn} from './tokens.ts'

const frontMatter = /^---\w*\r?\n.*?\n---/gs
const comments = /\{#[\s-].*?#\}|\{\/\*.*?\*\/\}/gs
/** A loop or a condition writes nothing itself. */
const control = /^(\s*\{%-?\s*(for|if|unless|set|assign)\b[^%]*%\})+$/
const isComputed = (text: string): boolean => /[{}]|<%/.test(text)
/** Markdown makes none of these. */
const layoutTags = /^\/?(html|head|body|header|footer|main|nav|aside|article|form|time|template)$/

/** A component or slot may write anything. */
const isHole = ({name, text}: Token): boolean =>
  name ? /^<\/?([A-Z][a-z]|slot\b)/.test(text) : isComputed(text)

function fits(written: Token, built: Token | undefined): boolean {
  if (!built || written.name !== built.name) return false
  if (!written.name) return wordsIn(written.text).join() === wordsIn(built.text).join()
  const {attributes} = written
  if ([...attributes.keys()].some(isComputed))
    return fixedValuesOf(written).every(([name, value]) => built.attributes.get(name) === value)
  return (
    attributes.size === built.attributes.size &&
    [...attributes].every(([name, value]) =>
      isComputed(value) ? built.attributes.has(name) : built.attributes.get(name) === value,
    )
  )
}

/** Up to the first attribute that may not be written at all. */
function fixedValuesOf({attributes}: Token): [string, string][] {
  const all = [...attributes]
  const end = all.findIndex(([name]) => isComputed(name))
  return all.slice(0, end < 0 ? undefined : end).filter(([, value]) => !isComputed(value))
}

function isTelling(token: Token): boolean {
  if (!token.name) return wordsIn(token.text).length > 0
  return layoutTags.test(token.name) || fixedValuesOf(token).length > 0
}

export class Layout {
  readonly #tokens: readonly Token[]

  constructor(source: string) {
    this.#tokens = tokensIn(blank(blank(source, frontMatter), comments))
  }

  /** The offsets of the tags that could have written the one at `offset`, and that Markdown could not. */
  find(page: BuiltPage, offset: number): number[] {
    const at = page.indexAt(offset)
    return this.#tokens.flatMap((token, index) => {
      if (isHole(token) || !fits(token, page.tokens[at])) return []
      const [before, after] = [this.#run(index, page, at, -1), this.#run(index, page, at, 1)]
      return before && after && [...before, token, ...after].some(isTelling) ? token.offset : []
    })
  }

  /** The tokens to one side that the page has too, up to the first hole. Nothing if the page has others. */
  #run(start: number, page: BuiltPage, at: number, step: 1 | -1): Token[] | undefined {
    const run: Token[] = []
    let isOptional = false
    for (let index = start + step; ; index += step) {
      const token = this.#tokens[index]
      if (token && !token.name && control.test(token.text)) isOptional = true
      else if (!token || isHole(token)) return run
      else if (fits(token, page.tokens[at + step * (run.length + 1)])) run.push(token)
      // Further off, the generator may have added a tag of its own.
      else return isOptional || run.length >= 2 ? run : undefined
    }
  }
}
