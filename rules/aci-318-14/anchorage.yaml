format: 1
element: anchorage
basis: recalled
values:
  Ktr_ties:
    clause: "25.4.2.3"
    title: {en: Transverse steel index of the ties, es: Índice de refuerzo transversal de los estribos}
    symbol: Ktr_ties
    unit: mm
    safe: lower
    formula: 40 * crossing_legs * ties.area / (ties.spacing * bars_in_plane)
  simplified_helps:
    clause: "25.4.2.1"
    title: {en: "The general equation asks for more than there is, and the simplified one for less than it", es: "La ecuación general pide más de lo que hay, y la simplificada menos que ella"}
    formula: ld_simplified_bar < ld_basic_bar and if(is_lap, k_lap_bar, excess_bar) * ld_basic_bar > available
  ld_full_$i:
    each: [lapped]
    clause: "25.4.2.1"
    title: {en: "Length that develops the yield strength, $i", es: "Longitud que desarrolla la fluencia, $i"}
    symbol: ℓd_fy_$i
    unit: mm
    safe: higher
    formula: if(method == "simplified", ld_simplified_$i, ld_basic_$i)
  thinly_covered:
    clause: "25.4.3.3"
    title: {en: The hook has little cover both ways, es: El gancho tiene poco recubrimiento en ambos sentidos}
    formula: max(cover, side_cover) < 65 mm
  hook_tie_pitch:
    clause: "25.4.3.2"
    title: {en: Greatest spacing of ties that confine a hook, es: Separación máxima de los estribos que confinan un gancho}
    symbol: s_hook
    unit: mm
    safe: lower
    formula: 3 * db_bar
  psi_r_bar:
    clause: "25.4.3.2"
    title: {en: Factor for ties around the hook, es: Factor por estribos en torno al gancho}
    symbol: ψr
    safe: higher
    cases:
      - {when: not known(tie_pitch) or tie_pitch > hook_tie_pitch or db_bar > 36 mm, formula: 1}
      - {when: thinly_covered and end_taken_as_free, formula: 1, note: {en: these ties are required anyway, es: estos estribos se exigen de todos modos}}
      - {formula: 0.8}
  psi_r_compression:
    clause: "25.4.9.3"
    title: {en: Factor for ties around a bar in compression, es: Factor por estribos en torno a una barra a compresión}
    symbol: ψr_c
    safe: higher
    formula: if(known(tie_pitch) and tie_pitch <= 100 mm and if(known(spiral.spacing), spiral.db >= 6 mm, ties.db >= 12.7 mm), 0.75, 1)
  excess_barred:
    clause: "25.4.10.2"
    title: {en: Excess steel may not shorten this anchorage, es: El acero en exceso no puede acortar este anclaje}
    formula: detailed_special or end_taken_as_free
  seismic_tail:
    clause: "25.3.4"
    title: {en: Tail of a seismic hook, es: Extensión de un gancho sísmico}
    symbol: ℓext_E
    unit: mm
    safe: higher
    formula: max(6 * db_bar, 75 mm)
  lap_class_A:
    clause: "25.5.2.1"
    title: {en: Low stress and staggering earn a lap of class A, es: El bajo esfuerzo y el escalonamiento permiten un traslapo de clase A}
    formula: given(As_provided) and given(As_required) and As_provided >= 2 * As_required and spliced_share <= 0.5
  lst:
    clause: "25.5.2.1, 25.5.2.2"
    title: {en: Lap in tension, es: Traslapo a tracción}
    symbol: ℓst
    unit: mm
    safe: higher
    formula: if(two_sizes, max(ld_bar, lst_other), lst_bar)
  lsc:
    clause: "25.5.5.1, 25.5.5.4"
    title: {en: Lap in compression, es: Traslapo a compresión}
    symbol: ℓsc
    unit: mm
    safe: higher
    formula: if(two_sizes, max(ldc_bar, lsc_other), lsc_bar)
  stirrup_embedment:
    clause: "25.7.1.3"
    title: {en: From mid-height of the member to the outside of a large stirrup's hook, es: De la media altura del elemento al exterior del gancho de un estribo grueso}
    symbol: ℓe
    unit: mm
    safe: higher
    formula: 0.17 * db_bar * fy / (lambda_bond * sqrt_fc_bond)
  l_floor:
    clause: "25.4"
    title: {en: Length below which no such anchorage complies, es: Longitud bajo la cual ningún anclaje de este tipo cumple}
    symbol: ℓ_min
    unit: mm
    cases:
      - {when: is_lap or (known(by_bond) and by_bond), formula: 300 mm}
      - {when: use == "compression", formula: 200 mm}
      - {formula: 150 mm}

checks:
  anchorage.development:
    clause: "25.4.1.1"
    title: {en: Length of the anchorage or lap, es: Longitud del anclaje o del traslapo}
    instead:
      - when: use == "stirrup" and (not hooked or db_bar > 25.4 mm)
        verdict: fail
        reason: {en: "a stirrup needs a standard hook, and this bar has none or is too large for one", es: "un estribo necesita un gancho estándar, y esta barra no lo tiene o es demasiado gruesa"}
      - when: use == "stirrup" and (db_bar <= 16 mm or fy_grade <= 280 MPa)
        verdict: not_applicable
        reason: {en: a standard hook around a longitudinal bar anchors this stirrup, es: un gancho estándar en torno a una barra longitudinal ancla este estribo}
      - when: use != "stirrup" and not known(l_required) and available < l_floor
        verdict: fail
        reason: {en: it is too short whatever the missing data may be, es: es demasiado corto sean cuales sean los datos que faltan}
        show: [l_floor]
    remarks:
      - when: use != "tension" and use != "stirrup" and given(end) and end != "straight"
        text: {en: a hook does not count here; the length available must be straight, es: aquí el gancho no cuenta; la longitud disponible debe ser recta}
      - when: excess_steel and excess_barred and detailed_special
        text: {en: excess steel may not shorten a bar of a special seismic system, es: el acero en exceso no puede acortar una barra de un sistema sísmico especial}
      - when: excess_steel and excess_barred
        text:
          en: "excess steel counts only away from a discontinuous end; there, write discontinuous_end: false"
          es: "el acero en exceso solo cuenta lejos de un extremo discontinuo; allí, escriba discontinuous_end: false"
      - when: excess_steel
        text: {en: "shortened for excess steel, which is barred where the bar must develop fy or resist earthquake", es: "reducida por acero en exceso, lo que no se admite si la barra debe desarrollar fy o resistir sismo"}
      - when: by_hook and psi_r_bar < 1
        text:
          en: shortened for the ties; the first must enclose the bend, close to its outside, and those of a half-turn hook must cross the bar
          es: reducida por los estribos; el primero debe rodear el doblez, junto a su borde exterior, y los de un gancho de media vuelta deben cruzar la barra
    unit: mm
    demand: l_required
    capacity: available
  anchorage.lap_bar_size:
    clause: "25.5.1.1"
    title: {en: Size of a lapped bar, es: Diámetro de una barra traslapada}
    applies: is_lap
    otherwise: {en: it is not a lap, es: no es un traslapo}
    unit: mm
    demand: if(use == "compression_lap" and two_sizes, db_other, db_bar)
    capacity: db_lap_max
  anchorage.bend_diameter:
    clause: "25.3"
    title: {en: Diameter of the bend, es: Diámetro de doblado}
    applies: hooked
    otherwise: &no_hook {en: no hook is relied on, es: no se cuenta con un gancho}
    instead:
      - when: not given(bend_diameter)
        verdict: manual
        reason: {en: a standard bend was assumed; confirm it on the drawings or give bend_diameter, es: se supuso un doblez estándar; confírmelo en los planos o indique bend_diameter}
        show: [bend_min]
    unit: mm
    demand: bend_min
    capacity: bend_diameter
  anchorage.hook_tail:
    clause: "25.3"
    title: {en: Tail of the hook, es: Extensión del gancho}
    applies: hooked
    otherwise: *no_hook
    instead:
      - when: not given(tail)
        verdict: manual
        reason: {en: a standard tail was assumed; confirm it on the drawings or give tail, es: se supuso una extensión estándar; confírmela en los planos o indique tail}
        show: [tail_min]
    unit: mm
    demand: tail_min
    capacity: tail
  anchorage.seismic_hook:
    clause: "25.3.4"
    title: {en: Hook of a hoop in a ductile structure, es: Gancho de un estribo de confinamiento en una estructura dúctil}
    only_if: ductile and use == "stirrup"
    instead:
      - when: end == "hook_90"
        verdict: manual
        reason:
          en: a hoop needs hooks turned into the core; confirm that this is one end of a cross-tie, or a stirrup that confines nothing
          es: un estribo de confinamiento exige ganchos hacia el núcleo; confirme que es un extremo de un gancho suplementario, o un estribo que no confina
      - {when: not hooked, verdict: fail, reason: {en: the stirrup has no hook, es: el estribo no tiene gancho}}
      - when: not given(tail)
        verdict: manual
        reason: {en: confirm the tail on the drawings or give tail, es: confirme la extensión en los planos o indique tail}
        show: [seismic_tail]
    unit: mm
    demand: seismic_tail
    capacity: tail
  anchorage.hook_ties:
    clause: "25.4.3.3"
    title: {en: Ties around a thinly covered hook, es: Estribos en torno a un gancho con poco recubrimiento}
    applies: by_hook and thinly_covered and end_taken_as_free
    otherwise: {en: there is no thinly covered hook at a discontinuous end, es: no hay un gancho con poco recubrimiento en un extremo discontinuo}
    instead:
      - when: not given(discontinuous_end) and not (known(tie_pitch) and tie_pitch <= hook_tie_pitch)
        verdict: manual
        reason: {en: at a discontinuous end this hook needs close ties; confirm it or give discontinuous_end, es: en un extremo discontinuo este gancho necesita estribos próximos; confírmelo o indique discontinuous_end}
        show: [hook_tie_pitch]
      - when: not known(tie_pitch) and not ties.placed
        verdict: fail
        reason: {en: "ties are required, and there are none", es: se exigen estribos y no los hay}
    remarks:
      - when: tie_pitch <= hook_tie_pitch
        text:
          en: the ties must cross the bar along the whole anchorage, and the first must enclose the bend, close to its outside
          es: los estribos deben cruzar la barra en todo el anclaje, y el primero debe rodear el doblez, junto a su borde exterior
    unit: mm
    demand: tie_pitch
    capacity: hook_tie_pitch

# The specimen is a Ø16 with 50 mm of cover, 100 mm clear; f'c 25 and fy 420, so fy/√f'c = 84.
examples:
  anchorage.development:
    - {verdict: pass, demand: 84 / 1.1 * 0.8 / 2.5 * 16 mm, capacity: 800 mm}
    - {verdict: fail, given: {top_bar: true, cover: 20 mm, available: 700 mm}, demand: 84 / 1.1 * 1.3 * 0.8 / (28 / 16) * 16 mm, this_code_only: true}
    - {verdict: fail, given: {side_cover: 24 mm, available: 400 mm}, demand: 84 / 1.1 * 0.8 / 2 * 16 mm}
    - {verdict: fail, given: {bar: Ø8, available: 290 mm}, demand: 300 mm}
    - {verdict: fail, given: {top_bar: true, epoxy: true, cover: 45 mm, available: 600 mm}, demand: 84 / 1.1 * 1.7 * 0.8 / 2.5 * 16 mm}
    - {verdict: pass, given: {epoxy: true, fc: 81 MPa}, demand: 300 mm, values: {psi_e_bar: 1.2, sqrt_fc_bond: 8.3 MPa}}
    - verdict: pass
      given: {bar: Ø25, clear_spacing: 55 mm, ties: Ø10 @ 150 mm, crossing_legs: 2, bars_in_plane: 3, available: 2 m}
      demand: 84 / 1.1 / ((40 + 40 * 157.08 / 450) / 25) * 25 mm
    - {verdict: pass, given: {bar: Ø25, excess_steel: true, discontinuous_end: false, As_required: 600 mm2, As_provided: 1000 mm2}, demand: 0.6 * 84 / 1.1 / 2.5 * 25 mm}
    - {verdict: pass, given: {method: simplified}, demand: 84 / 2.1 * 16 mm}
    - {verdict: fail, given: {method: simplified, clear_spacing: 31 mm, available: 600 mm}, demand: 84 / 1.4 * 16 mm}
    - {verdict: fail, given: {method: simplified, cover: 15 mm, top_bar: true, epoxy: true}, demand: 84 * 1.7 / 1.4 * 16 mm}
    - {verdict: fail, given: {method: simplified, bar: Ø25, lambda: 0.85}, demand: 84 / 0.75 / 1.7 * 25 mm}
    - {verdict: fail, given: {method: simplified, bar: Ø25, clear_spacing: 24 mm, min_stirrups: true}, demand: 84 / 1.1 * 25 mm}
    - {verdict: pass, given: {clear_spacing: 16 mm, min_stirrups: true}, demand: 84 / 2.1 * 16 mm, this_code_only: true}
    - {verdict: pass, given: {clear_spacing: 16 mm, min_stirrups: true, available: 1 m}, demand: 84 / 1.1 * 0.8 * 16 mm}
    - {verdict: pass, given: {end: hook_90, cover: 70 mm}, demand: 0.24 * 84 * 16 mm}
    - {verdict: pass, given: {end: hook_90, side_cover: 65 mm, tail_cover: 50 mm}, demand: 0.7 * 0.24 * 84 * 16 mm}
    - {verdict: pass, given: {end: hook_180, side_cover: 65 mm, epoxy: true}, demand: 1.2 * 0.7 * 0.24 * 84 * 16 mm}
    - {verdict: pass, given: {end: hook_90, ties: Ø10 @ 48 mm, discontinuous_end: false}, demand: 0.8 * 0.24 * 84 * 16 mm}
    - {verdict: pass, given: {end: hook_90, ties: Ø10 @ 48 mm}, demand: 0.24 * 84 * 16 mm}
    - {verdict: pass, given: {end: hook_90, ties: Ø10 @ 50 mm, discontinuous_end: false}, demand: 0.24 * 84 * 16 mm}
    - {verdict: fail, given: {bar: Ø40, end: hook_180, ties: Ø10 @ 50 mm, side_cover: 80 mm, available: 750 mm}, demand: 0.24 * 84 * 40 mm}
    - {verdict: fail, given: {bar: Ø6, end: hook_90, available: 140 mm}, demand: 150 mm}
    - {verdict: pass, given: {bar: Ø25, end: hook_90, excess_steel: true, discontinuous_end: false, As_required: 100 mm2, As_provided: 1000 mm2}, demand: 200 mm}
    - {verdict: pass, given: {use: compression, end: hook_90}, demand: 0.24 * 84 * 16 mm}
    - {verdict: pass, given: {use: compression, fc: 49 MPa, ties: "#4 @ 100 mm"}, demand: 0.75 * 0.043 * 420 * 16 mm}
    - {verdict: pass, given: {use: compression, spiral: Ø6 @ 100 mm}, demand: 0.75 * 0.24 * 84 * 16 mm}
    - {verdict: pass, given: {use: compression, ties: Ø12 @ 100 mm}, demand: 0.24 * 84 * 16 mm}
    - {verdict: pass, given: {use: compression, ties: Ø16 @ 105 mm}, demand: 0.24 * 84 * 16 mm}
    - {verdict: fail, given: {use: compression, bar: Ø8, available: 190 mm}, demand: 200 mm}
    - {verdict: pass, given: {use: tension_lap}, demand: 1.3 * 84 / 1.1 * 0.8 / 2.5 * 16 mm}
    - {verdict: pass, given: {use: tension_lap, bar: Ø10}, demand: 1.3 * 84 / 1.1 * 0.8 / 2.5 * 10 mm}
    - {verdict: fail, given: {use: tension_lap, bar: Ø8, available: 290 mm}, demand: 300 mm}
    - {verdict: pass, given: &low {use: tension_lap, As_required: 500 mm2, As_provided: 1000 mm2, spliced_share: 0.5}, values: {k_lap_bar: 1}}
    - {verdict: pass, given: {<<: *low, spliced_share: 0.55}, values: {k_lap_bar: 1.3}}
    - {verdict: pass, given: {<<: *low, As_required: 510 mm2}, values: {k_lap_bar: 1.3}}
    - {verdict: pass, given: {use: tension_lap, bar: Ø25, other_bar: Ø16, available: 2 m}, demand: 84 / 1.1 / 2.5 * 25 mm}
    - {verdict: pass, given: {use: tension_lap, other_bar: Ø14}, demand: 1.3 * 84 / 1.1 * 0.8 / 2.5 * 14 mm}
    - {verdict: pass, given: {use: compression_lap}, demand: 0.071 * 420 * 16 mm}
    - {verdict: fail, given: {use: compression_lap, fy: 500 MPa, fc: 20 MPa}, demand: 4 / 3 * 41 * 16 mm}
    - {verdict: pass, given: {use: compression_lap, bar: Ø8, fc: 21 MPa}, demand: 300 mm}
    - {verdict: pass, given: {use: compression_lap, bar: Ø32, other_bar: Ø16}, demand: 0.24 * 84 * 32 mm}
    - {verdict: not_applicable, given: {use: stirrup, end: hook_135}}
    - {verdict: not_applicable, given: {use: stirrup, end: hook_135, bar: Ø20, fy: 280 MPa}}
    - {verdict: pass, given: {use: stirrup, end: hook_135, bar: Ø18}, demand: 0.17 * 84 * 18 mm}
    - {verdict: fail, given: {use: stirrup}}
    - {verdict: fail, given: {use: stirrup, end: hook_90, bar: Ø28}}
    - {verdict: missing_data, without: [top_bar], given: {available: 300 mm}, missing: [top_bar]}
    - {verdict: fail, without: [top_bar], given: {available: 290 mm}, values: {l_floor: 300 mm}}
    - {verdict: fail, without: [fc], given: {use: compression, available: 190 mm}, values: {l_floor: 200 mm}}
    - {verdict: fail, without: [end], given: {available: 140 mm}, values: {l_floor: 150 mm}}
    - {verdict: pass, given: {bar: Ø38, end: hook_180, ties: Ø10 @ 50 mm, side_cover: 80 mm, available: 1 m}, demand: 0.24 * 84 * 38 mm}
    - {verdict: pass, given: {use: compression, spiral: Ø5 @ 100 mm}, demand: 0.24 * 84 * 16 mm}
    - {verdict: fail, given: {use: stirrup, end: hook_90, bar: Ø26}}
    - {verdict: pass, given: {use: stirrup, end: hook_135, bar: Ø17, fy: 300 MPa}, demand: 0.17 * 60 * 17 mm}
    - {verdict: fail, given: {method: simplified, side_cover: 15 mm, available: 600 mm}, demand: 84 / 1.4 * 16 mm}
    - {verdict: pass, given: {method: simplified, clear_spacing: 32 mm, available: 1 m}, demand: 84 / 2.1 * 16 mm}
    - {verdict: pass, given: {use: compression_lap, fy: 450 MPa}, demand: (0.13 * 450 - 24) * 16 mm}
    - {verdict: pass, given: {end: hook_180, cover: 70 mm}, demand: 0.24 * 84 * 16 mm}
    - {verdict: pass, given: {end: hook_90, cover: 70 mm, tail_cover: 70 mm}, demand: 0.24 * 84 * 16 mm}
    - {verdict: fail, given: {<<: &excess {bar: Ø25, excess_steel: true, As_required: 500 mm2, As_provided: 1000 mm2, available: 600 mm}, discontinuous_end: false, ductility: special}, demand: 84 / 1.1 / 2.5 * 25 mm}
    - {verdict: fail, given: *excess, demand: 84 / 1.1 / 2.5 * 25 mm, this_code_only: true}
    - {verdict: pass, given: {<<: *excess, discontinuous_end: false, ductility: intermediate}, demand: 0.5 * 84 / 1.1 / 2.5 * 25 mm}
    - {verdict: pass, given: {epoxy: true, cover: 60 mm, side_cover: 40 mm, available: 2 m}, demand: 84 / 1.1 * 1.5 * 0.8 / 2.5 * 16 mm}
    - {verdict: pass, given: {bar: Ø20}, demand: 84 / 1.1 / 2.5 * 20 mm}
    - {verdict: fail, given: {<<: *excess, discontinuous_end: false, As_required: 1200 mm2}, demand: 84 / 1.1 / 2.5 * 25 mm}
    - {verdict: pass, given: {end: hook_90, side_cover: 80 mm, tail_cover: 60 mm}, demand: 0.7 * 0.24 * 84 * 16 mm}
  anchorage.lap_bar_size:
    - {verdict: pass, given: {use: tension_lap, bar: "#11"}, capacity: 36 mm}
    - {verdict: fail, given: {use: tension_lap, bar: Ø40, other_bar: Ø32}, demand: 40 mm}
    - {verdict: pass, given: {use: compression_lap, bar: Ø40, other_bar: Ø32}, demand: 32 mm}
  anchorage.bend_diameter:
    - {verdict: pass, given: {end: hook_90, bar: "#8", bend_diameter: 160 mm}, demand: 6 * 25.4 mm}
    - {verdict: fail, given: {end: hook_90, bar: Ø28, bend_diameter: 200 mm}, demand: 8 * 28 mm}
    - {verdict: fail, given: {end: hook_90, bar: Ø36, bend_diameter: 200 mm}, demand: 8 * 36 mm}
    - {verdict: fail, given: {end: hook_180, bar: Ø38, bend_diameter: 320 mm}, demand: 380 mm}
    - {verdict: pass, given: {use: stirrup, end: hook_135, bend_diameter: 64 mm}, demand: 64 mm}
    - {verdict: fail, given: {use: stirrup, end: hook_135, bar: Ø18, bend_diameter: 80 mm}, demand: 108 mm}
    - {verdict: manual, given: {end: hook_90}}
    - {verdict: fail, given: {end: hook_90, bar: Ø26, bend_diameter: 200 mm}, demand: 8 * 26 mm}
    - {verdict: fail, given: {use: stirrup, end: hook_135, bar: Ø17, bend_diameter: 80 mm}, demand: 6 * 17 mm}
  anchorage.hook_tail:
    - {verdict: fail, given: {end: hook_90, tail: 150 mm}, demand: 192 mm}
    - {verdict: pass, given: {end: hook_180, bar: Ø12, tail: 65 mm}, demand: 65 mm}
    - {verdict: fail, given: {end: hook_180, bar: Ø25, tail: 65 mm}, demand: 100 mm}
    - {verdict: pass, given: {use: stirrup, end: hook_135, bar: Ø8, tail: 80 mm}, demand: 75 mm}
    - {verdict: pass, given: {use: stirrup, end: hook_90, tail: 100 mm}, demand: 96 mm}
    - {verdict: fail, given: {use: stirrup, end: hook_90, bar: Ø18, tail: 150 mm}, demand: 216 mm}
    - {verdict: manual, given: {end: hook_90}}
    - {verdict: fail, given: {use: stirrup, end: hook_90, bar: Ø17, tail: 150 mm}, demand: 12 * 17 mm}
  anchorage.hook_ties:
    - {verdict: pass, given: {end: hook_90, ties: Ø10 @ 45 mm}, capacity: 48 mm}
    - {verdict: fail, given: {end: hook_90, discontinuous_end: true, ties: Ø10 @ 100 mm, cover: 62 mm}}
    - {verdict: fail, given: {end: hook_90, discontinuous_end: true, ties: none}}
    - {verdict: missing_data, given: {end: hook_90, discontinuous_end: true}}
    - {verdict: manual, given: {end: hook_90}}
    - {verdict: not_applicable, given: {end: hook_90, side_cover: 65 mm}}
  anchorage.seismic_hook:
    - {verdict: fail, given: &hoop {use: stirrup, end: hook_135, bar: Ø10, tail: 60 mm, ductility: DMO}, demand: 75 mm}
    - {verdict: pass, given: {<<: *hoop, bar: Ø16, tail: 100 mm}, demand: 96 mm}
    - {verdict: manual, given: {<<: *hoop, end: hook_90}}
    - {verdict: fail, given: {<<: *hoop, end: straight, tail: 100 mm}}
    - {verdict: manual, given: {use: stirrup, end: hook_135, ductility: DES}}
    - {verdict: not_applicable, given: {<<: *hoop, ductility: DMI}}
