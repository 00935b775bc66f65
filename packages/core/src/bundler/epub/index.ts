// Makes a build's pages into a book, has it checked and fixed, and packs it.

import {createLocator} from 'rehype-xhtml'
import {InputError} from '../../base/errors.ts'
import type {PresetName} from '../../base/types.ts'
import {PathIndex} from '../../documents/paths.ts'
import {createMessage} from '../../engine/messages.ts'
import {writeEpub} from '../../epub/write.ts'
import {textOf} from '../../markup/text.ts'
import {bytesOf} from '../bytes.ts'
import {toFinding} from '../findings.ts'
import type {BuildFile, BuildResult, EpubOptions, Finding} from '../types.ts'
import {Draft} from './draft.ts'
import {dropIdleClasses, markFootnotes, styleTables} from './markdown.ts'
import {nameNotes} from './note-ids.ts'
import {type Plan, planOf} from './plan.ts'
import {type Lack, Resources} from './resources.ts'
import {isCover, statementsOf, supply} from './supply.ts'
import {asXhtml, completeFragment} from './xhtml.ts'

export interface Packing {
  options: EpubOptions
  publicUrls: readonly string[]
  preset: PresetName | undefined
  failOnError: boolean
  now: Date
  /** Checks and fixes the book. The files that we supplied are in `supplied`, and no finding in them is the author's. */
  check(files: readonly BuildFile[], supplied: ReadonlySet<string>): Promise<BuildResult>
}

const decoded = (file: BuildFile): string => new TextDecoder().decode(bytesOf(file))

/** At the URL in the file's source, or else in the file itself. */
function findingFor({file, url, reason}: Lack, failOnError: boolean): Finding {
  const source = new TextDecoder().decode(file.origin?.read())
  const [path, text] =
    file.origin && source.includes(url) ? [file.origin.path, source] : [file.path, decoded(file)]
  const place = createLocator(text)(Math.max(0, text.indexOf(url)))
  return toFinding(path, createMessage('missing-file', reason, true, place), failOnError)
}

/** Edits the plan's pages, and returns what they need. */
function prepare(
  {files, pages, ownPackage, listed}: Plan,
  language: string,
  publicUrls: readonly string[],
): Resources {
  const named = (ending: RegExp, among = files): BuildFile[] => among.filter(({path}) => ending.test(path))
  const stylesheets = named(/\.css$/i, ownPackage ? listed : files)
    .map(({path}) => path)
    .sort()
  const pagePaths = new Map(pages.map(({file, path}) => [file, path]))
  const resources = new Resources(new PathIndex(files), named(/\.m?js$/i), pagePaths, publicUrls)
  for (const file of ownPackage ? listed : files.filter(isCover).slice(0, 1)) resources.take(file)
  for (const draft of pages) {
    if (draft.isFragment) completeFragment(draft, stylesheets)
    asXhtml(draft, language)
    resources.follow(draft.index(), draft.file)
  }
  const indexed = pages.map((draft) => draft.index())
  const code = [
    ...named(/\.(css|m?js)$/i, [...resources.needed.values()]).map(decoded),
    ...indexed.flatMap((page) => page.all('style', 'script').map((one) => textOf(one))),
  ].join('\n')
  for (const [index, page] of indexed.entries()) {
    dropIdleClasses(page, code)
    styleTables(page, pages[index]?.isFragment === true)
  }
  return resources
}

/** Throws an `InputError` if the build is no book. */
export async function packEpub(
  built: readonly BuildFile[],
  {options, publicUrls, preset, failOnError, now, check}: Packing,
): Promise<BuildResult> {
  const plan = planOf(built, options)
  const statements = statementsOf(plan, options, now)
  const {needed, lacks} = prepare(plan, statements.language, publicUrls)
  const listed = new Set(plan.listed.map(({path}) => path))
  const unlisted = plan.ownPackage && [...needed.keys()].find((path) => !listed.has(path))
  if (unlisted)
    throw new InputError(
      plan.ownPackage?.path ?? '',
      `The manifest lacks \`${unlisted}\`, which the pages need`,
    )

  // Names in a book need no hashes, so a fix renames nothing.
  const fileOf = (draft: Draft): BuildFile => ({
    ...draft.file,
    path: draft.path,
    value: draft.write(),
    hashes: [],
  })
  const others = [...needed.values()].map((file) => ({...file, hashes: []}))
  const ownPackage = plan.ownPackage?.file
  const indexed = plan.pages.map((draft) => draft.index())
  const hasNotes = markFootnotes(indexed)
  const provisional = supply(
    {pages: plan.pages.map((draft) => draft.index()), others, ownPackage, statements},
    false,
  )
  if (hasNotes) nameNotes(indexed, [...plan.pages.map(fileOf), ...provisional], preset)
  const pages = plan.pages.map((draft) => ({
    ...fileOf(draft),
    origin: draft.file.origin ?? {path: draft.file.path, read: () => bytesOf(draft.file)},
  }))
  const supplied = new Set(provisional.flatMap(({path}) => (path === ownPackage?.path ? [] : path)))
  const result = await check([...pages, ...others, ...provisional], supplied)
  const lacking = lacks.map((lack) => findingFor(lack, failOnError))
  const reported = {
    ...result,
    findings: [...lacking, ...result.findings],
    condensed: [...lacking, ...result.condensed],
  }
  if (reported.condensed.some(({isError}) => isError)) return reported

  // The contents are made again, since fixes change ids and headings.
  const fixed = (file: BuildFile): BuildFile => ({
    ...file,
    value: result.outputs.get(file.path) ?? file.value,
  })
  const drafts = pages.map((file) => new Draft(fixed(file)))
  const checkedPackage = provisional.find(({path}) => path === ownPackage?.path)
  const parts = {
    pages: drafts.map((draft) => draft.index()),
    others: others.map(fixed),
    ownPackage: ownPackage && (checkedPackage === ownPackage ? fixed(ownPackage) : ownPackage),
    statements,
  }
  const files = [...supply(parts, true), ...drafts.map(fileOf), ...parts.others]
  const value = await writeEpub(files.map((file) => ({path: file.path, value: bytesOf(file)})))
  return {...reported, epub: {fileName: options.fileName ?? 'book.epub', value}}
}
