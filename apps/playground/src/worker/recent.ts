/** Keeps the last few values that were asked for. */
export class Recent<Value> {
  readonly #values = new Map<string, Value>()
  readonly #most: number

  constructor(most: number) {
    this.#most = most
  }

  get(key: string, make: () => Value): Value {
    const value = this.#values.get(key) ?? make()
    this.#values.delete(key)
    this.#values.set(key, value)
    const [oldest = ''] = this.#values.keys()
    if (this.#values.size > this.#most) this.#values.delete(oldest)
    return value
  }
}
