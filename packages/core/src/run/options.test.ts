import {expect, test} from 'vitest'
import {checkRuleOptions} from '../engine/options.ts'
import type {Rule} from '../engine/rule.ts'

const rule: Rule = {
  id: 'sample',
  presets: {},
  fixes: [],
  defaults: {names: {}, sizes: {}},
  entryChecks: {sizes: (_, value) => (typeof value === 'number' ? undefined : 'it must be a number')},
  check() {},
}

test.each([[null], [['a']], [[1]], ['a'], [new Map()]])('%j is not an object of entries', (names) => {
  expect(() => checkRuleOptions(rule, {names})).toThrow('The option `names` of `sample` must be an object')
})

test('entries are strings, unless the rule checks them itself', () => {
  expect(() => checkRuleOptions(rule, {names: {a: 'b'}, sizes: {a: 1}})).not.toThrow()
  expect(() => checkRuleOptions(rule, {names: {a: 1}})).toThrow('cannot map `a` to `1`: it must be a string')
  expect(() => checkRuleOptions(rule, {sizes: {a: 'b'}})).toThrow('it must be a number')
})
