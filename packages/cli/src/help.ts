import {describeUnknown, presetNames, ruleIds} from 'rehype-xhtml-patterns'
import {type RuleManual, ruleManuals} from 'rehype-xhtml-patterns/manual'
import {CliError} from './errors.ts'
import {alignColumns} from './report/terminal.ts'

export const usage = `Usage: xhtml-patterns [options] [paths…]

Checks and fixes the markup of ebooks and sites. A path is a file, a glob, a folder,
a book's source or an .epub. With no path, reads standard input.

Fixing (without these, nothing is written)
  --fix               Apply safe fixes
  --unsafe            With --fix or --diff: also rename ids, remove markup and edit CSS
  --restructure       All fixes, and upgrade to EPUB 3, rename files and add semantics
  --renumber-notes    Number the notes in reading order: ids, links and numbers shown
  --diff              Print what the fixes would do
  --review            Ask about each class that needs a name and each phrase that may
                      need a language; apply the answers, and keep them
  -o, --output PATH   Write there and leave the input alone; PATH.epub packs the book

Rebuilding (the input is never changed)
  --rebuild           Write a new EPUB in the manual's markup to --output. With --review,
                      first ask about the outline and each look that has no name
  --title TEXT        With --rebuild: the book's title, in place of the source's
  --author TEXT       With --rebuild: its author
  --language TAG      With --rebuild: its language, such as en or pt-BR

Rules
  --preset NAME       1.0, 1.9 or site (default: chosen for each book)
  --rule ID=LEVEL     Set a rule to off, warn or error
  --only ID,…         Run only these rules
  -u, --use PLUGIN    Add a rehype plugin; PLUGIN={"option":true} gives it options

Reporting
  -w, --watch         Check again after each edit, until Ctrl+C
  --format NAME       pretty (default), unix, json, sarif or github
  -f, --frail         Fail on warnings too
  -q, --quiet         Show errors only
  --file-path PATH    The name of the file on standard input

Help
  --explain ID        Show a rule's manual page
  --list-rules        List the rules
  -h, --help          Show this text
  -v, --version       Show the version

Exit status: 0 no errors remain, 1 errors remain, 2 wrong usage or unusable input.
`

const describeFixes = ({fixes}: RuleManual): string => fixes.join(', ') || 'none'

export function listRules(): string {
  const rows = ruleManuals.map((rule) => [
    rule.id,
    ...presetNames.map((name) => rule.presets[name] ?? 'off'),
    describeFixes(rule),
    rule.summary,
  ])
  return `${alignColumns([['rule', ...presetNames, 'fix', ''], ...rows]).join('\n')}\n`
}

export function explain(id: string): string {
  const rule = ruleManuals.find((manual) => manual.id === id)
  if (!rule) throw new CliError(describeUnknown('rule', id, ruleIds))
  const levels = presetNames.map((name) => `${name}: ${rule.presets[name] ?? 'off'}`).join(', ')
  return rule.markdown.replace('\n\n', `\n\nPresets: ${levels}. Fix: ${describeFixes(rule)}.\n\n`)
}
