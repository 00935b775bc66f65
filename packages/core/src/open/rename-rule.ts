import type {PresetName} from '../base/types.ts'
import type {Book} from '../book/book.ts'
import {classUsesOf} from '../book/classes.ts'
import {targetsNamed} from '../book/references.ts'
import {mentionsOf} from '../css/mentions.ts'
import {sheetsOf} from '../css/sheets.ts'
import type {Page} from '../documents/page.ts'
import type {Rule} from '../engine/rule.ts'
import {prepareRename} from '../ids/rename.ts'
import {reportRenamings} from '../rules/semantic-class-name/rename.ts'
import {type Name, selectorsNaming} from './names.ts'

const xmlName = /^[\p{L}_][\p{L}\p{M}\p{N}_.·-]*$/u
const className = /^-?[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u

/** One selector serves every page that uses its sheet, so the ids that it names change together. */
function pagesToChange(book: Book, {name, pages}: Name): Page[] {
  const holders = new Set(pages.filter((page) => targetsNamed(page, name).length > 0))
  // A set's iterator also visits what is added on the way.
  for (const page of holders)
    for (const {sheet} of mentionsOf(book, page, `#${name}`))
      for (const other of sheetsOf(book).pagesUsing(sheet)) if (other.byId.has(name)) holders.add(other)
  return [...holders]
}

export function whyNotRenamed(book: Book, preset: PresetName, from: Name, to: string): string | undefined {
  if (from.kind === 'class') {
    if (!className.test(to))
      return `\`${to}\` is no valid class: start with a letter, and use only letters, digits, \`-\` and \`_\``
    const holder =
      classUsesOf(book).get(to)?.[0]?.page ?? selectorsNaming(book, {...from, name: to})[0]?.sheet
    return holder && `The class \`${to}\` is taken, in \`${holder.path}\``
  }
  if (!xmlName.test(to))
    return `\`${to}\` is no valid id: start with a letter, and use only letters, digits, \`-\`, \`_\` and \`.\``
  const pages = pagesToChange(book, from)
  if (pages.length === 0) return `No element has the id \`${from.name}\``
  const holder = (preset === '1.9' ? [...pages, ...book.pages] : pages).find(
    (page) => targetsNamed(page, to)[0],
  )
  return holder && `The id \`${to}\` is taken, in \`${holder.path}\``
}

/** A rename is proposed as a rule's fix is, so that the gate judges it. */
export function renameRule(from: Name, to: string): Rule {
  const paths = new Set(from.pages.map(({path}) => path))
  return {
    id: 'rename',
    presets: {},
    fixes: ['unsafe'],
    check(context) {
      const {book, report} = context
      if (from.kind === 'class') return reportRenamings(context, {[from.name]: to})
      const pages = [...book.pages, ...book.supportFiles].filter(({path}) => paths.has(path))
      const renames = pagesToChange(book, {...from, pages}).flatMap((page) =>
        // Of a repeated id, the one that links land on is renamed, and only once.
        targetsNamed(page, to).length > 0
          ? []
          : targetsNamed(page, from.name)
              .slice(0, 1)
              .map((element) => ({page, element, to})),
      )
      const steps = renames.map((rename) => prepareRename(book, rename))
      const edit = {
        apply() {
          for (const step of steps) step()
        },
      }
      for (const {page, element} of renames)
        report({
          page,
          node: element,
          reason: 'The id is to be renamed',
          fix: {level: 'unsafe', plan: () => edit},
        })
    },
  }
}
