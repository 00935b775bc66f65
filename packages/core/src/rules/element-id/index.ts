import type {Element} from 'hast'
import type {Book} from '../../book/book.ts'
import {isStandardEbooksSource} from '../../book/dialect.ts'
import {referencesOf} from '../../book/references.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule, RuleContext} from '../../engine/rule.ts'
import {otherIdsOf} from '../../ids/kinds.ts'
import {addressOf, isEmptyAnchor} from '../../ids/markers.ts'
import {reportRenames, type Wish} from '../../ids/report-renames.ts'
import {usageOf} from '../../ids/usage.ts'
import {idOf} from '../../markup/attributes.ts'
import {hasTag, isWithin, numberByTag} from '../../markup/family.ts'
import {isWithinSemantic} from '../../markup/semantics.ts'
import {quote} from '../../markup/text.ts'
import {type Naming, readConverterIds} from './converted.ts'
import {type Merge, reportMerge} from './merges.ts'
import {isNumberedByChapter} from './note-names.ts'
import {type Numbered, sequenceNotes} from './notes.ts'
import {idInSection, idOfTerm} from './numbers.ts'

export const rule: Rule = {
  id: 'element-id',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: ['unsafe'],
  faultyProperties: ['id', 'name'],
  check(context) {
    const converted = isStandardEbooksSource(context.book) ? undefined : readConverterIds(context)
    const isOrdinary = (element: Element): boolean => !converted?.known.has(element)
    const numbered =
      context.preset === '1.9' ? namingsOf19(context) : namingsOf10(context, converted?.merges ?? [])
    const namings = [...numbered.filter(({element}) => isOrdinary(element)), ...(converted?.namings ?? [])]
    const misnamed = namings.filter(({element, to}) => to && addressOf(element) !== to)
    const disputed = misnamed.length > 0 ? disputedTargets(context) : new Set<Element>()
    const awaitsChoice = (element: Element | undefined): boolean =>
      element !== undefined &&
      (disputed.has(element) || disputed.has(referencesOf(context.book).targetOf(element) ?? element))
    const wishes = misnamed
      .filter(({element, partner}) => !awaitsChoice(element) && !awaitsChoice(partner))
      .map(({page, element, partner, to = ''}): Wish => {
        const id = addressOf(element)
        const tag = `\`<${element.tagName}>\``
        const found = id ? `The id of this ${tag} is ${quote(id)}` : `The ${tag} has no id`
        return {page, element, partner, to, reason: `${found}; expected ${quote(to)}`}
      })
    reportRenames(context, wishes)
    for (const merge of converted?.merges ?? []) reportMerge(context, merge)
  },
}

/**
 * The first holders of repeated ids that several links name. Which holder each link means is the editor's choice, and
 * renaming the first, or the notes that lead to it, would hide the question.
 */
function disputedTargets({book}: RuleContext): Set<Element> {
  const targets = new Set<Element>()
  for (const page of book.pages)
    for (const [id, holders] of page.byId)
      if (holders[0] && holders.length > 1 && referencesOf(book).naming(page, id).length > 1)
        targets.add(holders[0])
  return targets
}

/** The elements that have an id because something links to them. In `<nav>`, ids only label it for screen readers. */
function linkTargets(book: Book, page: Page): Element[] {
  return otherIdsOf(page)
    .filter(
      ({element, id}) =>
        !hasTag(element, 'html', 'body') &&
        !isWithin(element, 'nav') &&
        usageOf(book, page, element, id) === 'link',
    )
    .map(({element}) => element)
}

function namingsOf10({book, pages}: RuleContext, merges: readonly Merge[]): Naming[] {
  // Anchors that are about to go do not count, or the rest would be renamed twice.
  const leaving = new Set(
    merges.flatMap(({marker, stays}) => (!stays && isEmptyAnchor(marker) ? marker : [])),
  )
  return pages.flatMap((page) => {
    const targets = linkTargets(book, page)
    const numbers = numberByTag(
      targets.length > 0 ? page.elements.filter((element) => !leaving.has(element)) : [],
    )
    return targets.map((element) => ({page, element, to: `${element.tagName}-${numbers.get(element)}`}))
  })
}

function namingsOf19(context: RuleContext): Naming[] {
  const {book, pages} = context
  // These count through the whole book, which one file, or a book with a gap in it, cannot show.
  const counted = book.isWhole && !book.gap ? [...figureNamings(book), ...noteNamings(context)] : []
  const renamed = counted.filter(
    ({page, element, to}) => idOf(element) !== to && !context.isSilenced({page, node: element}),
  )
  const newIds = new Map(renamed.map(({element, to}) => [element, to]))
  const finalIdOf = (section: Element): string | undefined => newIds.get(section) ?? idOf(section)

  const local = pages.flatMap((page) => {
    const terms = page.all('dt').filter(idOf)
    const others = linkTargets(book, page).filter(
      (element) => element.tagName !== 'dt' && !isWithinSemantic(element, 'glossary'),
    )
    return [
      ...terms.map((element) => ({page, element, to: idOfTerm(element)})),
      ...others.map((element) => ({page, element, to: idInSection(page, element, finalIdOf)})),
    ]
  })
  return [...counted, ...withoutHomonyms(local)]
}

/** Two terms may be spelled alike; then only the first can have the term as its id, and the others are left be. */
function withoutHomonyms(namings: readonly Naming[]): Naming[] {
  const settled = new Set(namings.flatMap(({element, to}) => (idOf(element) === to ? to : [])))
  return namings.filter(({element, to}) => element.tagName !== 'dt' || (!settled.has(to) && settled.add(to)))
}

function figureNamings(book: Book): Naming[] {
  const figures = book.pages.flatMap((page) => page.all('figure').map((element) => ({page, element})))
  return figures.map((figure, index) => ({...figure, to: `illustration-${index + 1}`}))
}

function noteNamings(context: RuleContext): Naming[] {
  const {book, report} = context
  if (!isStandardEbooksSource(book) && isNumberedByChapter(context)) return []
  const {notes, noterefs, breaks} = sequenceNotes(book)
  for (const {page, element, reason} of breaks) report({page, node: element, reason})
  if (breaks.length > 0) return []
  const named = (kind: string, numbered: readonly Numbered[]): Naming[] =>
    numbered.map(({page, element, partner, number}) => ({page, element, partner, to: `${kind}-${number}`}))
  return [...named('note', notes), ...named('noteref', noterefs)]
}

export default toPlugin(rule)
