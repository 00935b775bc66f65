import {describe, expect, test} from 'vitest'
import {detectForeign, findHome, type Setting} from './detect.ts'
import {loadModel} from './model.ts'

const model = await loadModel()

function detect(text: string, tag: string, setting: Setting = 'phrase', sample = ''): string | undefined {
  const home = findHome(tag, 'Latn', () => sample, model)
  if (!home) throw new Error('The sample is too short')
  return detectForeign(text, home, setting, model)
}

describe('italic phrases', () => {
  test.each([
    ['en', 'il pleut sur le jardin', 'fr'],
    ['en', 'Les Nuits du Vieux Moulin', 'fr'],
    ['en', 'mauvaise nuit', 'fr'],
    ['en', 'nauta stellas noctu spectat', 'la'],
    ['en', 'der Zug ist schon fort', 'de'],
    ['en', 'la cena è già pronta', 'it'],
    ['en', 'mañana vamos al río', 'es'],
    ['en', 'eu não vi o barco', 'pt'],
    ['en', 'het regent al de hele dag', 'nl'],
    ['en', 'nie wiem, gdzie jest klucz', 'pl'],
    ['fr', 'the train has already left', 'en'],
    ['de', 'il pleut sur le jardin', 'fr'],
    ['pl', 'nauta stellas noctu spectat', 'la'],
  ])('in %s, “%s” is %s', (home, text, expected) => {
    expect(detect(text, home)).toBe(expected)
  })

  test.each([
    ['en', 'a simple question'],
    ['en', 'Amélie Duchesne'],
    ['en', 'Don Rodrigo de Almansa'],
    ['en', 'Murder à la Carte'],
    ['en', 'Ah dinna ken whit ye mean, ma wee lassie'],
    ['en', 'dey ain’ gwine down ter de ribber'],
    ['en', 'whan the yonge sonne hath risen'],
    ['en', 'kee-ro, kee-ro, kee-ro'],
    ['en', 'Vol. XIV, pp. iii–xii'],
    ['en', 'https://example.org/la/maison/des/amis et.cetera@example.org'],
    ['fr', 'il pleut sur le jardin'],
    ['da', 'jeg vet ikke hva hun heter'],
  ])('in %s, “%s” is not foreign', (home, text) => {
    expect(detect(text, home)).toBeUndefined()
  })

  test('soft hyphens do not split words', () => {
    expect(
      detect('un\u00adde\u00adni\u00ada\u00adble so\u00adci\u00adal de\u00adli\u00adca\u00adcies', 'en'),
    ).toBeUndefined()
    expect(detect('mau\u00advaise nuit', 'en')).toBe('fr')
  })

  test('decomposed accents read as composed ones', () => {
    expect(detect('déjà été créé'.normalize('NFD'), 'en')).toBe('fr')
  })
})

test('prose needs more evidence than italics do', () => {
  expect(detect('mauvaise nuit', 'en', 'prose')).toBeUndefined()
  expect(detect('Nous partirons demain avant le jour.', 'en', 'prose')).toBe('fr')
  expect(detect('Eh bien, monsieur, that is what we shall never know.', 'en', 'prose')).toBeUndefined()
})

describe('a main language that the model lacks', () => {
  const welsh = 'Roedd y bore yn oer ac roedd y plant yn cerdded i’r ysgol gyda’u mam'

  test('is not taken for others', () => {
    expect(detect('mae hi yn canu', 'cy', 'phrase', welsh)).toBeUndefined()
    expect(detect('dim ond un peth', 'cy', 'phrase', welsh)).toBeUndefined()
  })

  test('still shows up a plain phrase in a language with a lexicon', () => {
    expect(detect('nous partirons demain avant le jour', 'cy', 'phrase', welsh)).toBe('fr')
  })
})

test('an undeclared language is read from the running text', () => {
  const home = findHome('', 'Latn', () => 'Le matin était froid et les enfants allaient à l’école', model)
  expect(home).toMatchObject({language: {tag: 'fr'}, isStandIn: false})
})
