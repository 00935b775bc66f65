// CommonJS, so that `require()` and `import` both give the class itself, with types that are true for each.

import type {Compiler} from 'webpack'
import type {BookBuildOptions} from 'xhtml-patterns-build' with {'resolution-mode': 'import'}

import build = require('xhtml-patterns-build')
import assets = require('./check-assets.js')

/** Checks the pages and stylesheets of a build as one book, and fixes them in the output. */
class XhtmlPatternsPlugin {
  static readonly default = XhtmlPatternsPlugin
  readonly #options: BookBuildOptions

  constructor(options: BookBuildOptions = {}) {
    build.validateBuildOptions(options, ['epub'])
    this.#options = options
  }

  apply(compiler: Compiler): void {
    const checker = new build.ProjectChecker(compiler.context, this.#options)
    // After pages are generated and all is minified; before real content hashes and compression.
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE - 1
    compiler.hooks.thisCompilation.tap(build.pluginName, (compilation) => {
      compilation.hooks.processAssets.tapPromise({name: build.pluginName, stage}, () =>
        assets.checkAssets(compilation, checker),
      )
    })
  }
}

declare namespace XhtmlPatternsPlugin {
  export type Options = BookBuildOptions
}

export = XhtmlPatternsPlugin
