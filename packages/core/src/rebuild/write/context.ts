import type {Direction} from '../../blocks/setting.ts'
import type {KeptPlaces} from '../kept-places.ts'
import type {Manuscript} from '../manuscript.ts'
import type {Languages} from '../source/languages.ts'
import type {Anchors} from './anchors.ts'
import type {Assets} from './assets.ts'
import type {Fonts} from './fonts.ts'

/** What the writing of all pages shares. */
export interface Writing {
  manuscript: Manuscript
  languages: Languages
  kept: KeptPlaces
  anchors: Anchors
  assets: Assets
  fonts: Fonts
  /** Then `<b>` is for small capitals, as the manual has it, and `<strong>` for bold. */
  hasSmallCaps: boolean
  direction: Direction
}
