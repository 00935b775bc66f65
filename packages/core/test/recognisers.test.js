import {readdirSync, readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {markupOf, rebuilt} from './rebuilding.js'

const folder = new URL('../src/rebuild/recognisers/', import.meta.url)
const names = readdirSync(folder).filter((name) => !name.endsWith('.ts'))

describe.each(names)('%s', (name) => {
  const sections = readFileSync(new URL(`${name}/README.md`, folder), 'utf8')
    .split(/^### /m)
    .slice(1)
  const cases = sections.map((section) => {
    const [source, result] = Array.from(section.matchAll(/^```html\n(.*?)^```$/gms), ([, markup]) => markup)
    return {
      title: section.split('\n')[0],
      source,
      result,
      options: JSON.parse(/^Options: `(.+)`$/m.exec(section)?.[1] ?? '{}'),
    }
  })

  test('has cases', () => expect(cases.length).toBeGreaterThan(0))

  test.each(cases)('$title', async ({source, result, options}) => {
    const book = await rebuilt(source, options)
    expect(markupOf(book)).toBe(result)

    const again = await rebuilt(Object.fromEntries(book.files.map(({path, value}) => [path, value])), options)
    expect(again.text, 'a second rebuild').toEqual(book.text)
  })
})
