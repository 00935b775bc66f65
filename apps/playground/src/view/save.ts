/** Long enough for a browser that asks where to save. */
const keptFor = 300_000

/** Hands the file to the browser as a download. */
export function save(file: File): void {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), {href, download: file.name}).click()
  setTimeout(() => URL.revokeObjectURL(href), keptFor)
}
