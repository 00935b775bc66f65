// A released subpath. The main entry has the same classes.
export {InputError, OptionError} from './base/errors.ts'
export {ParseCache} from './documents/parse-cache.ts'
