import type {Leaf} from '../../../blocks/block.ts'
import {isGeneratedClass} from '../../../css/generated-classes.ts'
import {namesOnlyLook} from '../../../css/look-words.ts'
import {slugOf} from '../../../outline/slug.ts'
import {commonest, shareOf} from '../../flows.ts'
import type {Manuscript} from '../../manuscript.ts'
import {isTakenName} from '../../roles.ts'

/** The names of default styles, which nobody chose. */
const defaults =
  /^(normal|standard|default|body|basic|plain|no-spacing|text-body|paragraph|para|first|list-paragraph)(-|$)/
/** A name is the look's if nearly all its blocks have it. */
const nearlyAll = 0.8

function spelled(name: string): string | undefined {
  return slugOf(name.replace(/_20_/g, ' ').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
}

/** The name that a person gave to the style of these blocks, in lower case with hyphens. */
export function styleNameOf(
  leaves: readonly Leaf[],
  {source: {book}, styles, body}: Manuscript,
): string | undefined {
  const given = commonest(
    leaves.flatMap(({look}) => look.classes.filter((name) => !isGeneratedClass(book, name))),
    (name) => name,
  )
  const name = given && spelled(given)
  if (!given || !name || shareOf(leaves, ({look}) => look.classes.includes(given)) < nearlyAll)
    return undefined
  const words = name.split('-')
  const isTelling =
    /^[a-z]/.test(name) &&
    !/\d/.test(name) &&
    name.length > 3 &&
    !defaults.test(name) &&
    !words.some(namesOnlyLook)
  return isTelling &&
    !body.classes.includes(given) &&
    !isTakenName(name) &&
    !/^(verse|epigraph|code)$/.test(name) &&
    !styles.has(name)
    ? name
    : undefined
}
