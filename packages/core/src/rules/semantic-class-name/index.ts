import type {Place} from 'rehype-xhtml'
import {classesIn, isClassName} from '../../book/classes.ts'
import {isGeneratedClass} from '../../css/generated-classes.ts'
import {houseClasses, isListed} from '../../css/house-classes.ts'
import {lookNamedBy} from '../../css/look-words.ts'
import {mentionsIn} from '../../css/mentions.ts'
import {rangeOf} from '../../css/selector.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {startOf} from '../../documents/stylesheet.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {quote} from '../../markup/text.ts'
import {reportStrayKeys} from '../../restyle/stray-keys.ts'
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
  needs: 'css',
  faultyProperties: ['className'],
  defaults: {allow: houseClasses, rename: {}},
  entryChecks: {
    rename: (_, name) =>
      typeof name === 'string' && isClassName(name) ? undefined : 'it must be one class name',
  },
  check(context) {
    const {book, options, report} = context
    // A review keeps all the classes that are to be left as they are in one list.
    const {allow = [], reviewed = []} = context.optionsOf('no-generated-class') ?? {}
    const isLeft = (name: string): boolean => isListed(name, [allow, reviewed].flat() as string[])
    reportRenamings(context, options.rename)
    reportStrayKeys(context, 'rename', options.rename)
    for (const sheet of sheetsOf(book).all) {
      for (const [selector, mentions] of mentionsIn(sheet).names) {
        const name = selector.slice(1)
        const evidence =
          selector.startsWith('.') && !isListed(name, options.allow) && !Object.hasOwn(options.rename, name)
            ? lookNamedBy(name, mentions)
            : undefined
        if (evidence && isLeft(name)) continue
        if (evidence && context.isActive('no-generated-class') && isGeneratedClass(book, name)) continue
        // Converters put the same unused rules into the `<style>` of every page.
        if (!evidence || (sheet.embedding && !classesIn(sheet.embedding.page).has(name))) continue
        const {node} = evidence.rule
        const reason = `The class ${quote(name)} is named after its look; name it after what it marks, as with the option \`rename\``
        const {start, end} = rangeOf(evidence.node)
        const placeAt = (offset: number): Place => sheet.placeAt(startOf(node) + offset)
        report({sheet, node, place: placeAt(start), end: placeAt(end), reason})
      }
    }
  },
}

export default toPlugin(rule)
