// Finds and reads the configuration file, for the command and the build plugins alike.
import {readdirSync, readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {OptionError} from 'rehype-xhtml-patterns'
import {validateBuildOptions} from 'rehype-xhtml-patterns/bundler'
import type {ConfigResult, Preset} from 'unified-engine'

export const rcName = '.xhtmlpatternsrc'
const usualField = 'xhtmlPatterns'
const packageField = /^xhtml-?patterns(config)?$/i

export interface Loading {
  /** More plugins, by name and with their options. */
  plugins?: [string, unknown][] | undefined
  /** Do not load the plugins that the file lists. */
  skipsPlugins?: boolean | undefined
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

/** The folder and each one above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)]
}

/** The field of the folder's `package.json` that holds our options, if it has one. */
export function fieldIn(folder: string): string | undefined {
  const file = path.join(folder, 'package.json')
  const isFile = namesIn(folder).includes('package.json') && statSync(file, {throwIfNoEntry: false})?.isFile()
  if (!isFile) return undefined
  const text = readFileSync(file, 'utf8').replace(/^\ufeff/, '')
  try {
    const fields = Object.entries(JSON.parse(text) ?? {})
    return fields.find(([name, value]) => packageField.test(name) && typeof value === 'object')?.[0]
  } catch (error) {
    // A broken file further up is none of our business, unless it may hold our options.
    if (!/xhtml-?patterns/i.test(text)) return undefined
    throw new OptionError(`Cannot parse \`${file}\`: ${causeOf(error)}`)
  }
}

/** The cause of a failed system call, without the code and the path that Node adds. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const own = /^E[A-Z]+: ([^,]+),/.exec(error.message)?.[1] ?? error.message.split('\n')[0]
  return error.cause ? `${own}: ${causeOf(error.cause)}` : (own ?? '')
}

/** Our options may stand at the top of the file, or under `settings` as unified has it. */
function toPreset(value: unknown): Preset {
  if (typeof value !== 'object' || Array.isArray(value))
    throw new OptionError('The configuration must be an object')
  const {plugins, settings, $schema: _, ...options} = (value ?? {}) as Preset & Record<string, unknown>
  return {plugins, settings: {...settings, ...options}}
}

/** The nearest configuration in the folder `home` or above it. Throws an `OptionError` that names the file. */
export async function loadConfiguration(
  home: string,
  {plugins, skipsPlugins}: Loading = {},
): Promise<ConfigResult | undefined> {
  const folders = foldersUpFrom(home)
  const field = folders.map(fieldIn).find(Boolean)
  const hasFile = folders.some((folder) => namesIn(folder).some((name) => name.startsWith(rcName)))
  if (!field && !hasFile && !plugins) return undefined

  // Importing unified-engine takes as long as checking a novel, so it waits until there is something for it to read.
  const {Configuration} = await import('unified-engine')
  const configuration = new Configuration({
    cwd: process.cwd(),
    detectConfig: true,
    rcName,
    packageField: field ?? usualField,
    pluginPrefix: 'rehype',
    plugins: plugins ?? [],
    configTransform: (value) => ({...toPreset(value), ...(skipsPlugins && {plugins: []})}),
  })
  const result = await new Promise<ConfigResult>((resolve, reject) => {
    configuration.load(
      path.join(home, 'book'),
      (error, found) => void (found ? resolve(found) : reject(new OptionError(causeOf(error)))),
    )
  })
  try {
    validateBuildOptions(result.settings, ['leaveOut', 'rebuild', 'epub'])
    return result
  } catch (error) {
    const file = result.filePath ?? home
    const below = path.relative(process.cwd(), file).replaceAll(path.sep, '/')
    throw new OptionError(`${below.startsWith('../') ? file : below}: ${causeOf(error)}`)
  }
}
