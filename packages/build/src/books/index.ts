// Finds and reads books on disk, for the command and the language server alike.
export {type BookSource, enclosingPackage, findBooks} from './find-books.ts'
export * from './folders.ts'
export {findIgnored} from './ignored.ts'
export {filesOfPackage} from './package-files.ts'
export {PathError} from './path-error.ts'
export {type ReadFile, readBook, type StandardInput, type StoredBook} from './read-book.ts'
