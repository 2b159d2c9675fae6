# Columns of special moment frames.
format: 1
element: column
basis: recalled
only_if: detailed_special
values:
  side_min_special:
    clause: "18.7.2.1"
    title: {en: Least side, es: Lado mínimo}
    symbol: b_req
    unit: mm
    safe: higher
    formula: 300 mm
  side_ratio_min:
    clause: "18.7.2.1"
    title: {en: Least ratio of the sides, es: Relación mínima entre los lados}
    symbol: kb
    safe: higher
    formula: 0.4
  rho_max_special:
    clause: "18.7.4.1"
    title: {en: Greatest ratio of steel, es: Cuantía máxima}
    symbol: ρ_max
    safe: lower
    formula: 0.06
  lo_special:
    clause: "18.7.5.1"
    title: {en: Least length of each confined zone, es: Longitud mínima de cada zona confinada}
    symbol: ℓo
    unit: mm
    safe: higher
    formula: max(side_greatest, height_between_joints / 6, 450 mm)
  s_middle_special:
    clause: "18.7.5.5"
    title: {en: Greatest spacing between the confined zones, es: Separación máxima fuera de las zonas confinadas}
    symbol: s_max
    unit: mm
    safe: lower
    formula: min(6 * db_smallest, 150 mm)
  V_sway_$i:
    each: [axes]
    clause: "18.7.6.1.1"
    title: {en: Shear along $i when the frame yields, es: Cortante según $i cuando el pórtico fluye}
    unit: kN
    safe: higher
    cases:
      - {when: given(V$i_beams), formula: "min(V_probable_$i, V$i_beams)"}
      - {formula: V_probable_$i, note: {en: "V$i_beams, if given, may lower it", es: "V$i_beams, si se indica, puede reducirlo"}}
  Ve_$i:
    each: [axes]
    clause: "18.7.6.1.1"
    title: {en: Design shear for earthquake along $i, es: Cortante de diseño sísmico según $i}
    unit: kN
    safe: higher
    formula: if(given(Vu_$i), max(V_sway_$i, Vu_$i), V_sway_$i)
  Vc_end_$i:
    each: [axes]
    clause: "18.7.6.2.1"
    title: {en: Shear along $i that the concrete may be counted on for in the confined zones, es: Cortante según $i que puede asignarse al concreto en las zonas confinadas}
    unit: kN
    safe: lower
    cases:
      - when: V_sway_$i >= Ve_$i / 2 and P < Ag * fc / 20
        formula: 0
        note: {en: "under so little compression, the concrete is not counted", es: con tan poca compresión no se cuenta el concreto}
      - {formula: Vc_$i}
  Vn_end_$i:
    each: [axes]
    clause: "18.7.6.2.1"
    title: {en: Nominal shear strength along $i in the confined zones, es: Resistencia nominal a cortante según $i en las zonas confinadas}
    unit: kN
    safe: lower
    formula: Vc_end_$i + min(Vs_$i * s / end_spacing, Vs_max_$i)
  Vs_end_$i:
    each: [axes]
    clause: "22.5.10.1"
    title: {en: Shear along $i that the hoops of the confined zones must carry, es: Cortante según $i que deben resistir los estribos de las zonas confinadas}
    unit: kN
    safe: higher
    formula: max(Ve_$i / phi_E_$i - Vc_end_$i, 0)
  heavy_end_shear_$i:
    each: [axes]
    clause: "10.7.6.5.2"
    title: {en: The shear along $i halves the spacing in the confined zones, es: El cortante según $i reduce a la mitad la separación en las zonas confinadas}
    formula: detailed_special and caged and bound and Vs_end_$i > Vs_max_$i / 2
  phi_Vn_special_$i:
    each: [axes]
    clause: "18.7.6.2.1"
    title: {en: Design shear strength along $i of the weaker zone, es: Resistencia de diseño a cortante según $i de la zona más débil}
    symbol: φVn_E$i
    unit: kN
    safe: lower
    formula: if(bound, phi_E_$i * min(Vn_end_$i, Vn_E_$i), 0)
  Ash_required_$i:
    each: [axes]
    clause: "18.7.5.4"
    title: {en: Least area of the legs along $i, es: Área mínima de las ramas según $i}
    symbol: Ash_req_$i
    unit: mm2
    safe: higher
    formula: rho_sh_special * s_hoops * bc_$i

checks:
  column.special_least_side:
    clause: "18.7.2.1"
    title: {en: Least side of a frame's column, es: Lado menor de una columna de pórtico}
    once: true
    unit: mm
    demand: side_min_special
    capacity: side_least
  column.special_side_ratio:
    clause: "18.7.2.1"
    title: {en: Ratio of the sides, es: Relación entre los lados}
    once: true
    demand: side_ratio_min
    capacity: side_least / side_greatest
  column.special_min_steel:
    clause: "18.7.4.1"
    title: {en: Least steel of a frame's column, es: Acero mínimo de una columna de pórtico}
    unit: mm2
    demand: 0.01 * Ag
    capacity: Ast
  column.special_max_steel:
    clause: "18.7.4.1"
    title: {en: Most steel of a frame's column, es: Acero máximo de una columna de pórtico}
    unit: mm2
    demand: Ast
    capacity: rho_max_special * Ag
  column.special_bar_count:
    clause: "18.7.4.2"
    title: {en: Bars within round hoops, es: Barras dentro de estribos circulares}
    only_if: round
    demand: 6
    capacity: bars.count
  column.special_lap_location:
    clause: "18.7.4.3"
    title: {en: Laps within the middle half, es: Traslapos en la mitad central}
    once: true
    applies: has_laps
    otherwise: &no_laps {en: there are no laps, es: no hay traslapos}
    unit: mm
    demand: height_between_joints / 4
    capacity: lap_margin
  column.special_lap_length:
    clause: "18.7.4.3"
    title: {en: Laps designed for tension, es: Traslapos diseñados a tracción}
    only_if: given(lap)
    unit: mm
    demand: lst_lap
    capacity: lap
  column.special_lap_hoops:
    clause: "18.7.4.3"
    title: {en: Hoops over the lap splices, es: Estribos en los traslapos}
    once: true
    applies: has_laps
    otherwise: *no_laps
    instead: &hooped
      - {when: not bound, verdict: fail, reason: {en: "hoops are required, and there are none", es: se exigen estribos y no los hay}}
      - &few {when: not caged, verdict: fail, reason: {en: there are too few bars for a reinforced column, es: hay muy pocas barras para una columna reforzada}}
    unit: mm
    demand: lap_hoop_spacing
    capacity: so_special
  column.special_hoop_length:
    clause: "18.7.5.1"
    title: {en: Length of the confined zones, es: Longitud de las zonas confinadas}
    once: true
    applies: bound and end_spacing < s
    otherwise: {en: the spacing is the same over the whole height, es: la separación es la misma en toda la altura}
    unit: mm
    demand: lo_special
    capacity: hoop_length
  column.special_held_bars:
    clause: "18.7.5.2"
    title: {en: Spacing of the bars that the hoops hold, es: Separación de las barras sujetas por los estribos}
    only_if: not round
    instead: *hooped
    unit: mm
    demand: hx
    capacity: hx_max
  column.special_every_bar_held:
    clause: "18.7.5.2"
    title: {en: Every bar held in a heavily loaded column, es: Todas las barras sujetas en una columna muy cargada}
    only_if: not round
    applies: heavily_loaded
    otherwise: {en: neither the axial force nor the concrete's strength is high, es: ni la fuerza axial ni la resistencia del concreto son altas}
    instead: *hooped
    demand: bars.count
    capacity: n_held
  column.special_hoop_spacing:
    clause: "18.7.5.3, 18.7.5.6"
    title: {en: Spacing of the hoops in the confined zones, es: Separación de los estribos en las zonas confinadas}
    instead: *hooped
    unit: mm
    demand: s_hoops
    capacity: so_special
  column.special_hoop_area_$i:
    each: [axes]
    clause: "18.7.5.4"
    title: {en: Area of the hoops' legs along $i, es: Área de las ramas de confinamiento según $i}
    only_if: not round
    instead: *hooped
    unit: mm2
    demand: Ash_required_$i
    capacity: Ash_$i
  column.special_hoop_ratio:
    clause: "18.7.5.4"
    title: {en: Volume of the spiral or round hoops, es: Cuantía volumétrica de la espiral o los estribos circulares}
    only_if: round
    instead: *hooped
    demand: rho_sh_special
    capacity: rho_hoops
  column.special_tie_spacing:
    clause: "18.7.5.5"
    title: {en: Spacing of the hoops between the confined zones, es: Separación de los estribos fuera de las zonas confinadas}
    instead: *hooped
    unit: mm
    demand: s
    capacity: s_middle_special
  column.special_shear_$i:
    each: [axes]
    clause: "18.7.6"
    title: {en: Shear along $i when the ends yield, es: Cortante por capacidad según $i}
    instead:
      - *few
      - when: not given(Vu_$i) and Ve_$i <= phi_Vn_special_$i
        verdict: missing_data
        needs: [V$i]
        reason: {en: the shear from the analysis may be greater, es: el cortante del análisis puede ser mayor}
    unit: kN
    demand: Ve_$i
    capacity: phi_Vn_special_$i
    show: [Mpr_x, Mpr_y]
  column.special_shear_spacing_$i:
    each: [axes]
    clause: "10.7.6.5.2"
    title: {en: Spacing of the hoops for the shear along $i in the confined zones, es: Separación de los estribos para el cortante según $i en las zonas confinadas}
    only_if: anywhere(not known(heavy_end_shear_$i) or heavy_end_shear_$i)
    applies: heavy_end_shear_$i
    otherwise: {en: the hoops carry too little shear for this limit, es: los estribos toman muy poco cortante para este límite}
    unit: mm
    demand: end_spacing
    capacity: d_$i / 4
    show: [heavy_end_shear_$i]
  column.special_drawings:
    clause: "18.7.4.3, 18.7.5.2, 18.7.5.6"
    title: {en: Seismic details on the drawings, es: Detalles sísmicos en los planos}
    once: true
    instead:
      - verdict: manual
        reason:
          en: confirm that hoops and cross-ties have seismic hooks and run on into any wall that the column carries, that laps are tension laps, and that each joint is audited
          es: confirme que estribos y ganchos suplementarios tienen ganchos sísmicos y continúan dentro del muro que soporte la columna, que los traslapos son a tracción y que se audita cada nudo

# The specimen's core is 320 × 420 = 134400 mm², with bars 140 and 190 mm apart. At 525 MPa it has, about x and y,
# Mpr = 401.57 and 307.30 kN·m under 1200 kN, and 282.41 and 216.96 under 100 kN.
examples:
  column.special_least_side:
    - {verdict: pass, given: &frame {ductility: special, ties: Ø12 @ 120 mm, cover: 38 mm, end_spacing: 80 mm}, demand: 300 mm}
    - {verdict: fail, given: {<<: *frame, b: 290 mm}}
  column.special_side_ratio:
    - {verdict: pass, given: *frame, demand: 0.4, capacity: 400 / 500}
    - {verdict: fail, given: {<<: *frame, b: 300 mm, h: 900 mm}}
  column.special_min_steel:
    - {verdict: pass, given: *frame, demand: 0.01 * 200000 mm2}
    - {verdict: fail, given: {<<: *frame, bars: 8Ø16, reduced_area: true}}
  column.special_max_steel:
    - {verdict: pass, given: *frame, capacity: 0.06 * 200000 mm2}
    - {verdict: fail, given: {<<: *frame, bars: 8Ø45}}
  column.special_bar_count:
    - verdict: pass
      given: &round {ductility: special, diameter: 500 mm, ties: Ø12 @ 120 mm, end_spacing: 75 mm}
      without: &faces [b, h, bars_x, bars_y, legs_x, legs_y]
      demand: 6
    - {verdict: fail, given: {<<: *round, bars: 5Ø25}, without: *faces}
  column.special_lap_location:
    - {verdict: pass, given: {<<: *frame, lap_distance: 600 mm}, demand: 2.4 m / 4}
    - {verdict: fail, given: {<<: *frame, lap_distance: 0 mm}}
    - {verdict: fail, given: {<<: *frame, lap_distance: 600 mm, lap: 1.5 m}, capacity: 2.4 m - 600 mm - 1.5 m}
    - {verdict: pass, given: {<<: *frame, lap_distance: 600 mm, lap: 1 m}, capacity: 600 mm}
    - {verdict: fail, given: {<<: *frame, lap_distance: 300 mm, clear_height: 1 m, lu_y: 2 m}, demand: 2.4 m / 4}
    - {verdict: pass, given: {<<: *frame, lap_distance: 300 mm, clear_height: 1 m}, without: [lu], demand: 1 m / 4}
  column.special_lap_hoops:
    - {verdict: pass, given: {<<: *frame, laps: true, lap_hoop_spacing: 100 mm}, capacity: 400 mm / 4}
    - {verdict: fail, given: {<<: *frame, laps: true}, demand: 120 mm}
  column.special_hoop_length:
    - {verdict: pass, given: {<<: *frame, hoop_length: 500 mm}, demand: 500 mm}
    - {verdict: fail, given: {<<: *frame, hoop_length: 500 mm, clear_height: 3.6 m}, demand: 3.6 m / 6}
    - {verdict: fail, given: {<<: *frame, hoop_length: 440 mm, h: 400 mm}, demand: 450 mm}
  column.special_held_bars:
    - {verdict: pass, given: *frame, demand: 190 mm, capacity: 350 mm}
    - {verdict: fail, given: {<<: *frame, legs_x: 2}, demand: 380 mm}
    - {verdict: fail, given: {<<: *frame, legs_x: 2}, without: [factored], capacity: 350 mm}
    - {verdict: fail, given: {<<: *frame, legs_y: 2, factored: &heavy [{P: 1510 kN}]}, demand: 280 mm, capacity: 200 mm, this_code_only: true}
    - {verdict: pass, given: {<<: *frame, bars: 12Ø20, bars_x: 5, legs_y: 2}, demand: 280 mm}
    - {verdict: fail, given: {<<: *frame, bars: 28Ø12, bars_y: 13, legs_x: 2}, demand: 388 mm}
    - {verdict: pass, given: {<<: *frame, bars: 26Ø12, bars_x: 12, legs_y: 2}, demand: 288 mm}
  column.special_every_bar_held:
    - {verdict: not_applicable, given: {<<: *frame, legs_y: 2, fc: 68 MPa, factored: [{P: 4080 kN}]}}
    - {verdict: pass, given: {<<: *frame, fc: 71 MPa}, capacity: 8}
    - {verdict: fail, given: {<<: *frame, legs_y: 2, factored: *heavy}, capacity: 6}
    - {verdict: fail, given: {<<: *frame, legs_x: 2, factored: *heavy}, capacity: 6}
  column.special_hoop_spacing:
    - {verdict: pass, given: *frame, capacity: 400 mm / 4}
    - {verdict: fail, given: {<<: *frame, bars: 8Ø12}, capacity: 6 * 12 mm}
    - {verdict: fail, given: {<<: *frame, under_wall: true}, demand: 120 mm}
    - {verdict: pass, given: {<<: *frame, b: 700 mm, h: 700 mm, bars: 8Ø28}, capacity: 100 mm + (350 mm - 286 mm) / 3}
    - {verdict: pass, given: {<<: *frame, b: 900 mm, h: 900 mm, bars: 8Ø28}, capacity: 100 mm}
    - {verdict: pass, given: &dense {<<: *frame, b: 700 mm, h: 700 mm, bars: 16Ø28, bars_x: 5, bars_y: 5, legs_x: 5, legs_y: 5}, capacity: 150 mm}
  column.special_hoop_area_x:
    - {verdict: pass, given: *frame, demand: 0.3 * (200000 / (324 * 424) - 1) * 25 / 420 * 80 mm * 424 mm, capacity: 3 * 113.1 mm2}
    - {verdict: fail, given: {<<: *frame, end_spacing: 100 mm}}
    - {verdict: pass, given: {<<: *dense, fyt: 800 MPa}, demand: 0.09 * 25 / 700 * 80 mm * 624 mm}
    - verdict: fail
      given: {<<: *frame, factored: [{P: 100 kN}, {P: 3000 kN}]}
      demand: 0.2 * 8 / 6 * 3000 kN / (420 MPa * 324 mm) * 80 mm
      this_code_only: true
    - verdict: fail
      given: {<<: *frame, fc: 87.5 MPa, factored: [{P: 8000 kN}]}
      demand: 0.2 * 1.1 * 8 / 6 * 8000 kN / (420 MPa * 324 mm) * 80 mm
  column.special_hoop_area_y:
    - {verdict: pass, given: *frame, demand: 0.3 * (200000 / (324 * 424) - 1) * 25 / 420 * 80 mm * 324 mm}
    - {verdict: fail, given: {<<: *frame, legs_y: 2, end_spacing: 100 mm}}
  column.special_hoop_ratio:
    - {verdict: pass, given: *round, without: *faces, demand: 0.45 * (500^2 / 420^2 - 1) * 25 / 420, capacity: 4 * 113.1 * 408 / (420^2 * 75)}
    - {verdict: fail, given: {<<: *round, diameter: 1000 mm}, without: *faces, demand: 0.12 * 25 / 420}
    - {verdict: fail, given: {<<: *round, factored: [{P: 3000 kN}]}, without: *faces, demand: 0.35 * 3000 kN / (420 MPa * 138544 mm2), this_code_only: true}
  column.special_tie_spacing:
    - {verdict: pass, given: *frame, capacity: 6 * 20 mm}
    - {verdict: fail, given: {<<: *frame, bars: 8Ø28, ties: Ø12 @ 160 mm}, capacity: 150 mm}
  column.special_shear_x:
    - {verdict: pass, given: *frame, demand: 2 * 307.30 kN*m / 2.4 m}
    - {verdict: fail, given: {<<: *frame, clear_height: 1 m}}
    - {verdict: fail, given: {<<: *frame, clear_height: 2.4 m, lu: 1 m}, demand: 2 * 307.30 kN*m / 1 m}
  column.special_shear_y:  # three Ø12 legs at 120 carry 522.5 kN, and no hoops may carry more than 580.8
    - {verdict: pass, given: *frame, demand: 2 * 401.57 kN*m / 2.4 m, capacity: 0.75 * (213.71 kN + 522.5 kN)}
    - {verdict: pass, given: {<<: *frame, factored: [{P: 100 kN, Vy: 9 kN}]}, demand: 2 * 282.41 kN*m / 2.4 m, capacity: 0.75 * 580.8 kN}
    - {verdict: pass, given: {<<: *frame, end_spacing: 110 mm, factored: [{P: 249 kN, Vy: 9 kN}]}, capacity: 0.75 * 522.5 kN * 120 / 110}
    - {verdict: pass, given: {<<: *frame, factored: [{P: 250 kN, Vy: 9 kN}]}, capacity: 0.75 * (149.6 kN * (1 + 250 / 2800) + 522.5 kN)}
    - {verdict: pass, given: {<<: *frame, Vy_beams: 99 kN, factored: [{P: 0 kN, Vy: 200 kN}]}, demand: 200 kN, capacity: 0.75 * (149.6 kN + 522.5 kN)}
    - {verdict: pass, given: {<<: *frame, Vy_beams: 100 kN, factored: [{P: 0 kN, Vy: 200 kN}]}, capacity: 0.75 * 580.8 kN}
    - {verdict: fail, given: {<<: *frame, clear_height: 0.9 m, Vy_beams: 500 kN}, demand: 500 kN, capacity: 0.60 * (213.71 kN + 522.5 kN)}
    - {verdict: missing_data, given: {<<: *frame, factored: [{P: 1200 kN}]}, missing: [Vy]}
    - {verdict: pass, given: *frame, values: {Vn_end_y: 213.71 kN + 580.8 kN}}
  # With no help from the concrete, the spacing halves above 0.75 × 280.5 = 210.4 kN along x, and 0.75 × 290.4 = 217.8 along y.
  column.special_shear_spacing_x:
    - verdict: fail
      given: &light {<<: *frame, end_spacing: 100 mm, clear_height: 1.8 m, factored: [{P: 100 kN, Vx: 9 kN, Vy: 9 kN}]}
      capacity: 340 mm / 4
      values: {Vs_end_x: 2 * 216.96 kN*m / 1.8 m / 0.75}
    - {verdict: pass, given: {<<: *light, end_spacing: 85 mm}}
    - {verdict: not_applicable, given: *frame}
  column.special_shear_spacing_y:
    - {verdict: pass, given: *light, capacity: 440 mm / 4}
    - {verdict: fail, given: {<<: *light, end_spacing: 120 mm, Vy_beams: 222 kN}}
    - {verdict: not_applicable, given: {<<: *light, end_spacing: 120 mm, Vy_beams: 215 kN}}
    - {verdict: pass, given: {<<: *frame, clear_height: 2 m}, values: {Vs_end_y: 2 * 401.57 kN*m / 2 m / 0.75 - 213.71 kN}}
  column.special_drawings: [{verdict: manual, given: *frame}]
  column.special_lap_length:
    - {verdict: fail, given: &lapped {<<: *frame, bars: 8Ø25, lap: 900 mm, factored: [{P: 1200 kN, Mx: 10 kN*m}]}, demand: 1.3 * 84 / 1.1 / 2.5 * 25 mm}
    - {verdict: pass, given: {<<: *lapped, lap: 1.8 m}}
