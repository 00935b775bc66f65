import {withFixes} from '../dist/epub/index.js'
import {processBook} from '../dist/index.js'

/** Processes a book given as `{path: text}`, and returns its files afterwards and its messages. */
export async function run(files, options) {
  const result = await processBook(
    Object.entries(files).map(([path, value]) => ({path, value})),
    options,
  )
  const entries = Object.entries(files).map(([path, value]) => ({path, value}))
  const fixed = withFixes(entries, result).map(({path, value}) => [
    path,
    value === files[path] ? value : Buffer.from(value).toString(),
  ])
  return {
    preset: result.preset,
    files: Object.fromEntries(fixed),
    messages: result.files.flatMap(({path, messages}) => messages.map((message) => ({path, ...message}))),
  }
}

export function page(body, head = '<title>Untitled</title>') {
  return `<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" xml:lang="en">\n<head>${head}</head>\n<body>\n${body}\n</body>\n</html>\n`
}
