import {remember} from '../../base/collections.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {normalizeTag, whyInvalid} from '../../language/tags.ts'
import {attributeOf, languageProperties, setAttribute} from '../../markup/attributes.ts'
import {quote} from '../../markup/text.ts'

const unknownIsUnd =
  '`unk` is the tag of Enawené-Nawé, a language of Brazil; for an unknown language, write `und`'

export const rule: Rule = {
  id: 'lang-valid',
  presets: {'1.0': 'error', '1.9': 'error', site: 'error'},
  fixes: ['safe'],
  faultyProperties: ['xmlLang', 'lang'],
  check({pages, report}) {
    const verdicts = new Map<string, {expected: string; problem: string | undefined}>()
    const judge = (tag: string): {expected: string; problem: string | undefined} =>
      remember(verdicts, tag, () => ({expected: normalizeTag(tag), problem: whyInvalid(normalizeTag(tag))}))

    for (const page of pages) {
      for (const node of page.having(...languageProperties)) {
        const [xmlTag, htmlTag] = languageProperties.map((property) => attributeOf(node, property))
        // An empty tag says that the language is unknown.
        for (const tag of new Set([xmlTag, htmlTag].filter((value): value is string => Boolean(value)))) {
          const {expected, problem} = judge(tag)
          const respell = (): void => {
            for (const property of languageProperties)
              if (node.properties[property] === tag) setAttribute(node, property, expected)
          }
          if (problem)
            report({page, node, reason: `${quote(tag)} is not a valid BCP 47 language tag: ${problem}`})
          else if (expected === 'unk') report({page, node, reason: unknownIsUnd, expected: 'und'})
          else if (expected !== tag) {
            report({
              page,
              node,
              reason: `The language tag ${quote(tag)} should be written ${quote(expected)}`,
              expected,
              fix: {level: 'safe', plan: () => ({apply: respell, mayChange: 'language'})},
            })
          }
        }
        if (
          xmlTag !== undefined &&
          htmlTag !== undefined &&
          judge(xmlTag).expected.toLowerCase() !== judge(htmlTag).expected.toLowerCase()
        ) {
          report({page, node, reason: `\`xml:lang\` is ${quote(xmlTag)} but \`lang\` is ${quote(htmlTag)}`})
        }
      }
    }
  },
}

export default toPlugin(rule)
