// Writes the whole book: its pages, stylesheet, navigation and package.
import {type Block, runsOf} from '../../blocks/block.ts'
import {Mark} from '../../blocks/marks.ts'
import {rebuiltMark} from '../../book/dialect.ts'
import {allNamed} from '../../book/package.ts'
import {type Page, pageOf} from '../../documents/page.ts'
import {relativeUrl} from '../../documents/paths.ts'
import {attributeOf, idOf, tokensOf} from '../../markup/attributes.ts'
import {wordForContents} from '../../outline/contents-words.ts'
import {leafElement, toXml} from '../../packaging/markup.ts'
import {metadataOf, type Statements} from '../../packaging/metadata.ts'
import {
  type Navigation,
  type NavigationEntry,
  navigationDocument,
  ncxDocument,
} from '../../packaging/navigation.ts'
import {containerFiles, packageDocument} from '../../packaging/package-file.ts'
import {propertiesOf} from '../../rules/epub-version/package-file.ts'
import {KeptPlaces} from '../kept-places.ts'
import type {Manuscript} from '../manuscript.ts'
import type {Languages} from '../source/languages.ts'
import {Anchors} from './anchors.ts'
import {type Asset, Assets} from './assets.ts'
import type {Writing} from './context.ts'
import {Fonts} from './fonts.ts'
import {labelDivisions, nameless} from './labels.ts'
import {pagesOf, type WrittenDivision, withSubdivisions, writePages} from './pages.ts'
import {navigationPath, ncxPath, packagePath, stylesheetPath} from './paths.ts'
import {type Stylesheet, stylesheetFor} from './stylesheet.ts'

export interface WrittenBook {
  texts: {path: string; text: string}[]
  assets: Asset[]
  stylesheet: Stylesheet
  divisions: WrittenDivision[]
  labels: Map<WrittenDivision, string>
  pageNumbers: number
}

const isLandmark = /^(cover|titlepage|loi|endnotes|glossary|bibliography|index)$/

function navigationOf(
  written: readonly WrittenDivision[],
  labels: WrittenBook['labels'],
  {manuscript, anchors}: Writing,
): Navigation {
  const destinationOf = ({section, page}: WrittenDivision): {path: string; id: string | undefined} => ({
    path: pageOf(section)?.path ?? '',
    id: page ? undefined : idOf(section),
  })
  const entriesOf = (divisions: readonly WrittenDivision[]): NavigationEntry[] =>
    divisions.flatMap((one) => {
      const [label, children] = [labels.get(one), entriesOf(one.children)]
      return label ? {label, ...destinationOf(one), children} : children
    })
  const files = withSubdivisions(written).filter(({page}) => page)
  const start = files.find(({division}) => division.matter === 'bodymatter') ?? (files[0] as WrittenDivision)
  const whole = {label: manuscript.title ?? '', ...destinationOf(start)}
  const landmarks = files.flatMap((one): NavigationEntry[] => {
    const [type = '', label] = [one.division.semantic, labels.get(one)]
    return one === start
      ? [{...whole, type: 'bodymatter'}]
      : isLandmark.test(type) && label
        ? [{label, type, ...destinationOf(one)}]
        : []
  })
  const contents = entriesOf(written)
  return {
    heading: manuscript.contentsTitle ?? wordForContents[manuscript.language.replace(/-.*/, '')],
    contents: contents.length > 0 ? contents : [whole],
    landmarks,
    pages: anchors.pageMarkers.map(({marker, label}) => ({
      label,
      path: pageOf(marker)?.path ?? '',
      id: idOf(marker),
    })),
  }
}

/** The path in the source of the picture that its package calls the cover. */
function coverOf({source: {book}}: Manuscript): string | undefined {
  const {file, items = []} = book.package ?? {}
  const meta = file && allNamed(file, 'meta').find((one) => attributeOf(one, 'name') === 'cover')
  const named = meta && attributeOf(meta, 'content')
  return items.find(
    ({element, href, mediaType}) =>
      mediaType.startsWith('image/') &&
      (tokensOf(element, 'properties').includes('cover-image') ||
        (named && [idOf(element), href].includes(named))),
  )?.path
}

export function writeBook(
  sections: readonly Block[],
  manuscript: Manuscript,
  languages: Languages,
  statements: Statements,
): WrittenBook {
  const {source, ledger, warnings, body} = manuscript
  const kept = new KeptPlaces(ledger, source.length)
  const assets = new Assets(source, warnings)
  const writing: Writing = {
    manuscript,
    languages,
    kept,
    anchors: new Anchors(sections, manuscript, kept),
    assets,
    fonts: new Fonts(source, assets),
    hasSmallCaps: runsOf(sections).some(({marks, start, end}) => marks.set & Mark.smallCaps && end > start),
    direction: body.direction,
  }
  const divisions = writePages(sections, writing)
  const labels = labelDivisions(divisions, manuscript)
  const pages = pagesOf(divisions)
  const navigation = navigationOf(divisions, labels, writing)
  const stylesheet = stylesheetFor(pages, writing)

  const [firstPicture] = divisions[0]?.division.semantic === 'cover' ? assets.byOldPath.keys() : []
  const coverPath = coverOf(manuscript) ?? firstPicture
  const cover = coverPath === undefined ? undefined : assets.take(coverPath)
  const spine = pages.map(({path}) => path)
  const isContentsRead =
    ledger.contents.length > 0 || writing.anchors.links.some(({landing}) => landing === 'contents')
  const isOpening = ({division}: WrittenDivision): boolean =>
    /titlepage$|^(cover|copyright-page|dedication|epigraph)$/.test(
      division.semantic ?? (division.head ? '' : 'cover'),
    ) && division.matter === 'frontmatter'
  if (isContentsRead)
    spine.splice(
      Math.max(
        0,
        divisions.findIndex((one) => !isOpening(one)),
      ),
      0,
      navigationPath,
    )

  const metadata = metadataOf(statements, source.book.package?.file)
  metadata.statements.push(leafElement('meta', rebuiltMark))
  const items = [
    {path: navigationPath, properties: ['nav']},
    {path: ncxPath},
    {path: stylesheetPath},
    ...pages.map((page) => ({path: page.path, properties: propertiesOf(page, 'application/xhtml+xml')})),
    ...[...assets.byOldPath.values()].map((asset) => ({
      ...asset,
      properties: asset === cover ? ['cover-image'] : [],
    })),
  ]
  const turnsPagesLeftward = body.direction === 'rtl' || body.writingMode === 'vertical-rl'
  const frame = {
    language: manuscript.language,
    direction: body.direction,
    stylesheet: relativeUrl(navigationPath, stylesheetPath),
  }
  const encryption = writing.fonts.encryption()
  const textOf = ({path, elements: [root]}: Page): {path: string; text: string} => ({
    path,
    text: root ? toXml(root) : '',
  })
  const texts = [
    ...containerFiles(packagePath),
    ...(encryption ? [{path: 'META-INF/encryption.xml', text: encryption}] : []),
    {path: packagePath, text: packageDocument(packagePath, metadata, {items, spine, turnsPagesLeftward})},
    {
      path: navigationPath,
      text: navigationDocument(
        navigationPath,
        navigation,
        nameless('frontmatter', manuscript.language, 0),
        frame,
      ),
    },
    {path: ncxPath, text: ncxDocument(ncxPath, navigation, statements.title, metadata.identifier)},
    {path: stylesheetPath, text: stylesheet.ours + stylesheet.own},
    ...pages.map(textOf),
  ]
  return {
    texts,
    assets: [...assets.byOldPath.values()],
    stylesheet,
    divisions,
    labels,
    pageNumbers: navigation.pages.length,
  }
}
