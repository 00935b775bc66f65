// Writes the type that maps each rule's id to its options, so that a new rule needs no entry in a list of types.
import {existsSync, readdirSync, writeFileSync} from 'node:fs'

const source = new URL('../src/', import.meta.url)
const entries = readdirSync(new URL('rules/', source))
  .filter((id) => existsSync(new URL(`rules/${id}/index.ts`, source)))
  .map((id) => `  '${id}': OptionsOf<typeof import('./${id}/index.ts').rule>`)

writeFileSync(
  new URL('rules/options-by-rule.ts', source),
  `// Written by scripts/collect-options.js.
type OptionsOf<Rule extends {defaults?: object}> = NonNullable<Rule['defaults']>

export interface OptionsByRule {
${entries.join('\n')}
}
`,
)
