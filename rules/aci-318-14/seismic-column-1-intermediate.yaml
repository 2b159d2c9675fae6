# Columns of ordinary and intermediate moment frames.
format: 1
element: column
basis: recalled
values:
  Ve_intermediate_$i:
    each: [axes]
    clause: "18.4.3.1"
    title: {en: Design shear for earthquake along $i, es: Cortante de diseño sísmico según $i}
    symbol: Ve_$i
    unit: kN
    safe: higher
    cases:
      - {when: given(V$i_overstrength), formula: "min(V_nominal_$i, V_amplified_$i)"}
      - {formula: V_nominal_$i, note: {en: "V$i_overstrength, if given, may lower it", es: "V$i_overstrength, si se indica, puede reducirlo"}}
  Vn_E_$i:
    each: [axes]
    clause: "22.5.1.1"
    title: {en: Nominal shear strength along $i between the confined zones, es: Resistencia nominal a cortante según $i fuera de las zonas confinadas}
    symbol: Vn_$i
    unit: kN
    safe: lower
    formula: Vc_$i + min(Vs_$i, Vs_max_$i)
  phi_E_$i:
    each: [axes]
    clause: "21.2.4.1"
    title: {en: Strength factor for shear along $i under earthquake, es: Factor de resistencia a cortante según $i con sismo}
    symbol: φE_$i
    safe: lower
    formula: if(shear_may_govern and Vn_E_$i < V_nominal_$i, phi_brittle, phi_shear)
  so_intermediate:
    clause: "18.4.3.3"
    title: {en: Greatest spacing of the hoops, es: Separación máxima de los estribos de confinamiento}
    symbol: so
    unit: mm
    safe: lower
    formula: min(8 * db_smallest, 24 * dt, side_least / 2, 300 mm)
  lo_intermediate:
    clause: "18.4.3.3"
    title: {en: Least length of each confined zone, es: Longitud mínima de cada zona confinada}
    symbol: ℓo
    unit: mm
    safe: higher
    formula: max(height_between_joints / 6, side_greatest, 450 mm)
  s_middle_intermediate:
    clause: "18.4.3.5"
    title: {en: Greatest spacing between the confined zones, es: Separación máxima fuera de las zonas confinadas}
    symbol: s_max
    unit: mm
    safe: lower
    formula: min(s_shear_x, s_shear_y)
  Vs_E_$i:
    each: [axes]
    clause: "22.5.10.1"
    title: {en: Shear along $i that the ties must carry when the ends yield, es: Cortante según $i que deben resistir los estribos cuando fluyen los extremos}
    symbol: VsE_$i
    unit: kN
    safe: higher
    formula: max(if(detailed_special, Ve_$i, Ve_intermediate_$i) / phi_E_$i - Vc_$i, 0)
  s_max_E_$i:
    each: [axes]
    clause: "10.7.6.5.2"
    title: {en: Greatest spacing of ties that carry much shear along $i, es: Separación máxima de los estribos que toman mucho cortante según $i}
    symbol: s_maxE_$i
    unit: mm
    safe: lower
    formula: min(d_$i / 4, 300 mm)
  phi_Vn_E_$i:
    each: [axes]
    clause: "22.5.1.1"
    title: {en: Design shear strength along $i under earthquake, es: Resistencia de diseño a cortante según $i con sismo}
    symbol: φVn_$i
    unit: kN
    safe: lower
    formula: phi_E_$i * Vn_E_$i

checks:
  column.ordinary_shear_$i:
    each: [axes]
    clause: "18.3.3"
    title: {en: Shear along $i of a short column when its ends yield, es: Cortante por capacidad según $i de una columna corta}
    only_if: detailed_ordinary
    applies: hinge_gap_$i <= 5 * c1_$i
    otherwise: {en: the column is not short, es: la columna no es corta}
    instead: &cage
      - &few {when: not caged, verdict: fail, reason: {en: there are too few bars for a reinforced column, es: hay muy pocas barras para una columna reforzada}}
    unit: kN
    demand: Ve_intermediate_$i
    capacity: phi_Vn_E_$i
  column.intermediate_shear_$i:
    each: [axes]
    clause: "18.4.3.1"
    title: {en: Shear along $i when the ends yield, es: Cortante por capacidad según $i}
    only_if: detailed_intermediate
    instead: *cage
    unit: kN
    demand: Ve_intermediate_$i
    capacity: phi_Vn_E_$i
  column.seismic_shear_spacing_$i:
    each: [axes]
    clause: "10.7.6.5.2"
    title: {en: Spacing of the ties for the shear along $i when the ends yield, es: Separación de los estribos para el cortante por capacidad según $i}
    only_if: ductile or (detailed_ordinary and hinge_gap_$i <= 5 * c1_$i)
    applies: caged and bound and Vs_E_$i > 0
    otherwise: {en: no ties are counted on for that shear, es: no se cuenta con estribos para ese cortante}
    unit: mm
    demand: s
    capacity: if(Vs_E_$i <= Vs_max_$i / 2, s_shear_$i, s_max_E_$i)
  column.intermediate_hoop_spacing:
    clause: "18.4.3.3, 18.4.3.6"
    title: {en: Spacing of the hoops in the confined zones, es: Separación de los estribos en las zonas confinadas}
    only_if: &tied detailed_intermediate and not spiralled
    instead: &hooped
      - {when: not bound, verdict: fail, reason: {en: "hoops are required, and there are none", es: se exigen estribos y no los hay}}
      - *few
    unit: mm
    demand: s_hoops
    capacity: so_intermediate
  column.intermediate_hoop_length:
    clause: "18.4.3.3"
    title: {en: Length of the confined zones, es: Longitud de las zonas confinadas}
    only_if: *tied
    once: true
    applies: bound and end_spacing < s
    otherwise: {en: the spacing is the same over the whole height, es: la separación es la misma en toda la altura}
    unit: mm
    demand: lo_intermediate
    capacity: hoop_length
  column.intermediate_first_hoop:
    clause: "18.4.3.4"
    title: {en: First hoop, es: Primer estribo de confinamiento}
    only_if: *tied
    once: true
    instead: *hooped
    unit: mm
    demand: first_hoop
    capacity: so_intermediate / 2
  column.intermediate_tie_spacing:
    clause: "18.4.3.5"
    title: {en: Spacing of the ties between the confined zones, es: Separación de los estribos fuera de las zonas confinadas}
    only_if: *tied
    instead: *hooped
    unit: mm
    demand: s
    capacity: s_middle_intermediate
  column.intermediate_drawings:
    clause: "18.4.3.2, 18.4.3.6"
    title: {en: Seismic details on the drawings, es: Detalles sísmicos en los planos}
    only_if: detailed_intermediate
    once: true
    instead:
      - verdict: manual
        reason:
          en: confirm that the hoops are closed with seismic hooks, that they run on into any wall that the column carries, and that each joint is audited
          es: confirme que los estribos son cerrados, con ganchos sísmicos, que continúan dentro del muro que soporte la columna, y que se audita cada nudo

# Under 1200 kN the specimen has Mn = 375.36 kN·m about x and 287.62 about y; between 200 and 3000 kN, at most 408.3
# about x. Its Vc is 213.71 kN along y, and its ties carry 217.71 kN.
examples:
  column.ordinary_shear_x:
    - {verdict: not_applicable, given: {ductility: ordinary, clear_height: 2.01 m}}
    - {verdict: fail, given: {ductility: ordinary, clear_height: 2 m}, demand: 2 * 287.62 kN*m / 2 m}
    - {verdict: pass, given: {ductility: ordinary, clear_height: 2 m, Vx_overstrength: 60 kN}, demand: 60 kN}
    - {verdict: pass, given: {ductility: ordinary, clear_height: 2 m, Vx_overstrength: 5 kN}, demand: 20 kN}
    - {verdict: pass, given: {ductility: ordinary, clear_height: 2 m, Vx_overstrength: 5 kN, factored: [{P: 1200 kN, Vx: 20 kN, seismic: false}]}, demand: 5 kN}
    - {verdict: fail, given: {ductility: ordinary, clear_height: 2.4 m, lu_y: 1.5 m}, demand: 2 * 287.62 kN*m / 1.5 m}
  column.ordinary_shear_y:
    - {verdict: pass, given: {ductility: DMI}, demand: 2 * 375.36 kN*m / 2.4 m, capacity: 0.75 * (213.71 kN + 217.71 kN)}
    - {verdict: fail, given: {ductility: DMI, lu: 1.5 m}}
    - {verdict: fail, given: {ductility: DMI, clear_height: 3 m, lu_x: 1.5 m}, demand: 2 * 375.36 kN*m / 1.5 m}
  column.intermediate_shear_x:
    - {verdict: pass, given: &frame {ductility: intermediate, end_spacing: 100 mm}, demand: 2 * 287.62 kN*m / 2.4 m}
    - {verdict: fail, given: {<<: *frame, clear_height: 1.2 m}}
  column.intermediate_shear_y:
    - {verdict: pass, given: *frame, capacity: 0.75 * (213.71 kN + 217.71 kN)}
    - verdict: fail
      given: {<<: *frame, factored: [{P: 200 kN}, {P: 3000 kN}]}
      demand: 2 * 408.3 kN*m / 2.4 m
    - {verdict: pass, given: {<<: *frame, lu: 1.2 m, Vy_overstrength: 200 kN}, demand: 200 kN, capacity: 0.75 * 431.42 kN}
    - {verdict: fail, given: {<<: *frame, bars: none}, without: [bars_x, bars_y]}
    - {verdict: pass, given: {<<: *frame, factored: [{P: 100 kN}]}, demand: 2 * 234.23 kN*m / 2.4 m, values: {P_from: 100 kN}}
  column.seismic_shear_spacing_x:
    - {verdict: fail, given: *frame, capacity: 340 mm / 2}
    - {verdict: pass, given: {<<: *frame, ties: Ø10 @ 170 mm}}
    - {verdict: fail, given: {ductility: ordinary, clear_height: 2 m}}
    - {verdict: not_applicable, given: {ductility: ordinary, clear_height: 2.01 m}}
  column.seismic_shear_spacing_y:  # the spacing halves once the ties carry 0.33 × 5 × 400 × 440 = 290.4 kN
    - {verdict: pass, given: *frame, capacity: 440 mm / 2, values: {Vs_E_y: 2 * 375.36 kN*m / 2.4 m / 0.75 - 213.71 kN}}
    - {verdict: not_applicable, given: {<<: *frame, Vy_overstrength: 150 kN}}
    - {verdict: pass, given: &short {ductility: DMI, lu: 1.5 m, Vy_overstrength: 370 kN}, capacity: 440 mm / 2}
    - {verdict: fail, given: {<<: *short, Vy_overstrength: 390 kN}, capacity: 440 mm / 4}
    # With d = 1540, it halves above 0.75 × (593.7 + 1016.4) = 1208 kN.
    - {verdict: fail, given: {<<: *short, h: 1600 mm, ties: Ø10 @ 320 mm, Vy_overstrength: 1400 kN}, capacity: 300 mm}
    - {verdict: pass, given: {ductility: special, ties: Ø12 @ 120 mm, cover: 38 mm}, values: {Vs_E_y: 2 * 401.57 kN*m / 2.4 m / 0.75 - 213.71 kN}}
  column.intermediate_hoop_spacing:
    - {verdict: pass, given: *frame, capacity: 8 * 20 mm}
    - {verdict: fail, given: {<<: *frame, under_wall: true}, demand: 200 mm}
    - {verdict: fail, given: {ductility: DMO, ties: Ø6 @ 150 mm}, capacity: 24 * 6 mm}
    - {verdict: fail, given: {ductility: DMO, b: 300 mm}, capacity: 300 mm / 2}
    - {verdict: pass, given: {<<: *frame, b: 800 mm, h: 800 mm, bars: 8Ø40, ties: Ø16 @ 200 mm}, capacity: 300 mm}
    - {verdict: fail, given: {ductility: DMO, ties: none}}
  column.intermediate_hoop_length:
    - {verdict: pass, given: {<<: *frame, hoop_length: 500 mm}, demand: 500 mm}
    - {verdict: fail, given: {<<: *frame, hoop_length: 500 mm, lu_x: 3.6 m, lu_y: 2.4 m}, demand: 3.6 m / 6}
    - {verdict: fail, given: {<<: *frame, hoop_length: 440 mm, h: 400 mm}, demand: 450 mm}
    - {verdict: not_applicable, given: {ductility: DMO}}
  column.intermediate_first_hoop:
    - {verdict: pass, given: {<<: *frame, first_hoop: 50 mm}, capacity: 160 mm / 2}
    - {verdict: fail, given: {<<: *frame, first_hoop: 90 mm}}
  column.intermediate_tie_spacing:
    - {verdict: pass, given: {<<: *frame, ties: Ø10 @ 170 mm}, capacity: 340 mm / 2}
    - {verdict: fail, given: {<<: *frame, ties: Ø10 @ 210 mm}}
  column.intermediate_drawings: [{verdict: manual, given: *frame}]
