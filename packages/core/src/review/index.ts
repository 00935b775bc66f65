export {languageName} from '../language/language-names.ts'
export type {Terms} from '../rules/lang-missing/terms.ts'
export {findLanguage, languageChoices} from './choose-language.ts'
export {type Context, listPhrases, type Phrase} from './phrases.ts'
