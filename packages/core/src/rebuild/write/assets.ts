// The pictures, fonts and other files that the new book takes over.
import {remember} from '../../base/collections.ts'
import {isExternal, relativeUrl, resolveUrl, stemOf} from '../../documents/paths.ts'
import {slugOf} from '../../outline/slug.ts'
import {extensionFor, mediaTypeOf} from '../../packaging/media-types.ts'
import type {Source} from '../source/open.ts'

export interface Asset {
  /** In the source. */
  from: string
  path: string
  mediaType: string | undefined
  /** Absent if the source lacks it. */
  value: Uint8Array | undefined
}

/** What a picture in SVG may draw from another file. */
const linkInSvg = /(\s(?:xlink:)?href\s*=\s*["'])([^"'#][^"']*)/g

export class Assets {
  readonly byOldPath = new Map<string, Asset>()
  readonly #source: Source
  readonly #warnings: Set<string>
  readonly #taken = new Set<string>()
  readonly #mediaTypes: Map<string | undefined, string>

  constructor(source: Source, warnings: Set<string>) {
    this.#source = source
    this.#warnings = warnings
    this.#mediaTypes = new Map(source.book.package?.items.map(({path, mediaType}) => [path, mediaType]))
  }

  /** What the URL in the old file `base` is in the new file `from`. */
  urlFor(base: string, url: string, from: string, isPicture = false): string {
    const target = url.startsWith('#') ? undefined : resolveUrl(base, url)
    // EPUB lets sound and video stay on the web, but no picture.
    const isRemotePicture = isPicture && /^\s*(https?:)?\/\//i.test(url)
    if (!target && !isRemotePicture && (isExternal(url) || url.startsWith('#'))) return url
    const {path} = this.take(target?.path ?? url)
    return relativeUrl(from, path) + (target?.fragment ? `#${target.fragment}` : '')
  }

  take(given: string): Asset {
    const input = this.#source.inputs.get(given)
    const from = input?.path ?? given
    const isNew = !this.byOldPath.has(from)
    const asset = remember(this.byOldPath, from, () => this.#place(from))
    if (!isNew) return asset
    const content = typeof input?.value === 'function' ? input.value() : input?.value
    asset.value = typeof content === 'string' ? new TextEncoder().encode(content) : content
    if (!asset.value) this.#warnings.add(`\`${from}\` is not in the book; put it in as \`${asset.path}\`.`)
    else if (asset.mediaType === 'image/svg+xml') asset.value = this.#withLinksFollowed(asset, asset.value)
    return asset
  }

  #place(from: string): Asset {
    const name = isExternal(from) ? from.replace(/[?#].*/, '') : from
    const mediaType = mediaTypeOf(name) ?? this.#mediaTypes.get(from)
    const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? extensionFor(mediaType ?? '') ?? 'bin'
    const folder = /font|opentype/.test(mediaType ?? '')
      ? 'fonts'
      : /^(audio|video|text)/.test(mediaType ?? '')
        ? 'media'
        : 'images'
    const stem = (slugOf(stemOf(name)) ?? 'file').replace(/^(con|prn|aux|nul|com\d|lpt\d)$/, '$1-1')
    let path = `epub/${folder}/${stem}.${extension}`
    for (let number = 2; this.#taken.has(path); number++)
      path = `epub/${folder}/${stem}-${number}.${extension}`
    this.#taken.add(path)
    return {from, path, mediaType, value: undefined}
  }

  #withLinksFollowed({from, path}: Asset, value: Uint8Array): Uint8Array {
    const text = new TextDecoder().decode(value)
    const followed = text.replace(linkInSvg, (all, start: string, url: string) =>
      isExternal(url) || /\.x?html?(#|$)/i.test(url) ? all : start + this.urlFor(from, url, path),
    )
    return followed === text ? value : new TextEncoder().encode(followed)
  }
}
