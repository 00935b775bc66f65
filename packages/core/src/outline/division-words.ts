// The words with which books number their divisions, as alternatives for a pattern.
const anyOf = (words: string): string => words.trim().split(/\s+/).join('|')

/** Divisions whose Roman number a title gives in decimal. */
export const countedLabels = anyOf(`
  chapter chap\\. book part volume vol\\. division section act scene canto letter stave lecture episode
  chapitre livre partie tome acte kapitel buch teil cap[ií]tulo capitolo libro livro parte acto atto hoofdstuk глава часть книга`)

/** Divisions that are often lettered, so that `I` or `C` need not be a number. */
export const letteredLabels = anyOf(`
  appendix annex annexe appendice anhang anexo apéndice apêndice bijlage приложение lesson unit`)

/** Words for a chapter or part that start no ordinary title, so that any one word after them is a number. */
export const unmistakableLabels = anyOf(`
  chapter chapitre kapitel kapittel kapitola cap[ií]tulo capitolo capitolul hoofdstuk rozdział poglavje poglavlje
  глава розділ κεφάλαιο الفصل الباب الجزء פרק अध्याय`)

export const numberWords = anyOf(`
  one two three four five six seven eight nine ten eleven twelve (?:thir|four|fif|six|seven|eigh|nine)teen(?:th)?
  (?:twen|thir|for|fif|six|seven|eigh|nine)t(?:y|ieth) first second third fourth fifth sixth seventh eighth ninth tenth
  eleventh twelfth last premi(?:er|ère) seconde \\p{L}+ième (?:ers|zwei|drit|vier|fünf|sechs|sieb|ach|neun|zehn)te[rs]
  primer[ao]? segund[ao] tercer[ao]? prim[ao] second[ao] terz[ao] первая вторая третья`)

/** In the languages that write a full stop after the day. */
export const months = anyOf(`
  jan(?:uar[yi]?|uár)? jänner feb(?:ruar[yi]?|ruár)? m[äa]rz mar(?:ch|s|ts|ec)? apr(?:il|íl)? ma[ijy] jun[eij]* jul[yij]*
  a[uv]g(?:ust)? sept?(?:ember)? o[ck]t(?:ober)? nov(?:ember)? de[csz](?:ember)? \\p{L}+kuuta
  ledna února března dubna května června července srpna září října listopadu prosince`)
