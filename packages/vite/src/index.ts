import type {Plugin} from 'vite'
import {type BookBuildOptions, pluginName, validateBuildOptions} from 'xhtml-patterns-build'
import {buildHooks} from './build/hooks.ts'
import {devHooks} from './dev/hooks.ts'

export {checkFolder, type FolderOptions} from 'xhtml-patterns-build'
export type Options = BookBuildOptions

/** Checks the pages and stylesheets of a build as one book, and fixes them in the output and in the dev server. */
export default function xhtmlPatterns(options: Options = {}): Plugin {
  validateBuildOptions(options, ['epub'])
  return {name: pluginName, enforce: 'post', ...buildHooks(options), ...devHooks(options)}
}
