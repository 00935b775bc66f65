// What one page shows by itself, before the rest of the book is asked.

import {createKeeper} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {lookInputsOf} from '../../css/look-inputs.ts'
import type {Page} from '../../documents/page.ts'
import {detectForeign, findHome, type Home, judgeForeign, type Setting} from '../../language/detect.ts'
import {namesNoLanguage, primaryTag} from '../../language/languages.ts'
import {declaredLanguage, type Mismatch, pageMismatch} from '../../language/main-language.ts'
import type {Model} from '../../language/model.ts'
import type {Span} from '../../language/phrase-finder.ts'
import {findScriptRuns} from '../../language/script-runs.ts'
import {scriptsOfLanguage, scriptsOfText} from '../../language/scripts.ts'
import {createItalicTest} from './italics.ts'
import {collectScopes, isWholePage, type Passage, type Scope} from './passages.ts'
import {findSpeech, textOutside} from './speech.ts'
import type {Untagged} from './untagged.ts'

export interface ReadScope extends Scope {
  home: Home | undefined
  /** It is tagged as another language than the page's. */
  isQuoted: boolean
  found: Untagged[]
}

export interface Reading {
  /** The primary subtag of the page's language, or an empty string. */
  language: string
  scopes: ReadScope[]
}

/** A source under a quotation is mostly a name, so its italics are no hint. */
export const attribution: RegExp = /^\s*[—–―][\s\u2060]*\p{Lu}/u
const samplePassages = 20
const sampleLength = 60
/** ISO 639's code for a language that has no code. */
const unnamed = 'mis'

/** Openings of paragraphs from all over the scope, so that one long quotation does not pass for the main language. */
function sampleOf({passages}: Scope): string {
  const running = passages.filter(({isItalic, quotation}) => !isItalic && !quotation)
  const source = running.length > 0 ? running : passages
  const step = Math.ceil(source.length / samplePassages)
  const length = sampleLength * Math.ceil(samplePassages / source.length)
  const chosen = source.filter((_, index) => index % step === 0)
  return chosen.map(({text}) => text.trim().slice(0, length)).join(' ')
}

function homeScriptsOf(scope: Scope, tag: string): readonly string[] {
  const expected = tag && tag !== unnamed ? scriptsOfLanguage(tag) : []
  if (expected.length === 1 && expected[0] === 'Latn') return expected
  const seen = scriptsOfText(sampleOf(scope))
  // A tagged phrase in another script than usual is a transliteration, and has its language already.
  if (expected.length === 0 || !isWholePage(scope)) return [...seen, ...expected]
  return [...seen.filter((code) => expected.includes(code)), ...expected]
}

function findPhrases(passage: Passage, home: Home, model: Model): Untagged[] {
  const {text, isItalic} = passage
  const judge = ({start, end}: Span, setting: Setting): Untagged[] => {
    const verdict = judgeForeign(text.slice(start, end), home, setting, model)
    return verdict ? [{passage, start, end, ...verdict}] : []
  }
  const whole = judge({start: 0, end: text.length}, isItalic && !attribution.test(text) ? 'phrase' : 'prose')
  if (isItalic && whole.length > 0) return whole
  const speeches = findSpeech(text)
  if (speeches.length === 0) return whole
  const spoken = speeches.flatMap((speech) => judge(speech, 'prose'))
  if (whole.length === 0 || spoken.length === 0) return [...whole, ...spoken]
  // A long speech outweighs the `he said` around it, which is not foreign for that.
  return detectForeign(textOutside(speeches, text), home, 'prose', model) ? whole : spoken
}

function readScope(scope: Scope, declared: string, model: Model): Pick<ReadScope, 'home' | 'found'> {
  const isUndeclared = namesNoLanguage(declared)
  const isUnread = isUndeclared && (!isWholePage(scope) || primaryTag(declared) === 'zxx')
  const tag = isUndeclared && declared !== unnamed ? '' : declared
  const scripts = isUnread ? [] : homeScriptsOf(scope, tag)
  const found: Untagged[] = []
  if (!scripts[0]) return {home: undefined, found}
  const home = findHome(primaryTag(tag), scripts[0], () => sampleOf(scope), model)
  for (const passage of scope.passages) {
    const runs = findScriptRuns(passage.text, scripts, model)
    for (const run of runs)
      found.push({...run, passage, script: run.script.name, isCertain: run.script.isTelling})
    // Whoever tagged this very element knew better than the model does.
    const isTagged = passage.element === scope.element && !isWholePage(scope)
    if (!home || isTagged) continue
    for (const phrase of findPhrases(passage, home, model))
      if (!runs.some(({start, end}) => start < phrase.end && end > phrase.start)) found.push(phrase)
  }
  return {home, found}
}

/** A wrong declaration is one fault, which `lang-declared` reports. Phrases are judged against the true language. */
function trueLanguage(book: Book, page: Page, inBook: Mismatch | undefined, model: Model): string {
  const inPackage = book.package?.language ?? ''
  const declared = declaredLanguage(page) ?? inPackage
  const isInherited = primaryTag(declared) === primaryTag(inPackage)
  const mismatch = (isInherited && inBook) || (declared && pageMismatch(page, declared, model))
  return mismatch ? (mismatch.tag ?? unnamed) : declared
}

const keepReading = createKeeper<Page, Reading>()

/** Kept with the page, for as long as its language and stylesheets stay the same. */
export function readPage(book: Book, page: Page, inBook: Mismatch | undefined, model: Model): Reading {
  const tag = trueLanguage(book, page, inBook, model)
  return keepReading(page, [tag, ...lookInputsOf(book, page)], () => readAs(book, page, tag, model))
}

function readAs(book: Book, page: Page, tag: string, model: Model): Reading {
  const scopes = collectScopes(page.tree, createItalicTest(book, page)).map(
    (scope): ReadScope => ({
      ...scope,
      isQuoted: false,
      ...readScope(scope, isWholePage(scope) ? tag : (scope.tag ?? ''), model),
    }),
  )
  const main = scopes.find(isWholePage)?.home
  const language = primaryTag(namesNoLanguage(tag) ? (main?.language.tag ?? '') : tag)
  for (const scope of scopes) scope.isQuoted = !isWholePage(scope) && primaryTag(scope.tag ?? '') !== language
  return {language, scopes}
}
