import {expect, test} from 'vitest'
import {loadModel} from './model.ts'
import {findScriptRuns} from './script-runs.ts'
import {scriptsOfLanguage} from './scripts.ts'

const model = await loadModel()

function runs(text: string, tag: string): [string, string][] {
  const found = findScriptRuns(text, scriptsOfLanguage(tag), model)
  return found.map(({start, end, tag}) => [text.slice(start, end), tag])
}

test.each([
  ['en', 'ὁ ἵππος τρέχει', 'grc'],
  ['en', 'το τρένο έφυγε νωρίς', 'el'],
  ['en', 'поезд уже ушёл', 'ru'],
  ['en', 'потяг вже пішов, і ми її не бачили', 'uk'],
  ['en', 'ספר ישן', 'he'],
  ['en', 'كتاب قديم', 'ar'],
  ['en', 'पुरानी किताबें', 'hi'],
  ['en', '山水', 'zh'],
  ['en', '山のホテル', 'ja'],
  ['en', '오래된 책', 'ko'],
  ['en', '𐌱𐍉𐌺𐌰', 'got'],
  ['ar', 'the old harbour', 'en'],
  ['ru', 'il pleut sur le jardin', 'fr'],
  ['sr-Latn', 'стара кућа је празна', 'sr'],
])('under %s, “%s” is one run in %s', (tag, text, expected) => {
  expect(runs(`1 (${text}) 2`, tag)).toEqual([[text, expected]])
})

test.each([
  ['en', 'where α and β are angles, and ΑΒΓ a triangle of 5 μm'],
  ['en', 'the series α, β, γ, δ and the product αβγδε'],
  ['en', 'the cardinal א and the letter ж'],
  ['ar', 'كتاب DNA و p53 و Photoshop و https://example.org/books'],
  ['ru', 'глава XIV'],
  ['ja', '山のホテルでコーヒー'],
  ['sr', 'stara kuća је празна'],
  ['grc', 'ὁ ἵππος τρέχει'],
])('under %s, “%s” has no foreign run', (tag, text) => {
  expect(runs(text, tag)).toEqual([])
})

test('words in the home script end a run', () => {
  expect(runs('ἵππος or ὄνος', 'en').map(([text]) => text)).toEqual(['ἵππος', 'ὄνος'])
})
