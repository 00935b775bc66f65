// Pictures, text boxes and shapes, in both the newer DrawingML and the older VML.
import type {Element} from 'hast'
import {element} from '../../packaging/markup.ts'
import {mediaTypeOf} from '../../packaging/media-types.ts'
import {Fields} from './fields.ts'
import {type Story, stop} from './story.ts'
import {allBelow, childOf, type Tag, wordsIn} from './xml.ts'

export interface Drawing {
  inline: Element[]
  /** They follow the paragraph that they are anchored in. */
  blocks: Element[]
}

const unitsPerPixel = 9525
const asPicture = 'save it as a PNG or JPEG picture, and insert that in its place'

function sourceOf(id: string | undefined, story: Story): string {
  const {archive, pictures} = story.document
  const {target = '', isExternal} = story.part.relationships.get(id) ?? {}
  const bytes = isExternal ? undefined : archive.bytesOf(target)
  if (!bytes)
    stop(
      story,
      `a picture that is not in the file (\`${target}\`)`,
      'insert the picture itself, not a link to it',
    )
  if (!mediaTypeOf(target)?.startsWith('image/'))
    stop(story, `a picture in the format \`${target.replace(/^.*\./, '')}\``, asPicture)
  pictures.set(target, bytes)
  return target.split('/').map(encodeURIComponent).join('/')
}

function widthOf({name, attributes: {style = ''}}: Tag, frame: Tag | undefined): number | undefined {
  const [, points] = /(?:^|;)\s*width:([\d.]+)pt/.exec(style) ?? []
  const pixels = name.startsWith('v:')
    ? (Number(points) * 4) / 3
    : Number(frame?.attributes.cx) / unitsPerPixel
  return Math.round(pixels) || undefined
}

export function drawingOf(root: Tag, story: Story): Drawing {
  const {document} = story
  const drawing: Drawing = {inline: [], blocks: []}
  const [about] = allBelow(root, 'wp:docPr')
  const [frame] = allBelow(root, 'wp:extent')

  function addPicture({attributes}: Tag, holder: Tag): void {
    const src = sourceOf(attributes['r:embed'] ?? attributes['r:link'] ?? attributes['r:id'], story)
    const alt = about?.attributes.descr || about?.attributes.title || holder.attributes.alt || ''
    const picture = element('img', {src, alt, width: widthOf(holder, frame)})
    const link = story.part.relationships.get(childOf(about, 'a:hlinkClick')?.attributes['r:id'] ?? '')
    drawing.inline.push(link ? element('a', {href: link.target}, [picture]) : picture)
    if (Object.values(childOf(holder, 'a:srcRect')?.attributes ?? {}).some(Number))
      document.warnings.add(`Word shows only a part of the picture \`${src}\`, and the book shows all of it.`)
  }

  function visit(tag: Tag, parent: Tag): void {
    const {name, attributes} = tag
    if (name === 'a:blip' || (name === 'v:imagedata' && attributes['r:id'])) addPicture(tag, parent)
    else if (name === 'w:txbxContent') {
      const inner = {...story, fields: new Fields()}
      const blocks = document.readBlocks(tag.children, inner)
      // A picture with a caption is put in a frame to keep the two together.
      const isFigure = allBelow(tag, 'w:drawing').length > 0 || blocks.every(isCaption)
      drawing.blocks.push(...(isFigure ? blocks : [element('aside', {}, blocks)]))
    } else if (name === 'v:textpath' && attributes.string)
      drawing.inline.push(element('span', {}, attributes.string))
    else if (name === 'a:t' && wordsIn(tag)) drawing.blocks.push(element('p', {}, tag.text))
    else if (name === 'a:graphicData' && /chart|diagram|ink/i.test(attributes.uri ?? ''))
      stop(story, 'a chart or a diagram', asPicture)
    else if (attributes.hr === 't') drawing.blocks.push(element('hr'))
    else for (const child of tag.children) visit(child, tag)
  }
  visit(root, root)

  if (drawing.inline.length + drawing.blocks.length > 0) return drawing
  if (root.name === 'w:object') stop(story, 'an embedded object', asPicture)
  document.ledger.list('drawn shape', about?.attributes.descr || about?.attributes.name)
  return drawing
}

const isCaption = ({properties: {className}}: Element): boolean => /^caption$/i.test(String(className))
