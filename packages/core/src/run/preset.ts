import type {Root} from 'hast'
import type {Plugin} from 'unified'
import {activeRules} from '../engine/options.ts'
import {createTransformer} from '../engine/plugin.ts'
import {rules} from '../rules/registry.ts'
import {choosePreset} from './choose-preset.ts'
import type {Options} from './types.ts'
import {validateOptions} from './validate-options.ts'

/** All the rules of a preset as one rehype plugin. */
export const rehypeXhtmlPatterns: Plugin<[(Options | null | undefined)?], Root> = (given) => {
  const options = given ?? {}
  validateOptions(options)
  return createTransformer((book) => {
    const preset = options.preset ?? choosePreset(book)
    return {rules: activeRules(rules, preset, options), preset, fix: options.fix}
  })
}
