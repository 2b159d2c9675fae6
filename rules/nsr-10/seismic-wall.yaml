# DES walls, and DMO walls, which follow them but for C.21.4.4.1 to C.21.4.4.3.
format: 1
element: wall
basis: text
source: transcription
values:
  ductile_wall: {clause: "C.21.4.4, C.21.9.1", formula: ductile}
  two_layers: {clause: C.21.9.2.3, formula: Vu > V_one_layer}
  by_displacement: {clause: C.21.9.6.2, formula: boundary_method == "displacement"}
  c_limit:
    clause: C.21.9.6.2, C.21.4.4.1
    formula: length / (600 * max(design_displacement / height, if(detailed_special, 0.007, 0.0035)))
  stress_limit: {clause: "C.21.9.6.3, C.21.4.4.2", formula: "if(detailed_special, 0.2, 0.3) * fc"}
  hx_max: {clause: "C.21.6.4.2, C.21.3.5.8", formula: 350 mm}
  s_boundary:
    clause: C.21.9.6.4, C.21.4.4.3
    cases:
      - when: detailed_special
        formula: min(min(h, boundary_length) / 3, 6 * db_end, max(100 mm + (350 mm - hx) / 3, 100 mm), 150 mm)
      - formula: min(8 * db_end, 16 * boundary_hoops.db, max(min(h, boundary_length) / 2, 75 mm), 150 mm)
  rho_boundary:
    clause: C.21.9.6.4, C.21.4.4.3
    formula: if(detailed_special, 0.09, 0.06) * fc / min(fyt, 700 MPa)
  s_end_ties: {clause: C.21.9.6.5, formula: 200 mm}
  dt_boundary_min: {clause: C.7.10.5.1, formula: "if(db_end_largest <= 32.3 mm, 9.5 mm, 12 mm)"}

checks:
  wall.boundary_hoop_size:
    clause: C.21.4.4.3, C.21.3.5.8
    title: {en: Size of the boundary elements' hoops, es: Diámetro de los estribos de los elementos de borde}
    only_if: ductile
    cited_as: {dt_boundary_min: detailed_special}
    applies: needs_boundary
    otherwise: {en: special boundary elements are not required, es: no se exigen elementos especiales de borde}
    instead:
      - when: detailed_special and boundary_hoops.placed and boundary_hoops.db < dt_boundary_min
        verdict: manual
        reason:
          en: the rules for DES walls name no size, but these hoops are thinner than a column's ties may be; decide whether they serve
          es: las reglas de muros DES no fijan un diámetro, pero estos estribos son más delgados que lo permitido en una columna; decida si sirven
    unit: mm
    demand: if(detailed_special, dt_boundary_min, 9.5 mm)
    capacity: boundary_hoops.db

# The specimen's neutral axis lies at 492 mm under 1000 kN.
examples:
  wall.seismic_layers:
    - {verdict: not_applicable, given: {ductility: DMO, layers: 1, factored: [{P: 0 kN, V: 509 kN}]}}
    - {verdict: fail, given: {ductility: DMO, layers: 1, factored: [{P: 0 kN, V: 511 kN}]}}
  wall.boundary_length:
    - verdict: pass
      given: &edged {ductility: DMO, boundary_hoops: Ø10 @ 75 mm, boundary_length: 600 mm, legs_across: 3, cover: 20 mm, factored: [{P: 1000 kN, M: 2000 kN*m}]}
      values: {stress_limit: 0.3 * 25 MPa}
    - {verdict: pass, given: &special {<<: *edged, ductility: DES}, values: {stress_limit: 0.2 * 25 MPa}}
    - {verdict: pass, given: {<<: *edged, design_displacement: 60 mm, height: 5 m}, values: {c_limit: 3000 mm / (600 * 0.012)}}
    - {verdict: fail, given: {<<: *edged, design_displacement: 9 mm, factored: &heavy [{P: 6000 kN}]}, values: {c_limit: 3000 mm / (600 * 0.0035)}}
    - {verdict: fail, given: {<<: *special, design_displacement: 9 mm, factored: *heavy}, values: {c_limit: 3000 mm / (600 * 0.007)}}
  wall.boundary_held_bars: [{verdict: pass, given: *special, capacity: 350 mm}]
  wall.boundary_hoop_spacing:
    - {verdict: pass, given: *edged, capacity: 8 * 12 mm}
    - {verdict: pass, given: {<<: *edged, h: 120 mm}, capacity: 75 mm}
    - {verdict: pass, given: {<<: *edged, h: 180 mm}, capacity: 180 mm / 2}
    - {verdict: pass, given: &thick {<<: *edged, h: 600 mm, vertical: Ø32 @ 300 mm, legs_along: 3, factored: [{P: 15000 kN}]}, capacity: 150 mm}
    - {verdict: pass, given: {<<: *thick, boundary_hoops: Ø8 @ 75 mm}, capacity: 16 * 8 mm}
    - {verdict: fail, given: *special, capacity: 200 mm / 3}
    - {verdict: fail, given: {<<: *special, h: 250 mm}, capacity: 6 * 12 mm}
    - {verdict: pass, given: {<<: *thick, ductility: DES}, capacity: 100 mm + (350 mm - 264 mm) / 3}
    - {verdict: pass, given: {<<: *thick, ductility: DES, legs_along: 2}, capacity: 100 mm}
    - {verdict: pass, given: {<<: *thick, ductility: DES, legs_along: 5, legs_across: 5}, capacity: 150 mm}
    - {verdict: pass, given: {<<: *thick, factored: [{P: 100 kN}]}, capacity: 200 mm}
  wall.boundary_hoop_area_across:
    - {verdict: pass, given: *edged, demand: 0.06 * 25 / 420 * 75 mm * 580 mm}
    - {verdict: pass, given: {<<: *special, cover: 40 mm, fyt: 800 MPa}, demand: 0.09 * 25 / 700 * 75 mm * 560 mm}
  wall.boundary_hoop_size:
    - {verdict: pass, given: *edged, demand: 9.5 mm}
    - {verdict: fail, given: {<<: *edged, boundary_hoops: Ø8 @ 75 mm}}
    - {verdict: manual, given: {<<: *special, boundary_hoops: Ø8 @ 50 mm}}
    - {verdict: pass, given: {<<: *special, end_bars: 4#10, end_offset: 200 mm}, demand: 9.5 mm}
    - {verdict: manual, given: &large {<<: *special, end_bars: 4Ø33, end_offset: 200 mm}}
    - {verdict: pass, given: {<<: *large, boundary_hoops: Ø12 @ 75 mm}, demand: 12 mm}
    - {verdict: pass, given: {<<: *large, ductility: DMO}, demand: 9.5 mm}
