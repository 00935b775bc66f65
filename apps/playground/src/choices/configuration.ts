// The choices as the command line's configuration. The download is made from the same, so the two cannot differ.
import type {BookOptions} from 'rehype-xhtml-patterns'
import {withClassAnswers} from 'rehype-xhtml-patterns/review'
import type {Choices, PickedFile, RebuildAnswers, Rules} from '../types.ts'
import {levelIn, optionsIn, withLevel} from './rule-levels.ts'

export type Configuration = Pick<BookOptions, 'preset' | 'fix' | 'leaveOut'> & {rules: Rules}

export type SavedConfiguration = Configuration & {rebuild?: RebuildAnswers}

/** A browser will not save a file whose name starts with a full stop. */
export const savedName = 'xhtmlpatternsrc.json'

function withOption(rules: Rules, id: string, name: string, value: object): Rules {
  if (Object.keys(value).length === 0) return rules
  return {...rules, [id]: [levelIn(rules[id]) ?? 'warn', {...optionsIn(rules[id]), [name]: value}]}
}

/** The rules' settings with all the answers in them. */
export function answeredRules({rules, terms, classes, refusedHeadings}: Choices): Rules {
  const withTerms = withOption(withClassAnswers(rules, classes), 'lang-missing', 'terms', terms)
  return withOption(withTerms, 'heading-element', 'except', refusedHeadings)
}

export function configurationOf(choices: Choices): Configuration {
  const {level, preset, leftOut} = choices
  return {
    ...(preset && {preset}),
    fix: level === 'safe' ? true : level,
    rules: leftOut.rules.reduce((rules, id) => withLevel(rules, id, 'off'), answeredRules(choices)),
    ...(leftOut.findings.length > 0 && {leaveOut: leftOut.findings}),
  }
}

/** One that has `rebuild` and no `fix` opens at “Rebuild”. */
function savedConfigurationOf(choices: Choices): SavedConfiguration {
  const {isRebuilding, rebuild} = choices
  const fixing = configurationOf(choices)
  const {fix: _, ...others} = fixing
  if (isRebuilding) return {...others, rebuild}
  return Object.keys(rebuild).length > 0 ? {...fixing, rebuild} : fixing
}

export function configurationFile(choices: Choices): File {
  return new File([`${JSON.stringify(savedConfigurationOf(choices), null, 2)}\n`], savedName, {
    type: 'application/json',
  })
}

/** Among other files, only its name tells it from a JSON file of the book. */
export function configurationAmong(files: readonly PickedFile[]): PickedFile | undefined {
  const name = files.length === 1 ? /^[^/]*(\.json|xhtmlpatternsrc)$/i : /^\.?xhtmlpatternsrc[^/]*$/i
  return files.find(({path}) => name.test(path))
}
