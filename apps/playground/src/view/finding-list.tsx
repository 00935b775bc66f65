import type {JSX} from 'preact'
import {useLayoutEffect, useRef, useState} from 'preact/hooks'
import {isLeftOut} from '../choices/left-out.ts'
import type {Finding, LeftOut} from '../types.ts'
import {Paged} from './paged.tsx'
import {fileLabel, pathLabel, Wording} from './words.tsx'

export type Grouping = 'file' | 'rule'

interface Group {
  name: string
  findings: Finding[]
}

interface Props {
  grouping: Grouping
  current: Finding
  /** Until then the first finding is shown, and a long group stays closed so that the others can be seen. */
  isChosen: boolean
  leftOut: LeftOut
  onChoose(finding: Finding): void
}

/** A list this short is shown whole; a longer one starts with its groups closed. */
const shortList = 30

/** Files keep their order; the rule with the most findings comes first. */
export function groupFindings(all: readonly Finding[], grouping: Grouping): Group[] {
  const byName = Map.groupBy(all, ({path, ruleId}) => (grouping === 'file' ? path : ruleId))
  const groups = [...byName].map(([name, findings]) => ({name, findings}))
  return grouping === 'file'
    ? groups
    : groups.sort((one, other) => other.findings.length - one.findings.length)
}

export function FindingList({groups, ...shared}: Props & {groups: Group[]}): JSX.Element {
  const isShort = groups.reduce((sum, {findings}) => sum + findings.length, 0) <= shortList
  const list = useRef<HTMLDivElement>(null)
  // Not `scrollIntoView`, which would move the whole page from under the Next button.
  useLayoutEffect(() => {
    const box = list.current?.getBoundingClientRect()
    const row = list.current?.querySelector('[aria-current=true]')?.getBoundingClientRect()
    if (box && row && (row.top < box.top || row.bottom > box.bottom))
      list.current?.scrollBy(0, row.top - box.top - box.height / 3)
  }, [shared.current])

  return (
    <div ref={list} class="groups">
      <Paged
        items={groups}
        noun={shared.grouping}
        currentIndex={groups.findIndex(({findings}) => findings.includes(shared.current))}
      >
        {(group) => <GroupView key={group.name} group={group} startsOpen={isShort} {...shared} />}
      </Paged>
    </div>
  )
}

function GroupView({
  group,
  startsOpen,
  grouping,
  current,
  isChosen,
  leftOut,
  onChoose,
}: Props & {group: Group; startsOpen: boolean}): JSX.Element {
  const {name, findings} = group
  const currentIndex = findings.indexOf(current)
  const [isOpen, setIsOpen] = useState(startsOpen)
  useLayoutEffect(() => {
    if (currentIndex >= 0 && (isChosen || findings.length <= shortList)) setIsOpen(true)
  }, [currentIndex, isChosen])

  const row = (finding: Finding, index: number): JSX.Element => (
    <li key={index}>
      <button
        type="button"
        class="finding"
        aria-current={finding === current}
        onClick={() => onChoose(finding)}
      >
        <span class="reason">
          <Wording text={finding.reason} />
        </span>{' '}
        <span class="facts">
          <Severity finding={finding} /> {grouping === 'file' ? finding.ruleId : fileLabel(finding.path)} ·
          line {finding.line}
          {finding.fix && ` · ${isLeftOut(leftOut, finding) ? 'left out' : `${finding.fix} fix`}`}
        </span>
      </button>
    </li>
  )
  return (
    <li>
      <details open={isOpen} onToggle={({currentTarget}) => setIsOpen(currentTarget.open)}>
        <summary>
          <b>{fileLabel(name)}</b>{' '}
          <span class="folder">{pathLabel(name).slice(0, -fileLabel(name).length - 1)}</span>{' '}
          <span class="count">{findings.length.toLocaleString('en')}</span>
        </summary>
        {(isOpen || currentIndex >= 0) && (
          <Paged items={findings} noun="finding" currentIndex={currentIndex}>
            {row}
          </Paged>
        )}
      </details>
    </li>
  )
}

export function Severity({finding: {fatal}}: {finding: Finding}): JSX.Element {
  return <span class={fatal ? 'error' : 'warning'}>{fatal ? 'Error' : 'Warning'}</span>
}
