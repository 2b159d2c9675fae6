# The sections that are checked for strength. Their bars lie outermost, except the horizontal ones.
format: 1
element: retaining_wall
values:
  has_stem: {title: {en: The stem is of reinforced concrete, es: La pantalla es de concreto reforzado}, formula: not (stone or block)}
  has_upper: {title: {en: It has a step, es: Tiene un escalón}, formula: has_stem and stepped}
  has_span: {title: {en: It spans between floors, es: Se apoya entre losas}, formula: propped}
  has_$i: {each: [panel, rib], title: {en: It has counterforts, es: Tiene contrafuertes}, formula: ribbed}
  has_toe: {title: {en: The base needs bottom bars, es: La base necesita barras inferiores}, formula: not stone and (toe > 0 or (heel > 0 and not unseated and Mu_toe > 0))}
  has_heel: {title: {en: It has a reinforced heel, es: Tiene talón reforzado}, formula: not stone and heel > 0}
  has_key: {title: {en: It relies on a reinforced key, es: Cuenta con un dentellón reforzado}, formula: not stone and keyed}
  keyed: {title: {en: It relies on a key, es: Cuenta con un dentellón}, formula: key_depth > 0 and passive}
  adrift_$i: {title: {en: The section has no equilibrium, es: La sección no tiene equilibrio}, formula: "false"}
  adrift_toe: {title: &adrift {en: The base has no equilibrium, es: La base no tiene equilibrio}, formula: unseated}
  adrift_heel: {title: *adrift, formula: unseated}

  t_stem: {title: &thickness {en: Thickness, es: Espesor}, unit: mm, formula: stem_bottom}
  t_upper: {title: *thickness, unit: mm, formula: stem_top}
  t_$i: {each: [toe, heel], title: *thickness, unit: mm, formula: base_thickness}
  t_key: {title: *thickness, unit: mm, formula: key_width}
  t_mean:
    title: {en: Thickness for the horizontal steel, es: Espesor para el acero horizontal}
    unit: mm
    formula: if(stepped, stem_bottom, (stem_top + stem_bottom) / 2)
  h:
    title: {en: Depth that bounds every section, es: Altura que abarca todas las secciones}
    unit: mm
    formula: max(if(ribbed, stem_bottom + heel, stem_bottom), base_thickness, if(has_key, key_width, 0))
  bw_$i: {title: {en: "Width, $i", es: "Ancho, $i"}, symbol: b_$i, unit: mm, formula: strip}
  bw_rib: {title: {en: Width of the counterfort, es: Ancho del contrafuerte}, symbol: b_rib, unit: mm, formula: counterfort_thickness}
  d_$i:
    each: [stem, upper, toe, heel, key]
    title: {en: "Effective depth, $i", es: "Altura útil, $i"}
    unit: mm
    safe: lower
    formula: t_$i - cover_$i - $i_bars.db / 2
  cover_$i: {title: {en: "Cover, $i", es: "Recubrimiento, $i"}, symbol: cc_$i, unit: mm, formula: base_cover}
  cover_stem: {title: &cover {en: Cover of the stem, es: Recubrimiento de la pantalla}, symbol: cc_stem, unit: mm, formula: cover}
  cover_upper: {title: *cover, symbol: cc_upper, unit: mm, formula: cover}
  d_span: {title: &depth {en: Effective depth, es: Altura útil}, unit: mm, formula: stem_top - cover - front_bars.db / 2}
  d_panel:
    title: *depth
    unit: mm
    formula: stem_top - cover - max(stem_bars.db + horizontal_bars.db / 2, front_bars.db + front_horizontal_bars.db / 2)
  d_rib:
    title: {en: "Effective depth, square to the counterfort's back", es: "Altura útil, normal al lomo del contrafuerte"}
    unit: mm
    formula: max((stem_bottom + heel) * cos(atan(heel / stem_height)) - cover - counterfort_bars.db / 2, 0)
  As_$i:
    each: [stem, upper, front, horizontal, front_horizontal, toe, heel, key]
    title: {en: "Steel, $i", es: "Acero, $i"}
    unit: mm2
    safe: lower
    formula: if($i_bars.placed, $i_bars.area * strip / $i_bars.spacing, 0)
  As_span: {title: {en: Steel on the exposed face, es: Acero de la cara vista}, unit: mm2, formula: As_front}
  As_panel: {title: {en: Horizontal steel of the lighter face, es: Acero horizontal de la cara menos armada}, unit: mm2, formula: "min(As_horizontal, As_front_horizontal)"}
  As_rib: {title: {en: Steel of the counterfort, es: Acero del contrafuerte}, unit: mm2, formula: counterfort_bars.area}
  As_wall_vertical: {title: {en: Vertical steel of both faces, es: Acero vertical de ambas caras}, symbol: Asv, unit: mm2, safe: lower, formula: As_stem + As_front}
  As_wall_horizontal: {title: {en: Horizontal steel of both faces, es: Acero horizontal de ambas caras}, symbol: Ash, unit: mm2, safe: lower, formula: As_horizontal + As_front_horizontal}
  db_vertical: {title: {en: Largest vertical bar, es: Barra vertical mayor}, unit: mm, formula: "max(stem_bars.db, front_bars.db)"}
  db_horizontal: {title: {en: Largest horizontal bar, es: Barra horizontal mayor}, unit: mm, formula: "max(horizontal_bars.db, front_horizontal_bars.db)"}
  db_largest: {title: {en: Largest outer bar of the stem, es: Barra exterior mayor de la pantalla}, symbol: db, unit: mm, formula: db_vertical}
  pitch_$i:
    title: {en: "Spacing of the bars, $i", es: "Separación de las barras, $i"}
    symbol: s_$i
    unit: mm
    formula: if($i_bars.placed, $i_bars.spacing, 0)
  s_vertical: {title: &widest {en: Widest spacing, es: Separación mayor}, unit: mm, formula: "max(pitch_stem, pitch_front, if(stepped, pitch_upper, 0))"}
  s_horizontal: {title: *widest, unit: mm, formula: "max(pitch_horizontal, pitch_front_horizontal)"}
  s_base: {title: *widest, unit: mm, formula: "max(if(has_toe, pitch_toe, 0), if(has_heel, pitch_heel, 0))"}
  # Unknown where the wall has a place for these bars and the case gives neither them nor `none`.
  laid_stem: {title: &laid {en: These bars are placed, es: Estas barras están colocadas}, formula: not stone and stem_bars.placed}
  laid_upper: {title: *laid, formula: (stepped or given(upper_bars.placed)) and upper_bars.placed}
  laid_$i:
    each: [front, horizontal, front_horizontal]
    title: {en: "Bars are placed, $i", es: "Hay barras, $i"}
    formula: (has_stem or given($i_bars.placed)) and $i_bars.placed
  laid_toe: {title: *laid, formula: (has_toe or given(toe_bars.placed)) and toe_bars.placed}
  laid_heel: {title: *laid, formula: (has_heel or given(heel_bars.placed)) and heel_bars.placed}
  laid_key: {title: *laid, formula: (has_key or given(key_bars.placed)) and key_bars.placed}
  laid_rib: {title: *laid, formula: ribbed and counterfort_bars.count >= 2 and counterfort_thickness > cover}
  layers_laid:
    title: {en: Layers of bars in the wall, es: Capas de barras del muro}
    symbol: n_layers
    formula: >-
      if(laid_stem, 1, 0) + if(laid_upper, 1, 0) + if(laid_front, 1, 0) + if(laid_horizontal, 1, 0) + if(laid_front_horizontal, 1, 0)
      + if(laid_toe, 1, 0) + if(laid_heel, 1, 0) + if(laid_key, 1, 0) + if(laid_rib, 1, 0)
  # Each of these lists has one item, or none if the case gives no such bars.
  layer_$i:
    each: &meshes [stem, upper, front, horizontal, front_horizontal, toe, heel, key]
    title: {en: "Size of the bars, $i", es: "Diámetro de las barras, $i"}
    symbol: db_$i
    unit: mm
    formula: if(given($i_bars.placed) and $i_bars.placed, [$i_bars.db], [])
  gap_$i:
    each: *meshes
    title: {en: "Clear spacing of the bars, $i", es: "Separación libre de las barras, $i"}
    symbol: sc_$i
    unit: mm
    formula: if(count(layer_$i) > 0, $i_bars.spacing - layer_$i, [])
  layer_rib:
    title: {en: Size of the counterfort's bars, es: Diámetro de las barras del contrafuerte}
    symbol: db_rib
    unit: mm
    formula: if(known(laid_rib) and laid_rib, [counterfort_bars.db], [])
  gap_rib:
    title: {en: Clear spacing of the counterfort's bars, es: Separación libre de las barras del contrafuerte}
    symbol: sc_rib
    unit: mm
    formula: if(count(layer_rib) > 0, [(counterfort_thickness - 2 * cover - counterfort_bars.width) / (counterfort_bars.count - 1)], [])
  gaps:
    title: {en: Clear spacing of each layer, es: Separación libre de cada capa}
    symbol: sc
    unit: mm
    formula: >-
      join(join(join(gap_stem, gap_upper), join(gap_front, gap_horizontal)),
      join(join(gap_front_horizontal, gap_toe), join(gap_heel, join(gap_key, gap_rib))))
  layer_sizes:
    title: {en: Size of the bars of each layer, es: Diámetro de las barras de cada capa}
    symbol: db
    unit: mm
    formula: >-
      join(join(join(layer_stem, layer_upper), join(layer_front, layer_horizontal)),
      join(join(layer_front_horizontal, layer_toe), join(layer_heel, join(layer_key, layer_rib))))
