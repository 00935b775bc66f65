import type {Element, ElementContent} from 'hast'
import {type Refusal, refuse} from '../../base/refusal.ts'
import {covers, strutOf, strutProperties} from '../../css/struts.ts'
import type {Page} from '../../documents/page.ts'
import {attributeOf, idOf, setClasses, setId, tokensOf} from '../../markup/attributes.ts'
import {holdsBlocks} from '../../markup/blocks.ts'
import {childElements, hasTag, parentOf, setChildren} from '../../markup/family.ts'
import {isBlock, isHeading, isInVerse} from '../../markup/semantics.ts'
import {contentOf, isBlank, isBlankText, isOnlyChild, textOf} from '../../markup/text.ts'
import {
  type Appearance,
  decorationOf,
  differsByCondition,
  isInline,
  taking,
  textDifferences,
} from '../../restyle/appearance.ts'
import type {Draft} from '../../restyle/draft.ts'
import {elementsMeantBy, isOnlySmaller} from '../../restyle/emphasis.ts'
import {kindOf, often} from '../../restyle/faults.ts'
import {canHoist} from '../../restyle/hoisting.ts'
import {conditional, onlyStyles, shedLookClasses, tellingClassesOf} from '../../restyle/wrappers.ts'
import {withoutTags} from './unwrapping.ts'

const phrasing = ['span', 'i', 'b', 'em', 'strong', 'small']
const sparesSpaces = /^(color|font-style|font-variant|hyphens)/
const nothing = 'does nothing'
const overruled = 'is overruled by its content'
const restylesParent = 'only restyles all of its parent'

const changesLeading = refuse(
  'look',
  'its block has another font, which adds to the height of the lines',
  'Set `keepLineHeight: false` for `no-idle-markup`, if lines may be a pixel or two closer,',
)

/** Takes the idle markup out of one page, from the inside outwards. */
export class Pruning {
  readonly #draft: Draft
  readonly #page: Page
  readonly #keepsLineHeight: boolean

  constructor(draft: Draft, page: Page, keepsLineHeight: boolean) {
    this.#draft = draft
    this.#page = page
    this.#keepsLineHeight = keepsLineHeight
  }

  prune(parent: Element | undefined): void {
    if (!parent || hasTag(parent, 'svg', 'math', 'script', 'style', 'ruby') || parent.tagName.includes(':'))
      return
    const children = childElements(parent)
    if (children.length === 0) return
    for (const child of children) this.prune(child)
    this.#unwrap(parent, (child) => this.#isIdle(child, parent))
    this.#joinTwins(parent)
    this.#hoist(parent)
  }

  #step(element: Element, says: string, obstacle?: Refusal): boolean {
    const kind = kindOf(element)
    const describe = (count: number): string => `${kind} ${says}${often(count)}`
    return this.#draft.step(this.#page, element, {key: kind + says + obstacle?.why, describe}, obstacle)
  }

  #unwrap(parent: Element, goes: (child: Element) => boolean): void {
    const going = new Set(childElements(parent).filter(goes))
    if (going.size > 0) setChildren(parent, withoutTags(parent.children, going))
  }

  #isMute(element: Element, ...aside: string[]): boolean {
    return onlyStyles(element, ...aside) && tellingClassesOf(this.#draft, this.#page, element).length === 0
  }

  /** Notes the step, and the element's going, if it is idle. */
  #isIdle(element: Element, parent: Element): boolean {
    const says = hasTag(element, 'div')
      ? this.#whatDivLacks(element, parent)
      : this.#whatInlineLacks(element, parent)
    if (!says || !this.#step(element, says)) return false
    const id = idOf(element)
    if (id) setId(childElements(element)[0] as Element, id)
    this.#draft.drop(element, says === overruled ? childElements(element)[0] : undefined)
    return true
  }

  #whatDivLacks(div: Element, parent: Element): string | undefined {
    const [look, around] = [this.#draft.lookOf(div), this.#draft.lookOf(parent)]
    const content = contentOf(div)
    const isPlain =
      look.own.get('display') === 'block' &&
      decorationOf(look).every(
        (name) => name === 'height' && content.length === 0 && look.own.get(name) === '0',
      )
    if (!isPlain || !this.#isMute(div) || !hasTag(parent, 'body', 'div', 'section', 'blockquote'))
      return undefined
    const hasLooseText = contentOf(parent).some((node) => node.type !== 'element' || !isBlock(node))
    if (hasLooseText || /flex|grid|table/.test(around.own.get('display') ?? '')) return undefined
    // XHTML 1 wants something in `<body>`.
    if (content.length === 0) return contentOf(parent).length > 1 ? 'is empty' : undefined
    const handsDown = [...look.inherited.keys(), ...around.inherited.keys()].some(
      (name) => look.inherited.get(name) !== around.inherited.get(name),
    )
    return !handsDown && content.every((node) => node.type === 'element' && isBlock(node))
      ? nothing
      : undefined
  }

  #whatInlineLacks(element: Element, parent: Element): string | undefined {
    if (!hasTag(element, ...phrasing)) return undefined
    const [look, around] = [this.#draft.lookOf(element), this.#draft.lookOf(parent)]
    const [only, other] = element.children
    const canPassId =
      !other && hasTag(only, 'a') && !idOf(only as Element) && !attributeOf(only as Element, 'name')
    if (
      !isInline(look) ||
      decorationOf(look).length > 0 ||
      !this.#isMute(element, ...(canPassId ? ['id'] : []))
    )
      return undefined
    const differences = textDifferences(look, around)
    if (element.children.length === 0) return this.#isCovered(look, parent) ? 'is empty' : undefined
    const isSpace = element.children.every(isBlankText)
    if (isSpace && differences.every((name) => sparesSpaces.test(name))) return 'holds only a space'
    // `<em>` says something even where it does not show.
    if (!isWrapper(element) && !(hasTag(element, 'small') && canPassId)) return undefined
    if (isLineOfVerse(element, parent)) return undefined
    const holdsOnlyBlocks =
      contentOf(element).length > 0 &&
      contentOf(element).every((node) => node.type === 'element' && isBlock(node))
    if (differences.length === 0) return holdsOnlyBlocks || !holdsBlocks(element) ? nothing : undefined
    const inner = only?.type === 'element' && !other ? this.#draft.lookOf(only) : undefined
    const isOverruled =
      inner &&
      isInline(inner) &&
      !textDifferences(inner, around).some((name) => differences.includes(name)) &&
      this.#isCovered(look, parent)
    return isOverruled && !inner.own.has('vertical-align') ? overruled : undefined
  }

  /** Whether the lines in this element are propped open as far as that look would, or further. */
  #isCovered(look: Appearance, element: Element | undefined): boolean {
    if (!element) return false
    const own = this.#draft.lookOf(element)
    if (covers(strutOf(own.inherited), strutOf(look.inherited))) return true
    return isInline(own) && !own.own.has('vertical-align') && this.#isCovered(look, parentOf(element))
  }

  #joinTwins(parent: Element): void {
    const kept: ElementContent[] = []
    const gains = new Map<Element, ElementContent[]>()
    for (const node of parent.children) {
      const last = kept.at(-1)
      const isTwin = node.type === 'element' && last?.type === 'element' && this.#areTwins(last, node)
      if (isTwin && this.#step(node, 'goes on where its twin stops')) {
        const content = gains.get(last) ?? [...last.children]
        content.push(...node.children)
        gains.set(last, content)
        this.#draft.drop(node)
      } else kept.push(node)
    }
    for (const [element, content] of gains) setChildren(element, content)
    if (gains.size > 0) setChildren(parent, kept)
  }

  #areTwins(one: Element, other: Element): boolean {
    if (one.tagName !== other.tagName || !hasTag(one, ...phrasing) || isLineOfVerse(one, parentOf(one)))
      return false
    const [look, otherLook] = [this.#draft.lookOf(one), this.#draft.lookOf(other)]
    const isSame = JSON.stringify(one.properties) === JSON.stringify(other.properties) && !idOf(one)
    const isAlike = this.#isMute(one) && this.#isMute(other) && look.own.size + otherLook.own.size === 0
    // Two unstyled spans side by side may each mark something, as syllables or words do.
    const isForLook =
      onlyStyles(one, 'lang', 'xmlLang', 'dir') &&
      (this.#isMute(one, 'lang', 'xmlLang', 'dir') ||
        textDifferences(look, this.#draft.lookOf(parentOf(one) ?? one)).length > 0)
    return (
      (isSame || isAlike) &&
      isForLook &&
      isInline(look) &&
      decorationOf(look).length + decorationOf(otherLook).length === 0 &&
      textDifferences(look, otherLook).length === 0
    )
  }

  /** Gives the parent the look that its spans give to all of its text. */
  #hoist(parent: Element): void {
    const draft = this.#draft
    const content = contentOf(parent)
    if (content.some(({type}) => type !== 'element') || hasTag(parent, 'body', 'li') || holdsBlocks(parent))
      return
    const children = childElements(parent)
    const model = this.#modelAmong(children, parent)
    if (!model) return
    const [look, around] = [draft.lookOf(model), draft.lookOf(parent)]
    if (differsByCondition(look, around)) {
      if (children.length === 1) this.#step(model, restylesParent, conditional)
      return
    }
    const differences = textDifferences(look, around)
    // Text beside the span that does without its look would need CSS to undo it.
    const doesWithout = (child: Element): boolean =>
      !isBlank(textOf(child).replaceAll('\u2028', '')) &&
      !differences.every((name) => textDifferences(draft.lookOf(child), around).includes(name))
    if (children.some(doesWithout) && !isHeading(parent)) return
    const hasInnerSpace = parent.children
      .slice(
        parent.children.indexOf(children[0] as Element),
        parent.children.indexOf(children.at(-1) as Element),
      )
      .some(isBlankText)
    const hasOuterSpace = isInline(around) && parent.children.some(isBlankText)
    const keepsLines = !this.#keepsLineHeight || this.#keepsLines(parent, look, children)
    const isMovable = (name: string): boolean =>
      canHoist(around, name) && (!(hasInnerSpace || hasOuterSpace) || sparesSpaces.test(name))
    const isWhole =
      !children.some(doesWithout) &&
      differences.every((name) => isMovable(name) && (keepsLines || !strutProperties.includes(name)))
    const telling = tellingClassesOf(draft, this.#page, model)

    if (!isWhole) {
      const isLeading = differences.every(isMovable)
      if (isLeading && children.length === 1 && !isOnlySmaller(look, around))
        this.#step(model, restylesParent, changesLeading)
      if (isHeading(parent)) this.#hoistShared(parent, children, differences.filter(isMovable))
      return
    }
    const isAlike = (child: Element): boolean =>
      this.#isPlainSpan(child) &&
      textDifferences(draft.lookOf(child), look).length === 0 &&
      String(tellingClassesOf(draft, this.#page, child)) === String(telling)
    const going = new Set(children.filter((child) => isAlike(child) && this.#step(child, restylesParent)))
    if (going.size === 0) return
    draft.restyle(parent, taking(around, look, differences))
    for (const name of telling) draft.moveClass(name, 'span', parent.tagName)
    if (telling.length > 0) setClasses(parent, [...tokensOf(parent, 'className'), ...telling])
    for (const child of children) {
      if (going.has(child)) draft.drop(child, parent)
      else if (this.#isMute(child, 'href', 'id')) draft.restyle(child)
    }
    this.#unwrap(parent, (child) => going.has(child))
  }

  /** A heading in faked small capitals keeps its spans for their sizes, but not for the weight that they share. */
  #hoistShared(heading: Element, children: readonly Element[], movable: readonly string[]): void {
    const draft = this.#draft
    const looks = children.map((child) => draft.lookOf(child))
    const [first] = looks
    const shared = movable.filter(
      (name) =>
        !strutProperties.includes(name) &&
        looks.every((look) => look.inherited.get(name) === first?.inherited.get(name)),
    )
    if (
      !first ||
      shared.length === 0 ||
      !children.every((child) => this.#isPlainSpan(child) && this.#isMute(child))
    )
      return
    if (!this.#step(heading, 'takes its style from each of its spans')) return
    draft.restyle(heading, taking(draft.lookOf(heading), first, shared))
    for (const child of children) {
      shedLookClasses(draft, this.#page, child)
      draft.restyle(child)
    }
  }

  #isPlainSpan(element: Element): boolean {
    const look = this.#draft.lookOf(element)
    return isWrapper(element) && isInline(look) && decorationOf(look).length === 0 && onlyStyles(element)
  }

  /** The span whose look most of the text has. Emphasis is for `prefer-element`, unless it is a whole heading's. */
  #modelAmong(children: readonly Element[], parent: Element): Element | undefined {
    const draft = this.#draft
    const around = draft.lookOf(parent)
    const lengths = new Map<Appearance, number>()
    const spans = children.filter((child) => {
      const look = draft.lookOf(child)
      if (!this.#isPlainSpan(child) || isBlank(textOf(child)) || isLineOfVerse(child, parent)) return false
      const telling = tellingClassesOf(draft, this.#page, child)
      const canMove =
        children.length === 1 &&
        isBlock(parent) &&
        !textDifferences(look, around).includes('font-size') &&
        telling.every(
          (name) => draft.factsOf(this.#page, name).isReplaceable && draft.factsOf(this.#page, name).isStyled,
        )
      const isEmphasis =
        elementsMeantBy(look, around).length > 0 && !isHeading(parent) && !hasTag(parent, 'span')
      lengths.set(look, (lengths.get(look) ?? 0) + textOf(child).length)
      return (telling.length === 0 || canMove) && !isEmphasis
    })
    const lengthOf = (span: Element): number => lengths.get(draft.lookOf(span)) ?? 0
    return spans.reduce<Element | undefined>(
      (best, span) => (best && lengthOf(best) >= lengthOf(span) ? best : span),
      undefined,
    )
  }

  /** Whether each line is as high as before, if the parent has this look's font. */
  #keepsLines(parent: Element, look: Appearance, children: readonly Element[]): boolean {
    const around = this.#draft.lookOf(parent)
    const [old, now] = [strutOf(around.inherited), strutOf(look.inherited)]
    if (old.key === now.key) return true
    const outer = isInline(around) && !around.own.has('vertical-align') ? parentOf(parent) : undefined
    return children.every((child) => {
      const own = this.#draft.lookOf(child)
      const strut = strutOf(own.inherited)
      const isOnBaseline = isInline(own) && !own.own.has('vertical-align') && !own.own.has('@element')
      return (
        isOnBaseline &&
        (covers(strut, old) || this.#isCovered(around, outer)) &&
        (covers(strut, now) || this.#isCovered(look, outer))
      )
    })
  }
}

/** Word puts `<b>` around the words of a heading, where it says no more than a span would. */
function isWrapper(element: Element): boolean {
  const parent = parentOf(element)
  const isInHeading = parent !== undefined && isHeading(parent) && isOnlyChild(element)
  return hasTag(element, 'span') || (hasTag(element, 'b') && isInHeading)
}

/** The manual writes verse as bare spans with line breaks between them. */
function isLineOfVerse(span: Element, parent: Element | undefined): boolean {
  if (!parent || !hasTag(span, 'span') || !hasTag(parent, 'p')) return false
  if (isInVerse(span)) return true
  const isBare = Object.keys(span.properties).length === 0
  return (
    isBare &&
    parent.children.some((node) => hasTag(node, 'br')) &&
    contentOf(parent).every((node) => hasTag(node, 'span', 'br'))
  )
}
