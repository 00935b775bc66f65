import {detectForeign, findHome, likeliestLanguage} from './detect.ts'
import type {Model} from './model.ts'
import {type Script, scriptOfLetter} from './scripts.ts'
import {wordsOf} from './words.ts'

export interface ScriptRun {
  start: number
  end: number
  script: Script
  /** The likeliest language. */
  tag: string
}

/** Skips Latin letters and common punctuation much faster than a Unicode property does. */
const maybeNotLatin = /[\u0370-\u1cff\u1f00-\u1fff\u2c00-\ufdff\ufe70-\ufefc\uff66-\uffdc]/
const eastAsian = new Set(['Hani', 'Hira', 'Kana', 'Hang', 'Bopo'])

/** Stretches of words in one script that is not among `homeScripts`. Symbols, acronyms and the like are left out. */
export function findScriptRuns(text: string, homeScripts: readonly string[], model: Model): ScriptRun[] {
  if (homeScripts.includes('Latn') && !maybeNotLatin.test(text)) return []
  const runs: Omit<ScriptRun, 'tag'>[] = []
  let open: Omit<ScriptRun, 'tag'> | undefined
  for (const {0: letter, index} of text.matchAll(/\p{L}/gu)) {
    const script = scriptOfLetter(letter)
    if (!script) continue
    if (homeScripts.includes(script.code)) {
      open = undefined
    } else if (
      open &&
      (open.script === script || (eastAsian.has(open.script.code) && eastAsian.has(script.code)))
    ) {
      open.end = index + letter.length
      // Kana and Hangul name the language of the Han characters around them.
      if (open.script.code === 'Hani') open.script = script
    } else {
      open = {start: index, end: index + letter.length, script}
      runs.push(open)
    }
  }
  return runs.flatMap((run) => {
    while (/\p{M}/u.test(text.charAt(run.end))) run.end++
    const tag = suggestTag(text.slice(run.start, run.end), run.script, model)
    return tag ? [{...run, tag}] : []
  })
}

/** Nothing if the run is not language. */
function suggestTag(run: string, script: Script, model: Model): string | undefined {
  if (script.code === 'Grek') return suggestGreek(run.normalize('NFD'))
  if (script.code === 'Latn') return hasLatinWords(run, model) ? suggestLatinScript(run, model) : undefined
  if (!hasWords(run, script)) return undefined
  return likeliestLanguage(run, script.code, model)?.tag ?? script.likelyLanguage
}

/** Among words of another script, it is English unless accents, or several words together, speak against that. */
function suggestLatinScript(run: string, model: Model): string {
  const isAccented = /\p{M}|ß/u.test(run.normalize('NFD'))
  if (isAccented) return likeliestLanguage(run, 'Latn', model)?.tag ?? 'en'
  const english = findHome('en', 'Latn', () => run, model)
  const words = [...wordsOf(run)]
  // The other lexicons come from the web, and list its jargon.
  const isConfirmed = (tag: string): boolean =>
    words.some(({key}) => model.languagesOfStopWord(key).includes(tag) && !model.isListed(key, 'en-common'))
  const tag =
    words.length > 2
      ? english && detectForeign(run, english, 'phrase', model)
      : likeliestLanguage(run, 'Latn', model)?.tag
  return tag && (isConfirmed(tag) || words.length > 3) ? tag : 'en'
}

/** A lone letter is a symbol or a label, except where one character is a word. */
function hasWords(run: string, script: Script): boolean {
  return script.code === 'Hani' || script.code === 'Hang' || /\p{L}\p{M}*\p{L}/u.test(run)
}

/** Books in every script write brands, acronyms, units and addresses in Latin letters. */
function hasLatinWords(run: string, model: Model): boolean {
  const words = [...wordsOf(run)]
  const listed = words.filter(({key}) => key.length > 1 && model.weigh(key).lexicons.length > 0)
  const lowerCase = words.filter(({key, isCapitalised}) => !isCapitalised && key.length > 3)
  return listed.length >= 3 || lowerCase.length >= 2 || lowerCase.some((word) => listed.includes(word))
}

const accent = /[\u0300-\u0301]|\u0313|\u0314|\u0342|\u0345/
const polytonicMark = /\u0300|\u0313|\u0314|\u0342|\u0345/

/** Mathematics strings Greek letters together too, but gives them no accents and rarely reaches five. */
function suggestGreek(decomposed: string): string | undefined {
  const letters = decomposed.match(/\p{L}/gu) ?? []
  const isAccented = letters.length > 1 && accent.test(decomposed)
  const isSpelled = /\p{L}{5}|\p{Ll}{2}ς|\p{L}{3} \p{L}{4}|\p{L}{4} \p{L}{3}/u.test(decomposed)
  if (!isAccented && !(isSpelled && /[αεηιουω]/i.test(decomposed) && !/αβγ/i.test(decomposed)))
    return undefined
  if (polytonicMark.test(decomposed)) return 'grc'
  // A few words of ancient Greek would have needed a breathing or a grave accent by now.
  return isAccented && decomposed.split(/\s+/).length >= 3 ? 'el' : 'grc'
}
