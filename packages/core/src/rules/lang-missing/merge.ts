// One fault gets one finding, however many passages it covers.
import type {Element} from 'hast'
import type {Passage, Scope} from './passages.ts'
import type {Untagged} from './untagged.ts'

const floodCount = 5

/** One tag mends a whole quotation, or a paragraph and the italics in it. */
function withoutRepeats(findings: readonly Untagged[]): Untagged[] {
  const leaders = new Map<Passage | Element | undefined, Untagged & {followers: Untagged[]}>()
  return findings.flatMap((finding) => {
    const {passage, start, end, tag} = finding
    const leader = leaders.get(passage.isItalic ? passage.parent : passage.quotation)
    const isRepeat = leader?.tag === tag
    const kept = {...finding, followers: []}
    if (!/\p{L}/u.test(passage.text.slice(0, start)) && !/\p{L}/u.test(passage.text.slice(end))) {
      leaders.set(passage, kept)
      if (!isRepeat && !passage.isItalic && passage.quotation) leaders.set(passage.quotation, kept)
    }
    if (isRepeat && !passage.isItalic) leader.followers.push(finding)
    return isRepeat ? [] : [kept]
  })
}

/** Text under the wrong tag has one fault, however many paragraphs it has. */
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
  const followers = findings
    .filter((finding) => kindOf(finding) === kindOf(first))
    .flatMap((finding) => [finding, ...(finding.followers ?? [])])
    .filter((finding) => finding !== first)
  return [
    {...first, isWidespread: true, followers},
    ...findings.filter((finding) => kindOf(finding) !== kindOf(first)),
  ]
}

/** @param findings In the order of their passages. */
export function merge(findings: readonly Untagged[], scope: Scope): Untagged[] {
  return withoutFlood(withoutRepeats(findings), scope)
}
