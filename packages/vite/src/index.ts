import {type BuildOptions, validateBuildOptions} from 'rehype-xhtml-patterns/bundler'
import type {Plugin} from 'vite'
import {buildHooks} from './build/hooks.ts'
import {devHooks} from './dev/hooks.ts'
import {pluginName} from './name.ts'

export type Options = BuildOptions

/** Checks the pages and stylesheets of a build as one book, and fixes them in the output and in the dev server. */
export default function xhtmlPatterns(options: Options = {}): Plugin {
  validateBuildOptions(options)
  return {name: pluginName, enforce: 'post', ...buildHooks(options), ...devHooks(options)}
}
