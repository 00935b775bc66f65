import fc from 'fast-check'
import {expect, test} from 'vitest'
import {PhraseFinder, phraseKey} from './phrase-finder.ts'

function find(text: string, ...phrases: string[]): string[] {
  return new PhraseFinder(phrases.map(phraseKey)).find(text).map(({start, end}) => text.slice(start, end))
}

test.each([
  ['any case and white space', '“MON\n\tami!”', 'mon ami', ['MON\n\tami']],
  ['whole words only', 'amiable tsunami ami2 l’ami ami’s', 'ami', ['ami']],
  ['the same punctuation inside', 'Eh, bien. Eh bien', 'eh bien', ['Eh bien']],
  ['either apostrophe', "s’il s'il", "s'il", ['s’il', "s'il"]],
  [
    'decomposed accents and soft hyphens',
    'e\u0301te\u0301 é\u00adté',
    'ÉTÉ',
    ['e\u0301te\u0301', 'é\u00adté'],
  ],
  ['a ligature', 'sœur soeur', 'sœur', ['sœur', 'soeur']],
  ['scripts without spaces', 'この𠮷野家はiPhoneで', '𠮷野家', ['𠮷野家']],
  ['Latin letters among them', 'この𠮷野家はiPhoneで', 'iphone', ['iPhone']],
])('%s', (_, text, phrase, expected) => {
  expect(find(text, phrase)).toEqual(expected)
})

test('the longer of two phrases comes first', () => {
  expect(find('belle époque', 'belle', 'belle époque')).toEqual(['belle époque', 'belle'])
})

test('a word is found after any other characters', () => {
  const noise = fc.array(fc.constantFrom(...'a9 —é漢😀𠮷𝐀\u00ad\u0301', '\ud840', '\udc00'))
  fc.assert(
    fc.property(
      noise,
      (characters) => void expect(find(`${characters.join('')} ciao`, 'ciao')).toEqual(['ciao']),
    ),
    {seed: 1, numRuns: 500},
  )
})
