export function lineStartsOf(text: string): number[] {
  const starts = [0]
  if (text.includes('\r')) for (const end = /\r\n?|\n/g; end.test(text); ) starts.push(end.lastIndex)
  else for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1)
  return starts
}
