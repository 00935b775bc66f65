import {fixing, globs, htmlParser, lenientCssParser, onDemand} from '../../scripts/bundle/fast-start.js'
import {bundle} from '../../scripts/bundle/index.js'
import manifest from './package.json' with {type: 'json'}

export default bundle({
  input: {main: 'src/main.ts', worker: 'src/worker.ts'},
  dir: 'dist',
  external: Object.keys(manifest.dependencies),
  plugins: [htmlParser, lenientCssParser, fixing, globs].map(onDemand),
})
