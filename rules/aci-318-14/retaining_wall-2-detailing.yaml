format: 1
element: retaining_wall
basis: recalled
values:
  fy_light:
    clause: "11.6.1"
    title: {en: Least grade for the lighter minimum steel, es: Grado mínimo para la cuantía menor}
    symbol: fy_0
    unit: MPa
    formula: 420 MPa
  rho_vertical:
    clause: "11.6.1"
    title: {en: Least ratio of vertical steel, es: Cuantía vertical mínima}
    symbol: ρl
    formula: if(db_vertical <= 16 mm and fy_grade >= fy_light, 0.0012, 0.0015)
  rho_vertical_upper:
    clause: "11.6.1"
    title: {en: Least ratio of vertical steel above the step, es: Cuantía vertical mínima sobre el escalón}
    symbol: ρl_upper
    formula: if(max(upper_bars.db, front_bars.db) <= 16 mm and fy_grade >= fy_light, 0.0012, 0.0015)
  rho_horizontal:
    clause: "11.6.1"
    title: {en: Least ratio of horizontal steel, es: Cuantía horizontal mínima}
    symbol: ρt
    formula: if(db_horizontal <= 16 mm and fy_grade >= fy_light, 0.0020, 0.0025)
  s_wall:
    clause: "11.7.2.1"
    title: {en: Greatest spacing of the stem's bars, es: Separación máxima de las barras de la pantalla}
    symbol: s_max
    unit: mm
    formula: min(3 * stem_top, 450 mm)
  s_slab:
    clause: "7.7.2.3"
    title: {en: Greatest spacing of the base's bars, es: Separación máxima de las barras de la base}
    symbol: s_max
    unit: mm
    formula: min(3 * base_thickness, 450 mm)
  As_slab_$i:
    clause: "7.6.1.1"
    title: {en: "Minimum steel of a slab, $i", es: "Acero mínimo de una losa, $i"}
    symbol: As_min_$i
    unit: mm2
    safe: higher
    formula: rho_min * strip * t_$i
  As_beam_$i:
    clause: "9.6.1.2"
    title: {en: "Minimum steel of a flexural member, $i", es: "Acero mínimo de un elemento a flexión, $i"}
    unit: mm2
    formula: max(0.25 * root(fc, MPa), 1.4 MPa) * bw_$i * d_$i / fy
  As_rib_min:
    clause: "9.6.1.3"
    title: {en: "Minimum steel: a beam's, or a third more than analysis requires", es: "Acero mínimo: el de viga, o un tercio más del requerido"}
    symbol: As_min
    unit: mm2
    safe: higher
    formula: if(given(A_h) and given(As_required_rib), min(As_beam_rib, 4 / 3 * As_required_rib), As_beam_rib)
  gaps_needed:
    clause: "25.2.1"
    title: {en: Least clear spacing of each layer, es: Separación libre mínima de cada capa}
    symbol: sc_min
    unit: mm
    formula: max(layer_sizes, clear_min, if(given(aggregate), clear_aggregate, 0))
  d_min:
    clause: "13.3.1.2"
    title: {en: Least depth above the bottom bars, es: Altura mínima sobre el refuerzo inferior}
    unit: mm
    formula: 150 mm

checks:
  retaining_wall.min_vertical:
    clause: "11.6.1"
    title: {en: Minimum vertical steel, es: Acero vertical mínimo}
    applies: has_stem
    otherwise: &masonry {en: the stem is not of reinforced concrete, es: la pantalla no es de concreto reforzado}
    unit: mm2
    demand: rho_vertical * strip * stem_bottom
    capacity: As_wall_vertical
  retaining_wall.min_vertical_upper:
    clause: "11.6.1"
    title: {en: Minimum vertical steel above the step, es: Acero vertical mínimo sobre el escalón}
    applies: has_upper
    otherwise: {en: there is no stepped concrete stem, es: no hay una pantalla de concreto escalonada}
    unit: mm2
    demand: rho_vertical_upper * strip * stem_top
    capacity: As_upper + As_front
  retaining_wall.min_horizontal:
    clause: "11.6.1"
    title: {en: Minimum horizontal steel, es: Acero horizontal mínimo}
    applies: has_stem
    otherwise: *masonry
    unit: mm2
    demand: rho_horizontal * strip * t_mean
    capacity: As_wall_horizontal
  retaining_wall.min_steel_$i:
    each: [toe, heel, key]
    clause: "7.6.1.1"
    title: {en: "Minimum steel, $i", es: "Acero mínimo, $i"}
    applies: has_$i
    otherwise: &absent {en: there is no such reinforced-concrete section, es: no hay esa sección de concreto reforzado}
    unit: mm2
    demand: As_slab_$i
    capacity: As_$i
  retaining_wall.min_steel_rib:
    clause: "9.6.1.2"
    title: {en: "Minimum steel, counterfort", es: "Acero mínimo, contrafuerte"}
    applies: ribbed
    otherwise: *absent
    unit: mm2
    demand: As_rib_min
    capacity: As_rib
  retaining_wall.min_depth:
    clause: "13.3.1.2"
    title: {en: Depth of the base above its bottom bars, es: Altura de la base sobre el refuerzo inferior}
    applies: not stone
    otherwise: *absent
    unit: mm
    demand: d_min
    capacity: if(toe > 0, d_toe, base_thickness - base_cover)
  retaining_wall.ductility_$i:
    each: [wall_sections]
    clause: "7.3.3.1"
    clause_for: {rib: "9.3.3.1"}
    title: {en: "Ductility, $i", es: "Ductilidad, $i"}
    applies: has_$i and As_$i > 0
    otherwise: *absent
    demand: 0.004
    capacity: eps_t_$i
  retaining_wall.spacing_vertical:
    clause: "11.7.2.1"
    title: {en: Spacing of the vertical bars, es: Separación de las barras verticales}
    applies: has_stem
    otherwise: *masonry
    unit: mm
    demand: s_vertical
    capacity: s_wall
  retaining_wall.spacing_horizontal:
    clause: "11.7.3.1"
    title: {en: Spacing of the horizontal bars, es: Separación de las barras horizontales}
    applies: has_stem
    otherwise: *masonry
    unit: mm
    demand: s_horizontal
    capacity: s_wall
  retaining_wall.spacing_base:
    clause: "7.7.2.3"
    title: {en: Spacing of the base's bars, es: Separación de las barras de la base}
    applies: has_toe or has_heel
    otherwise: *absent
    unit: mm
    demand: s_base
    capacity: s_slab
  retaining_wall.clear_spacing:
    clause: "25.2.1"
    title: {en: Clear spacing of the tightest bars, es: Separación libre de las barras más juntas}
    # Bars that are too close fail at once. A pass waits for every layer.
    applies: not stone and ((count(gaps) > 0 and least(gaps / gaps_needed) < 1) or layers_laid > 0)
    otherwise: {en: the wall has no bars, es: el muro no tiene barras}
    remarks:
      - {when: not given(aggregate), text: {en: "no aggregate size is given, so its limit was not checked", es: "no se indica el tamaño del agregado, así que no se comprobó su límite"}}
    unit: mm
    demand: greatest(if(gaps / gaps_needed == least(gaps / gaps_needed), gaps_needed, 0))
    capacity: greatest(if(gaps / gaps_needed == least(gaps / gaps_needed), gaps, least(gaps)))
  retaining_wall.cover:
    clause: "20.6.1.3.1"
    title: {en: Cover of the stem, es: Recubrimiento de la pantalla}
    applies: has_stem
    otherwise: *masonry
    unit: mm
    demand: cover_exposed
    capacity: cover
  retaining_wall.base_cover:
    clause: "20.6.1.3.1"
    title: {en: Cover of the base, es: Recubrimiento de la base}
    applies: not stone
    otherwise: *absent
    unit: mm
    demand: cover_against_soil
    capacity: base_cover

examples:
  retaining_wall.min_vertical:
    - {verdict: pass, demand: 0.0015 * 300000 mm2, capacity: 2094.4 mm2 + 452.4 mm2}
    - {verdict: fail, given: {stem_bars: Ø10 @ 250 mm, front_bars: none}, demand: 0.0012 * 300000 mm2}
    - {verdict: pass, given: {stem_bars: Ø16 @ 250 mm}, demand: 0.0012 * 300000 mm2}
    - {verdict: pass, given: {stem_bars: Ø16 @ 250 mm, fy: 400 MPa}, demand: 0.0015 * 300000 mm2}
    - {verdict: pass, given: {stem_bars: Ø17 @ 250 mm}, demand: 0.0015 * 300000 mm2}
  retaining_wall.min_horizontal:
    - {verdict: pass, given: {horizontal_bars: Ø16 @ 250 mm, fy: 60 ksi}, demand: 0.0020 * 300000 mm2, capacity: 804.2 mm2 + 452.4 mm2}
    - {verdict: fail, given: {front_horizontal_bars: none}}
    - {verdict: fail, given: {fy: 280 MPa, stem_bottom: 0.5 m}, demand: 0.0025 * 400000 mm2}
    - {verdict: pass, given: {horizontal_bars: Ø20 @ 250 mm, stem_bottom: 0.5 m, step_height: 1 m}, demand: 0.0025 * 500000 mm2}
    - {verdict: pass, given: {horizontal_bars: Ø17 @ 250 mm}, demand: 0.0025 * 300000 mm2}
  retaining_wall.min_steel_toe: [{verdict: pass, demand: 0.0018 * 500000 mm2}, {verdict: fail, given: {toe_bars: Ø12 @ 200 mm}}]
  retaining_wall.min_steel_heel: [{verdict: pass, capacity: 2094.4 mm2}, {verdict: fail, given: {heel_bars: Ø12 @ 200 mm}}]
  retaining_wall.ductility_stem:
    - {verdict: pass, demand: 0.004, capacity: 0.003 * (235 - 48.70) / 48.70}
    - {verdict: fail, given: {stem_bars: Ø32 @ 100 mm}}
  retaining_wall.ductility_upper:
    - {verdict: pass, given: {step_height: 1 m, upper_bars: Ø16 @ 200 mm}}
    - {verdict: fail, given: {step_height: 1 m, upper_bars: Ø32 @ 100 mm}}
  retaining_wall.ductility_span: [{verdict: pass, given: {form: basement}}, {verdict: fail, given: {form: basement, front_bars: Ø32 @ 100 mm}}]
  retaining_wall.ductility_toe: [{verdict: pass}, {verdict: fail, given: {toe_bars: Ø32 @ 70 mm}}]
  retaining_wall.ductility_heel: [{verdict: pass}, {verdict: fail, given: {heel_bars: Ø32 @ 70 mm}}]
  retaining_wall.spacing_vertical:
    - {verdict: pass, demand: 250 mm, capacity: 450 mm}
    - {verdict: fail, given: {stem_top: 0.13 m, step_height: 1 m, upper_bars: Ø12 @ 400 mm}, demand: 400 mm, capacity: 390 mm}
  retaining_wall.spacing_horizontal:
    - {verdict: pass, given: {front_horizontal_bars: none}, demand: 250 mm}
    - {verdict: fail, given: {front_horizontal_bars: Ø16 @ 500 mm}}
  retaining_wall.spacing_base:
    - {verdict: pass, demand: 200 mm, capacity: 450 mm}
    - {verdict: fail, given: {base_thickness: 0.14 m, heel_bars: Ø16 @ 440 mm}, demand: 440 mm, capacity: 420 mm}
  retaining_wall.clear_spacing:
    - {verdict: pass, demand: 4 / 3 * 19 mm, capacity: 130 mm}
    - {verdict: pass, given: {front_bars: none}, without: [aggregate], demand: 25 mm, values: {gaps: "[130, 238, 238, 184, 130] * 1 mm", layers_laid: 5}}
    - {verdict: missing_data, without: [front_bars, horizontal_bars], missing: [front_bars, horizontal_bars]}
    - {verdict: missing_data, given: {step_height: 1 m, passive: true, key_depth: 0.3 m, key_width: 0.3 m}, missing: [upper_bars, key_bars]}
    - {verdict: missing_data, given: {stem_bars: Ø32 @ 64 mm}, without: [front_bars], missing: [front_bars]}
    - {verdict: fail, given: {toe_bars: Ø12 @ 36 mm}, without: [stem_bars, front_bars], capacity: 24 mm}
    - {verdict: pass, given: {form: block}, without: &faces [front_bars, horizontal_bars, front_horizontal_bars], values: {gaps: "[130, 184, 130] * 1 mm"}}
    - {verdict: not_applicable, given: {form: block, stem_bars: none, toe_bars: none, heel_bars: none}, without: *faces}
    - {verdict: fail, given: {toe_bars: Ø12 @ 20 mm}, capacity: 8 mm}
    - {verdict: fail, given: {stem_bars: Ø32 @ 60 mm, heel_bars: Ø12 @ 39 mm}, demand: 32 mm, capacity: 28 mm}
    - verdict: fail
      given: &tight {form: counterfort, counterfort_spacing: 2.5 m, counterfort_thickness: 250 mm, counterfort_bars: 5Ø25}
      capacity: (250 mm - 110 mm - 125 mm) / 4
    - {verdict: pass, given: {<<: *tight, counterfort_bars: 2Ø25}, capacity: 90 mm, values: {layers_laid: 7}}
    - {verdict: pass, given: {step_height: 1 m, upper_bars: Ø12 @ 200 mm, key_bars: Ø12 @ 100 mm}, capacity: 88 mm, values: {layers_laid: 8}}
    - {verdict: pass, given: {<<: *tight, counterfort_bars: 1Ø25}, capacity: 130 mm}
    - {verdict: missing_data, given: {form: counterfort, counterfort_bars: 2Ø25}, missing: [counterfort_thickness]}
    - {verdict: not_applicable, given: {form: gravity}}
  retaining_wall.cover: [{verdict: pass, demand: 50 mm}, {verdict: fail, given: {cover: 20 mm, stem_bars: Ø16 @ 100 mm}, demand: 40 mm}]
  retaining_wall.base_cover: [{verdict: pass, demand: 75 mm}, {verdict: fail, given: {cover: 30 mm}, without: [base_cover], capacity: 30 mm}]
  retaining_wall.max_fy: [{verdict: not_applicable, given: {form: gravity}}]
  retaining_wall.min_vertical_upper:
    - {verdict: pass, given: &step {step_height: 1 m, stem_top: 0.25 m, front_bars: none, upper_bars: Ø16 @ 400 mm}, demand: 0.0012 * 250000 mm2, capacity: 502.7 mm2}
    - {verdict: fail, given: {<<: *step, upper_bars: Ø10 @ 300 mm}}
    - {verdict: pass, given: {<<: *step, front_bars: Ø17 @ 250 mm}, demand: 0.0015 * 250000 mm2}
    - {verdict: pass, given: {<<: *step, fy: 400 MPa}, demand: 0.0015 * 250000 mm2}
  retaining_wall.min_steel_key:
    - {verdict: pass, given: &key {passive: true, key_depth: 0.3 m, key_width: 0.3 m, key_bars: Ø12 @ 200 mm}, demand: 0.0018 * 300000 mm2}
    - {verdict: fail, given: {<<: *key, key_bars: Ø10 @ 200 mm}}
  retaining_wall.ductility_key:
    - {verdict: pass, given: *key}
    - {verdict: fail, given: {<<: *key, key_bars: Ø32 @ 100 mm}}
  # The counterfort is 1932.0 mm deep to its bars, where 98 × 3.3 kN·m needs 446.2 mm².
  retaining_wall.min_steel_rib:
    - {verdict: pass, given: &ribs {form: counterfort, kh: 0, counterfort_spacing: 3.3 m, counterfort_thickness: 0.3 m, counterfort_bars: 3Ø20}, demand: 4 / 3 * 446.2 mm2}
    - {verdict: fail, given: {<<: *ribs, counterfort_bars: 3Ø14}}
    - {verdict: fail, given: &wide {<<: *ribs, counterfort_spacing: 12 m}, demand: 1.4 / 420 * 300 mm * 1932.0 mm}
    - {verdict: fail, given: {<<: *wide, fc: 36 MPa, surcharge: 20 kPa}, demand: 1.5 / 420 * 300 mm * 1932.0 mm}
  retaining_wall.ductility_rib:
    - {verdict: pass, given: *ribs}
    - {verdict: fail, given: {<<: *ribs, toe: 2.8 m, counterfort_bars: 4Ø32}}
  retaining_wall.ductility_panel:
    - {verdict: pass, given: *ribs}
    - {verdict: fail, given: {<<: *ribs, horizontal_bars: Ø32 @ 100 mm, front_horizontal_bars: Ø32 @ 100 mm}}
  retaining_wall.min_depth:
    - {verdict: pass, demand: 150 mm, capacity: 412 mm}
    - {verdict: fail, given: {base_thickness: 230 mm}, capacity: 142 mm}
    - {verdict: fail, given: {base_thickness: 220 mm, toe: 0 m}, capacity: 140 mm}
