export {InputError, OptionError} from './base/errors.ts'
export {compareLines, type LineChange} from './base/line-diff.ts'
export {describeUnknown} from './base/suggest.ts'
export type * from './base/types.ts'
export {count, printable} from './base/wording.ts'
export {ParseCache} from './documents/parse-cache.ts'
export {decodePercent, isPagePath} from './documents/paths.ts'
export {presetNames} from './engine/options.ts'
export type {PluginOptions, RulePlugin} from './engine/plugin.ts'
export {describeWithheld} from './engine/withheld.ts'
export {OpenBook} from './open/open-book.ts'
export {processBook} from './open/process-book.ts'
export type * from './open/types.ts'
export {ruleIds} from './rules/registry.ts'
export type {Census} from './run/census.ts'
export {
  isArchivePath,
  isCheckablePath,
  isDocumentPath,
  isManuscriptPath,
  isSkippedName,
  pathForUnnamed,
  refusals,
} from './run/file-names.ts'
export {rehypeXhtmlPatterns as default} from './run/preset.ts'
export type * from './run/types.ts'
export {validateOptions} from './run/validate-options.ts'
