import type {Rolldown} from 'vite'

const defaultHashLength = 8

/** The bundle does not say which part of a name is the hash, so it is found with the pattern that made the name. */
export function hashesIn(
  item: Rolldown.OutputAsset | Rolldown.OutputChunk,
  {assetFileNames}: Rolldown.NormalizedOutputOptions,
): string[] {
  if (item.type === 'chunk') {
    const placeholders = item.preliminaryFileName.matchAll(/!~\{\w+\}~/g)
    return Array.from(placeholders, ({0: {length}, index}) => item.fileName.slice(index, index + length))
  }
  // An asset without a name was emitted under a fixed file name.
  const {type, name, names, originalFileNames, source} = item
  if (!(names?.[0] ?? name)) return []
  const pattern =
    typeof assetFileNames === 'string'
      ? assetFileNames
      : assetFileNames({type, name, names, originalFileNames, source})
  const expression = pattern.replace(
    /\[(\w+)(?::(\d+))?\]|\W/g,
    (character, placeholder?: string, length?: string) => {
      if (!placeholder) return `\\${character}`
      if (placeholder === 'hash') return `([\\w-]{${length ?? defaultHashLength}})`
      return {ext: '[^.]*', extname: '\\.[^.]*'}[placeholder] ?? '.*'
    },
  )
  return new RegExp(`^${expression}$`).exec(item.fileName)?.slice(1) ?? []
}
