# A joint's sizes, and what its beams and columns bring to it. Under sway one beam hogs while the other sags.
format: 1
element: joint
values:
  joint_depth: {title: {en: Side along the beams, es: Lado en la dirección de las vigas}, symbol: c1, unit: mm, formula: 'if(direction == "x", b, h)'}
  joint_width: {title: {en: Side across the beams, es: Lado transversal a las vigas}, symbol: c2, unit: mm, formula: 'if(direction == "x", h, b)'}
  across_x: {title: {en: Width across the legs along x, es: Ancho transversal a las ramas según x}, symbol: bw, unit: mm, formula: h}
  across_y: {title: {en: Width across the legs along y, es: Ancho transversal a las ramas según y}, symbol: bw, unit: mm, formula: b}
  round: {title: {en: A column is round, es: Alguna columna es circular}, formula: "columns.named and sum(if(columns.round, 1, 0)) > 0"}
  Ag: {title: {en: Gross area, es: Área bruta}, unit: mm2, formula: b * h}
  side_least: {title: {en: Least side, es: Lado menor}, symbol: b_min, unit: mm, formula: "min(b, h)"}
  At: {title: {en: Area of the hoops' bar, es: Área de la barra del estribo}, unit: mm2, formula: hoops.area}
  s_hoops: {title: {en: Spacing of the hoops, es: Separación de los estribos}, symbol: s, unit: mm, formula: hoops.spacing}
  db_smallest: {title: {en: Smallest bar of the columns, es: Barra menor de las columnas}, symbol: db_min, unit: mm, formula: least(columns.db_smallest)}
  P_highest: {title: {en: Greatest axial force on the columns, es: Mayor fuerza axial de las columnas}, symbol: Pu_max, unit: kN, formula: greatest(columns.P)}
  n_held: {title: {en: Bars that the hoops hold, es: Barras sujetas por los estribos}, symbol: nl, formula: "min(least(columns.n_held), 2 * (legs_x + legs_y) - 4)"}
  hx:
    title: {en: Greatest spacing of the bars that the hoops hold, es: Mayor separación de las barras sujetas por los estribos}
    unit: mm
    safe: higher
    formula: >-
      max(greatest(columns.hx), (bc_x - 2 * hoops.db - db_smallest) / (legs_x - 1),
      (bc_y - 2 * hoops.db - db_smallest) / (legs_y - 1))
  through: {title: {en: The beams' bars pass through the joint, es: Las barras de las vigas atraviesan el nudo}, formula: count(beams.b) == 2}
  overhang:
    title: {en: How far the widest beam projects beyond the column, es: Cuánto sobresale de la columna la viga más ancha}
    unit: mm
    formula: max((greatest(beams.b) - joint_width) / 2 + eccentricity, 0)
  cross_widths:
    title: {en: Widths of the cross beams, es: Anchos de las vigas transversales}
    symbol: b_cross
    unit: mm
    formula: if(cross_beams.named, cross_beams.b, [])
  cross_depths:
    title: {en: Depths of the cross beams, es: Alturas de las vigas transversales}
    symbol: h_cross
    unit: mm
    formula: if(cross_beams.named, cross_beams.h, [])
  level:
    title: {en: All the beams have the same depth, es: Todas las vigas tienen la misma altura}
    formula: least(join(beams.h, cross_depths)) == greatest(join(beams.h, cross_depths))
  outside_system:
    title: {en: The joint is outside the seismic system, es: El nudo no pertenece al sistema sismorresistente}
    formula: given(seismic_detailing) and not seismic_detailing

  sum_Mnc:
    title: {en: "Sum of the columns' nominal strengths, each under its worst axial force", es: "Suma de las resistencias nominales de las columnas, cada una con su peor fuerza axial"}
    symbol: ΣMnc
    unit: kN*m
    safe: lower
    formula: if(direction == "x", sum(columns.Mn_y), sum(columns.Mn_x))
  sum_Mnb:
    title: {en: "Sum of the beams' nominal strengths, in the worse sense of sway", es: "Suma de las resistencias nominales de las vigas, en el peor sentido del sismo"}
    symbol: ΣMnb
    unit: kN*m
    safe: higher
    cases:
      - {when: through, formula: greatest(beams.Mn_top_slab + sum(beams.Mn_bottom) - beams.Mn_bottom)}
      - {formula: "greatest(join(beams.Mn_top_slab, beams.Mn_bottom))"}
  bar_forces:
    title: {en: Force in the beams' bars for each sense of sway, es: Fuerza de las barras de las vigas en cada sentido del sismo}
    symbol: ΣT
    unit: kN
    cases:
      - {when: through, formula: beams.T_probable_top + sum(beams.T_probable_bottom) - beams.T_probable_bottom}
      - {formula: "join(beams.T_probable_top, beams.T_probable_bottom)"}
  sum_Mpr:
    title: {en: Sum of the beams' probable strengths for each sense of sway, es: Suma de las resistencias probables de las vigas en cada sentido del sismo}
    symbol: ΣMpr
    unit: kN*m
    cases:
      - {when: through, formula: beams.Mpr_top + sum(beams.Mpr_bottom) - beams.Mpr_bottom}
      - {formula: "join(beams.Mpr_top, beams.Mpr_bottom)"}
  Vj:
    title: {en: Shear in the joint, es: Cortante en el nudo}
    unit: kN
    safe: higher
    cases:
      - {when: given(storey_height), formula: greatest(bar_forces - sum_Mpr / storey_height)}
      - formula: greatest(bar_forces)
        note: {en: "without storey_height, the columns' shear is not deducted", es: sin storey_height no se descuenta el cortante de las columnas}
