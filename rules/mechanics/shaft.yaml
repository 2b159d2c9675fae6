format: 1
element: shaft
values:
  round_factor: {title: {en: The pile's area over that of the square round it, es: Área del pilote sobre la del cuadrado que lo circunscribe}, symbol: k_shape, formula: 'if(pile_shape == "round", 0.785398, 1)'}
  Ag_pile: {title: {en: Area of the pile, es: Área del pilote}, symbol: Ag, unit: mm2, formula: round_factor * diameter^2}
  perimeter: {title: {en: Perimeter of the pile, es: Perímetro del pilote}, symbol: up, unit: mm, formula: 4 * round_factor * diameter}
  precast: {title: {en: The pile is precast, es: El pilote es prefabricado}, formula: construction == "precast"}
  pitch_share:
    title: {en: Distance between neighbouring bars over the width of the cage, es: Distancia entre barras vecinas sobre el ancho de la armadura}
    symbol: k_pitch
    formula: if(pile_shape == "round", sin(180 deg / max(pile_bars.count, 2)), 1 / ceil(pile_bars.count / 4))
  ties_given:
    title: {en: The case gives the size of the pile's ties, es: El caso indica el diámetro de los estribos del pilote}
    formula: given(head_ties.db) and (head_ties.placed or given(pile_ties.db))
  dt_pile:
    title: {en: Thickest of the pile's ties that the case gives, es: Estribo más grueso del pilote que indica el caso}
    symbol: dt
    unit: mm
    formula: max(if(given(head_ties.db), head_ties.db, 0), if(given(pile_ties.db), pile_ties.db, 0))
  clear_pile:
    title: {en: Clear spacing of the pile's bars inside those ties, es: Separación libre de las barras del pilote dentro de esos estribos}
    symbol: s_clear_pile
    unit: mm
    formula: pitch_share * (diameter - 2 * (pile_cover + dt_pile) - pile_bars.db) - pile_bars.width / pile_bars.count
  embedded:
    title: {en: Length of pile in each stratum, es: Longitud de pilote en cada estrato}
    symbol: ℓi
    unit: mm
    formula: max(min(length - before(strata.thickness), strata.thickness), 0)
  stress_gain:
    title: {en: Effective stress that each stratum adds, es: Esfuerzo efectivo que añade cada estrato}
    symbol: Δσ'i
    unit: kPa
    formula: if(embedded > 0, strata.effective_weight * embedded, 0)
