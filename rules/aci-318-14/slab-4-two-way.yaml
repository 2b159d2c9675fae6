format: 1
element: two_way
basis: recalled
values:
  flat:
    clause: "8.3.1.2"
    title: {en: The panel has no beams stiff enough to count, es: El panel no tiene vigas con rigidez suficiente}
    formula: alpha_fm <= 0.2
  free_edge:
    clause: "8.3.1"
    title: {en: A discontinuous edge lacks a stiff beam, es: Un borde discontinuo carece de viga rígida}
    formula: panel == "exterior" and alpha_edge < 0.8
  drop_depth_min:
    clause: "8.2.4"
    title: {en: Least projection of a drop panel, es: Descuelgue mínimo del ábaco}
    symbol: hd_min
    unit: mm
    safe: higher
    formula: h / 4
  head_min_$i:
    each: &ways [long, short]
    clause: "8.2.4"
    title: {en: "Least reach of the head, $i", es: "Alcance mínimo del ábaco, $i"}
    unit: mm
    safe: higher
    formula: span_$i / 6
  head_sized:
    clause: "8.2.4"
    title: {en: The code sets the size of this head, es: La norma fija el tamaño de este ábaco}
    formula: head == "drop"
  dropped:
    clause: "8.2.4"
    title: {en: The drop panels are large enough to count, es: Los ábacos tienen el tamaño necesario para contar}
    formula: head == "drop" and drop_depth >= drop_depth_min and head_long >= head_min_long and head_short >= head_min_short
  table_grades:
    clause: "8.3.1.1"
    title: {en: Grades of steel in the table, es: Grados de acero de la tabla}
    symbol: fy_i
    unit: MPa
    formula: "[280 MPa, 420 MPa, 520 MPa]"
  table_ratios:
    clause: "8.3.1.1"
    title: {en: Clear span over least thickness for each grade, es: Luz libre sobre espesor mínimo para cada grado}
    symbol: k_i
    cases:
      - {when: free_edge and not dropped, formula: "[33, 30, 28]"}
      - {when: free_edge or not dropped, formula: "[36, 33, 31]"}
      - {formula: "[40, 36, 34]"}
  fy_table:
    clause: "8.3.1.1"
    title: {en: Grade with which the table is entered, es: Grado con que se entra en la tabla}
    symbol: fy_t
    unit: MPa
    formula: min(max(fy_grade, least(table_grades)), greatest(table_grades))
  h_flat:
    clause: "8.3.1.1"
    title: {en: Thickness from the table for slabs without beams, es: Espesor según la tabla de losas sin vigas}
    symbol: h_tab
    unit: mm
    safe: higher
    formula: interpolate(fy_table, table_grades, clear_long / table_ratios)
  h_least_flat:
    clause: "8.3.1.1"
    title: {en: Least thickness of any slab without beams, es: Espesor mínimo de toda losa sin vigas}
    symbol: h_abs
    unit: mm
    formula: if(dropped, 100 mm, 125 mm)
  k_steel:
    clause: "8.3.1.2"
    title: {en: Thickness factor for the steel's grade, es: Factor de espesor por el grado del acero}
    symbol: kfy
    formula: 0.8 + fy_grade / 1400 MPa
  h_beams:
    clause: "8.3.1.2"
    title: {en: Thickness for a slab with beams on all sides, es: Espesor de una losa con vigas en todos sus lados}
    symbol: h_beams
    unit: mm
    safe: higher
    cases:
      - {when: alpha_fm <= 2.0, formula: clear_long * k_steel / (36 + 5 * aspect * (alpha_fm - 0.2))}
      - {formula: clear_long * k_steel / (36 + 9 * aspect)}
  h_least_beams:
    clause: "8.3.1.2"
    title: {en: Least thickness of any slab on such beams, es: Espesor mínimo de toda losa sobre tales vigas}
    symbol: h_abs
    unit: mm
    formula: if(alpha_fm <= 2.0, 125 mm, 90 mm)
  k_edge:
    clause: "8.3.1.2.1"
    title: {en: Increase for an edge with no stiff beam, es: Aumento por borde sin viga rígida}
    symbol: ke
    formula: if(free_edge, 1.1, 1)
  h_min:
    clause: "8.3.1"
    title: {en: Least thickness without a deflection check, es: Espesor mínimo sin cálculo de flechas}
    symbol: h_min
    unit: mm
    safe: higher
    cases:
      - {when: flat, formula: "max(h_flat, h_least_flat)"}
      - {formula: "max(k_edge * h_beams, h_least_beams)"}
  table_covers:
    clause: "8.3.1.1"
    title: {en: The least thickness holds for this slab, es: El espesor mínimo vale para esta losa}
    formula: not flat or (aspect <= 2 and fy_grade <= fy_table)

checks:
  two_way.drop_depth:
    clause: "8.2.4"
    title: {en: Projection of the drop panel, es: Descuelgue del ábaco}
    applies: head == "drop"
    otherwise: &no_drop {en: there is no drop panel, es: no hay ábaco descolgado}
    unit: mm
    demand: drop_depth_min
    capacity: drop_depth
  two_way.head_$i:
    each: *ways
    clause: "8.2.4"
    title: {en: "Reach of the head, $i", es: "Alcance del ábaco, $i"}
    applies: head_sized
    otherwise: *no_drop
    instead:
      - when: given(head) and head == "none"
        verdict: fail
        reason: {en: "the columns need solid heads, and there are none", es: las columnas necesitan ábacos y no los hay}
    unit: mm
    demand: head_min_$i
    capacity: head_$i
  two_way.both_ways:
    clause: "8.5.1.1"
    title: {en: Strength in both directions and at the columns, es: Resistencia en ambos sentidos y en las columnas}
    instead:
      - when: given(aspect) and aspect > 2
        verdict: manual
        reason:
          en: the panel is so long that it spans mostly one way; audit the short span as a one-way slab too
          es: el panel es tan alargado que trabaja sobre todo en una dirección; audite también la luz corta como losa en una dirección
      - verdict: manual
        reason:
          en: only the sections given were audited; confirm that they cover both directions, in the span and over the supports, and audit each column as a slab_column
          es: solo se auditaron las secciones indicadas; confirme que cubren ambos sentidos, en el vano y sobre los apoyos, y audite cada columna como slab_column
  two_way.corner_steel:
    clause: "8.7.3.1"
    title: {en: Steel at exterior corners, es: Refuerzo en las esquinas exteriores}
    applies: panel == "exterior"
    otherwise: {en: the panel is interior, es: el panel es interior}
    instead:
      - verdict: manual
        reason:
          en: a corner held by walls or stiff edge beams needs top and bottom bars for the panel's greatest sagging moment
          es: una esquina sujeta por muros o vigas de borde rígidas necesita barras arriba y abajo para el mayor momento positivo del panel
  two_way.integrity:
    clause: "8.7.4.2"
    title: {en: Integrity steel through the columns, es: Refuerzo de integridad a través de las columnas}
    applies: flat
    otherwise: {en: the panel rests on beams, es: el panel se apoya en vigas}
    instead:
      - verdict: manual
        reason:
          en: confirm that the column strips' bottom bars are continuous, and that enough pass through each column's core
          es: confirme que las barras inferiores de las franjas de columna son continuas y que pasan suficientes por el núcleo de cada columna

# The specimen's clear spans are 6 m and 5 m.
examples:
  two_way_slab.min_thickness:
    - {verdict: pass, demand: 6000 mm / 33}
    - {verdict: pass, given: {fy: 240 MPa, alpha_fm: 0.2}, demand: 6000 mm / 36}
    - {verdict: pass, given: {fy: 500 MPa}, demand: 6000 mm * (0.2 / 33 + 0.8 / 31), this_code_only: true}
    - {verdict: pass, given: {panel: exterior, alpha_edge: 0.8}, demand: 6000 mm / 33}
    - {verdict: fail, given: {h: 190 mm, panel: exterior, alpha_edge: 0.79}, demand: 6000 mm / 30}
    - {verdict: pass, given: {fy: 280 MPa, panel: exterior, alpha_edge: 0}, demand: 6000 mm / 33}
    - {verdict: fail, given: {h: 190 mm, fy: 520 MPa, panel: exterior, alpha_edge: 0}, demand: 6000 mm / 28}
    - verdict: pass
      given: &drops {drop_depth: 50 mm, head_long: 1100 mm, head_short: 900 mm, span_long: 6.6 m, span_short: 5.4 m}
      demand: 6000 mm / 36
    - {verdict: pass, given: {<<: *drops, fy: 280 MPa}, demand: 6000 mm / 40}
    - {verdict: pass, given: {<<: *drops, fy: 520 MPa}, demand: 6000 mm / 34, this_code_only: true}
    - {verdict: pass, given: {<<: *drops, panel: exterior, alpha_edge: 0}, demand: 6000 mm / 33}
    - {verdict: pass, given: {<<: *drops, drop_depth: 45 mm}, demand: 6000 mm / 33}
    - {verdict: pass, given: {<<: *drops, head_long: 1050 mm}, demand: 6000 mm / 33}
    - {verdict: pass, given: {<<: *drops, head_short: 850 mm}, demand: 6000 mm / 33}
    - {verdict: pass, given: {<<: *drops, clear_long: 3 m, clear_short: 3 m}, demand: 100 mm}
    - {verdict: fail, given: {h: 110 mm, clear_long: 3 m, clear_short: 1.5 m}, demand: 125 mm}
    - {verdict: missing_data, given: {clear_short: 2.9 m}, missing: [deflection]}
    - {verdict: missing_data, given: {fy: 550 MPa}, missing: [deflection]}
    - {verdict: missing_data, given: {panel: exterior}, missing: [alpha_edge]}
    - {verdict: pass, given: {alpha_fm: 1.2}, demand: 6000 mm * 1.1 / (36 + 5 * 1.2 * 1.0)}
    - {verdict: pass, given: {alpha_fm: 2.1, panel: exterior, alpha_edge: 0.5}, demand: 1.1 * 6000 mm * 1.1 / (36 + 9 * 1.2)}
    - {verdict: pass, given: {alpha_fm: 2, clear_long: 3 m, clear_short: 3 m}, demand: 125 mm}
    - {verdict: pass, given: {alpha_fm: 2.1, clear_long: 3 m, clear_short: 3 m}, demand: 90 mm}
    - {verdict: pass, given: {alpha_fm: 3, clear_short: 2 m}, demand: 6000 mm * 1.1 / (36 + 9 * 3), this_code_only: true}
    - {verdict: pass, given: {fy: 350 MPa}, demand: 6000 mm * (0.5 / 36 + 0.5 / 33)}
  two_way.drop_depth:
    - {verdict: pass, given: {drop_depth: 75 mm}, demand: 50 mm}
    - {verdict: fail, given: {drop_depth: 40 mm}}
    - {verdict: not_applicable}
  two_way.head_long:
    - {verdict: pass, given: *drops, demand: 6600 mm / 6}
    - {verdict: fail, given: {<<: *drops, head_long: 1 m}}
    - {verdict: not_applicable, given: {head_long: 1 m, span_long: 6.6 m}, this_code_only: true}
  two_way.head_short:
    - {verdict: pass, given: *drops, demand: 5400 mm / 6}
    - {verdict: fail, given: {<<: *drops, head_short: 0.8 m}}
  two_way.both_ways: [{verdict: manual}, {verdict: manual, given: {clear_short: 2 m}}]
  two_way.corner_steel: [{verdict: manual, given: {panel: exterior}}, {verdict: not_applicable}]
  two_way.integrity: [{verdict: manual}, {verdict: not_applicable, given: {alpha_fm: 0.21}}]
