import {allNamed} from '../book/package.ts'
import type {Page} from '../documents/page.ts'
import {type PathIndex, resolveUrl} from '../documents/paths.ts'
import {attributeOf} from '../markup/attributes.ts'

export const isContainerPath = (path: string): boolean => /(^|\/)META-INF\/container\.xml$/i.test(path)
export const isSignaturesPath = (path: string): boolean => /(^|\/)META-INF\/signatures\.xml$/i.test(path)

/** The first package that `container.xml` names, whatever it is called. Other root files, such as a PDF, are passed over. */
export function packageNamedBy<File extends {path: string}>(
  container: Page | undefined,
  files: PathIndex<File>,
): File | undefined {
  if (!container) return undefined
  return allNamed(container, 'rootfile')
    .filter((rootfile) => /^$|oebps-package/i.test(attributeOf(rootfile, 'media-type') ?? ''))
    .map((rootfile) =>
      files.get(resolveUrl(container.path, `../${attributeOf(rootfile, 'full-path')}`)?.path),
    )
    .find(Boolean)
}
