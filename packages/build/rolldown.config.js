import {lenientCssParser, onDemand} from '../../scripts/bundle/fast-start.js'
import {bundle} from '../../scripts/bundle/index.js'

/** Callers test what a plugin throws with `instanceof` and core's classes, so those are not copied. */
const sharedClasses = {
  name: 'shared-classes',
  resolveId: (source) =>
    /\/(base\/errors|documents\/parse-cache)\.js$/.test(source)
      ? {id: 'rehype-xhtml-patterns/classes', external: true}
      : null,
}

export default bundle({
  input: {index: 'src/index.ts', 'side-check': 'src/side-check/child.ts'},
  dir: 'dist/bundle',
  external: ['unified-engine'],
  plugins: [sharedClasses, onDemand(lenientCssParser)],
})
