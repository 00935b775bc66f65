import type {ActiveRule} from '../engine/options.ts'
import type {Rule, RuleContext} from '../engine/rule.ts'
import {pagesToReshape, reportReshaping} from '../restyle/reshaping.ts'
import {applyChoices} from '../rules/prefer-element/chosen.ts'
import {reportRenamings} from '../rules/semantic-class-name/rename.ts'
import type {RuleSettings} from './types.ts'

type Entries = Readonly<Record<string, string>>

/** The editor has asked for each of these edits by name, so they need no `--unsafe`. */
function asked(
  id: string,
  entries: Entries | undefined,
  check: (context: RuleContext, entries: Entries) => void,
): ActiveRule[] {
  const rule: Rule = {
    id,
    presets: {},
    fixes: ['safe'],
    check: (context) =>
      check(
        {
          ...context,
          report: ({fix, ...finding}) => context.report({...finding, fix: fix && {...fix, level: 'safe'}}),
        },
        entries ?? {},
      ),
  }
  return Object.keys(entries ?? {}).length > 0 ? [{rule, severity: 'warn', options: {}}] : []
}

/** The parts of two rules that carry out a review's answers, without the rest of their fixes. */
export function choicesAlone(rules: RuleSettings = {}): ActiveRule[] {
  const [naming, elements] = [rules['semantic-class-name'], rules['prefer-element']]
  return [
    ...asked(
      'semantic-class-name',
      typeof naming === 'object' ? naming[1]?.rename : undefined,
      reportRenamings,
    ),
    ...asked(
      'prefer-element',
      typeof elements === 'object' ? elements[1]?.elements : undefined,
      (context, entries) => {
        reportReshaping(context, {
          pages: pagesToReshape(context),
          reshape: (draft, page) => applyChoices(draft, page, entries),
        })
      },
    ),
  ]
}
