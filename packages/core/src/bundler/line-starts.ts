export function lineStartsOf(text: string): number[] {
  const starts = [0]
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); ) starts.push(lineEnd.lastIndex)
  return starts
}
