import type {Declaration} from 'postcss'
import type {Book} from '../book/book.ts'
import type {Stylesheet} from '../documents/stylesheet.ts'
import {sheetsOf} from './sheets.ts'

/** Every declaration of a matching property in the book's stylesheets and `<style>` elements. */
export function findDeclarations(book: Book, property: RegExp): {sheet: Stylesheet; node: Declaration}[] {
  const found: {sheet: Stylesheet; node: Declaration}[] = []
  for (const sheet of sheetsOf(book).all)
    sheet.root.walkDecls(property, (node) => void found.push({sheet, node}))
  return found
}
