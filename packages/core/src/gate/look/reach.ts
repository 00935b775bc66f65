import type {Element, Nodes, Parents, RootContent} from 'hast'
import {hasTransitionalDoctype} from '../../book/dialect.ts'
import type {Cascade} from '../../css/cascade.ts'
import {accepts, mentionsIn} from '../../css/mentions.ts'
import {attributesReadBy} from '../../css/styles.ts'
import {isPresentational} from '../../css/user-agent.ts'
import type {Page} from '../../documents/page.ts'
import {attributeOf, idOf, tokensOf} from '../../markup/attributes.ts'
import {childElements, isOfHead, parentOf, siblingElement, topOf} from '../../markup/family.ts'
import type {ElementState} from '../../markup/journal.ts'
import {slotOf} from '../../markup/slots.ts'
import type {PageEffects} from '../effects.ts'
import type {Region} from './flow.ts'
import {type Sensitivity, sensitivityOf} from './sensitivity.ts'

/** The ids and classes, as `#id` and `.class`, that one state has and the other lacks. */
export function namesOnlyIn(state: ElementState, other: ElementState | undefined): string[] {
  const id = idOf(state)
  const names = id && (!other || idOf(other) !== id) ? [`#${id}`] : []
  if (state.properties.className === other?.properties.className) return names
  const kept = other ? tokensOf(other, 'className') : []
  return [
    ...names,
    ...tokensOf(state, 'className').flatMap((name) => (kept.includes(name) ? [] : `.${name}`)),
  ]
}

export function changedProperties(before: ElementState, after: ElementState): string[] {
  return Object.keys({...before.properties, ...after.properties}).filter(
    (name) =>
      before.properties[name] !== after.properties[name] &&
      attributeOf(before, name) !== attributeOf(after, name),
  )
}

/** The two lists without what they share at both ends, but for a margin of so many elements. */
function changedStretch(
  one: readonly RootContent[],
  other: readonly RootContent[],
  margin: number,
): [RootContent[], RootContent[]] {
  const shortest = Math.min(one.length, other.length)
  let [start, end] = [0, 0]
  while (start < shortest && one[start] === other[start]) start++
  while (end < shortest - start && one[one.length - 1 - end] === other[other.length - 1 - end]) end++
  for (let left = margin; left > 0 && start > 0; ) if (one[--start]?.type === 'element') left--
  for (let left = margin; left > 0 && end > 0; ) if (one[one.length - end--]?.type === 'element') left--
  return [one.slice(start, one.length - end), other.slice(start, other.length - end)]
}

/** The part of a page whose look an edit can have changed. It errs on the side of too much. */
export class Reach implements Region {
  readonly deep = new Set<Nodes>()
  readonly paths = new Set<Nodes>()
  readonly cascade: Cascade
  readonly hasLineQuirk: boolean
  readonly page: Page
  readonly #parents = new Set<Parents>()
  readonly #sensitivities: Sensitivity[]
  readonly #tests: Pick<Sensitivity, 'counting' | 'watching' | 'holding'>
  readonly #neighbours: number
  readonly #noticesLanguage: boolean
  readonly #scanned = {
    counting: new Set<Parents>(),
    watching: new Set<Parents>(),
    holding: new Set<Parents>(),
  }

  constructor(page: Page, cascade: Cascade, mayChangeLanguage: boolean) {
    this.page = page
    this.cascade = cascade
    this.hasLineQuirk = cascade.isQuirky || hasTransitionalDoctype(page)
    this.#sensitivities = cascade.sheets.map(({sheet}) => sensitivityOf(sheet.live))
    this.#tests = {
      counting: this.#sensitivities.flatMap(({counting}) => counting),
      watching: this.#sensitivities.flatMap(({watching}) => watching),
      holding: this.#sensitivities.flatMap(({holding}) => holding),
    }
    this.#noticesLanguage =
      !mayChangeLanguage ||
      page.all('q').length > 0 ||
      this.#sensitivities.some(({usesLanguage}) => usesLanguage)
    this.#neighbours = Math.max(0, ...this.#sensitivities.map(({neighbours}) => neighbours))
  }

  get isEmpty(): boolean {
    return this.deep.size + this.#parents.size === 0
  }

  /** To be called with the effects in force. */
  add({elements, parents}: PageEffects): void {
    for (const [element, before] of elements) {
      if (!this.#isNoticed(before, element)) continue
      this.#addWithSiblings(element, before.tagName !== element.tagName)
      this.#addAbove(parentOf(element))
    }
    for (const [parent, before] of parents) {
      if (isOfHead(parent)) continue
      this.#parents.add(parent)
      const [old, now] = changedStretch(before, parent.children, this.#neighbours + 1)
      this.#addChanged(old, now)
      this.#addChanged(now, old)
      this.#addFar(parent, true)
      if (parent.type !== 'element') continue
      // `:empty` tells these apart.
      if (before.length === 0 || parent.children.length === 0) this.#addWithSiblings(parent, false)
      this.#addAbove(parent)
    }
  }

  /** The topmost nodes that have to be laid out. To be called in each state, since elements move. */
  findRoots(): Set<Parents> {
    const isMarked = (node: Parents): boolean => this.deep.has(node) || this.#parents.has(node)
    const roots = new Set<Parents>()
    for (const mark of [...this.#parents, ...this.deep] as Parents[]) {
      if (!topOf(mark) || isOfHead(mark)) continue
      let root = mark
      for (
        let node: Parents | undefined = mark;
        node;
        node = node.type === 'element' ? slotOf(node)?.parent : undefined
      ) {
        this.paths.add(node)
        if (isMarked(node)) root = node
      }
      roots.add(root)
    }
    return roots
  }

  #isNoticed(before: ElementState, element: Element): boolean {
    if (before.tagName !== element.tagName || this.cascade.exposure(element)) return true
    const names = [...namesOnlyIn(before, element), ...namesOnlyIn(element, before)].map((name) =>
      name.toLowerCase(),
    )
    return changedProperties(before, element).some((property) => {
      const [old, now] = [attributeOf(before, property), attributeOf(element, property)]
      if (isPresentational(property) || (this.#noticesLanguage && /^(xmlLang|lang)$/.test(property)))
        return true
      if (property === 'href' && (old === undefined || now === undefined)) return true
      return this.cascade.sheets.some(({sheet: {live}}) => {
        const {foldedNames, attributes, scopeAttributes} = mentionsIn(live)
        return (
          names.some((name) => foldedNames.has(name)) ||
          attributes.get(property)?.some(({node}) => accepts(node, old) !== accepts(node, now)) ||
          scopeAttributes.has(property) ||
          attributesReadBy(live).includes(property)
        )
      })
    })
  }

  #addWithSiblings(element: Element, isRenamed: boolean): void {
    this.deep.add(element)
    for (const step of [1, -1] as const) {
      let sibling: Element | undefined = element
      for (let count = 0; sibling && count < this.#neighbours; count++) {
        sibling = siblingElement(sibling, step)
        if (sibling) this.deep.add(sibling)
      }
    }
    const parent = slotOf(element)?.parent
    if (parent) this.#addFar(parent, isRenamed)
  }

  /** The elements that only one list has, and the neighbours of whatever only it has. */
  #addChanged(nodes: readonly RootContent[], others: readonly RootContent[]): void {
    if (nodes.length === 0) return
    const shared = new Set(others)
    const own = new Set(nodes)
    const inOtherOrder = others.filter((node) => own.has(node))
    if (nodes.filter((node) => shared.has(node)).some((node, index) => node !== inOtherOrder[index]))
      shared.clear()
    // One more than `+` reaches, for `:first-child` and for the white space between them.
    const span = this.#neighbours + 1
    let recent: Element[] = []
    let wanted = 0
    for (const node of nodes) {
      if (!shared.has(node)) {
        for (const element of recent) this.deep.add(element)
        if (node.type === 'element') this.deep.add(node)
        recent = []
        wanted = span
      } else if (node.type === 'element') {
        if (wanted-- > 0) this.deep.add(node)
        else if (recent.push(node) > span) recent.shift()
      }
    }
  }

  #addFar(parent: Parents, isRecounted: boolean): void {
    for (const kind of isRecounted ? (['watching', 'counting'] as const) : (['watching'] as const)) {
      const tests = this.#tests[kind]
      if (tests.length === 0 || this.#scanned[kind].has(parent)) continue
      this.#scanned[kind].add(parent)
      const siblings = childElements(parent)
      siblings.forEach((sibling, index) => {
        if (!tests.some((test) => test(sibling, this.cascade.mode))) return
        for (const reached of siblings.slice(index, index + this.#neighbours + 1)) this.deep.add(reached)
      })
      // What counts its siblings may in turn be looked at by those after it.
      if (kind === 'counting') this.#addFar(parent, false)
    }
  }

  #addAbove(start: Element | undefined): void {
    if (this.#sensitivities.some(({isBoundless}) => isBoundless)) this.deep.add(this.page.tree)
    const tests = this.#tests.holding
    for (
      let above = start;
      above && tests.length > 0 && !this.#scanned.holding.has(above);
      above = parentOf(above)
    ) {
      const element = above
      this.#scanned.holding.add(element)
      if (tests.some((test) => test(element, this.cascade.mode))) this.#addWithSiblings(element, false)
    }
  }
}
