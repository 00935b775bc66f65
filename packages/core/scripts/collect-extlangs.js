// IANA's registry is a megabyte, and only it says which language each extended subtag may follow.
import {writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'

const registry = createRequire(import.meta.url)('language-subtag-registry/data/json/registry.json')
const prefixes = registry
  .filter(({Type}) => Type === 'extlang')
  .map(({Subtag, Prefix}) => [Subtag, Prefix[0]])
writeFileSync(
  new URL('../src/language/extlangs.json', import.meta.url),
  JSON.stringify(Object.fromEntries(prefixes)),
)
