export {languageName} from '../language/language-names.ts'
export type {Terms} from '../rules/lang-missing/terms.ts'
export {takeCensus} from './census.ts'
export {findLanguage, languageChoices} from './choose-language.ts'
export {
  type ClassAnswer,
  type ClassQuestion,
  type ClassSample,
  listClasses,
  settingsForAnswers,
  whyNoClassName,
  withClassAnswers,
} from './classes.ts'
export {type ListedHeading, listHeadings} from './headings.ts'
export {type Context, listPhrases, type Phrase} from './phrases.ts'
export {type UnmetAnswer, unmetAnswers} from './unmet-answers.ts'
