import {classesIn} from '../../book/classes.ts'
import {houseClasses, isListed} from '../../css/house-classes.ts'
import {type Mention, mentionsIn} from '../../css/mentions.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {startOf} from '../../documents/stylesheet.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {quote} from '../../markup/text.ts'
import {fillers, looks} from './looks.ts'
import {reportRenamings} from './rename.ts'

export interface Options {
  /** Class names to accept; `#` stands for a number. */
  allow: readonly string[]
  /** For each class to rename, its new name. */
  rename: Readonly<Record<string, string>>
}

export const rule: Rule<Options> = {
  id: 'semantic-class-name',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: ['unsafe'],
  defaults: {allow: houseClasses, rename: {}},
  entryChecks: {
    rename: (_, name) =>
      typeof name === 'string' && /^[\p{L}_][\p{L}\p{N}_-]*$/u.test(name)
        ? undefined
        : 'it must be one class name',
  },
  check(context) {
    const {book, options, report} = context
    reportRenamings(context, options.rename)
    for (const sheet of sheetsOf(book).all) {
      for (const [selector, mentions] of mentionsIn(sheet).names) {
        const name = selector.slice(1)
        const evidence =
          selector.startsWith('.') && !isListed(name, options.allow) && !Object.hasOwn(options.rename, name)
            ? findEvidence(name, mentions)
            : undefined
        // Converters put the same unused rules into the `<style>` of every page.
        if (!evidence || (sheet.embedding && !classesIn(sheet.embedding.page).has(name))) continue
        const {node} = evidence.rule
        const reason = `The class ${quote(name)} is named after its look; name it after what it marks, as with the option \`rename\``
        report({sheet, node, place: sheet.placeAt(startOf(node) + evidence.node.sourceIndex), reason})
      }
    }
  },
}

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
