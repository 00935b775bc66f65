/** Long enough to be rare in a chapter, and short enough to fit between two note numbers. */
const probeLength = 24
/** How much of a passage is worth trying. */
export const clueLength = 10 * probeLength

/**
 * Where a passage begins in another version of the text, nearest to where it is expected. Neither has white space.
 * A rebuild drops bullets and renumbers notes, so if the first words are not there, the next are tried.
 */
export function findWords(words: string, text: string, near: number): number | undefined {
  for (let skipped = 0; skipped === 0 || skipped + probeLength <= words.length; skipped += probeLength) {
    const probe = words.slice(skipped, skipped + probeLength)
    const [nearest] = [text.indexOf(probe, near), text.lastIndexOf(probe, near)]
      .filter((index) => index >= 0)
      .sort((one, other) => Math.abs(one - near) - Math.abs(other - near))
    if (nearest !== undefined) return Math.max(0, nearest - skipped)
  }
  return undefined
}
