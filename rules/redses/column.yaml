format: 1
element: column
basis: recalled
document: ACI 318-89
values:
  phi_axial: {clause: "9.3.2.2", formula: "if(confined, 0.75, 0.70)"}
  P_low$i:
    each: [points]
    clause: "9.3.2.2"
    title: {en: Design axial strength below which φ rises$i, es: Resistencia axial de diseño bajo la cual aumenta φ$i}
    symbol: P_lim$i
    unit: kN
    cases:
      - when: fy_grade <= 420 MPa and 1 - (2 * (cover + dt) + bars.db) / side_least >= 0.70
        formula: 0.10 * fc * Ag
      - {formula: "min(0.10 * fc * Ag, phi_axial * Pb$i)"}
  phi$i:
    clause: "9.3.2.2"
    cases:
      - {when: P <= 0, formula: phi_tension}
      - {when: phi_axial * reserve$i * P >= P_low$i, formula: phi_axial}
      - formula: phi_tension / (1 + (phi_tension - phi_axial) * reserve$i * P / P_low$i)
        note: {en: "linear in φPn, solved for φ", es: "lineal en φPn, despejado para φ"}

  P_light:
    clause: "10.3.3"
    title: {en: Axial force below which ductility is required, es: Fuerza axial bajo la cual se exige ductilidad}
    unit: kN
    formula: 0.10 * fc * Ag
  r_$i: {clause: "10.11.3", formula: "if(round, 0.25, 0.3) * depth_$i"}
  end_ratio_$i:
    clause: "10.11.4.1"
    title: {en: "M1/M2 about $i, positive in single curvature", es: "M1/M2 alrededor de $i, positivo en curvatura simple"}
    formula: curvature_$i
  slenderness_braced_$i: {clause: "10.11.4.1", formula: 34 - 12 * end_ratio_$i}
  phi_stiffness: {clause: "10.11.5.1", formula: phi_axial}
  M_min_$i: {clause: "10.11.5.4", formula: "max(P, 0) * (1.5 cm + 0.03 * depth_$i)"}
  storey_share_$i: {clause: "10.11.5.1", formula: storey_P / (phi_stiffness * storey_Pc_$i)}
  Cm_$i: {clause: "10.11.5.3", formula: "if(transverse_load or sway_$i, 1, max(0.6 + 0.4 * end_ratio_$i, 0.4))"}
  M2b_$i:
    each: [axes]
    clause: "10.11.5.1"
    title: {en: Larger end moment about $i from loads that cause no sway, es: Mayor momento de extremo alrededor de $i por cargas sin desplazamiento lateral}
    unit: kN*m
    formula: if(drifts_$i, max(abs(M$i - M_sway_$i), abs(M_other_$i - M_other_sway_$i)), M_first_$i)
  M2s_$i:
    each: [axes]
    clause: "10.11.5.1"
    title: {en: Larger end moment about $i from loads that cause sway, es: Mayor momento de extremo alrededor de $i por cargas con desplazamiento lateral}
    unit: kN*m
    formula: max(abs(M_sway_$i), abs(M_other_sway_$i))
  Mc_$i: {clause: "10.11.5.1", formula: "if(drifts_$i, delta_$i * M2b_$i + delta_s_$i * M2s_$i, delta_$i * M2b_$i)"}
  Mc_min_$i:
    clause: "10.11.5.4, 10.11.5.5"
    cases:
      - {when: M_first_$i >= M_min_$i, formula: Mc_$i}
      - {when: drifts_$i, formula: "delta_$i * M2b_$i + delta_s_$i * max(M2s_$i, M_min_$i)"}
      - {formula: delta_$i * M_min_$i}
  slenderness_method_max:
    clause: "10.11.4.3"
    title: {en: Greatest slenderness for magnified moments, es: Esbeltez máxima para amplificar los momentos}
    symbol: λ_max
    formula: 100

  Av_min_$i: {clause: "11.5.5.3", formula: 3.5 kgf/cm2 * depth_$i * s / fyt_shear}
  s_shear_$i:
    clause: "11.5.4"
    cases:
      - {when: "Vs_required_$i <= 1.06 * sqrt_fc * bw_$i * d_$i", formula: "min(d_$i / 2, 60 cm)"}
      - {formula: "min(d_$i / 4, 30 cm)"}
  T_threshold:
    basis: practice
    formula: 0.265 * lambda * sqrt_fc * Ag^2 / pcp * sqrt(max(1 + P / (1.06 * Ag * lambda * sqrt_fc), 0))
  rho_s_min: {clause: "10.9.3", formula: "0.45 * (Ag / Ach - 1) * fc / min(fyt, 4200 kgf/cm2)"}
  spiral_lappable: {clause: "10.9.3", formula: "true"}  # a higher grade earns nothing
  over_balanced_$i:
    each: [axes]
    clause: "10.3.3"
    title: {en: The tension steel about $i is over its limit, es: El acero en tracción alrededor de $i supera su límite}
    formula: Cc_ductile_$i - Pn_ductile_$i > 0.75 * Cc_ductile_$i

checks:
  column.ductility_$i:
    each: [axes]
    clause: "10.3.3"
    title: {en: Ductility about $i under a light axial force, es: Ductilidad alrededor de $i con poca fuerza axial}
    only_if: anywhere(not known(P - P_light) or P < P_light)
    applies: P < P_light and (M_first_$i > 0 or not moments_given) and caged
    otherwise: {en: "the column is well compressed, is not bent this way or has too few bars", es: "la columna está muy comprimida, no se flexiona así o tiene muy pocas barras"}
    note: {en: "the tension that the compression bars do not balance, at the balanced strain", es: "la tracción que no equilibran las barras comprimidas, con la deformación balanceada"}
    instead:
      - when: not moments_given and over_balanced_$i
        verdict: missing_data
        needs: [Mx, My]
        reason: {en: "the limit is exceeded if the column is bent; give the moments, even if they are zero", es: "el límite se supera si la columna se flexiona; indique los momentos, aunque sean nulos"}
      - when: over_balanced_$i and (P_highest >= P_light or P > max(phi_axial * Pn_ductile_$i, 0))
        verdict: manual
        reason:
          en: the tension steel is over the limit, but the column may be compressed enough to be exempt; decide whether the limit binds it
          es: el acero en tracción supera el límite, pero la columna puede estar tan comprimida que quede exenta; decida si le es aplicable
    unit: kN
    demand: max(Cc_ductile_$i - Pn_ductile_$i, 0)
    capacity: 0.75 * Cc_ductile_$i
  column.slenderness:
    clause: "10.11.4"
    applies: not stocky
    otherwise: {en: a pedestal is too short to be slender, es: un pedestal es demasiado corto para ser esbelto}
    instead:
      - when: buckles
        verdict: fail
        reason: {en: the column or its storey buckles under this load, es: la columna o su piso pandean con esta carga}
      - when: slender and analysis == "as_given"
        verdict: manual
        reason: {en: the column is slender; confirm that its moments come from a second-order analysis, es: la columna es esbelta; confirme que sus momentos vienen de un análisis de segundo orden}
      - when: (slender or spared_by_ends) and not moments_given and max(slenderness_x, slenderness_y) <= slenderness_method_max
        verdict: missing_data
        needs: [Mx, My]
        reason: {en: slenderness cannot be ignored without the end moments, es: la esbeltez no puede despreciarse sin los momentos de extremo}
      - when: max(slenderness_x, slenderness_y) <= slenderness_method_max and not moments_settled
        verdict: missing_data
        reason: {en: the moments could not be magnified, es: no se pudieron amplificar los momentos}
      - when: transverse_load and spared_by_ends and max(slenderness_x, slenderness_y) <= slenderness_method_max
        verdict: manual
        reason:
          en: slenderness was ignored by the ratio of the end moments, but under a transverse load the moment given need not be at an end; confirm that ratio, or leave out Mx_other and My_other
          es: la esbeltez se despreció por la relación de los momentos de extremo, pero con carga transversal el momento dado puede no ser de un extremo; confirme esa relación, u omita Mx_other y My_other
    demand: if(slender, max(slenderness_x, slenderness_y), if(x_governs, slenderness_x, slenderness_y))
    capacity: if(slender, slenderness_method_max, if(x_governs, slenderness_max_x, slenderness_max_y))
    remarks:
      - {when: not slender, text: {en: slenderness may be ignored, es: la esbeltez puede despreciarse}}
      - {when: slender, text: {en: "slender: the moments may be magnified up to this slenderness", es: "esbelta: los momentos pueden amplificarse hasta esta esbeltez"}}

# 40 × 50 cm with 4Ø20 (12.566 cm²) at 6 cm from the faces. f'c = 225 kgf/cm² has a root of 15, and 0.10 f'c Ag = 45 tf.
# At ℓu = 5 m, Pc = π² × 0.4 × 226500 × 416667 / 2 / 500² = 745.15 tf about x.
examples:
  column.axial_flexure:
    # c = 10 cm: Pn = 65.025 + 14.180 − 26.389 = 52.816 tf; Mn = 65.025 × 0.2075 + 40.569 × 0.19 = 21.201 tf·m.
    - verdict: pass
      given: {<<: &column {fc: 225 kgf/cm2, fy: 4200 kgf/cm2, bars: 4Ø20, bars_x: 2, bars_y: 2}, factored: &low [{P: 26.408 tf, Mx: 10.6005 tf*m}]}
      values: {c: 10 cm, phi: 0.9 / (1 + 0.2 * 52.816 / 45)}
    # c = 30 cm: Pn = 195.075 + 25.188 − 17.945 = 202.318 tf; Mn = 195.075 × 0.1225 + 43.133 × 0.19 = 32.092 tf·m.
    - {verdict: pass, given: {<<: *column, factored: [{P: 101.159 tf, Mx: 16.046 tf*m}]}, demand: 0.5 / 0.7}
    - {verdict: pass, given: {<<: *column, factored: [{P: -10 tf, Mx: 1 tf*m}]}, values: {phi: 0.9}}
    # With 4Ø55 (95.03 cm²) of fy = 5600 at 7.75 cm from the faces, cb = 22.062 cm and Pb = 143.46 + 179.56 − 266.09 tf.
    - verdict: pass
      given: {<<: *column, fy: 5600 kgf/cm2, bars: 4Ø55, factored: *low}
      values: {P_low: 0.7 * 56.93 tf}
    # With the bars at 9 cm from the faces they lie too near the centre, and Pb = 158.10 + 23.02 − 26.39 tf is looked at.
    - {verdict: pass, given: {<<: *column, cover: 7 cm, factored: *low}, values: {Pb: 154.73 tf, P_low: 45 tf}}
    - verdict: pass
      given: &long {<<: *column, lu_x: 5 m, lu_y: 2 m, factored: [{P: 100 tf, Mx: 1 tf*m}]}
      values: {Mux: 100 tf * 3 cm / (1 - 100 / (0.7 * 745.15)), Ec: 226500 kgf/cm2}
    - {verdict: pass, given: {<<: *long, lambda: 0.85, concrete_weight: 2025 kgf/m3}, values: {Ec: 0.14 * 45^3 * 15 kgf/cm2}}
    - {verdict: pass, given: {<<: *long, factored: [{P: 150 tf, Mx: 8 tf*m, Mx_other: 4 tf*m}]}, values: {Mux: 8 tf*m * 0.8 / (1 - 150 / (0.7 * 745.15))}}
    - {verdict: pass, given: {<<: *long, lu_x: 7 m, factored: [{P: 100 tf, Mx: 8 tf*m, Mx_other: -8 tf*m}]}, values: {Cm_x: 0.4}}
    - verdict: pass
      given: &sway {<<: *long, sway: true, storey_Pc_x: 10000 tf, factored: [{P: 100 tf, storey_P: 1400 tf, Mx: 8 tf*m, Mx_sway: 6 tf*m, Mx_other: -3 tf*m, Mx_other_sway: -7 tf*m}]}
      values: {Mux: 4 tf*m / (1 - 100 / (0.7 * 745.15)) + 7 tf*m / 0.8}
    - verdict: pass
      given: {<<: *sway, factored: [{P: 100 tf, storey_P: 1400 tf, Mx: 2 tf*m, Mx_sway: 1 tf*m}]}
      values: {Mux: 1 tf*m / (1 - 100 / (0.7 * 745.15)) + 3 tf*m / 0.8}
    # 4Ø55 of fy = 7000 at 4.75 cm from the faces: cb = 21.107 cm and Pb = 137.251 + 216.277 − 332.616 tf.
    - {verdict: pass, given: {<<: *column, fy: 7000 kgf/cm2, bars: 4Ø55, cover: 1 cm, factored: *low}, values: {P_low: 0.7 * 20.912 tf}}
    # 4Ø55 of fy = 4200 at 12.75 cm from the faces: cb = 22.090 cm and Pb = 143.64 + 113.87 − 199.57 tf.
    - {verdict: pass, given: {<<: *column, bars: 4Ø55, cover: 9 cm, factored: *low}, values: {P_low: 0.7 * 57.94 tf}}
  column.max_axial:
    - {verdict: pass, given: *column, capacity: 0.8 * 0.7 * (191.25 kgf/cm2 * 1987.43 cm2 + 4200 kgf/cm2 * 12.566 cm2)}
    - verdict: pass
      without: &rectangle [b, h, bars_x, bars_y, ties, legs_x, legs_y]
      given: &round {diameter: 50 cm, spiral: Ø10 @ 5 cm}
      capacity: 0.85 * 0.75 * 5174.6 kN
  column.slenderness:
    - {verdict: pass, without: *rectangle, given: *round, demand: 240 / 12.5, capacity: 22}
    - {verdict: pass, given: {<<: *long, lu_y: 1 m, factored: [{P: 100 tf, Mx: 8 tf*m, Mx_other: -8 tf*m}]}, demand: 500 / 15, capacity: 46}
    - {verdict: pass, given: *long, capacity: 100}
    - {verdict: fail, given: {lu: 12.5 m, factored: [{P: 5 tf, Mx: 1 tf*m}]}, demand: 1250 / 12}
    - {verdict: missing_data, given: {<<: *long, sway: true, Q_x: 0.1}, missing: [storey_Pc_x, Mx_sway, storey_P]}
    - {verdict: fail, given: {lu: 12.5 m, factored: [{P: 5 tf}]}, demand: 1250 / 12}
    - {verdict: fail, given: {lu: 12.5 m, sway: true, factored: [{P: 5 tf, Mx: 1 tf*m}]}, demand: 1250 / 12}
    - {verdict: fail, given: {lu_x: 4.5 m, lu_y: 12.5 m, transverse_load: true, factored: [{P: 5 tf, Mx: 1 tf*m, Mx_other: 0 tf*m}]}, demand: 1250 / 12}
  column.min_shear_steel_y: [{verdict: pass, given: {<<: *column, factored: [{P: 0 tf, Vy: 10 tf}]}, demand: 3.5 / 4200 * 40 cm * 20 cm}]
  column.shear_spacing_y:  # the spacing halves at Vu = 0.85 × 1.59 × 15 × 40 × 44 = 35.68 tf
    - {verdict: pass, given: {<<: *column, factored: [{P: 0 tf, Vy: 35.6 tf}]}, capacity: 22 cm}
    - {verdict: fail, given: {<<: *column, factored: [{P: 0 tf, Vy: 35.8 tf}]}, capacity: 11 cm}
    - {verdict: pass, given: {<<: *column, h: 150 cm, factored: [{P: 0 tf, Vy: 40 tf}]}, capacity: 60 cm}
    - {verdict: pass, given: {<<: *column, h: 150 cm, factored: [{P: 0 tf, Vy: 150 tf}]}, capacity: 30 cm}
  column.spiral_ratio:
    - {verdict: pass, without: *rectangle, given: {<<: *round, fc: 225 kgf/cm2, fyt: 5000 kgf/cm2}, demand: 0.45 * ((50 / 42)^2 - 1) * 225 / 4200}
  column.torsion:
    - {verdict: not_applicable, given: {<<: *column, factored: [{P: 95.4 tf, T: 1 tf*m}]}, values: {T_threshold: 0.265 * 15 kgf/cm2 * (2000 cm2)^2 / 180 cm * 2}}
  column.shear_y:
    - {verdict: pass, given: {<<: *column, factored: [{P: 28 tf, Vy: 10 tf}]}, values: {Vc_y: 0.53 * (1 + 14 / 140) * 15 kgf/cm2 * 40 cm * 44 cm}}
    - {verdict: pass, given: {<<: *column, factored: [{P: -14 tf, Vy: 10 tf}]}, values: {Vc_y: 0.53 * (1 - 7 / 35) * 15 kgf/cm2 * 40 cm * 44 cm}}
  # At balance c = 6120 d/10320. The small column has c = 10.793 cm, 2264.2 kgf/cm² in its top bars and Pb = 0.56 tf.
  column.ductility_x:
    - verdict: pass
      given: &light {<<: *column, factored: [{P: 44 tf, Mx: 8 tf*m, My: 2 tf*m}]}
      demand: 6.2832 cm2 * 191.25 kgf/cm2
      capacity: 0.75 * 191.25 kgf/cm2 * 40 cm * 0.85 * 44 cm * 6120 / 10320
    - {verdict: not_applicable, given: {<<: *column, factored: [{P: 46 tf, Mx: 8 tf*m}]}}
    - verdict: fail
      given: &small {<<: *column, b: 25 cm, h: 25 cm, bars: 4Ø36, legs_x: 2, legs_y: 2, factored: [{P: 0.3 tf, Mx: 3 tf*m}]}
      demand: 20.358 cm2 * (4200 - 2264.2 + 191.25) * 1 kgf/cm2
    - {verdict: manual, given: {<<: *small, factored: [{P: 5 tf, Mx: 3 tf*m}]}}
    - {verdict: missing_data, given: {<<: *small, factored: [{P: 0.3 tf}]}, missing: [Mx, My]}
    - {verdict: manual, given: {<<: *small, bars: 4Ø33, factored: [{P: 0 tf, Mx: 3 tf*m}, {P: 20 tf}]}}  # 34.4 tf against 33.2
  column.ductility_y:
    - {verdict: pass, given: *light, capacity: 0.75 * 191.25 kgf/cm2 * 50 cm * 0.85 * 34 cm * 6120 / 10320}
    - {verdict: fail, given: {<<: *small, factored: [{P: 0 tf, My: 3 tf*m}]}}
    - {verdict: not_applicable, given: *small}
