// Pictures, formulas, ruby and media, which are carried over whole.
import type {Element, ElementContent, Properties} from 'hast'
import type {ObjectRun} from '../../blocks/block.ts'
import {pictureUrlOf} from '../../blocks/source-markup.ts'
import {baseOf} from '../../book/links.ts'
import {usualValue} from '../../css/reading.ts'
import {pageOf} from '../../documents/page.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {createText} from '../../markup/nodes.ts'
import {element, leafElement} from '../../packaging/markup.ts'
import {hrefOf, leavesBook} from './anchors.ts'
import type {Writing} from './context.ts'
import {pagePathOf} from './paths.ts'

const namespaces: Record<string, Properties | undefined> = {
  math: {xmlns: 'http://www.w3.org/1998/Math/MathML'},
  svg: {xmlns: 'http://www.w3.org/2000/svg', xmlnsXLink: 'http://www.w3.org/1999/xlink'},
}
const namesFile = /^(src|poster|data|altimg|href|xLinkHref)$/
const ofOldLook = /^(id|className|style|align|border|[hv]Space|srcSet|sizes|on[A-Z].*)$/

function urlFor(old: Element, url: string, {assets}: Writing): string {
  const page = pageOf(old)
  return assets.urlFor(page ? baseOf(page, old) : '', url, pagePathOf('-'), pictureUrlOf(old) !== undefined)
}

/** The size says how large this one picture is meant to be. */
function sizeOf({marks}: ObjectRun, old: Element): Properties {
  for (const side of ['width', 'height']) {
    const [set, given] = [usualValue(marks.setting.style, side), attributeOf(old, side) ?? '']
    const [, number, unit] = /^([\d.]+)(%|em|px)$/.exec(set) ?? /^([\d.]+)(%|px|)$/.exec(given) ?? []
    if (!Number(number) || (unit === '%' && (side === 'height' || Number(number) >= 100))) continue
    return unit === '%' || unit === 'em'
      ? {style: `${side}: ${number}${unit};`}
      : {[side]: Math.round(Number(number))}
  }
  return {}
}

function copyOf(old: Element, isForeign: boolean, writing: Writing): Element {
  const tagName = old.tagName.replace(/^.*:/, '')
  const isLink = tagName === 'a' || tagName === 'area'
  const isOwnLanguage = isForeign || tagName in namespaces
  const properties: Properties = {...namespaces[tagName]}
  for (const [name, value] of Object.entries(old.properties)) {
    const isUrl = namesFile.test(name) && typeof value === 'string'
    if (
      name.startsWith('xmlns:') ||
      (!isOwnLanguage && ofOldLook.test(name)) ||
      (isUrl && isLink && !leavesBook(value))
    )
      continue
    properties[name] = isUrl && !isLink ? urlFor(old, value, writing) : value
  }
  const children = old.children.flatMap((child): ElementContent[] => {
    if (child.type !== 'element') return child.type === 'text' ? [createText(child.value)] : []
    const copy = copyOf(child, isOwnLanguage && tagName !== 'foreignObject', writing)
    return copy.tagName === 'span' && Object.keys(copy.properties).length === 0 ? copy.children : [copy]
  })
  const copy =
    isOwnLanguage && children.length === 0
      ? leafElement(tagName, properties)
      : element(tagName, properties, children)
  const landing = isLink && hrefOf(old) ? writing.anchors.landingOf(old) : undefined
  if (landing !== undefined) writing.anchors.links.push({link: copy, landing})
  return copy
}

export function writeObject(run: ObjectRun, writing: Writing): Element {
  const old = run.source as Element
  const url = pictureUrlOf(old)
  if (url === undefined && old.tagName !== 'img') return copyOf(old, false, writing)
  const {alt = '', title, useMap} = old.properties
  return element('img', {
    alt,
    src: urlFor(old, url || 'missing', writing),
    title: title || undefined,
    useMap,
    ...sizeOf(run, old),
  })
}
