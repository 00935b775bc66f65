import type {JSX} from 'preact'
import {rulesOn} from '../choices/rule-levels.ts'
import type {Plan, Survey} from '../types.ts'
import type {Work} from '../work/use-desk.ts'
import type {DialogName} from '../work/use-places.ts'
import {counted} from './words.tsx'

interface Props {
  work: Work
  plan: Plan | undefined
  report: Survey
  onOpen(dialog: DialogName): void
}

const needsMore = 'Needs “Clean up” or “Restructure”'
const listed = (...parts: (string | false)[]): string => parts.filter(Boolean).join(', ')

/** The reviews that this book calls for. One whose answers would not reach the download says why instead. */
export function Decisions({work: {book, choices}, plan, report, onOpen}: Props): JSX.Element {
  const on = rulesOn(book, choices).filter((id) => !choices.leftOut.rules.includes(id))
  const countOf = ({findings}: Survey, id: string): number =>
    findings.filter(({ruleId}) => ruleId === id).length
  const [terms, classes] = [Object.keys(choices.terms).length, Object.keys(choices.classes).length]
  const refused = choices.refusedHeadings.length
  const unnamed = plan?.classesToName ?? 0
  const whyIdle = (id: string, needsUnsafe: boolean): string | undefined => {
    if (!on.includes(id)) return `Not in the download: ${id} is off or left out`
    return needsUnsafe && choices.level === 'safe' ? needsMore : undefined
  }

  const decisions = [
    {
      dialog: 'headings',
      label: 'Check the outline',
      isWanted:
        refused + countOf(book.report, 'heading-element') > 0 ||
        (choices.level !== 'safe' && !!plan?.after.headings),
      state: listed(counted(plan?.after.headings ?? 0, 'heading'), refused > 0 && `${refused} refused`),
      obstacle: choices.level === 'safe' ? needsMore : undefined,
    },
    {
      dialog: 'classes',
      label: 'Review classes',
      isWanted: classes + unnamed > 0,
      state: listed(unnamed > 0 && `${unnamed} to name`, classes > 0 && `${classes} answered`),
      obstacle: whyIdle('semantic-class-name', true) ?? whyIdle('prefer-element', true),
    },
    {
      dialog: 'languages',
      label: 'Review languages',
      isWanted: terms + countOf(book.report, 'lang-missing') + countOf(report, 'lang-missing') > 0,
      state: terms > 0 ? `${terms} answered` : 'Some phrases may need a tag',
      obstacle: whyIdle('lang-missing', false),
    },
  ] as const

  return (
    <div class="decisions">
      {decisions
        .filter(({isWanted}) => isWanted)
        .map(({dialog, label, state, obstacle}) => (
          <button
            key={dialog}
            type="button"
            aria-disabled={obstacle !== undefined}
            onClick={() => obstacle ?? onOpen(dialog)}
          >
            <b>{label}</b>{' '}
            <span class="facts">{obstacle ?? (plan || dialog === 'languages' ? state : '…')}</span>
          </button>
        ))}
    </div>
  )
}
