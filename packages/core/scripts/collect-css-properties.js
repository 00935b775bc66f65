// mdn-data describes each property at length. The cascade needs only its name, and whether it is inherited.
import {writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'

const properties = Object.entries(createRequire(import.meta.url)('mdn-data/css/properties.json'))
const namesWhere = (isInherited) =>
  properties.flatMap(([name, {inherited}]) => (inherited === isInherited && name !== '--*' ? name : []))
writeFileSync(
  new URL('../src/css/standard-properties.json', import.meta.url),
  JSON.stringify({inherited: namesWhere(true), others: namesWhere(false)}),
)
