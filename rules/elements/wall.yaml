format: 1
type: wall
title: {en: wall, es: muro}
includes: [slab_cover, plate, web, concrete]
action_sets: [factored]
labels:
  vertical: {en: vertical, es: vertical}
  horizontal: {en: horizontal, es: horizontal}
  in: {en: in the wall's plane, es: en el plano del muro}
  out: {en: out of the wall's plane, es: fuera del plano del muro}

fields:
  length: {title: {en: "Length of the wall, or of the strip that the actions refer to", es: "Longitud del muro, o de la franja a la que se refieren las acciones"}, symbol: ℓw, unit: mm, plausible: [0.4 m, 60 m]}
  height: {title: {en: Height of the whole wall, es: Altura total del muro}, symbol: hw, unit: mm, plausible: [0.5 m, 300 m]}
  lu: {title: {en: Height between lateral supports, es: Altura entre apoyos laterales}, symbol: ℓu, unit: mm, plausible: [0.5 m, 15 m]}
  unsupported_length:
    title: {en: "Length between cross walls, where they brace it more closely than the floors", es: "Longitud entre muros transversales, si lo arriostran más de cerca que los pisos"}
    unit: mm
    plausible: [0.5 m, 60 m]
    default: lu
  k:
    title: {en: "Effective length factor out of plane: 0.8 or 1 if braced, 2 if free at the top", es: "Factor de longitud efectiva fuera del plano: 0.8 o 1 si está arriostrado, 2 si está libre arriba"}
    plausible: [0.5, 3]
  beta_dns:
    title: {en: Sustained share of the factored axial force, es: Fracción sostenida de la fuerza axial mayorada}
    symbol: βdns
    sign: not_negative
    default: 1
    matters: magnified
  role:
    title: {en: "A bearing wall, a non-bearing one, or the outer wall of a basement or foundation", es: "Muro de carga, no portante, o exterior de sótano o cimentación"}
    kind: choice
    choices: [bearing, non_bearing, basement]
  method:
    title: {en: "Slenderness by moment magnification (general), or by the simplified formula", es: "Esbeltez por magnificación de momentos (general) o con la fórmula simplificada"}
    kind: choice
    choices: [general, simplified]
    default: '"general"'
  layers: {title: {en: Layers of bars in each direction, es: Capas de barras en cada dirección}, kind: count}
  vertical: {title: {en: Vertical bars of one layer, es: Barras verticales de una capa}, kind: bars, forms: [spaced], plausible: [4 mm, 40 mm]}
  horizontal: {title: {en: Horizontal bars of one layer, es: Barras horizontales de una capa}, kind: bars, forms: [spaced], plausible: [4 mm, 40 mm]}
  d:
    title: {en: Depth of the farthest vertical bars from the face that a positive M_out compresses, es: Profundidad de las barras verticales más lejanas desde la cara que comprime un M_out positivo}
    symbol: d_given
    unit: mm
    plausible: [30 mm, 1500 mm]
    replaces: d_bars
  has_end_bars:
    title: {en: There are more bars at both ends, es: Hay barras adicionales en ambos extremos}
    kind: flag
    default: given(end_bars.area) and end_bars.placed
  end_bars: {title: {en: Vertical bars added at each end, es: Barras verticales adicionales en cada extremo}, kind: bars, forms: [counted], plausible: [8 mm, 58 mm]}
  end_offset: {title: {en: From the wall's end to the centroid of those bars, es: Del extremo del muro al centroide de esas barras}, symbol: de, unit: mm, plausible: [30 mm, 3000 mm]}

actions:
  P: {title: {en: "Axial force, positive in compression", es: "Fuerza axial, positiva en compresión"}, unit: kN, sign: any}
  M: {title: {en: Moment in the wall's plane, es: Momento en el plano del muro}, unit: kN*m, sign: any, default: 0}
  V: {title: {en: Shear in the wall's plane, es: Cortante en el plano del muro}, unit: kN, sign: any, default: 0}
  M_out: {title: {en: "Moment out of plane, on the whole length", es: "Momento fuera del plano, en toda la longitud"}, unit: kN*m, sign: any, default: 0}
  V_out: {title: {en: "Shear out of plane, on the whole length", es: "Cortante fuera del plano, en toda la longitud"}, unit: kN, sign: any, default: 0}

limits:
  - field: layers
    holds: layers <= 2
    message: {en: must be 1 or 2., es: debe ser 1 o 2.}
  - field: h
    holds: 2 * cover >= h or layers > 2 or 2 * cover + layers * (vertical.db + horizontal.db) <= h
    message: {en: is too small to hold the cover and the layers of bars., es: no alcanza para el recubrimiento y las capas de barras.}
  - field: d
    holds: d < h and (layers == 1 or d > h / 2)
    message: {en: "must be less than h and, with two layers, more than half of it.", es: "debe ser menor que h y, con dos capas, mayor que su mitad."}
  - field: length
    holds: length > h
    message: {en: must exceed the thickness h. Check both and their units., es: debe superar el espesor h. Revise ambos y sus unidades.}
  - field: lu
    holds: lu <= height
    message: {en: cannot exceed the height of the whole wall., es: no puede superar la altura total del muro.}
  - field: beta_dns
    holds: beta_dns <= 1
    message: {en: cannot exceed 1., es: no puede superar 1.}
  - field: end_offset
    holds: end_offset < length / 2
    message: {en: must be less than half the wall's length., es: debe ser menor que la mitad de la longitud del muro.}
  - field: end_bars
    holds: end_bars.area < end_offset * h
    message: {en: "would fill half the wall's end or more. Check them and end_offset.", es: "llenarían la mitad del extremo del muro o más. Revise las barras y end_offset."}
  - field: vertical
    holds: Ast < Ag / 2
    message: {en: the bars would fill half the section or more. Check their size and spacing., es: las barras llenarían media sección o más. Revise su diámetro y separación.}

cautions:
  - field: length
    holds: length > 3 * h or length <= h or role == "basement"
    message:
      en: is at most three times the thickness. Unless this is a strip of a longer wall, audit it as a column, which needs ties and more steel.
      es: no pasa de tres veces el espesor. Si no es una franja de un muro más largo, audítelo como columna, que necesita estribos y más acero.
  - field: d
    holds: max(d, h - d) <= h - cover - vertical.db / 2 + 0.5 mm
    message:
      en: is nearer a face than the cover and bars allow. It was used as given, which may overstate the strength.
      es: queda más cerca de una cara de lo que permiten el recubrimiento y las barras. Se usó tal cual, lo que puede sobrestimar la resistencia.
  - field: role
    holds: role != "non_bearing" or P <= 2 * 25 kN/m3 * h * length * if(given(height), height, lu)
    message:
      en: allows a thinner wall, but P is over twice the wall's own weight. It was used as given; check that the wall bears no load.
      es: permite un muro más delgado, pero P pasa del doble del peso propio del muro. Se usó tal cual; revise que el muro no sea de carga.
  # The bars are packed against the end, in rows across the thickness, at the least clear spacing.
  - field: end_offset
    holds: >-
      not has_end_bars or end_offset + 0.5 mm >= cover + end_bars.db_least / 2
      + (end_bars.db_least + max(clear_min, end_bars.db_least)) / 2
      * max(end_bars.count / max(floor((h - 2 * cover - end_bars.db_least) / (end_bars.db_least + max(clear_min, end_bars.db_least))) + 1, 1) - 1, 0)
    message:
      en: is too small for the end bars to keep their cover and clear spacing. It was used as given, which may overstate the strength.
      es: es demasiado pequeño para que las barras del extremo guarden su recubrimiento y su separación libre. Se usó tal cual, lo que puede sobrestimar la resistencia.

specimen:
  h: 200 mm
  length: 3 m
  height: 6 m
  lu: 3 m
  k: "1"
  role: bearing
  layers: "2"
  vertical: Ø12 @ 250 mm
  horizontal: Ø10 @ 250 mm
  factored: [{name: U1, P: 1000 kN, M: 900 kN*m, V: 300 kN}]
