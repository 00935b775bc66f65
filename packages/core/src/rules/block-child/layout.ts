import type {Element} from 'hast'
import type {Page} from '../../book/page.ts'
import type {Cascade} from '../../css/cascade.ts'
import {whyWrapperBreaksCss} from '../../css/lost-rules.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {tokensOf} from '../../markup/attributes.ts'
import {childElements} from '../../markup/family.ts'
import {contentOf} from '../../markup/text.ts'
import {onTrial} from '../../markup/trial.ts'
import type {RuleContext} from '../../rule.ts'

export interface Wrapping {
  page: Page
  element: Element
  cascade: Cascade
  wrap(): void
}

/** Why a `<p>` would spoil how the element is laid out, if it would. */
export function whyLayoutBreaks(context: RuleContext, wrapping: Wrapping): string | undefined {
  const {element, cascade, wrap} = wrapping
  const display = cascade.value(element, 'display')
  if (/flex|grid/.test(display) && contentOf(element).length > 1)
    return `it has \`display: ${display}\`, and a \`<p>\` would join its items`

  const sharer = whatSharesItsLine(cascade, element)
  const isInline = (): boolean =>
    cascade.value(childElements(element, 'p')[0], 'display').startsWith('inline')
  if (sharer && !onTrial(element, wrap, isInline)) return `a \`<p>\` would part its text from ${sharer}`
  return context.preset === 'site' ? whySiteBreaks(context, wrapping) : undefined
}

function whatSharesItsLine(cascade: Cascade, element: Element): string | undefined {
  const display = cascade.value(element, 'display')
  if (display === 'inline') return 'the rest of the line'
  if (/flex|grid/.test(display)) return undefined
  const marker = ['list-style', 'list-style-position', 'list-style-type']
    .map((property) => cascade.value(element, property))
    .join(' ')
  if (element.tagName === 'li' && marker.includes('inside') && !marker.includes('none')) return 'its marker'

  return ['::before', '::after'].flatMap((name) => {
    const applied = cascade.applied(element).filter(({pseudoElement}) => pseudoElement === name)
    const values = new Map(applied.map(({property, value}) => [property, value]))
    const hasContent = !/^(none|normal|""|'')$/.test(values.get('content') ?? 'none')
    const isApart = /absolute|fixed|left|right|^block|table/.test(
      ['display', 'position', 'float'].map((property) => values.get(property)).join(' '),
    )
    return hasContent && !isApart ? `its \`${name}\`` : []
  })[0]
}

/** A site's CSS is written for its markup as it is, and often comes from a framework that is not in the build. */
function whySiteBreaks({book}: RuleContext, {page, element, cascade, wrap}: Wrapping): string | undefined {
  const classes = tokensOf(element, 'className')
  const utility = classes.find((name) => /(^|[-:])(flex|grid|inline)$/.test(name))
  if (utility) return `the class \`${utility}\` lays out its children`
  const unknown = classes.length > 0 && book.isWhole ? sheetsOf(book).whyUnknown(page) : undefined
  return unknown ?? whyWrapperBreaksCss(cascade, element, childElements(element), wrap)
}
