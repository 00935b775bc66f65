// Puts a page of the book into a frame. The frame's sandbox and policy forbid scripts and requests; this leaves nothing that would try.
import type {PageVersion} from '../types.ts'
import {ShownText} from './shown-text.ts'

const xhtml = 'http://www.w3.org/1999/xhtml'
const active = 'script, iframe, frame, object, embed, meta, base, link, source, track, set, animate'
const addressAttribute = /^(src|href|poster|background|data|action|formaction)$/i
const droppedAttribute = /^(on.+|srcset|ping|target|autofocus|autoplay)$/i
const cssImport = /@import\s*(?:url\(\s*)?["']?([^"')\s;]+)["']?\s*\)?([^;]*);/gi
/** A `@namespace` rule too, so that its `url()`, which is only a name, can be kept. */
const cssUrl = /@namespace[^;]*|url\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*))\s*\)/gi
const deepestImport = 8
const emptyImage = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='24' height='24'/%3E"

/** The path in the book that an address leads to, if it leads to one. */
function resolve(from: string, address: string): string {
  try {
    const url = new URL(address, `book:///${from.split('/').map(encodeURIComponent).join('/')}`)
    return url.protocol === 'book:' && url.host === '' ? decodeURIComponent(url.pathname.slice(1)) : ''
  } catch {
    return ''
  }
}

function assetAt(from: string, address: string, {assets}: PageVersion): string {
  return /^\s*(data:|#)/i.test(address) ? address : (assets.get(resolve(from, address)) ?? emptyImage)
}

function withAssets(css: string, from: string, version: PageVersion): string {
  return css.replace(cssUrl, (whole, double?: string, single?: string, bare?: string) => {
    const address = double ?? single ?? bare
    return address === undefined ? whole : `url(${JSON.stringify(assetAt(from, address.trim(), version))})`
  })
}

function fillDocument(page: Document, version: PageVersion): void {
  const {sheets} = version
  /** A `<style>` for each sheet, the imported ones first, since each has its own namespaces. */
  function stylesFor(css: string, from: string, media: string, depth = 0): Element[] {
    const imported = [...css.matchAll(cssImport)].flatMap(([, address = '', ownMedia = '']) => {
      const path = resolve(from, address)
      return depth < deepestImport && path !== from
        ? stylesFor(sheets.get(path) ?? '', path, ownMedia.trim() || media, depth + 1)
        : []
    })
    const style = page.createElementNS(xhtml, 'style')
    style.setAttribute('media', media)
    style.textContent = withAssets(css.replace(cssImport, ''), from, version)
    return [...imported, style]
  }

  for (const element of page.querySelectorAll('style, link[rel~="stylesheet" i]:not([rel~="alternate" i])')) {
    const isLink = element.localName === 'link'
    const from = isLink ? resolve(version.path, element.getAttribute('href') ?? '') : version.path
    const css = isLink ? sheets.get(from) : element.textContent
    element.replaceWith(...stylesFor(css ?? '', from, element.getAttribute('media') ?? 'all'))
  }
  for (const element of page.querySelectorAll(active)) element.remove()
  for (const element of page.querySelectorAll('*')) {
    for (const attribute of [...element.attributes]) {
      const {localName, value} = attribute
      if (
        droppedAttribute.test(localName) ||
        (localName === 'src' && /^(audio|video)$/.test(element.localName))
      )
        element.removeAttributeNode(attribute)
      else if (localName === 'style') attribute.value = withAssets(value, version.path, version)
      else if (/^(a|area|use)$/.test(element.localName) && localName === 'href')
        attribute.value = value.startsWith('#') ? value : '#'
      else if (addressAttribute.test(localName)) attribute.value = assetAt(version.path, value, version)
    }
  }
}

/** Returns whether the browser could read the page. */
export function showPage(view: Window & typeof globalThis, version: PageVersion): boolean {
  // The frame's own parser, since its policy allows the book's styles and this page's does not.
  const page = new view.DOMParser().parseFromString(
    version.markup,
    version.isXml ? 'application/xhtml+xml' : 'text/html',
  )
  if (page.querySelector('parsererror')) return false
  fillDocument(page, version)
  view.document.documentElement.replaceWith(page.documentElement)
  return true
}

/** Scrolls to the sample if the page has one, or else to the character that has `offset` visible ones before it. */
export function scrollToPlace(view: Window, {offset, opensAtPlace}: PageVersion): void {
  const {document} = view
  const sample = document.querySelector('[data-sample]')
  if (sample) {
    view.scrollBy(0, sample.getBoundingClientRect().top - view.innerHeight / 4)
    return
  }
  const top = offset > 0 ? new ShownText(document).topOf(offset) : undefined
  if (top === undefined) view.scrollTo(0, 0)
  else view.scrollBy(0, top - view.innerHeight / (opensAtPlace ? 12 : 3))
}
