import {parseArgs} from 'node:util'
import {describeUnknown, type Level, type PresetName, validateOptions} from 'rehype-xhtml-patterns'
import {CliError} from './errors.ts'

export const formats = ['pretty', 'unix', 'json', 'sarif', 'github'] as const
export type Format = (typeof formats)[number]

const flags = {
  fix: {type: 'boolean'},
  unsafe: {type: 'boolean'},
  restructure: {type: 'boolean'},
  rebuild: {type: 'boolean'},
  title: {type: 'string'},
  author: {type: 'string'},
  language: {type: 'string'},
  'renumber-notes': {type: 'boolean'},
  diff: {type: 'boolean'},
  review: {type: 'boolean'},
  watch: {type: 'boolean', short: 'w'},
  output: {type: 'string', short: 'o'},
  preset: {type: 'string'},
  rule: {type: 'string', multiple: true},
  only: {type: 'string', multiple: true},
  use: {type: 'string', multiple: true, short: 'u'},
  format: {type: 'string'},
  frail: {type: 'boolean', short: 'f'},
  quiet: {type: 'boolean', short: 'q'},
  'file-path': {type: 'string'},
  explain: {type: 'string'},
  'list-rules': {type: 'boolean'},
  help: {type: 'boolean', short: 'h'},
  version: {type: 'boolean', short: 'v'},
} as const

export interface Arguments {
  paths: string[]
  fix?: boolean
  unsafe?: boolean
  restructure?: boolean
  rebuild?: boolean
  title?: string
  author?: string
  language?: string
  'renumber-notes'?: boolean
  /** Whether `only` is the user's, and not what `--review` or `--renumber-notes` imply by themselves. */
  isOnlyGiven?: boolean
  /** Whether the run applies fixes of some kind. */
  changesBook?: boolean
  diff?: boolean
  review?: boolean
  watch?: boolean
  output?: string
  preset: PresetName | undefined
  levels: Record<string, Level>
  only: string[] | undefined
  use?: string[]
  format: Format
  frail?: boolean
  quiet?: boolean
  'file-path'?: string
  explain?: string
  'list-rules'?: boolean
  help?: boolean
  version?: boolean
}

export function parseArguments(args: string[]): Arguments {
  refuseWrongFlags(args)
  const {values, positionals} = parseArgs({args, options: flags, allowPositionals: true})
  const {format = 'pretty', rule = [], preset, ...rest} = values
  if (!formats.includes(format as Format)) throw new CliError(describeUnknown('format', format, formats))
  refuseAroundRebuild(values, positionals)
  const writing = (['fix', 'restructure', 'renumber-notes', 'diff', 'review', 'output'] as const).find(
    (name) => values[name],
  )
  if (values.watch && writing)
    throw new CliError(`\`--watch\` only reports, so it cannot go with \`--${writing}\``)
  if (values.watch && positionals.every((given) => given === '-'))
    throw new CliError('`--watch` needs the path of a book; it cannot watch standard input')
  if (values.restructure) rest.fix = rest.unsafe = true
  if (values.unsafe && !rest.fix && !values.diff)
    throw new CliError('`--unsafe` goes with `--fix` or `--diff`')
  if (values.diff && values.output)
    throw new CliError('`--diff` writes nothing, so it cannot go with `--output`')
  if (values.review && !values.rebuild && (values.diff || values.output))
    throw new CliError(
      '`--review` changes the book and its configuration in place, so it cannot go with `--diff` or `--output`',
    )

  const split = (lists: string[]): string[] =>
    lists.flatMap((list) => list.split(',')).map((item) => item.trim())
  const levels = Object.fromEntries(
    split(rule).map((setting) => {
      const [id, level] = setting.split('=')
      if (!level) throw new CliError(`\`--rule\` takes ID=LEVEL, such as \`title=off\`, not \`${setting}\``)
      return [id, level]
    }),
  )
  // By themselves, a review applies its own answers and a renumbering its numbers, and no other fix.
  const implied = values.review ? ['lang-missing'] : values['renumber-notes'] ? [] : undefined
  const only = values.only ? split(values.only) : rest.fix ? undefined : implied
  if (values.review && only && !only.includes('lang-missing') && !only.includes('semantic-class-name'))
    throw new CliError('`--review` needs the rule `lang-missing`, which `--only` leaves out')
  const options = {preset, rules: levels, only}
  validateOptions(options, ['only'])
  return {
    ...rest,
    paths: positionals,
    format: format as Format,
    preset: options.preset,
    levels,
    only,
    isOnlyGiven: values.only !== undefined,
    changesBook: rest.fix || values['renumber-notes'] === true,
  }
}

const ofRebuild = ['title', 'author', 'language']
const besideRebuild = [...ofRebuild, 'rebuild', 'output', 'review', 'format', 'quiet', 'help']

function refuseAroundRebuild(values: Record<string, unknown>, paths: readonly string[]): void {
  const given = Object.keys(values)
  const stray = given.find((name) =>
    values.rebuild ? !besideRebuild.includes(name) : ofRebuild.includes(name),
  )
  if (stray) throw new CliError(`\`--${stray}\` ${values.rebuild ? 'cannot go' : 'goes'} with \`--rebuild\``)
  if (!values.rebuild || values.help) return
  if (paths.every((path) => path === '-')) throw new CliError('`--rebuild` needs the path of a book')
  if (!values.output)
    throw new CliError('`--rebuild` writes a new book, so it needs `--output`, such as `--output book.epub`')
  if (!/^(pretty|json)$/.test(String(values.format ?? 'pretty')))
    throw new CliError('`--rebuild` gives its account in the format `pretty` or `json`')
}

/** Node's own messages do not suggest the nearest flag. */
function refuseWrongFlags(args: string[]): void {
  const names = Object.keys(flags).map((name) => `--${name}`)
  for (const token of parseArgs({args, options: flags, strict: false, tokens: true}).tokens) {
    if (token.kind !== 'option') continue
    if (!Object.hasOwn(flags, token.name)) throw new CliError(describeUnknown('flag', token.rawName, names))
    const takesValue = flags[token.name as keyof typeof flags].type === 'string'
    const hasValue =
      token.value !== undefined && token.value !== '' && (token.inlineValue || !/^-./.test(token.value))
    if (takesValue ? !hasValue : token.value !== undefined)
      throw new CliError(`\`${token.rawName}\` ${takesValue ? 'needs a' : 'takes no'} value`)
  }
}
