/** Stock Latin that is spelled like Italian, Spanish or French, so that its words alone point the wrong way. */
export const stockLatin: ReadonlySet<string> = new Set(
  `a fortiori, a posteriori, a priori, ab initio, ab ovo, alma mater, alter ego, anno domini, bona fide, de facto, de jure,
  de novo, dramatis personae, ex ante, ex cathedra, ex parte, felo de se, gloria patri, in camera, in loco, in medias res,
  in re, in situ, in toto, in utero, in vacuo, in vino veritas, in vitro, in vivo, inter alia, inter se, ipso facto,
  lingua latina, magna carta, mala fide, materia medica, mea culpa, memento mori, nota bene, obiter dicta, pari passu,
  pater noster, per contra, per se, persona grata, persona non grata, prima facie, pro bono, pro forma, pro patria, pro rata,
  pro tanto, pro tempore, sine die, sine qua non, sub judice, sub rosa, sub voce, tabula rasa, terra firma, terra incognita,
  ultima ratio, una voce, vade mecum, via media, vice versa, viva voce`.split(/,\s+/),
)
