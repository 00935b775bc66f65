import type {Root} from 'hast'
import type {VFile} from 'vfile'
import type {FixSetting, Message, PresetName, RuleSetting, Withheld} from '../base/types.ts'
import type {ParseCache} from '../documents/parse-cache.ts'
import type {OptionsByRule} from '../rules/options-by-rule.ts'
import type {Census} from './census.ts'

export type RuleId = keyof OptionsByRule
/** Editors complete the ids of the rules and their options, and a misspelt id does not compile. */
export type RuleSettings = {
  readonly [Id in RuleId]?: RuleSetting<Partial<OptionsByRule[Id]> & Record<string, unknown>>
}

/** What the preset, the command line and the build plugins accept. */
export interface Options {
  /** Chosen from the book's markup when left out. */
  preset?: PresetName | undefined
  rules?: RuleSettings | undefined
  /** `false` only reports, `true` (the default) applies safe fixes, `'unsafe'` applies those too. */
  fix?: boolean | 'unsafe' | undefined
}

export interface BookOptions extends Omit<Options, 'fix'> {
  /** `'restructure'` may also upgrade the package, and rename and add files. */
  fix?: FixSetting
  /** Number the notes in reading order: their ids, the links, and the numbers shown. It needs `fix` not to be `false`. */
  renumberNotes?: boolean | undefined
  /** Carry out the options `rename` and `elements`, whatever `fix` and `only` say of unsafe fixes, unless `fix` is `false`. */
  appliesChoices?: boolean | undefined
  /** The time that an upgraded package gives as that of its last change. The clock's by default. */
  now?: Date | undefined
  /** Run these rules and no others, even where the preset leaves them off. */
  only?: readonly string[] | undefined
  /** Runs on each page before the rules. Its messages are reported; its edits are kept unless `fix` is `false`. */
  transform?: ((tree: Root, file: VFile) => Promise<Root> | Root) | undefined
  /** Findings from an earlier check of the same files, which are neither fixed nor reported. */
  leaveOut?: readonly LeftOut[] | undefined
  /** Check the book before fixing it, for `findingsBefore`. */
  countsFindings?: boolean | undefined
  /** Also try the fixes that are not to be made, so that each finding says whether its fix would be withheld. */
  triesFixes?: boolean | undefined
  /** Count as fixed the findings that a check offers to fix, and not the edits. It costs one more check. */
  countsOffers?: boolean | undefined
  /** @deprecated It does nothing, since a fix that is not to be made is not tried. */
  mostTrials?: number | undefined
  onProgress?: ((progress: Progress) => void) | undefined
  /** Pass the same cache to each run, and only files that changed are parsed again. */
  cache?: ParseCache | undefined
  /** Where the book's root is published, such as `/docs/`, each with its final slash. URLs below lead into the book. */
  publicUrls?: readonly string[] | undefined
}

export interface LeftOut extends Pick<Message, 'ruleId' | 'line' | 'column'> {
  path: string
  /** Tells it from other findings of the rule at the same place. */
  reason?: string | undefined
}

export interface Progress {
  stage: 'read' | 'fix' | 'check'
  done: number
  total: number
}

export interface InputFile {
  /** Relative to the book's root, with forward slashes. */
  path: string
  /** A function is called only if the content is needed, so images and fonts are never read. */
  value: Uint8Array | string | (() => Uint8Array)
  /** For a file whose name does not tell its kind, such as compiled CSS at `style.scss`. */
  mediaType?: string | undefined
  /** Read for its links and styles, but neither reported nor changed. */
  context?: boolean | undefined
}

export interface FileResult {
  path: string
  /** The path that it came with, if it was renamed. */
  renamedFrom?: string
  /** What remains after fixing, in order of place. */
  messages: Message[]
  /** How many findings each rule fixed in this file. */
  fixed: Record<string, number>
  /** The decoded input; empty if it could not be decoded. */
  original: string
  /** The decoded result, to which the messages' lines and columns refer. */
  text: string
  /** The new content in the file's own encoding. Absent when nothing changed. */
  output?: Uint8Array
}

export interface BookResult {
  preset: PresetName
  /** Every page, and any other file that has a message or a change. Never a context file. */
  files: FileResult[]
  /** With `countsOffers`, how many of the fixes were called for, or made possible, by other fixes. A check does not foresee these. */
  followUps: number
  /** With `countsFindings` in a run that fixes, how many errors and warnings the book had. */
  findingsBefore?: number
  /** The entries of `leaveOut` that named no finding, or whose finding went with another fix. */
  overtaken?: LeftOut[]
  /** The most first. */
  withheld: Withheld[]
  /** The paths of the pages: those in the spine, and then the others. */
  readingOrder: string[]
  /** Only `fix: 'restructure'` renames or adds a file. */
  renamed: {from: string; to: string}[]
  added: string[]
  /** By rule, how many things `fix: 'restructure'` would mend that this run did not report. */
  restructuring: Record<string, number>
  /** With `fix: 'restructure'`, what the book had and has. */
  account?: {before: Census; after: Census}
}
