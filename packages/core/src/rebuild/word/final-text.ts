// A part as it stands once every tracked change is accepted, without the wrappers that show nothing.
import type {Ledger} from '../ledger.ts'
import {childOf, isOn, type Tag, valueAt, wordsIn} from './xml.ts'

export interface Changes {
  ledger: Ledger
  accepted: number
}

const wrappers = new Set(['w:ins', 'w:moveTo', 'w:smartTag', 'w:customXml', 'w:sdtContent'])
const isGone = (properties: Tag | undefined): boolean =>
  ['w:del', 'w:moveFrom', 'w:cellDel'].some((name) => childOf(properties, name))

/** Its end was deleted, or it is only the drop cap of the next. */
function runsOn(paragraph: Tag): boolean {
  const mark = childOf(paragraph, 'w:pPr', 'w:rPr')
  return isGone(mark) || isDropCap(paragraph)
}

const isDropCap = (paragraph: Tag): boolean =>
  /^(drop|margin)$/.test(childOf(paragraph, 'w:pPr', 'w:framePr')?.attributes.dropCap ?? '')

function joinParagraphs(tags: readonly Tag[]): Tag[] {
  const joined: Tag[] = []
  let carried: Tag[] = []
  const flush = (): void => {
    if (carried.length > 0) joined.push({name: 'w:p', attributes: {}, children: carried, text: ''})
    carried = []
  }
  for (const tag of tags) {
    if (tag.name === 'w:p' && runsOn(tag)) {
      const content = tag.children.filter(({name}) => name !== 'w:pPr')
      if (isDropCap(tag))
        for (const run of content) run.children = run.children.filter(({name}) => name !== 'w:rPr')
      carried.push(...content)
      continue
    }
    if (tag.name === 'w:p') tag.children.unshift(...carried.splice(0))
    else if (tag.name === 'w:tbl') flush()
    joined.push(tag)
  }
  flush()
  return joined
}

function finalFormOf(tag: Tag, changes: Changes): Tag | Tag[] {
  const {name} = tag
  if (name.endsWith('Pr')) return tag
  const isDeleted =
    name === 'w:del' ||
    (name === 'w:tr' && isGone(childOf(tag, 'w:trPr'))) ||
    (name === 'w:tc' && isGone(childOf(tag, 'w:tcPr')))
  if (isDeleted || name === 'w:ins' || name === 'w:moveTo') changes.accepted++
  if (isDeleted) changes.ledger.list('tracked deletion', wordsIn(tag).trim())
  if (isDeleted || name === 'w:moveFrom') return []
  if (name === 'mc:AlternateContent') {
    // The branches say the same. Only a drawing is better read in its newer form.
    const [choice, fallback] = [childOf(tag, 'mc:Choice'), childOf(tag, 'mc:Fallback')]
    const branch = childOf(choice, 'w:drawing') ? choice : (fallback ?? choice)
    return branch ? acceptChanges(branch, changes).children : []
  }
  if (name === 'w:sdt') {
    const content = childOf(tag, 'w:sdtContent')
    const isContents = valueAt(tag, 'w:sdtPr', 'w:docPartObj', 'w:docPartGallery') === 'Table of Contents'
    const isPrompt = isOn(childOf(tag, 'w:sdtPr', 'w:showingPlcHdr'))
    if (content && isPrompt && !isContents)
      changes.ledger.list('unfilled placeholder', wordsIn(content).trim())
    return content && (isContents || !isPrompt) ? finalFormOf(content, changes) : []
  }
  acceptChanges(tag, changes)
  return wrappers.has(name) ? tag.children.filter((child) => !child.name.endsWith('Pr')) : tag
}

export function acceptChanges(parent: Tag, changes: Changes): Tag {
  if (parent.children.length === 0) return parent
  const children = parent.children.flatMap((child) => finalFormOf(child, changes))
  parent.children = children.some(({name}) => name === 'w:p') ? joinParagraphs(children) : children
  return parent
}
