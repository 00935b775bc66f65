// EPUB 3 forbids `direction` and `unicode-bidi` in CSS, and has the attribute `dir` for them.
import {type Refusal, refuse} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {findDeclarations} from '../../css/declarations.ts'
import {endOf, startOf} from '../../documents/stylesheet.ts'

const forbidden = /^(direction|unicode-bidi)$/i
const usual = /^(ltr|normal|inherit|initial)$/i

export function whyDirectionStays(book: Book): Refusal | undefined {
  const {sheet, node} = findDeclarations(book, forbidden).find(({node}) => !usual.test(node.value)) ?? {}
  if (!sheet || !node) return undefined
  const what = `\`${node.prop}: ${node.value}\` at ${sheet.path}:${sheet.placeAt(startOf(node)).line}`
  return refuse('look', `EPUB 3 forbids ${what}`, `Replace ${what} with a \`dir\` attribute in the markup`)
}

export function removeIdleDirections(book: Book): void {
  for (const {sheet, node} of findDeclarations(book, forbidden)) {
    const written = sheet.text.slice(startOf(node), endOf(node)).trimEnd()
    sheet.splice(startOf(node) - (node.raws.before?.length ?? 0), startOf(node) + written.length, '')
  }
}
