// For a bundle of this package to import instead of copying, so that `instanceof` holds for what it throws or keeps.
export {InputError, OptionError} from './base/errors.ts'
export {ParseCache} from './documents/parse-cache.ts'
