export interface Language {
  /** BCP 47 primary subtag. */
  tag: string
  /** ISO 15924 code. */
  script: string
  /** Evidence, in nats, that the language must make up before it is named: books quote some far more. */
  handicap: number
}

function group(script: string, handicap: number, tags: string): Language[] {
  return tags.split(' ').map((tag) => ({tag, script, handicap}))
}

/** The model's languages. It refers to them by index, in six bits. */
export const languages: readonly Language[] = [
  ...group('Latn', 0, 'en fr la'),
  ...group('Latn', 2, 'de it es'),
  ...group('Latn', 4, 'pt nl'),
  ...group('Latn', 8, 'az ca cs da et eu fi hr hu is lt lv ms no pl ro sk sl sq sv tl tr vi yo'),
  ...group('Cyrl', 0, 'ru'),
  ...group('Cyrl', 6, 'be bg sr uk'),
  ...group('Arab', 0, 'ar'),
  ...group('Arab', 6, 'fa ur'),
  ...group('Deva', 0, 'hi'),
  ...group('Deva', 6, 'mr'),
]

/** Word lists in the model, named by language; `en-common` is the everyday part of `en`, and `en-rare` what only large dictionaries add. */
export const lexicons = ['en', 'fr', 'la', 'de', 'it', 'es', 'en-common', 'en-rare'] as const
export type Lexicon = (typeof lexicons)[number]

const aliases: Readonly<Record<string, string>> = {bs: 'hr', fil: 'tl', id: 'ms', nb: 'no'}

/** Languages too close to tell apart in a phrase, older stages included. */
const families: readonly string[][] = [
  'en sco enm ang',
  'fr frm fro wa pcd nrf',
  'de gsw gmh goh nds lb bar',
  'nl af fy dum nds li',
  'da no nn sv',
  'is fo non',
  'cs sk',
  'hr sr sl cnr',
  'es ast an lad',
  'gl es',
  'gl pt',
  'ca oc pro',
  'it co scn nap vec sc',
  'tr az',
  'bg mk sr',
  'hi mr ne sa',
].map((family) => family.split(' '))

/** The primary subtag, as the model spells it. */
export function primaryTag(tag: string): string {
  const primary = tag.trim().toLowerCase().split(/[-_]/, 1)[0] ?? ''
  return Object.hasOwn(aliases, primary) ? (aliases[primary] ?? primary) : primary
}

/** Whether the tag says on purpose that no one language applies, or says nothing. */
export function namesNoLanguage(tag: string): boolean {
  return ['', 'und', 'mul', 'mis', 'zxx', 'x'].includes(primaryTag(tag))
}

export function hasLexicon(tag: string): boolean {
  return lexicons.some((lexicon) => lexicon === tag)
}

export function areAkin(one: string, other: string): boolean {
  return one === other || families.some((family) => family.includes(one) && family.includes(other))
}
