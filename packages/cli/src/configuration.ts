import path from 'node:path'
import type {Root} from 'hast'
import type {BookOptions, FixSetting, RuleSetting} from 'rehype-xhtml-patterns'
import {unified} from 'unified'
import type {ConfigResult} from 'unified-engine'
import {fieldIn, loadConfiguration, rcName} from 'xhtml-patterns-build/configuration'
import type {Arguments} from './arguments.ts'
import {CliError, causeOf} from './errors.ts'

export function loadNearest(home: string, use?: readonly string[]): Promise<ConfigResult | undefined> {
  return loadConfiguration(path.resolve(home), {plugins: use?.map(parsePluginFlag)})
}

export interface ConfigurationFile {
  file: string
  /** The field that holds the options, in a `package.json`. */
  field?: string | undefined
}

/** The file that configures a book, or else the one to make in `folder`. */
export async function configurationFileFor(home: string, folder: string): Promise<ConfigurationFile> {
  const file = (await loadNearest(home))?.filePath ?? path.join(folder, rcName)
  return {file, field: path.basename(file) === 'package.json' ? fieldIn(path.dirname(file)) : undefined}
}

/** Only flags make the command write, or rename a file. The configuration can make a fix an unsafe one. */
function fixFor(flags: Arguments, {fix}: {fix?: FixSetting}): FixSetting {
  if (flags.restructure) return 'restructure'
  if (flags.fix || flags.diff) return flags.unsafe || typeof fix === 'string' ? 'unsafe' : true
  return flags.review === true || flags['renumber-notes'] === true
}

export function sourceDate(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH
  if (!seconds) return undefined
  if (!/^\d{1,11}$/.test(seconds))
    throw new CliError(
      `\`SOURCE_DATE_EPOCH\` must be a whole number of seconds since 1970, not \`${seconds}\``,
    )
  return new Date(Number(seconds) * 1000)
}

/** The options for a book: those of the nearest configuration file, overridden by the flags. */
export async function optionsFor(home: string, flags: Arguments): Promise<BookOptions> {
  const found = await loadNearest(home, flags.use)
  const settings = (found?.settings ?? {}) as BookOptions

  const rules: Record<string, RuleSetting> = {...settings.rules}
  for (const [id, level] of Object.entries(flags.levels)) {
    const ruleOptions = Array.isArray(rules[id]) ? rules[id][1] : undefined
    rules[id] = ruleOptions ? [level, ruleOptions] : level
  }
  return {
    preset: flags.preset ?? settings.preset,
    rules,
    only: flags.only,
    leaveOut: settings.leaveOut,
    fix: fixFor(flags, settings),
    renumberNotes: flags['renumber-notes'],
    now: sourceDate(),
    // A review alone writes nothing but its tags.
    transform:
      found && (flags.fix || !(flags.review || flags['renumber-notes']))
        ? transformWith(found.plugins)
        : undefined,
  }
}

function parsePluginFlag(flag: string): [string, unknown] {
  const [name = '', options] = flag.split(/=(.*)/s)
  try {
    return [name, options === undefined ? undefined : JSON.parse(options)]
  } catch (error) {
    throw new CliError(`The options of \`--use ${name}\` are not JSON: ${causeOf(error)}`)
  }
}

function transformWith(plugins: ConfigResult['plugins']): BookOptions['transform'] {
  const enabled = plugins.filter(([, options]) => options !== false)
  if (enabled.length === 0) return undefined
  try {
    const processor = unified().use(enabled).freeze()
    return async (tree, file) => (await processor.run(tree, file)) as Root
  } catch (error) {
    throw new CliError(`Cannot use a plugin: ${error instanceof Error ? error.message : error}`)
  }
}
