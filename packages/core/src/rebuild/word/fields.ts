// Word's fields. Each is an instruction, and the result that Word last showed for it. They nest, and may span paragraphs.

interface Field {
  instruction: string
  showsResult: boolean
}

/** These draw what the instruction itself says, and store no result. */
const selfDrawn = /^\s*(EQ|SYMBOL|MACROBUTTON|GOTOBUTTON|FORMDROPDOWN|FORMCHECKBOX)\b/i

/** With `\c` or `\a` it lists captions, which the book's navigation does not replace. */
const isContents = ({instruction}: Field): boolean => /^\s*TOC\b(?!.*\\[ca]\b)/is.test(instruction)

function addressOf({instruction}: Field): string | undefined {
  const [, bookmark] = /^\s*(?:PAGE|NOTE)?REF\s+"?([^\s"]+).*\\h\b/is.exec(instruction) ?? []
  if (bookmark) return fragmentFor(bookmark)
  const [, rest] = /^\s*HYPERLINK\b(.*)/is.exec(instruction) ?? []
  if (!rest) return undefined
  const [, anchor] = /\\l\s+"([^"]*)"/.exec(rest) ?? []
  const [, quoted, bare] = /"([^"]*)"|(\S+)/.exec(rest.replace(/\\[lot]\s+"[^"]*"|\s\\\w\b/g, ' ')) ?? []
  return (quoted ?? bare ?? '') + (anchor ? fragmentFor(anchor) : '') || undefined
}

export const fragmentFor = (bookmark: string): string =>
  bookmark === '_top' ? '#top' : `#${encodeURIComponent(bookmark)}`

export interface EndedField {
  kind: 'contents' | 'index entry' | 'self-drawn' | 'other'
  instruction: string
}

export class Fields {
  readonly #open: Field[] = []
  /** How many tables of contents have ended. */
  endedContents = 0

  get isInContents(): boolean {
    return this.#open.some(isContents)
  }

  get showsText(): boolean {
    return this.#open.every(({showsResult}) => showsResult) && !this.isInContents
  }

  get address(): string | undefined {
    return this.#open.map(addressOf).find(Boolean)
  }

  begin(): void {
    this.#open.push({instruction: '', showsResult: false})
  }

  instruct(text: string): void {
    const field = this.#open.at(-1)
    if (field) field.instruction += text
  }

  separate(): void {
    const field = this.#open.at(-1)
    if (field) field.showsResult = true
  }

  end(): EndedField {
    const field = this.#open.pop() ?? {instruction: '', showsResult: true}
    const instruction = field.instruction.trim()
    if (isContents(field)) this.endedContents++
    if (isContents(field)) return {kind: 'contents', instruction}
    if (/^XE\b/i.test(instruction)) return {kind: 'index entry', instruction: instruction.slice(2).trim()}
    return {kind: selfDrawn.test(instruction) && this.showsText ? 'self-drawn' : 'other', instruction}
  }
}
