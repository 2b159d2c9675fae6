# A wall's horizontal section. x runs along it, and a positive M_out compresses the +y face.
format: 1
element: wall
values:
  Ag: {title: {en: Gross area, es: Área bruta}, unit: mm2, formula: length * h}
  db_largest: {title: {en: Largest bar, es: Barra de mayor diámetro}, symbol: db_max, unit: mm, formula: "max(vertical.db, horizontal.db, if(has_end_bars, end_bars.db, 0))"}
  cover_exposure:
    title: {en: Least cover for this exposure, es: Recubrimiento mínimo para esta exposición}
    symbol: cc_exposure
    unit: mm
    safe: higher
    cases:
      - {when: exposure == "against_soil", formula: cover_against_soil}
      - {when: exposure == "exposed", formula: cover_exposed}
      - {when: role == "basement", formula: cover_exposed, note: {en: a basement wall touches the ground, es: un muro de sótano está en contacto con el suelo}}
      - {formula: cover_interior}
  As_$i:
    each: &ways [vertical, horizontal]
    title: {en: Area of the $i bars in each metre, es: Área del acero $i por metro}
    symbol: As_$i
    unit: mm2
    safe: lower
    formula: if($i.placed, layers * $i.area * 1 m / $i.spacing, 0)
  rho_$i:
    each: *ways
    title: {en: Ratio of the $i steel, es: Cuantía del acero $i}
    symbol: ρ_$i
    safe: lower
    formula: As_$i / (1 m * h)
  As_min_$i:
    each: *ways
    title: {en: Least $i steel in each metre, es: Acero $i mínimo por metro}
    symbol: As_min_$i
    unit: mm2
    safe: higher
    cases:
      - when: not given(rho_min_$i) and rho_$i < rho_table_$i
        formula: rho_table_$i * 1 m * h
        note: {en: too little under any shear, es: insuficiente con cualquier cortante}
      - {formula: rho_min_$i * 1 m * h}
  Ast:
    title: {en: Area of all the vertical bars, es: Área de todas las barras verticales}
    unit: mm2
    safe: lower
    formula: if(has_end_bars, rho_vertical * Ag + 2 * end_bars.area, rho_vertical * Ag)
  d_bars:
    title: {en: Depth that the bars' layout gives, es: Altura útil según la disposición de las barras}
    unit: mm
    cases:
      - {when: layers == 1, formula: h / 2, note: {en: one layer in the middle, es: una capa en el centro}}
      - {formula: h - cover - horizontal.db - vertical.db / 2, note: {en: inside the horizontal bars, es: por dentro de las barras horizontales}}
  d_layer: {title: {en: Depth of the vertical bars, es: Altura útil de las barras verticales}, symbol: d, unit: mm, formula: "if(given(d), d, d_bars)"}
  between_vertical: {title: {en: Gap between the layers of vertical bars, es: Separación libre entre las capas de barras verticales}, symbol: s_layers, unit: mm, formula: 2 * d_layer - h - vertical.db}
  between_horizontal: {title: {en: Gap between the layers of horizontal bars, es: Separación libre entre las capas de barras horizontales}, symbol: s_layers, unit: mm, formula: 2 * d_layer - h + vertical.db}

  stations:
    title: {en: Centres of twenty equal strips that stand in for the spread bars, es: Centros de veinte franjas iguales que representan las barras repartidas}
    symbol: xs
    unit: mm
    formula: "[-19, -17, -15, -13, -11, -9, -7, -5, -3, -1, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19] * length / 40"
  y_layer: {title: {en: From the mid-plane to a layer, es: Del plano medio a una capa}, symbol: ys, unit: mm, formula: d_layer - h / 2}
  A_station:
    title: {en: Steel of one layer in one strip, es: Acero de una capa en una franja}
    symbol: As_strip
    unit: mm2
    formula: rho_vertical * Ag / (layers * count(stations))
  ends:
    title: {en: Positions of the end bars, es: Posición de las barras de los extremos}
    symbol: xe
    unit: mm
    formula: if(has_end_bars, [-1, 1] * (length / 2 - end_offset), [])
  corner_x:
    title: {en: "Corners of the section, along x", es: "Esquinas de la sección, según x"}
    unit: mm
    formula: "[1, 1, -1, -1] * length / 2"
  corner_y:
    title: {en: "Corners of the section, along y", es: "Esquinas de la sección, según y"}
    unit: mm
    formula: "[1, -1, -1, 1] * h / 2"
  bar_x:
    title: {en: "Place of each group of bars, along x", es: "Posición de cada grupo de barras, según x"}
    unit: mm
    formula: join(if(layers == 2, join(stations, stations), stations), ends)
  bar_y:
    title: {en: "Place of each group of bars, along y", es: "Posición de cada grupo de barras, según y"}
    unit: mm
    formula: join(if(layers == 2, join(0 * stations - y_layer, 0 * stations + y_layer), 0 * stations - y_layer), 0 * ends)
  bar_areas:
    title: {en: "Area of each group of bars", es: "Área de cada grupo de barras"}
    unit: mm2
    formula: join(if(layers == 2, join(stations, stations), stations) * 0 mm + A_station, if(has_end_bars, [1, 1] * end_bars.area, []))
  section:
    kernel: strength_along_ray
    when: vertical.placed and loaded
    inputs:
      <<: &section
        corner_x: corner_x
        corner_y: corner_y
        diameter: 0
        bar_x: bar_x
        bar_y: bar_y
        bar_areas: bar_areas
        block_stress: block_stress
        block_ratio: beta1
        crushing_strain: eps_cu
        yield_stress: fy
        steel_modulus: Es
      axial: P
      moment_x: M_section
      moment_y: Mu
    gives:
      theta: {output: angle, symbol: θ, unit: deg, title: {en: Angle of the neutral axis to the wall's length, es: Ángulo del eje neutro con la longitud del muro}}
      c: {output: neutral_axis, unit: mm, title: {en: Depth of the neutral axis, es: Profundidad del eje neutro}}
      a: {output: block_depth, unit: mm, title: {en: Depth of the stress block, es: Profundidad del bloque de compresión}}
      eps_t: {output: tensile_strain, symbol: εt, title: {en: Net tensile strain of the farthest bars, es: Deformación neta de tracción de las barras extremas}}
      Pn: {output: axial, unit: kN, title: {en: Nominal axial strength at this eccentricity, es: Resistencia axial nominal con esta excentricidad}}
      Mn: {output: moment_y, unit: kN*m, safe: lower, title: {en: Nominal moment in plane at this eccentricity, es: Momento nominal en el plano con esta excentricidad}}
      Mn_out: {output: moment_x, unit: kN*m, title: {en: Nominal moment out of plane at this eccentricity, es: Momento nominal fuera del plano con esta excentricidad}}
  balanced:
    kernel: strength_at_strain
    inputs: {<<: *section, tensile_strain: eps_ty, angle: theta}
    gives:
      Pb: {output: axial, unit: kN, title: {en: Balanced axial strength, es: Resistencia axial balanceada}}
      Cc_b: {output: concrete_force, unit: kN, title: {en: Force in the block at balance, es: Fuerza del bloque en la condición balanceada}}

  loaded: {title: {en: There is an axial force or a moment, es: Hay fuerza axial o momento}, formula: P != 0 or M != 0 or M_out != 0}
  Mu: {title: {en: Factored moment in plane, es: Momento mayorado en el plano}, unit: kN*m, safe: higher, formula: abs(M)}
  Mu_out:
    title: {en: "Factored moment out of plane, with any slenderness", es: "Momento mayorado fuera del plano, con la esbeltez"}
    unit: kN*m
    safe: higher
    formula: if(given(delta) and magnified, Mc, abs(M_out))
  M_section:
    title: {en: That moment with its sense, es: Ese momento con su sentido}
    symbol: Mu_out*
    unit: kN*m
    formula: if(M_out < 0 or (M_out == 0 and y_layer < 0), -Mu_out, Mu_out)
  Vu: {title: {en: Factored shear in plane, es: Cortante mayorado en el plano}, unit: kN, safe: higher, formula: abs(V)}
  Vu_out: {title: {en: Factored shear out of plane, es: Cortante mayorado fuera del plano}, unit: kN, safe: higher, formula: abs(V_out)}
  utilisation:
    title: {en: Load over the design strength at this eccentricity, es: Solicitación sobre la resistencia de diseño con esta excentricidad}
    symbol: η
    safe: higher
    formula: (abs(P) * h + Mu + Mu_out) / (phi * (abs(Pn) * h + abs(Mn) + abs(Mn_out)))
  phi_Mn:
    title: {en: Design moment in plane at this eccentricity, es: Momento de diseño en el plano con esta excentricidad}
    symbol: φMn
    unit: kN*m
    safe: lower
    formula: phi * abs(Mn)
  phi_Mn_out:
    title: {en: Design moment out of plane at this eccentricity, es: Momento de diseño fuera del plano con esta excentricidad}
    symbol: φMn_out
    unit: kN*m
    safe: lower
    formula: phi * abs(Mn_out)
  P_peak:
    title: {en: Axial force that gives the whole wall the stress of its worse end, es: Fuerza axial que da a todo el muro el esfuerzo de su extremo más cargado}
    unit: kN
    safe: higher
    formula: P + 6 * Mu / length

  bw_in: {title: {en: Thickness, es: Espesor}, symbol: bw, unit: mm, formula: h}
  bw_out: {title: {en: Length, es: Longitud}, symbol: bw, unit: mm, formula: length}
  d_out:
    title: {en: Effective depth out of plane, es: Altura útil fuera del plano}
    unit: mm
    safe: lower
    cases:
      - {when: layers == 2 or M_out > 0, formula: d_layer}
      - {when: M_out < 0, formula: h - d_layer}
      - {formula: "min(d_layer, h - d_layer)"}
  phi_Vc:
    title: {en: Design shear strength of the concrete in plane, es: Resistencia de diseño a cortante del concreto en el plano}
    symbol: φVc
    unit: kN
    safe: lower
    formula: phi_shear * Vc
