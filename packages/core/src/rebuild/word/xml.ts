// The XML of a Word file, under the usual prefixes whichever it was written with.
import type {Element} from 'hast'
import {DocumentError, decode, parseDocument} from 'rehype-xhtml'
import {InputError} from '../../base/errors.ts'

export interface Tag {
  name: string
  /** Without their prefixes, but for the `r:` of a relationship. */
  attributes: Record<string, string | undefined>
  children: Tag[]
  text: string
}

/** Each matches a namespace in both the transitional and the strict form of the format. */
const usualPrefixes: [RegExp, string][] = [
  [/\/wordprocessingml\/(2006\/)?main$/, 'w'],
  [/\/officeDocument\/(2006\/)?relationships$/, 'r'],
  [/\/officeDocument\/(2006\/)?math$/, 'm'],
  [/\/drawingml\/(2006\/)?main$/, 'a'],
  [/\/drawingml\/(2006\/)?wordprocessingDrawing$/, 'wp'],
  [/\/markup-compatibility\/2006$/, 'mc'],
  [/:vml$/, 'v'],
  [/\/dc\/elements\/1\.1\/$/, 'dc'],
]

function tagOf({tagName, properties, children}: Element, outer: ReadonlyMap<string, string>): Tag {
  let prefixes = outer
  for (const name in properties) {
    if (!name.startsWith('xmlns')) continue
    const usual = usualPrefixes.find(([namespace]) => namespace.test(String(properties[name])))
    prefixes = new Map(prefixes).set(name.slice('xmlns:'.length), usual?.[1] ?? '')
  }
  const split = (name: string): [string | undefined, string] => {
    const colon = name.indexOf(':')
    return [prefixes.get(name.slice(0, Math.max(0, colon))), name.slice(colon + 1)]
  }
  const [prefix, local] = split(tagName)
  const tag: Tag = {name: prefix ? `${prefix}:${local}` : local, attributes: {}, children: [], text: ''}
  for (const name in properties) {
    const [space, own] = split(name)
    tag.attributes[space === 'r' ? `r:${own}` : own] = String(properties[name])
  }
  for (const node of children)
    if (node.type === 'element') tag.children.push(tagOf(node, prefixes))
    else if (node.type === 'text') tag.text += node.value
  return tag
}

export function parsePart(bytes: Uint8Array, part: string, file: string): Tag | undefined {
  try {
    const {tree} = parseDocument(decode(bytes, {syntax: 'xml'}).text, {syntax: 'xml'})
    const root = tree.children.find((node) => node.type === 'element')
    return root && tagOf(root, new Map())
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error
    throw new InputError(file, `Its part \`${part}\` cannot be read: ${error.message}`)
  }
}

export const childOf = (tag: Tag | undefined, ...path: string[]): Tag | undefined =>
  path.reduce((parent, name) => parent?.children.find((child) => child.name === name), tag)

export const childrenOf = (tag: Tag | undefined, name: string): Tag[] =>
  tag?.children.filter((child) => child.name === name) ?? []

/** The outermost tags of that name below it. */
export const allBelow = (tag: Tag | undefined, name: string): Tag[] =>
  tag?.children.flatMap((child) => (child.name === name ? child : allBelow(child, name))) ?? []

export const valueAt = (tag: Tag | undefined, ...path: string[]): string | undefined =>
  childOf(tag, ...path)?.attributes.val

/** A switch is on if it is there and does not say otherwise. */
export const isOn = (tag: Tag | undefined): boolean =>
  tag !== undefined && !/^(0|false|off|none)$/.test(tag.attributes.val ?? '')

export const wordsIn = (tag: Tag): string =>
  tag.children.length === 0
    ? tag.name.endsWith('nstrText')
      ? ''
      : tag.text
    : tag.name.startsWith('wp:position')
      ? ''
      : tag.children.map(wordsIn).join('') + (tag.name === 'w:p' ? ' ' : '')
