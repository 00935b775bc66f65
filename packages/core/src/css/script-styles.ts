import {memoize} from '../base/collections.ts'
import type {TextFile} from '../book/book.ts'
import {Stylesheet} from '../documents/stylesheet.ts'
import {probe} from './properties.ts'

const declarationBlock = /\{\s*-*[a-z][a-z-]*\s*:[^{}]{1,4000}\}/g
/** The text that leads up to a block, back to what no selector can hold. */
const selectorBefore = /(?:[\w\s.#:,>+~*()-]|\[[^[\]]*\])*[\w)\]*]\s*$/
const query = /(?:querySelector(?:All)?|closest|matches|\$|jQuery|\.find|\.on)\(\s*(["'`])(.{1,300}?)\1/g
/** A string that speaks of structure, wherever the script keeps it. */
const structuralString =
  /(["'`])([\w .#,*-]{1,100}(?:[>+~]|:(?:nth|first|last|only)-)[\w .#,*:()>+~-]{1,100})\1/g
const plainSelector = /^[^{};\\$<@/]+$/

/**
 * What a script does with selectors, as a stylesheet: the CSS that it carries, as style-loader's bundles do,
 * and a mark for each element that it looks for.
 */
export const stylesInScript = memoize(({path, text}: TextFile): Stylesheet | undefined => {
  const code = text.replace(/\\+[nrt]/g, ' ').replace(/\\+(?=["'`])/g, '')
  const rules: string[] = []
  for (const {0: block, index} of code.matchAll(declarationBlock)) {
    const before = code.slice(Math.max(0, index - 300), index).replace(/^.*[{};`]/s, '')
    const selector = selectorBefore.exec(before)?.[0].trim()
    if (selector && !/["'`]/.test(block.replace(/"[^"]*"|'[^']*'/g, ''))) rules.push(selector + block)
  }
  for (const [, , selector = ''] of [...code.matchAll(query), ...code.matchAll(structuralString)])
    if (plainSelector.test(selector)) rules.push(`${selector}{${probe}:q${rules.length}}`)
  return rules.length > 0 ? new Stylesheet({path, text: rules.join('\n'), isContext: true}) : undefined
})
