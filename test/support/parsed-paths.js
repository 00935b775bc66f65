import {onTestFinished, vi} from 'vitest'

/** Returns a function that gives the files which any cache had to parse since it was last called. */
export function watchParsing(ParseCache) {
  const {get} = ParseCache.prototype
  const parsed = new Set()
  const spy = vi.spyOn(ParseCache.prototype, 'get').mockImplementation(function (path, kind, text, parse) {
    return get.call(this, path, kind, text, () => {
      parsed.add(path)
      return parse()
    })
  })
  onTestFinished(() => spy.mockRestore())
  return () => {
    const paths = [...parsed].sort()
    parsed.clear()
    return paths
  }
}
