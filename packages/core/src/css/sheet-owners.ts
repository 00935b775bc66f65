// When the sheet of a `<link>`, `<style>` or `<?xml-stylesheet?>` applies.
import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {attributeOf, tokensOf} from '../markup/attributes.ts'
import {isWithin} from '../markup/family.ts'
import {always, atRuleCondition, both, type Condition} from './conditions.ts'

/** The attributes that are judged below, or that have no say in it. Any other, such as `disabled`, may have. */
const understood =
  /^(rel|href|type|media|title|id|className|charSet|crossOrigin|integrity|referrerPolicy|nonce|blocking|fetchPriority|as|lang|xml.*|data.*)$/

const relationsOf = (element: Element): string[] => tokensOf(element, 'rel').map((one) => one.toLowerCase())
const titleOf = (element: Element): string | undefined => attributeOf(element, 'title') || undefined
const onlyIf = (text: string, isUsual = false): Condition => ({text, isUsual})

/** A preloaded sheet with a handler is the usual way to load one late. */
export function linksToSheet(element: Element): boolean {
  const isLoadedLate = attributeOf(element, 'as') === 'style' && 'onLoad' in element.properties
  return isLoadedLate || relationsOf(element).includes('stylesheet')
}

export const hasCssType = (element: Element): boolean =>
  /^(text\/css\b.*)?$/i.test(attributeOf(element, 'type') ?? '')

/** Of sheets with different titles only one set applies: at first the preferred one. */
const titlesIn = memoize((page: Page): {preferred: string | undefined; hasChoice: boolean} => {
  const titled = page
    .all('link', 'style')
    .filter((one) => titleOf(one) && (one.tagName === 'style' || linksToSheet(one)))
  const named = page.all('meta').find((meta) => /^default-style$/i.test(attributeOf(meta, 'httpEquiv') ?? ''))
  const first = titled.find((one) => !relationsOf(one).includes('alternate'))
  const preferred = named ? attributeOf(named, 'content') : first && titleOf(first)
  return {preferred, hasChoice: titled.some((one) => titleOf(one) !== preferred)}
})

export function conditionOfOwner(page: Page, element: Element): Condition {
  const title = titleOf(element)
  const owner = attributeOf(element, 'href') ?? 'style'
  const doubts = [
    ...Object.keys(element.properties).filter((name) => !understood.test(name)),
    ...(relationsOf(element).includes('alternate') ? ['alternate'] : []),
    ...(hasCssType(element) ? [] : ['type']),
  ]
  return [
    atRuleCondition('media', attributeOf(element, 'media') ?? ''),
    title && titlesIn(page).hasChoice
      ? onlyIf(`titled ${title}`, title === titlesIn(page).preferred)
      : always,
    isWithin(element, 'noscript') ? onlyIf('without scripts') : always,
    doubts.length > 0 ? onlyIf(`${doubts} ${owner}`) : always,
  ].reduce(both)
}

/** Nothing for any other comment or instruction. */
export function readInstruction(
  page: Page,
  text: string,
): {url: string; isCss: boolean; condition: Condition} | undefined {
  if (!/^\?xml-stylesheet\s/i.test(text)) return undefined
  const {
    href,
    type = 'text/css',
    media = '',
    charset: _,
    ...others
  } = Object.fromEntries(
    Array.from(text.matchAll(/([\w-]+)\s*=\s*(["'])(.*?)\2/gs), ([, name = '', , value]) => [name, value]),
  )
  if (!href || /\.xpgt$/i.test(href)) return undefined
  // To an HTML parser it is a comment.
  const isSure = Object.keys(others).length === 0 && page.syntax === 'xml'
  const condition = both(atRuleCondition('media', media), isSure ? always : onlyIf(`instructed ${href}`))
  return {url: href, isCss: type.startsWith('text/css'), condition}
}

const fontService =
  /^(https?:)?\/\/(fonts\.(googleapis\.(com|cn)|bunny\.net|cdnfonts\.com|coollabs\.io|loli\.net)|api\.fontshare\.com|themes\.googleusercontent\.com\/fonts)\//i

/** Such a sheet only declares faces, which select nothing. */
export const isOfFontService = (url: string): boolean => fontService.test(url.trim())
