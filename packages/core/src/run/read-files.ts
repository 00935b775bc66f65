import {InputError} from '../base/errors.ts'
import {readPackage} from '../book/package.ts'
import type {Page} from '../documents/page.ts'
import {isPagePath, PathIndex, resolveUrl} from '../documents/paths.ts'
import {isWaiverFile} from '../engine/exceptions/se-lint-ignore.ts'
import {attributeOf} from '../markup/attributes.ts'
import {isContainerPath, isSignaturesPath, packageNamedBy} from './container.ts'
import {type FileKind, type ReadingOptions, SourceFile} from './source-file.ts'
import type {InputFile} from './types.ts'

export interface BookFiles {
  files: SourceFile[]
  packageFile: SourceFile | undefined
  /** All of them, read or not. */
  inputs: readonly InputFile[]
  options: ReadingOptions
}

/** The kind of a file that rules need to read; nothing for images, fonts and the like. */
export function kindOf(path: string, mediaType = ''): FileKind | undefined {
  if (/html|oeb1-document/.test(mediaType) || isPagePath(path)) return 'page'
  if (mediaType === 'text/css' || /\.css$/i.test(path)) return 'stylesheet'
  if (/(java|ecma)script/.test(mediaType) || /\.[cm]?js$/i.test(path)) return 'script'
  return /[+/]xml$/.test(mediaType) || /\.(opf|ncx|smil|svg|xml|xpgt)$/i.test(path) ? 'support' : undefined
}

/** Captions, JSON and the like: not understood, but they may name an id. */
const textual = /^text\/|json|yaml/

const naturalOrder = (path: string): string => path.replace(/\d+/g, (digits) => digits.padStart(12, '0'))

/** Reads the package file first, because it decides which files are documents and that they are XML. */
export function readFiles(
  inputs: readonly InputFile[],
  options: ReadingOptions,
  onRead?: (done: number) => void,
): BookFiles {
  const read = new Map<InputFile, SourceFile>()
  const readXml = (input: InputFile | undefined): SourceFile | undefined => {
    const file = input && new SourceFile(input, 'support', options).parse('xml')
    if (input && file) read.set(input, file)
    return file
  }

  const encryption = readXml(inputs.find(({path}) => /(^|\/)META-INF\/encryption\.xml$/i.test(path)))
  const byPath = new PathIndex(inputs)
  const container = readXml(inputs.find(({path}) => isContainerPath(path)))
  const packageFile = readXml(
    packageNamedBy(container?.page, byPath) ?? inputs.find(({path}) => /\.opf$/i.test(path)),
  )
  const items = packageFile?.page ? readPackage(packageFile.page).items : []
  const isEpub2 = packageFile?.page !== undefined && readPackage(packageFile.page).version.startsWith('2')
  const mediaTypes = new Map(items.map(({path, mediaType}) => [byPath.get(path), mediaType]))
  refuseEncrypted(
    encryption?.page,
    new PathIndex(items.flatMap(({path, mediaType}) => (path ? {path, mediaType} : []))),
  )

  const sorted = inputs
    .map((input) => ({input, key: naturalOrder(input.path)}))
    .sort((one, other) => (one.key < other.key ? -1 : 1))
  const files = sorted.flatMap(({input}, done) => {
    onRead?.(done)
    const known = read.get(input)
    const mediaType = input.mediaType ?? mediaTypes.get(input)
    const kind =
      kindOf(input.mediaType ? '' : input.path, mediaType) ??
      (textual.test(mediaType ?? '') ? 'text' : undefined)
    if (known || !kind) return known ?? []
    const syntax = mediaType === 'application/xhtml+xml' ? 'xml' : undefined
    const file = new SourceFile(input, kind, options, syntax)
    if (kind !== 'support') return file.parse(syntax)
    const isNeeded =
      isWaiverFile(file.path) ||
      file.path.includes('display-options') ||
      isSignaturesPath(file.path) ||
      isListOfLinks(file.path, mediaType) ||
      (mediaType !== undefined && !/svg/.test(mediaType)) ||
      mayLinkToPages(file) ||
      // The upgrade takes the DTD from these.
      (isEpub2 && /<!DOCTYPE\s+svg\s+(PUBLIC|SYSTEM)/.test(file.text))
    return isNeeded ? file.parse('xml') : []
  })
  return {files, packageFile, inputs, options}
}

/** The NCX and media overlays, whose links need have neither a fragment nor an extension. */
function isListOfLinks(path: string, mediaType = ''): boolean {
  return /dtbncx|smil/.test(mediaType) || /\.(ncx|smil)$/i.test(path)
}

/** Spares parsing the many SVG images and metadata files that use nothing of another file. */
function mayLinkToPages({text}: SourceFile): boolean {
  return /\.\w{2,5}(\?[^"'#]{0,200})?#|epubcfi\(|stylesheet|@import|<script|\.x?html?["'?]|<(\w+:)?a\s|\son[a-z]+=/.test(
    text,
  )
}

const fontObfuscation = /idpf\.org\/2008\/embedding|ns\.adobe\.com\/pdf\/enc#RC/

function refuseEncrypted(
  encryption: Page | undefined,
  listed: PathIndex<{path: string; mediaType: string}>,
): void {
  if (!encryption) return
  let algorithm = ''
  for (const element of encryption.elements) {
    if (element.tagName.endsWith('EncryptionMethod')) algorithm = attributeOf(element, 'Algorithm') ?? ''
    const uri = element.tagName.endsWith('CipherReference') ? attributeOf(element, 'URI') : undefined
    if (!uri) continue
    const {mediaType = ''} = listed.get(resolveUrl(encryption.path, `../${uri}`)?.path) ?? {}
    const isSvgFont = fontObfuscation.test(algorithm) && (/\.svg$/i.test(uri) || mediaType.includes('svg'))
    if (kindOf(uri, mediaType) && !isSvgFont) {
      throw new InputError(
        encryption.path,
        `The document \`${uri}\` is encrypted; a book with DRM cannot be checked`,
        element.position?.start,
      )
    }
  }
}
