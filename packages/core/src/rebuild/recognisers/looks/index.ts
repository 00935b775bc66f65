import {pushTo} from '../../../base/collections.ts'
import type {Block, Group, Leaf} from '../../../blocks/block.ts'
import {Mark} from '../../../blocks/marks.ts'
import {tokensOf} from '../../../markup/attributes.ts'
import {parentOf} from '../../../markup/family.ts'
import {rewriteFlows, sizeOf} from '../../flows.ts'
import {standsApart, withoutMarks} from '../../ledger.ts'
import {isParagraph, type Manuscript, type Recogniser, sampleOf, semanticAround} from '../../manuscript.ts'
import {lookRoles, withRole} from '../../roles.ts'
import {describeTraits, type Trait, traitsOf} from '../../traits.ts'
import {giveRole} from './answers.ts'
import {styleNameOf} from './style-names.ts'

/** In letters: where all of so much text has one look, that is the look of its division. */
const shortestLongText = 1500
const samplesPerLook = 3

interface Use {
  leaves: Leaf[]
  /** The section that takes the class in place of its paragraphs. */
  section?: Group | undefined
  traits: Trait[]
}

/** The class that an earlier rebuild gave to the paragraph, or to its whole section. */
function settledNameOf({isSettled, source}: Leaf): string | undefined {
  const holders = isSettled && source.tagName === 'p' ? [source, parentOf(source) ?? source] : []
  return holders
    .flatMap((holder) => (/^(p|section)$/.test(holder.tagName) ? tokensOf(holder, 'className') : []))
    .find((name) => !/titlepage$|^dedication$/.test(name))
}

/** In a quotation, item or note, the margins and the type are those of the whole. */
function traitsIn(leaf: Leaf, parent: Group | undefined, manuscript: Manuscript): Trait[] {
  const traits = traitsOf(leaf, manuscript.body)
  const semantic = semanticAround(parent, manuscript)
  if (leaf.isSettled && !settledNameOf(leaf)) return []
  if (parent?.tagName !== 'section')
    return traits.filter(
      ({name}) =>
        /^(centred|right-|left-|vertical|horizontal)/.test(name) &&
        parent?.tagName !== 'td' &&
        parent?.tagName !== 'figure',
    )
  if (/titlepage$|^(dedication|cover)$/.test(semantic))
    return traits.filter(({name}) => /^(vertical|horizontal)/.test(name))
  // A paragraph that the author put in italics, as she would a word, is no kind of paragraph.
  const isStressed =
    traits.length === 1 &&
    traits[0]?.marks === Mark.italic &&
    leaf.children.some(({marks}) => marks.wrappers.at(-1)?.tagName === 'em')
  return isStressed ? [] : traits
}

function usesIn(blocks: readonly Block[], parent: Group | undefined, manuscript: Manuscript): Use[] {
  const plain = blocks.filter(isParagraph)
  const uses = plain.map((leaf) => ({leaves: [leaf], traits: traitsIn(leaf, parent, manuscript)}))
  const [first] = uses
  const key = first && describeTraits(first.traits)
  const isOfDivision =
    parent?.tagName === 'section' &&
    first?.traits.every(({declarations}) => declarations.every((one) => /^(font|writing-mode)/.test(one))) &&
    !blocks.some(({tagName}) => tagName === 'section') &&
    uses.every(({traits}) => describeTraits(traits) === key) &&
    plain.reduce((sum, leaf) => sum + sizeOf(leaf), 0) > shortestLongText
  return first && isOfDivision ? [{leaves: plain, section: parent, traits: first.traits}] : uses
}

/** Gives each remaining look the user's answer, the name of its style, or a numbered class. */
export const looks: Recogniser = (tree, manuscript) => {
  const {ledger, options, styles} = manuscript
  const byLook = new Map<string, Use[]>()
  rewriteFlows(tree, (blocks, parent) => {
    const semantic = semanticAround(parent, manuscript)
    for (const use of usesIn(blocks, parent, manuscript)) {
      const has = (trait: string): boolean => use.traits.some(({name}) => name === trait)
      const role =
        semantic === 'index' && has('set in')
          ? 'subentry'
          : /^(bibliography|index)$/.test(semantic) && has('hanging')
            ? 'reference'
            : undefined
      if (role) for (const leaf of use.leaves) withRole(leaf, role, ledger)
      else if (use.traits.length > 0) pushTo(byLook, describeTraits(use.traits), use)
      else
        for (const leaf of use.leaves)
          if (traitsOf(leaf, manuscript.body).length > 0) ledger.waive(leaf.children, standsApart)
    }
    return blocks
  })

  const countOf = (uses: readonly Use[]): number => uses.reduce((sum, {leaves}) => sum + leaves.length, 0)
  let unnamed = 0
  for (const [look, uses] of [...byLook].sort(([, one], [, other]) => countOf(other) - countOf(one))) {
    const leaves = uses.flatMap((use) => use.leaves)
    const {traits} = uses[0] as Use
    const declarations = traits.flatMap((trait) => trait.declarations)
    const answer = options.looks && Object.hasOwn(options.looks, look) ? options.looks[look] : undefined
    const role = lookRoles.find((one) => one === answer)
    const samples = [
      ...new Set(
        Array.from(
          {length: samplesPerLook},
          (_, index) => leaves[Math.floor((index * leaves.length) / samplesPerLook)] as Leaf,
        ),
      ),
    ].map(sampleOf)
    const {left, whyNot} = role
      ? giveRole(tree, new Set(leaves), role, manuscript)
      : {left: new Set(leaves), whyNot: undefined}

    const givenName = role
      ? undefined
      : (answer ??
          settledNameOf(leaves[0] as Leaf)?.replace(/^unnamed-\d+$/, '') ??
          styleNameOf(leaves, manuscript)) ||
        undefined
    const className = left.size > 0 ? (givenName ?? `unnamed-${++unnamed}`) : undefined
    if (answer || !givenName)
      manuscript.looks.push({
        look,
        answer,
        whyNot,
        className,
        count: leaves.length,
        style: declarations.join('; '),
        samples,
      })
    if (!className) continue
    // Two looks may be given one name, and then the commoner sets the style.
    const isFirst = !styles.has(className)
    if (isFirst) styles.set(className, declarations)
    const marks = isFirst ? traits.reduce((sum, trait) => sum | (trait.marks ?? 0), 0) : 0
    for (const {section, leaves: own} of uses) {
      if (section && !role) section.properties.className = [className]
      for (const leaf of own.filter((one) => left.has(one))) {
        if (!section || role) leaf.properties = {className: [className]}
        leaf.children = withoutMarks(leaf.children, marks)
      }
    }
  }
}
