format: 1
element: wall
basis: text
source: transcription
values:
  phi_Pn_max: {clause: C.10.3.6.2, formula: 0.75 * phi_axial * P0}
  shear_steel_needed: {clause: C.11.9.8, formula: high_shear}
  Vn_max:
    clause: C.11.9.3
    note: {en: "the cap on the root of f'c holds in the whole chapter", es: "el tope de la raíz de f'c rige en todo el capítulo"}
    formula: 0.83 * sqrt_fc * h * d_in
  eps_ductile: {clause: C.10.3.5, title: {en: Least strain of the farthest bars, es: Deformación mínima de las barras extremas}, symbol: εt_d, formula: 0.004}
  phi_ductile:
    clause: C.9.3.2.2
    title: {en: Strength factor at the least strain allowed, es: Factor de resistencia con la deformación mínima permitida}
    symbol: φε
    cases:
      - {when: eps_ductile <= eps_ty, formula: phi_axial}
      - formula: phi_axial + (phi_tension - phi_axial) * (eps_ductile - eps_ty) / (0.005 - eps_ty)
  strained:
    clause: C.10.3.5
    kernel: strength_at_strain
    inputs:
      corner_x: corner_x
      corner_y: corner_y
      diameter: 0
      bar_x: bar_x
      bar_y: bar_y
      bar_areas: bar_areas
      block_stress: block_stress
      block_ratio: beta1
      crushing_strain: eps_cu
      yield_stress: fy
      steel_modulus: Es
      tensile_strain: eps_ductile
      angle: theta
    gives:
      Pn_ductile:
        output: axial
        unit: kN
        safe: lower
        title: {en: Axial force at which the bars reach the least strain allowed, es: Fuerza axial con que las barras alcanzan la deformación mínima}
checks:
  wall.ductility:
    clause: C.10.3.5
    title: {en: Ductility under a light axial force, es: Ductilidad con poca fuerza axial}
    applies: P < 0.10 * fc * Ag and (M != 0 or M_out != 0) and vertical.placed
    otherwise: {en: "the wall is well compressed, is not bent or has no vertical bars", es: "el muro está muy comprimido, no se flexiona o no tiene barras verticales"}
    instead:  # the neutral axis turns with the magnified moment
      - when: magnified and not given(P_stable)
        verdict: missing_data
        needs: [concrete_weight]
        reason: {en: the stiffness of lightweight concrete goes by its weight, es: la rigidez del concreto liviano depende de su peso}
    note: {en: both forces are counted from pure tension, es: ambas fuerzas se cuentan desde la tracción pura}
    remarks:
      - when: P / phi_ductile > Pn_ductile
        text: {en: the concrete crushes before the bars stretch enough, es: el concreto se aplasta antes de que las barras se alarguen lo suficiente}
    unit: kN
    demand: P / phi_ductile + fy * Ast
    capacity: Pn_ductile + fy * Ast

# One layer in the middle reaches a strain of 0.004 under a block of 0.85 × 300/7 mm, which carries 2322.3 kN.
# φ is 0.65 + 0.25 × 1.9/2.9 = 0.81379 there.
examples:
  wall.ductility:
    - {verdict: pass, given: &bent {layers: 1, lu: 1 m, factored: [{P: 900 kN, M_out: 40 kN*m}]}, demand: 900 kN / 0.81379 + 570.0 kN, capacity: 2322.3 kN}
    - {verdict: fail, given: {<<: *bent, vertical: Ø20 @ 150 mm, factored: [{P: 0 kN, M_out: 40 kN*m}]}, demand: 420 MPa * 6283.2 mm2}
    - {verdict: pass, given: {factored: [{P: 1490 kN, M: 900 kN*m}]}}
    - {verdict: missing_data, given: {factored: [{P: 1490 kN, M: 900 kN*m}]}, without: [lu], missing: [lu]}
    - {verdict: not_applicable, given: {factored: [{P: 1500 kN, M: 900 kN*m}]}}
    - {verdict: not_applicable, given: {factored: [{P: 100 kN}]}}
  wall.max_axial: [{verdict: fail, given: {factored: [{P: 7000 kN}]}, capacity: 0.75 * 0.65 * 13832.3 kN}]
  wall.spacing_vertical:
    - {verdict: fail, given: {length: 600 mm, factored: [{P: 100 kN, V: 31 kN}]}, capacity: 200 mm}
    - {verdict: pass, given: {length: 600 mm, factored: [{P: 100 kN, V: 30 kN}]}, capacity: 450 mm}
  wall.shear:
    - {verdict: pass, given: {fc: 81 MPa, horizontal: Ø16 @ 100 mm}, capacity: 0.75 * 0.83 * 8.3 MPa * 200 mm * 2400 mm}
