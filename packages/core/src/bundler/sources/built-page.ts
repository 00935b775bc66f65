import {type Token, tokensIn, wordsIn} from './tokens.ts'

/** A page of the output, as it is compared with its sources. */
export class BuiltPage {
  readonly path: string
  readonly text: string
  readonly tokens: readonly Token[]
  /** Without the head, which repeats the title and the first words. */
  readonly body: readonly Token[]
  /** In text and markup alike. */
  readonly words: ReadonlySet<string>

  constructor(path: string, text: string) {
    this.path = path
    this.text = text
    this.tokens = tokensIn(text)
    this.body = this.tokens.slice(this.tokens.findIndex(({name}) => name === '/head') + 1)
    this.words = new Set(wordsIn(text))
  }

  /** The index of the token that holds the offset. */
  indexAt(offset: number): number {
    return this.tokens.findLastIndex((token) => token.offset <= offset)
  }

  /** The first words after a start tag, unless an end tag comes first. */
  textAfter(index: number): Token | undefined {
    const next = this.tokens.slice(index, index + 20).find(({name}) => !name || name.startsWith('/'))
    return next?.name ? undefined : next
  }
}
