format: 1
element: soil_exploration
basis: text
source: transcription
values:
  category:
    clause: H.3.1.1
    title: {en: Category of the unit of construction, es: Categoría de la unidad de construcción}
    cases:
      - {when: levels > 20 or column_load > 8000 kN, formula: '"special"'}
      - {when: levels > 10 or column_load > 4000 kN, formula: '"high"'}
      - {when: levels > 3 or column_load >= 800 kN, formula: '"medium"'}
      - {formula: '"low"'}
  table_boreholes:
    clause: H.3.2.3
    title: {en: Boreholes for this category, es: Sondeos para esta categoría}
    symbol: n_t
    table: {by: category, choices: {low: 3, medium: 4, high: 4, special: 5}}
  usual_boreholes: {clause: H.3.2.6, formula: "if(repeated, ceil(table_boreholes / 2), table_boreholes)"}
  table_depth:
    clause: H.3.2.3
    title: {en: Depth for this category, es: Profundidad para esta categoría}
    symbol: zt
    unit: mm
    table: {by: category, choices: {low: 6 m, medium: 15 m, high: 25 m, special: 30 m}}
  rock_entry:
    clause: H.3.2.5
    table:
      by: category
      choices:
        low: 0
        medium: if(piled, max(2 m, 2 * pile_diameter), 2 m)
        high: &deep if(piled, max(4 m, 2.5 * pile_diameter), 4 m)
        special: *deep
  z_general:
    clause: H.3.2.5
    title: {en: Depth for half of the boreholes, es: Profundidad para la mitad de los sondeos}
    symbol: z_50
    unit: mm
    safe: higher
    cases:
      - when: given(rock_depth) and rock_depth < max(excavation + table_depth, z_support)
        formula: max(rock_depth, z_support) + rock_entry
        note: {en: rock lies above the category's depth, es: la roca está sobre la profundidad de la categoría}
      - {formula: "max(excavation + table_depth, z_support)"}
  bulb:
    basis: practice
    title: {en: "Widths below the base at which Boussinesq's stress falls to a tenth", es: "Anchos bajo la base a los que el esfuerzo de Boussinesq cae a un décimo"}
    symbol: kz
    table: {by: B / L, rows: [[0, 6.34], [0.05, 6.14], [0.1, 5.44], [0.2, 4.33], [0.3, 3.67], [0.5, 2.92], [0.75, 2.41], [1, 2.09]]}
  z_piles:
    clause: H.3.2.5
    title: {en: Depth that the piles call for, es: Profundidad que piden los pilotes}
    symbol: zp
    unit: mm
    formula: z_support + max(4 * pile_diameter, 2 * B)
  z_foundation:
    clause: H.3.2.5
    title: {en: Depth that the foundation calls for, es: Profundidad que pide la cimentación}
    symbol: zf
    unit: mm
    table:
      by: foundation
      choices:
        footings: max(depth + bulb * B, excavation + 2.5 * B)
        mat: depth + bulb * B  # always beyond the 1.5 B that a mat also needs
        piles: max(z_piles, excavation + 2.5 * B)
  z_excavation:
    clause: H.3.2.5
    note: {en: "measured from the surface; the clause may also be read as from the bottom of the excavation", es: "medida desde la superficie; el artículo también puede leerse como desde el fondo de la excavación"}
    formula: if(soft_site, 2.0, 1.5) * excavation
  z_criteria:
    clause: H.3.2.5
    title: {en: Greatest depth of all the criteria, es: Mayor profundidad de todos los criterios}
    formula: max(z_general, z_foundation, z_excavation, if(piled, z_piles, 0))
  rock_matters:
    clause: H.3.2.5
    title: {en: Rock just above the depth for half of the boreholes would leave them short, es: Una roca apenas sobre la profundidad para la mitad de los sondeos los dejaría cortos}
    formula: >-
      sum(if(boreholes >= z_general, 2, 0)) >= count(boreholes)
      and sum(if(boreholes >= z_general + rock_entry, 2, 0)) < count(boreholes)

checks:
  soil_exploration.number:
    clause: H.3.2.3
    demand: max(least_boreholes, usual_boreholes)
    capacity: count(boreholes)
  soil_exploration.general_depth:
    clause: H.3.2.5
    title: {en: Boreholes that reach the category's depth, es: Sondeos que alcanzan la profundidad de la categoría}
    instead:
      - {when: greatest(boreholes) < z_general, verdict: fail, reason: &short {en: no borehole reaches the depth required, es: ningún sondeo alcanza la profundidad exigida}}
    demand: ceil(0.5 * count(boreholes))
    capacity: sum(if(boreholes >= z_general and boreholes > z_support, 1, 0))
  soil_exploration.depth:
    clause: H.3.2.5
    title: {en: Boreholes that reach the greatest depth, es: Sondeos que alcanzan la mayor profundidad}
    unit: ""
    instead:
      - {when: greatest(boreholes) < z_required, verdict: fail, reason: *short}
    demand: ceil(0.2 * count(boreholes))
    capacity: sum(if(boreholes >= z_required, 1, 0))
  soil_exploration.rock:
    clause: H.3.2.5
    title: {en: Rock at the bottom of the boreholes, es: Roca en el fondo de los sondeos}
    only_if: not given(rock_depth) and given(rock_matters) and rock_matters
    instead:
      - verdict: manual
        reason:
          en: the boreholes are deep enough unless they end just inside firm rock or its like, which they must enter; confirm that they do not, or give rock_depth
          es: los sondeos bastan salvo que terminen apenas dentro de roca firme o material asimilable, en el que deben penetrar; confirme que no es así, o indique rock_depth
        show: [z_general, rock_entry]

examples:
  soil_exploration.number:
    - {verdict: fail, given: {levels: 4, least_boreholes: 2}, demand: 4}
    - {verdict: fail, given: {column_load: 800 kN}, demand: 4}
    - {verdict: pass, given: {column_load: 795 kN}, demand: 3}
    - {verdict: fail, given: {levels: 20, column_load: 8000 kN}, demand: 4}
    - {verdict: fail, given: {column_load: 8001 kN}, demand: 5}
    - {verdict: pass, given: {levels: 21, repeated: true}, demand: 3}
    - {verdict: pass, given: {repeated: true, levels: 4}, demand: 2}
  soil_exploration.general_depth:
    - {verdict: pass, given: {boreholes: [6 m, 6 m, 3 m]}, demand: 2, capacity: 2, values: {z_general: 6 m}}
    - {verdict: fail, given: {boreholes: [15 m, 14 m, 14 m, 9 m], levels: 10, column_load: 4000 kN}, demand: 2, capacity: 1, values: {z_general: 15 m}}
    - {verdict: fail, given: {levels: 11, excavation: 1 m}, values: {z_general: 26 m}}
    - {verdict: fail, given: {column_load: 4001 kN}, values: {z_general: 25 m}}
    - {verdict: fail, given: {depth: 8 m, boreholes: [8 m, 8 m, 3 m, 3 m]}, capacity: 0}
    - {verdict: fail, given: {levels: 21}, values: {z_general: 30 m}}
    - {verdict: pass, given: {rock_depth: 4 m}, values: {z_general: 4 m}}
    - {verdict: pass, given: {rock_depth: 4 m, levels: 4}, values: {z_general: 6 m}}
    - {verdict: pass, given: {rock_depth: 4 m, levels: 11}, values: {z_general: 8 m}}
    - {verdict: fail, given: &piles {foundation: piles, pile_length: 10 m, pile_diameter: 2 m}, values: {z_general: 11.5 m}}
    - {verdict: fail, given: {<<: *piles, rock_depth: 8 m, levels: 4, pile_length: 6.5 m}, values: {z_general: 12 m}}
    - {verdict: fail, given: {<<: *piles, rock_depth: 11 m, levels: 21}, values: {z_general: 16.5 m}}
    - {verdict: fail, given: {rock_depth: 14 m, levels: 4, boreholes: [15 m, 15 m, 15 m, 15 m]}, values: {z_general: 16 m}}
    - {verdict: pass, given: {rock_depth: 15.5 m, levels: 4, boreholes: [15 m, 15 m, 15 m, 15 m]}, values: {z_general: 15 m}}
    - {verdict: fail, given: {pile_length: 10 m, pile_diameter: 0.5 m}, values: {z_general: 11.5 m}}
    - {verdict: fail, given: {<<: *piles, rock_depth: 11 m, levels: 4, pile_diameter: 0.5 m}, values: {z_general: 11.5 m + 2 m}}
    - {verdict: fail, given: {<<: *piles, rock_depth: 11 m, levels: 11, pile_diameter: 0.5 m}, values: {z_general: 11.5 m + 4 m}}
    - {verdict: fail, given: {<<: *piles, rock_depth: 11 m, levels: 11, pile_diameter: 2 m}, values: {z_general: 11.5 m + 5 m}}
    - {verdict: fail, given: {<<: *piles, rock_depth: 11 m, levels: 21, pile_diameter: 0.5 m}, values: {z_general: 11.5 m + 4 m}}
    - {verdict: pass, given: {rock_depth: 4 m, levels: 21}, values: {z_general: 8 m}}
  soil_exploration.depth:
    - {verdict: fail, given: {B: 3 m, L: 3 m, depth: 1 m, boreholes: [8 m, 7 m, 7 m, 7 m, 7 m, 7 m]}, demand: 2, capacity: 1, values: {z_required: 7.5 m}}
    - {verdict: pass, given: {L: 4 m, boreholes: [8 m, 7 m, 7 m, 7 m, 7 m]}, demand: 1, values: {z_required: 1.5 m + 2 * 2.92 m}}
    - {verdict: fail, given: {foundation: mat, B: 10 m, L: 10 m}, values: {z_required: 1.5 m + 20.9 m}}
    - {verdict: fail, given: *piles, values: {z_required: 11.5 m + 8 m}}
    - {verdict: fail, given: {<<: *piles, pile_diameter: 0.5 m}, values: {z_required: 11.5 m + 4 m}}
    - {verdict: fail, given: {<<: *piles, pile_length: 2 m, B: 10 m, L: 10 m}, values: {z_required: 25 m}}
    - {verdict: fail, given: {<<: *piles, foundation: mat}, values: {z_required: 11.5 m + 8 m}}
    - {verdict: fail, given: {excavation: 14 m, depth: 15 m}, values: {z_required: 28 m}}
    - {verdict: fail, given: {excavation: 14 m, depth: 15 m, soft_site: false}, values: {z_required: 21 m}}
    # Boussinesq's stress under the centre, solved for a tenth
    - {verdict: fail, given: {B: 3 m, L: 120 m}, values: {bulb: (6.34 + 6.14) / 2}}
    - {verdict: fail, given: {B: 3 m, L: 60 m}, values: {bulb: 6.14}}
    - {verdict: fail, given: {B: 3 m, L: 30 m}, values: {bulb: 5.44}}
    - {verdict: fail, given: {B: 3 m, L: 15 m}, values: {bulb: 4.33}}
    - {verdict: fail, given: {B: 3 m, L: 10 m}, values: {bulb: 3.67}}
    - {verdict: fail, given: {B: 3 m, L: 4 m}, values: {bulb: 2.41}}
  # Four levels ask for 15 m, and rock met just above that for 15 + 2 = 17 m.
  soil_exploration.rock:
    - {verdict: manual, given: &just {levels: 4, boreholes: [15 m, 15 m, 9 m, 9 m]}, values: {z_general: 15 m, rock_entry: 2 m}}
    - {verdict: manual, given: {levels: 4, boreholes: [17 m, 16.9 m, 15 m, 15 m]}}
    - {verdict: not_applicable, given: {levels: 4, boreholes: [17 m, 17 m, 9 m, 9 m]}}
    - {verdict: not_applicable, given: {levels: 4, boreholes: [15 m, 14 m, 9 m, 9 m]}}
    - {verdict: not_applicable, given: {<<: *just, rock_depth: 14 m}}
    - {verdict: not_applicable, given: {boreholes: [6 m, 6 m, 6 m]}}  # the low category may stop at the rock
    - {verdict: not_applicable, given: *just, without: [depth]}
    # Five of eleven are under half.
    - {verdict: manual, given: {levels: 4, boreholes: [17 m, 17 m, 17 m, 17 m, 17 m, 15 m, 9 m, 9 m, 9 m, 9 m, 9 m]}}
    - {verdict: not_applicable, given: {levels: 4, boreholes: [15 m, 15 m, 15 m, 15 m, 15 m, 9 m, 9 m, 9 m, 9 m, 9 m, 9 m]}}
