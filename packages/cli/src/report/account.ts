import type {Census} from 'rehype-xhtml-patterns'
import {count, printable} from './terminal.ts'
import type {BookReport} from './types.ts'

const listed = (items: readonly (string | false)[]): string => items.filter(Boolean).join(', ')
const classes = (amount: number): string => `${amount} ${amount === 1 ? 'class' : 'classes'}`

function whatWent(before: Census, after: Census): string {
  const fewer = (name: string, key: Exclude<keyof Census, 'version'>): string | false =>
    after[key] < before[key] && `${name} ${before[key]} to ${after[key]}`
  return listed([
    fewer('classes', 'classes'),
    fewer('spans', 'spans'),
    fewer('style attributes', 'styleAttributes'),
    fewer('blank paragraphs', 'blankParagraphs'),
    fewer('characters of CSS', 'cssCharacters'),
  ])
}

const inShell = (name: string): string =>
  /^[\w./-]+$/.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`

/** What `--restructure` found, what went, and what is left for the editor. */
function accountOf({account, renamed, files, resultName}: BookReport): string[] {
  if (!account) return []
  const {before, after} = account
  const phrases = files
    .flatMap(({messages}) => messages)
    .filter(({ruleId}) => ruleId === 'lang-missing').length
  const choices = listed([
    after.generatedClasses > 0 && `${classes(after.generatedClasses)} to name`,
    phrases > 0 && `${count(phrases, 'phrase')} that may need a language`,
  ])
  const lines = {
    Package: listed([
      before.version !== after.version && 'upgraded to EPUB 3',
      renamed > 0 && `${count(renamed, 'file')} renamed`,
    ]),
    Found: listed([
      after.chapters > 0 && count(after.chapters, 'chapter'),
      after.headings > 0 &&
        `${count(after.headings, 'heading')} (${Math.max(0, after.headings - before.headings)} new)`,
      after.notes > 0 && count(after.notes, 'note'),
    ]),
    Cleaned: whatWent(before, after),
    'Your choice': choices && `${choices}. Run: xhtml-patterns ${inShell(printable(resultName))} --review`,
  }
  return Object.entries(lines).flatMap(([label, text]) => (text ? `${label}: ${text}` : []))
}

const offers: Record<string, (amount: number) => string> = {
  'epub-version': () => 'upgrade to EPUB 3',
  'file-name': (amount) => `rename ${count(amount, 'file')}`,
  'contents-entry': (amount) => `add ${count(amount, 'division')} to the contents`,
  'structural-semantics': (amount) => `add ${count(amount, 'semantic')}`,
  'no-empty-paragraph': (amount) => `replace ${count(amount, 'blank paragraph')}`,
}

/** After `--restructure`, its account; otherwise the one line that says what it would do. */
export function restructuringLines(books: readonly BookReport[]): string[] {
  return books.flatMap((book) => {
    const lead = books.length > 1 ? `${printable(book.name)}: ` : ''
    const steps = Object.entries(book.restructuring).flatMap(([id, amount]) => offers[id]?.(amount) ?? [])
    // Making a formatter loads locale data, which is a thirtieth of checking a novel.
    const offered = steps.length > 0 && new Intl.ListFormat('en-GB').format(steps)
    return (offered ? [`--restructure would also ${offered}.`] : accountOf(book)).map((line) => lead + line)
  })
}
