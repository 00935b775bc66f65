import {characterEntities} from 'character-entities'
import {limitReasons, limits} from '../limits.ts'

export type Refuse = (kind: 'malformed' | 'limit', reason: string) => never

const predefined = new Map(Object.entries({amp: '&', lt: '<', gt: '>', quot: '"', apos: "'"}))
const declaration = /<!--[\s\S]*?-->|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g
const maximumDepth = 64

/** The character that `#233` or `#xE9` stands for. */
function decodeNumeric(name: string): string | undefined {
  const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : Number.NaN
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined
}

/** The named entities of one XML document. Nothing outside the document is ever read. */
export class Entities {
  /** `undefined` marks an external entity. */
  readonly #declared = new Map<string, string | undefined>()
  readonly #expanded = new Map<string, string>()
  readonly #refuse: Refuse
  #hasXhtmlDtd = false
  #used = 0

  constructor(refuse: Refuse) {
    this.#refuse = refuse
  }

  readDoctype(doctype: string): void {
    this.#hasXhtmlDtd = /^[^[]*["'][^"']*(xhtml|mathml|dtd html|oeb)/i.test(doctype)
    for (const [, name, double, single] of doctype.matchAll(declaration)) {
      if (name && !this.#declared.has(name)) this.#declared.set(name, double ?? single)
    }
  }

  /** Resolves a reference in the document, and counts it toward the limit. */
  use(name: string): string | undefined {
    const value = this.resolve(name)
    if (this.#declared.has(name)) this.#used = this.#withinLimit(this.#used + (value?.length ?? 0))
    return value
  }

  resolve(name: string, depth = 0): string | undefined {
    if (name.startsWith('#')) return decodeNumeric(name)
    const known = predefined.get(name) ?? this.#expanded.get(name)
    if (known !== undefined) return known
    if (this.#declared.has(name)) return this.#expand(name, depth)
    return this.#hasXhtmlDtd && Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined
  }

  #expand(name: string, depth: number): string {
    const text = this.#declared.get(name)
    if (text === undefined)
      this.#refuse('malformed', `\`&${name};\` is an external entity, and those are not read`)
    if (depth > maximumDepth)
      this.#refuse('malformed', `The entity \`&${name};\` refers to itself or nests too deeply`)
    if (/<|&#0*60;|&#x0*3c;/i.test(text)) {
      this.#refuse(
        'malformed',
        `The entity \`&${name};\` holds markup; only entities that hold text are supported`,
      )
    }
    let length = text.length
    const value = text.replace(/&([^\s&;]+);/g, (_, inner: string) => {
      const part =
        this.resolve(inner, depth + 1) ?? this.#refuse('malformed', `\`&${inner};\` is not defined`)
      length = this.#withinLimit(length + part.length)
      return part
    })
    this.#expanded.set(name, value)
    return value
  }

  #withinLimit(length: number): number {
    return length > limits.entityExpansion ? this.#refuse('limit', limitReasons.entityExpansion) : length
  }
}
