format: 1
element: column
basis: text
source: transcription
values:
  Pn_max: {clause: C.10.3.6, formula: "if(confined, 0.80, 0.75) * P0"}
  eps_ductile: {clause: C.10.3.5, formula: 0.004}
  phi_ductile:
    clause: C.9.3.2.2
    title: {en: Strength factor at the least strain allowed, es: Factor de resistencia con la deformación mínima permitida}
    symbol: φε
    cases:
      - {when: eps_ductile <= eps_ty, formula: phi_axial}
      - formula: phi_axial + (phi_tension - phi_axial) * (eps_ductile - eps_ty) / (0.005 - eps_ty)
  P_light:
    clause: C.10.3.5
    title: {en: Axial force below which ductility is required, es: Fuerza axial bajo la cual se exige ductilidad}
    unit: kN
    formula: 0.10 * fc * Ag
  rho_max: {clause: C.10.9.1, formula: 0.04}
  r_$i: {clause: C.10.10.1.2, formula: "if(round, 0.25, 0.3) * depth_$i"}
  end_ratio_$i:
    clause: C.10.10.1
    title: {en: "M1/M2 about $i, positive in single curvature", es: "M1/M2 alrededor de $i, positivo en curvatura simple"}
    formula: curvature_$i
  slenderness_braced_$i: {clause: C.10.10.1, formula: "min(34 - 12 * end_ratio_$i, 40)"}
  Cm_$i:
    clause: C.10.10.6.4
    cases:
      - {when: transverse_load or M2_$i <= M_min_$i, formula: 1}
      - {when: drifts_$i, formula: 0.6 + 0.4 * least(M_ends_$i) * greatest(M_ends_$i) / M2_$i^2}
      - {formula: 0.6 + 0.4 * end_ratio_$i}
  dt_min:
    clause: C.7.10.5.1
    cases:
      - when: given(low_rise) and low_rise and given(ductility) and (ductility == "DMI" or ductility == "ordinary")
        formula: 6 mm
        note: {en: a DMI structure of one or two storeys, es: estructura DMI de uno o dos pisos}
      - {formula: "if(bars.db <= 32.3 mm, 9.5 mm, 12 mm)"}
  s_shear_$i:
    clause: C.11.4.5
    cases:
      - {when: Vs_required_$i <= 0.33 * sqrt_fc * bw_$i * d_$i, formula: "min(d_$i / 2, 600 mm)"}
      - {formula: "min(d_$i / 4, 300 mm)"}
  spiral_db_min: {clause: C.7.10.4.2, formula: 10 mm}

checks:
  column.ductility_$i:
    each: [axes]
    clause: C.10.3.5
    title: {en: Ductility about $i under a light axial force, es: Ductilidad alrededor de $i con poca fuerza axial}
    only_if: anywhere(not known(P - P_light) or P < P_light)
    applies: P < P_light and (M_first_$i > 0 or not moments_given) and caged
    otherwise: {en: "the column is well compressed, is not bent this way or has too few bars", es: "la columna está muy comprimida, no se flexiona así o tiene muy pocas barras"}
    note: {en: both forces are counted from pure tension, es: ambas fuerzas se cuentan desde la tracción pura}
    instead:
      - when: not moments_given and P / phi_ductile > Pn_ductile_$i
        verdict: missing_data
        needs: [Mx, My]
        reason: {en: "the limit is exceeded if the column is bent; give the moments, even if they are zero", es: "el límite se supera si la columna se flexiona; indique los momentos, aunque sean nulos"}
      - when: P_highest >= P_light and P / phi_ductile > Pn_ductile_$i
        verdict: manual
        reason:
          en: the bars stretch too little in this combination, but others compress the column well; decide whether the limit binds it
          es: las barras se alargan muy poco en esta combinación, pero otras comprimen bien la columna; decida si el límite le es aplicable
    unit: kN
    demand: max(P / phi_ductile + Pnt, 0)
    capacity: Pn_ductile_$i + Pnt
  column.tie_size:
    clause: C.7.10.5.1
    applies: not spiralled
    otherwise: {en: the column has a spiral, es: la columna tiene espiral}
    instead:
      - {when: not ties.placed, verdict: fail, reason: {en: "ties are required, and there are none", es: se exigen estribos y no los hay}}
      - when: given(low_rise) and low_rise and not given(ductility) and dt >= 6 mm and dt < dt_min
        verdict: manual
        reason: {en: ties this thin are allowed only in a DMI structure; give `ductility`, es: estos estribos solo se permiten en una estructura DMI; indique `ductility`}
    demand: dt_min
    capacity: dt
  column.spiral_size:
    clause: C.7.10.4.2
    applies: spiralled
    otherwise: {en: there is no spiral, es: no hay espiral}
    instead:
      - when: dt >= 9.5 mm and dt < spiral_db_min
        verdict: manual
        reason:
          en: this bar is just under the metric size that the clause names, though other clauses pair the two; decide whether it serves
          es: esta barra es apenas menor que el diámetro métrico del artículo, aunque otros artículos las equiparan; decida si sirve
    demand: spiral_db_min
    capacity: dt

# The specimen has P0 = 5252.2 kN, and Pc = 7731.2 kN about x at ℓu = 5 m.
examples:
  column.max_axial:
    - {verdict: fail, given: {factored: [{P: 2600 kN}]}, capacity: 0.75 * 0.65 * 5252.2 kN}
    - {verdict: pass, without: &rectangle [b, h, bars_x, bars_y, ties, legs_x, legs_y], given: &round {diameter: 500 mm, spiral: Ø10 @ 50 mm}, capacity: 0.8 * 0.75 * 5174.6 kN}
  column.max_steel: [{verdict: fail, given: {bars: 8Ø36}, capacity: 8000 mm2}]
  column.slenderness:
    - {verdict: pass, without: *rectangle, given: *round, demand: 2400 / 125}
    - verdict: pass
      given: {<<: &long {lu_x: 5 m, lu_y: 2 m}, factored: [{P: 1200 kN, Mx: 120 kN*m, Mx_other: -30 kN*m}]}
      demand: 5000 / 150
      capacity: 34 + 12 * 0.25
      values: {end_ratio_x: -0.25}
    - {verdict: pass, given: {<<: *long, factored: [{P: 1200 kN, Mx: 120 kN*m, Mx_other: -120 kN*m}]}, capacity: 40}
    - {verdict: pass, given: {<<: *long, factored: [{P: 2000 kN, Mx: 120 kN*m, Mx_other: 60 kN*m}]}, demand: 0.8 / (1 - 2000 / (0.75 * 7731.2))}
    - {verdict: fail, given: {<<: *long, factored: [{P: 2000 kN, Mx: 40 kN*m, Mx_other: 20 kN*m}]}, demand: 1 / (1 - 2000 / (0.75 * 7731.2))}
    - verdict: pass
      given: {<<: *long, sway: true, Q_x: 0.2, factored: [{P: 1200 kN, Mx: 120 kN*m, Mx_sway: 80 kN*m, Mx_other: 40 kN*m, Mx_other_sway: -40 kN*m}]}
      values: {Cm_x: 0.6 + 0.4 * 30 / 140}
  column.tie_size:
    - {verdict: pass, given: {bars: 8#10}, demand: 9.5 mm}
    - {verdict: pass, given: {bars: 8Ø33, ties: Ø12 @ 200 mm}, demand: 12 mm}
    - {verdict: fail, given: {ties: Ø6 @ 200 mm}}
    - {verdict: manual, given: {ties: Ø6 @ 200 mm, low_rise: true}}
    - {verdict: fail, given: {ties: Ø5.5 @ 200 mm, low_rise: true}}
    - {verdict: pass, given: {low_rise: true}}
    - {verdict: pass, given: {ties: Ø6 @ 200 mm, low_rise: true, ductility: DMI}, demand: 6 mm}
    - {verdict: pass, given: {ties: Ø6 @ 200 mm, low_rise: true, ductility: ordinary}}
    - {verdict: fail, given: {ties: Ø6 @ 200 mm, low_rise: true, ductility: DMO}, demand: 9.5 mm}
  column.spiral_size:
    - {verdict: pass, without: *rectangle, given: *round, demand: 10 mm}
    - {verdict: manual, without: *rectangle, given: {<<: *round, spiral: "#3 @ 50 mm"}}
    - {verdict: fail, without: *rectangle, given: {<<: *round, spiral: Ø9 @ 50 mm}}
  column.shear_spacing_y:  # the root of f'c is capped, so the spacing halves at Vu = 0.75 × 0.50 × 8.3 × 400 × 440 = 547.8 kN
    - {verdict: pass, given: {fc: 81 MPa, factored: [{P: 0 kN, Vy: 547 kN}]}, capacity: 220 mm}
    - {verdict: fail, given: {fc: 81 MPa, factored: [{P: 0 kN, Vy: 549 kN}]}, capacity: 110 mm}
    - {verdict: pass, given: {h: 1500 mm, factored: [{P: 0 kN, Vy: 400 kN}]}, capacity: 600 mm}
    - {verdict: pass, given: {h: 1500 mm, factored: [{P: 0 kN, Vy: 1500 kN}]}, capacity: 300 mm}
  # At a strain of 0.004, c = 3d/7. As block + top + middle + bottom, the specimen then carries 1362.43 + 365.53 − 122.81
  # − 395.84 kN about x, and 1315.98 + 312.61 − 140.45 − 395.84 about y; the small column, 456.48 + 301.24 − 675.57.
  # φ is 0.65 + 0.25 × 1.9/2.9 = 0.81379 there, so the small column may carry 0.81379 × 82.15 = 66.85 kN.
  column.ductility_x:
    - {verdict: pass, given: {factored: &light [{P: 495 kN, Mx: 120 kN*m, My: 40 kN*m}]}, demand: 495 kN / 0.81379 + 1055.6 kN, capacity: 1209.31 kN + 1055.6 kN}
    - {verdict: not_applicable, given: {factored: [{P: 500 kN, Mx: 120 kN*m}]}}
    - verdict: fail
      given: &small {b: 300 mm, h: 300 mm, fc: 21 MPa, bars: 4Ø32, bars_x: 2, bars_y: 2, legs_x: 2, legs_y: 2, factored: [{P: 170 kN, Mx: 60 kN*m}]}
      values: {Pn_ductile_x: 82.15 kN}
    - {verdict: manual, given: {<<: *small, factored: [{P: 170 kN, Mx: 60 kN*m}, {P: 400 kN}]}}
    - {verdict: pass, given: {<<: *small, factored: [{P: 66 kN, Mx: 60 kN*m}, {P: 400 kN}]}}
    - {verdict: fail, given: {<<: *small, factored: [{P: 68 kN, Mx: 60 kN*m}]}}
    - {verdict: missing_data, given: {<<: *small, factored: [{P: 68 kN}]}, missing: [Mx, My]}
    - {verdict: pass, given: {<<: *small, factored: [{P: 66 kN}]}}
    - {verdict: pass, without: *rectangle, given: {<<: *round, factored: [{P: 100 kN, Mx: 60 kN*m}]}, values: {phi_ductile: 0.75 + 0.15 * 1.9 / 2.9}}
  column.ductility_y:
    - {verdict: pass, given: {factored: *light}, capacity: 1092.30 kN + 1055.6 kN}
    - {verdict: fail, given: {<<: *small, factored: [{P: 170 kN, My: 60 kN*m}]}}
    - {verdict: not_applicable, given: *small}
