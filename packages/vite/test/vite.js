import {stripVTControlCharacters} from 'node:util'
import {build, createLogger} from 'vite'
import {readFolder} from '../../../test/support/files.js'
import xhtmlPatterns from '../dist/index.js'

/** A Vite configuration with the plugin, and the warnings and errors that Vite will print. */
export function configure(root, options, {plugins = [], ...config} = {}) {
  const printed = []
  // On a busy machine, Rolldown warns that plugins took long.
  const print = (text) => text.includes('PLUGIN_TIMINGS') || printed.push(stripVTControlCharacters(text))
  const customLogger = {...createLogger('silent'), warn: print, error: print}
  return {
    printed,
    config: {
      root,
      configFile: false,
      logLevel: 'warn',
      customLogger,
      plugins: [xhtmlPatterns(options), ...plugins],
      ...config,
    },
  }
}

export async function buildWithVite(root, options, settings, encoding = 'utf8') {
  const {config, printed} = configure(root, options, settings)
  await build(config)
  return {printed, output: readFolder(`${root}/dist`, encoding)}
}
