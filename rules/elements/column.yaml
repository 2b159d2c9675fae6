# In slenderness and bending, x and y name the axis that a moment turns about. In shear they name the direction.
format: 1
type: column
title: {en: column, es: columna}
includes: [web, bond, concrete]
action_sets: [factored]
suffixes:
  axes: [x, y]
  trials: [_1, _2, _3]
  points: ["", _1, _2, _3]
labels:
  _x: {en: ", along x", es: ", según x"}
  _y: {en: ", along y", es: ", según y"}
  _1: {en: ", trial 1", es: ", tanteo 1"}
  _2: {en: ", trial 2", es: ", tanteo 2"}
  _3: {en: ", trial 3", es: ", tanteo 3"}

fields:
  b: {title: {en: Side along x, es: Lado según x}, unit: mm, plausible: [100 mm, 4000 mm]}
  h: {title: {en: Side along y, es: Lado según y}, unit: mm, plausible: [100 mm, 4000 mm]}
  diameter:
    title: {en: "Diameter of a round column, in place of b and h", es: "Diámetro de una columna circular, en lugar de b y h"}
    symbol: D
    unit: mm
    plausible: [150 mm, 4000 mm]
  cover:
    title: {en: Clear cover to the outermost steel, es: Recubrimiento libre del acero más externo}
    unit: mm
    plausible: [10 mm, 150 mm]
  exposure:
    title: {en: Exposure, es: Exposición}
    kind: choice
    choices: [interior, exposed, against_soil]
  bars:
    title: {en: All the longitudinal bars, es: Todas las barras longitudinales}
    kind: bars
    forms: [counted]
    plausible: [6 mm, 58 mm]
  bars_x: {title: {en: "Bars on each face parallel to x, corners included", es: "Barras en cada cara paralela a x, con las esquinas"}, kind: count}
  bars_y: {title: {en: "Bars on each face parallel to y, corners included", es: "Barras en cada cara paralela a y, con las esquinas"}, kind: count}
  face_bar_x:
    title: {en: "With mixed sizes, the bar between the corners of a face parallel to x", es: "Con diámetros mezclados, la barra entre las esquinas de una cara paralela a x"}
    kind: bars
    forms: [size]
  face_bar_y:
    title: {en: "With mixed sizes, the bar between the corners of a face parallel to y", es: "Con diámetros mezclados, la barra entre las esquinas de una cara paralela a y"}
    kind: bars
    forms: [size]
  ties:
    title: {en: Ties, es: Estribos}
    kind: bars
    forms: [spaced, size]
    plausible: [4 mm, 25 mm]
  spiral:
    title: {en: "Spiral and its pitch, in place of ties", es: "Espiral y su paso, en lugar de estribos"}
    kind: bars
    forms: [spaced, size]
    plausible: [4 mm, 25 mm]
  legs_x:
    title: {en: "Legs parallel to x in each set of ties, cross-ties included", es: "Ramas paralelas a x en cada juego de estribos, con los ganchos suplementarios"}
    kind: count
    plausible: [2, 20]
    default: 2
    matters: not round and (given(Vx) or given(Vy))
  legs_y:
    title: {en: "Legs parallel to y in each set of ties, cross-ties included", es: "Ramas paralelas a y en cada juego de estribos, con los ganchos suplementarios"}
    kind: count
    plausible: [2, 20]
    default: 2
    matters: not round and (given(Vx) or given(Vy))
  held_x:
    title: {en: "Bars that ties hold on each face parallel to x, if not one for each of legs_y", es: "Barras sujetas por estribos en cada cara paralela a x, si no es una por rama de legs_y"}
    kind: count
  held_y:
    title: {en: "Bars that ties hold on each face parallel to y, if not one for each of legs_x", es: "Barras sujetas por estribos en cada cara paralela a y, si no es una por rama de legs_x"}
    kind: count
  pedestal: {title: {en: The member is a pedestal, es: El elemento es un pedestal}, kind: flag}
  reduced_area:
    title: {en: "The section is larger than its loads need, and is judged on a reduced area", es: "La sección es mayor que la que exigen las cargas y se juzga con un área reducida"}
    kind: flag
    default: "false"
    matters: Ast < rho_min * Ag
  low_rise: {title: {en: The building has one or two storeys, es: La edificación tiene uno o dos pisos}, kind: flag}

  lu: {title: {en: Unsupported length, es: Longitud no apoyada}, symbol: ℓu, unit: mm, plausible: [0.2 m, 20 m]}
  lu_x:
    title: {en: Unsupported length for bending about x, es: Longitud no apoyada para flexión alrededor de x}
    symbol: ℓu_x
    unit: mm
    plausible: [0.2 m, 20 m]
    default: lu
    matters: given(lu_y) or (seismic_detailing and given(clear_height))
  lu_y:
    title: {en: Unsupported length for bending about y, es: Longitud no apoyada para flexión alrededor de y}
    symbol: ℓu_y
    unit: mm
    plausible: [0.2 m, 20 m]
    default: lu
    matters: given(lu_x) or (seismic_detailing and given(clear_height))
  sway: {title: {en: The storey is free to sway, es: El piso tiene desplazamiento lateral}, kind: flag}
  sway_x:
    title: {en: The storey sways in bending about x, es: El piso se desplaza en la flexión alrededor de x}
    kind: flag
    default: sway
    matters: given(sway_y)
  sway_y:
    title: {en: The storey sways in bending about y, es: El piso se desplaza en la flexión alrededor de y}
    kind: flag
    default: sway
    matters: given(sway_x)
  k:
    title: {en: Effective length factor, es: Factor de longitud efectiva}
    plausible: [0.5, 10]
    default: 1
    matters: k_assumed_x or k_assumed_y
  k_x: {title: {en: Effective length factor about x, es: Factor de longitud efectiva alrededor de x}, plausible: [0.5, 10]}
  k_y: {title: {en: Effective length factor about y, es: Factor de longitud efectiva alrededor de y}, plausible: [0.5, 10]}
  psi_x:
    title: {en: "Stiffness of the columns over that of the beams at the two ends, about x", es: "Rigidez de las columnas sobre la de las vigas en los dos extremos, alrededor de x"}
    symbol: ψ_x
    kind: list
    sign: not_negative
  psi_y:
    title: {en: "Stiffness of the columns over that of the beams at the two ends, about y", es: "Rigidez de las columnas sobre la de las vigas en los dos extremos, alrededor de y"}
    symbol: ψ_y
    kind: list
    sign: not_negative
  analysis:
    title:
      en: The moments are first_order, include the storey's sway (p_delta), or are to be checked as_given
      es: Los momentos son de primer orden (first_order), incluyen el desplazamiento del piso (p_delta) o se comprueban tal cual (as_given)
    kind: choice
    choices: [first_order, p_delta, as_given]
    default: if(known(lu_x) or known(lu_y), "first_order", "as_given")
    matters: not known(slender) or slender
  beta_dns:
    title: {en: Sustained share of the factored axial force, es: Fracción sostenida de la fuerza axial mayorada}
    symbol: βdns
    sign: not_negative
    default: 1
    matters: magnified and not given(P_sustained)
  transverse_load:
    title: {en: Loads act across the column between its ends, es: Hay cargas transversales entre los extremos de la columna}
    kind: flag
    default: "false"
    matters: (given(Mx_other) or given(My_other)) and (magnified or (known(spared_by_ends) and spared_by_ends))
  Q_x:
    title: {en: Greatest stability index of the storey for bending about x, es: Mayor índice de estabilidad del piso para flexión alrededor de x}
    sign: not_negative
    plausible: [0.0001, 0.5]
  Q_y:
    title: {en: Greatest stability index of the storey for bending about y, es: Mayor índice de estabilidad del piso para flexión alrededor de y}
    sign: not_negative
    plausible: [0.0001, 0.5]
  storey_Pc_x:
    title: {en: Sum of the critical loads of the storey's columns about x, es: Suma de las cargas críticas de las columnas del piso alrededor de x}
    symbol: ΣPc_x
    unit: kN
  storey_Pc_y:
    title: {en: Sum of the critical loads of the storey's columns about y, es: Suma de las cargas críticas de las columnas del piso alrededor de y}
    symbol: ΣPc_y
    unit: kN

actions:
  P: {title: {en: "Axial force, positive in compression", es: "Fuerza axial, positiva en compresión"}, unit: kN, sign: any}
  Mx: {<<: &moment {unit: kN*m, sign: any, default: 0}, title: {en: Moment about x, es: Momento alrededor de x}, matters: given(My)}
  My: {<<: *moment, title: {en: Moment about y, es: Momento alrededor de y}, matters: given(Mx)}
  Vx: {<<: &force {unit: kN, sign: any, default: 0}, title: {en: Shear along x, es: Cortante según x}, matters: given(Vy)}
  Vy: {<<: *force, title: {en: Shear along y, es: Cortante según y}, matters: given(Vx)}
  T: {<<: *moment, title: {en: Torsion, es: Torsión}}
  Mx_other:
    <<: *moment
    title: {en: "Mx at the other end, of the same sign in single curvature", es: "Mx en el otro extremo, del mismo signo en curvatura simple"}
    replaces: M_other_x
    goes_with: {action: Mx}
    matters: moments_given and known(slender_x) and slender_x
  My_other:
    <<: *moment
    title: {en: "My at the other end, of the same sign in single curvature", es: "My en el otro extremo, del mismo signo en curvatura simple"}
    replaces: M_other_y
    goes_with: {action: My}
    matters: moments_given and known(slender_y) and slender_y
  # These are zero in a load case that may leave them out. Where no load case gives them, the rules take them as unknown.
  Mx_sway: {<<: *moment, goes_with: {action: Mx, loads: [W, E]}, matters: "false", title: {en: Part of Mx from loads that cause sway, es: Parte de Mx debida a cargas que causan desplazamiento lateral}}
  My_sway: {<<: *moment, goes_with: {action: My, loads: [W, E]}, matters: "false", title: {en: Part of My from loads that cause sway, es: Parte de My debida a cargas que causan desplazamiento lateral}}
  Mx_other_sway: {<<: *moment, goes_with: {action: Mx_other, loads: [W, E]}, matters: "false", title: {en: Part of Mx_other from loads that cause sway, es: Parte de Mx_other debida a cargas que causan desplazamiento lateral}}
  My_other_sway: {<<: *moment, goes_with: {action: My_other, loads: [W, E]}, matters: "false", title: {en: Part of My_other from loads that cause sway, es: Parte de My_other debida a cargas que causan desplazamiento lateral}}
  P_sustained: {<<: *force, goes_with: {action: P, loads: [D]}, matters: "false", title: {en: Sustained part of P, es: Parte sostenida de P}}
  storey_P: {title: {en: Vertical load on the whole storey, es: Carga vertical de todo el piso}, symbol: ΣPu, unit: kN, sign: any}
  seismic:
    title: {en: This combination includes earthquake, es: Esta combinación incluye sismo}
    kind: flag
    default: "false"
    matters: Ast < 0.01 * Ag or (seismic_detailing and may_twist)
    from_combination: {includes: E}

limits:
  - field: diameter
    holds: not (round and (given(b) or given(h)))
    message: {en: "goes in place of b and h. Give one or the other.", es: "va en lugar de b y h. Indique uno u otros."}
  - field: $i
    each: [bars_x, bars_y, legs_x, legs_y]
    holds: not (round and given($i))
    message: &no_faces {en: a round column has no faces. Remove it., es: una columna circular no tiene caras. Quítelo.}
  - {field: held_$i, each: [axes], holds: not (round and given(input.held_$i)), message: *no_faces}
  - {field: face_bar_$i, each: [axes], holds: not (round and face_bar_$i.placed), message: *no_faces}
  - field: spiral
    holds: not (spiral.placed and (given(b) or given(h)))
    message: {en: "needs a round column. Give diameter, or write a rectangular helix as ties.", es: "exige una columna circular. Indique diameter, o escriba la hélice rectangular como ties."}
  - field: spiral
    holds: not (spiral.placed and ties.placed)
    message: {en: "goes in place of ties. Give one or the other.", es: "va en lugar de ties. Indique uno u otro."}
  - field: cover
    holds: 2 * cover < side_least and 2 * (cover + dt + bars.db) <= side_least
    message: {en: leaves no room for the ties and bars inside the section. Check the cover and the sizes., es: no deja sitio para estribos y barras dentro de la sección. Revise el recubrimiento y las dimensiones.}
  - field: bars
    holds: round or not caged or floor(bars.count / 2) == bars.count / 2
    message: {en: "opposite faces are alike, so the number of bars must be even.", es: "las caras opuestas son iguales, así que el número de barras debe ser par."}
  - field: bars_$i
    each: [axes]
    holds: not given(bars_$i) or round or not caged or (n_x >= 2 and n_y >= 2 and 2 * (n_x + n_y) - 4 == bars.count)
    message:
      en: does not match the bars. Each face counts its two corners, so the bars number 2 (bars_x + bars_y) − 4.
      es: no concuerda con las barras. Cada cara cuenta sus dos esquinas, así que hay 2 (bars_x + bars_y) − 4 barras.
  - field: bars
    holds: not caged or sizes_match
    message:
      en: these sizes cannot be laid out. A rectangle has four equal corner bars, and face_bar_x and face_bar_y between them; a round column has one size, or two in equal numbers.
      es: estos diámetros no pueden distribuirse. Un rectángulo lleva cuatro barras de esquina iguales, y face_bar_x y face_bar_y entre ellas; una columna circular, un diámetro o dos en igual número.
  - field: bars
    holds: 2 * (cover + dt + bars.db) > side_least or not caged or bar_clear >= 0
    message: {en: "side by side, the bars are wider than the section. Check their number and size.", es: "una junto a otra, las barras no caben en la sección. Revise su número y diámetro."}
  - field: legs_$i
    each: [axes]
    holds: not given(legs_$i) or round or (legs_$i >= 2 and legs_$i * dt + 2 * cover <= depth_$i)
    message: {en: "counts the two legs of the outer tie too, and all must fit in the section.", es: "incluye las dos ramas del estribo exterior, y todas deben caber en la sección."}
  - field: held_$i
    each: [axes]
    holds: not given(input.held_$i) or round or input.held_$i <= n_$i
    message: {en: cannot exceed the bars on that face., es: no puede superar las barras de esa cara.}
  - field: pedestal
    holds: not pedestal or max(lu_x, lu_y) <= pedestal_height_max
    message: {en: "a member taller than three times its least side is a column. Remove it.", es: "un elemento más alto que tres veces su lado menor es una columna. Quítelo."}
  - field: psi_$i
    each: [axes]
    holds: count(psi_$i) == 2
    message: {en: "takes one figure for each end, like [1.2, 0.8].", es: "lleva un valor por extremo, como [1.2, 0.8]."}
  - field: k
    holds: not given(k) or (k >= 0.5 and (k >= 1 or not ((sway_x and k_shared_x) or (sway_y and k_shared_y))))
    message: &too_short
      en: cannot be less than 1 in a storey that sways, nor less than 0.5 in any.
      es: no puede ser menor que 1 en un piso con desplazamiento lateral, ni menor que 0.5 en ninguno.
  - {field: k_$i, each: [axes], holds: input.k_$i >= 0.5 and (input.k_$i >= 1 or not sway_$i), message: *too_short}
  - field: Q_$i
    each: [axes]
    holds: sway_$i or Q_$i <= Q_braced_max
    message: {en: "is too high for a braced storey. Write sway: true, or check it.", es: "es demasiado alto para un piso sin desplazamiento. Escriba sway: true, o revíselo."}
  - field: beta_dns
    holds: beta_dns <= 1
    message: {en: "is a share, so it cannot exceed 1.", es: "es una fracción, así que no puede superar 1."}

cautions:
  - field: legs_x
    holds: round or not caged or legs_x <= n_y
    message: &spare_legs
      en: counts more legs than there are bars to hook them round. All were counted; check it, and that x and y are not swapped.
      es: cuenta más ramas que barras donde engancharlas. Se contaron todas; revíselo, y que x e y no estén intercambiados.
  - {field: legs_y, holds: round or not caged or legs_y <= n_x, message: *spare_legs}

specimen:
  b: 400 mm
  h: 500 mm
  cover: 40 mm
  exposure: interior
  bars: 8Ø20
  bars_x: 3
  bars_y: 3
  ties: Ø10 @ 200 mm
  legs_x: 3
  legs_y: 3
  lu: 2.4 m
  k: 1
  sway: false
  factored: [{name: U1, P: 1200 kN, Mx: 120 kN*m, My: 40 kN*m, Vx: 20 kN, Vy: 60 kN}]
