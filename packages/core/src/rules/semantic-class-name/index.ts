import type {Page} from '../../book/page.ts'
import {memoize} from '../../collections.ts'
import {houseClasses, isListed} from '../../css/house-classes.ts'
import {type Mention, mentionsIn} from '../../css/mentions.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {startOf} from '../../css/stylesheet.ts'
import {tokensOf} from '../../markup/attributes.ts'
import {quote} from '../../markup/text.ts'
import {toPlugin} from '../../plugin.ts'
import type {Rule} from '../../rule.ts'
import {fillers, looks} from './looks.ts'

export interface Options {
  /** Class names to accept; `#` stands for a number. */
  allow: readonly string[]
}

export const rule: Rule<Options> = {
  id: 'semantic-class-name',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: [],
  defaults: {allow: houseClasses},
  check({book, options, report}) {
    for (const sheet of sheetsOf(book).all) {
      for (const [selector, mentions] of mentionsIn(sheet).names) {
        const name = selector.slice(1)
        const evidence =
          selector.startsWith('.') && !isListed(name, options.allow)
            ? findEvidence(name, mentions)
            : undefined
        // Converters put the same unused rules into the `<style>` of every page.
        if (!evidence || (sheet.embedding && !classesIn(sheet.embedding.page).has(name))) continue
        const {node} = evidence.rule
        const reason = `The class ${quote(name)} is named after its look; name it after what it marks`
        report({sheet, node, place: sheet.placeAt(startOf(node) + evidence.node.sourceIndex), reason})
      }
    }
  },
}

const classesIn = memoize(
  (page: Page) => new Set(page.having('className').flatMap((element) => tokensOf(element, 'className'))),
)

/** The name must say nothing but a look, and a rule for the class must give that look. */
function findEvidence(name: string, mentions: readonly Mention[]): Mention | undefined {
  const words = (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+|[^\w-]+/g) ?? []).flatMap((word) =>
    splitCompound(word.toLowerCase()),
  )
  if (!words.every(isKnown)) return undefined
  const named = looks.filter(([pattern]) => words.some((word) => pattern.test(word)))
  return mentions.find(({rule: {declarations}}) =>
    named.some(([, properties]) => declarations.some(({property}) => properties.test(property))),
  )
}

function isKnown(word: string): boolean {
  return fillers.test(word) || looks.some(([pattern]) => pattern.test(word))
}

/** `figcenter` and `boldtext` are two words. */
function splitCompound(word: string): string[] {
  for (let cut = 2; !isKnown(word) && cut <= word.length - 3 && cut < 20; cut++) {
    const halves = [word.slice(0, cut), word.slice(cut)]
    if (halves.every(isKnown) && (cut > 2 || halves[0] === 'no')) return halves
  }
  return [word]
}

export default toPlugin(rule)
