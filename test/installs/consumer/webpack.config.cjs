const CopyPlugin = require('copy-webpack-plugin')
const HtmlPlugin = require('html-webpack-plugin')
const XhtmlPatternsPlugin = require('xhtml-patterns-webpack-plugin')

module.exports = {
  mode: 'development',
  output: {clean: true},
  plugins: [
    new HtmlPlugin({template: 'index.html'}),
    new CopyPlugin({patterns: ['public']}),
    new XhtmlPatternsPlugin(),
  ],
}
