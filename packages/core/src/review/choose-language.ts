import registered from 'language-subtag-registry/data/json/language.json' with {type: 'json'}
import {OptionError} from '../base/errors.ts'
import {describeUnknown} from '../base/suggest.ts'
import {normalizeTag, whyInvalid} from '../language/tags.ts'

export interface LanguageChoice {
  tag: string
  name: string
}

let choices: LanguageChoice[] | undefined

/** Each language that the platform has an English name for, in alphabetical order. */
export function languageChoices(): readonly LanguageChoice[] {
  if (choices) return choices
  const names = new Intl.DisplayNames('en', {type: 'language', fallback: 'none'})
  // A retired tag, such as `iw`, has the name of the one that replaced it.
  const current = Object.keys(registered).filter(
    (tag) => /^[a-z]{2,3}$/.test(tag) && tag !== 'und' && Intl.getCanonicalLocales(tag)[0] === tag,
  )
  const named = current.flatMap((tag) => {
    const name = names.of(tag)
    return name ? {tag, name} : []
  })
  choices = [...named, {tag: 'und', name: 'Unknown'}].sort((one, other) =>
    one.name.localeCompare(other.name, 'en'),
  )
  return choices
}

const plain = (name: string): string => name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** The tag for what an editor typed: a language's English name, or a tag. Throws an `OptionError` with the nearest name. */
export function findLanguage(typed: string): string {
  const given = typed.trim()
  if (given === '') throw new OptionError('Type a name such as `Latin`, or a tag such as `la`')
  const tag = normalizeTag(given)
  const isTag = whyInvalid(tag) === undefined
  // `Ewe` is a name and `ewe` no tag, but `ga` is Irish before it is Ga.
  const named =
    isTag && given.length === 2 ? undefined : languageChoices().find(({name}) => plain(name) === plain(given))
  if (named || isTag) return named?.tag ?? tag
  const capitalised = given.charAt(0).toUpperCase() + given.slice(1)
  throw new OptionError(
    describeUnknown(
      'language',
      capitalised,
      languageChoices().map(({name}) => name),
    ),
  )
}
