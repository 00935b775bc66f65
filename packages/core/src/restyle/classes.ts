import {memoize, remember} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {isGeneratedClass} from '../css/generated-classes.ts'
import {lookNamedBy} from '../css/look-words.ts'
import {accepts, attributeTestsOf, type Mention, mentionsOf, whyNameStays} from '../css/mentions.ts'
import {isWritable} from '../css/properties.ts'
import type {Page} from '../documents/page.ts'

/** `.name` or `p.name`, at the top level of its sheet. */
export function isPlainMention({rule, node}: Mention): boolean {
  const [first, second, third] = rule.selector.nodes
  const isAlone = first === node ? !second : first?.type === 'tag' && second === node && !third
  return isAlone && rule.node.parent?.type === 'root' && !rule.condition.text
}

function isRewritable(mention: Mention): boolean {
  const {node, declarations} = mention.rule
  return (
    isPlainMention(mention) &&
    node.every(({type}) => type === 'decl' || type === 'comment') &&
    declarations.every(
      ({property, value, isImportant}) =>
        !isImportant && (isWritable(property) || value === 'ltr') && !/(var|attr|url)\(/i.test(value),
    )
  )
}

export interface ClassFacts {
  /** It gives its elements a look and nothing else, so other CSS can take its place. */
  isReplaceable: boolean
  isGenerated: boolean
  isNamedForLook: boolean
  /** Its name and its rules say no more than `<i>`, `<b>` or `<sup>` would. */
  isEmphasis: boolean
  isStyled: boolean
}

const known = memoize((_: Book) => new Map<Page, Map<string, ClassFacts>>())

export function factsOfClass(book: Book, page: Page, name: string): ClassFacts {
  const ofPage = remember(known(book), page, () => new Map<string, ClassFacts>())
  return remember(ofPage, name, () => {
    const mentions = mentionsOf(book, page, `.${name}`)
    const isTested = attributeTestsOf(book, page, 'className').some(({node}) => accepts(node, name))
    const isNamedForLook = lookNamedBy(name, mentions) !== undefined
    const properties = mentions.flatMap(({rule}) => rule.declarations.map(({property}) => property))
    const emphatic = properties.includes('vertical-align')
      ? /^(vertical-align|font-size|line-height)$/
      : /^(font-(style|weight)|line-height)$/
    return {
      isEmphasis:
        /^(bold|italics?|bold[-_]?italics?|su(b|per)script)$/i.test(name) ||
        ((isNamedForLook || /^su[bp]/.test(name)) && properties.every((property) => emphatic.test(property))),
      isReplaceable: !isTested && mentions.every(isRewritable) && !whyNameStays(book, page, `.${name}`),
      isGenerated: isGeneratedClass(book, name),
      isNamedForLook,
      isStyled: mentions.length > 0,
    }
  })
}
