import assert = require('node:assert')
import webpack = require('webpack')
import XhtmlPatternsPlugin = require('xhtml-patterns-webpack-plugin')

const options: XhtmlPatternsPlugin.Options = {failOnError: false}
const config: webpack.Configuration = {
  plugins: [new XhtmlPatternsPlugin(options), new XhtmlPatternsPlugin.default(options)],
}
webpack(config)

// @ts-expect-error: not a boolean
assert.throws(() => new XhtmlPatternsPlugin({failOnError: 'no'}))
