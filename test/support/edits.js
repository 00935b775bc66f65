function offsetAt(text, {line, column}) {
  const lines = text.split(/(?<=\n|\r(?!\n))/)
  return lines.slice(0, line - 1).join('').length + column - 1
}

/** The files, given as `{path: text}`, with an open book's edits made. */
export function withEdits(files, edits) {
  const edited = {...files}
  const splices = edits.map(({path, start, end, text}) => [
    path,
    offsetAt(files[path], start),
    offsetAt(files[path], end),
    text,
  ])
  for (const [path, start, end, text] of splices.sort((one, other) => other[1] - one[1]))
    edited[path] = edited[path].slice(0, start) + text + edited[path].slice(end)
  return edited
}
