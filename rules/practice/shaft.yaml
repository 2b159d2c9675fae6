# The static method: tip and shaft, with the pile's own weight set against the soil that it displaces.
format: 1
element: shaft
basis: practice
values:
  shaft_friction:
    title: {en: Ultimate friction in each stratum, es: Fricción última en cada estrato}
    symbol: fsi
    unit: kPa
    formula: >-
      if(embedded == 0, 0, if(known(strata.friction), strata.friction,
      if(known(strata.alpha), strata.alpha * strata.cohesion, strata.beta * (before(stress_gain) + stress_gain / 2))))
  Q_shaft:
    title: {en: Ultimate resistance of the shaft, es: Resistencia última por fricción}
    symbol: Qs
    unit: kN
    safe: lower
    formula: perimeter * sum(shaft_friction * embedded)
  q_tip:
    title: {en: Ultimate pressure under the tip, es: Presión última bajo la punta}
    symbol: qp
    unit: kPa
    safe: lower
    cases:
      - {when: given(tip_cohesion), formula: 9 * tip_cohesion}
      - {when: given(tip_Nq), formula: tip_Nq * sum(stress_gain)}
      - {formula: tip_resistance}
  Q_tip: {title: {en: Ultimate resistance of the tip, es: Resistencia última por punta}, symbol: Qp, unit: kN, safe: lower, formula: q_tip * Ag_pile}
  Q_ult: {title: {en: Ultimate capacity of one pile, es: Capacidad última de un pilote}, symbol: Qu, unit: kN, safe: lower, formula: Q_tip + Q_shaft}
  FS_pile:
    title: {en: Safety factor in this combination, es: Factor de seguridad en esta combinación}
    symbol: FS_req
    safe: higher
    formula: if(seismic, safety_factor_seismic, safety_factor)
  Q_allow: {title: {en: Allowable load on a pile, es: Carga admisible de un pilote}, symbol: Qa, unit: kN, safe: lower, formula: group_factor * Q_ult / FS_pile}
  Q_uplift:
    title: {en: Allowable pull on a pile, es: Tracción admisible de un pilote}
    symbol: Qt
    unit: kN
    safe: lower
    formula: group_factor * uplift_share * Q_shaft / FS_pile
  stress_max: {title: {en: Greatest service stress in a pile, es: Esfuerzo máximo de servicio en un pilote}, symbol: σ_max, unit: MPa, safe: lower, formula: stress_ratio * fc_pile}
  rho_pile_min: {title: {en: Least steel of a pile over its area, es: Cuantía mínima de un pilote}, symbol: ρmin, formula: "if(precast, 0.01, 0.005)"}
  dt_pile_most:
    title: {en: Thickest ties to be expected, es: Estribo más grueso que cabe esperar}
    symbol: dt_max
    unit: mm
    formula: max(dt_pile, pile_bars.db, 16 mm)
  clear_pile_least:
    title: {en: Clear spacing of the pile's bars inside such ties, es: Separación libre de las barras del pilote dentro de tales estribos}
    symbol: s_clear_min
    unit: mm
    formula: clear_pile - 2 * pitch_share * (dt_pile_most - dt_pile)
  clear_pile_needed: {title: {en: Least clear spacing of the pile's bars, es: Separación libre mínima de las barras del pilote}, symbol: s_req, unit: mm, formula: "max(clear_min, pile_bars.db)"}

  # Generous bounds on a pile's strength. They can rule a pile out, and never pass it.
  d_pile: {title: {en: Greatest effective depth of the pile, es: Altura útil máxima del pilote}, unit: mm, formula: "max(0.8 * diameter, diameter - pile_cover)"}
  phi_Vc_most:
    title: {en: Most shear that the pile's concrete could carry, es: Cortante máximo que podría resistir el concreto del pilote}
    symbol: φVc_max
    unit: kN
    formula: phi_shear * 0.17 * (1 + max(R_max_u, 0) / (14 MPa * Ag_pile)) * root(fc_pile, MPa) * diameter * d_pile
  phi_Vs_most:
    title: {en: Most shear that the ties at its head could carry, es: Cortante máximo que podrían resistir los estribos de su cabeza}
    symbol: φVs_max
    unit: kN
    formula: if(head_ties.placed, phi_shear * 2 * head_ties.area * 420 MPa * d_pile / head_ties.spacing, 0)
  phi_Mn_most:
    title: {en: Most moment that any symmetric cage could carry, es: Momento máximo que podría resistir cualquier armadura simétrica}
    symbol: φMn_max
    unit: kN*m
    formula: (R_max_u + phi_tension * fy * pile_bars.area) * diameter / 2

checks:
  shaft.axial_capacity:
    title: {en: Load on a pile against the soil's capacity, es: Carga de un pilote frente a la capacidad del suelo}
    actions: service
    unit: kN
    demand: max(R_max, 0)
    capacity: Q_allow
  shaft.uplift:
    title: {en: Pull on a pile against the shaft's friction, es: Arranque de un pilote frente a la fricción del fuste}
    actions: service
    applies: R_min < 0
    otherwise: &no_pull {en: no pile is pulled, es: ningún pilote está en tracción}
    instead:
      - {when: Q_uplift == 0, verdict: fail, reason: {en: "a pile is in uplift, and nothing holds it down", es: un pilote se levanta y nada lo retiene}}
    remarks: [{text: {en: a pile is in net uplift, es: un pilote está en tracción neta}}]
    unit: kN
    demand: -R_min
    capacity: Q_uplift
  shaft.pile_stress:
    title: {en: Service stress in a pile, es: Esfuerzo de servicio en un pilote}
    actions: service
    unit: MPa
    demand: max(R_max, 0) / Ag_pile
    capacity: stress_max
  shaft.pile_tension:
    title: {en: Tension in a pile's bars, es: Tracción en las barras de un pilote}
    applies: R_min_u < 0
    otherwise: *no_pull
    unit: kN
    demand: -R_min_u
    capacity: phi_tension * fy * pile_bars.area
  shaft.pile_min_steel:
    title: {en: Minimum steel of a pile, es: Acero mínimo de un pilote}
    unit: mm2
    demand: rho_pile_min * Ag_pile
    capacity: pile_bars.area
  shaft.cage_length:
    title: {en: Length of the pile's cage, es: Longitud armada del pilote}
    applies: R_min_u < 0
    otherwise: *no_pull
    unit: mm
    demand: length
    capacity: cage_length
  shaft.pile_cover:
    title: {en: Cover of a pile, es: Recubrimiento de un pilote}
    applies: not precast
    otherwise: {en: the pile is precast, es: el pilote es prefabricado}
    unit: mm
    demand: cover_against_soil
    capacity: pile_cover
  shaft.pile_clear_spacing:
    title: {en: Clear spacing of a pile's bars, es: Separación libre de las barras de un pilote}
    only_if: pile_bars.placed and (not precast or given(pile_cover))
    once: true
    instead:
      - when: not given(head_ties.db) and clear_pile >= clear_pile_needed and clear_pile_least < clear_pile_needed
        verdict: missing_data
        needs: [head_ties]
        reason: &by_ties {en: whether the bars fit depends on the size of the ties, es: que las barras quepan depende del diámetro de los estribos}
      - when: not ties_given and clear_pile >= clear_pile_needed and clear_pile_least < clear_pile_needed
        verdict: missing_data
        needs: [pile_ties]
        reason: *by_ties
    remarks:
      - when: not ties_given and clear_pile < clear_pile_needed
        text: {en: "the ties are not all given, but the bars are too close whatever their size", es: "no se indican todos los estribos, pero las barras quedan muy juntas sea cual sea su diámetro"}
      - when: not ties_given
        text:
          en: the ties are not all given, so thick ones were assumed, no thinner than the bars; give head_ties and pile_ties for the true spacing
          es: no se indican todos los estribos, así que se supusieron gruesos, no más delgados que las barras; indique head_ties y pile_ties para obtener la separación real
    unit: mm
    demand: clear_pile_needed
    capacity: if(ties_given or clear_pile < clear_pile_needed, clear_pile, clear_pile_least)
  shaft.lateral_load:
    title: {en: Lateral load on the piles, es: Carga lateral en los pilotes}
    applies: pushed_sideways
    otherwise: {en: there is none, es: no la hay}
    instead:
      - when: (M_pile > 0 and M_pile > phi_Mn_most) or (V_pile > phi_Vc_most and V_pile > phi_Vc_most + phi_Vs_most)
        verdict: fail
        reason: {en: "the pile's section cannot carry this shear or moment, whatever the soil does", es: "la sección del pilote no resiste este cortante o momento, cualquiera que sea el suelo"}
      - verdict: manual
        reason: {en: confirm the piles and the soil for this shear and its bending, es: compruebe los pilotes y el suelo para este cortante y su flexión}

# The pile is 500 mm across, so its perimeter is 1.5708 m and its area 0.19635 m². It crosses 4 m at 20 kPa and 8 m at 50.
examples:
  shaft.axial_capacity:
    - {verdict: pass, given: &pile {type: pile}, demand: 400 kN, capacity: (1.5708 * (80 + 400) + 0.19635 * 3000) * 1 kN / 3}
    - {verdict: fail, given: {<<: *pile, safety_factor: 4}, capacity: 1343.03 kN / 4}
    - {verdict: pass, given: {<<: *pile, pile_shape: square}, values: {Q_shaft: 2 * 480 kN, Q_tip: 0.25 * 3000 kN}}
    - {verdict: pass, given: {<<: *pile, safety_factor_seismic: 2, service: [{P: 600 kN, seismic: "true"}]}, capacity: 1343.03 kN / 2}
    - verdict: fail
      given: {<<: *pile, tip_cohesion: 80 kPa, strata: [{thickness: 12 m, cohesion: 60 kPa, alpha: 0.7}, {thickness: 3 m}]}
      without: [tip_resistance]
      values: {Q_shaft: 1.5708 * 12 * 42 kN, Q_tip: 0.19635 * 720 kN}
    - verdict: pass  # σ'v is 72 kPa at 4 m and 152 kPa at the tip
      given: {<<: *pile, tip_Nq: 30, strata: [{thickness: 4 m, effective_weight: 18 kN/m3, beta: 0.3}, {thickness: 10 m, effective_weight: 10 kN/m3, beta: 0.4}]}
      without: [tip_resistance]
      values: {Q_shaft: 1.5708 kN * (4 * 0.3 * 36 + 8 * 0.4 * 112), q_tip: 30 * 152 kPa}
    - {verdict: missing_data, given: {<<: *pile, strata: [{thickness: 12 m, cohesion: 60 kPa}]}, missing: [strata]}
    - {verdict: missing_data, given: *pile, without: [tip_resistance], missing: [tip_resistance]}
    # The cap and its fill weigh 26.4 × 6.24 = 164.74 kN.
    - {verdict: pass, given: {type: pile_cap}, demand: 1564.74 kN / 4}
    - {verdict: fail, given: {type: pile_cap, group_efficiency: 0.8}, capacity: 0.8 * 1343.03 kN / 3}
    - verdict: fail
      given: {type: pile_cap, service: [{P: 1400 kN, My: 80 kN*m, Vx: 50 kN, Mx: -100 kN*m, Vy: -15 kN}]}
      demand: 1564.74 kN / 4 + 120 kN / (4 * 0.8) + 112 kN / (4 * 0.7)
    - verdict: fail  # three piles are statically determinate: the two on the diagonal share the centred load
      given: {type: pile_cap, piles: [{x: -0.8 m, y: -0.7 m}, {x: 0.8 m, y: -0.7 m}, {x: -0.8 m, y: 0.7 m}]}
      demand: 1564.74 kN / 2
    - verdict: fail
      given: {type: pile_cap, piles: [{x: -0.8 m, y: -0.6 m}, {x: 0.8 m, y: 0.6 m}], service: [{P: 1400 kN, My: 80 kN*m, Mx: 60 kN*m}]}
      demand: 1564.74 kN / 2 + 100 kN / 2
    - {verdict: fail, given: {type: pile_cap, piles: [{x: 0 m, y: 0 m}]}, demand: 1564.74 kN}
  shaft.uplift:
    - {verdict: pass, given: {<<: *pile, service: [{P: -150 kN}]}, demand: 150 kN, capacity: 0.7 * 753.98 kN / 3}
    - {verdict: fail, given: {type: pile_cap, group_efficiency: 0.9, service: [{P: -900 kN}]}, demand: (900 kN - 164.74 kN) / 4, capacity: 0.9 * 0.7 * 753.98 kN / 3}
    - {verdict: fail, given: {<<: *pile, uplift_share: 0, service: [{P: -10 kN}]}}
    - {verdict: not_applicable, given: *pile}
  shaft.pile_stress:
    - {verdict: pass, given: *pile, demand: 400 kN / 0.19635 m2, capacity: 0.25 * 25 MPa}
    - {verdict: fail, given: {type: pile_cap, pile_fc: 18 MPa, service: [{P: 3600 kN}]}, capacity: 4.5 MPa}
  shaft.pile_tension:
    - {verdict: pass, given: {<<: *pile, factored: [{P: -400 kN}]}, demand: 400 kN, capacity: 0.9 * 420 MPa * 1206.4 mm2}
    - {verdict: fail, given: {<<: *pile, factored: [{P: -500 kN}]}}
    - {verdict: pass, given: {type: pile_cap, factored: [{P: -600 kN}]}, demand: (600 kN - 0.9 * 164.74 kN) / 4}
  shaft.pile_min_steel:
    - {verdict: pass, given: *pile, demand: 0.005 * 196350 mm2}
    - {verdict: fail, given: {<<: *pile, construction: precast}, demand: 0.01 * 196350 mm2}
  shaft.cage_length:
    - {verdict: pass, given: {<<: *pile, cage_length: 12 m, factored: [{P: -50 kN}]}, demand: 12 m}
    - {verdict: fail, given: {<<: *pile, factored: [{P: -50 kN}]}, capacity: 8 m}
  shaft.pile_cover:
    - {verdict: pass, given: *pile, capacity: 80 mm}
    - {verdict: fail, given: {<<: *pile, pile_cover: 35 mm}}
  shaft.pile_clear_spacing:
    - {verdict: pass, given: *pile, capacity: 304 mm * sin(30 deg) - 16 mm}
    - {verdict: fail, given: {<<: *pile, pile_bars: 15Ø32}, demand: 32 mm, capacity: 288 mm * sin(12 deg) - 32 mm}
    - {verdict: fail, given: {<<: *pile, diameter: 300 mm, pile_cover: 75 mm, pile_bars: 7Ø22}, capacity: 108 mm * sin(180 deg / 7) - 22 mm}
    - {verdict: fail, given: {<<: *pile, pile_bars: 24Ø16, head_ties: none, pile_ties: Ø16 @ 200 mm}, capacity: 292 mm * sin(7.5 deg) - 16 mm}
    - {verdict: missing_data, given: {<<: *pile, pile_bars: 24Ø16, head_ties: none}, without: [pile_ties], missing: [pile_ties]}
    - {verdict: pass, given: {<<: *pile, pile_bars: 2Ø16}, capacity: 304 mm - 16 mm}
    - {verdict: pass, given: {<<: *pile, pile_shape: square, pile_bars: 13Ø16}, capacity: 304 mm / 4 - 16 mm}
    - {verdict: pass, given: {<<: *pile, pile_bars: 6Ø20}, without: [head_ties], capacity: 280 mm * sin(30 deg) - 20 mm}
    - {verdict: pass, given: {<<: *pile, pile_bars: 6Ø12}, without: [head_ties], capacity: 296 mm * sin(30 deg) - 12 mm}
    - {verdict: fail, given: {<<: *pile, pile_bars: 18Ø32}, without: [head_ties, pile_ties], capacity: 308 mm * sin(10 deg) - 32 mm}
    # Ties as thick as the bars would leave 244 sin(180°/13) − 32 = 26 mm: over 25 mm, but under a diameter.
    - {verdict: missing_data, given: {<<: *pile, pile_bars: 13Ø32}, without: [head_ties], missing: [head_ties]}
    - {verdict: not_applicable, given: {<<: *pile, pile_bars: none}}
  shaft.lateral_load:
    - {verdict: manual, given: {<<: *pile, factored: [{P: 500 kN, V: 10 kN}]}}
    - {verdict: manual, given: {<<: *pile, factored: [{P: 500 kN, M: 10 kN*m}]}}
    - {verdict: manual, given: {type: pile_cap, factored: [{P: 500 kN, Vy: 10 kN}]}}
    - {verdict: not_applicable, given: {type: pile_cap}}
    - verdict: fail
      given: {<<: *pile, factored: [{P: 500 kN, M: -250 kN*m}]}
      values: {phi_Mn_most: (500 kN + 0.9 * 420 MPa * 1206.4 mm2) * 250 mm}
    - {verdict: manual, given: {<<: *pile, factored: [{P: 500 kN, V: 300 kN}]}}
