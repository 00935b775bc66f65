export {BuildChecker, validateBuildOptions} from './build-checker.ts'
export type * from './types.ts'
