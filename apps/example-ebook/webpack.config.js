import CopyPlugin from 'copy-webpack-plugin'
import XhtmlPatternsPlugin from 'xhtml-patterns-webpack-plugin'

export default {
  mode: 'none',
  // A book has no scripts to bundle.
  entry: {},
  output: {clean: true},
  stats: 'minimal',
  plugins: [
    new CopyPlugin({patterns: [{from: 'src', to: 'unpacked'}]}),
    // Some of the book's faults are errors that only a renamed id or an edited stylesheet mends.
    new XhtmlPatternsPlugin({fix: 'unsafe', epub: {fileName: 'the-winter-light.epub'}}),
  ],
}
