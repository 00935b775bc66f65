import {Tokenizer} from 'parse5'

// Each stops at line ends too, which parse5 has to count.
const plainText = /[^<&\r\n\0]*/y
const plainCode = /[^<\r\n\0]*/y
const plainValue = /[^"&\r\n\0]*/y

const [space, quote, ampersand, lessThan] = [0x20, 0x22, 0x26, 0x3c]

/** parse5 steps through text by the character, and makes a token of each word. This takes the rest of a line at once. */
export class LineTokeniser extends Tokenizer {
  protected override _stateData(code: number): void {
    super._stateData(code)
    if (code > space && code !== lessThan && code !== ampersand) this.#take(plainText)
  }

  protected override _stateRawtext(code: number): void {
    super._stateRawtext(code)
    if (code > space && code !== lessThan) this.#take(plainCode)
  }

  protected override _stateScriptData(code: number): void {
    super._stateScriptData(code)
    if (code > space && code !== lessThan) this.#take(plainCode)
  }

  protected override _stateAttributeValueDoubleQuoted(code: number): void {
    super._stateAttributeValueDoubleQuoted(code)
    if (code > space && code !== quote && code !== ampersand) this.#take(plainValue)
  }

  /** After a visible character, spaces are treated as it is, except in `<frameset>` and `<template>`. */
  #take(pattern: RegExp): void {
    pattern.lastIndex = this.runEnd
    pattern.test(this.preprocessor.html)
    this.runEnd = pattern.lastIndex
    this.preprocessor.pos = this.runEnd - 1
  }
}
