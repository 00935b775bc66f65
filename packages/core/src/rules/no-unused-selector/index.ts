import type {Rule as CssRule} from 'postcss'
import {memoize, pushTo} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {classUsesOf} from '../../book/classes.ts'
import {isStandardEbooksSource} from '../../book/dialect.ts'
import {unknownUsesOf} from '../../book/unknown-uses.ts'
import {modeOf} from '../../css/cascade.ts'
import {hasMeaningOfItsOwn} from '../../css/house-classes.ts'
import {Removals} from '../../css/removals.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {rulesOf, type StyleRule} from '../../css/style-rules.ts'
import {stemOf} from '../../documents/paths.ts'
import {type Stylesheet, startOf} from '../../documents/stylesheet.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {idOf} from '../../markup/attributes.ts'
import {quote} from '../../markup/text.ts'

export const rule: Rule = {
  id: 'no-unused-selector',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: ['unsafe'],
  needs: 'book',
  check({book, report, isSilenced}) {
    // What is not in view may have any name.
    if (book.gap) return
    for (const sheet of sheetsOf(book).all.filter((one) => isJudged(book, one))) {
      const dead = new Map<CssRule, StyleRule['written'][]>()
      const removals = new Removals(sheet, dead)
      for (const {node, written} of rulesOf(sheet).rules) {
        const absent = written.nodes
          .flatMap(({type, value}) => (type === 'id' ? `#${value}` : type === 'class' ? `.${value}` : []))
          .find((name) => isAbsent(book, sheet, name))
        if (!absent || !node.parent || dead.get(node)?.includes(written)) continue
        const reason = `The selector ${quote(String(written))} needs the ${absent[0] === '#' ? 'id' : 'class'} ${quote(absent.slice(1))}, which nothing in the book has`
        if (isSilenced({sheet, node, reason})) continue
        pushTo(dead, node, written)
        report({
          sheet,
          node,
          place: sheet.placeAt(startOf(node) + (written.first?.sourceIndex ?? 0)),
          end: sheet.placeAt(
            startOf(node) + (written.first?.sourceIndex ?? 0) + String(written).trim().length,
          ),
          reason,
          fix: {level: 'unsafe', plan: () => removals.of(node)},
        })
      }
    }
  },
}

/** Standard Ebooks' own sheets are the same in every book, and a sheet that no page uses may serve others. */
function isJudged(book: Book, sheet: Stylesheet): boolean {
  const pages = sheetsOf(book).pagesUsing(sheet)
  const isHouseSheet = /(^|\/)(core|se)\.css$/.test(sheet.path) && isStandardEbooksSource(book)
  return !isHouseSheet && !sheet.isContext && (pages.length > 0 || book.package !== undefined)
}

/** A file's name counts as an id, which its section is about to get. */
const namesIn = memoize((book: Book): Set<string> => {
  const files = [...book.pages, ...book.supportFiles]
  const ids = files.flatMap((page) => [
    ...page.byId.keys(),
    stemOf(page.path),
    ...page.inertElements.flatMap((one) => idOf(one) ?? []),
  ])
  return new Set([...ids.map((id) => `#${id}`), ...[...classUsesOf(book).keys()].map((name) => `.${name}`)])
})
const foldedNamesIn = memoize((book: Book) => new Set([...namesIn(book)].map((name) => name.toLowerCase())))

function isAbsent(book: Book, sheet: Stylesheet, name: string): boolean {
  if (namesIn(book).has(name) || (name[0] === '.' && hasMeaningOfItsOwn(name.slice(1)))) return false
  const pages = sheetsOf(book).pagesUsing(sheet)
  if (pages.some((page) => modeOf(page) === 'quirks') && foldedNamesIn(book).has(name.toLowerCase()))
    return false
  return !unknownUsesOf(book).of(pages[0], name)
}

export default toPlugin(rule)
