import {none} from '../base/collections.ts'

/** What a property has instead under some condition. */
export interface Alternative {
  /** A medium or a state. For a declaration that a browser may drop, its name. */
  when: string
  /** Whether that is so in an ordinary reading on a screen. */
  isUsual: boolean
  value: Value
}

/** What a value rests on, by name: a variable, an `attr()`, the `parent`'s value, or the `font` that it is a share of. */
export type Bases = Readonly<Record<string, Value>>

const noBases: Bases = {}
const known = new Map<string, WeakRef<Value>>()
const forgetting = new FinalizationRegistry<string>((key) => known.get(key)?.deref() ?? known.delete(key))
/** Variables that each read several others would have keys of exponential length. */
const longestKey = 500
let abbreviated = 0

/** A computed value. It is not worked out but described, and two that agree under every condition are one object. */
export class Value {
  readonly css: string
  readonly bases: Bases
  /** Weakest first. */
  readonly alternatives: readonly Alternative[]
  /** For making keys of, and never taken apart. That of a value which is only `css` is that. */
  readonly key: string

  private constructor(css: string, bases: Bases, alternatives: readonly Alternative[], key: string) {
    this.css = css
    this.bases = bases
    this.alternatives = alternatives
    this.key = key.length > css.length + longestKey ? `#${abbreviated++}` : key
  }

  static of(css: string, bases: Bases = noBases, alternatives: readonly Alternative[] = none): Value {
    let key = css
    for (const name in bases) key += ` {${name}: ${bases[name]}}`
    for (const {when, value} of alternatives) key += ` {if ${when}: ${value}}`
    let value = known.get(key)?.deref()
    if (value) return value
    value = new Value(css, bases, alternatives, key)
    known.set(key, new WeakRef(value))
    forgetting.register(value, key)
    return value
  }

  /** The value as CSS, unless it depends on a condition. */
  get certain(): string | undefined {
    return this.alternatives.length === 0 ? this.css : undefined
  }

  /** Those of its alternatives, and of all that it rests on. */
  get conditions(): string[] {
    return [...this.#parts()].flatMap(({alternatives}) => alternatives.map(({when}) => when))
  }

  /** Under some condition, or through something that it rests on. */
  mayBe(pattern: RegExp): boolean {
    if (pattern.test(this.css)) return true
    return this.key !== this.css && [...this.#parts()].some(({css}) => pattern.test(css))
  }

  mustBe(pattern: RegExp): boolean {
    const isPlain = Object.keys(this.bases).length === 0 && pattern.test(this.css)
    return isPlain && this.alternatives.every(({value}) => value.mustBe(pattern))
  }

  /** With a word put in another's place under every condition. */
  replacing(word: string, other: string): Value {
    const css = this.css === word ? other : this.css
    const all = this.alternatives.map((one) => ({...one, value: one.value.replacing(word, other)}))
    return Value.of(css, this.bases, all.every(({value}) => value.key === css) ? none : all)
  }

  restingOn(bases: Bases): Value {
    return Value.of(this.css, {...this.bases, ...bases}, this.alternatives)
  }

  toString(): string {
    return this.key
  }

  toJSON(): string {
    return this.key
  }

  #parts(): Set<Value> {
    const parts = new Set<Value>([this])
    for (const {bases, alternatives} of parts)
      for (const part of [...Object.values(bases), ...alternatives.map(({value}) => value)]) parts.add(part)
    return parts
  }
}
