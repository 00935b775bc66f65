// A series of Word's paragraphs and tables as XHTML.
import type {Element} from 'hast'
import {createText} from '../../markup/nodes.ts'
import {textOf, tidy} from '../../markup/text.ts'
import {element} from '../../packaging/markup.ts'
import {semanticNamedBy} from '../outline/vocabulary.ts'
import {cssOf, paragraphDeclarations, typeDeclarations} from './css.ts'
import {type ParagraphFormat, paragraphFormatOf} from './formats.ts'
import {isListLabel, Lists} from './lists.ts'
import type {Counted} from './numbering.ts'
import {anchorFor, Runs} from './runs.ts'
import {passOver, type Story} from './story.ts'
import type {Style} from './styles.ts'
import {tableOf} from './tables.ts'
import {childOf, type Tag, wordsIn} from './xml.ts'

// A file stores the names of the built-in styles in English, whatever the language of its Word.
const quotationStyle = /^(quote|intense quote|block text|quotations|block quotation)$/i
const contentsHeadingStyle = /^(toc|contents) heading$/i
const tableCaptionStyle = /^table( caption)?$/i
const continuationStyle = /^list (paragraph|continue)/i

const pointsPerTab = 36
/** The outline level of body text. */
const noLevel = 9
const outOfList = {insetStart: 0, insetEnd: 0, leastInset: 0, padding: 0, indent: 0}

function tagNameOf({name}: Style, {outlineLevel = noLevel}: ParagraphFormat): string {
  const rank = Number(/^heading ?([1-9])$/i.exec(name)?.[1] ?? outlineLevel + 1)
  return rank > noLevel || /^(sub)?title$/i.test(name) ? 'p' : `h${Math.min(rank, 6)}`
}

const styleNameOf = (block: Element | undefined): string =>
  String(block?.properties.className).replaceAll('-', ' ')

class Flow {
  readonly blocks: Element[] = []
  readonly #lists = new Lists(this.blocks)
  readonly #story: Story
  #breaksPage = false

  constructor(story: Story) {
    this.#story = story
  }

  read(tags: readonly Tag[]): this {
    let anchors: Tag[] = []
    for (const [index, tag] of tags.entries()) {
      if (tag.name === 'w:bookmarkStart') anchors.push(tag)
      else if (tag.name === 'w:p') {
        this.#paragraph({...tag, children: [...anchors, ...tag.children]}, tags[index - 1], tags[index + 1])
        anchors = []
      } else if (tag.name === 'w:tbl') {
        this.#table(tag, anchors.splice(0))
      } else if (/^(m:oMath(Para)?|w:r)$/.test(tag.name))
        this.#paragraph({...tag, name: 'w:p', children: [tag]})
      else passOver(tag, this.#story)
    }
    this.blocks.push(...anchors.map(anchorFor))
    return this
  }

  #table(tag: Tag, anchors: readonly Tag[]): void {
    this.#lists.close()
    this.#breaksPage = false
    const table = tableOf(tag, this.#story)
    const isCaptioned = tableCaptionStyle.test(styleNameOf(this.blocks.at(-1)))
    if (isCaptioned) table.children.unshift(element('caption', {}, this.blocks.splice(-1)))
    this.blocks.push(...anchors.map(anchorFor), table)
  }

  #paragraph(paragraph: Tag, before?: Tag, after?: Tag): void {
    const story = this.#story
    const {styles, numbering, pageEnds} = story.document
    story.paragraphs++
    if (/\S/.test(wordsIn(paragraph))) story.landmark = paragraph
    const style = styles.ofParagraph(paragraph)
    const properties = childOf(paragraph, 'w:pPr')
    const [direct, type] = [paragraphFormatOf(properties), {...styles.defaults.run, ...style.run}]
    const counted = numbering.count({...style.paragraph, ...direct}, style, type.language)
    const format = {...styles.defaults.paragraph, ...style.paragraph, ...counted?.format, ...direct}
    const isOfStyle = (other: Tag | undefined): boolean =>
      other?.name === 'w:p' && styles.ofParagraph(other).id === style.id
    if (format.isCloseToItsKind && isOfStyle(before)) format.spaceBefore = 0
    if (format.isCloseToItsKind && isOfStyle(after)) format.spaceAfter = 0

    if (story.backlink) {
      story.margin ??= format.insetStart ?? 0
      format.insetStart = Math.max(0, (format.insetStart ?? 0) - story.margin)
      format.indent = format.insetStart > 0 ? (format.indent ?? 0) : 0
    }

    const tagName = tagNameOf(style, format)
    const isItem = counted && tagName === 'p' && format.alignment !== 'center' && isListLabel(counted)
    const isUnlabelled = counted ? !counted.label.trim() : continuationStyle.test(style.name)
    const continues = this.#lists.isOpen && tagName === 'p' && isUnlabelled
    const label = isItem || counted?.kind === 'bullet' ? undefined : counted?.label.trim()
    const {fields} = story
    const [wasInContents, ended] = [fields.isInContents, fields.endedContents]
    const runs = new Runs(story, type).read(paragraph, label)
    const isOfContents = wasInContents || fields.isInContents || fields.endedContents > ended
    if (isOfContents && !wasInContents) this.#dropContentsHeading()

    const isListed = continues || (isItem && !isUnlabelled)
    const made = runs.stretches.flatMap(({nodes, showsSomething, tabs}, index) => {
      this.#breaksPage ||= index > 0 || format.breaksPage === true
      const isBlankLine =
        !showsSomething && runs.stretches.length === 1 && !isOfContents && runs.anchored.length === 0
      if (!showsSomething && !isBlankLine) return nodes.length > 0 ? element('div', {}, nodes) : []
      const own = {
        ...format,
        indent: (format.indent ?? 0) + tabs * pointsPerTab,
        breaksPage: this.#breaksPage,
      }
      this.#breaksPage = false
      const css = cssOf({
        ...paragraphDeclarations(isListed ? {...own, ...outOfList} : own),
        ...typeDeclarations(type),
        'white-space': showsSomething && runs.isFixedWidth && 'pre-wrap',
      })
      const className = style.name ? [style.name.trim().replace(/\s+/g, '-')] : undefined
      const attributes = {className, style: css, dir: format.isRightToLeft ? 'rtl' : undefined}
      return isBlankLine
        ? element('p', attributes, [...nodes, createText('\u00a0')])
        : element(tagName, attributes, nodes)
    })
    this.#breaksPage ||= pageEnds.has(childOf(properties, 'w:sectPr'))
    const [blocks, inset] = [[...made, ...runs.anchored], format.insetStart ?? 0]
    if (continues) this.#lists.continueItem(blocks, inset)
    else if (isListed) this.#lists.addItem(blocks, counted as Counted, inset)
    else this.#add(blocks, quotationStyle.test(style.name) && tagName === 'p')
  }

  #add(blocks: Element[], isQuoted: boolean): void {
    this.#lists.close()
    const last = this.blocks.at(-1)
    if (!isQuoted) this.blocks.push(...blocks)
    else if (last?.tagName === 'blockquote') last.children.push(...blocks)
    else this.blocks.push(element('blockquote', {style: 'margin: 0'}, blocks))
  }

  #dropContentsHeading(): void {
    const index = this.blocks.findLastIndex((block) => /\S/.test(textOf(block)))
    const heading = this.blocks[index]
    if (!heading) return
    const words = tidy(textOf(heading))
    if (!contentsHeadingStyle.test(styleNameOf(heading)) && semanticNamedBy(words) !== 'toc') return
    this.#story.document.ledger.list('heading of the table of contents', words)
    this.blocks.splice(index, 1)
  }
}

export const readBlocks = (tags: readonly Tag[], story: Story): Element[] => new Flow(story).read(tags).blocks
