import {isRefusal, type Refusal, refuse} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {isNcx} from '../../book/contents.ts'
import {mayRestructure} from '../../book/file-changes.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Fix, Plan, Rule, RuleContext} from '../../engine/rule.ts'
import {planDirections} from './direction.ts'
import {addNavigation} from './navigation.ts'
import {reportObsoleteMarkup, whyStillObsolete} from './obsolete.ts'
import {upgradePackage, whyPackageStays} from './package-file.ts'
import {turnsLeftwards} from './page-progression.ts'
import {detachSvgDtd, replaceDoctype, upgradePage} from './pages.ts'
import {whyMarkupStays} from './unsupported.ts'

const isOld = (book: Book): boolean => /^[12]/.test(book.package?.version ?? '')

function whyNotUpgraded({book, whyLocked}: RuleContext): Refusal | undefined {
  if (book.paths.filter((path) => /\.opf$/i.test(path)).length > 1)
    return refuse(
      'unclear',
      'the book has more than one package file',
      'Remove the package files that are not in use',
    )
  const foreign = book.pages.find(({syntax}) => syntax !== 'xml')
  const files = [...book.pages, ...(book.package ? [book.package.file] : [])]
  return (
    book.gap ??
    files.map((file) => file.flaw ?? whyLocked(file)).find(Boolean) ??
    (foreign &&
      refuse(
        'malformed',
        `\`${foreign.path}\` is HTML and not XHTML`,
        `Make \`${foreign.path}\` XHTML, and list it as such,`,
      )) ??
    (book.package && whyPackageStays(book, book.package)) ??
    whyMarkupStays(book)
  )
}

export const rule: Rule = {
  id: 'epub-version',
  presets: {},
  fixes: ['restructure'],
  needs: 'book',
  estimate: (book) => Number(isOld(book)),
  check(context) {
    const {book, report, now = new Date()} = context
    const [root] = book.package?.file.elements ?? []
    if (!book.package || !root || !isOld(book) || !mayRestructure(context)) return
    const found = book.package
    const directions = planDirections(book)
    const obstacle = whyNotUpgraded(context) ?? (isRefusal(directions) ? directions : undefined)
    const preparations = obstacle ? [] : reportObsoleteMarkup(context)
    const apply = (): void => {
      const isLeftward = turnsLeftwards(book, found)
      for (const page of book.pages) upgradePage(book, page)
      // EPUB 3.3 allows the NCX and SVG their DTDs, but checkers of the versions before do not.
      for (const ncx of book.supportFiles.filter(isNcx)) replaceDoctype(book, ncx, '<!DOCTYPE ncx>')
      for (const file of book.supportFiles) detachSvgDtd(book, file)
      if (typeof directions === 'function') directions()
      upgradePackage(book, found, {navigationPath: addNavigation(book, found), isLeftward, now})
    }
    const whyUnprepared = (fix: Fix): Refusal | undefined =>
      isRefusal(fix.plan()) ? (fix.plan() as Refusal) : fix.whyLeft?.()
    const plan = (): Plan =>
      obstacle ??
      (preparations.length > 0
        ? refuse('waiting', 'the markup comes first')
        : (whyStillObsolete(book) ?? {apply, mayChange: directions && 'direction'}))
    report({
      page: found.file,
      node: root,
      reason: 'The book is EPUB 2, which has no sections and no semantics; upgrade it to EPUB 3',
      expected: '3.0',
      fix: {level: 'restructure', plan, whyLeft: () => preparations.map(whyUnprepared).find(Boolean)},
    })
  },
}

export default toPlugin(rule)
