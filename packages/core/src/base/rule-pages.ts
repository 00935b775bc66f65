/** The messages that come from no rule share one page. */
export const problemIds: readonly string[] = [
  'parse',
  'missing-file',
  'ignore-comment',
  'signed-book',
  'renumber-notes',
  'unsettled',
]

const moduleUrl = import.meta.url

/** The pages are installed beside this module, so the link works offline. A bundle for the browser has none. */
export function pageUrlOf(ruleId: string): string | undefined {
  if (!moduleUrl?.startsWith('file:')) return undefined
  return moduleUrl.replace(/[^/]*$/, `rule-pages/${problemIds.includes(ruleId) ? 'problems' : ruleId}.md`)
}
