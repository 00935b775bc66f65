import type {EpubEntry} from './zip.ts'

const container = 'META-INF/container.xml'
const slash = 0x2f

function movedUp(entry: EpubEntry, top: string): EpubEntry {
  let {rawName} = entry
  for (const _ of top.matchAll(/\//g)) rawName = rawName?.subarray(rawName.indexOf(slash) + 1)
  return {...entry, path: entry.path.slice(top.length), storedIn: top, ...(rawName && {rawName})}
}

/** Whoever zips a book's folder, and not its content, leaves the book where no reading system looks. */
export function withoutTopFolder(entries: EpubEntry[]): EpubEntry[] {
  const [only, another] = entries.filter(({path}) => `/${path}`.endsWith(`/${container}`))
  const top = only?.path.slice(0, -container.length)
  if (!top || another) return entries
  const moved = entries
    .filter(({path}) => !top.startsWith(path) || !path.endsWith('/'))
    .map((entry) => (entry.path.startsWith(top) ? movedUp(entry, top) : entry))
  const hasOwnType = moved.some(({path, storedIn}) => path === 'mimetype' && storedIn)
  const kept = moved.filter(({path, storedIn}) => path !== 'mimetype' || storedIn || !hasOwnType)
  return new Set(kept.map(({path}) => path)).size === kept.length ? kept : entries
}
