import type {OutlineEntry} from 'rehype-xhtml-patterns/rebuild'

export const flattened = (outline: readonly OutlineEntry[]): OutlineEntry[] =>
  outline.flatMap((entry) => [entry, ...flattened(entry.children)])
