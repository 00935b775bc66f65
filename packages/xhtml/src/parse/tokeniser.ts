import {SaxesParser} from 'saxes'

type Handler =
  'xmldecl' | 'doctype' | 'pi' | 'comment' | 'cdata' | 'text' | 'openTag' | 'closeTag' | 'attribute' | 'error'

/**
 * saxes adds each handler to itself under a computed name. After seven of those, V8 turns the parser into a hash table,
 * and every step through the text is slower. Fields that are first set by name keep it a plain object.
 */
export function createTokeniser(
  fragment: boolean,
): SaxesParser<{fragment: boolean; position: false; xmlns: false}> {
  const parser = new SaxesParser({fragment, position: false, xmlns: false} as const)
  const fields = parser as unknown as Record<`${Handler}Handler`, undefined>
  fields.xmldeclHandler = undefined
  fields.doctypeHandler = undefined
  fields.piHandler = undefined
  fields.commentHandler = undefined
  fields.cdataHandler = undefined
  fields.textHandler = undefined
  fields.openTagHandler = undefined
  fields.closeTagHandler = undefined
  fields.attributeHandler = undefined
  fields.errorHandler = undefined
  return parser
}
