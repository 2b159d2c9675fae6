# A base that spans one way follows chapter 7, and one that spans two ways, chapter 8.
format: 1
element: base_slab
basis: recalled
values:
  phi_Mn_plain_$i:
    each: &ways [cantilevers]
    clause: "14.5.2.1"
    title: {en: "Design moment of the plain concrete, $i", es: "Momento de diseño del concreto simple, $i"}
    symbol: φMn_plain_$i
    unit: kN*m
    safe: lower
    formula: phi_plain * 0.42 * lambda * root(fc, MPa) * bw_$i * h_plain^2 / 6
  phi_Vn_plain_$i:
    each: *ways
    clause: "14.5.5.1"
    title: {en: "Design shear of the plain concrete, $i", es: "Cortante de diseño del concreto simple, $i"}
    symbol: φVn_plain_$i
    unit: kN
    safe: lower
    formula: phi_plain * 0.11 * lambda * root(fc, MPa) * bw_$i * h_plain
  h_plain:
    clause: "14.5.1.7"
    title: {en: Thickness less the layer cast against the ground, es: Espesor menos la capa vaciada contra el suelo}
    unit: mm
    formula: max(h_slab - 50 mm, 0)

checks:
  base_slab.flexure_$i:
    each: *ways
    clause: "8.5.1.1"
    clause_for: &one_way {across: "7.5.1.1"}
    title: {en: Flexure $i, es: Flexión $i}
    applies: overhang_$i > 0
    otherwise: &flush {en: there is no overhang $i, es: no hay voladizo $i}
    instead: &unsolved
      - &weight
        when: weight_needed
        verdict: missing_data
        needs: [depth, soil_weight, concrete_weight]
        reason:
          en: the base lifts, so its weight matters; give depth, soil_weight and concrete_weight
          es: la base se levanta, así que su peso influye; indique depth, soil_weight y concrete_weight
      - &uplift {when: uplift_u, verdict: fail, reason: {en: "the base is in net uplift: nothing presses it on the soil", es: "la base se levanta: nada la comprime contra el suelo"}}
      - &topples {when: topples_u, verdict: fail, reason: {en: "the resultant falls outside the base, so it overturns", es: "la resultante cae fuera de la base, así que vuelca"}}
    remarks: &model
      - &springs {when: on_springs, text: {en: "model: beam on springs that take no tension", es: "modelo: viga sobre resortes sin tracción"}}
      - &rigid {when: rigid_base, text: {en: "model: rigid statics", es: "modelo: estática de cuerpo rígido"}}
    unit: kN*m
    demand: Mu_$i
    capacity: phi_Mn_slab_$i
    cited_as: {phi_Mn_plain_$i: plain_$i}
    show: [As_required_$i]
  base_slab.shear_$i:
    each: *ways
    clause: "8.5.1.1"
    clause_for: *one_way
    title: {en: One-way shear $i, es: Cortante en una dirección $i}
    applies: overhang_$i > 0
    otherwise: *flush
    instead: *unsolved
    remarks: *model
    unit: kN
    demand: Vu_$i
    capacity: phi_Vn_slab_$i
    cited_as: {phi_Vn_plain_$i: plain_$i}
  base_slab.top_flexure_$i:
    each: *ways
    clause: "8.5.1.1"
    clause_for: *one_way
    title: {en: "Flexure of an overhang that hangs, $i", es: "Flexión de un voladizo que cuelga, $i"}
    applies: overhang_$i > 0 and (unsolved or Mu_top_$i > 0)
    otherwise: {en: no overhang bends downward, es: ningún voladizo flecta hacia abajo}
    instead:
      - *weight
      - *uplift
      - *topples
      - when: top_too_sparse_$i
        verdict: fail
        reason: {en: the top bars are too few or too far apart to be counted, es: las barras superiores son escasas o están demasiado separadas para contarlas}
    remarks:
      - when: not plain_on_top_$i and phi_Mn_hogging_$i > 0
        text: {en: "model: rigid statics; the anchorage of the top bars was not checked", es: "modelo: estática de cuerpo rígido; no se comprobó el anclaje de las barras superiores"}
      - *springs
      - *rigid
    unit: kN*m
    demand: Mu_top_$i
    capacity: phi_Mn_hogging_$i
    cited_as: {phi_Mn_plain_$i: plain_on_top_$i}

# The wall footing presses with 200 kPa on overhangs of 600 mm, with 753.98 mm²/m at d = 264.
# The cap's four piles carry (2000 + 26.4 × 6.24)/4 = 541.18 kN each, with dx = 710 and dy = 690.
examples:
  base_slab.flexure_across:
    - verdict: pass
      given: {type: wall_footing}
      demand: 200 kN*m * 0.6^2 / 2
      capacity: 0.9 * 753.98 mm2 * 420 MPa * (264 mm - 753.98 mm * 420 / (2 * 21.25 * 1000))
    - {verdict: pass, given: {type: wall_footing, wall: masonry}, demand: 200 kN*m * 0.675^2 / 2}
    - verdict: pass  # the pressure is 216 kPa at the face and 280 at the edge
      given: {type: wall_footing, factored: [{P: 300 kN/m, M: -30 kN*m/m}]}
      demand: 0.36 * (216 kN*m / 2 + 64 kN*m / 3)
    - {verdict: fail, given: {type: wall_footing, bars_across: Ø8 @ 300 mm}}
    - {verdict: fail, given: {type: wall_footing, bars_across: none}, capacity: 0.6 * 0.42 * 5 MPa * 1000 mm * (300 mm)^2 / 6}
    - {verdict: not_applicable, given: {type: wall_footing, wall_thickness: 1.5 m}}
    - {verdict: fail, given: {type: wall_footing, factored: [{P: -40 kN/m}]}}
    - {verdict: fail, given: {type: wall_footing, factored: [{P: 60 kN/m, M: 80 kN*m/m}]}}
    - {verdict: fail, given: {type: wall_footing, factored: [{P: -33 kN/m}]}}  # 0.9 × 23.7 × 1.5 = 32 kN/m holds it down
    - {verdict: pass, given: {type: wall_footing, factored: [{P: -33 kN/m, dead_factor: 1.2}]}}
    - {verdict: missing_data, given: {type: wall_footing, factored: [{P: 100 kN/m, M: 40 kN*m/m}]}, without: [depth]}
    - {verdict: pass, given: {type: strip_footing}, demand: 200 kN*m * 0.5^2 / 2}
    - {verdict: pass, given: {type: strip_footing, h: 600 mm}, without: [b, hf], demand: 900 kN*m / 1.5 * 0.55^2 / 2 / (0.4 + 1.5 * 0.484)}
    - verdict: pass  # the band stops at the end of the strip, and a wall 200 mm thick adds its own
      given:
        type: strip_footing
        h: 600 mm
        wall_thickness: 200 mm
        columns: [{x: 0.3 m, column_x: 400 mm, column_y: 400 mm}, {x: 5.7 m, column_x: 400 mm, column_y: 400 mm}]
        factored: [{P: [900 kN, 900 kN], wall_load: 30 kN/m}]
      without: [b, hf]
      demand: 900 kN*m / 1.5 * 0.55^2 / 2 / (0.3 + 0.2 + 0.75 * 0.484) + 20 kN*m * 0.65^2 / 2
    - {verdict: pass, given: {type: strap_footing}, demand: 1.08 * 600 kN*m / 3 * 1^2 / 2}
  base_slab.shear_across:
    - {verdict: pass, given: {type: wall_footing}, demand: 200 kN * (0.6 - 0.264), capacity: 0.75 * 0.17 * 5 MPa * 1000 mm * 264 mm}
    - {verdict: fail, given: {type: wall_footing, factored: [{P: 1200 kN/m}]}}
    - {verdict: pass, given: {type: wall_footing, bars_across: none}, capacity: 0.6 * 0.11 * 5 MPa * 1000 mm * 300 mm}
    - {verdict: pass, given: {type: wall_footing, factored: [{P: -15 kN/m}]}, demand: 10 kN * 0.6}
    - {verdict: pass, given: {type: strip_footing}, demand: 200 kN * (0.5 - 0.264)}
    - {verdict: pass, given: {type: strap_footing}, demand: 216 kN * (1 - 0.312)}
  base_slab.top_flexure_across:
    - {verdict: pass, given: {type: wall_footing, factored: [{P: 100 kN/m, M: 50 kN*m/m}]}, demand: 1.4 * 23.7 kN*m * 0.6^2 / 2}
    - {verdict: fail, given: {type: wall_footing, B: 3.5 m, factored: [{P: 100 kN/m, M: 150 kN*m/m}]}, demand: 1.4 * 23.7 kN*m * 1.6^2 / 2}
    - {verdict: pass, given: {type: strip_footing, factored: [{P: [900 kN, 0 kN]}]}, demand: 1.4 * 24.6 kN*m * 0.5^2 / 2}
    - {verdict: not_applicable, given: {type: wall_footing}}
    - {verdict: fail, given: {type: wall_footing, B: 3.5 m, count_weight: "false", factored: [{P: 200 kN/m, M: 125 kN*m/m}]}, demand: 1.4 * 23.7 kN*m * 1.6^2 / 2}
    - {verdict: not_applicable, given: {type: wall_footing, count_weight: "false"}, without: [depth]}
  base_slab.flexure_x:
    - verdict: pass
      given: {type: pile_cap}
      demand: 2 * 541.18 kN * 0.55 m - 26.4 kN*m * 2.4 * 1.05^2 / 2
      capacity: 0.9 * 3769.9 mm2 * 420 MPa * (710 mm - 3769.9 mm * 420 / (2 * 21.25 * 2400))
    - verdict: pass  # the far piles take 2000 × 0.1/(4 × 0.8) = 62.5 kN more, but the near ones have the longer arm
      given: {type: pile_cap, offset_x: 0.1 m}
      demand: 2 * (541.18 kN - 62.5 kN) * 0.65 m - 26.4 kN*m * 2.4 * 1.15^2 / 2
    - {verdict: fail, given: {type: pile_cap, bars_x: none}, capacity: 0}
    - {verdict: pass, given: {type: strap_footing}, demand: 952 kN*m / 4.8 * 2 * 1^2 / 2}
  base_slab.flexure_y:
    - {verdict: pass, given: {type: pile_cap, lower_layer: y}, demand: 2 * 541.18 kN * 0.5 m - 26.4 kN*m * 2.6 / 2, values: {d_y: 710 mm}}
    - {verdict: fail, given: {type: pile_cap, bars_y: Ø12 @ 300 mm}, values: {As_y: 9 * 113.1 mm2, d_y: 694 mm}}
  base_slab.shear_x:  # the section is 160 mm past the piles' centres, so 0.5 − 160/500 of each counts
    - {verdict: pass, given: {type: pile_cap}, demand: 2 * 0.18 * 541.18 kN - 26.4 kN * 2.4 * 0.34, capacity: 0.75 * 0.17 * 5 MPa * 2400 mm * 710 mm}
    - {verdict: fail, given: {type: pile_cap, h: 380 mm, pile_anchorage: 300 mm}, demand: 1000 kN + 23.88 kN * 2.4 * (1.3 - 0.76)}
    - {verdict: pass, given: {type: pile_cap, factored: [{P: -600 kN}]}, demand: 2 * 108.82 kN + 26.4 kN * 2.4 * 1.05}
    - {verdict: pass, given: {type: strap_footing}, demand: 952 kN / 4.8 * 2 * (1 - 0.312)}
  base_slab.shear_y:
    - {verdict: pass, given: {type: pile_cap}, demand: 2 * 0.12 * 541.18 kN - 26.4 kN * 2.6 * 0.31}
    - {verdict: pass, given: {type: pile_cap, column_y: 800 mm}, demand: 26.4 kN * 2.6 * 0.11}
    - {verdict: fail, given: {type: pile_cap, h: 380 mm, pile_anchorage: 300 mm}}
  base_slab.top_flexure_x:
    - verdict: pass
      given: {type: pile_cap, bars_top_x: 18Ø16, bars_top_y: 12Ø16, factored: [{P: -600 kN}]}
      demand: 2 * 108.82 kN * 0.55 m + 26.4 kN*m * 2.4 * 1.05^2 / 2
      capacity: 0.9 * 3619.1 mm2 * 420 MPa * (696 mm - 3619.1 mm * 420 / (2 * 21.25 * 2400))
    - {verdict: fail, given: {type: pile_cap, bars_top_x: 12Ø16, bars_top_y: 12Ø16, factored: [{P: -600 kN}]}}
    - {verdict: fail, given: {type: pile_cap, bars_top_x: 5Ø32, bars_top_y: 12Ø16, factored: [{P: -600 kN}]}}
    - {verdict: fail, given: {type: pile_cap, bars_top_x: none, factored: [{P: -600 kN}]}, capacity: 0}
    - {verdict: missing_data, given: {type: pile_cap, factored: [{P: -600 kN}]}, missing: [bars_top_x]}
    - {verdict: pass, given: {type: strap_footing, factored: [{P: [600 kN, 0 kN]}]}, demand: 48 kN*m / 4.8 * 2 / 2}
  base_slab.top_flexure_y:
    - verdict: pass
      given: {type: pile_cap, piles: [{x: -0.8 m, y: 0 m}, {x: 0.8 m, y: 0 m}]}
      demand: 26.4 kN*m * 2.6 / 2
      capacity: 0.6 * 0.42 * 5 MPa * 2600 mm * (750 mm)^2 / 6
    - {verdict: fail, given: {type: pile_cap, bars_top_y: none, factored: [{P: 200 kN, Mx: 600 kN*m}]}}
