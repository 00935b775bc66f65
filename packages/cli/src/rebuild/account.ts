import type {OutlineEntry, RebuildAccount} from 'rehype-xhtml-patterns/rebuild'
import type {Arguments} from '../arguments.ts'
import {alignColumns, colorsFor, printable} from '../report/terminal.ts'
import type {StoredSource} from './read-source.ts'

/** Of a long list, so that the account fits a screen. `--format json` has all. */
const mostWarnings = 5
const mostLooks = 10
const longestSample = 50

/** `passage of verse` becomes `passages of verse`. */
const counted = (number: number, kind: string): string =>
  `${number.toLocaleString('en')} ${number === 1 ? kind : kind.replace(/ of |$/, 's$&')}`

export const flattened = (outline: readonly OutlineEntry[]): OutlineEntry[] =>
  outline.flatMap((entry) => [entry, ...flattened(entry.children)])

const forShell = (word: string): string =>
  /^[\w./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`

function reviewCommand(flags: Arguments): string {
  const given = (['title', 'author', 'language'] as const).flatMap((name) =>
    flags[name] ? [`--${name}`, flags[name]] : [],
  )
  const output = (flags.output ?? '').replace(/(\.epub)?[\\/]?$/i, '-2$1')
  return ['xhtml-patterns', ...flags.paths, '--rebuild', '--review', ...given, '--output', output]
    .map(forShell)
    .join(' ')
}

const shortened = (text: string): string =>
  text.length > longestSample ? `${text.slice(0, longestSample)}…` : text
const andMore = (all: readonly unknown[], shown: number): string[] =>
  all.length > shown ? [`and ${all.length - shown} more; \`--format json\` lists all`] : []

export function describeAccount(account: RebuildAccount, flags: Arguments, source: StoredSource): string {
  const {bold, cyan} = colorsFor(process.stdout)
  const {title, author, language, outline, found, dropped, looks, warnings} = account
  const unnamed = looks.filter(({className}) => className?.startsWith('unnamed-'))
  const part = (heading: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? ['', bold(heading), ...lines.map((line) => `  ${printable(line)}`)] : []
  const files = flattened(outline).filter(({path}) => path).length
  const lines = [
    printable(
      `Rebuilt ${source.name} as ${flags.output}: ${title}${author ? `, by ${author}` : ''} (${language}), in ${counted(files, 'file')}.`,
    ),
    'It was read back, and every word, link and picture is in its place.',
    ...part(
      'Found',
      Object.entries(found).map(([kind, number]) => counted(number, kind)),
    ),
    ...part(
      'Dropped, or now supplied by the markup',
      dropped.map(
        ({what, count, examples}) =>
          counted(count, what) + (examples.length > 0 ? `: ${examples.map(shortened).join(' | ')}` : ''),
      ),
    ),
    ...part('To look at', [
      ...looks.flatMap(({look, answer, whyNot}) =>
        whyNot ? `Not every block that is ${look} became \`${answer}\`, since ${whyNot}.` : [],
      ),
      ...warnings.slice(0, mostWarnings),
      ...andMore(warnings, mostWarnings),
    ]),
    ...part(`${counted(unnamed.length, 'look')} ${unnamed.length === 1 ? 'needs' : 'need'} a name`, [
      ...alignColumns(
        unnamed
          .slice(0, mostLooks)
          .map(({className = '', count, look, samples}) => [
            className,
            count,
            look,
            shortened(samples[0]?.text ?? ''),
          ]),
      ),
      ...andMore(unnamed, mostLooks),
    ]),
  ]
  if (!flags.review)
    lines.push(
      '',
      `To check the outline${unnamed.length > 0 ? ' and name the looks' : ''}, run:`,
      `  ${cyan(printable(reviewCommand(flags)))}`,
    )
  return `${lines.join('\n')}\n`
}
