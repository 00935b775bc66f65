import {leavesOf} from '../../../blocks/block.ts'
import {isRebuilt} from '../../../book/dialect.ts'
import {closest, hasTag} from '../../../markup/family.ts'
import {isInVerse, semanticsOf} from '../../../markup/semantics.ts'
import {isPlain, type Recogniser} from '../../manuscript.ts'
import {paragraphRoles, withRole} from '../../roles.ts'
import {asCite} from '../quotations/index.ts'

/** Keeps the role that the source gives a paragraph in so many words. In a book that we wrote, each has the right one. */
export const declared: Recogniser = (tree, {source, ledger}) => {
  const isOurs = isRebuilt(source.book)
  for (const leaf of leavesOf(tree.children).filter(isPlain)) {
    const {tagName} = leaf.source
    if (closest(leaf.source, (above) => hasTag(above, 'hgroup'))) continue
    const names = tagName === 'p' ? [...semanticsOf(leaf.source), ...(isOurs ? leaf.look.classes : [])] : []
    const role = paragraphRoles.find((one) => names.includes(one))
    if (role) withRole(leaf, role, ledger)
    else if (isOurs && tagName === 'cite') Object.assign(leaf, asCite(leaf))
    else if (isOurs && !(tagName === 'span' && isInVerse(leaf.source))) leaf.isSettled = true
  }
}
