format: 1
element: base_slab
basis: recalled
values:
  d_min:
    clause: "13.3.1.2"
    title: {en: Least depth of a base on soil, es: Altura mínima de una base sobre suelo}
    unit: mm
    formula: 150 mm
  As_min_$i:
    each: &ways [cantilevers]
    clause: "8.6.1.1"
    clause_for: &min_steel {across: "7.6.1.1"}
    title: {en: "Minimum steel, $i", es: "Acero mínimo, $i"}
    symbol: As_min_$i
    unit: mm2
    safe: higher
    formula: rho_min * bw_$i * h_slab
  s_max_one_way:
    clause: "7.7.2.3"
    title: {en: Greatest spacing of bars that span one way, es: Separación máxima de barras en una dirección}
    symbol: s_max
    unit: mm
    formula: min(3 * h_slab, 450 mm)
  s_max_two_way:
    clause: "8.7.2.2"
    title: {en: Greatest spacing of bars that span two ways, es: Separación máxima de barras en dos direcciones}
    symbol: s_max
    unit: mm
    formula: min(2 * h_slab, 450 mm)
  clear_needed_$i:
    each: [mats]
    clause: "25.2.1"
    title: {en: "Least clear spacing of the bars, $i", es: "Separación libre mínima de las barras, $i"}
    symbol: s_min_$i
    unit: mm
    formula: if(not given(aggregate) and max(clear_min, db_$i) > clear_$i, max(clear_min, db_$i), max(clear_min, db_$i, clear_aggregate))
  l_needed_$i:
    each: *ways
    clause: "13.2.8.1"
    title: {en: "Anchorage that the bars need, $i", es: "Anclaje que necesitan las barras, $i"}
    symbol: ℓ_req_$i
    unit: mm
    safe: higher
    cases:
      - {when: ld_$i <= anchorage_$i and not given(bar_end), formula: ld_$i, note: {en: straight bars would do, es: bastan barras rectas}}
      - when: hook_height_$i > hook_room_$i
        formula: ld_$i
        note: {en: "a hook cannot stand within the thickness, so it is not counted", es: "un gancho no cabe en el espesor, así que no se cuenta"}
      - {when: "min(ld_$i, ldh_$i) > anchorage_$i and not given(bar_end)", formula: "min(ld_$i, ldh_$i)", note: {en: not even hooks would do, es: no bastan ni con ganchos}}
      - {when: bar_end != "straight", formula: "min(ld_$i, ldh_$i)"}
      - {formula: ld_$i}

checks:
  base_slab.min_depth_$i:
    each: [bottom_mats]
    clause: "13.3.1.2"
    title: {en: "Minimum depth, $i", es: "Altura mínima, $i"}
    applies: db_lowest_$i > 0
    otherwise: &no_bars {en: there are no bars $i, es: no hay barras $i}
    unit: mm
    demand: d_min
    capacity: d_lowest_$i
  base_slab.min_steel_$i:
    each: *ways
    clause: "8.6.1.1"
    clause_for: *min_steel
    title: {en: Minimum steel $i, es: Acero mínimo $i}
    applies: overhang_$i > 0 and not plain_$i
    otherwise: {en: "there is no overhang, or it is of plain concrete", es: "no hay voladizo, o es de concreto simple"}
    unit: mm2
    demand: As_min_$i
    capacity: As_$i
  base_slab.ductility_$i:
    each: [mats]
    clause: "8.3.3.1"
    clause_for: {across: "7.3.3.1"}
    title: {en: Ductility $i, es: Ductilidad $i}
    applies: bars_$i.placed
    otherwise: *no_bars
    demand: 0.004
    capacity: eps_t_$i
  base_slab.spacing_$i:
    each: [mats]
    clause: "8.7.2.2"
    clause_for: {across: "7.7.2.3"}
    title: {en: Spacing of the bars $i, es: Separación de las barras $i}
    applies: bars_$i.placed
    otherwise: *no_bars
    unit: mm
    demand: greatest(s_$i)
    capacity: s_max_$i
  base_slab.clear_spacing_$i:
    each: [mats]
    clause: "25.2.1"
    title: {en: Clear spacing of the bars $i, es: Separación libre de las barras $i}
    applies: bars_$i.placed
    otherwise: *no_bars
    unit: mm
    demand: clear_needed_$i
    capacity: clear_$i
  base_slab.development_$i:
    each: *ways
    clause: "13.2.8.1"
    title: {en: Development of the bars $i, es: Anclaje de las barras $i}
    applies: bars_$i.placed and (overhang_$i > d_$i / 2 or stub_unanchored_$i)
    otherwise: {en: "there are no bars, or the overhang is under d/2", es: "no hay barras, o el voladizo es menor que d/2"}
    instead:
      - when: stub_unanchored_$i and (overhang_$i <= d_$i / 2 or l_needed_$i <= anchorage_$i)
        verdict: manual
        reason:
          en: a pile bends an overhang too short to develop the bars; confirm that they are anchored over it for the force that they carry
          es: un pilote flecta un voladizo demasiado corto para desarrollar las barras; confirme que se anclan sobre él para la fuerza que llevan
    unit: mm
    demand: l_needed_$i
    capacity: anchorage_$i

examples:
  base_slab.min_depth_across:
    - {verdict: pass, given: {type: wall_footing}, demand: 150 mm, capacity: 264 mm}
    - {verdict: fail, given: {type: strip_footing, hf: 220 mm}, capacity: 134 mm}
    - {verdict: pass, given: {type: strip_footing, bars_across: none}, without: [b, hf], capacity: 700 mm}
  base_slab.min_depth_x: [{verdict: pass, given: {type: mat}, capacity: 510 mm}, {verdict: fail, given: {type: mat, h: 230 mm}}]
  base_slab.min_depth_y: [{verdict: pass, given: {type: mat}, capacity: 490 mm}, {verdict: fail, given: {type: mat, h: 250 mm}}]
  base_slab.min_steel_across:
    - {verdict: pass, given: {type: strip_footing}, demand: 0.0018 * 1000 mm * 350 mm, capacity: 113.1 mm2 / 0.15}
    - {verdict: fail, given: {type: wall_footing, bars_across: Ø12 @ 200 mm}}
    - {verdict: not_applicable, given: {type: wall_footing, bars_across: none}}
  base_slab.min_steel_x:
    - {verdict: pass, given: {type: pile_cap}, demand: 0.0018 * 2400 mm * 800 mm}
    - {verdict: fail, given: {type: pile_cap, bars_x: 10Ø20}}
  base_slab.min_steel_y:
    - {verdict: pass, given: {type: strap_footing}, demand: 0.0018 * 2400 mm * 400 mm}
    - {verdict: fail, given: {type: strap_footing, bars_y: none}}
  base_slab.ductility_across:  # c = 753.98 × 420/(21.25 × 1000 × 0.85) = 17.532
    - {verdict: pass, given: {type: wall_footing}, demand: 0.004, capacity: 0.003 * (264 - 17.532) / 17.532}
    - {verdict: fail, given: {type: wall_footing, bars_across: Ø32 @ 100 mm}}
  base_slab.ductility_x:
    - {verdict: pass, given: {type: strap_footing}}
    - {verdict: fail, given: {type: strap_footing, bars_x: 24Ø32}}
    - {verdict: fail, given: {type: mat, h: 400 mm, bars_x: Ø32 @ 100 mm}}
  base_slab.ductility_y: [{verdict: pass, given: {type: strap_footing}}, {verdict: fail, given: {type: strap_footing, bars_y: 28Ø32}}]
  base_slab.ductility_top_x:  # c = 20 × 314.16 × 420/(21.25 × 5000 × 0.85) = 29.220
    - {verdict: pass, given: {type: mat}, capacity: 0.003 * (490 - 29.220) / 29.220}
    - {verdict: fail, given: {type: mat, h: 400 mm, bars_top_x: Ø32 @ 100 mm}}
  base_slab.ductility_top_y: [{verdict: pass, given: {type: mat}}, {verdict: fail, given: {type: mat, h: 400 mm, bars_top_y: Ø32 @ 100 mm}}]
  base_slab.spacing_across:
    - {verdict: pass, given: {type: wall_footing}, demand: 150 mm, capacity: 450 mm}
    - {verdict: fail, given: {type: strip_footing, hf: 140 mm, bars_across: Ø12 @ 440 mm}, capacity: 420 mm}
  base_slab.spacing_x:
    - {verdict: pass, given: {type: pile_cap}, demand: (2400 mm - 180 mm) / 11, capacity: 450 mm}
    - {verdict: fail, given: {type: pile_cap, bars_x: 1Ø32}, demand: 2400 mm}
    - {verdict: fail, given: {type: pile_cap, Ly: 4.6 m, band_bars: 10}, demand: 2000 mm / 2}
  base_slab.spacing_y:
    - {verdict: pass, given: {type: mat, h: 200 mm}, demand: 250 mm, capacity: 400 mm}
    - {verdict: fail, given: {type: pile_cap, Lx: 4.4 m, band_bars: 11}, demand: 2000 mm / 2}
  base_slab.spacing_top_x: [{verdict: pass, given: {type: mat}}, {verdict: fail, given: {type: mat, bars_top_x: 10Ø32}, demand: (5000 mm - 192 mm) / 9}]
  base_slab.spacing_top_y: [{verdict: pass, given: {type: mat}}, {verdict: fail, given: {type: mat, bars_top_y: Ø32 @ 500 mm}}]
  base_slab.clear_spacing_across:
    - {verdict: pass, given: {type: wall_footing}, demand: 4 / 3 * 19 mm, capacity: 138 mm}
    - {verdict: fail, given: {type: wall_footing, bars_across: Ø12 @ 35 mm}, without: [aggregate], demand: 25 mm}
    - {verdict: missing_data, given: {type: wall_footing}, without: [aggregate], missing: [aggregate]}
  base_slab.clear_spacing_x: [{verdict: pass, given: {type: mat}}, {verdict: fail, given: {type: mat, bars_x: Ø32 @ 62 mm}, demand: 32 mm}]
  base_slab.clear_spacing_y:
    - {verdict: pass, given: {type: pile_cap, band_bars: 12}, capacity: 180 mm}
    - {verdict: fail, given: {type: mat, bars_y: Ø20 @ 40 mm}}
  base_slab.clear_spacing_top_x: [{verdict: pass, given: {type: mat}}, {verdict: fail, given: {type: mat, bars_top_x: Ø20 @ 40 mm}}]
  base_slab.clear_spacing_top_y: [{verdict: pass, given: {type: mat}}, {verdict: fail, given: {type: mat, bars_top_y: Ø20 @ 40 mm}}]
  base_slab.development_across:
    - {verdict: pass, given: {type: wall_footing}, without: [bar_end], demand: 300 mm, capacity: 520 mm}
    - {verdict: fail, given: {type: wall_footing, B: 1 m}, capacity: 270 mm}
    - {verdict: missing_data, given: {type: wall_footing, B: 1 m}, without: [bar_end], missing: [bar_end]}
    - {verdict: pass, given: {type: wall_footing, B: 1 m, bar_end: hook_90}, demand: 0.24 * 420 * 0.7 / 5 * 12 mm}
    - verdict: fail
      given: {type: wall_footing, B: 1 m, h: 280 mm, bar_end: hook_90}
      demand: 300 mm
      values: {hook_height_across: 16 * 12 mm, hook_room_across: 280 mm - 80 mm - 40 mm}
    - {verdict: pass, given: {type: wall_footing, B: 1 m, h: 280 mm, bar_end: hook_180}, values: {hook_height_across: 8 * 12 mm}}
    - {verdict: fail, given: {type: wall_footing, B: 0.7 m}, without: [bar_end]}
    - {verdict: fail, given: {type: wall_footing, offset: 0.6 m}, capacity: 300 mm - 80 mm}
    - {verdict: pass, given: {type: wall_footing, offset: -0.1 m}, capacity: 420 mm}
    - {verdict: not_applicable, given: {type: wall_footing, B: 0.55 m}}
  base_slab.development_x:
    - {verdict: pass, given: {type: pile_cap, bars_x: 20Ø16}, demand: 420 / (1.1 * 5) * 0.8 / 2.5 * 16 mm, capacity: 970 mm}
    - {verdict: fail, given: {type: pile_cap, offset_x: 1 m}, capacity: 550 mm - 80 mm}
  base_slab.development_y:
    - {verdict: pass, given: {type: strap_footing}, capacity: 720 mm}
    - {verdict: pass, given: {type: strap_footing, bars_across: Ø20 @ 150 mm}, values: {hook_room_y: 400 mm - 80 mm - 16 mm - 50 mm}}
    - {verdict: fail, given: {type: strap_footing, interior_y: 1.2 m}}
