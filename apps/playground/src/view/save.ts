/** Hands the file to the browser as a download. Returns a function that frees it. */
export function save(file: File): () => void {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), {href, download: file.name}).click()
  return () => URL.revokeObjectURL(href)
}
