import type {JSX} from 'preact'
import {useLayoutEffect, useMemo, useRef, useState} from 'preact/hooks'
import type {RuleManual} from 'rehype-xhtml-patterns/manual'
import type {Choices, Finding, Report} from '../types.ts'
import type {Checker} from '../work/checker.ts'
import type {Places} from '../work/use-places.ts'
import {Detail} from './detail.tsx'
import {FindingList, type Grouping, groupFindings} from './finding-list.tsx'
import type {LeaveOutProps} from './leave-out-boxes.tsx'
import {counted} from './words.tsx'

interface Props extends LeaveOutProps {
  checker: Checker
  manuals: readonly RuleManual[]
  report: Report
  choices: Choices
  places: Places
}

/** As in the stylesheet. */
const narrowScreen = matchMedia('(width < 56rem)')

/** The list and the chosen finding: side by side, or one at a time on a narrow screen. */
export function Findings({checker, manuals, report, choices, places, ...leaving}: Props): JSX.Element {
  const [grouping, setGrouping] = useState<Grouping>('file')
  /** The chosen finding, and those after it in case an answer takes it away. */
  const [chosen, setFollowing] = useState<readonly Finding[]>()
  const [focus, setFocus] = useState<{pane: 'list' | 'detail'}>()
  const groups = useMemo(() => groupFindings(report.findings, grouping), [report, grouping])
  const ordered = useMemo(() => groups.flatMap(({findings}) => findings), [groups])
  const index = useMemo(() => (chosen ? indexOfFirst(chosen, ordered) : 0), [chosen, ordered])
  const setChosen = (finding: Finding): void => setFollowing(ordered.slice(ordered.indexOf(finding)))
  const current = ordered[index] as Finding

  // Where the finding takes the list's place, the browser's Back brings the list back.
  const isDetailShown = places.trail.includes('finding')
  const wasDetailShown = useRef(isDetailShown)
  useLayoutEffect(() => {
    if (wasDetailShown.current && !isDetailShown) setFocus({pane: 'list'})
    wasDetailShown.current = isDetailShown
  }, [isDetailShown])

  const panes = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    if (!focus) return
    const isList = focus.pane === 'list'
    const target = panes.current?.querySelector<HTMLElement>(isList ? '[aria-current=true]' : '.detail h2')
    // The chosen finding's group may have been closed since.
    const group = target?.closest('details')
    if (group) group.open = true
    target?.focus({preventScroll: !isList})
    if (!isList) panes.current?.querySelector('.stepper')?.scrollIntoView({block: 'nearest'})
  }, [focus])

  const stepButton = (label: string, finding: Finding | undefined): JSX.Element => (
    <button type="button" aria-disabled={!finding} onClick={() => finding && setChosen(finding)}>
      {label}
    </button>
  )

  return (
    <div ref={panes} class="panes" data-showing={isDetailShown ? 'detail' : 'list'}>
      <section class="list" aria-labelledby="findings-heading">
        <div class="list-head">
          <h2 id="findings-heading">{counted(ordered.length, 'finding')}</h2>
          {(['file', 'rule'] as const).map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === grouping}
              onClick={() => setGrouping(name)}
            >
              By {name}
            </button>
          ))}
        </div>
        <FindingList
          key={grouping}
          groups={groups}
          grouping={grouping}
          current={current}
          leftOut={leaving.leftOut}
          isChosen={chosen !== undefined}
          onChoose={(finding) => {
            setChosen(finding)
            if (narrowScreen.matches) places.enter('finding')
            setFocus({pane: 'detail'})
          }}
        />
      </section>
      <Detail
        checker={checker}
        report={report}
        choices={choices}
        finding={current}
        {...leaving}
        manual={manuals.find(({id}) => id === current.ruleId)}
      >
        <nav class="stepper" aria-label="Findings">
          <button
            type="button"
            class="back"
            onClick={() => (isDetailShown ? places.leave() : setFocus({pane: 'list'}))}
          >
            Back to the list
          </button>
          <span>
            {(index + 1).toLocaleString('en')} of {ordered.length.toLocaleString('en')}
          </span>
          {stepButton('Previous', ordered[index - 1])}
          {stepButton('Next', ordered[index + 1])}
        </nav>
      </Detail>
    </div>
  )
}

const placeOf = ({path, line, column, ruleId}: Finding): string => `${ruleId} ${line}:${column} ${path}`

/** Where the first of these that is left stands. A new report has new objects, and an answer changes a reason. */
function indexOfFirst(wanted: readonly Finding[], all: readonly Finding[]): number {
  const byPlace = Map.groupBy(all, placeOf)
  const first = wanted.find((finding) => byPlace.has(placeOf(finding)))
  const alike = (first && byPlace.get(placeOf(first))) ?? []
  const found = alike.find(({reason}) => reason === first?.reason) ?? alike[0]
  return found ? all.indexOf(found) : all.length - 1
}
