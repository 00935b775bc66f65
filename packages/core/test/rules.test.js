import {describe, expect, test} from 'vitest'
import {rules} from '../dist/rules/registry.js'
import {readCases} from './read-cases.js'
import {run} from './run.js'

describe.each(rules.map((rule) => [rule.id, rule]))('%s', (id, rule) => {
  const cases = readCases(id)

  test('has an example that draws a finding', () => {
    expect(cases.filter(({reports}) => reports.length > 0)).not.toEqual([])
  })

  test.each(cases.map((example) => [example.name, example]))(
    '%s',
    async (_, {options, before, after, reports}) => {
      const settings = {
        preset: '1.0' in rule.presets ? '1.0' : '1.9',
        only: [id],
        now: new Date(0),
        ...options,
      }
      const all = rule.fixes.includes('restructure') ? 'restructure' : 'unsafe'
      expect(Object.keys(before)).not.toEqual([])

      const checked = await run(before, {...settings, fix: false, triesFixes: true})
      expect(checked.messages.map(({reason}) => reason)).toEqual(
        reports.map((text) => expect.stringContaining(text)),
      )
      expect(checked.files).toEqual(before)
      expect((await run(before, {...settings, fix: false})).messages.map(({reason}) => reason)).toEqual(
        checked.messages.map(({reason}) => reason.split(' (not fixed: ')[0]),
      )

      const fixed = await run(before, {...settings, fix: all})
      expect(fixed.files).toEqual(after)
      expect(fixed.messages).toHaveLength(checked.messages.filter(({fix}) => !fix).length)
      expect((await run(after, {...settings, fix: all})).files).toEqual(after)

      const levels = new Set(checked.messages.map(({fix}) => fix))
      const safely = await run(before, {...settings, fix: true})
      if (!levels.has('safe')) expect(safely.files).toEqual(before)
      if (!levels.has(all)) expect(safely.files).toEqual(after)
    },
  )
})
