export {bookFilesIn, readEpub} from './read.ts'
export {withFixes, writeEpub} from './write.ts'
export type {EpubEntry} from './zip.ts'
