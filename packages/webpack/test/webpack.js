import {createRequire} from 'node:module'
import {promisify} from 'node:util'
import CopyPlugin from 'copy-webpack-plugin'
import MiniCssExtractPlugin from 'mini-css-extract-plugin'
import webpack from 'webpack'
import {readFolder} from '../../../test/support/files.js'

export const require = createRequire(import.meta.url)
export const XhtmlPatternsPlugin = require('xhtml-patterns-webpack-plugin')

/** A Webpack configuration with the plugin, which copies the folder `public` if there is one. */
export function configure(context, options, {plugins = [], output, ...config} = {}) {
  return {
    context,
    mode: 'production',
    entry: {},
    output: {path: `${context}/dist`, clean: true, ...output},
    module: {rules: [{test: /\.css$/, use: [MiniCssExtractPlugin.loader, require.resolve('css-loader')]}]},
    plugins: [
      new XhtmlPatternsPlugin(options),
      new CopyPlugin({patterns: [{from: 'public', noErrorOnMissing: true}]}),
      ...plugins,
    ],
    ...config,
  }
}

export async function buildWithWebpack(context, options, settings, encoding = 'utf8') {
  const {compilation} = await promisify(webpack)(configure(context, options, settings))
  const [errors, warnings] = [compilation.errors, compilation.warnings].map((list) =>
    list.map(({message}) => message),
  )
  return {errors, warnings, output: errors.length > 0 ? undefined : readFolder(`${context}/dist`, encoding)}
}
