export {isPagePath} from 'rehype-xhtml-patterns'
export type {
  BookBuildOptions,
  BuildFile,
  BuildOptions,
  BuildResult,
  Finding,
} from 'rehype-xhtml-patterns/bundler'
export {buildEpub, isIntegrityValue, validateBuildOptions} from 'rehype-xhtml-patterns/bundler'
export {checkFolder, FolderChecker, type FolderOptions} from './check-folder.ts'
export {prepareSideCheck} from './deprecated.ts'
export {linkResources, type ModuleServer, withoutAddedLinks} from './dev/resources.ts'
export {pathBelowBase} from './dev/urls.ts'
export {copiedFiles, type DiskFile, originAt, readOutput, relativePath, sourcesIn} from './files.ts'
export {ProjectChecker} from './project-checker.ts'
export {type Logger, pluginName, prefixed, report, showFindings} from './report.ts'
