// Writes blocks as elements.
import type {Element, ElementContent, Properties} from 'hast'
import {type Block, type Group, isHeadingBlock, type Leaf, startOf} from '../../blocks/block.ts'
import {Mark} from '../../blocks/marks.ts'
import {isBlankRun, trimmed} from '../../blocks/runs.ts'
import type {Direction} from '../../blocks/setting.ts'
import {createText} from '../../markup/nodes.ts'
import {container, element} from '../../packaging/markup.ts'
import {hasClass} from '../flows.ts'
import {withoutMarks} from '../ledger.ts'
import {isParagraph} from '../manuscript.ts'
import type {Writing} from './context.ts'
import {hasLetters, InlineWriter} from './inline.ts'
import {semanticsKeptOn} from './inline-tags.ts'

/** These hold their one paragraph's text themselves. */
const holdsText = /^(td|th|dt|caption|figcaption|summary)$/
/** A link to the first words in one of these is a link to all of it. */
const isWhole = /^(section|li|figure|table|blockquote|aside|hgroup|dt)$/

/** The tag, or `div` where the children are not those that it must have. */
function validTagOf({tagName, children}: Group, parent: string): string {
  const shape = children
    .map((child) => (/^(dt|dd|figcaption|summary)$/.test(child.tagName) ? child.tagName : 'x'))
    .join(' ')
  if (tagName === 'dl') return /^((dt )+(dd )+)+$/.test(`${shape} `) ? tagName : 'div'
  if (tagName === 'figure') return /^(figcaption( x)*|(x )*(x|figcaption))$/.test(shape) ? tagName : 'div'
  if (tagName === 'details') return /^summary( x)*$/.test(shape) ? tagName : 'div'
  const needed = {dt: 'dl', dd: 'dl', figcaption: 'figure', summary: 'details'}[tagName]
  if (tagName === 'li') return /^[ou]l$/.test(parent) ? tagName : 'div'
  return needed && needed !== parent ? 'div' : tagName
}

export class BlockWriter {
  /** The `<li>` of each note. */
  readonly notes = new Map<Group, Element>()
  readonly #writing: Writing
  readonly #inline: InlineWriter
  readonly #marksAt: Map<Group, number>

  constructor(writing: Writing) {
    this.#writing = writing
    this.#inline = new InlineWriter(writing)
    this.#marksAt = new Map(
      writing.manuscript.notes.map(({item, markAt}) => [item, writing.kept.from(markAt)]),
    )
  }

  write(block: Block, parent: string, direction = this.#writing.direction): Element {
    if (!block.isGroup) return this.#leaf(block, block.tagName, direction)
    const tagName = validTagOf(block, parent)
    const isOfSource = block.source.tagName === tagName && tagName !== 'section' && !this.#marksAt.has(block)
    const {hidden: _, ...properties}: Properties = {
      ...block.properties,
      ...(isOfSource && !block.properties['epub:type'] && {'epub:type': semanticsKeptOn(block.source)}),
    }
    const [only, another] = block.children
    const own =
      /^(table|[oud]l)$/.test(tagName) && !block.children[0]?.properties.id ? block.look.direction : direction
    let made: Element
    if (
      holdsText.test(tagName) &&
      only &&
      !only.isGroup &&
      !another &&
      (isParagraph(only) || isHeadingBlock(only))
    ) {
      made = this.#leaf(only, tagName, direction)
      Object.assign(made.properties, properties)
    } else made = container(tagName, properties, this.#children(block, tagName, own))
    if (own !== direction) made.properties.dir = own
    if (this.#marksAt.has(block)) this.#addBacklink(block, made)
    if (isWhole.test(tagName)) this.#writing.anchors.claim(startOf(block), made)
    return made
  }

  #children(group: Group, tagName: string, direction: Direction): ElementContent[] {
    return group.children.flatMap((child, index) => {
      const made = this.write(child, tagName, direction)
      if (tagName === 'p' && index > 0) return [element('br'), made]
      const isPicture =
        tagName === 'figure' &&
        isParagraph(child) &&
        !child.children.some(({type, start, end}) => type === 'text' && end > start)
      if (!isPicture || Object.keys(made.properties).length > 0) return made
      const pictures = made.children.filter(
        (node): node is Element => node.type === 'element' && node.tagName !== 'br',
      )
      if (pictures[0])
        this.#writing.anchors.claim(
          startOf(child),
          pictures.find(({tagName: name}) => name !== 'span') ?? pictures[0],
        )
      return pictures
    })
  }

  #leaf(leaf: Leaf, tagName: string, direction: Direction): Element {
    const {anchors, languages} = this.#writing
    const isPre = tagName === 'pre'
    const isCode = isPre && hasClass(leaf, 'code')
    const properties: Properties = isCode ? {} : {...leaf.properties}
    let runs = isPre ? leaf.children : trimmed(leaf.children)
    const isHidden = runs.length > 0 && runs.every((run) => isBlankRun(run) || run.marks.set & Mark.hidden)
    if (isHidden) properties.hidden = 'hidden'
    if (isHidden || isPre) runs = withoutMarks(runs, (isHidden ? Mark.hidden : 0) | (isPre ? Mark.code : 0))

    const spoken = new Set(
      runs.flatMap((run) => (hasLetters(run) ? [languages.otherThanMain(run.marks.language)] : [])),
    )
    const [language] = spoken.size === 1 ? spoken : []
    if (language) Object.assign(properties, {lang: language, xmlLang: language})
    if (leaf.look.direction !== direction) properties.dir = leaf.look.direction
    const content = this.#inline.write(runs, language, isPre)
    const made = element(tagName, properties, isCode ? [element('code', {}, content)] : content)
    const first = runs.find((run) => !isBlankRun(run))
    if (first && !('note' in first)) anchors.claim(first.start, made)
    return made
  }

  #addBacklink(note: Group, item: Element): void {
    const link = element('a', {href: '', 'epub:type': 'backlink', role: 'doc-backlink'}, '↩')
    const last = item.children.at(-1)
    if (last?.type === 'element' && last.tagName === 'p' && !last.properties.hidden)
      last.children.push(createText(' '), link)
    else item.children.push(element('p', {}, [link]))
    this.#writing.anchors.links.push({link, landing: this.#marksAt.get(note) ?? 0})
    this.notes.set(note, item)
  }
}
