import {decode, encode, type SourceMapMappings} from '@jridgewell/sourcemap-codec'
import {resolveUrl} from '../documents/paths.ts'
import type {FileResult} from '../run/types.ts'
import {align} from './align.ts'
import {bytesOf, fromByteString, toByteString} from './bytes.ts'
import type {BuildFile} from './types.ts'

/** Keeps the source map of a fixed stylesheet true, whether it is inline or a file of its own. */
export function updateSourceMap(
  file: FileResult,
  files: ReadonlyMap<string, BuildFile>,
  outputs: Map<string, Uint8Array>,
): void {
  if (!file.output || !/\.css$/i.test(file.path)) return
  const url = /\/\*# sourceMappingURL=(\S+?)\s*\*\/\s*$/.exec(file.text)?.[1] ?? ''
  const inline = /^data:.*;base64,([a-z\d+/]+=*)$/i.exec(url)?.[1]
  if (inline) {
    const css = toByteString(file.output).replace(inline, btoa(moveMappings(atob(inline), file)))
    outputs.set(file.path, fromByteString(css))
    return
  }
  const map =
    files.get(`${file.path}.map`) ?? (url ? files.get(resolveUrl(file.path, url)?.path ?? '') : undefined)
  if (map) outputs.set(map.path, fromByteString(moveMappings(toByteString(bytesOf(map)), file)))
}

/** A mapping that cannot be followed is dropped: none is better than a wrong one. */
function moveMappings(json: string, {original, text}: FileResult): string {
  const toFixed = align(original, text)
  return json.replace(/(?<="mappings":\s*")[^"]*/, (mappings) => {
    const moved: SourceMapMappings = []
    for (const [index, segments] of decode(mappings).entries()) {
      for (const segment of segments) {
        const place = toFixed({line: index + 1, column: segment[0] + 1})
        if (!place) continue
        while (moved.length < place.line) moved.push([])
        segment[0] = place.column - 1
        moved[place.line - 1]?.push(segment)
      }
    }
    return encode(moved)
  })
}
