import picomatch from 'picomatch/posix.js'

/** A glob that matches a folder covers all that is in it. */
export function matcherFor(globs: string | readonly string[]): (path: string) => boolean {
  const trimmed = [globs].flat().map((glob) => glob.replace(/^\.?\/|\/$/g, '') || '**')
  if (trimmed.length === 0) return () => false
  return picomatch([...trimmed, ...trimmed.map((glob) => `${glob}/**`)], {dot: true})
}
