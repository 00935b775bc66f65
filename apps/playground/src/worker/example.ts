import type {ExampleName, PickedFile} from '../types.ts'

const texts: Record<ExampleName, Record<string, string>> = {
  'example-book': import.meta.glob<string>('./**', {
    base: '../../../example-ebook/src',
    query: '?raw',
    import: 'default',
    eager: true,
  }),
  'converted-book': import.meta.glob<string>('./**', {
    base: '../../converted-example/book',
    query: '?raw',
    import: 'default',
    eager: true,
  }),
}

/** An example, as if its folder had been dropped on the page. */
export function exampleFiles(name: ExampleName): PickedFile[] {
  return Object.entries(texts[name]).map(([path, text]) => ({
    path: path.replace('.', name),
    file: new File([text], path),
  }))
}
