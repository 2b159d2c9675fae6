# Beam-column joints: the least hoops of any, and the rules of special moment frames.
format: 1
element: joint
basis: recalled
values:
  v_min:
    clause: "15.4.2"
    title: {en: Least stress that the hoops must be able to carry, es: Esfuerzo mínimo que deben poder tomar los estribos}
    unit: MPa
    safe: higher
    formula: max(0.062 * root(fc, MPa), 0.35 MPa)
  enclosed:
    clause: "18.8.3.2"
    title: {en: Wide beams frame into all four faces, es: Llegan vigas anchas a las cuatro caras}
    formula: >-
      count(cross_widths) == 2 and through
      and least(beams.b) >= 0.75 * joint_width and least(cross_widths) >= 0.75 * joint_depth
  s_enclosed:
    clause: "18.8.3.2"
    title: {en: Greatest spacing of the hoops in such a joint, es: Separación máxima de los estribos en ese nudo}
    symbol: so_4
    unit: mm
    formula: 150 mm
  bj:
    clause: "18.8.4.3"
    title: {en: Effective width of the joint, es: Ancho efectivo del nudo}
    unit: mm
    safe: lower
    formula: min(least(beams.b) + joint_depth, joint_width - 2 * eccentricity)
  Aj:
    clause: "18.8.4.3"
    title: {en: Effective area of the joint, es: Área efectiva del nudo}
    unit: mm2
    safe: lower
    formula: bj * joint_depth
  faces_along:
    clause: "18.8.4.2"
    title: {en: Faces that the beams confine, es: Caras que confinan las vigas}
    symbol: n_along
    formula: sum(if(beams.b >= 0.75 * bj, 1, 0))
  faces_across:
    clause: "18.8.4.2"
    title: {en: Faces that the cross beams confine, es: Caras que confinan las vigas transversales}
    symbol: n_across
    formula: sum(if(cross_widths >= 0.75 * joint_depth, 1, 0))
  vn:
    clause: "18.8.4.1"
    title: {en: Nominal shear stress of the joint, es: Esfuerzo cortante nominal del nudo}
    unit: MPa
    safe: lower
    cases:
      - {when: faces_along + faces_across == 4, formula: "1.7 * root(fc, MPa)"}
      - {when: faces_along == 2 or faces_across == 2, formula: "1.2 * root(fc, MPa)"}
      - {formula: "1.0 * root(fc, MPa)"}
  Vn:
    clause: "18.8.4.1"
    title: {en: Nominal shear strength of the joint, es: Resistencia nominal a cortante del nudo}
    unit: kN
    safe: lower
    formula: if(lambda < 1, 0.75, 1) * vn * Aj
  phi_joint:
    clause: "21.2.4.3"
    title: {en: Strength factor for shear in a joint, es: Factor de resistencia a cortante en un nudo}
    symbol: φj
    safe: lower
    formula: 0.85
  ldh:
    clause: "18.8.5.1"
    title: {en: Development length of a hooked bar in the joint, es: Longitud de desarrollo de una barra con gancho en el nudo}
    symbol: ℓdh
    unit: mm
    safe: higher
    cases:
      - when: lambda < 1
        formula: max(first(beams.fy) * first(beams.db_main) / (5.4 * 0.75 * root(fc, MPa)), 10 * first(beams.db_main), 190 mm)
      - formula: max(first(beams.fy) * first(beams.db_main) / (5.4 * root(fc, MPa)), 8 * first(beams.db_main), 150 mm)
  Ash_full_$i:
    each: [x, y]
    clause: "18.8.3.1"
    title: {en: "Least area of the legs along $i, with no relief for the beams", es: "Área mínima de las ramas según $i, sin alivio por las vigas"}
    unit: mm2
    safe: higher
    formula: rho_sh_special * s_hoops * bc_$i
  Ash_required_$i:
    each: [x, y]
    clause: "18.8.3.1, 18.8.3.2"
    title: {en: Least area of the legs along $i, es: Área mínima de las ramas según $i}
    symbol: Ash_req_$i
    unit: mm2
    safe: higher
    formula: if(enclosed, 0.5, 1) * Ash_full_$i
  joint_depth_min:
    clause: "18.8.2.3"
    title: {en: Least depth of the joint for these bars, es: Profundidad mínima del nudo para estas barras}
    symbol: c1_min
    unit: mm
    safe: higher
    formula: if(lambda < 1, 26, 20) * greatest(beams.db_main)

checks:
  joint.min_hoops_$i:
    each: &ways [x, y]
    clause: "15.4.2, 18.4.4"
    title: {en: Least hoops along $i, es: Estribos mínimos según $i}
    applies: &needed not (outside_system and enclosed and level)
    otherwise: &exempt {en: "beams enclose it, and it is outside the seismic system", es: lo encierran vigas y no pertenece al sistema sismorresistente}
    instead:
      - &uneven
        when: >-
          outside_system and enclosed
          and not (given(hoops.placed) and hoops.placed and v_min * across_$i * s_hoops / fyt_shear <= if(round, 2 * At, Ash_$i))
        verdict: manual
        reason:
          en: the four beams differ in depth; the joint may go without these hoops only if the depths are about equal
          es: las cuatro vigas difieren en altura; el nudo solo puede prescindir de estos estribos si las alturas son casi iguales
      - &bare {when: not hoops.placed, verdict: fail, reason: {en: "hoops are required, and there are none", es: se exigen estribos y no los hay}}
    unit: mm2
    demand: v_min * across_$i * s_hoops / fyt_shear
    capacity: if(round, 2 * At, Ash_$i)
  joint.hoop_spacing:
    clause: "15.4.2.2"
    title: {en: Spacing of the hoops, es: Separación de los estribos}
    applies: *needed
    otherwise: *exempt
    instead:
      - {<<: *uneven, when: outside_system and enclosed and not (given(hoops.placed) and hoops.placed and s_hoops <= beam_depth / 2)}
      - *bare
    unit: mm
    demand: s_hoops
    capacity: beam_depth / 2

  joint.special_strong_column:
    clause: "18.7.3.2, 18.7.3.3"
    title: {en: Strong column and weak beam, es: Columna fuerte y viga débil}
    only_if: detailed_special
    instead:
      - when: beams.named and not given(sum_Mnb)
        verdict: missing_data
        needs: [beams]
        reason: {en: "a beam lacks its sizes, its bars or, if it has a slab, its slab_steel", es: "a una viga le faltan sus dimensiones, sus barras o, si tiene losa, su slab_steel"}
    unit: kN*m
    demand: 1.2 * sum_Mnb
    capacity: sum_Mnc
    remarks:
      - when: 1.2 * sum_Mnb > sum_Mnc
        text:
          en: the code's only alternative is to ignore these columns' strength and stiffness, and to detail them for that
          es: la única alternativa de la norma es ignorar la resistencia y la rigidez de estas columnas, y detallarlas para ello
  joint.special_beam_width:
    clause: "18.6.2.1"
    title: {en: Projection of the beams beyond the column, es: Saliente de las vigas respecto de la columna}
    only_if: detailed_special
    unit: mm
    demand: overhang
    capacity: min(joint_width, 0.75 * joint_depth)
  joint.special_bars_through:
    clause: "18.8.2.3"
    title: {en: Depth of the joint for the bars that pass through, es: Profundidad del nudo para las barras que lo atraviesan}
    only_if: detailed_special
    applies: through
    otherwise: {en: the beam ends at the joint, es: la viga termina en el nudo}
    unit: mm
    demand: joint_depth_min
    capacity: joint_depth
  joint.special_depth:
    clause: "18.8.2.4"
    title: {en: Depth of the joint against that of the beams, es: Profundidad del nudo frente a la altura de las vigas}
    only_if: detailed_special
    unit: mm
    demand: greatest(beams.h) / 2
    capacity: joint_depth
  joint.special_hoop_spacing:
    clause: "18.8.3.1, 18.8.3.2"
    title: {en: Spacing of the confining hoops, es: Separación de los estribos de confinamiento}
    only_if: detailed_special
    instead:
      - *bare
      - &shallowest
        when: enclosed and not level and s_hoops <= s_enclosed and not (known(so_special) and s_hoops <= so_special)
        verdict: manual
        reason:
          en: these hoops suffice only within the depth of the shallowest beam; confirm that the rest of the joint has the full confinement of a column's end
          es: estos estribos solo bastan en la altura de la viga menos alta; confirme que el resto del nudo tiene todo el confinamiento del extremo de una columna
        show: [so_special]
    unit: mm
    demand: s_hoops
    capacity: if(enclosed and (level or s_hoops > s_enclosed), s_enclosed, so_special)
  joint.special_held_bars:
    clause: "18.8.3.1"
    title: {en: Spacing of the bars that the hoops hold, es: Separación de las barras sujetas por los estribos}
    only_if: detailed_special and not round
    instead: [*bare]
    unit: mm
    demand: hx
    capacity: hx_max
  joint.special_hoop_area_$i:
    each: *ways
    clause: "18.8.3.1, 18.8.3.2"
    title: {en: Area of the hoops' legs along $i, es: Área de las ramas de confinamiento según $i}
    only_if: detailed_special
    instead:
      - *bare
      - when: round
        verdict: manual
        reason: {en: confirm that the round column's confining hoops run on through the joint, es: confirme que el confinamiento de la columna circular continúa a través del nudo}
      - <<: *shallowest
        when: enclosed and not level and Ash_required_$i <= Ash_$i and Ash_$i < Ash_full_$i
        show: [Ash_full_$i]
    unit: mm2
    demand: if(enclosed and not level and Ash_required_$i <= Ash_$i, Ash_full_$i, Ash_required_$i)
    capacity: Ash_$i
  joint.special_shear:
    clause: "18.8.2.1, 18.8.4"
    title: {en: Shear in the joint, es: Cortante en el nudo}
    only_if: detailed_special
    unit: kN
    demand: Vj
    capacity: phi_joint * Vn
    remarks:
      - when: fc > least(beams.fc) or lambda > least(beams.lambda)
        text:
          en: the joint's concrete is better than a beam's; confirm that the joint is not cast with the floor's
          es: el concreto del nudo es mejor que el de una viga; confirme que el nudo no se vacía con el del entrepiso
  joint.special_hook:
    clause: "18.8.5.1, 18.8.5.5"
    title: {en: Hooks of the bars that end in the joint, es: Ganchos de las barras que terminan en el nudo}
    only_if: detailed_special
    applies: not through
    otherwise: {en: the bars pass through the joint, es: las barras atraviesan el nudo}
    instead:
      - when: first(beams.db_main) > 36 mm
        verdict: fail
        reason: {en: the code gives no anchorage in a joint for so large a bar, es: la norma no da anclaje en un nudo para una barra tan gruesa}
    unit: mm
    demand: if(epoxy, 1.2, 1) * ldh
    capacity: joint_depth - cover - hoops.db
  joint.special_drawings:
    clause: "18.8.2.2, 18.8.3.3"
    title: {en: Seismic details on the drawings, es: Detalles sísmicos en los planos}
    only_if: detailed_special
    instead:
      - verdict: manual
        reason:
          en: confirm that bars which end here reach the far side of the core and are hooked into it, and that bars outside the core are tied
          es: confirme que las barras que terminan aquí llegan al fondo del núcleo con su gancho dentro de él, y que las barras fuera del núcleo están confinadas

# Beam B has 3Ø20 on top and 2Ø16 below: Mn = 161.93 and 75.07 kN·m, and Mpr = 199.39 and 91.40. With 3Ø20 on both
# faces, Mn = 161.82 and Mpr = 199.46. The column has Mn = 375.36 about x and 287.62 about y; under 100 kN, 234.23 about x.
examples:
  joint.min_hoops_x:
    - {verdict: pass, demand: 0.35 * 500 mm * 100 mm / 420, capacity: 3 * 78.54 mm2}
    - {verdict: fail, given: {hoops: Ø6 @ 220 mm, fc: 49 MPa}, demand: 0.062 * 7 * 500 mm * 220 mm / 420}
    - {verdict: fail, given: {hoops: none}}
    - verdict: not_applicable
      given: &four {direction: y, beams: [B, B], cross_beams: [W, W], columns: [C, C], seismic_detailing: false, hoops: none}
      beside: &members
        - &beam {id: B, type: beam, top: 3Ø20, bottom: 2Ø16}
        - {id: S, type: beam, top: 3Ø20}
        - &wide {id: W, type: beam, b: 375 mm}
        - &column {id: C, type: column}
    - verdict: pass
      given: {columns: [R]}
      beside: [&round {id: R, type: column, diameter: 500 mm, without: [b, h, bars_x, bars_y, legs_x, legs_y]}]
      capacity: 2 * 78.54 mm2
    - {verdict: manual, given: *four, beside: &stepped [*beam, {id: S, type: beam, top: 3Ø20}, {<<: *wide, h: 300 mm}, *column]}
    - {verdict: manual, given: {<<: *four, hoops: Ø5 @ 150 mm}, beside: *stepped}
    - {verdict: pass, given: {<<: *four, hoops: Ø6 @ 200 mm}, beside: *stepped, demand: 0.35 * 500 mm * 200 mm / 420}
    - verdict: pass
      given: {<<: *four, columns: [R], hoops: Ø8 @ 230 mm}
      beside: &ringed [{<<: *beam, b: 375 mm}, {<<: *wide, h: 300 mm}, *round]
      capacity: 2 * 50.265 mm2
    - verdict: manual
      given: {<<: *four, columns: [R], hoops: Ø8 @ 250 mm}
      beside: *ringed
  joint.min_hoops_y: [{verdict: pass, demand: 0.35 * 400 mm * 100 mm / 420}, {verdict: fail, given: {hoops: Ø5 @ 200 mm, legs_y: 2}}]
  joint.hoop_spacing:
    - {verdict: pass, capacity: 500 mm / 2}
    - {verdict: fail, given: {hoops: Ø12 @ 220 mm, beams: [B], cross_beams: [W]}, without: [beam_depth], beside: [*beam, {<<: *wide, h: 400 mm}], capacity: 200 mm}
    - {verdict: pass, given: {<<: *four, hoops: Ø10 @ 150 mm}, without: [beam_depth], beside: *stepped, capacity: 300 mm / 2}
    - {verdict: manual, given: {<<: *four, hoops: Ø10 @ 160 mm}, without: [beam_depth], beside: *stepped}
  joint.special_strong_column:
    - verdict: pass
      given: &joint {ductility: special, direction: y, beams: [B, S], columns: [C, C], hoops: Ø12 @ 80 mm}
      beside: *members
      demand: 1.2 * (161.93 kN*m + 161.82 kN*m)
      capacity: 2 * 375.36 kN*m
    - {verdict: fail, given: {<<: *joint, direction: x, columns: [C]}, beside: *members, capacity: 287.62 kN*m}
    - verdict: pass
      given: &end {<<: *joint, beams: [B], columns: [C]}
      beside: [{<<: *beam, top: 2Ø16, bottom: 3Ø20}, {<<: *column, factored: [{P: 1200 kN}, {P: 100 kN}]}]
      demand: 1.2 * 161.93 kN*m
      capacity: 234.23 kN*m
    - {verdict: pass, given: *end, beside: [{<<: *beam, bottom: 3Ø20, slab_steel: 500 mm2}, *column], demand: 1.2 * 241.22 kN*m}
    # With 4Ø20 more at mid-depth, c = 121.38 gives Mn = 256.23 kN·m.
    - {verdict: pass, given: *end, beside: &sided [{<<: *beam, bottom: 3Ø20, side_bars: 2Ø20, sides_anchored: true}, *column], demand: 1.2 * 256.23 kN*m}
    - {verdict: missing_data, given: *end, beside: [{<<: *beam, with_slab: true}, *column], missing: [beams]}
    - {verdict: missing_data, given: {ductility: special}, missing: [direction, beams]}
  joint.special_beam_width:
    - {verdict: pass, given: {<<: *end, eccentricity: 100 mm}, beside: *members, demand: 50 mm, capacity: 0.75 * 500 mm}
    - {verdict: fail, given: {<<: *end, b: 300 mm}, beside: [{<<: *beam, b: 920 mm}, *column], demand: 310 mm, capacity: 300 mm}
    - {verdict: pass, given: {<<: *joint, eccentricity: 100 mm}, beside: &unequal [*beam, {id: S, type: beam, b: 250 mm, h: 700 mm, top: 2Ø25}, *wide, *column], demand: 50 mm}
  joint.special_bars_through:
    - {verdict: pass, given: {<<: *joint, direction: x}, beside: *members, demand: 20 * 20 mm, capacity: 400 mm}
    - {verdict: fail, given: {<<: *joint, lambda: 0.85}, beside: *members, demand: 26 * 20 mm}
    - {verdict: pass, given: *joint, beside: *unequal, demand: 20 * 25 mm}
  joint.special_depth:
    - {verdict: pass, given: *joint, beside: *members, demand: 500 mm / 2}
    - {verdict: fail, given: *end, beside: [{<<: *beam, h: 1100 mm}, *column]}
    - {verdict: pass, given: *joint, beside: *unequal, demand: 700 mm / 2}
  joint.special_hoop_spacing:
    - {verdict: pass, given: *joint, beside: *members, capacity: 400 mm / 4}
    - {verdict: pass, given: &enclosed {<<: *joint, cross_beams: [W, W], hoops: Ø12 @ 150 mm}, beside: *members, capacity: 150 mm}
    - {verdict: fail, given: {<<: *enclosed, cross_beams: [W]}, beside: *members}
    - {verdict: fail, given: {<<: *enclosed, b: 402 mm}, beside: *members}
    - {verdict: fail, given: {<<: *enclosed, h: 502 mm}, beside: *members}
    - {verdict: fail, given: *enclosed, beside: *unequal}
    - {verdict: fail, given: {<<: *enclosed, cross_beams: [W, B]}, beside: *members}
    - {verdict: manual, given: *enclosed, beside: *stepped}
    - {verdict: pass, given: &confined {<<: *enclosed, hoops: Ø12 @ 80 mm}, beside: *stepped, capacity: 400 mm / 4}
    - {verdict: fail, given: {<<: *enclosed, hoops: Ø12 @ 160 mm}, beside: *stepped, capacity: 150 mm}
    - verdict: pass
      given: &stacked {<<: *end, columns: [C, D], hoops: Ø12 @ 60 mm}
      beside: &two [*beam, *column, {id: D, type: column, bars: 8Ø12, legs_y: 2, factored: [{P: 3000 kN}]}]
      capacity: 6 * 12 mm
  joint.special_held_bars:
    - {verdict: pass, given: *joint, beside: *members, demand: 190 mm}
    - {verdict: fail, given: {<<: *joint, legs_x: 2}, beside: *members, demand: 420 mm - 2 * 12 mm - 20 mm}
    - {verdict: pass, given: {<<: *joint, legs_y: 2}, beside: *members, demand: 320 mm - 2 * 12 mm - 20 mm}
    - {verdict: fail, given: *stacked, beside: *two, demand: 288 mm, this_code_only: true}
  joint.special_hoop_area_x:
    - {verdict: pass, given: *joint, beside: *members, demand: 0.3 * (200000 / 134400 - 1) * 25 / 420 * 80 mm * 420 mm}
    - {verdict: pass, given: *enclosed, beside: *members, demand: 0.15 * (200000 / 134400 - 1) * 25 / 420 * 150 mm * 420 mm}
    - {verdict: manual, given: *enclosed, beside: *stepped}
    - {verdict: pass, given: *confined, beside: *stepped, demand: 0.3 * (200000 / 134400 - 1) * 25 / 420 * 80 mm * 420 mm}
    - {verdict: fail, given: {<<: *enclosed, hoops: Ø10 @ 150 mm}, beside: *stepped, demand: 0.15 * (200000 / 134400 - 1) * 25 / 420 * 150 mm * 420 mm}
    - {verdict: fail, given: {<<: *joint, hoops: Ø10 @ 80 mm}, beside: *members}
    - {verdict: fail, given: *stacked, beside: *two, demand: 0.2 * 6 / 4 * 3000 kN / (420 MPa * 320 mm) * 60 mm, this_code_only: true}
    - {verdict: fail, given: {<<: *stacked, legs_x: 2, legs_y: 2}, beside: *two, values: {n_held: 4}, this_code_only: true}
  joint.special_hoop_area_y:
    - {verdict: pass, given: *joint, beside: *members, capacity: 3 * 113.1 mm2}
    - {verdict: fail, given: {<<: *joint, hoops: Ø8 @ 80 mm}, beside: *members}
  joint.special_shear:  # at 525 MPa, 3Ø20 carry 494.8 kN and 2Ø16 carry 211.1
    - {verdict: fail, given: *end, beside: *sided, demand: 7 * 314.16 mm2 * 525 MPa}
    - {verdict: pass, given: *joint, beside: *members, demand: 2 * 494.8 kN, capacity: 0.85 * 1.2 * 5 MPa * 400 mm * 500 mm}
    - verdict: pass
      given: {<<: *enclosed, storey_height: 3 m}
      beside: *members
      demand: 2 * 494.8 kN - (199.39 kN*m + 199.46 kN*m) / 3 m
      capacity: 0.85 * 1.7 * 5 MPa * 400 mm * 500 mm
    - {verdict: pass, given: {<<: *end, storey_height: 3 m}, beside: *members, demand: 494.8 kN - 199.39 kN*m / 3 m, capacity: 0.85 * 5 MPa * 200000 mm2}
    - {verdict: pass, given: {<<: *end, cross_beams: [W, W], lambda: 0.85}, beside: *members, capacity: 0.85 * 0.75 * 1.2 * 5 MPa * 200000 mm2}
    - {verdict: pass, given: {<<: *end, cross_beams: [W, W], h: 502 mm}, beside: *members, capacity: 0.85 * 5 MPa * 400 mm * 502 mm}
    - {verdict: fail, given: {<<: *joint, b: 402 mm}, beside: *members, capacity: 0.85 * 5 MPa * 402 mm * 500 mm}
    - {verdict: fail, given: {<<: *joint, eccentricity: 50 mm}, beside: *members, values: {bj: 300 mm}}
    - {verdict: pass, given: {<<: *joint, b: 1000 mm}, beside: *members, values: {bj: 300 mm + 500 mm}}
    - {verdict: pass, given: {<<: *joint, b: 1000 mm}, beside: *unequal, values: {bj: 250 mm + 500 mm}}
  joint.special_hook:
    - {verdict: pass, given: *end, beside: *members, demand: 420 * 20 mm / (5.4 * 5), capacity: 500 mm - 40 mm - 12 mm}
    - {verdict: fail, given: {<<: *end, lambda: 0.75, epoxy: true}, beside: *members, demand: 1.2 * 420 * 20 mm / (5.4 * 0.75 * 5)}
    - {verdict: pass, given: *end, beside: [{<<: *beam, epoxy: true}, *column], demand: 1.2 * 420 * 20 mm / (5.4 * 5)}
    - {verdict: pass, given: {<<: *end, fc: 100 MPa}, beside: *members, demand: 8 * 20 mm}
    - {verdict: pass, given: {<<: *end, fc: 100 MPa, lambda: 0.75}, beside: [{<<: *beam, fy: 280 MPa}, *column], demand: 10 * 20 mm}
    - {verdict: pass, given: *end, beside: &thin [{<<: *beam, top: 2Ø8, bottom: 2Ø8}, *column], demand: 150 mm}
    - {verdict: pass, given: {<<: *end, lambda: 0.75}, beside: *thin, demand: 190 mm}
    - {verdict: fail, given: {<<: *end, h: 1500 mm}, beside: [{<<: *beam, top: 2Ø40}, *column]}
    - {verdict: fail, given: {<<: *end, h: 1500 mm}, beside: [{<<: *beam, top: 2Ø37}, *column]}
  joint.special_drawings: [{verdict: manual, given: {ductility: special}}]
