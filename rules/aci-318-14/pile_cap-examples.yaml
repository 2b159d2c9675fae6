# Uneven caps, and figures close to a threshold. The specimen's four piles carry 541.18 kN each, with dx = 710 and dy = 690.
format: 1
element: pile_cap
examples:
  base_slab.shear_x:  # the near piles lose 62.5 kN, and their centres are 60 mm inside the section
    - {verdict: pass, given: {type: pile_cap, offset_x: 0.1 m}, demand: 2 * 0.38 * 478.68 kN - 26.4 kN * 2.4 * 0.44}
  base_slab.clear_spacing_y:
    - {verdict: pass, given: {type: pile_cap, band_bars: 11}, capacity: 200 mm / 2 - 20 mm}
  base_slab.development_x:
    - {verdict: pass, given: {type: pile_cap, offset_x: 0.2 m}, capacity: 850 mm - 80 mm}
    - {verdict: pass, given: {type: pile_cap, offset_x: 0.71 m}, capacity: 340 mm + 500 mm - 80 mm}
    # With h = 2.4 m, d/2 exceeds the overhang of 1050 mm. Ø32 need 977 mm and have 970; Ø25 need 764.
    - {verdict: manual, given: &deep {type: pile_cap, h: 2.4 m, depth: 3 m, bars_x: 14Ø32}, this_code_only: true}
    - {verdict: not_applicable, given: {<<: *deep, bars_x: 14Ø25}, this_code_only: true}
    - {verdict: not_applicable, given: {<<: *deep, column_x: 1.7 m}}  # the piles stand under the column
    # Overhangs of 1450 and 650 mm, with a pile 150 mm past the face of the short one.
    - {verdict: manual, given: {<<: *deep, bars_x: 14Ø25, offset_x: 0.4 m}}
    - {verdict: manual, given: {<<: *deep, bars_x: 14Ø25, offset_x: -0.4 m}}
    - {verdict: pass, given: {type: pile_cap, bars_x: 20Ø16}, values: {hook_room_x: 800 mm - 80 mm - 50 mm}}
  punched.punching:
    - {verdict: pass, given: {type: pile_cap, column_x: 1000 mm}, capacity: 0.75 * 0.17 * (1 + 2 / 2.5) * 5 MPa}
    - verdict: pass  # 120 and 90 mm past the sides is 150 mm from a corner, so a fifth of each pile lies inside
      given: {type: pile_cap, column_x: 660 mm, column_y: 520 mm}
      demand: (2000 kN - 0.8 * 541.18 kN + 26.4 kN * 1.36 * 1.22) / (5160 mm * 700 mm)
    - verdict: pass  # the piles face a side, 100 mm from it, so three tenths of each lie inside
      given: {type: pile_cap, column_x: 700 mm, column_y: 800 mm}
      demand: (2000 kN - 1.2 * 541.18 kN + 26.4 kN * 1.4 * 1.5) / (5800 mm * 700 mm)
  pile_cap.pile_punching:
    - {verdict: pass, given: {factored: [{P: 2000 kN, My: 320 kN*m}]}, demand: 641.18 kN / (2 * 1071.56 mm * 700 mm), capacity: 0.75 * 0.33 * 5 MPa}
    - verdict: pass  # only the second pile's section stops short of crossing the cap
      given: {Ly: 1.1 m, piles: [{x: -0.8 m, y: 0 m}, {x: 0.8 m, y: 0.3 m}]}
      values: {two_way_pile: "[0, 1]"}
    - verdict: pass  # a corner pile governs: a square of 1329.3 mm, 800 mm from both edges, with d = 200
      given:
        Lx: 8 m
        Ly: 8 m
        h: 300 mm
        diameter: 1500 mm
        pile_anchorage: 200 mm
        piles: [{x: -3.2 m, y: -3.2 m}, {x: 3.2 m, y: -3.2 m}, {x: -3.2 m, y: 3.2 m}, {x: 3.2 m, y: 3.2 m}, {x: 0 m, y: 0 m}]
        factored: [{P: 1000 kN}]
      demand: (1000 kN + 23.4 kN * 64) / 5 / (3129.3 mm * 200 mm)
      capacity: 0.75 * 0.083 * (2 + 20 * 200 / 3129.3) * 5 MPa
  pile_cap.pile_anchorage:
    - verdict: pass
      given: {factored: [{P: -600 kN}]}
      demand: 420 / (1.1 * 5) * 0.8 / 2.5 * 16 mm
      values: {clear_pile: 304 mm * sin(30 deg) - 16 mm}
    - {verdict: pass, given: {pile_bar_end: hook_90, factored: [{P: -600 kN}]}, demand: 0.24 * 420 * 0.7 / 5 * 16 mm}
