format: 1
element: column
basis: recalled
values:
  dt_min:
    clause: "25.7.2.2"
    title: {en: Least diameter of a tie, es: Diámetro mínimo del estribo}
    symbol: dt_min
    unit: mm
    safe: higher
    formula: if(bars.db <= 32.3 mm, 9.5 mm, 12.7 mm)
  s_max:
    clause: "25.7.2.1"
    title: {en: Greatest spacing of the ties, es: Separación máxima de los estribos}
    symbol: s_max
    unit: mm
    safe: lower
    formula: min(16 * bars.db_least, 48 * dt, side_least)
  unheld_clear_max:
    clause: "25.7.2.3"
    title: {en: Greatest clear distance from a free bar to one that is held, es: Distancia libre máxima de una barra suelta a una sujeta}
    symbol: x_max
    unit: mm
    formula: 150 mm
  held_min_$i:
    each: [axes]
    clause: "25.7.2.3"
    title: {en: Bars to be held on a face parallel to $i, es: Barras que deben sujetarse en una cara paralela a $i}
    safe: higher
    cases:
      - {when: greatest(gaps_$i) <= unheld_clear_max, formula: floor(n_$i / 2) + 1, note: {en: the corners and every other bar, es: las esquinas y barras alternas}}
      - {formula: n_$i, note: {en: every bar, es: todas las barras}}
  rho_s_min:
    clause: "25.7.3.3"
    title: {en: Least ratio of the spiral, es: Cuantía volumétrica mínima de la espiral}
    symbol: ρs_min
    safe: higher
    formula: 0.45 * (Ag / Ach - 1) * fc / min(fyt, 700 MPa)
  spiral_lappable:
    clause: "25.7.3.5"
    title: {en: The spiral's grade allows a lap splice, es: El grado de la espiral admite un empalme por traslapo}
    formula: fyt <= 420 MPa
  spiral_clear_min:
    clause: "25.7.3.1"
    title: {en: Least clear pitch of any spiral, es: Paso libre mínimo de cualquier espiral}
    symbol: s_min
    unit: mm
    formula: 25 mm
  spiral_clear_required:
    clause: "25.7.3.1"
    title: {en: Least clear pitch of this spiral, es: Paso libre mínimo de esta espiral}
    symbol: s_req
    unit: mm
    safe: higher
    cases:
      - when: not given(aggregate) and s_clear < spiral_clear_min
        formula: spiral_clear_min
        note: {en: this fails whatever the aggregate, es: falla con cualquier agregado}
      - {formula: "max(spiral_clear_min, clear_aggregate)"}
  spiral_clear_max:
    clause: "25.7.3.1"
    title: {en: Greatest clear pitch of a spiral, es: Paso libre máximo de la espiral}
    symbol: s_max
    unit: mm
    formula: 75 mm
  spiral_db_min:
    clause: "25.7.3.2"
    title: {en: Least diameter of a spiral's bar, es: Diámetro mínimo de la barra de la espiral}
    symbol: dt_min
    unit: mm
    formula: 9.5 mm

checks:
  column.tie_size:
    clause: "25.7.2.2"
    title: {en: Size of the ties, es: Diámetro de los estribos}
    applies: not spiralled
    otherwise: &spiral {en: the column has a spiral, es: la columna tiene espiral}
    instead: &no_ties
      - {when: not ties.placed, verdict: fail, reason: {en: "ties are required, and there are none", es: se exigen estribos y no los hay}}
    unit: mm
    demand: dt_min
    capacity: dt
  column.tie_spacing:
    clause: "25.7.2.1"
    title: {en: Spacing of the ties, es: Separación de los estribos}
    applies: not spiralled
    otherwise: *spiral
    instead: *no_ties
    unit: mm
    demand: s
    capacity: s_max
  column.tie_clear_spacing:
    clause: "25.7.2.1"
    title: {en: Clear spacing of the ties, es: Separación libre de los estribos}
    applies: not spiralled and ties.placed
    otherwise: {en: there are no ties, es: no hay estribos}
    unit: mm
    demand: clear_aggregate
    capacity: s_clear
  column.lateral_support_$i:
    each: [axes]
    clause: "25.7.2.3"
    title: {en: Lateral support of the bars on the faces parallel to $i, es: Apoyo lateral de las barras en las caras paralelas a $i}
    applies: not round and caged
    otherwise: {en: the bars do not lie on the faces of a rectangle, es: las barras no están en las caras de un rectángulo}
    instead: *no_ties
    demand: held_min_$i
    capacity: held_$i
  column.spiral_ratio:
    clause: "25.7.3.3"
    title: {en: Ratio of the spiral, es: Cuantía de la espiral}
    applies: spiralled
    otherwise: &no_spiral {en: there is no spiral, es: no hay espiral}
    demand: rho_s_min
    capacity: rho_s
  column.spiral_pitch:
    clause: "25.7.3.1"
    title: {en: Greatest pitch of the spiral, es: Paso máximo de la espiral}
    applies: spiralled
    otherwise: *no_spiral
    unit: mm
    demand: s_clear
    capacity: spiral_clear_max
  column.spiral_clear_spacing:
    clause: "25.7.3.1"
    title: {en: Least pitch of the spiral, es: Paso mínimo de la espiral}
    applies: spiralled
    otherwise: *no_spiral
    unit: mm
    demand: spiral_clear_required
    capacity: s_clear
  column.spiral_size:
    clause: "25.7.3.2"
    title: {en: Size of the spiral, es: Diámetro de la barra de la espiral}
    applies: spiralled
    otherwise: *no_spiral
    unit: mm
    demand: spiral_db_min
    capacity: dt
  column.tie_layout:
    clause: "10.7.6"
    title: {en: Layout of the ties or spiral, es: Disposición de los estribos o la espiral}
    instead:
      - when: known(spiralled) and spiralled and known(spiral_lappable) and not spiral_lappable
        verdict: manual
        reason:
          en: a spiral of this grade may not be lapped; confirm that any splice is mechanical or welded, how its ends are anchored, and how near the floors it reaches
          es: una espiral de este grado no puede traslaparse; confirme que todo empalme es mecánico o soldado, cómo se anclan sus extremos y cuánto se acerca a los entrepisos
        show: [spiral_lappable]
      - verdict: manual
        reason:
          en: confirm on the drawings which bars are held, how the ends are anchored, and how near the floors the ties or spiral reach
          es: confirme en los planos qué barras se sujetan, cómo se anclan los extremos y cuánto se acercan a los entrepisos los estribos o la espiral

examples:
  column.tie_size:
    - {verdict: pass, given: {bars: 8#10, ties: "#3 @ 200 mm"}, demand: 9.5 mm}
    - {verdict: fail, given: {ties: Ø5 @ 150 mm}}
    - {verdict: fail, given: {bars: 8Ø33}, demand: 12.7 mm, this_code_only: true}
    - {verdict: fail, given: {ties: none}}
  column.tie_spacing:
    - {verdict: pass, capacity: 320 mm}
    - {verdict: fail, given: {bars: 4Ø25 + 4Ø12}, capacity: 192 mm}
    - {verdict: fail, given: {ties: Ø6 @ 300 mm}, capacity: 288 mm}
    - {verdict: fail, given: {b: 250 mm, ties: Ø10 @ 260 mm}, capacity: 250 mm}
    - {verdict: missing_data, given: {ties: Ø10}, missing: [ties]}
    - {verdict: not_applicable, without: &rectangle [b, h, bars_x, bars_y, ties, legs_x, legs_y], given: &round {diameter: 500 mm, spiral: Ø10 @ 50 mm}}
  column.tie_clear_spacing:
    - {verdict: pass, demand: 4 / 3 * 19 mm, capacity: 190 mm}
    - {verdict: fail, given: {ties: Ø10 @ 30 mm}}
  column.lateral_support_x:
    - {verdict: pass, without: [legs_y], demand: 2, capacity: 2}
    - {verdict: pass, given: {b: 460 mm, legs_y: 2}, demand: 2}
    - {verdict: fail, given: {b: 466 mm, legs_y: 2}, demand: 3, capacity: 2}
    - {verdict: pass, given: {b: 466 mm, legs_y: 2, held_x: 3}, capacity: 3}
    - {verdict: missing_data, without: [legs_y], given: {b: 466 mm}, missing: [legs_y]}
    - {verdict: not_applicable, without: *rectangle, given: *round}
    # The middle gap is 153 mm, and those beside the corners are 148.5 mm.
    - {verdict: fail, given: {b: 632 mm, bars: 4Ø25 + 4Ø16, bars_x: 4, bars_y: 2}, demand: 4, capacity: 3}
  column.lateral_support_y:
    - {verdict: pass, given: {legs_x: 4}, demand: 3, capacity: 3}
    - {verdict: pass, without: [legs_x], given: {h: 400 mm}, capacity: 2}
    - {verdict: pass, given: {bars: 12Ø20, bars_y: 5}, demand: 3}
    - {verdict: fail, given: {bars: 14Ø20, bars_y: 6}, demand: 4}
    - {verdict: pass, given: {bars: 14Ø20, bars_y: 6, held_y: 4}}
    - {verdict: missing_data, without: [legs_x], missing: [legs_x]}
  column.spiral_ratio:
    - {verdict: pass, without: *rectangle, given: *round, demand: 0.45 * ((500 / 420)^2 - 1) * 25 / 420, capacity: 4 * 78.54 * 410 / (420^2 * 50)}
    - {verdict: fail, without: *rectangle, given: {<<: *round, spiral: Ø10 @ 80 mm}}
    - {verdict: pass, without: *rectangle, given: {<<: *round, fyt: 800 MPa}, demand: 0.45 * ((500 / 420)^2 - 1) * 25 / 700}
  column.spiral_pitch:
    - {verdict: pass, without: *rectangle, given: *round, demand: 40 mm, capacity: 75 mm}
    - {verdict: fail, without: *rectangle, given: {<<: *round, spiral: Ø10 @ 90 mm}}
  column.spiral_clear_spacing:
    - {verdict: pass, without: *rectangle, given: *round, demand: 4 / 3 * 19 mm}
    - {verdict: fail, without: [b, h, bars_x, bars_y, ties, legs_x, legs_y, aggregate], given: {<<: *round, spiral: Ø10 @ 30 mm}, demand: 25 mm}
  column.spiral_size:
    - {verdict: pass, without: *rectangle, given: *round, demand: 9.5 mm}
    - {verdict: fail, without: *rectangle, given: {<<: *round, spiral: Ø8 @ 50 mm}}
  column.tie_layout:
    - {verdict: manual}
    - {verdict: manual, without: *rectangle, given: {<<: *round, fyt: 430 MPa}, values: {spiral_lappable: "false"}}
