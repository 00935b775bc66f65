// The questions of a review: one for each different phrase that `lang-missing` would tag.

import {byFrequency, pushTo} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import type {Page} from '../documents/page.ts'
import {isSilenced} from '../engine/exceptions/index.ts'
import {activeRules} from '../engine/options.ts'
import {loadModel, type Model} from '../language/model.ts'
import {PhraseFinder, phraseKey} from '../language/phrase-finder.ts'
import {tidy} from '../markup/text.ts'
import {findUntagged} from '../rules/lang-missing/find.ts'
import {type LangMissingOptions, rule} from '../rules/lang-missing/index.ts'
import {barrier, type Line, linesOf, type Site} from '../rules/lang-missing/lines.ts'
import {createPlacer, spotAt} from '../rules/lang-missing/places.ts'
import {sitesOf, textAt, withoutTerms} from '../rules/lang-missing/suggestions.ts'
import {piecesToTag} from '../rules/lang-missing/tag-site.ts'
import {glossaryOf, type Terms} from '../rules/lang-missing/terms.ts'
import type {BookOptions, InputFile} from '../run/types.ts'
import {validateOptions} from '../run/validate-options.ts'
import {readBook} from './read-book.ts'

/** One place where a phrase stands, with the words around it. */
export interface Context {
  path: string
  line: number
  before: string
  words: string
  after: string
}

export interface Phrase {
  /** Its key in `terms`. */
  term: string
  /** The suggestion. */
  tag: string
  /** How often the rule reports it. */
  count: number
  context: Context
  /** Where else the same words stand untagged, perhaps as the book's own. A term tags those too. */
  others?: {count: number; context: Context}
}

interface Use extends Site {
  page: Page
  tag: string
}

const contextLength = 60

function contextOf(use: Use): Context {
  const {page, line, start, end} = use
  const show = (text: string): string =>
    text
      .replaceAll(barrier, ' ')
      .replace(/[\u2060\ufeff\u00ad]/g, '')
      .replace(/\s+/g, ' ')
  const before = show(line.text.slice(Math.max(0, start - contextLength), start))
  const after = show(line.text.slice(end, end + contextLength))
  const spot = spotAt(line, start)
  return {
    path: page.path,
    line: (spot && createPlacer(page.text ?? '')(spot)?.line) ?? 1,
    before: start > contextLength ? before.replace(/^\S* /, '…') : before.trimStart(),
    words: show(textAt(use)),
    after: end + contextLength < line.text.length ? after.replace(/ \S*$/, '…') : after.trimEnd(),
  }
}

function isReported(book: Book, page: Page, {line, start}: Site): boolean {
  const node = spotAt(line, start)?.node
  return node !== undefined && !page.isContext && !isSilenced(book, rule, {page, node})
}

const commonest = (values: readonly string[]): string => byFrequency(values)[0] ?? ''

function collectPhrases(book: Book, terms: Terms, model: Model): Phrase[] {
  const byPage = findUntagged(book, model)
  const suggested = new Map<string, Use[]>()
  const byLine = new Map<Line, Site[]>()
  for (const [page, {language, found}] of byPage) {
    for (const untagged of withoutTerms(page, found, terms).flatMap((leader) => [
      leader,
      ...(leader.followers ?? []),
    ])) {
      for (const site of sitesOf(page, untagged)) {
        const key = phraseKey(textAt(site))
        if (!isReported(book, page, site) || glossaryOf(terms).tags.has(key)) continue
        if (piecesToTag(site, {tag: untagged.tag, language}).length === 0) continue
        pushTo(suggested, key, {...site, page, tag: untagged.tag})
        pushTo(byLine, site.line, site)
      }
    }
  }

  const tags = new Map([...suggested].map(([key, uses]) => [key, commonest(uses.map(({tag}) => tag))]))
  // Any phrase may be the only one that is accepted, so those that overlap are all counted.
  const finder = new PhraseFinder(tags.keys())
  const others = new Map<string, Use[]>()
  for (const [page, {language}] of byPage) {
    for (const settled of glossaryOf(terms).occurrencesIn(page)) pushTo(byLine, settled.line, settled)
    for (const site of linesOf(page).flatMap((line) =>
      finder.find(line.text).map((match) => ({...match, line})),
    )) {
      const tag = tags.get(site.key)
      if (!tag || byLine.get(site.line)?.some(({start, end}) => start < site.end && end > site.start))
        continue
      if (isReported(book, page, site) && piecesToTag(site, {tag, language}).length > 0)
        pushTo(others, site.key, {...site, page, tag})
    }
  }

  return [...suggested].map(([key, uses]): Phrase => {
    const elsewhere = others.get(key)
    return {
      term: commonest(uses.map((use) => tidy(textAt(use)))),
      tag: tags.get(key) ?? '',
      count: uses.length,
      context: contextOf(uses[0] as Use),
      ...(elsewhere?.[0] && {others: {count: elsewhere.length, context: contextOf(elsewhere[0])}}),
    }
  })
}

/**
 * The phrases that seem to lack a language tag and that `terms` has not settled: the commonest first, then in reading
 * order. There are none if the options turn `lang-missing` off.
 */
export async function listPhrases(
  inputs: readonly InputFile[],
  options: Pick<BookOptions, 'rules' | 'only' | 'cache'> = {},
): Promise<Phrase[]> {
  const {rules, only, cache} = options
  validateOptions({rules, only}, ['only'])
  // The rule is on in every preset.
  const [active] = activeRules([rule], '1.0', options)
  if (!active) return []
  const book = readBook(inputs, cache)
  const phrases = collectPhrases(book, (active.options as LangMissingOptions).terms, await loadModel())
  return phrases.sort((one, other) => other.count - one.count)
}
