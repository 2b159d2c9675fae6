format: 1
element: base_slab
values:
  db_$i: {each: [mats], title: {en: "Largest bar, $i", es: "Barra mayor, $i"}, symbol: db_$i, unit: mm, formula: bars_$i.db}
  clear_$i: {each: [mats], title: {en: "Clear spacing of the bars, $i", es: "Separación libre de las barras, $i"}, symbol: s_clear_$i, unit: mm, formula: least(s_$i) - db_$i}
  plain_$i: {title: {en: "The concrete is plain, $i", es: "El concreto es simple, $i"}, formula: "false"}
  d_lowest_$i: {each: [bottom_mats], title: {en: Depth of the bottom steel, es: Altura útil del acero inferior}, symbol: d_$i, unit: mm, formula: d_$i}
  db_lowest_$i: {each: [bottom_mats], title: {en: Largest bar of that steel, es: Barra mayor de ese acero}, symbol: db_$i, unit: mm, formula: db_$i}
  phi_Mn_slab_$i:
    each: &ways [cantilevers]
    title: {en: "Design moment of the base, $i", es: "Momento de diseño de la base, $i"}
    symbol: φMn_$i
    unit: kN*m
    safe: lower
    formula: if(plain_$i, phi_Mn_plain_$i, phi_Mn_$i)
  phi_Vn_slab_$i:
    each: *ways
    title: {en: "Design shear of the base, $i", es: "Cortante de diseño de la base, $i"}
    symbol: φVn_$i
    unit: kN
    safe: lower
    formula: if(plain_$i, phi_Vn_plain_$i, phi_Vc_$i)
  plain_on_top_$i:
    each: *ways
    title: {en: No top bars $i are counted, es: No se cuentan barras superiores $i}
    formula: "true"
  phi_Mn_hogging_$i:
    each: *ways
    title: {en: "Design moment with the top in tension, $i", es: "Momento de diseño con tracción arriba, $i"}
    symbol: φMn_top_$i
    unit: kN*m
    formula: phi_Mn_plain_$i
  top_too_sparse_$i: {each: *ways, title: {en: The top bars that it needs fall short of the minimum steel or spacing, es: Las barras superiores que necesita no cumplen el acero mínimo o la separación}, formula: "false"}

  # What the anchorage rules ask of the bars
  cover_$i: {each: *ways, title: {en: "Cover to the bars, $i", es: "Recubrimiento de las barras, $i"}, symbol: cc_$i, unit: mm, formula: cover}
  side_cover_$i: {each: *ways, title: {en: "Side cover, $i", es: "Recubrimiento lateral, $i"}, symbol: cs_$i, unit: mm, formula: cover}
  tail_cover_$i: {each: *ways, title: {en: "Cover beyond the hooks, $i", es: "Recubrimiento tras los ganchos, $i"}, symbol: ct_$i, unit: mm, formula: cover}
  Ktr_$i: {each: *ways, title: {en: "Transverse steel index, with no stirrups", es: "Índice de refuerzo transversal, sin estribos"}, symbol: Ktr_$i, unit: mm, formula: 0}
  excess_$i: {each: *ways, title: {en: No credit is taken for excess steel, es: No se reduce por acero en exceso}, symbol: kAs_$i, formula: 1}
  cast_high_$i:
    each: *ways
    title: {en: "The bars lie over much fresh concrete, $i", es: "Las barras tienen mucho concreto fresco debajo, $i"}
    formula: h_slab - d_$i - db_$i / 2 > top_bar_depth
  anchorage_$i:
    each: *ways
    title: {en: "Length of bar beyond the critical face, $i", es: "Longitud de barra más allá de la cara crítica, $i"}
    symbol: ℓa_$i
    unit: mm
    formula: overhang_$i - cover
  stub_unanchored_$i:
    each: *ways
    title: {en: "A pile bends an overhang under d/2 that cannot develop the bars, $i", es: "Un pilote flecta un voladizo menor que d/2 que no alcanza a anclar las barras, $i"}
    formula: "false"
  hook_height_$i:
    each: *ways
    title: {en: "Height of the hooks, $i", es: "Altura de los ganchos, $i"}
    symbol: h_hook_$i
    unit: mm
    formula: if(given(bar_end) and bar_end == "hook_90", hook_90_height_$i, hook_180_height_$i)
  hook_room_$i:
    each: *ways
    title: {en: "From under the bars to the top cover, $i", es: "De la base de las barras al recubrimiento superior, $i"}
    symbol: h_free_$i
    unit: mm
    formula: d_$i + db_$i / 2 - cover_exposed
