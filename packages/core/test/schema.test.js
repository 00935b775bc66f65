import {readFileSync} from 'node:fs'
import Ajv from 'ajv'
import {expect, test} from 'vitest'
import {buildOptionNames, validateBuildOptions} from '../dist/bundler/index.js'
import {rules} from '../dist/rules/registry.js'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
const schema = JSON.parse(read('../dist/schema.json'))
const fitsSchema = new Ajv({strictTuples: false}).compile(schema)
const values = [true, 1, 'fr', ['fr'], [1], {}]

function isAccepted(options) {
  try {
    validateBuildOptions(options)
    return true
  } catch {
    return false
  }
}

test.each(rules)(
  'the schema and the types have $id, and agree with the run-time check',
  ({id, defaults = {}}) => {
    expect(read('../dist/rules/options-by-rule.d.ts')).toContain(`./${id}/index`)
    const withOptions = [...Object.keys(defaults), 'unknown'].flatMap((name) =>
      values.map((value) => ['warn', {[name]: value}]),
    )
    for (const setting of ['off', ['error'], 'loud', [], ['warn', {}], ...withOptions]) {
      const options = {rules: {[id]: setting}}
      expect(fitsSchema(options), JSON.stringify(options)).toBe(isAccepted(options))
    }
  },
)

test.each(['preset', 'fix', 'rules', 'unknown', ...buildOptionNames])(
  'they agree on the option %s',
  (name) => {
    for (const value of [...values, 'site', 'unsafe', {titel: 'off'}]) {
      const options = {[name]: value}
      expect(fitsSchema(options), JSON.stringify(options)).toBe(isAccepted(options))
      expect(fitsSchema({settings: options})).toBe(isAccepted(options))
    }
  },
)

test('the example in the documentation fits the schema', () => {
  const [, json] = /```json\n(.*?)```/s.exec(read('../../../docs/configuration.md'))
  expect(fitsSchema(JSON.parse(json))).toBe(true)
})
