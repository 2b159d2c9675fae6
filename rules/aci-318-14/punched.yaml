format: 1
element: punched
basis: recalled
checks:
  punched.punching:
    clause: "22.6.5.2"
    title: {en: Punching at the columns, es: Punzonamiento en las columnas}
    applies: greatest(two_way) > 0
    otherwise: {en: "each section would cross the whole base or web, so one-way shear governs", es: "cada sección atravesaría toda la base o el alma, así que rige el cortante en una dirección"}
    instead: &unsolved
      - when: weight_needed
        verdict: missing_data
        needs: [depth, soil_weight, concrete_weight]
        reason:
          en: the base lifts, so its weight matters; give depth, soil_weight and concrete_weight
          es: la base se levanta, así que su peso influye; indique depth, soil_weight y concrete_weight
      - {when: uplift_u, verdict: fail, reason: {en: "the base is in net uplift: nothing presses it on the soil", es: "la base se levanta: nada la comprime contra el suelo"}}
      - {when: topples_u, verdict: fail, reason: {en: "the resultant falls outside the base, so it overturns", es: "la resultante cae fuera de la base, así que vuelca"}}
    remarks: &model
      - {when: on_springs, text: {en: "model: beam on springs that take no tension", es: "modelo: viga sobre resortes sin tracción"}}
      - {when: rigid_base, text: {en: "model: rigid statics", es: "modelo: estática de cuerpo rígido"}}
    unit: MPa
    demand: vu
    capacity: phi_vc
    show: [governing_column]
  punched.punching_close:
    clause: "22.6.5.2"
    title: {en: Punching close to the columns near an edge, es: Punzonamiento junto a las columnas cercanas a un borde}
    applies: sum(bo) < sum(bo_close)
    otherwise: {en: the shortest sections are those close to the columns, es: las secciones más cortas son las que van junto a las columnas}
    instead: *unsolved
    remarks: *model
    unit: MPa
    demand: vu_close
    capacity: phi_vc_close
    show: [governing_column_close]
  punched.punching_together$i:
    each: [several_columns]
    clause: "22.6.4.1"
    title: {en: Punching of columns that stand close, es: Punzonamiento de columnas próximas}
    applies: greatest(two_way) > 0 and section_overlaps > 0
    otherwise: {en: no two punching sections overlap, es: no se superponen dos secciones de punzonamiento}
    instead:
      - verdict: missing_data
        needs: [columns]
        reason:
          en: two punching sections overlap, and the one round both was not checked; list those columns as one
          es: dos secciones de punzonamiento se superponen y no se comprobó la que rodea ambas; indique esas columnas como una sola

examples:
  punched.punching:
    # The strip made rectangular and 600 mm deep: dm = (500 + 484)/2 = 492, and the net pressure is 200 kPa.
    - verdict: pass
      given: &flat {type: strip_footing, h: 600 mm}
      without: [b, hf]
      demand: (900 kN - 200 kPa * (892 mm)^2) / (4 * 892 mm * 492 mm)
      capacity: 0.75 * 0.33 * 5 MPa
    - verdict: pass  # the second column's section is 1692 × 792, and the pressure is still even
      given:
        <<: *flat
        L: 8 m
        columns: [{x: 2 m, column_x: 600 mm, column_y: 900 mm}, {x: 6 m, column_x: 1200 mm, column_y: 300 mm}]
        factored: [{P: [900 kN, 900 kN], wall_load: 30 kN/m}]
      without: [b, hf]
      demand: (900 kN + 30 kN/m * 1692 mm - 170 kPa * 1692 mm * 792 mm) / (4968 mm * 492 mm)
      capacity: 0.75 * 0.17 * 1.5 * 5 MPa
      values: {governing_column: 2}
    - verdict: fail  # at the ends: 646 × 892, open on one side, with its centroid 454.9 mm in and J = 62.02e9 mm⁴
      given: {<<: *flat, columns: [{x: 0.2 m, column_x: 400 mm, column_y: 400 mm}, {x: 5.8 m, column_x: 400 mm, column_y: 400 mm}], factored: [{P: [1200 kN, 1200 kN]}]}
      without: [b, hf]
      demand: >-
        (1200 kN - 153.66 kN) / (2184 mm * 492 mm)
        + (1 - 1 / (1 + 2 / 3 * sqrt(646 / 892))) * (1200 kN * 254.9 mm - 153.66 kN * 131.9 mm) * 454.9 mm / 62.02e9 mm4
    - {verdict: not_applicable, given: {type: strip_footing}}
    - {verdict: fail, given: {<<: *flat, factored: [{P: [-400 kN, 100 kN]}]}, without: [b, hf]}
    # In the mat the shortest sections run to the corners: two sides of 1450, with the centroid 1087.5 mm in.
    - verdict: pass
      given: {type: mat}
      demand: >-
        (900 kN - 252.3 kN) / (2900 mm * 500 mm) + 2 * 0.4 * (252.3 kN * 362.5 mm - 900 kN * 87.5 mm) * 362.5 mm
        / (500 mm4 * 1450 * ((1450^2 + 500^2) / 12 + 2 * 362.5^2))
    - verdict: fail
      given:
        type: mat
        columns: [{x: 3 m, y: 2.5 m, column_x: 400 mm, column_y: 400 mm}]
        service: [{P: [2000 kN]}]
        factored: [{P: [3000 kN], Mx: [-200 kN*m]}]
      demand: (3000 kN - 81 kN) / (3600 mm * 500 mm) + 0.4 * 200 kN*m * 450 mm / (500 mm4 * 900 * (900^2 / 6 + 500^2 / 6 + 900^2 / 2))
    - {verdict: pass, given: {type: strap_footing}, demand: (1000 kN - 952 kN / 4.8 * 0.704^2) / (4 * 704 mm * 304 mm)}
    # The cap's section is 1200 × 1100. Each pile is 200 and 150 mm past its sides, so 250 mm from a corner: wholly outside.
    - {verdict: pass, given: {type: pile_cap}, demand: (2000 kN + 26.4 kN * 1.32) / (4600 mm * 700 mm)}
    - verdict: pass  # the sections run to the corners, and hold so much soil that they pass
      given: &inset
        type: mat
        columns:
          - {x: 1.2 m, y: 1.2 m, column_x: 400 mm, column_y: 400 mm}
          - {x: 4.8 m, y: 1.2 m, column_x: 400 mm, column_y: 400 mm}
          - {x: 1.2 m, y: 3.8 m, column_x: 400 mm, column_y: 400 mm}
          - {x: 4.8 m, y: 3.8 m, column_x: 400 mm, column_y: 400 mm}
        factored: [{P: [2600 kN, 2600 kN, 2600 kN, 2600 kN]}]
      values: {bo: "[1, 1, 1, 1] * 3300 mm"}
      this_code_only: true
  punched.punching_close:
    - {verdict: fail, given: *inset, demand: (2600 kN - 10400 kN / 30 * 0.81) / (3600 mm * 500 mm), capacity: 0.75 * 0.33 * 5 MPa, this_code_only: true}
    - {verdict: fail, given: {type: mat, factored: [{P: [3500 kN, 3500 kN, 3500 kN, 3500 kN]}]}}
    - {verdict: pass, given: {type: mat}, demand: (900 kN - 120 kPa * 0.81 m2) / (3600 mm * 500 mm)}
    - verdict: pass
      given: {<<: *flat, columns: [{x: 0.8 m, column_x: 400 mm, column_y: 400 mm}, {x: 5.2 m, column_x: 400 mm, column_y: 400 mm}]}
      without: [b, hf]
      demand: (900 kN - 200 kPa * (892 mm)^2) / (4 * 892 mm * 492 mm)
    - {verdict: not_applicable, given: {type: strap_footing}}
  punched.punching_together:
    - verdict: missing_data
      given: {<<: *flat, columns: [{x: 2.6 m, column_x: 400 mm, column_y: 400 mm}, {x: 3.4 m, column_x: 400 mm, column_y: 400 mm}]}
      without: [b, hf]
    - {verdict: not_applicable, given: {type: mat}}
    - verdict: not_applicable  # the sections are 900 mm wide, and 50 mm apart
      given:
        type: mat
        columns: [{x: 3 m, y: 2.05 m, column_x: 400 mm, column_y: 400 mm}, {x: 3 m, y: 3 m, column_x: 400 mm, column_y: 400 mm}]
        service: [{P: [600 kN, 600 kN]}]
        factored: [{P: [900 kN, 900 kN]}]
      values: {middle_y: "[2.05, 3] * 1 m - 5 m / 2"}
