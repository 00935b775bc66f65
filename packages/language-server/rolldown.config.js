import {bundle} from '../../scripts/bundle/index.js'

// Nothing stays outside the bundle, so an editor's extension can carry the server as it is.
export default bundle({input: {main: 'src/main.ts'}, dir: 'dist', external: [], plugins: []})
