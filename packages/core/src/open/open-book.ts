import type {Place} from 'rehype-xhtml'
import {pushTo} from '../base/collections.ts'
import {ParseCache} from '../documents/parse-cache.ts'
import {byPlace, fileOf} from '../engine/messages.ts'
import {runRules} from '../engine/run-rules.ts'
import {renumberNotes} from '../renumber/index.ts'
import {ruleIds} from '../rules/registry.ts'
import {faultsOf, fileProblems} from '../run/file-problems.ts'
import {FileWorkspace} from '../run/file-workspace.ts'
import {readFiles} from '../run/read-files.ts'
import {checkBookOptions, chooseRules, runBook} from '../run/run-book.ts'
import type {BookOptions, BookResult, InputFile} from '../run/types.ts'
import {completionsAt} from './completions.ts'
import {checkOf, findingWithId, ruleIdIn, toOpenFinding} from './findings.ts'
import {editsOfFixes, editsOfRule} from './fix-edits.ts'
import {ignoreEdit} from './ignore-edit.ts'
import {editsForMoves} from './move-edits.ts'
import {definitionsOf, nameAt, urlTargetAt, usesOf} from './names.ts'
import {renameRule, whyNotRenamed} from './rename-rule.ts'
import type {Completions, Edits, FixChoice, Location, NameAt, OpenFinding} from './types.ts'

/** One question's view of the book: the files as they were when it was asked. */
interface Asking {
  workspace: FileWorkspace
  options: BookOptions
  /** The same with each half-typed file as it last was whole, and the paths of those. */
  steadied(): {workspace: FileWorkspace; drafts: ReadonlySet<string>}
}

/**
 * A book that is told of each change, and works out again only what that touches.
 * No question changes it: a fix comes back as edits or new contents, for the caller to apply and tell it of.
 */
export class OpenBook {
  /** A dev server gives a page's inline modules the path of the page, so several may have one. */
  readonly #files = new Map<string, InputFile[]>()
  /** For each file that is being typed, the last version that brought no new fault of syntax. */
  readonly #lastWhole = new Map<string, InputFile>()
  readonly #faultCounts = new WeakMap<InputFile, number>()
  readonly #memory = new Map<string, object>()
  readonly #cache: ParseCache | undefined
  #options: BookOptions = {}

  /** With `null` for a cache it keeps nothing between questions, which saves memory where there is only one. */
  constructor(
    inputs: readonly InputFile[] = [],
    options: BookOptions = {},
    cache: ParseCache | null = options.cache ?? new ParseCache(),
  ) {
    this.configure(options)
    this.#cache = cache ?? undefined
    for (const input of inputs) pushTo(this.#files, input.path, {...input})
  }

  get paths(): string[] {
    return [...this.#files.keys()]
  }

  /** Throws `OptionError` for a wrong option. */
  configure(options: BookOptions): void {
    checkBookOptions(options)
    this.#options = options
  }

  /** Adds or replaces a file. While a draft is malformed, the other files' findings stay as they were. */
  set(input: InputFile, {isDraft = false} = {}): void {
    const [before] = this.#files.get(input.path) ?? []
    if (!isDraft) this.#lastWhole.delete(input.path)
    else if (before && !this.#lastWhole.has(input.path)) this.#lastWhole.set(input.path, before)
    this.#files.set(input.path, [{...input}])
  }

  remove(path: string): void {
    this.#files.delete(path)
    this.#lastWhole.delete(path)
    this.#memory.clear()
  }

  /** Gives a file another path. `moveEdits` gives the edits that make the links follow. */
  move(from: string, to: string): void {
    const moved = this.#files.get(from)?.map((input) => ({...input, path: to}))
    if (!moved) return
    for (const path of [from, to]) this.remove(path)
    this.#files.set(to, moved)
  }

  /** Checks and fixes the whole book, or only checks it. */
  process(overrides: BookOptions = {}): Promise<BookResult> {
    checkBookOptions(overrides)
    return this.#ask(({workspace, options}) => runBook(workspace, options), overrides)
  }

  /** All that a check reports, each with an id and a range. */
  findings(): Promise<OpenFinding[]> {
    return this.#ask(async ({workspace: typed, options, steadied}) => {
      const {workspace, drafts} = steadied()
      const check = await checkOf(workspace, options)
      const {messages} = await runRules({...check, memory: this.#memory})
      const faults = typed.files.filter(({path}) => drafts.has(path)).flatMap(faultsOf)
      return [...fileProblems(workspace, ruleIds), ...messages]
        .filter(({path}) => !drafts.has(path))
        .concat(faults)
        .filter(({path}) => workspace.fileAt(path)?.isContext === false)
        .map((filed) => toOpenFinding(workspace, check.rules, filed))
        .sort(byPlace)
    })
  }

  /** The edits of the chosen fixes that pass the gate. */
  fixEdits(choice: FixChoice = {}): Promise<Edits> {
    return this.#ask(({workspace, options}) => editsOfFixes(workspace, options, choice))
  }

  /** What the editor may choose to write for a finding, the likeliest first. */
  valuesFor(id: string): Promise<{value: string; label: string}[]> {
    return this.#ask(
      async ({workspace, options}) =>
        (await findingWithId(workspace, options, id, this.#memory))?.choice?.values() ?? [],
    )
  }

  /** The comment that silences a finding. */
  ignoreEdits(id: string): Promise<Edits> {
    return this.#ask(async ({workspace, options}) => {
      const finding = await findingWithId(workspace, options, id, this.#memory)
      const file = finding && workspace.fileAt(fileOf(finding).path)
      return {edits: file ? ignoreEdit(ruleIdIn(id), finding, file.path, file.text) : []}
    })
  }

  renumberEdits(): Promise<Edits> {
    return this.#ask(({workspace, options}) => editsOfRule(workspace, options, renumberNotes))
  }

  /** Renames the id or class at a place, across the book. */
  renameEdits(path: string, place: Place, to: string): Promise<Edits> {
    return this.#ask(({workspace, options}) => {
      const from = nameAt(workspace.book, path, place)
      if (from?.name === to) return {edits: []}
      if (!from) return {edits: [], whyNot: 'There is no id or class here'}
      const whyNot = whyNotRenamed(workspace.book, chooseRules(workspace, options).preset, from, to)
      return whyNot ? {edits: [], whyNot} : editsOfRule(workspace, options, renameRule(from, to))
    })
  }

  /** What keeps the package and the links right when files get new paths, which are given by their old ones. */
  moveEdits(moves: ReadonlyMap<string, string>): Promise<Edits> {
    return this.#ask(({workspace}) => editsForMoves(workspace.book, moves))
  }

  nameAt(path: string, place: Place): Promise<NameAt | undefined> {
    return this.#ask(({workspace}) => {
      const found = nameAt(workspace.book, path, place)
      return found && {path, kind: found.kind, name: found.name, start: found.start, end: found.end}
    })
  }

  /** Where the link at a place lands, the elements that a selector's id means, or the selectors of a class. */
  definitionsAt(path: string, place: Place): Promise<Location[]> {
    return this.#ask(({workspace: {book}}) => {
      const [targets, name] = [urlTargetAt(book, path, place), nameAt(book, path, place)]
      return targets.length > 0 || !name ? targets : definitionsOf(book, name)
    })
  }

  usesAt(path: string, place: Place, {withDefinitions = true} = {}): Promise<Location[]> {
    return this.#ask(({workspace: {book}}) => {
      const name = nameAt(book, path, place)
      return name ? [...(withDefinitions ? definitionsOf(book, name) : []), ...usesOf(book, name)] : []
    })
  }

  /** The ids or classes that may follow what stands before a place. */
  completionsAt(path: string, place: Place): Promise<Completions | undefined> {
    return this.#ask(({workspace, steadied}) =>
      completionsAt(steadied().workspace.book, path, workspace.fileAt(path)?.text ?? '', place),
    )
  }

  #ask<Answer>(
    answer: (asking: Asking) => Answer | Promise<Answer>,
    overrides?: BookOptions,
  ): Promise<Answer> {
    const [inputs, options] = [[...this.#files.values()].flat(), {...this.#options, ...overrides}]
    const run = async (): Promise<Answer> => {
      const workspace = this.#open(inputs, options)
      return answer({workspace, options, steadied: () => this.#steady(workspace, inputs, options)})
    }
    return this.#cache?.inTurn(run) ?? run()
  }

  #open(inputs: readonly InputFile[], {publicUrls, leaveOut = [], onProgress}: BookOptions): FileWorkspace {
    const onRead = (done: number): void => onProgress?.({stage: 'read', done, total: inputs.length})
    const followsEdits = leaveOut.length > 0
    return new FileWorkspace(readFiles(inputs, {cache: this.#cache, publicUrls, followsEdits}, onRead))
  }

  #steady(
    typed: FileWorkspace,
    inputs: readonly InputFile[],
    options: BookOptions,
  ): ReturnType<Asking['steadied']> {
    const drafts = new Set<string>()
    const steady = inputs.map((input) => {
      const [whole, file] = [this.#lastWhole.get(input.path), typed.fileAt(input.path)]
      const faults = file ? faultsOf(file).length : 0
      this.#faultCounts.set(input, faults)
      if (!whole) return input
      // A stylesheet may have had a fault all along, which browsers skip.
      if (faults <= (this.#faultCounts.get(whole) ?? 0)) this.#lastWhole.set(input.path, input)
      else drafts.add(input.path)
      return drafts.has(input.path) ? whole : input
    })
    return {workspace: drafts.size > 0 ? this.#open(steady, options) : typed, drafts}
  }
}
