import type {Root} from 'hast'
import type {Plugin} from 'unified'
import {choosePreset} from './choose-preset.ts'
import {activeRules} from './options.ts'
import {createTransformer} from './plugin.ts'
import {rules, validateOptions} from './registry.ts'
import type {Options} from './types.ts'

/** All the rules of a preset as one rehype plugin. */
export const rehypeXhtmlPatterns: Plugin<[(Options | null | undefined)?], Root> = (given) => {
  const options = given ?? {}
  validateOptions(options)
  return createTransformer((book) => {
    const preset = options.preset ?? choosePreset(book)
    return {rules: activeRules(rules, preset, options), preset, fix: options.fix}
  })
}
