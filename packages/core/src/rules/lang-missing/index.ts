import type {FixLevel} from '../../base/types.ts'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../documents/page.ts'
import {type RulePlugin, toPlugin} from '../../engine/plugin.ts'
import type {Finding, Fix, Rule, RuleContext} from '../../engine/rule.ts'
import {languageName} from '../../language/language-names.ts'
import {type Model, withModel} from '../../language/model.ts'
import {languageAttribute} from '../../language/set-language.ts'
import {quote} from '../../markup/text.ts'
import {findUntagged} from './find.ts'
import {likelyLanguages} from './likely-languages.ts'
import type {Site} from './lines.ts'
import {bySource, createPlacer, type Spot, spotAt} from './places.ts'
import {lastSpotOf, occurrencesOutside, sitesOf, spotOf, textAt, withoutTerms} from './suggestions.ts'
import {piecesToTag, type Tagging, tagSite} from './tag-site.ts'
import {type Terms, whyWrongTerm} from './terms.ts'
import {type Untagged, wordsIn} from './untagged.ts'

export interface LangMissingOptions {
  /** A word or phrase to its language tag, which the safe fix writes; or to `false`, to leave it alone. */
  terms: Terms
  /** Lets the unsafe fix write the suggestions that are near certain. */
  guess: boolean
}

interface Entry extends Spot {
  reason: string
  expected: string | undefined
  fix: Fix | undefined
  /** Its last character. */
  last: Spot | undefined
  choice?: Finding['choice']
}

export const rule: Rule<LangMissingOptions> = {
  id: 'lang-missing',
  presets: {'1.0': 'warn', '1.9': 'warn', site: 'warn'},
  fixes: ['safe', 'unsafe'],
  fixesWith: ({terms, guess}) => [
    ...(Object.values(terms).some(Boolean) ? (['safe'] as const) : []),
    ...(guess ? (['unsafe'] as const) : []),
  ],
  defaults: {terms: {}, guess: false},
  entryChecks: {terms: whyWrongTerm},
  check: (context) =>
    context.pages.length > 0 ? withModel((model) => reportUntagged(context, model)) : undefined,
}

function explain(untagged: Untagged, page: Page): string {
  const {tag, script, isWidespread, isTaggedElsewhere} = untagged
  const [text, language, attribute] = [
    quote(wordsIn(untagged)),
    languageName(tag),
    languageAttribute(page, tag),
  ]
  if (isTaggedElsewhere)
    return `${text} is tagged as ${language} elsewhere in the book, but not here; expected ${attribute}`
  if (untagged.isTossUp)
    return `${text} looks foreign, but has no language tag of its own; its language is unclear`
  const verdict = script ? `is in ${script} script, probably ${language}` : `looks like ${language}`
  return isWidespread
    ? `${text} ${verdict}, as ${script ? 'is' : 'does'} most of the text around it; expected ${attribute} on an element that holds it all`
    : `${text} ${verdict}, but has no language tag of its own; expected ${attribute}`
}

function fixFor(level: FixLevel, sites: readonly Site[], tagging: Tagging): Fix | undefined {
  if (!sites.some((site) => piecesToTag(site, tagging).length > 0)) return undefined
  const apply = (): void => {
    for (const site of sites) tagSite(site, tagging)
  }
  return {level, plan: () => ({apply, mayChange: 'language'})}
}

function termEntries(page: Page, language: string, terms: Terms, open: readonly Untagged[]): Entry[] {
  return occurrencesOutside(page, open, terms).flatMap((site) => {
    const {tag} = site
    const spot = spotAt(site.line, site.start)
    const fix = tag && fixFor('safe', [site], {page, tag, language, mayTagBlock: false})
    if (!tag || !fix || !spot) return []
    const reason = `${quote(textAt(site))} is listed in \`terms\` as ${languageName(tag)}, but is not tagged so; expected ${languageAttribute(page, tag)}`
    return {...spot, last: spotAt(site.line, site.end - 1), reason, expected: tag, fix}
  })
}

function guessFor(page: Page, language: string, untagged: Untagged): Fix | undefined {
  const {tag, followers = []} = untagged
  const sure = [untagged, ...followers].filter((other) => other.isCertain && other.tag === tag)
  const sites = untagged.isCertain ? sure.flatMap((other) => sitesOf(page, other)) : []
  return fixFor('unsafe', sites, {page, tag, language, mayTagBlock: true})
}

function choiceFor(book: Book, page: Page, language: string, untagged: Untagged): Finding['choice'] {
  return {
    values: () =>
      likelyLanguages(book, language, untagged).map((value) => ({value, label: languageName(value)})),
    fixWith: (tag) => fixFor('safe', sitesOf(page, untagged), {page, tag, language, mayTagBlock: true}),
  }
}

/** Sites in every script use English names for the things of their trade. */
function isEnglishTerm(untagged: Untagged): boolean {
  return untagged.script !== undefined && untagged.tag === 'en' && wordsIn(untagged).split(/\s+/).length < 3
}

function reportUntagged(
  {book, pages, preset, options, report}: RuleContext<LangMissingOptions>,
  model: Model,
): void {
  const byPage = findUntagged(book, model)
  for (const page of pages) {
    const {language = '', found = []} = byPage.get(page) ?? {}
    const worthy = preset === 'site' ? found.filter((untagged) => !isEnglishTerm(untagged)) : found
    const open = withoutTerms(page, worthy, options.terms)
    const suggested = open.flatMap((untagged): Entry[] => {
      const spot = spotOf(untagged)
      const fix = options.guess ? guessFor(page, language, untagged) : undefined
      return spot
        ? [
            {
              ...spot,
              reason: explain(untagged, page),
              expected: untagged.isTossUp ? undefined : untagged.tag,
              fix,
              last: lastSpotOf(untagged),
              choice: choiceFor(book, page, language, untagged),
            },
          ]
        : []
    })
    const entries = [...termEntries(page, language, options.terms, open), ...suggested].sort(bySource)
    const placeOf = page.text === undefined || entries.length === 0 ? undefined : createPlacer(page.text)
    for (const entry of entries) {
      const {node, index, last, reason, expected, fix, choice} = entry
      const [place, end] = [placeOf?.(entry), last && placeOf?.({...last, index: last.index + 1})]
      report({page, node, place, end, textIndex: index, reason, expected, fix, choice})
    }
  }
}

const plugin: RulePlugin<LangMissingOptions> = toPlugin(rule)
export default plugin
