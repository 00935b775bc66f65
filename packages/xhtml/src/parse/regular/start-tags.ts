import type {Element, Properties, Root} from 'hast'
import {find, html, svg} from 'property-information'
import type {Space} from './nesting.ts'

const quotedValue = `"([^"]*)"|'([^']*)'`
const bareValue = String.raw`([^\s"'=<>\x60]+)(?=[\t\n >]|$)`
/** The source of a pattern for one attribute in its usual forms, with the white space before it. */
const attributeSource = String.raw`[\t\n ]+([\w:@.-]+)(?:=(?:${quotedValue}|${bareValue}))?`
const attribute = new RegExp(attributeSource, 'g')
const attributeList = `(?:${attributeSource.replace(/\((?!\?)/g, '(?:')})*`
const startTag = new RegExp(String.raw`<([a-z][a-z\d-]*)(${attributeList})[\t\n ]*(/?)>`, 'iy')
const mostKept = 5000
const longestKept = 2000

export interface StartTag {
  name: string
  /** The name in lower case, with a `/` after it if the tag closes itself. */
  kind: string
  attributes: string
  length: number
}

const recentTags = new Map<string, StartTag>()

export function startTagAt(text: string, start: number): StartTag | undefined {
  const written = text.slice(start, text.indexOf('>', start) + 1)
  const known = recentTags.get(written)
  if (known) return known
  startTag.lastIndex = start
  const [whole, name = '', attributes = '', slash] = startTag.exec(text) ?? []
  if (!whole) return undefined
  const tag = {name, kind: name.toLowerCase() + slash, attributes, length: whole.length}
  // Otherwise the `>` was in a value.
  return whole === written ? keep(recentTags, written, tag) : tag
}

type Entry = [property: string, value: Properties[string]]

/** The properties of start tags. The pages of a site repeat most of them, so the parser is asked once for each. */
export class StartTags {
  readonly #parse: (text: string) => Root
  readonly #space: Space
  readonly #lists = new Map<string, Properties | undefined>()
  readonly #entries = new Map<string, Entry | undefined>()
  /** For the attributes whose value is taken as it is. */
  readonly #plainProperties = new Map<string, string | undefined>()

  constructor(parse: (text: string) => Root, space: Space) {
    this.#parse = parse
    this.#space = space
  }

  /** Not to be changed. Nothing if an attribute is repeated, or one that hast leaves out. */
  propertiesOf(attributes: string): Properties | undefined {
    return this.#lists.get(attributes) ?? keep(this.#lists, attributes, this.#read(attributes))
  }

  #read(attributes: string): Properties | undefined {
    const properties: Properties = {}
    for (const [written, name = '', double, single, bare] of attributes.matchAll(attribute)) {
      const value = double ?? single ?? bare ?? ''
      const entry = (value.includes('&') ? undefined : this.#readPlain(name, value)) ?? this.#ask(written)
      if (!entry || Object.hasOwn(properties, entry[0])) return undefined
      properties[entry[0]] = entry[1]
    }
    return Object.freeze(properties)
  }

  /** Classes and plain values seldom repeat, and need no asking. */
  #readPlain(name: string, value: string): Entry | undefined {
    if (name === 'class')
      return /^[ -~]*$/.test(value) ? ['className', value.match(/\S+/g)?.slice() ?? []] : undefined
    const property = this.#plainPropertyOf(name)
    return property ? [property, value] : undefined
  }

  #plainPropertyOf(name: string): string | undefined {
    if (this.#plainProperties.has(name)) return this.#plainProperties.get(name)
    const [property] = this.#ask(` ${name}`) ?? []
    if (!property) return undefined
    const info = find(this.#space === 'svg' ? svg : html, property)
    const isList = info.spaceSeparated || info.commaSeparated || info.commaOrSpaceSeparated
    const isTyped = isList || info.number || info.boolean || info.overloadedBoolean
    return keep(this.#plainProperties, name, isTyped ? undefined : property)
  }

  #ask(written: string): Entry | undefined {
    if (this.#entries.has(written)) return this.#entries.get(written)
    const page = this.#parse(`<${this.#space === 'html' ? 'p' : this.#space}${written}>`)
      .children[0] as Element
    const element = (page.children[1] as Element).children[0] as Element
    return keep(this.#entries, written, Object.entries(element.properties)[0])
  }
}

function keep<Value>(recent: Map<string, Value>, key: string, value: Value): Value {
  if (recent.size > mostKept) recent.clear()
  if (key.length < longestKept) recent.set(key, value)
  return value
}
