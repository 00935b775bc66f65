import {runsOf} from '../../blocks/block.ts'
import {commonest} from '../flows.ts'
import {usableTag} from './metadata.ts'
import type {Source} from './open.ts'

export interface Languages {
  /** That of most of the text. */
  main: string | undefined
  /** What a tag of the source becomes; nothing for the main language. */
  otherThanMain(tag: string | undefined): string | undefined
}

const primaryOf = (tag: string | undefined): string | undefined => tag?.split('-')[0]

/**
 * @param declared The package's language, which may be more exact than the pages'.
 * @param chosen The user's, which replaces that of most of the text.
 */
export function languagesOf(
  {readings}: Source,
  declared: string | undefined,
  chosen: string | undefined,
): Languages {
  const runs = [...readings.values()].flatMap(({blocks}) => runsOf(blocks))
  const usual = usableTag(
    commonest(
      runs,
      ({marks}) => usableTag(marks.language),
      ({start, end}) => end - start,
    )?.marks.language,
  )
  const main = chosen ?? (!usual || usual === primaryOf(declared) ? declared : usual)
  return {
    main,
    otherThanMain(given) {
      const tag = usableTag(given)
      return tag === usual || tag === main || tag === primaryOf(main) ? undefined : tag
    },
  }
}
