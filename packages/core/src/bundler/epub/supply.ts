// The package, the contents and the container, where the build has none.
import {InputError} from '../../base/errors.ts'
import {allNamed, readPackage} from '../../book/package.ts'
import type {Page} from '../../documents/page.ts'
import {relativeUrl} from '../../documents/paths.ts'
import {attributeOf, ownLanguage} from '../../markup/attributes.ts'
import {readingText} from '../../markup/text.ts'
import {wordForContents} from '../../outline/contents-words.ts'
import {leafElement} from '../../packaging/markup.ts'
import {metadataOf, type Statements} from '../../packaging/metadata.ts'
import {type Navigation, navigationDocument, ncxDocument} from '../../packaging/navigation.ts'
import {containerFiles, type PackageItem, packageDocument} from '../../packaging/package-file.ts'
import {propertiesOf} from '../../rules/epub-version/package-file.ts'
import {isWrittenRightToLeft} from '../../rules/epub-version/page-progression.ts'
import type {BuildFile, EpubOptions} from '../types.ts'
import {contentsOf, isNavigationPage} from './contents.ts'
import {Draft} from './draft.ts'
import type {Plan} from './plan.ts'

export function statementsOf({pages, ownPackage}: Plan, options: EpubOptions, now: Date): Statements {
  const own = ownPackage && readPackage(ownPackage.index())
  const first = pages[0]?.index()
  const root = first?.elements[0]
  const author = first?.all('meta').find((meta) => attributeOf(meta, 'name') === 'author')
  // The title of one page among several is that of a chapter.
  const title =
    options.title ?? own?.title ?? (pages.length === 1 ? first?.all('title').map(readingText)[0] : undefined)
  const language =
    options.language ?? own?.language ?? (root?.tagName === 'html' ? ownLanguage(root) : undefined)
  if (title && language)
    return {title, language, author: options.author ?? (author && attributeOf(author, 'content')), now}
  const name = title ? 'language' : 'title'
  const way = ownPackage ? `\`<dc:${name}>\`` : `the option \`epub.${name}\``
  throw new InputError(
    ownPackage?.path ?? first?.path ?? 'epub',
    `The book gives no ${name}; name it with ${way}`,
  )
}

export interface Parts {
  pages: readonly Page[]
  others: readonly BuildFile[]
  ownPackage: BuildFile | undefined
  statements: Statements
}

/** With `addsIds`, it gives ids to the headings that the contents lead to. */
export function supply({pages, others, ownPackage, statements}: Parts, addsIds: boolean): BuildFile[] {
  const taken = new Set([...pages, ...others].map(({path}) => path.toLowerCase()))
  const free = (path: string): string =>
    taken.has(path.toLowerCase()) ? free(path.replace(/[^/]*$/, 'book-$&')) : path
  const packagePath = ownPackage?.path ?? 'content.opf'
  const [navigationPath, ncxPath] = [free(packagePath.replace(/[^/]*$/, 'toc.xhtml')), free('toc.ncx')]
  const {title, language} = statements
  const direction = isWrittenRightToLeft(language) ? 'rtl' : 'ltr'
  const navigationOf = (listed: readonly Page[]): Navigation => ({
    heading: wordForContents[language.replace(/-.*/, '')],
    contents: contentsOf(listed, addsIds),
    landmarks: [],
    pages: [],
  })
  const documentOf = (navigation: Navigation): BuildFile => ({
    path: navigationPath,
    value: navigationDocument(navigationPath, navigation, title, {language, direction}),
  })
  const container = containerFiles(packagePath).flatMap(({path, text}) =>
    taken.has(path.toLowerCase()) ? [] : {path, value: text},
  )

  if (ownPackage) {
    const draft = new Draft(ownPackage)
    const {version, navigationPath: listed, spine, file} = readPackage(draft.index())
    if (listed || !version.startsWith('3')) return [...container, ownPackage]
    const properties = {
      href: relativeUrl(packagePath, navigationPath),
      id: navigationPath.replace(/^.*\//, ''),
      'media-type': 'application/xhtml+xml',
      properties: 'nav',
    }
    allNamed(file, 'manifest')[0]?.children.push(leafElement('item', properties))
    const inSpine = new Set(spine.values())
    return [
      ...container,
      {...ownPackage, value: draft.write()},
      documentOf(navigationOf(pages.filter(({path}) => inSpine.has(path)))),
    ]
  }

  const metadata = metadataOf(statements, undefined)
  const ownNavigation = pages.find(isNavigationPage)
  const navigation = ownNavigation ? undefined : navigationOf(pages)
  const supplied = navigation
    ? [
        documentOf(navigation),
        {path: ncxPath, value: ncxDocument(ncxPath, navigation, title, metadata.identifier)},
      ]
    : []
  const cover = others.find(isCover)
  const items: PackageItem[] = [
    ...supplied.map(({path}) => ({path, properties: path === navigationPath ? ['nav'] : []})),
    ...pages.map((page) => ({
      path: page.path,
      properties: [
        ...propertiesOf(page, 'application/xhtml+xml'),
        ...(page === ownNavigation ? ['nav'] : []),
      ],
    })),
    ...others.map((file) => ({path: file.path, properties: file === cover ? ['cover-image'] : []})),
  ]
  const contents = {items, spine: pages.map(({path}) => path), turnsPagesLeftward: direction === 'rtl'}
  return [
    ...container,
    {path: packagePath, value: packageDocument(packagePath, metadata, contents)},
    ...supplied,
  ]
}

export const isCover = ({path}: BuildFile): boolean => /(^|\/)cover\.(jpe?g|png|webp|svg)$/i.test(path)
