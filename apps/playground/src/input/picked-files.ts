import type {PickedFile} from '../types.ts'

export function filesFromPicker(list: FileList): PickedFile[] {
  return [...list].map((file) => ({path: file.webkitRelativePath || file.name, file}))
}

/** Has to be called during the drop event, after which the browser empties the transfer. */
export async function filesFromDrop({items, files}: DataTransfer): Promise<PickedFile[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? [])
  if (!entries.some(({isDirectory}) => isDirectory)) return filesFromPicker(files)
  return (await Promise.all(entries.map(filesIn))).flat()
}

async function filesIn(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    )
    return [{path: entry.fullPath.slice(1), file}]
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader()
  const children: FileSystemEntry[] = []
  // A reader hands over a folder in batches, and ends with an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    )
    if (batch.length === 0) return (await Promise.all(children.map(filesIn))).flat()
    children.push(...batch)
  }
}
