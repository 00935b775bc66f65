/** A path that leads to no book. The message names it. */
export class PathError extends Error {
  override name = 'PathError'
}
