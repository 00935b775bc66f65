// `--rebuild`: writes a new book, and says what it found.
import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {InputError, OptionError} from 'rehype-xhtml-patterns'
import {
  type RebuildOptions,
  type RebuildResult,
  rebuildBook,
  validateRebuildOptions,
} from 'rehype-xhtml-patterns/rebuild'
import {displayPath, isInside, realPathOf} from 'xhtml-patterns-build/books'
import type {Arguments} from '../arguments.ts'
import {loadNearest, sourceDate} from '../configuration.ts'
import {CliError, causeOf} from '../errors.ts'
import {type Write, writeFiles} from '../output/write-files.ts'
import {ProgressLine} from '../report/progress.ts'
import {describeAccount} from './account.ts'
import {readSource, type StoredSource} from './read-source.ts'

const stages = {
  read: 'Reading',
  recognise: 'Finding its parts',
  write: 'Writing',
  verify: 'Comparing it with the source',
}
const isArchive = (output: string): boolean => /\.epub$/i.test(output)

function refuseOutput(output: string, {folder}: StoredSource): void {
  const isEmptyFolder =
    !isArchive(output) &&
    statSync(output, {throwIfNoEntry: false})?.isDirectory() &&
    readdirSync(output).length === 0
  if (existsSync(output) && !isEmptyFolder)
    throw new CliError(
      `${displayPath(output)}: it exists already, and \`--rebuild\` writes over nothing; remove it, or give \`--output\` another name`,
    )
  if (folder && isInside(realPathOf(folder), realPathOf(output)))
    throw new CliError('`--output` would write into the input; name a place outside it')
}

async function optionsFor({home}: StoredSource, flags: Arguments): Promise<RebuildOptions> {
  const {settings, filePath = home} = (await loadNearest(home)) ?? {}
  const configured = (settings as {rebuild?: unknown} | undefined)?.rebuild ?? {}
  let stylesheet: string | undefined
  try {
    validateRebuildOptions(configured, ['stylesheet', 'headings', 'looks', 'title', 'author', 'language'])
    if (configured.stylesheet)
      stylesheet = readFileSync(path.resolve(path.dirname(filePath), configured.stylesheet), 'utf8')
  } catch (error) {
    const subject = error instanceof OptionError ? '' : 'Cannot read the `stylesheet` of `rebuild`: '
    throw new CliError(`${displayPath(filePath)}: ${subject}${causeOf(error)}`)
  }
  const {title = configured.title, author = configured.author, language = configured.language} = flags
  return {...configured, stylesheet, title, author, language, now: sourceDate()}
}

async function writesFor({files}: RebuildResult, output: string): Promise<Write[]> {
  if (!isArchive(output))
    return files.map((file) => ({file: path.join(output, file.path), value: file.value, expected: null}))
  const {writeEpub} = await import('rehype-xhtml-patterns/epub')
  return [{file: output, value: await writeEpub(files), expected: null}]
}

export async function rebuild(flags: Arguments): Promise<number> {
  const output = path.resolve(flags.output ?? '')
  const source = await readSource(flags.paths)
  refuseOutput(output, source)
  const options = await optionsFor(source, flags)
  const progress = new ProgressLine()

  async function run(answers: Pick<RebuildOptions, 'headings' | 'looks'> = {}): Promise<RebuildResult> {
    try {
      return await rebuildBook(source.inputs, {
        ...options,
        headings: {...options.headings, ...answers.headings},
        looks: {...options.looks, ...answers.looks},
        onProgress: ({stage, done, total}) =>
          progress.show(`${stages[stage]}${total > 1 ? `: ${Math.round((100 * done) / total)}%` : '…'}`),
      })
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(source.nameOf(error.path), error.reason, error.place)
        : error
    } finally {
      progress.clear()
    }
  }

  const result = flags.review ? await (await import('./review.ts')).reviewRebuild(source, run) : await run()
  writeFiles(await writesFor(result, output))
  const {account} = result
  if (flags.format === 'json') process.stdout.write(`${JSON.stringify(account)}\n`)
  else if (!flags.quiet) process.stdout.write(describeAccount(account, flags, source))
  return 0
}
