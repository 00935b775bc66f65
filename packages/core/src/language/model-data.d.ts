// The type of `#language-model`, which scripts/language-model writes into dist.
import type {ModelData} from './format.ts'

export declare const modelData: ModelData
