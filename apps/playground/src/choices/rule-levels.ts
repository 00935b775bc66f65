// Which rules are on. A rule keeps its options while it is off.
import type {Level, RuleSetting} from 'rehype-xhtml-patterns'
import type {RuleManual} from 'rehype-xhtml-patterns/manual'
import type {Choices, OpenedBook, Rules} from '../types.ts'

export const levelIn = (setting: RuleSetting | undefined): Level | undefined =>
  typeof setting === 'object' ? setting[0] : setting

export const optionsIn = (setting: RuleSetting | undefined): Readonly<Record<string, unknown>> | undefined =>
  typeof setting === 'object' ? setting[1] : undefined

export function withLevel(rules: Rules, id: string, level: Level): Rules {
  const options = optionsIn(rules[id])
  return {...rules, [id]: options ? [level, options] : level}
}

const severityOf = ({presets}: RuleManual): Level => Object.values(presets)[0] ?? 'warn'

/** What the rule is set to unless the editor says otherwise. */
function usualLevel(
  manual: RuleManual,
  {report}: OpenedBook,
  {preset = report.preset, level}: Choices,
): Level {
  const isAsked = level === 'restructure' && manual.fixes.includes(level)
  return manual.presets[preset] ?? (isAsked ? severityOf(manual) : 'off')
}

export function rulesOn(book: OpenedBook, choices: Choices): string[] {
  return book.manuals
    .filter((manual) => (levelIn(choices.rules[manual.id]) ?? usualLevel(manual, book, choices)) !== 'off')
    .map(({id}) => id)
}

function withUsualLevel(rules: Rules, manual: RuleManual, book: OpenedBook, choices: Choices): Rules {
  const {[manual.id]: setting, ...others} = rules
  return optionsIn(setting) ? withLevel(rules, manual.id, usualLevel(manual, book, choices)) : others
}

export function switchRule(manual: RuleManual, book: OpenedBook, choices: Choices): Rules {
  const isOn = rulesOn(book, choices).includes(manual.id)
  return isOn === (usualLevel(manual, book, choices) === 'off')
    ? withUsualLevel(choices.rules, manual, book, choices)
    : withLevel(choices.rules, manual.id, isOn ? 'off' : severityOf(manual))
}

export function resetRules(book: OpenedBook, choices: Choices): Rules {
  return book.manuals.reduce((rules, manual) => withUsualLevel(rules, manual, book, choices), choices.rules)
}
