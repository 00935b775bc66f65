/** Phrases and abbreviations that English has made its own, and that a lexicon of single words cannot hold. */
export const absorbedByEnglish: ReadonlySet<string> = new Set(
  `à la, à la carte, à la mode, ad hoc, ad lib, al dente, al fresco, alma mater, alter ego, anno domini, au pair,
  avant-garde, bona fide, bona fides, carte blanche, cf, cit, coup d'état, cul-de-sac, curriculum vitae, de facto, de luxe,
  déjà vu, en masse, en route, et al, et cetera, et seq, etc, faux pas, habeas corpus, hors d'oeuvre, hors d'oeuvres,
  ibid, laissez-faire, loc, loc. cit, modus operandi, non sequitur, op. cit, papier-mâché, per annum, per capita, per cent,
  per diem, per se, post mortem, post-mortem, prima donna, pro bono, pro forma, pro rata, quid pro quo, rigor mortis,
  status quo, tête-à-tête, vice versa, vice versâ, vis-à-vis, viz`.split(/,\s+/),
)
