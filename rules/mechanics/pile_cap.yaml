# A rigid cap on piles that are alike, and pinned to it. The soil under the cap carries nothing.
format: 1
element: pile_cap
values:
  h_slab: {title: &thickness {en: Thickness, es: Espesor}, symbol: h, unit: mm, formula: h}
  h_mean: {title: *thickness, symbol: h, unit: mm, formula: h}
  plate_$i: {each: &ways [x, y], title: {en: Length $i, es: Lado $i}, symbol: L$i, unit: mm, formula: L$i}
  fc_pile: {title: {en: Strength of the piles' concrete, es: Resistencia del concreto de los pilotes}, symbol: f'c_pile, unit: MPa, formula: pile_fc}
  group_factor: {title: {en: Efficiency of the group, es: Eficiencia del grupo}, symbol: η, formula: group_efficiency}
  pushed_sideways: {title: {en: The piles take shear, es: Los pilotes reciben cortante}, formula: Vx != 0 or Vy != 0}
  n_piles: {title: {en: Number of piles, es: Número de pilotes}, symbol: n, formula: count(piles.x)}
  V_pile: {title: {en: Shear on each pile, es: Cortante en cada pilote}, symbol: Vu_pile, unit: kN, safe: higher, formula: sqrt(Vx^2 + Vy^2) / n_piles}
  M_pile: {title: {en: The piles are pinned to the cap, es: Los pilotes están articulados al cabezal}, symbol: Mu_pile, unit: kN*m, formula: 0}
  pile_side:
    title: {en: Side of a square with the pile's area, es: Lado de un cuadrado con el área del pilote}
    symbol: cp
    unit: mm
    formula: sqrt(Ag_pile) + 0 * piles.x
  layout:
    kernel: neighbours
    inputs: {x: piles.x, y: piles.y, size_x: 0 * piles.x, size_y: 0 * piles.x, farthest: Lx + Ly}
    gives:
      nearest_pile: {output: nearest, symbol: si, unit: mm, title: {en: From each pile to the nearest, es: De cada pilote al más próximo}}
  s_piles: {title: {en: Least spacing of the piles, es: Separación mínima entre pilotes}, symbol: s_piles, unit: mm, formula: least(nearest_pile)}

  # The load on each pile
  w_acting: {title: {en: Weight of cap and fill in this combination, es: Peso de cabezal y relleno en esta combinación}, symbol: wa, unit: kPa, formula: dead_factor * w}
  N: {title: {en: Vertical force on the piles, es: Fuerza vertical sobre los pilotes}, unit: kN, formula: P + w_acting * Lx * Ly}
  centroid_$i: {each: *ways, title: {en: Centroid of the piles $i, es: Centroide de los pilotes $i}, symbol: $ig, unit: mm, formula: sum(piles.$i) / n_piles}
  arms_$i: {each: *ways, title: {en: Piles from their centroid $i, es: Pilotes desde su centroide $i}, symbol: Δ$ii, unit: mm, formula: piles.$i - centroid_$i}
  S_$i: {each: *ways, title: {en: Sum of the squared arms $i, es: Suma de los brazos al cuadrado $i}, symbol: S$i$i, unit: mm2, formula: sum(arms_$i^2)}
  S_xy: {title: {en: Sum of the products of the arms, es: Suma de los productos de los brazos}, symbol: Sxy, unit: mm2, formula: sum(arms_x * arms_y)}
  My_column: {title: {en: "The column's moment about y, at the piles' heads", es: "Momento de la columna alrededor de y, en la cabeza de los pilotes"}, symbol: My_c, unit: kN*m, formula: My + Vx * h}
  Mx_column: {title: {en: "The column's moment about x, at the piles' heads", es: "Momento de la columna alrededor de x, en la cabeza de los pilotes"}, symbol: Mx_c, unit: kN*m, formula: Mx + Vy * h}
  My_group: {title: {en: Moment about y at the piles' centroid, es: Momento alrededor de y en el centroide de los pilotes}, symbol: My_g, unit: kN*m, formula: My_column + P * offset_x - N * centroid_x}
  Mx_group: {title: {en: Moment about x at the piles' centroid, es: Momento alrededor de x en el centroide de los pilotes}, symbol: Mx_g, unit: kN*m, formula: Mx_column + P * offset_y - N * centroid_y}
  in_line: {title: {en: The piles stand in one line, es: Los pilotes están en una línea}, formula: S_x * S_y - S_xy^2 <= 1e-6 * (S_x + S_y)^2}
  gradient_x:
    title: {en: Rise of the piles' loads along x, es: Aumento de la carga de los pilotes según x}
    symbol: kx
    unit: kN/m
    cases:
      - {when: n_piles == 1, formula: 0}
      - {when: in_line, formula: (My_group * S_x + Mx_group * S_xy) / (S_x + S_y)^2}
      - {formula: (My_group * S_y - Mx_group * S_xy) / (S_x * S_y - S_xy^2)}
  gradient_y:
    title: {en: Rise of the piles' loads along y, es: Aumento de la carga de los pilotes según y}
    symbol: ky
    unit: kN/m
    cases:
      - {when: n_piles == 1, formula: 0}
      - {when: in_line, formula: (Mx_group * S_y + My_group * S_xy) / (S_x + S_y)^2}
      - {formula: (Mx_group * S_x - My_group * S_xy) / (S_x * S_y - S_xy^2)}
  R_piles: {title: {en: Load on each pile, es: Carga en cada pilote}, symbol: Ri, unit: kN, formula: N / n_piles + gradient_x * arms_x + gradient_y * arms_y}
  R_max: {title: {en: Greatest load on a pile, es: Carga máxima en un pilote}, unit: kN, safe: higher, formula: greatest(R_piles)}
  R_min: {title: {en: Least load on a pile, es: Carga mínima en un pilote}, unit: kN, safe: lower, formula: least(R_piles)}
  R_max_u:
    title: {en: "Greatest factored load on a pile, with the weight at its greatest", es: "Carga mayorada máxima en un pilote, con el peso máximo"}
    unit: kN
    safe: higher
    formula: R_max + (w_harming - w_acting) * Lx * Ly / n_piles
  R_min_u:
    title: {en: "Least factored load on a pile, with the weight at its least", es: "Carga mayorada mínima en un pilote, con el peso mínimo"}
    unit: kN
    safe: lower
    formula: R_min + (w_helping - w_acting) * Lx * Ly / n_piles
  M_unbalanced:
    title: {en: Moment that the piles' axial loads cannot balance, es: Momento que las cargas axiales de los pilotes no equilibran}
    symbol: M_left
    unit: kN*m
    formula: sqrt((My_group - sum(R_piles * arms_x))^2 + (Mx_group - sum(R_piles * arms_y))^2)

  # Bending and shear across the whole cap, on its near side and its far side
  edges_$i:
    each: *ways
    title: {en: "Overhangs beyond the column's near and far faces, $i", es: "Voladizos más allá de las caras anterior y posterior de la columna, $i"}
    symbol: ℓi_$i
    unit: mm
    formula: "(L$i - column_$i) / 2 + [offset_$i, -offset_$i]"
  overhang_$i: {each: *ways, title: {en: Longer overhang $i, es: Voladizo mayor $i}, symbol: ℓ_$i, unit: mm, formula: greatest(edges_$i)}
  anchorage_$i:
    each: *ways
    title: {en: "Length of bar beyond the critical face, $i", es: "Longitud de barra más allá de la cara crítica, $i"}
    symbol: ℓa_$i
    unit: mm
    formula: if(least(edges_$i) > d_$i / 2, least(edges_$i), min(overhang_$i, L$i - overhang_$i)) - cover
  past_near_$i:
    each: *ways
    title: {en: Each pile beyond the column's near face $i, es: Cada pilote más allá de la cara anterior de la columna $i}
    symbol: a_-$i
    unit: mm
    formula: offset_$i - column_$i / 2 - piles.$i
  past_far_$i:
    each: *ways
    title: {en: Each pile beyond the column's far face $i, es: Cada pilote más allá de la cara posterior de la columna $i}
    symbol: a_+$i
    unit: mm
    formula: piles.$i - offset_$i - column_$i / 2
  stub_unanchored_$i:
    each: *ways
    title: {en: "A pile bends an overhang under d/2 that cannot develop the bars, $i", es: "Un pilote flecta un voladizo menor que d/2 que no alcanza a anclar las barras, $i"}
    formula: >-
      sum(if(edges_$i <= d_$i / 2 and [greatest(past_near_$i), greatest(past_far_$i)] > 0
      and edges_$i - cover < if(given(l_needed_$i), l_needed_$i, ld_$i), edges_$i, 0)) > 0
  M_faces_$i:
    each: *ways
    title: {en: "Moments at the two faces, $i", es: "Momentos en las dos caras, $i"}
    symbol: Mi_$i
    unit: kN*m
    formula: "[sum(R_piles * max(past_near_$i, 0)), sum(R_piles * max(past_far_$i, 0))] - w_acting * bw_$i * edges_$i^2 / 2"
  Mu_$i: {each: *ways, title: {en: "Factored moment at the column's face, $i", es: "Momento mayorado en la cara de la columna, $i"}, symbol: Mu_$i, unit: kN*m, safe: higher, formula: "max(greatest(M_faces_$i), 0)"}
  Mu_top_$i:
    each: *ways
    title: {en: "Moment with the top in tension, $i", es: "Momento con tracción arriba, $i"}
    symbol: Mu_top_$i
    unit: kN*m
    safe: higher
    formula: max(-least(M_faces_$i), 0)
  plain_on_top_$i:
    each: *ways
    title: {en: The cap needs no top bars $i, es: El cabezal no necesita barras superiores $i}
    formula: R_min >= 0 and Mu_top_$i <= phi_Mn_plain_$i
  top_counted_$i:
    each: *ways
    title: {en: The top bars $i count in the strength, es: Las barras superiores $i cuentan en la resistencia}
    formula: bars_top_$i.placed and Mu_top_$i > 0 and not plain_on_top_$i
  top_too_sparse_$i:
    each: *ways
    title: {en: The top bars that it needs fall short of the minimum steel or spacing, es: Las barras superiores que necesita no cumplen el acero mínimo o la separación}
    formula: not plain_on_top_$i and bars_top_$i.placed and (As_top_$i < As_min_$i or pitch_top_$i > s_max_$i)
  phi_Mn_hogging_$i:
    each: *ways
    title: {en: "Design moment with the top in tension, $i", es: "Momento de diseño con tracción arriba, $i"}
    symbol: φMn_top_$i
    unit: kN*m
    cases:
      - when: plain_on_top_$i
        formula: phi_Mn_plain_$i
        note: {en: "no pile pulls, and the concrete carries its own overhang", es: "ningún pilote tracciona, y el concreto soporta su propio voladizo"}
      - {formula: phi_Mn_top_$i}
  shear_distance_$i:
    each: *ways
    title: {en: "From the column's face to the shear section, $i", es: "De la cara de la columna a la sección de cortante, $i"}
    symbol: av_$i
    unit: mm
    formula: if(P > 0 and R_min >= 0, d_$i, 0)
  Vu_$i:
    each: *ways
    title: {en: "Factored one-way shear, $i", es: "Cortante mayorado en una dirección, $i"}
    symbol: Vu_$i
    unit: kN
    safe: higher
    formula: "greatest(abs([sum(R_piles * share_near_$i), sum(R_piles * share_far_$i)] - w_acting * bw_$i * max(edges_$i - shear_distance_$i, 0)))"
  outside_near_$i: {each: *ways, title: &outside {en: Each pile beyond the section, es: Cada pilote más allá de la sección}, symbol: ao_-$i, unit: mm, formula: past_near_$i - shear_distance_$i}
  outside_far_$i: {each: *ways, title: *outside, symbol: ao_+$i, unit: mm, formula: past_far_$i - shear_distance_$i}

  # Punching by the column
  beta: {title: {en: Long side of the column over its short side, es: Lado largo de la columna sobre el corto}, symbol: β, formula: "max(column_x, column_y) / min(column_x, column_y)"}
  at_$i: {each: *ways, title: {en: The column from the centre $i, es: La columna desde el centro $i}, symbol: $i0, unit: mm, formula: "[offset_$i]"}
  size_$i: {each: *ways, title: {en: Side of the column $i, es: Lado de la columna $i}, symbol: c$i, unit: mm, formula: "[column_$i]"}
  P_columns: {title: {en: Load of the column, es: Carga de la columna}, symbol: Pu, unit: kN, formula: "[P]"}
  M$i_columns: {each: *ways, title: {en: Moment of the column, es: Momento de la columna}, symbol: M$i_c, unit: kN*m, formula: "[M$i_column]"}
  beyond_x$i:
    each: &sections ["", _close]
    title: {en: "Each pile beyond the section, along x", es: "Cada pilote más allá de la sección, según x"}
    symbol: ax$i
    unit: mm
    formula: max(first(from_x$i) - piles.x, piles.x - first(to_x$i))
  beyond_y$i:
    each: *sections
    title: {en: "Each pile beyond the section, along y", es: "Cada pilote más allá de la sección, según y"}
    symbol: ay$i
    unit: mm
    formula: max(first(from_y$i) - piles.y, piles.y - first(to_y$i))
  outside_column$i:  # off a corner of the section, the distance runs to that corner
    each: *sections
    title: *outside
    symbol: ao$i
    unit: mm
    formula: if(min(beyond_x$i, beyond_y$i) > 0, sqrt(beyond_x$i^2 + beyond_y$i^2), max(beyond_x$i, beyond_y$i))
  R_within$i:
    each: *sections
    title: {en: What each pile brings inside the section, es: Lo que cada pilote aporta dentro de la sección}
    symbol: R_in$i
    unit: kN
    formula: R_piles * (1 - share_column$i)
  W_within$i:
    each: *sections
    title: {en: Weight of cap and fill inside the section, es: Peso de cabezal y relleno dentro de la sección}
    symbol: W_in$i
    unit: kN
    formula: w_acting * b_x$i * b_y$i
  R_inside$i: {each: *sections, title: {en: Net reaction inside the section, es: Reacción neta dentro de la sección}, symbol: R$i, unit: kN, formula: sum(R_within$i) - W_within$i}
  Rx_inside$i: {each: *sections, title: {en: That reaction times its x, es: Esa reacción por su x}, symbol: Rx$i, unit: kN*m, formula: sum(R_within$i * piles.x) - W_within$i * middle_x$i}
  Ry_inside$i: {each: *sections, title: {en: That reaction times its y, es: Esa reacción por su y}, symbol: Ry$i, unit: kN*m, formula: sum(R_within$i * piles.y) - W_within$i * middle_y$i}

  # Punching by a pile
  pile_sections:
    kernel: punching_sections
    inputs: {x: piles.x, y: piles.y, size_x: pile_side, size_y: pile_side, distance: punching_distance, length_x: Lx, length_y: Ly, depth: d_mean, may_open: may_open}
    gives:
      bo_pile: {output: perimeter, unit: mm, title: {en: Perimeter round each pile, es: Perímetro alrededor de cada pilote}}
      sides_pile: {output: sides, title: {en: Sides that carry shear, es: Lados que resisten cortante}}
      two_way_pile: {output: two_way, title: {en: "1 where the section stops short of crossing the cap", es: "1 donde la sección no atraviesa todo el cabezal"}}
  bo_own:
    title: {en: Perimeter that each pile has to itself, es: Perímetro propio de cada pilote}
    symbol: bo_own
    unit: mm
    cases:
      - when: s_piles >= first(pile_side) + d_mean
        formula: bo_pile
      - formula: if(nearest_pile < pile_side + d_mean, bo_pile / 2, bo_pile)
        note: {en: half is counted where sections overlap, es: se cuenta la mitad donde las secciones se superponen}
  vu_piles: {title: {en: Punching stress round each pile, es: Esfuerzo de punzonamiento alrededor de cada pilote}, symbol: vui_pile, unit: MPa, formula: two_way_pile * abs(R_piles) / (bo_own * d_mean)}
  vu_pile:
    title: {en: Punching stress at the pile that governs, es: Esfuerzo de punzonamiento en el pilote que rige}
    unit: MPa
    safe: higher
    formula: greatest(if(vu_piles / vc_pile == greatest(vu_piles / vc_pile), vu_piles, 0))
  phi_vc_pile:
    title: {en: Design punching strength at that pile, es: Resistencia de diseño a punzonamiento en ese pilote}
    symbol: φvc_pile
    unit: MPa
    safe: lower
    formula: greatest(if(vu_piles / vc_pile == greatest(vu_piles / vc_pile), phi_shear * vc_pile, 0))

  # What the anchorage rules ask of the piles' bars
  db_pile: {title: {en: Largest bar of the pile, es: Barra mayor del pilote}, unit: mm, formula: pile_bars.db}
  cover_pile: {title: &cover {en: Cover to the piles' bars in the cap, es: Recubrimiento de las barras del pilote en el cabezal}, symbol: cc_pile, unit: mm, formula: pile_cover + head_ties.db}
  side_cover_pile: {title: *cover, symbol: cs_pile, unit: mm, formula: cover_pile}
  tail_cover_pile: {title: {en: Cover beyond their hooks, es: Recubrimiento tras sus ganchos}, symbol: ct_pile, unit: mm, formula: "min(cover, h - pile_anchorage)"}
  Ktr_pile: {title: {en: "Transverse steel index, with no stirrups", es: "Índice de refuerzo transversal, sin estribos"}, unit: mm, formula: 0}
  cast_high_pile: {title: {en: The bars lie over much fresh concrete, es: Las barras tienen mucho concreto fresco debajo}, formula: "false"}
  excess_pile: {title: {en: No credit is taken for excess steel, es: No se reduce por acero en exceso}, symbol: kAs_pile, formula: 1}
