format: 1
element: tie_beam
basis: recalled
values:
  phi_Pnt:
    clause: "22.4.3.1"
    title: {en: Design strength in axial tension, es: Resistencia de diseño a tracción axial}
    symbol: φPnt
    unit: kN
    safe: lower
    formula: phi_tension * fy * Ast
  phi_Pn_max:
    clause: "22.4.2.1"
    title: {en: Design strength in axial compression, es: Resistencia de diseño a compresión axial}
    symbol: φPn_max
    unit: kN
    safe: lower
    formula: 0.80 * phi_compression * (0.85 * fc * (Ag - Ast) + fy * Ast)
  phi_least_strain:
    clause: "21.2.2"
    title: {en: Strength factor at the least strain allowed, es: Factor de resistencia con la deformación mínima permitida}
    symbol: φε
    formula: phi_compression + (phi_tension - phi_compression) * (0.004 - eps_ty) / (0.005 - eps_ty)
  pressed_$i:
    each: &faces [bottom, top]
    clause: "9.3.3.1"
    kernel: strain_compatibility
    when: As_$i > 0
    inputs:
      height: h
      width: bw
      step: h
      width_beyond: bw
      bar_areas: areas_$i
      bar_depths: levels_$i
      block_stress: block_stress
      block_ratio: beta1
      crushing_strain: eps_cu
      yield_stress: fy
      steel_modulus: Es
      tension: -Nu_compression / phi_least_strain
    gives:
      c_pressed_$i: {output: neutral_axis, symbol: c_N_$i, unit: mm, title: {en: Neutral axis under the axial compression, es: Eje neutro con la compresión axial}}
  side_min:
    clause: "18.13.3.2"
    title: {en: Least side of the section, es: Lado mínimo de la sección}
    symbol: b_min
    unit: mm
    formula: min(clear_span / 20, 450 mm)
  s_max_ties:
    clause: "18.13.3.2"
    title: {en: Greatest spacing of the closed ties, es: Separación máxima de los estribos cerrados}
    unit: mm
    formula: min(min(b, h) / 2, 300 mm)

checks:
  tie_beam.tension:
    clause: "22.4.3.1"
    title: {en: Tie force in tension, es: Fuerza de amarre en tracción}
    unit: kN
    demand: Nu_known
    capacity: phi_Pnt
  tie_beam.compression:
    clause: "22.4.2.1"
    title: {en: Tie force in compression, es: Fuerza de amarre en compresión}
    instead:
      - when: M != 0 and Nu_compression >= 0.10 * fc * Ag and Nu_compression <= phi_Pn_max
        verdict: missing_data
        reason: {en: it bends under a large compression; audit the member as a column, es: flecta bajo una compresión importante; audite el elemento como columna}
    unit: kN
    demand: Nu_compression
    capacity: phi_Pn_max
  tie_beam.pressed_ductility_$i:
    each: *faces
    clause: "9.3.3.1"
    title: {en: "Ductility under the tie force in compression, $i bars", es: "Ductilidad con la fuerza de amarre en compresión, acero $i"}
    applies: $i.placed and Mu_$i > 0 and Nu_compression < 0.10 * fc * Ag
    otherwise:
      en: "the $i face has no bars in tension, or the member is compressed like a column"
      es: "la cara $i no tiene barras en tracción, o el elemento está comprimido como una columna"
    demand: 0.004
    capacity: eps_cu * (first(depths_$i) - c_pressed_$i) / c_pressed_$i
  tie_beam.least_side:
    clause: "18.13.3.2"
    title: {en: Smaller side of the section, es: Lado menor de la sección}
    applies: class_special
    otherwise: &lower {en: the ductility class does not call for it, es: la capacidad de disipación no lo exige}
    unit: mm
    demand: side_min
    capacity: min(b, h)
  tie_beam.tie_spacing:
    clause: "18.13.3.2"
    title: {en: Spacing of the closed ties, es: Separación de los estribos cerrados}
    applies: class_special
    otherwise: *lower
    instead:
      - {when: not stirrups.placed or legs < 2, verdict: fail, reason: {en: "closed ties are required, and there are none", es: se exigen estribos cerrados y no los hay}}
    unit: mm
    demand: s
    capacity: s_max_ties
  tie_beam.continuity:
    clause: "18.13.3.1"
    title: {en: Continuity of the bars, es: Continuidad de las barras}
    applies: class_special
    otherwise: *lower
    instead:
      - verdict: manual
        reason: {en: confirm that the bars are continuous and anchored in the end columns, es: confirme que las barras son continuas y están ancladas en las columnas extremas}

# 400 × 450 with 1206.4 mm² of bars. With Aa = 0.4, every code's tie force is a tenth of the column's load.
examples:
  tie_beam.tension:
    - {verdict: pass, given: {Aa: 0.4, factored: [{P: 80 kN}]}, demand: 150 kN, capacity: 0.9 * 420 MPa * 1206.4 mm2}
    - {verdict: fail, given: {Aa: 0.4, factored: [{P: -320 kN}]}, demand: 470 kN}
    - {verdict: fail, given: {Aa: 0.4, column_load: 5000 kN}, without: [factored], demand: 500 kN}
    - {verdict: missing_data, without: [column_load], missing: [column_load]}
    - {verdict: pass, given: {tie_ratio: 0.05}, demand: 75 kN}
  tie_beam.compression:
    - {verdict: pass, given: {Aa: 0.4, factored: [{P: 400 kN}]}, demand: 550 kN, capacity: 0.8 * 0.65 * (21.25 MPa * 178793.6 mm2 + 420 MPa * 1206.4 mm2)}
    - {verdict: pass, given: {Aa: 0.4, factored: [{P: 290 kN, M: 5 kN*m}]}}
    - {verdict: missing_data, given: {Aa: 0.4, factored: [{P: 310 kN, M: 5 kN*m}]}}
    - {verdict: fail, given: {factored: [{P: 2500 kN, M: 5 kN*m}]}}
  # 4Ø25 yield at 824.67 kN, the block gives 7.225 kN for each mm of c, and φ = 0.65 + 0.25 × 1.9/2.9 = 0.81379.
  tie_beam.pressed_ductility_bottom:
    - verdict: pass
      given: {Aa: 0.4, bottom: 4Ø25, top: none}
      demand: 0.004
      capacity: 0.003 * (347.5 * 7.225 / (824.67 + 150 / 0.81379) - 1)
    - verdict: fail
      given: {Aa: 0.4, bottom: 4Ø25, top: none, factored: [{P: 290 kN, M: 20 kN*m}]}
      capacity: 0.003 * (347.5 * 7.225 / (824.67 + 440 / 0.81379) - 1)
    - {verdict: not_applicable, given: {Aa: 0.4, factored: [{P: 310 kN, M: 20 kN*m}]}}
    - {verdict: missing_data, without: [column_load], missing: [column_load]}
  tie_beam.pressed_ductility_top:
    - {verdict: pass, given: {factored: [{M: -20 kN*m}]}}
    - {verdict: fail, given: {Aa: 0.4, top: 4Ø25, bottom: none, factored: [{P: 290 kN, M: -20 kN*m}]}}
    - {verdict: not_applicable}
  tie_beam.least_side:
    - {verdict: pass, given: {ductility: special, clear_span: 4.6 m}, demand: 230 mm, capacity: 400 mm}
    - {verdict: fail, given: {ductility: DES, span: 12 m}, demand: 450 mm}
    - {verdict: not_applicable}
  tie_beam.tie_spacing:
    - {verdict: pass, given: {ductility: special}, capacity: 200 mm}
    - {verdict: fail, given: {ductility: special, b: 700 mm, h: 800 mm, stirrups: Ø10 @ 320 mm}, capacity: 300 mm}
    - {verdict: fail, given: {ductility: special, stirrups: none}}
    - {verdict: fail, given: {ductility: special, legs: 1}}
  tie_beam.continuity: [{verdict: manual, given: {ductility: special}}]
  ground_beam.stirrup_spacing:  # the spacing halves at 0.75 × 0.33 × 5 × 400 × 1402 = 694 kN
    - {verdict: pass, given: {type: tie_beam, h: 1500 mm, factored: [{V: 696 kN}]}, capacity: 300 mm}
  # The deepest block is 0.85 × 0.375 d. Steel at the compressed face takes the rest, and each face half the tie force.
  ground_beam.flexure_top:
    - verdict: fail  # the block of 112.2 mm carries 953.7 kN and 282.2 kN·m
      given: {type: tie_beam, Aa: 0.4, factored: [{M: -400 kN*m}]}
      demand: 400 kN*m
      values: {As_required_top: (953.7 kN + (400 kN*m / 0.9 - 282.2 kN*m) / 254 mm + 75 kN / 0.9) / 420 MPa}
    - verdict: fail  # the block of 79.69 mm carries 677.3 kN and 142.35 kN·m, and the lever arm is no less than d/2
      given: {type: tie_beam, Aa: 0.4, d: 250 mm, factored: [{M: -180 kN*m}]}
      values: {As_required_top: (677.3 kN + (200 kN*m - 142.35 kN*m) / 125 mm + 75 kN / 0.9) / 420 MPa}
