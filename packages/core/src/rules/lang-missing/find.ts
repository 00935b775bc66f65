import type {Element, Root} from 'hast'
import {detectForeign, findHome, type Home, type Setting} from '../../language/detect.ts'
import {primaryTag} from '../../language/languages.ts'
import type {Model} from '../../language/model.ts'
import {findScriptRuns} from '../../language/script-runs.ts'
import {scriptsOfLanguage, scriptsOfText} from '../../language/scripts.ts'
import {collectScopes, type Passage, type Scope} from './passages.ts'
import {findSpeech, type Span, textOutside} from './speech.ts'

export interface Untagged extends Span {
  passage: Passage
  tag: string
  /** The script's name, if that is what gave it away. */
  script?: string
  /** It stands for many findings, because most of the text around it is in that language too. */
  isWidespread?: boolean
}

/** Tags that say on purpose that no one language applies. */
const noLanguage = new Set(['', 'und', 'mul', 'mis', 'zxx', 'x'])
/** A source under a quotation is mostly a name, so its italics are no hint. */
const attribution = /^\s*[—–―][\s\u2060]*\p{Lu}/u
const samplePassages = 20
const sampleLength = 60
const floodCount = 5

/** Openings of paragraphs from all over the scope, so that one long quotation does not pass for the main language. */
function sampleOf({passages}: Scope): string {
  const running = passages.filter(({isItalic, quotation}) => !isItalic && !quotation)
  const source = running.length > 0 ? running : passages
  const step = Math.ceil(source.length / samplePassages)
  const length = sampleLength * Math.ceil(samplePassages / source.length)
  const chosen = source.filter((_, index) => index % step === 0)
  return chosen.map(({text}) => text.trim().slice(0, length)).join(' ')
}

function isWholePage({element}: Scope): boolean {
  return element.type === 'root' || element.tagName === 'html' || element.tagName === 'body'
}

function homeScriptsOf(scope: Scope, tag: string): readonly string[] {
  const expected = tag ? scriptsOfLanguage(tag) : []
  if (expected.length === 1 && expected[0] === 'Latn') return expected
  const seen = scriptsOfText(sampleOf(scope))
  // A tagged phrase in another script than usual is a transliteration, and has its language already.
  if (expected.length === 0 || !isWholePage(scope)) return [...seen, ...expected]
  return [...seen.filter((code) => expected.includes(code)), ...expected]
}

function findPhrases(passage: Passage, home: Home, model: Model): Untagged[] {
  const {text, isItalic} = passage
  const judge = ({start, end}: Span, setting: Setting): Untagged[] => {
    const tag = detectForeign(text.slice(start, end), home, setting, model)
    return tag ? [{passage, start, end, tag}] : []
  }
  const whole = judge({start: 0, end: text.length}, isItalic && !attribution.test(text) ? 'phrase' : 'prose')
  if (isItalic && whole.length > 0) return whole
  const speeches = findSpeech(text)
  const spoken = speeches.flatMap((speech) => judge(speech, 'prose'))
  if (whole.length === 0 || spoken.length === 0) return [...whole, ...spoken]
  // A long speech outweighs the `he said` around it, which is not foreign for that.
  return detectForeign(textOutside(speeches, text), home, 'prose', model) ? whole : spoken
}

function findInPassage(
  passage: Passage,
  scripts: readonly string[],
  home: Home | undefined,
  model: Model,
): Untagged[] {
  const runs = findScriptRuns(passage.text, scripts, model)
  if (runs.length > 0) return runs.map((run) => ({...run, passage, script: run.script.name}))
  return home ? findPhrases(passage, home, model) : []
}

/** One tag mends a whole quotation, or a paragraph and the italics in it, so one finding is enough. */
function withoutRepeats(findings: readonly Untagged[]): Untagged[] {
  const reported = new Map<Passage | Element | undefined, string>()
  return findings.filter(({passage, start, end, tag}) => {
    const isWhole = !/\p{L}/u.test(passage.text.slice(0, start)) && !/\p{L}/u.test(passage.text.slice(end))
    const whole = passage.isItalic ? passage.parent : passage.quotation
    const isRepeat = reported.get(whole) === tag
    if (isWhole) reported.set(passage, tag)
    if (isWhole && !passage.isItalic && passage.quotation) reported.set(passage.quotation, tag)
    return !isRepeat
  })
}

/** A page that declares the wrong language has one fault, however many paragraphs it has. */
function withoutFlood(findings: Untagged[], scope: Scope): Untagged[] {
  const prose = findings.filter(({passage}) => !passage.isItalic)
  if (prose.length < floodCount) return findings
  const kindOf = ({script, tag}: Untagged): string => script ?? tag
  const covered = new Map<string, number>()
  for (const finding of prose) {
    covered.set(kindOf(finding), (covered.get(kindOf(finding)) ?? 0) + finding.end - finding.start)
  }
  const length = scope.passages.reduce(
    (sum, {text, isItalic}) => sum + (isItalic ? 0 : text.trim().length),
    0,
  )
  const first = prose.find((finding) => (covered.get(kindOf(finding)) ?? 0) > length / 2)
  if (!first) return findings
  return [{...first, isWidespread: true}, ...findings.filter((finding) => kindOf(finding) !== kindOf(first))]
}

function findInScope(scope: Scope, bookLanguage: string | undefined, model: Model): Untagged[] {
  const declared = scope.tag ?? bookLanguage ?? ''
  const isUndeclared = noLanguage.has(primaryTag(declared))
  if (isUndeclared && (!isWholePage(scope) || primaryTag(declared) === 'zxx')) return []
  const tag = isUndeclared ? '' : declared
  const scripts = homeScriptsOf(scope, tag)
  const [mainScript] = scripts
  if (!mainScript) return []
  const home = findHome(primaryTag(tag), mainScript, () => sampleOf(scope), model)
  const findings = scope.passages.flatMap((passage) => {
    // Whoever tagged this very element knew better than the model does.
    const isTagged = passage.element === scope.element && !isWholePage(scope)
    return findInPassage(passage, scripts, isTagged ? undefined : home, model)
  })
  return withoutFlood(withoutRepeats(findings), scope)
}

/** @param bookLanguage In force where the page itself declares none. */
export function findUntagged(tree: Root, bookLanguage: string | undefined, model: Model): Untagged[] {
  return collectScopes(tree).flatMap((scope) => findInScope(scope, bookLanguage, model))
}
