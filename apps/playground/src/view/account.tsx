import type {JSX} from 'preact'
import type {Census} from 'rehype-xhtml-patterns'
import {isLeftOut} from '../choices/left-out.ts'
import type {Choices, Plan, Report} from '../types.ts'
import type {TaskState} from '../work/use-task.ts'
import {Progress} from './progress.tsx'
import {UnmetList} from './unmet-list.tsx'
import {counted, levelLabels, Wording} from './words.tsx'

interface Props {
  planning: TaskState<Plan>
  /** The latest, which may be for earlier choices. */
  plan: Plan | undefined
  check: TaskState<Report>
  choices: Choices
}

export const changedFiles = ({files}: Plan): number => files.filter(({state}) => state !== 'unchanged').length

const measures: [Exclude<keyof Census, 'version'>, string][] = [
  ['chapters', 'Chapters found'],
  ['headings', 'Headings'],
  ['notes', 'Notes linked'],
  ['classes', 'Classes'],
  ['spans', 'Spans'],
  ['styleAttributes', 'Style attributes'],
  ['blankParagraphs', 'Blank paragraphs'],
  ['cssCharacters', 'Characters of CSS'],
]

type Figure = [label: string, from: string | undefined, to: string]

function figuresOf({before, after, files}: Plan): Figure[] {
  const renamed = files.filter(({renamedFrom}) => renamedFrom).length
  const figures = measures.flatMap(([key, label]): Figure[] => {
    const [from, to] = [before[key].toLocaleString('en'), after[key].toLocaleString('en')]
    if (from !== to) return [[label, from, to]]
    return after[key] > 0 && (key === 'chapters' || key === 'notes') ? [[label, undefined, to]] : []
  })
  if (renamed > 0) figures.push(['Files renamed', undefined, renamed.toLocaleString('en')])
  if (before.version !== after.version) figures.push(['EPUB version', before.version, after.version ?? ''])
  return figures
}

function sentenceOf(plan: Plan, {findings}: Report, {level, leftOut}: Choices): string {
  const fixable = findings.filter(({fix}) => fix)
  const wanted = fixable.filter((finding) => !isLeftOut(leftOut, finding))
  const omitted = fixable.length - wanted.length
  const aside = omitted > 0 ? ` ${counted(omitted, 'fix', 'fixes')} left out.` : ''
  if (changedFiles(plan) > 0) {
    return `Found ${counted(findings.length, 'problem')}; makes ${counted(plan.fixed, 'fix', 'fixes')} in ${counted(changedFiles(plan), 'file')}; ${counted(plan.remaining, 'finding')} left.${aside}`
  }
  const unsafe = level === 'safe' ? wanted.filter(({fix}) => fix === 'unsafe').length : 0
  return unsafe > 0
    ? `There is no safe fix to download. Choose “${levelLabels.unsafe}” to fix ${counted(unsafe, 'problem')}.${aside}`
    : `There is nothing to download, since no fix can be made at this level.${aside}`
}

export function Account({planning, plan, check, choices}: Props): JSX.Element {
  const running = [planning, check].find(({isRunning}) => isRunning)
  return (
    <>
      <div id="account" role="status" class="account">
        {planning.result && check.result && sentenceOf(planning.result, check.result, choices)}
        {running && <Progress step={running.step ?? {stage: 'fix'}} />}
        {planning.failure && (
          <p class="failure">
            <Wording text={planning.failure} />
          </p>
        )}
      </div>
      <UnmetList unmet={planning.result?.unmet} />
      <Figures figures={plan ? figuresOf(plan) : []} isStale={planning.isRunning} />
    </>
  )
}

export function Figures({
  figures,
  isStale,
}: {
  figures: readonly Figure[]
  isStale: boolean
}): JSX.Element | null {
  if (figures.length === 0) return null
  return (
    <dl class="figures" aria-busy={isStale}>
      {figures.map(([label, from, to]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            {from && <span>{from} to </span>}
            {to}
          </dd>
        </div>
      ))}
    </dl>
  )
}
