import type {Recogniser} from '../manuscript.ts'
import {bridgeheads} from './bridgeheads/index.ts'
import {code} from './code/index.ts'
import {contents} from './contents/index.ts'
import {continued} from './continued/index.ts'
import {declared} from './declared/index.ts'
import {drama} from './drama/index.ts'
import {dropCaps} from './drop-caps/index.ts'
import {epigraphs} from './epigraphs/index.ts'
import {figures} from './figures/index.ts'
import {gutenberg} from './gutenberg/index.ts'
import {headings} from './headings/index.ts'
import {letters} from './letters/index.ts'
import {linkedNotes} from './linked-notes/index.ts'
import {lists} from './lists/index.ts'
import {looks} from './looks/index.ts'
import {preformatted} from './preformatted/index.ts'
import {quotations} from './quotations/index.ts'
import {sceneBreaks} from './scene-breaks/index.ts'
import {sidebars} from './sidebars/index.ts'
import {tables} from './tables/index.ts'
import {typedNotes} from './typed-notes/index.ts'
import {verse} from './verse/index.ts'

/** In the order in which they run. Those after `headings` find the blocks in sections, and the notes among them. */
export const recognisers: readonly Recogniser[] = [
  declared,
  gutenberg,
  contents,
  linkedNotes,
  typedNotes,
  dropCaps,
  sidebars,
  headings,
  code,
  preformatted,
  tables,
  figures,
  drama,
  lists,
  sceneBreaks,
  bridgeheads,
  verse,
  quotations,
  epigraphs,
  letters,
  continued,
  looks,
]
