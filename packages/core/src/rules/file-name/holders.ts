import {once} from '../../base/collections.ts'
import {type Refusal, refuse} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {referenceKinds} from '../../book/reference-kinds.ts'
import {scriptsOf} from '../../book/scripts.ts'
import {sheetsOf} from '../../css/sheets.ts'
import type {Page} from '../../documents/page.ts'
import {decodePercent} from '../../documents/paths.ts'
import {attributeOf} from '../../markup/attributes.ts'

/** Ids are often made from a file's name, and name nothing but each other. */
const namesNoFile = /^(id|idref|className|alt|title|fallback|media-overlay|toc)$/

/** The attributes of a file in which a page's name may stand without being a URL that is followed. */
function unfollowedIn(file: Page): string {
  if (file.flaw) return file.text ?? ''
  return file.elements
    .flatMap((element) =>
      Object.keys(element.properties).flatMap((name) =>
        namesNoFile.test(name) || referenceKinds.get(name) === 'url'
          ? []
          : (attributeOf(element, name) ?? ''),
      ),
    )
    .filter((value) => /html?\b/i.test(value) && !/^https?:/.test(value))
    .join(' ')
}

/** Returns what says why a file has to keep its name, if something that cannot be updated holds it. */
export function holdersOfNames(book: Book): (fileName: string) => Refusal | undefined {
  const texts = once(() =>
    [
      ...scriptsOf(book).code,
      ...book.otherTexts,
      ...sheetsOf(book).all,
      ...[...book.pages, ...book.supportFiles].map((file) => ({path: file.path, text: unfollowedIn(file)})),
    ]
      .filter(({text}) => /\.x?htm/i.test(text))
      .map(({path, text}) => ({path, text: decodePercent(text).toLowerCase()})),
  )
  return (fileName) => {
    const holder = texts().find(({text}) => text.includes(fileName.toLowerCase()))
    const where = holder?.path ? `\`${holder.path}\`` : 'a script'
    return holder && refuse('name', `${where} holds the name in a place that cannot be updated`)
  }
}
