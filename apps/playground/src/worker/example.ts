import type {PickedFile} from '../types.ts'

const texts = import.meta.glob<string>('./**', {
  base: '../../../example-ebook/src',
  query: '?raw',
  import: 'default',
  eager: true,
})

/** The example book, as if its folder had been dropped on the page. */
export const exampleFiles: PickedFile[] = Object.entries(texts).map(([path, text]) => ({
  path: path.replace('.', 'example-book'),
  file: new File([text], path),
}))
