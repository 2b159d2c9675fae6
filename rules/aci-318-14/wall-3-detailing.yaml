format: 1
element: wall
basis: recalled
values:
  h_least:
    clause: "11.3.1.1"
    title: {en: Least thickness of any wall, es: Espesor mínimo de todo muro}
    symbol: h_abs
    unit: mm
    formula: 100 mm
  h_basement:
    clause: "11.3.1.1"
    title: {en: Least thickness of a basement or foundation wall, es: Espesor mínimo de un muro de sótano o cimentación}
    unit: mm
    formula: 190 mm
  h_min:
    clause: "11.3.1.1"
    title: {en: Least thickness, es: Espesor mínimo}
    symbol: h_min
    unit: mm
    safe: higher
    table:
      by: role
      choices:
        bearing: max(h_least, min(lu, unsupported_length) / 25)
        non_bearing: max(h_least, min(lu, unsupported_length) / 30)
        basement: max(h_basement, min(lu, unsupported_length) / 25)
  fine_$i:
    each: &ways [vertical, horizontal]
    clause: "11.6.1"
    title: {en: The $i bars are small and strong enough for the lower minimum, es: El acero $i admite el mínimo menor por su diámetro y su grado}
    formula: $i.db <= 16 mm and fy_grade >= 420 MPa
  rho_table_vertical:
    clause: "11.6.1"
    title: {en: Least vertical ratio under low shear, es: Cuantía vertical mínima con cortante bajo}
    symbol: ρℓ_0
    safe: higher
    formula: if(fine_vertical, 0.0012, 0.0015)
  rho_table_horizontal:
    clause: "11.6.1"
    title: {en: Least horizontal ratio under low shear, es: Cuantía horizontal mínima con cortante bajo}
    symbol: ρt_0
    safe: higher
    formula: if(fine_horizontal, 0.0020, 0.0025)
  high_shear:
    clause: "11.6.2"
    title: {en: The shear in plane raises the minimum steel, es: El cortante en el plano aumenta el acero mínimo}
    formula: Vu > 0 and Vu > 0.5 * phi_Vc
  rho_shear:
    clause: "11.5.4.8"
    title: {en: Horizontal ratio that the shear requires, es: Cuantía horizontal que exige el cortante}
    symbol: ρt_req
    safe: higher
    formula: max(Vu / phi_shear - Vc, 0) / (fyt_shear * h * d_in)
  rho_min_horizontal:
    clause: "11.6"
    title: {en: Least horizontal ratio, es: Cuantía horizontal mínima}
    symbol: ρt_min
    safe: higher
    formula: if(high_shear, 0.0025, rho_table_horizontal)
  rho_min_vertical:
    clause: "11.6"
    title: {en: Least vertical ratio, es: Cuantía vertical mínima}
    symbol: ρℓ_min
    safe: higher
    cases:
      - {when: not high_shear, formula: rho_table_vertical}
      - {when: rho_shear <= 0.0025, formula: 0.0025}
      - formula: max(0.0025, min(0.0025 + 0.5 * (2.5 - height / length) * max(rho_horizontal - 0.0025, 0), rho_shear))
  s_limit:
    clause: "11.7"
    title: {en: Greatest spacing of any bars, es: Separación máxima de cualquier barra}
    symbol: s_0
    unit: mm
    safe: lower
    formula: min(3 * h, 450 mm)
  shear_steel_needed:
    clause: "11.7"
    title: {en: The bars act as shear steel, es: Las barras actúan como refuerzo de cortante}
    formula: Vu > 0 and Vu > phi_Vc
  s_max_vertical:
    clause: "11.7.2.1"
    title: {en: Greatest spacing of the vertical bars, es: Separación máxima de las barras verticales}
    symbol: s_max
    unit: mm
    safe: lower
    formula: if(vertical.spacing <= s_limit and shear_steel_needed, min(s_limit, length / 3), s_limit)
  s_max_horizontal:
    clause: "11.7.3.1"
    title: {en: Greatest spacing of the horizontal bars, es: Separación máxima de las barras horizontales}
    symbol: s_max
    unit: mm
    safe: lower
    formula: if(horizontal.spacing <= s_limit and shear_steel_needed, min(s_limit, length / 5), s_limit)
  thick:
    clause: "11.7.2.3"
    title: {en: The wall is thick enough to need two layers, es: El espesor del muro exige dos capas}
    formula: h > 250 mm
  clear_needed_$i:
    each: *ways
    clause: "25.2.1"
    title: {en: Least clear spacing of the $i bars, es: Separación libre mínima del acero $i}
    symbol: s_min
    unit: mm
    safe: higher
    cases:
      - when: not given(aggregate) and $i.spacing - $i.db < max(clear_min, $i.db)
        formula: max(clear_min, $i.db)
        note: {en: too tight for any aggregate, es: insuficiente con cualquier agregado}
      - formula: max(clear_min, $i.db, clear_aggregate)

checks:
  wall.min_thickness:
    clause: "11.3.1.1"
    title: {en: Minimum thickness, es: Espesor mínimo}
    instead:
      - when: method == "general" and role != "non_bearing" and h < h_min and h >= h_least
        verdict: manual
        reason:
          en: it is thinner than the simplified method allows, so its strength and stability rest on the analysis alone
          es: es más delgado de lo que admite el método simplificado, así que su resistencia y estabilidad dependen solo del análisis
    unit: mm
    demand: h_min
    capacity: h
  wall.min_steel_$i:
    each: *ways
    clause: "11.6"
    title: {en: Minimum $i steel, es: Acero $i mínimo}
    unit: mm2
    demand: As_min_$i
    capacity: As_$i
  wall.spacing_vertical:
    clause: "11.7.2.1"
    title: {en: Spacing of the vertical bars, es: Separación de las barras verticales}
    applies: vertical.placed
    otherwise: &no_bars {en: there are no such bars, es: no hay tales barras}
    unit: mm
    demand: vertical.spacing
    capacity: s_max_vertical
  wall.spacing_horizontal:
    clause: "11.7.3.1"
    title: {en: Spacing of the horizontal bars, es: Separación de las barras horizontales}
    applies: horizontal.placed
    otherwise: *no_bars
    unit: mm
    demand: horizontal.spacing
    capacity: s_max_horizontal
  wall.clear_spacing_$i:
    each: *ways
    clause: "25.2.1"
    title: {en: Clear spacing of the $i bars, es: Separación libre del acero $i}
    applies: $i.placed
    otherwise: *no_bars
    instead:
      - when: layers == 2 and known(between_$i) and between_$i < clear_needed_$i and $i.spacing - $i.db >= clear_needed_$i
        verdict: manual
        reason:
          en: the two layers are closer to each other than the bars of one may be; confirm that the concrete can pass between them
          es: las dos capas quedan más cerca entre sí de lo que se admite entre las barras de una; confirme que el concreto puede pasar entre ellas
        show: [between_$i, clear_needed_$i]
    unit: mm
    demand: clear_needed_$i
    capacity: $i.spacing - $i.db
  wall.layers:
    clause: "11.7.2.3"
    title: {en: Layers of bars, es: Capas de barras}
    applies: thick and role != "basement"
    otherwise: {en: a thin wall or a basement wall may have one, es: un muro delgado o de sótano puede llevar una}
    instead:
      - when: layers == 2 and vertical.placed and known(d_layer) and d_layer < 2 / 3 * h
        verdict: manual
        reason:
          en: each layer must lie in the outer third of the thickness, and the vertical bars are deeper; confirm where they are
          es: cada capa debe quedar en el tercio exterior del espesor, y las barras verticales están más adentro; confirme su posición
        show: [d_layer]
      - when: layers == 2 and given(exposure) and exposure != "interior" and given(cover) and cover < 50 mm
        verdict: manual
        reason:
          en: in so thick a wall the outer layer needs more cover than this; confirm it on the outer face
          es: en un muro tan grueso la capa exterior necesita más recubrimiento que este; confírmelo en la cara exterior
    demand: 2
    capacity: layers
  wall.ties:
    clause: "11.7.4.1"
    title: {en: Ties round the vertical bars, es: Estribos de las barras verticales}
    applies: Ast > 0.01 * Ag or (has_end_bars and end_bars.area > 0.01 * 2 * end_offset * h)
    otherwise: {en: there is too little vertical steel to need them, es: el acero vertical es tan poco que no los exige}
    instead:
      - verdict: manual
        reason:
          en: the wall or its ends hold so much vertical steel that it needs ties; confirm them on the drawings
          es: el muro o sus extremos llevan tanto acero vertical que necesita estribos; confírmelos en los planos

# 0.5 φVc = 153 kN. A shear of 900 kN needs a ratio of (1200 − 408)/(420 × 480) = 0.003929.
examples:
  wall.min_thickness:
    - {verdict: pass, demand: 3000 mm / 25}
    - {verdict: pass, given: {unsupported_length: 2 m}, demand: 100 mm}
    - {verdict: fail, given: {role: non_bearing, h: 120 mm, lu: 4.5 m}, demand: 4500 mm / 30}
    - {verdict: pass, given: {role: basement}, demand: 190 mm}
    - {verdict: fail, given: {role: basement, method: simplified, lu: 6 m}, demand: 6000 mm / 25}
    - {verdict: manual, given: {lu: 6 m}}
    - {verdict: fail, given: {h: 90 mm}}
    - {verdict: pass, given: {role: non_bearing, lu: 6 m, unsupported_length: 4.5 m}, demand: 4500 mm / 30}
    - {verdict: pass, given: {role: basement, lu: 6 m, unsupported_length: 4.9 m}, demand: 4900 mm / 25}
  wall.min_steel_vertical:
    - {verdict: pass, demand: 0.0025 * 200000 mm2, capacity: 8 * 113.1 mm2}
    - {verdict: pass, given: &calm {factored: [{P: 100 kN, V: 148 kN}]}, demand: 0.0012 * 200000 mm2}
    - {verdict: pass, given: {factored: [{P: 100 kN, V: 154 kN}]}, demand: 0.0025 * 200000 mm2}
    - {verdict: pass, given: {<<: *calm, fy: 280 MPa}, demand: 0.0015 * 200000 mm2}
    - {verdict: pass, given: {<<: *calm, vertical: Ø16 @ 250 mm}, demand: 0.0012 * 200000 mm2}
    - {verdict: pass, given: {<<: *calm, vertical: Ø18 @ 250 mm}, demand: 0.0015 * 200000 mm2}
    - verdict: pass
      given: &sheared {horizontal: Ø12 @ 250 mm, factored: [{P: 100 kN, V: 900 kN}]}
      demand: (0.0025 + 0.5 * 0.5 * (0.004524 - 0.0025)) * 200000 mm2
    - {verdict: pass, given: {<<: *sheared, height: 3 m}, demand: 0.003929 * 200000 mm2}
    - {verdict: pass, given: {<<: *sheared, height: 12 m}, demand: 0.0025 * 200000 mm2}
    - {verdict: fail, given: {vertical: Ø6 @ 300 mm}, without: [factored], demand: 0.0012 * 200000 mm2}
    - {verdict: missing_data, without: [layers], missing: [layers]}
    - {verdict: pass, given: {<<: *calm, vertical: Ø17 @ 250 mm}, demand: 0.0015 * 200000 mm2}
    - {verdict: pass, given: {<<: *sheared, height: 3 m, factored: [{P: 100 kN, V: 700 kN}]}, demand: (700 / 0.75 - 408) / (420 * 480) * 200000 mm2, this_code_only: true}
  wall.min_steel_horizontal:
    - {verdict: pass, demand: 0.0025 * 200000 mm2, capacity: 8 * 78.54 mm2}
    - {verdict: fail, given: {<<: *calm, layers: 1}, demand: 0.0020 * 200000 mm2}
    - {verdict: pass, given: {<<: *calm, horizontal: Ø18 @ 250 mm}, demand: 0.0025 * 200000 mm2}
    - {verdict: fail, given: {horizontal: none}, capacity: 0}
  wall.spacing_vertical:
    - {verdict: pass, capacity: 450 mm}
    - {verdict: fail, given: {h: 120 mm, vertical: Ø12 @ 400 mm}, without: [factored], capacity: 360 mm}
    - {verdict: fail, given: {length: 600 mm}, capacity: 200 mm}
    - {verdict: pass, given: {length: 600 mm, factored: [{P: 100 kN, V: 61 kN}]}, capacity: 450 mm, this_code_only: true}
  wall.spacing_horizontal:
    - {verdict: pass, capacity: 450 mm}
    - {verdict: fail, given: {horizontal: Ø12 @ 500 mm}}
    - {verdict: fail, given: {length: 1 m}, capacity: 200 mm}
  wall.clear_spacing_vertical:
    - {verdict: pass, demand: 4 / 3 * 19 mm, capacity: 238 mm}
    - {verdict: fail, given: {vertical: Ø12 @ 35 mm}, without: [aggregate], demand: 25 mm}
    # Between the layers lie h − 2 × (20 + 10 + 12) mm, against 4/3 × 19 = 25.3.
    - {verdict: manual, given: {h: 109 mm}, values: {between_vertical: 109 mm - 2 * 42 mm}}
    - {verdict: pass, given: {h: 110 mm}}
    - {verdict: pass, given: {h: 109 mm, layers: 1}}
    - {verdict: fail, given: {h: 109 mm, vertical: Ø12 @ 35 mm}}
  wall.clear_spacing_horizontal:
    - {verdict: pass, capacity: 240 mm}
    - {verdict: pass, given: {h: 109 mm}}
    - {verdict: manual, given: {h: 85 mm}, values: {between_horizontal: 85 mm - 2 * 30 mm}}
    - {verdict: fail, given: {horizontal: Ø32 @ 60 mm}, demand: 32 mm}
  wall.layers:
    - {verdict: pass, given: {h: 255 mm}, demand: 2}
    - {verdict: fail, given: {h: 255 mm, layers: 1}}
    - {verdict: manual, given: {h: 300 mm, d: 199 mm}}
    - {verdict: pass, given: {h: 300 mm, d: 200 mm}}
    - {verdict: manual, given: {h: 300 mm, exposure: exposed, cover: 49 mm}}
    - {verdict: pass, given: {h: 300 mm, exposure: exposed, cover: 50 mm}}
    - {verdict: not_applicable, given: {h: 250 mm, layers: 1}}
    - {verdict: not_applicable, given: {h: 300 mm, layers: 1, role: basement}}
  wall.ties:
    - {verdict: manual, given: {vertical: Ø16 @ 200 mm}}
    - {verdict: not_applicable, given: {vertical: Ø16 @ 205 mm}}
    - {verdict: manual, given: {end_bars: 4Ø16, end_offset: 200 mm}}
    - {verdict: not_applicable, given: {end_bars: 4Ø16, end_offset: 205 mm}}
  wall.cover:
    - {verdict: fail, given: {role: basement}, demand: 40 mm}
    - {verdict: fail, given: {role: basement, end_bars: 4Ø20, end_offset: 150 mm}, demand: 50 mm}
