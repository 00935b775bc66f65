import {chmodSync, readFileSync, renameSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {OptionError} from 'rehype-xhtml-patterns'
import {
  type BuildOptions,
  type BuildResult,
  type CheckOptions,
  validateBuildOptions,
} from 'rehype-xhtml-patterns/bundler'
import {type DiskFile, originAt, readOutput} from './files.ts'
import {ProjectChecker} from './project-checker.ts'
import {type Logger, prefixed, report} from './report.ts'

export interface FolderOptions extends BuildOptions {
  /** The URL at which the folder is published, such as `/docs/`. */
  base?: string | undefined
  /** The project's folder, where the configuration file is looked for. By default the current one. */
  root?: string | undefined
  /** For a page's path in the folder, the Markdown file or template that it was made from. */
  sourceOf?: ((page: string) => string | undefined) | undefined
  /** By default the console. */
  logger?: Logger | undefined
}

const ownOptions = {base: 'string', root: 'string', sourceOf: 'function', logger: 'object'}

/** Checks files that are on disk, and writes the fixes there. */
export class FolderChecker extends ProjectChecker {
  async fix(
    files: readonly DiskFile[],
    publicUrls: readonly string[],
    options: CheckOptions = {},
  ): Promise<BuildResult> {
    const result = await this.check(files, publicUrls, {isLast: true, ...options})
    writeFixes(files, result)
    return result
  }

  /** @deprecated Use `fix`. */
  fixPrepared(files: readonly DiskFile[], publicUrls: readonly string[]): Promise<BuildResult> {
    return this.fix(files, publicUrls)
  }
}

function writeFixes(files: readonly DiskFile[], {outputs}: BuildResult): void {
  for (const file of files) {
    const output = outputs.get(file.path)
    if (output && !file.context) replaceFile(file, output)
  }
}

/** Renaming leaves no file half written, and does not reach a source through a hard link. */
function replaceFile({location, value}: DiskFile, output: Uint8Array): void {
  if (!readFileSync(location).equals(value()))
    throw new Error(`Cannot fix \`${location}\`: something else changed it during the check`)
  const temporary = `${location}.${process.pid}.tmp`
  try {
    writeFileSync(temporary, output)
    chmodSync(temporary, statSync(location).mode)
    renameSync(temporary, location)
  } catch (error) {
    rmSync(temporary, {force: true})
    throw error
  }
}

/** Checks the output folder of a generator as one site and fixes its pages in place. Rejects if errors remain. */
export async function checkFolder(folder: string | URL, given: FolderOptions = {}): Promise<BuildResult> {
  validateBuildOptions(given as unknown, Object.keys(ownOptions))
  const {base = '/', root = process.cwd(), sourceOf, logger = console, ...options} = given
  for (const [name, type] of Object.entries(ownOptions)) {
    const value = given[name as keyof FolderOptions]
    if (value !== undefined && typeof value !== type)
      throw new OptionError(`The option \`${name}\` must be ${type === 'object' ? 'an' : 'a'} ${type}`)
  }
  const location = folder instanceof URL ? fileURLToPath(folder) : folder
  const files = readOutput(location).map((file) => {
    const source = file.context ? undefined : sourceOf?.(file.path)
    return {...file, origin: source ? originAt(root, source, true) : undefined}
  })
  const result = await new FolderChecker(root, options).fix(files, [base])
  if (!result.summary && result.findings.length === 0)
    prefixed(logger).warn(`no page was seen in ${location}`)
  report(result, prefixed(logger))
  return result
}
