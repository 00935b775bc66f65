import type {AtRule, Root} from 'postcss'
import type {Declaration} from './properties.ts'
import {unescapeName, variablesIn} from './variables.ts'

/** At-rules that define something for declarations to use, and select no element. Any other may hold style rules. */
const definition =
  /^(-[a-z]+-)?(font-face|font-(feature|palette)-values|page|keyframes|counter-style|property|position-try|view-transition|viewport|color-profile|list)$/i

export const mayHoldStyleRules = ({name, nodes}: AtRule): boolean =>
  nodes !== undefined && !definition.test(name)

/** What a sheet's at-rules make of variables, as declarations that every element has unless it is given others. */
export function variableDefaultsIn(root: Root): Declaration[] {
  const uninherited = new Set<string>()
  const watched = new Set<string>()
  const watch = (text: string): void => {
    for (const name of variablesIn(text)) watched.add(name)
  }
  root.walkAtRules((node) => {
    if (node.name.toLowerCase() === 'property') {
      const inherits = node.some(
        (one) => one.type === 'decl' && /^inherits:true$/i.test(`${one.prop}:${one.value}`),
      )
      if (!inherits) uninherited.add(unescapeName(node.params.trim()))
      return
    }
    watch(node.params)
    if (!/^(media|supports|layer|container|scope)$/i.test(node.name))
      node.walkDecls(({value}) => watch(value))
  })
  return [
    ...[...uninherited].map((property) => ({
      property,
      value: 'initial',
      isImportant: false,
      doubt: '@property',
    })),
    // The cascade does not follow what keyframes or a query do with a variable, so its value is part of the look.
    ...[...watched].map((name) => ({property: `@${name}`, value: `var(${name})`, isImportant: false})),
  ]
}
