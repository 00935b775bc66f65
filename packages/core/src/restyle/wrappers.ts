import type {Element} from 'hast'
import {type Refusal, refuse} from '../base/refusal.ts'
import {readAsHtml} from '../css/conditions.ts'
import {hintAsCss} from '../css/user-agent.ts'
import type {Page} from '../documents/page.ts'
import {
  attributeOf,
  hasAttributes,
  languageOf,
  ownLanguage,
  removeAttributes,
  tokensOf,
} from '../markup/attributes.ts'
import {parentOf} from '../markup/family.ts'
import {type Appearance, conditionsThatPart, writtenOn} from './appearance.ts'
import type {Draft} from './draft.ts'

const conditional = refuse('look', 'part of its look holds only in some media or readers')
const inUpperCase = refuse(
  'look',
  'a selector in upper case gives it another look in readers that take XHTML for HTML',
  'Delete the CSS rules whose tags are in upper case, or write those in lower case,',
)

/** Why no plain rule can give the element's look to another, if none can. */
export function whyConditional(look: Appearance, around: Appearance): Refusal | undefined {
  const conditions = conditionsThatPart(look, around)
  if (conditions.length === 0) return undefined
  return conditions.every((when) => when === readAsHtml.text) ? inUpperCase : conditional
}

/** The classes that a person chose for what they mean, or that something relies on. */
export function tellingClassesOf(draft: Draft, page: Page, element: Element): string[] {
  return tokensOf(element, 'className').filter((name) => {
    const {isGenerated, isEmphasis, isReplaceable} = draft.factsOf(page, name)
    return !isReplaceable || !(isGenerated || isEmphasis)
  })
}

/** Has the element give up the classes that only tell its look, such as `italic`. */
export function shedLookClasses(draft: Draft, page: Page, element: Element): void {
  const telling = tellingClassesOf(draft, page, element)
  const names = tokensOf(element, 'className').filter((name) => !telling.includes(name))
  if (names.length > 0) draft.shed.set(element, names)
}

/** The attributes for which a declaration can stand. */
export function hintsOn(element: Element): string[] {
  return ['align', 'vAlign', 'color', 'face', 'size', 'width', 'height', 'cellSpacing'].filter(
    (name) => name in element.properties && hintAsCss(element, name),
  )
}

export function removeHints(draft: Draft, element: Element): void {
  const hints = hintsOn(element)
  if (hints.length === 0) return
  removeAttributes(element, ...hints)
  draft.restyle(element).hadStyle = true
}

/** Whether its attributes, its classes and those named aside, do no more than style it. */
export function onlyStyles(element: Element, ...aside: string[]): boolean {
  const language = ownLanguage(element)?.toLowerCase()
  const repeatsLanguage = language === languageOf(parentOf(element))?.toLowerCase()
  const idle = ['className', 'style', ...hintsOn(element), ...(repeatsLanguage ? ['lang', 'xmlLang'] : [])]
  return !hasAttributes(element, ...idle, ...aside) && !isStyleBound(element)
}

/** A `style` that no rule could stand in for. */
export function isStyleBound(element: Element): boolean {
  const style = attributeOf(element, 'style') ?? ''
  const isOdd = /!\s*important|(var|attr|url)\(|--|direction\s*:(?!\s*ltr)|unicode-bidi|[{}<]|\/\*/i.test(
    style,
  )
  return isOdd || (style.trim() !== '' && writtenOn(element).length === 0)
}
