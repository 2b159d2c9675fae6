# Special structural walls of rectangular section. Every combination is taken to include earthquake.
format: 1
element: wall
basis: recalled
only_if: ductile_wall
values:
  ductile_wall:
    clause: "18.10.1.1"
    title: {en: Its class calls for the detailing of a ductile wall, es: Su capacidad de disipación exige el detallado de un muro dúctil}
    formula: detailed_special
  V_light:
    clause: "18.10.2.1"
    title: {en: Shear up to which the ordinary minimum steel serves, es: Cortante hasta el cual basta el acero mínimo ordinario}
    symbol: Vu_1
    unit: kN
    formula: 0.083 * Ag * lambda * root(fc, MPa)
  V_one_layer:
    clause: "18.10.2.2"
    title: {en: Shear up to which one layer may serve, es: Cortante hasta el cual puede bastar una capa}
    symbol: Vu_2
    unit: kN
    formula: 0.17 * Ag * lambda * root(fc, MPa)
  two_layers:
    clause: "18.10.2.2"
    title: {en: Two layers are required, es: Se exigen dos capas}
    formula: Vu > V_one_layer or slimness >= 2
  vc_E:
    clause: "18.10.4.1"
    title: {en: "Shear stress carried by the concrete, αc λ √f'c", es: "Esfuerzo cortante resistido por el concreto, αc λ √f'c"}
    symbol: vc
    unit: MPa
    safe: lower
    formula: interpolate(min(max(slimness, 1.5), 2), [1.5, 2], [0.25, 0.17]) * lambda * root(fc, MPa)
  Vn_alone:
    clause: "18.10.4.4"
    title: {en: Greatest nominal shear of one wall, es: Cortante nominal máximo de un muro}
    symbol: Vn_max
    unit: kN
    safe: lower
    formula: 0.83 * root(fc, MPa) * Ag
  Vn_shared:
    clause: "18.10.4.4"
    title: {en: Greatest nominal shear on average among walls that share a force, es: Cortante nominal máximo en promedio entre muros que comparten una fuerza}
    symbol: Vn_avg
    unit: kN
    safe: lower
    formula: 0.66 * root(fc, MPa) * Ag
  Vn_E:
    clause: "18.10.4.1"
    title: {en: Nominal shear strength under earthquake, es: Resistencia nominal a cortante con sismo}
    symbol: Vn
    unit: kN
    safe: lower
    formula: min(Ag * (vc_E + rho_horizontal * min(fy, fyt_shear)), Vn_alone)
  phi_E:
    clause: "21.2.4.1"
    title: {en: Strength factor for shear under earthquake, es: Factor de resistencia a cortante con sismo}
    symbol: φE
    safe: lower
    cases:
      - when: shear_may_govern and (exhausted or Vn_E * Mu < Vu * Mn_hinge)
        formula: phi_brittle
        note: {en: it would fail in shear before it yields in flexure, es: fallaría por cortante antes de fluir a flexión}
      - {formula: phi_shear}
  by_displacement:
    clause: "18.10.6.2"
    title: {en: The displacement decides on boundary elements, es: El desplazamiento decide los elementos de borde}
    formula: boundary_method == "displacement" and slimness >= 2
  c_limit:
    clause: "18.10.6.2"
    title: {en: Neutral axis from which boundary elements are required, es: Eje neutro desde el cual se exigen elementos de borde}
    symbol: c_lim
    unit: mm
    safe: lower
    formula: length / (600 * 1.5 * max(design_displacement / height, 0.005))
  stress_limit:
    clause: "18.10.6.3"
    title: {en: Stress above which boundary elements are required, es: Esfuerzo sobre el cual se exigen elementos de borde}
    symbol: σ_lim
    unit: MPa
    safe: lower
    formula: 0.2 * fc
  needs_boundary:
    clause: "18.10.6.1"
    title: {en: Special boundary elements are required, es: Se exigen elementos especiales de borde}
    formula: if(by_displacement, P >= P0 or (not exhausted and c_hinge >= c_limit), edge_stress > stress_limit)
  boundary_length_min:
    clause: "18.10.6.4"
    title: {en: Least length of each boundary element, es: Longitud mínima de cada elemento de borde}
    symbol: ℓbe_min
    unit: mm
    safe: higher
    formula: max(c_hinge - 0.1 * length, c_hinge / 2)
  boundary_width_min:
    clause: "18.10.6.4"
    title: {en: Least thickness of the compressed zone, es: Espesor mínimo de la zona comprimida}
    symbol: b_min
    unit: mm
    safe: higher
    formula: if(slimness >= 2 and c_hinge >= 3 / 8 * length, max(lu / 16, 300 mm), lu / 16)
  hx_max:
    clause: "18.10.6.4"
    title: {en: Greatest spacing of the bars that are held, es: Separación máxima de las barras sujetas}
    symbol: hx_max
    unit: mm
    safe: lower
    formula: if(needs_boundary, min(350 mm, 2 / 3 * h), 350 mm)
  s_boundary:
    clause: "18.10.6.4"
    title: {en: Greatest spacing of a boundary element's hoops, es: Separación máxima de los estribos del elemento de borde}
    symbol: so
    unit: mm
    safe: lower
    formula: min(min(h, boundary_length) / 3, 6 * db_end, max(100 mm + (350 mm - hx) / 3, 100 mm), 150 mm)
  rho_boundary:
    clause: "18.10.6.4"
    title: {en: Least ratio of a boundary element's hoops, es: Cuantía mínima de confinamiento del elemento de borde}
    symbol: ρsh
    safe: higher
    formula: max(0.3 * (boundary_length * h / (bc_across * bc_along) - 1), 0.09) * fc / min(fyt, 700 MPa)
  needs_end_ties:
    clause: "18.10.6.5"
    title: {en: The ends hold enough steel to need ties, es: Los extremos llevan tanto acero que necesitan estribos}
    formula: rho_end > 2.8 MPa / fy
  s_end_ties:
    clause: "18.10.6.5"
    title: {en: Greatest spacing of those ties, es: Separación máxima de esos estribos}
    symbol: s_max
    unit: mm
    safe: lower
    note: {en: the section is taken to be one where the bars may yield, es: se supone que en esta sección pueden fluir las barras}
    formula: min(6 * db_end, 150 mm)
  dt_boundary_min:
    clause: "25.7.2.2"
    title: {en: Least size of the hoops at the ends, es: Diámetro mínimo de los estribos de los extremos}
    symbol: dt_min
    unit: mm
    safe: higher
    formula: if(db_end_largest <= 32.3 mm, 9.5 mm, 12.7 mm)
  Ash_required_$i:
    each: [across, along]
    clause: "18.10.6.4"
    title: {en: Least area of the legs $i, es: Área mínima de las ramas $i}
    symbol: Ash_req_$i
    unit: mm2
    safe: higher
    formula: rho_boundary * boundary_hoops.spacing * bc_$i

checks:
  wall.seismic_min_steel_$i:
    each: [vertical, horizontal]
    clause: "18.10.2.1"
    title: {en: Least $i steel of a ductile wall, es: Acero $i mínimo de un muro dúctil}
    applies: not given(V) or Vu > V_light
    otherwise: {en: the shear is low enough for the ordinary minimum, es: el cortante es tan bajo que basta el mínimo ordinario}
    instead:
      - &unsheared {when: not given(V) and rho_$i < 0.0025, verdict: missing_data, needs: [V], reason: {en: it depends on the shear in plane, es: depende del cortante en el plano}}
    demand: 0.0025
    capacity: rho_$i
  wall.seismic_layers:
    clause: "18.10.2.2"
    title: {en: Layers of bars in a ductile wall, es: Capas de barras de un muro dúctil}
    applies: not given(V) or two_layers
    otherwise: {en: one layer may serve, es: puede bastar una capa}
    instead: [{<<: *unsheared, when: not given(V) and not two_layers and layers < 2}]
    demand: 2
    capacity: layers
  wall.seismic_shear:
    clause: "18.10.3, 18.10.4.1, 18.10.4.4"
    title: {en: Shear in plane under earthquake, es: Cortante en el plano con sismo}
    instead:
      - {<<: *unsheared, when: not given(V)}
      - when: Vu > phi_E * Vn_shared and Vu <= phi_E * Vn_E
        verdict: manual
        reason:
          en: one wall may carry this shear, but the walls that share the force may not on average; add them up
          es: un muro puede tomar este cortante, pero no en promedio los muros que comparten la fuerza; súmelos
    unit: kN
    demand: Vu
    capacity: phi_E * Vn_E
  wall.seismic_squat_steel:
    clause: "18.10.4.3"
    title: {en: Vertical steel of a squat wall, es: Acero vertical de un muro bajo}
    applies: slimness <= 2
    otherwise: {en: the wall is not squat, es: el muro no es bajo}
    demand: rho_horizontal
    capacity: rho_vertical
  wall.boundary_length:
    clause: "18.10.6.2, 18.10.6.3, 18.10.6.4"
    title: {en: Length of the boundary elements, es: Longitud de los elementos de borde}
    applies: >-
      needs_boundary or needs_end_ties
      or (known(boundary_length - boundary_length_min) and boundary_length < boundary_length_min and anywhere(needs_boundary))
    otherwise: &plain {en: the ends need no hoops, es: los extremos no necesitan estribos}
    instead:
      - when: not (needs_boundary or needs_end_ties)
        verdict: manual
        reason:
          en: another combination or section calls for boundary elements, and they are too short for this neutral axis; confirm that it cannot occur in them under earthquake
          es: otra combinación o sección exige elementos de borde, y son cortos para este eje neutro; confirme que no puede darse en ellos con sismo
        show: [boundary_length_min]
      - &bare {when: not boundary_hoops.placed, verdict: fail, reason: {en: "the ends need hoops, and there are none", es: los extremos necesitan estribos y no los hay}}
      - &crushed {when: exhausted, verdict: fail, reason: {en: "the section has no vertical bars, or cannot carry the axial force", es: "la sección no tiene barras verticales, o no resiste la fuerza axial"}}
    unit: mm
    demand: boundary_length_min
    capacity: boundary_length
  wall.boundary_width:
    clause: "18.10.6.4"
    title: {en: Thickness of the boundary elements, es: Espesor de los elementos de borde}
    applies: needs_boundary
    otherwise: &ordinary {en: special boundary elements are not required, es: no se exigen elementos especiales de borde}
    instead: [*crushed]
    unit: mm
    demand: boundary_width_min
    capacity: h
  wall.boundary_held_bars:
    clause: "18.10.6.4, 18.10.6.5"
    title: {en: Spacing of the bars that the hoops hold, es: Separación de las barras sujetas por los estribos}
    applies: needs_boundary or needs_end_ties
    otherwise: *plain
    instead: [*bare]
    unit: mm
    demand: hx
    capacity: hx_max
  wall.boundary_hoop_spacing:
    clause: "18.10.6.4, 18.10.6.5"
    title: {en: Spacing of the hoops at the ends, es: Separación de los estribos de los extremos}
    applies: needs_boundary or needs_end_ties
    otherwise: *plain
    instead: [*bare]
    unit: mm
    demand: boundary_hoops.spacing
    capacity: if(needs_boundary, s_boundary, s_end_ties)
  wall.boundary_hoop_size:
    clause: "18.10.6.4, 18.10.6.5"
    title: {en: Size of the boundary elements' hoops, es: Diámetro de los estribos de los elementos de borde}
    applies: needs_boundary or needs_end_ties
    otherwise: *plain
    instead: [*bare]
    unit: mm
    demand: dt_boundary_min
    capacity: boundary_hoops.db
  wall.boundary_hoop_area_$i:
    each: [across, along]
    clause: "18.10.6.4"
    title: {en: Area of the hoops' legs $i, es: Área de las ramas de confinamiento $i}
    applies: needs_boundary
    otherwise: *ordinary
    instead: [*bare]
    unit: mm2
    demand: Ash_required_$i
    capacity: Ash_$i
  wall.seismic_drawings:
    clause: "18.10.2.3, 18.10.6, 18.10.9, 18.10.10"
    title: {en: Seismic details on the drawings, es: Detalles sísmicos en los planos}
    once: true
    instead:
      - verdict: manual
        reason:
          en: confirm how far up and into the support the boundary hoops run, that each leg holds a bar and they enclose none smaller than the end bars, how the bars are anchored and lapped, that joints are roughened, and any opening or narrow pier
          es: confirme hasta dónde suben y cuánto entran en el apoyo los estribos de borde, que cada rama sujeta una barra y no encierran ninguna menor que las de extremo, el anclaje y traslapo de las barras, la rugosidad de las juntas y las aberturas o machones estrechos

# The specimen has Acv = 600000 mm², ρℓ = 0.004524, ρt = 0.003142 and hw/ℓw = 2, and its end stress is 1.67 + 3.0 MPa.
# Its neutral axis, recomputed bar by bar, lies at 491.9 mm under 1000 kN and at 1294.4 mm under 4500 kN.
examples:
  wall.seismic_min_steel_vertical:
    - {verdict: pass, given: &wall {ductility: special}, demand: 0.0025}
    - {verdict: fail, given: {<<: *wall, vertical: Ø8 @ 250 mm, factored: [{P: 0 kN, V: 250 kN}]}}
    - {verdict: not_applicable, given: {<<: *wall, vertical: Ø8 @ 250 mm, factored: [{P: 0 kN, V: 248.9 kN}]}}
    - {verdict: missing_data, given: {<<: *wall, vertical: Ø8 @ 250 mm, factored: [{P: 0 kN}]}, missing: [V]}
    - {verdict: not_applicable, given: {ductility: intermediate}, this_code_only: true}
    - {verdict: pass, given: {<<: *wall, vertical: Ø10 @ 300 mm, factored: [{P: 0 kN}]}}
  wall.seismic_min_steel_horizontal: [{verdict: pass, given: *wall}, {verdict: fail, given: {<<: *wall, horizontal: Ø8 @ 250 mm}}]
  wall.seismic_layers:
    - {verdict: pass, given: {<<: *wall, factored: &sheared [{P: 0 kN, V: 511 kN}]}, demand: 2}
    - {verdict: fail, given: {<<: *wall, layers: 1, height: 5 m, factored: *sheared}}
    - {verdict: not_applicable, given: {<<: *wall, layers: 1, height: 5.9 m, factored: [{P: 0 kN, V: 509 kN}]}, this_code_only: true}
    - {verdict: fail, given: {<<: *wall, layers: 1}, this_code_only: true}
    - {verdict: missing_data, given: {<<: *wall, layers: 1, height: 5 m, factored: [{P: 0 kN}]}, missing: [V]}
    - {verdict: pass, given: {<<: *wall, height: 5 m, factored: [{P: 0 kN}]}}
  wall.seismic_shear:
    - {verdict: pass, given: *wall, capacity: 0.75 * 600000 mm2 * (0.17 * 5 MPa + 0.0031416 * 420 MPa)}
    - verdict: fail
      given: {<<: *wall, height: 3 m, factored: [{P: 1000 kN, M: 900 kN*m, V: 1000 kN}]}
      capacity: 0.60 * 600000 mm2 * (0.25 * 5 MPa + 0.0031416 * 420 MPa)
    - {verdict: pass, given: {<<: *wall, height: 5.25 m, lambda: 0.8}, values: {vc_E: 0.21 * 0.8 * 5 MPa}}
    - {verdict: manual, given: &dense {<<: *wall, horizontal: Ø16 @ 150 mm, factored: [{P: 0 kN, M: 9 kN*m, V: 1200 kN}]}}
    - {verdict: pass, given: {<<: *dense, factored: [{P: 0 kN, M: 9 kN*m, V: 1180 kN}]}, capacity: 0.60 * 0.83 * 5 MPa * 600000 mm2}
    - {verdict: missing_data, given: {<<: *wall, factored: [{P: 1000 kN}]}, missing: [V]}
    - {verdict: pass, given: {<<: *wall, height: 9 m, fyt: 280 MPa}, values: {Vn_E: 600000 mm2 * (0.17 * 5 MPa + 0.0031416 * 280 MPa)}}
  wall.seismic_squat_steel:
    - {verdict: pass, given: *wall, demand: 0.0031416, capacity: 0.004524}
    - {verdict: fail, given: *dense}
    - {verdict: not_applicable, given: {<<: *dense, height: 6.1 m}}
  wall.boundary_length:
    - {verdict: not_applicable, given: {<<: *wall, factored: [{P: 1000 kN, M: 1000 kN*m}]}}
    - {verdict: fail, given: {<<: *wall, boundary_hoops: none, factored: [{P: 1000 kN, M: 1010 kN*m}]}}
    - verdict: pass
      given: &edged {<<: *wall, boundary_hoops: Ø12 @ 60 mm, boundary_length: 600 mm, legs_across: 6, cover: 20 mm, factored: [{P: 1000 kN, M: 2000 kN*m}]}
      demand: 491.9 mm / 2
    - {verdict: fail, given: &pressed {<<: *edged, factored: [{P: 4500 kN}]}, demand: 1294.4 mm - 300 mm}
    # 2900 kN alone stresses the end to 4.83 MPa, under 0.2 × 25. Its neutral axis, over 900 mm, needs more than 600 mm.
    - {verdict: manual, given: {<<: *edged, boundary_length: 400 mm, factored: [{P: 1000 kN, M: 2000 kN*m}, {P: 2900 kN}]}}
    - {verdict: pass, given: {<<: *edged, boundary_length: 800 mm, factored: [{P: 1000 kN, M: 2000 kN*m}, {P: 2900 kN}]}}
    - {verdict: not_applicable, given: {<<: *edged, boundary_length: 400 mm, factored: [{P: 2900 kN}]}}
    - {verdict: not_applicable, given: {<<: *edged, design_displacement: 20 mm}}
    - {verdict: pass, given: {<<: *edged, design_displacement: 60 mm}, values: {c_limit: 3000 mm / (600 * 1.5 * 0.01)}, this_code_only: true}
    - {verdict: fail, given: {<<: *pressed, design_displacement: 20 mm}, values: {c_limit: 3000 mm / (600 * 1.5 * 0.005)}}
    - {verdict: pass, given: {<<: *edged, design_displacement: 20 mm, height: 5.9 m}, this_code_only: true}
    - {verdict: fail, given: {<<: *edged, factored: [{P: 20000 kN}]}}
    - {verdict: pass, given: {<<: *edged, end_bars: 6Ø32, end_offset: 300 mm}, values: {c_hinge: 631.4 mm}}
  wall.boundary_width:
    - {verdict: pass, given: *edged, demand: 3 m / 16}
    - {verdict: fail, given: *pressed, demand: 300 mm}
    - {verdict: pass, given: {<<: *pressed, height: 5.9 m}}
    - {verdict: pass, given: {<<: *edged, factored: [{P: 3700 kN}]}}  # c = 1111 mm
    - {verdict: fail, given: {<<: *edged, factored: [{P: 3850 kN}]}}  # c = 1145 mm
    - {verdict: fail, given: {<<: *pressed, lu: 5.6 m}, demand: 5.6 m / 16}
  wall.boundary_held_bars:
    - {verdict: pass, given: *edged, demand: 160 mm - 24 mm - 12 mm, capacity: 2 / 3 * 200 mm}
    - {verdict: fail, given: {<<: *edged, legs_across: 2, h: 600 mm, factored: [{P: 10000 kN}]}, capacity: 350 mm}
    - verdict: pass
      given: &tied {<<: *edged, end_bars: 4Ø16, end_offset: 200 mm, legs_across: 3, factored: [{P: 100 kN}]}
      demand: (580 mm - 24 mm - 16 mm) / 2
      capacity: 350 mm
  wall.boundary_hoop_spacing:
    - {verdict: pass, given: *edged, capacity: 200 mm / 3}
    - {verdict: fail, given: {<<: *pressed, h: 250 mm, boundary_hoops: Ø12 @ 80 mm}, capacity: 6 * 12 mm}
    - verdict: pass
      given: &thick {<<: *tied, h: 600 mm, end_bars: 6Ø32, legs_along: 3, factored: [{P: 10000 kN}]}
      capacity: 100 mm + (350 mm - 262 mm) / 3
    - {verdict: pass, given: {<<: *thick, legs_along: 2}, capacity: 100 mm}
    - {verdict: pass, given: {<<: *thick, legs_along: 5, legs_across: 5}, capacity: 150 mm}
    - {verdict: pass, given: *tied, capacity: 6 * 16 mm}
    - {verdict: fail, given: {<<: *tied, end_bars: 4Ø28, boundary_hoops: Ø10 @ 210 mm}, capacity: 150 mm}
    - {verdict: not_applicable, given: {<<: *wall, vertical: Ø12 @ 171 mm}, this_code_only: true}
    - {verdict: missing_data, given: {<<: *wall, vertical: Ø12 @ 168 mm}, missing: [boundary_hoops]}
    - {verdict: pass, given: *tied, values: {rho_end: 0.004524 + 804.25 / (400 * 200)}}
  wall.boundary_hoop_size:
    - {verdict: pass, given: {<<: *edged, end_bars: 4#10, end_offset: 200 mm}, demand: 9.5 mm}
    - {verdict: fail, given: {<<: *tied, end_bars: 4Ø33}, demand: 12.7 mm, this_code_only: true}
    - {verdict: fail, given: {<<: *edged, boundary_hoops: Ø6 @ 40 mm}, this_code_only: true}
  wall.boundary_hoop_area_across:
    - {verdict: pass, given: *edged, demand: 0.09 * 25 / 420 * 60 mm * 580 mm, capacity: 6 * 113.1 mm2}
    - {verdict: fail, given: {<<: *edged, cover: 40 mm, boundary_hoops: Ø6 @ 60 mm}, demand: 0.3 * (120000 / (560 * 120) - 1) * 25 / 420 * 60 mm * 560 mm}
  wall.boundary_hoop_area_along:
    - {verdict: pass, given: {<<: *edged, fyt: 800 MPa}, demand: 0.09 * 25 / 700 * 60 mm * 160 mm}
    - {verdict: fail, given: {<<: *edged, boundary_hoops: Ø6 @ 100 mm}}
  wall.seismic_drawings: [{verdict: manual, given: *wall}]
