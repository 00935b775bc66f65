import CopyPlugin from 'copy-webpack-plugin'
import HtmlPlugin from 'html-webpack-plugin'
import XhtmlPatternsPlugin from 'xhtml-patterns-webpack-plugin'

export default {
  mode: 'development',
  output: {clean: true},
  plugins: [
    new HtmlPlugin({template: 'index.html'}),
    new CopyPlugin({patterns: ['public']}),
    new XhtmlPatternsPlugin(),
  ],
}
