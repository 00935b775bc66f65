export {BuildChecker} from './build-checker.ts'
export {isIntegrityValue} from './integrity.ts'
export {buildOptionNames, validateBuildOptions} from './options.ts'
export type * from './types.ts'
