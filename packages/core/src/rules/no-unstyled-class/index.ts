import {refuse} from '../../base/refusal.ts'
import {count} from '../../base/wording.ts'
import type {Book} from '../../book/book.ts'
import {type ClassUse, classUsesOf} from '../../book/classes.ts'
import {unknownUsesOf} from '../../book/unknown-uses.ts'
import {hasMeaningOfItsOwn} from '../../css/house-classes.ts'
import {accepts, mentionsIn} from '../../css/mentions.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {slipsOf} from '../../css/slips.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Edit, Plan, Rule} from '../../engine/rule.ts'
import {hasAttributes, removeClass} from '../../markup/attributes.ts'
import {hasTag, replaceElement} from '../../markup/family.ts'
import {isForeign, isInVerse, pageNumberClass, semanticsOf} from '../../markup/semantics.ts'
import {quote} from '../../markup/text.ts'
import {namesAKind} from './kinds.ts'

export const rule: Rule = {
  id: 'no-unstyled-class',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: ['unsafe'],
  needs: 'book',
  faultyProperties: ['className'],
  check({book, report, isSilenced}) {
    for (const [name, all] of classUsesOf(book)) {
      if (hasMeaningOfItsOwn(name) || pageNumberClass.test(name) || isNamed(book, name, all)) continue
      // On `<abbr>` a class says which kind it is.
      const uses = all.filter(
        ({page, element}) =>
          page.body &&
          !page.isContext &&
          !hasTag(element, 'abbr') &&
          !isForeign(element) &&
          !isSilenced({page, node: element}),
      )
      const [first] = uses
      if (!first) continue
      const meant = slipsOf(book).meantBy.get(name)
      const plan = (): Plan =>
        meant
          ? refuse('unclear', 'it may be misspelt; correct it, or remove it')
          : namesAKind(name) &&
              uses.some(
                ({element}) => hasTag(element, 'div', 'p', 'span') && semanticsOf(element).length === 0,
              )
            ? refuse(
                'unclear',
                'the class is all that says what the element is; style it, or use a semantic instead',
              )
            : [removal(name, uses, true), removal(name, uses, false)]
      report({
        page: first.page,
        node: first.element,
        key: name,
        reason: `No selector or script names the class ${quote(name)}, which is on ${count(uses.length, 'element')}${meant ? `; did you mean ${quote(meant)}?` : ''}`,
        expected: meant,
        fix: {level: 'unsafe', plan},
      })
    }
  },
}

function isNamed(book: Book, name: string, uses: readonly ClassUse[]): boolean {
  const pages = [...new Set(uses.map(({page}) => page))]
  const isInCss = sheetsOf(book).all.some((sheet) => {
    const {foldedNames, attributes} = mentionsIn(sheet)
    const tests = attributes.get('className') ?? []
    return (
      foldedNames.has(`.${name.toLowerCase()}`) ||
      tests.some(({node}) => node.operator && accepts(node, name))
    )
  })
  return (
    isInCss ||
    pages.some(
      (page) => page.flaw || sheetsOf(book).whyUnknown(page) || unknownUsesOf(book).of(page, `.${name}`),
    )
  )
}

/** A `<span>` that was there only for the class can go with it. */
function removal(name: string, uses: readonly ClassUse[], dropsSpans: boolean): Edit {
  return {
    apply() {
      for (const {element} of uses) {
        removeClass(element, name)
        if (dropsSpans && hasTag(element, 'span') && !hasAttributes(element) && !isInVerse(element))
          replaceElement(element, element.children)
      }
    },
  }
}

export default toPlugin(rule)
