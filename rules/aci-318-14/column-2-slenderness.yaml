format: 1
element: column
basis: recalled
values:
  r_$i:
    each: [axes]
    clause: "6.2.5.1"
    title: {en: Radius of gyration about $i, es: Radio de giro alrededor de $i}
    unit: mm
    safe: lower
    formula: sqrt(Ig_$i / Ag)
  end_ratio_$i:
    each: [axes]
    clause: "6.2.5"
    title: {en: "M1/M2 about $i, negative in single curvature", es: "M1/M2 alrededor de $i, negativo en curvatura simple"}
    symbol: M1/M2_$i
    formula: -curvature_$i
  slenderness_sway:
    clause: "6.2.5"
    title: {en: Slenderness that may be ignored with sway, es: Esbeltez despreciable con desplazamiento lateral}
    symbol: λ_s
    formula: 22
  slenderness_braced_$i:
    each: [axes]
    clause: "6.2.5"
    title: {en: Slenderness about $i that may be ignored if braced, es: Esbeltez despreciable alrededor de $i sin desplazamiento lateral}
    symbol: λ_ns_$i
    formula: min(34 + 12 * end_ratio_$i, 40)
  slenderness_max_$i:
    each: [axes]
    clause: "6.2.5"
    title: {en: Slenderness about $i that may be ignored, es: Esbeltez despreciable alrededor de $i}
    symbol: λ_max_$i
    safe: lower
    cases:
      - when: not known(sway_$i) and slenderness_$i <= slenderness_sway
        formula: slenderness_sway
        note: {en: this holds with sway or without it, es: vale con desplazamiento lateral o sin él}
      - {when: sway_$i, formula: slenderness_sway}
      - {formula: slenderness_braced_$i}

  phi_stiffness:
    clause: "6.6.4.5.2"
    title: {en: Factor on the critical load, es: Factor de la carga crítica}
    symbol: φK
    formula: 0.75
  beta_sustained:
    clause: "6.6.4.4.4"
    title: {en: Sustained share of the axial force, es: Fracción sostenida de la fuerza axial}
    symbol: β
    safe: higher
    formula: if(given(P_sustained) and P > 0, min(max(P_sustained / P, if(given(beta_dns), beta_dns, 0)), 1), beta_dns)
  I_eff_$i:
    each: [axes]
    clause: "6.6.4.4.4"
    title: {en: Effective stiffness about $i over Ec, es: Rigidez efectiva alrededor de $i sobre Ec}
    unit: mm4
    safe: lower
    note: {en: either expression is allowed, es: se permite cualquiera de las dos expresiones}
    formula: max(0.4 * Ig_$i, 0.2 * Ig_$i + Es / Ec * Ise_$i) / (1 + beta_sustained)
  Pc_$i:
    each: [axes]
    clause: "6.6.4.4.2"
    title: {en: Critical load about $i, es: Carga crítica alrededor de $i}
    unit: kN
    safe: lower
    formula: 3.14159^2 * Ec * I_eff_$i / (k_member_$i * lu_$i)^2
  M_min_$i:
    each: [axes]
    clause: "6.6.4.5.4"
    title: {en: Minimum moment about $i, es: Momento mínimo alrededor de $i}
    symbol: M2_min_$i
    unit: kN*m
    safe: higher
    formula: max(P, 0) * (15 mm + 0.03 * depth_$i)

  Q_braced_max:
    clause: "6.6.4.3"
    title: {en: Greatest stability index of a braced storey, es: Índice de estabilidad máximo de un piso sin desplazamiento}
    symbol: Q_max
    formula: 0.05
  storey_share_$i:
    each: [axes]
    clause: "6.6.4.6.2"
    title: {en: Storey's load over the load at which it buckles about $i, es: Carga del piso sobre la que lo hace pandear alrededor de $i}
    symbol: Qs_$i
    cases:
      - {when: given(storey_Pc_$i), formula: storey_P / (phi_stiffness * storey_Pc_$i)}
      - {when: Q_$i >= 1 or 1 / (1 - Q_$i) <= 1.5, formula: Q_$i}
      - {formula: storey_P / (phi_stiffness * storey_Pc_$i)}
  delta_s_$i:
    each: [axes]
    clause: "6.6.4.6.2"
    title: {en: Magnifier for sway about $i, es: Amplificador por desplazamiento lateral alrededor de $i}
    symbol: δs_$i
    safe: higher
    cases: [{when: storey_share_$i < 1, formula: "max(1 / (1 - storey_share_$i), 1)"}]
  M_ends_$i:
    each: [axes]
    clause: "6.6.4.6.1"
    title: {en: End moments about $i after sway, es: Momentos de extremo alrededor de $i tras el desplazamiento}
    symbol: M_AB_$i
    unit: kN*m
    formula: "[M$i, M_other_$i] + (delta_s_$i - 1) * [M_sway_$i, M_other_sway_$i]"
  M2_$i:
    each: [axes]
    clause: "6.6.4.6.1"
    title: {en: Larger end moment about $i, es: Mayor momento de extremo alrededor de $i}
    unit: kN*m
    safe: higher
    formula: if(drifts_$i, greatest(abs(M_ends_$i)), M_first_$i)
  Cm_$i:
    each: [axes]
    clause: "6.6.4.5.3"
    title: {en: Factor for the shape of the moments about $i, es: Factor de forma de los momentos alrededor de $i}
    safe: higher
    cases:
      - {when: transverse_load or M2_$i <= M_min_$i, formula: 1}
      - {when: drifts_$i, formula: 0.6 + 0.4 * least(M_ends_$i) * greatest(M_ends_$i) / M2_$i^2}
      - {formula: 0.6 - 0.4 * end_ratio_$i}
  delta_$i:
    each: [axes]
    clause: "6.6.4.5.2"
    title: {en: Magnifier for curvature about $i, es: Amplificador por curvatura alrededor de $i}
    symbol: δ_$i
    safe: higher
    cases:
      - {when: P <= 0, formula: 1}
      - {when: P < phi_stiffness * Pc_$i, formula: "max(Cm_$i / (1 - P / (phi_stiffness * Pc_$i)), 1)"}
  Mc_$i:
    each: [axes]
    clause: "6.6.4.5.1"
    title: {en: Magnified moment about $i, es: Momento amplificado alrededor de $i}
    unit: kN*m
    safe: higher
    formula: if(drifts_$i, max(delta_$i * M2_$i, M_first_$i), delta_$i * M2_$i)
  Mc_min_$i:
    each: [axes]
    clause: "6.6.4.5.4"
    title: {en: Magnified moment about $i with its minimum, es: Momento amplificado alrededor de $i con su mínimo}
    symbol: Mc_min_$i
    unit: kN*m
    safe: higher
    formula: max(Mc_$i, delta_$i * M_min_$i)
  growth_$i:
    each: [axes]
    clause: "6.2.6"
    title: {en: Total moment about $i over that of first order, es: Momento total alrededor de $i sobre el de primer orden}
    symbol: Mc/Mo_$i
    safe: higher
    cases:
      - {when: not slender_$i or (P <= 0 and M_first_$i == 0 and M2_$i == 0), formula: 1}
      - {formula: "Mc_min_$i / max(M_first_$i, M_min_$i)"}
  growth_max:
    clause: "6.2.6"
    title: {en: Limit on the total moment over that of first order, es: Límite del momento total sobre el de primer orden}
    symbol: Mc/Mo_max
    formula: 1.4
  growth:
    clause: "6.2.6"
    title: {en: Greatest total moment over that of first order, es: Mayor momento total sobre el de primer orden}
    symbol: Mc/Mo
    safe: higher
    cases:
      - {when: not known(growth_y) and growth_x > growth_max, formula: growth_x}
      - {when: not known(growth_x) and growth_y > growth_max, formula: growth_y}
      - {formula: "max(growth_x, growth_y)"}

checks:
  column.slenderness:
    clause: "6.2.5, 6.2.6"
    title: {en: Slenderness and second-order effects, es: Esbeltez y efectos de segundo orden}
    applies: not stocky
    otherwise: {en: a pedestal is too short to be slender, es: un pedestal es demasiado corto para ser esbelto}
    instead:
      - when: buckles
        verdict: fail
        reason: {en: the column or its storey buckles under this load, es: la columna o su piso pandean con esta carga}
      - when: slender and analysis == "as_given"
        verdict: manual
        reason:
          en: the column is slender; confirm that its moments come from a second-order analysis, and how far they exceed those of first order
          es: la columna es esbelta; confirme que sus momentos vienen de un análisis de segundo orden, y cuánto superan a los de primer orden
      - when: (slender or spared_by_ends) and not moments_given
        verdict: missing_data
        needs: [Mx, My]
        reason: {en: slenderness cannot be ignored without the end moments, es: la esbeltez no puede despreciarse sin los momentos de extremo}
        show: [slenderness_x, slenderness_y, M_min_x, M_min_y]
      - when: analysis == "p_delta" and ((slender_x and sway_x) or (slender_y and sway_y)) and growth <= growth_max
        verdict: manual
        reason:
          en: the moments were magnified between the ends only; confirm that with the growth from sway they stay within the limit
          es: los momentos solo se amplificaron entre extremos; confirme que con el aumento por desplazamiento lateral no pasan del límite
      - when: transverse_load and spared_by_ends and (not slender or growth <= growth_max)
        verdict: manual
        reason:
          en: slenderness was ignored by the ratio of the end moments, but under a transverse load the moment given need not be at an end; confirm that ratio, or leave out Mx_other and My_other
          es: la esbeltez se despreció por la relación de los momentos de extremo, pero con carga transversal el momento dado puede no ser de un extremo; confirme esa relación, u omita Mx_other y My_other
    demand: if(slender, growth, if(x_governs, slenderness_x, slenderness_y))
    capacity: if(slender, growth_max, if(x_governs, slenderness_max_x, slenderness_max_y))
    remarks:
      - {when: not slender, text: {en: slenderness may be ignored, es: la esbeltez puede despreciarse}}
      - {when: slender, text: {en: "slender: the magnified moments are compared with those of first order", es: "esbelta: los momentos amplificados se comparan con los de primer orden"}}

# About x the specimen has Ig = 4.1667e9 mm⁴, r = 144.34 mm and Ise = 6 × 314.16 × 190² mm⁴; about y, r = 115.47 mm.
# With Ec = 23500 MPa and ℓu = 5 m, Pc = π² × 0.4 × 23500 × 4.1667e9 / 2 / 5000² = 7731.2 kN.
examples:
  column.slenderness:
    - {verdict: pass, demand: 2400 / 115.47, capacity: 22}
    - {verdict: pass, without: [sway], capacity: 22}
    - {verdict: pass, given: {Q_x: 0.05}}
    - {verdict: pass, without: [k], given: {b: 600 mm}, demand: 2400 / 144.34}
    - {verdict: missing_data, without: [lu], missing: [lu]}
    - {verdict: missing_data, without: [sway], given: {lu: 4 m}, missing: [sway]}
    - {verdict: missing_data, without: [k], given: {sway: true}, missing: [k], this_code_only: true}
    - {verdict: missing_data, given: {lu: 4 m, factored: [{P: 1200 kN}]}, missing: [Mx, My]}
    - {verdict: missing_data, given: {lu_x: 4.5 m, lu_y: 2 m, factored: [{P: 1200 kN, Mx_other: 20 kN*m}]}, missing: [Mx, My]}
    - {verdict: manual, given: {lu: 4 m, analysis: as_given}}
    - {verdict: not_applicable, without: [k, sway], given: {lu: 1.2 m, pedestal: true}}
    - verdict: pass
      given: {<<: &long {lu_x: 5 m, lu_y: 2 m}, factored: [{P: 1200 kN, Mx: 120 kN*m, Mx_other: -30 kN*m}]}
      demand: 5000 / 144.34
      capacity: 34 + 12 * 0.25
    - {verdict: pass, given: {<<: *long, factored: [{P: 1200 kN, Mx: 120 kN*m, Mx_other: -120 kN*m}]}, capacity: 40}
    - {verdict: pass, given: *long, demand: 1 / (1 - 1200 / (0.75 * 7731.2)), capacity: 1.4, values: {M_min_x: 1200 kN * 30 mm}}
    - verdict: pass
      given: {<<: *long, factored: [{P: 2000 kN, Mx: 60 kN*m, Mx_other: 120 kN*m}]}
      demand: 0.8 / (1 - 2000 / (0.75 * 7731.2))
      values: {slenderness_max_x: 28}
    - {verdict: pass, given: {<<: *long, factored: [{P: 600 kN, Mx: 120 kN*m, Mx_other: 30 kN*m}]}, demand: 1}
    - {verdict: pass, given: {<<: *long, transverse_load: true, factored: [{P: 600 kN, Mx: 120 kN*m, Mx_other: 30 kN*m}]}, values: {Cm_x: 1}}
    - {verdict: manual, given: &pinned {lu_x: 4.5 m, lu_y: 2 m, transverse_load: true, factored: [{P: 1200 kN, Mx: 120 kN*m, Mx_other: 0 kN*m}]}}
    - {verdict: manual, given: {<<: *pinned, lu_x: 5 m, lu_y: 3.6 m, factored: [{P: 1200 kN, Mx: 120 kN*m, My: 40 kN*m, My_other: 0 kN*m}]}}
    - {verdict: fail, given: {<<: *pinned, lu_y: 5.5 m}, demand: 1 / (1 - 1200 / (0.75 * 0.64 * 7731.2 * (5 / 5.5)^2)), this_code_only: true}
    - {verdict: pass, given: {<<: *pinned, lu_x: 3 m}, demand: 2000 / 115.47, this_code_only: true}
    - {verdict: pass, given: {<<: *long, factored: [{P: 1200 kN, Mx: 30 kN*m, Mx_other: 15 kN*m}]}, values: {Mc_min_x: 36 kN*m / (1 - 1200 / (0.75 * 7731.2))}}
    - {verdict: pass, given: {<<: *long, factored: [{P: -200 kN, Mx: 0 kN*m}]}, demand: 1}
    - {verdict: pass, given: {<<: *long, beta_dns: 0.6}, values: {Pc_x: 7731.2 kN * 2 / 1.6}}
    - {verdict: pass, given: {<<: *long, factored: [{P: 1200 kN, P_sustained: 300 kN, Mx: 120 kN*m}]}, values: {Pc_x: 7731.2 kN * 2 / 1.25}}
    - {verdict: pass, given: {<<: *long, factored: [{P: 1200 kN, P_sustained: 1500 kN, Mx: 120 kN*m}]}, values: {Pc_x: 7731.2 kN}}
    - {verdict: pass, given: {<<: *long, beta_dns: 0.1, factored: &lasting [{P: 1200 kN, P_sustained: 600 kN, Mx: 120 kN*m}]}, values: {Pc_x: 7731.2 kN * 2 / 1.5}}
    - {verdict: pass, given: {<<: *long, beta_dns: 0.6, factored: *lasting}, values: {Pc_x: 7731.2 kN * 2 / 1.6}}
    - {verdict: pass, given: {<<: *long, bars: 8Ø32}, values: {I_eff_x: (0.2 * 4166700000 mm4 + 200 / 23.5 * 6 * 804.25 mm2 * (184 mm)^2) / 2}}
    - {verdict: pass, given: {<<: *long, lambda: 0.85, concrete_weight: 2025 kgf/m3}, values: {Ec: 0.043 * 45^3 * 5 MPa}}
    - {verdict: pass, given: {<<: *long, psi_x: [1, 1]}, values: {k_x: 0.7743, Pc_x: 7731.2 kN / 0.7743^2}}
    - {verdict: pass, given: {<<: *long, psi_x: [1, 1], k_x: 0.5}, values: {k_x: 0.7743}}
    - {verdict: pass, given: {<<: *long, psi_x: [1, 1], k_x: 0.9}, values: {k_x: 0.9}}
    - {verdict: fail, given: {lu: 4 m, k: 1.6}, demand: 1 / (1 - 1200 / (0.75 * 7731.2 * 0.64 * (5 / 6.4)^2)), this_code_only: true}
    - {verdict: fail, without: [sway], given: {lu: 7 m, sway_x: false}, demand: 1 / (1 - 1200 / (0.75 * 7731.2 * (5 / 7)^2)), this_code_only: true}
    - {verdict: fail, given: {lu: 12 m}}
    # With sway. δs = 1.25 turns end moments of 120 and 40 kN·m into 140 and 30.
    - verdict: pass
      given: {<<: &sway {lu_x: 5 m, lu_y: 2 m, sway_x: true, sway_y: false}, Q_x: 0.2, psi_x: [1, 1], factored: [{P: 1200 kN, Mx: 120 kN*m, Mx_sway: 80 kN*m, Mx_other: 40 kN*m, Mx_other_sway: -40 kN*m}]}
      demand: 140 / 120
      values: {k_x: 1.3173, Cm_x: 0.6 + 0.4 * 30 / 140, Pc_x: 7731.2 kN / 0.7743^2}
      this_code_only: true
    - verdict: pass
      given: {<<: *sway, k_x: 1.5, storey_Pc_x: 160 MN, factored: [{P: 600 kN, storey_P: 12 MN, Mx: -120 kN*m, Mx_sway: -90 kN*m}]}
      demand: (30 + 90 / 0.9) / 120 / (1 - 600 / (0.75 * 7731.2))
    - {verdict: manual, given: {<<: *sway, analysis: p_delta}, values: {growth: 1 / (1 - 1200 / (0.75 * 7731.2))}, this_code_only: true}
    - {verdict: pass, given: {<<: *sway, Q_x: 0.33, factored: [{P: -100 kN, Mx: 60 kN*m, Mx_sway: -20 kN*m}]}, demand: 1, this_code_only: true}
    - {verdict: missing_data, given: {<<: *sway, Q_x: 0.34, factored: [{P: 600 kN, Mx: 60 kN*m, Mx_sway: 5 kN*m}]}, missing: [storey_Pc_x, storey_P]}
    - {verdict: missing_data, given: {<<: *sway, Q_x: 0.1}, missing: [Mx_sway], this_code_only: true}
    - {verdict: fail, given: {<<: *sway, storey_Pc_x: 16 MN, factored: [{P: 600 kN, storey_P: 12 MN, Mx: 120 kN*m, Mx_sway: 90 kN*m}]}}
    - {verdict: pass, given: {<<: *sway, Q_x: 0.06, factored: [{P: 600 kN, Mx: 60 kN*m, Mx_sway: 20 kN*m}]}, values: {delta_s_x: 1 / 0.94}, this_code_only: true}
    - verdict: missing_data
      given: {<<: *sway, Q_x: 0.1, factored: [{P: 600 kN, Mx: 60 kN*m, Mx_sway: 20 kN*m, Mx_other: 30 kN*m}]}
      missing: [Mx_other_sway]
      this_code_only: true
    - {verdict: pass, given: {<<: *long, factored: [{P: -200 kN, Mx: 60 kN*m}]}, demand: 1}
    - {verdict: pass, given: {<<: *long, factored: [{P: 1200 kN, Mx: 0 kN*m}]}, values: {slenderness_max_x: 34 - 12}}
    - {verdict: pass, given: {<<: *long, psi_x: [2, 0.5]}, values: {k_x: 0.7647}}
  column.axial_flexure:
    - {verdict: pass, given: *long, values: {Mux: 120 kN*m / (1 - 1200 / (0.75 * 7731.2)), Muy: 40 kN*m}}
    # Both minima govern, one at a time, and that about the weak axis is the worse.
    - {verdict: pass, given: {lu: 5 m, factored: [{P: 1200 kN, Mx: 0 kN*m}]}, values: {Mux: 0, Muy: 1200 kN * 27 mm / (1 - 1200 / (0.75 * 0.64 * 7731.2))}}
    - {verdict: pass, given: {lu: 5 m, b: 500 mm, h: 400 mm, factored: [{P: 1200 kN, Mx: 0 kN*m}]}, values: {Muy: 0, Mux: 1200 kN * 27 mm / (1 - 1200 / (0.75 * 0.64 * 7731.2))}}
    - {verdict: missing_data, without: [sway], given: {lu: 4 m}, missing: [sway]}
    - {verdict: fail, without: [sway], given: {lu: 4 m, factored: [{P: 1330.72 kN, Mx: 385.04 kN*m}]}}
    - {verdict: fail, given: {lu: 12 m}}
    # At ℓu = 7.023 m, δ = 3.1298 takes the minimum eccentricity of 30 mm to that of the point with c = 400 mm.
    - {verdict: pass, given: {lu_x: 7.023 m, lu_y: 3 m, factored: [{P: 2000 kN, Mx: 0 kN*m}]}, values: {reserve_1: 3337.28 / 2000}, this_code_only: true}
    # Round, with Pc = π² × 0.4 × 23500 × 3.0680e9 / 2 / 5000² = 5692.6 kN and a minimum moment of 30 kN·m.
    - verdict: pass
      without: &faces [b, h, bars_x, bars_y, legs_x, legs_y]
      given: &round {diameter: 500 mm, lu: 5 m, factored: [{P: 1000 kN, Mx: 10 kN*m, My: 20 kN*m}]}
      values:
        M_round: sqrt(30^2 + 20^2) * 1 kN*m / (1 - 1000 / (0.75 * 5692.6))
        Ig_x: 3.14159 * (500 mm)^4 / 64
        Ise_x: 2513.3 mm2 * (190 mm)^2 / 2
        Ise_y: 2513.3 mm2 * (190 mm)^2 / 2
    - verdict: pass
      without: *faces
      given: {<<: *round, factored: [{P: 1000 kN, Mx: 20 kN*m, My: 10 kN*m}]}
      values: {M_round: sqrt(20^2 + 30^2) * 1 kN*m / (1 - 1000 / (0.75 * 5692.6))}
