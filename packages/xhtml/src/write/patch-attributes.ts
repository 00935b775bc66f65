import type {Element} from 'hast'
import {find, type Schema} from 'property-information'
import {findXmlAttribute, toAttributeText} from '../attributes.ts'
import type {Namespaces} from '../namespaces.ts'
import type {ParsedDocument} from '../parse/index.ts'
import type {SourceAttribute, StartTag} from '../start-tag.ts'
import {editText} from './edit-text.ts'
import type {Dialect} from './escape.ts'
import {newAttribute} from './new-markup.ts'
import type {Splice} from './splices.ts'

export interface AttributeChange {
  element: Element
  origin: Element
  tag: StartTag
  changed: string[]
  schema: Schema
  namespaces: Namespaces
}

/** Edits the changed attributes of a start tag, and leaves the rest of it as written. */
export function patchAttributes(change: AttributeChange, document: ParsedDocument & Dialect): Splice[] {
  const {element, origin, tag, changed, schema, namespaces} = change
  const isTaken = (name: string): boolean => tag.attributes.some((other) => other.name === name)
  const written = (property: string): SourceAttribute[] =>
    tag.attributes.filter(
      ({name}) =>
        (document.syntax === 'xml'
          ? findXmlAttribute(schema, namespaces.usualAttributeName(name, isTaken))
          : find(schema, name)
        ).property === property,
    )
  const usualQuote = tag.attributes[0]?.value?.startsWith("'") ? "'" : '"'
  const order = Object.keys(element.properties)

  const splices = changed.flatMap((property): Splice[] => {
    const info = find(schema, property)
    const value = element.properties[property]
    const after = toAttributeText(info, value)
    const attributes = written(property)
    const [attribute] = attributes
    if (after === undefined) return attributes.map(({start, end}) => ({start, end, text: ''}))

    const quote = attribute?.value?.[0]
    if (attribute?.value && (quote === '"' || quote === "'")) {
      const source = attribute.value.slice(1, -1)
      const before = toAttributeText(info, origin.properties[property]) ?? ''
      const text = editText({source, before, after, context: quote}, document)
      return [{start: attribute.end - source.length - 1, end: attribute.end - 1, text}]
    }

    const text = newAttribute(property, value, schema, document, namespaces, usualQuote)
    if (attribute) return [{start: attribute.start, end: attribute.end, text}]
    const [next] = order.slice(order.indexOf(property) + 1).flatMap(written)
    const start = next?.start ?? tag.attributesEnd
    return [{start, end: start, text}]
  })
  return splices.sort((one, other) => one.end - other.end)
}
