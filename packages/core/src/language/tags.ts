import {parse} from 'bcp-47'
import languages from 'language-subtag-registry/data/json/language.json' with {type: 'json'}
import regions from 'language-subtag-registry/data/json/region.json' with {type: 'json'}
import scripts from 'language-subtag-registry/data/json/script.json' with {type: 'json'}
import variants from 'language-subtag-registry/data/json/variant.json' with {type: 'json'}
import extlangs from './extlangs.json' with {type: 'json'}

/** The tag with hyphens and in the customary case: `en-GB`, `zh-Hant`. What follows `x-` is the author's own. */
export function normalizeTag(tag: string): string {
  const subtags = tag.split(/[-_]/)
  const extension = subtags.findIndex((subtag) => subtag.length === 1)
  return subtags
    .map((subtag, index) => {
      if (extension >= 0 && index > extension) return subtag
      const lower = subtag.toLowerCase()
      if (index === 0 || !/^[a-z]+$/.test(lower)) return lower
      return lower.length === 2
        ? lower.toUpperCase()
        : lower.length === 4
          ? lower.charAt(0).toUpperCase() + lower.slice(1)
          : lower
    })
    .join('-')
}

/** The ranges that the registry keeps for private use. */
const privateUse = new Map<object, RegExp>([
  [languages, /^q[a-t][a-z]$/],
  [scripts, /^qa(?:a[a-z]|b[a-x])$/],
  [regions, /^(?:q[m-z]|x[a-z])$/],
])

function repeatIn(subtags: readonly string[]): string | undefined {
  return subtags
    .map((subtag) => subtag.toLowerCase())
    .find((subtag, index, all) => all.indexOf(subtag) < index)
}

/** RFC 5646, 2.2.2: there is at most one, and it follows the language that the registry gives for it. */
function whyWrongExtension(language: string, [extlang, second]: readonly string[]): string | undefined {
  if (extlang === undefined) return undefined
  if (second !== undefined) return 'it has more than one extended language'
  const prefix = (extlangs as Record<string, string>)[extlang.toLowerCase()]
  return prefix === language.toLowerCase()
    ? undefined
    : `\`${extlang}\` is not a registered extended language of \`${language}\``
}

/** What is wrong with a tag, if it is not well-formed or has a subtag that IANA's registry lacks. */
export function whyInvalid(tag: string): string | undefined {
  const parts = parse(tag, {normalize: false})
  if (!parts) return 'it is not well-formed'
  if (parts.type !== 'language') return undefined
  const repeated = repeatIn(parts.variants) ?? repeatIn(parts.extensions.map(({singleton}) => singleton))
  if (repeated) return `it has \`${repeated}\` twice`
  const checks: [string | null | undefined, object, string][] = [
    [parts.language, languages, 'language'],
    [parts.script, scripts, 'script'],
    [parts.region, regions, 'region'],
    ...parts.variants.map((variant): [string, object, string] => [variant, variants, 'variant']),
  ]
  const isKnown = (subtag: string, registry: object): boolean =>
    Object.hasOwn(registry, subtag) || privateUse.get(registry)?.test(subtag) === true
  const [subtag, , kind] =
    checks.find(([name, registry]) => name && !isKnown(name.toLowerCase(), registry)) ?? []
  return kind
    ? `\`${subtag}\` is not a registered ${kind}`
    : whyWrongExtension(parts.language, parts.extendedLanguageSubtags)
}
