import type {ActiveRule} from '../engine/options.ts'
import type {Rule, RuleContext} from '../engine/rule.ts'
import {pagesToReshape, type Reshaping, reportReshaping} from '../restyle/reshaping.ts'
import {applyChoices} from '../rules/prefer-element/chosen.ts'
import {reportRenamings} from '../rules/semantic-class-name/rename.ts'
import {narrowed} from './leave-out.ts'
import type {RuleSettings} from './types.ts'

type Entries = Readonly<Record<string, string>>

/** The editor has asked for each of these edits by name, so they need no `--unsafe`. */
function asked(id: string, entries: Entries = {}, check: Rule<Entries>['check']): ActiveRule[] {
  if (Object.keys(entries).length === 0) return []
  const rule: Rule = {id, presets: {}, fixes: ['safe'], check}
  const asSafe = ({report}: RuleContext): Partial<RuleContext> => ({
    report: ({fix, ...finding}) => report({...finding, fix: fix && {...fix, level: 'safe'}}),
  })
  return [narrowed({rule, severity: 'warn', options: entries}, asSafe)]
}

/** The parts of two rules that carry out a review's answers, without the rest of their fixes. */
export function choicesAlone(rules: RuleSettings = {}): ActiveRule[] {
  const [naming, preferring] = [rules['semantic-class-name'], rules['prefer-element']]
  const names = typeof naming === 'object' ? naming[1]?.rename : undefined
  const elements = typeof preferring === 'object' ? preferring[1]?.elements : undefined
  return [
    ...asked('semantic-class-name', names, (context) => reportRenamings(context, context.options)),
    ...asked('prefer-element', elements, (context) => {
      const reshape: Reshaping['reshape'] = (draft, page) => applyChoices(draft, page, context.options)
      reportReshaping(context, {pages: pagesToReshape(context), reshape})
    }),
  ]
}
