// Which of a build's files are the book, and what it is called.
import {InputError} from '../../base/errors.ts'
import {matcherFor} from '../../base/globs.ts'
import {readPackage} from '../../book/package.ts'
import {isPagePath, PathIndex} from '../../documents/paths.ts'
import type {BuildFile, EpubOptions} from '../types.ts'
import {Draft} from './draft.ts'

export interface Plan {
  /** By their paths from the book's root, which may be a folder of the build. */
  files: BuildFile[]
  /** In reading order. */
  pages: Draft[]
  /** The build's own package file. */
  ownPackage: Draft | undefined
  /** What that lists beside pages, and the files of its container. */
  listed: BuildFile[]
}

export const containerPath = 'META-INF/container.xml'
const byNumbers = new Intl.Collator('en', {numeric: true})

/** The pages in the order of the globs, and those of one glob in the order of their names, with an index first. */
function pagesFor(files: readonly BuildFile[], globs: EpubOptions['pages'] = '**'): BuildFile[] {
  const keyOf = ({path}: BuildFile): string => path.replace(/(^|\/)index\.\w+$/i, '$1')
  const all = files
    .filter(({path}) => isPagePath(path))
    .sort((one, other) => byNumbers.compare(keyOf(one), keyOf(other)))
  const chosen = [globs].flat().flatMap((glob) => {
    const isMatch = matcherFor(glob)
    const matches = all.filter(({path}) => path === glob || isMatch(path))
    if (matches.length > 0) return matches
    const advice = all[0] ? `it takes paths in the output, such as \`${all[0].path}\`` : 'the build has none'
    throw new InputError('epub.pages', `\`${glob}\` matches no page; ${advice}`)
  })
  return [...new Set(chosen)]
}

function planWithoutPackage(files: BuildFile[], options: EpubOptions): Plan {
  const pages = pagesFor(files, options.pages).map(
    (file) => new Draft(file, file.path.replace(/\.\w+$/, '.xhtml')),
  )
  const taken = new Set<string>()
  for (const {path, file} of pages) {
    if (taken.has(path.toLowerCase()))
      throw new InputError(
        file.path,
        `Another page is \`${path}\` in the book too; choose one with \`epub.pages\``,
      )
    taken.add(path.toLowerCase())
  }
  return {files, pages, ownPackage: undefined, listed: []}
}

export function planOf(built: readonly BuildFile[], options: EpubOptions): Plan {
  const container = built.find(({path}) => `/${path}`.endsWith(`/${containerPath}`))
  const root = container?.path.slice(0, -containerPath.length) ?? ''
  const files = built.flatMap((file) =>
    file.path.startsWith(root) ? {...file, path: file.path.slice(root.length)} : [],
  )
  const [packageFile, another] = files.filter(({path}) => /\.opf$/i.test(path))
  if (!packageFile) return planWithoutPackage(files, options)
  if (another)
    throw new InputError(
      another.path,
      `The build has a second package, \`${packageFile.path}\`, and \`epub\` makes one book`,
    )
  const idle = (['title', 'author', 'language', 'pages'] as const).find((name) => options[name])
  if (idle)
    throw new InputError(
      packageFile.path,
      `The build has this package, which is used as it is; remove \`epub.${idle}\``,
    )

  const ownPackage = new Draft(packageFile)
  const {items, spine} = readPackage(ownPackage.index())
  const index = new PathIndex(files)
  const inOrder = [...spine.values()]
  const pages: Draft[] = []
  const listed = files.filter(({path}) => path.startsWith('META-INF/'))
  for (const {path, href, mediaType, element} of items) {
    const file = index.get(path)
    if (!file || file.path !== path)
      throw new InputError(
        packageFile.origin?.path ?? packageFile.path,
        `\`${href}\` is not in the build, so the book would lack it`,
        element.position?.start,
      )
    if (mediaType === 'application/xhtml+xml') pages.push(new Draft(file))
    else listed.push(file)
  }
  pages.sort((one, other) => inOrder.indexOf(one.path) - inOrder.indexOf(other.path))
  return {files, pages, ownPackage, listed}
}
