format: 1
element: footing
basis: recalled
values:
  Mu_$i:
    each: &ways [x, y]
    clause: "13.2.7.1"
    title: {en: "Factored moment at the column's face, $i", es: "Momento mayorado en la cara de la columna, $i"}
    symbol: Mu_$i
    unit: kN*m
    safe: higher
    formula: max(M_minus_$i, M_plus_$i, 0)
  shear_distance_$i:
    each: *ways
    clause: "13.2.7.2"
    title: {en: "From the column's face to the shear section, $i", es: "De la cara de la columna a la sección de cortante, $i"}
    symbol: av_$i
    unit: mm
    formula: if(P > 0, d_$i, 0)
  d_mean:
    clause: "22.6.2.1"
    title: {en: Mean depth of the two layers, es: Altura útil media de las dos capas}
    symbol: dm
    unit: mm
    safe: lower
    formula: (d_x + d_y) / 2
  phi_Mn_plain_$i:
    each: *ways
    clause: "14.5.2.1"
    title: {en: "Design moment of the plain concrete, $i", es: "Momento de diseño del concreto simple, $i"}
    symbol: φMn_plain_$i
    unit: kN*m
    safe: lower
    note: {en: a layer cast against the ground is discounted, es: se descuenta una capa vaciada contra el suelo}
    formula: phi_plain * 0.42 * lambda * root(fc, MPa) * bw_$i * max(h - 50 mm, 0)^2 / 6
  band_share:
    clause: "13.3.3.3"
    title: {en: Share of the short bars that belongs in the central band, es: Fracción de las barras cortas que va en la franja central}
    symbol: γs
    formula: 2 / (L_long / L_short + 1)
  As_short_needed:
    clause: "13.3.3.3"
    title: {en: Steel needed the short way, es: Acero necesario en el sentido corto}
    symbol: As_need
    unit: mm2
    safe: higher
    formula: if(short_x, max(As_required_x, As_min_x), max(As_required_y, As_min_y))

checks:
  footing.soil_pressure:
    clause: "13.3.1.1"
    title: {en: Soil pressure, es: Presión sobre el suelo}
    actions: service
    instead:
      - when: N <= 0
        verdict: fail
        reason: &uplift {en: "the footing is in net uplift: nothing presses it on the soil", es: "la zapata se levanta: nada la comprime contra el suelo"}
      - when: topples
        verdict: fail
        reason: &outside {en: "the resultant falls outside the base, so the footing overturns", es: "la resultante cae fuera de la base, así que la zapata vuelca"}
      - when: q_max <= q_limit and soil_overloaded
        verdict: fail
        reason:
          en: the peak pressure is allowable for the soil's own base, but the load is too great for the effective area of this one
          es: la presión máxima es admisible para la base propia del suelo, pero la carga es excesiva para el área efectiva de esta
        show: [effective_pressures, effective_limits, q_max, q_limit]
      - when: q_max <= q_limit and soil_unfit
        verdict: manual
        reason:
          en: the soil named may overstate the capacity; give it this base's sides and depth, the load's lean and pressure and, if the base lifts, its eccentricity
          es: el suelo nombrado puede sobrestimar la capacidad; indíquele los lados y la profundidad de esta base, la inclinación y la presión de la carga y, si la base se levanta, su excentricidad
        show: [q_max, q_min, q_limit]
    unit: kPa
    demand: q_max
    capacity: q_limit
    show: [q_min]
  footing.punching:
    clause: "22.6.5.2"
    title: {en: Punching, es: Punzonamiento}
    applies: two_way
    otherwise: {en: "the section would cross the whole footing, so one-way shear governs", es: "la sección atravesaría toda la zapata, así que rige el cortante en una dirección"}
    instead: &unstable
      - &unweighted
        when: topples_u and weight_unknown
        verdict: missing_data
        needs: [depth, soil_weight, concrete_weight]
        reason:
          en: the column alone does not hold it; give depth, soil_weight and concrete_weight
          es: la columna sola no la estabiliza; indique depth, soil_weight y concrete_weight
      - &lifted {when: N_u <= 0, verdict: fail, reason: *uplift}
      - &toppled {when: topples_u, verdict: fail, reason: *outside}
    unit: MPa
    demand: vu
    capacity: phi_shear * vc
    show: [phi_Vc, q_max_u]
  footing.punching_edge:
    clause: "22.6.4.1"
    title: {en: Punching towards a near edge, es: Punzonamiento hacia un borde cercano}
    applies: two_way and (opens_x or opens_y) and two_way_edge
    otherwise: {en: no section open to an edge is shorter, es: ninguna sección abierta a un borde es más corta}
    instead: *unstable
    unit: MPa
    demand: vu_edge
    capacity: phi_shear * vc_edge
    show: [phi_Vc_edge]
  footing.shear_$i:
    each: *ways
    clause: "8.5.1.1"
    title: {en: One-way shear $i, es: Cortante en una dirección $i}
    instead: *unstable
    unit: kN
    demand: Vu_$i
    capacity: phi_Vc_$i
  footing.flexure_$i:
    each: *ways
    clause: "8.5.1.1"
    title: {en: Flexure of the bars $i, es: Flexión de las barras $i}
    instead: *unstable
    unit: kN*m
    demand: Mu_$i
    capacity: phi_Mn_$i
    show: [As_required_$i]
  footing.top_flexure_$i:
    each: *ways
    clause: "8.5.1.1"
    title: {en: "Flexure of an overhang that lifts off, $i", es: "Flexión de un voladizo que se levanta, $i"}
    applies: hangs_$i
    otherwise: {en: the soil holds up the whole base, es: el suelo sostiene toda la base}
    instead:
      - *unweighted
      - *lifted
      - *toppled
      - when: Mu_top_$i > phi_Mn_plain_$i and bars_top_$i.placed and (As_top_$i < As_min_$i or pitch_top_$i > s_max)
        verdict: fail
        reason: {en: the top bars are too few or too far apart to be counted, es: las barras superiores son escasas o están demasiado separadas para contarlas}
      - when: seismic and P < 0 and Mu_top_$i <= phi_Mn_plain_$i and not bars_top_$i.placed
        verdict: manual
        reason:
          en: plain concrete would hold it, but where an earthquake pulls the column the higher seismic categories ask for top bars
          es: el concreto simple bastaría, pero si el sismo tracciona la columna las categorías sísmicas altas exigen barras superiores
    remarks:
      - when: Mu_top_$i > phi_Mn_plain_$i and bars_top_$i.placed
        text: {en: the anchorage of the top bars was not checked, es: no se comprobó el anclaje de las barras superiores}
    unit: kN*m
    demand: Mu_top_$i
    capacity: if(Mu_top_$i > phi_Mn_plain_$i and bars_top_$i.placed, phi_Mn_top_$i, phi_Mn_plain_$i)
    cited_as: {phi_Mn_plain_$i: Mu_top_$i <= phi_Mn_plain_$i or not bars_top_$i.placed}
  footing.central_band:
    clause: "13.3.3.3"
    title: {en: Steel in the central band, es: Acero en la franja central}
    applies: Lx != Ly
    otherwise: &square {en: the footing is square, es: la zapata es cuadrada}
    instead: *unstable
    unit: mm2
    demand: band_share * As_short_needed
    capacity: As_band
  footing.outer_bands:
    clause: "13.3.3.3"
    title: {en: Steel outside the central band, es: Acero fuera de la franja central}
    applies: Lx != Ly
    otherwise: *square
    instead: *unstable
    unit: mm2
    demand: (1 - band_share) * As_short_needed
    capacity: As_short - As_band

# The specimen is 2.4 × 2.0 × 0.5 m under a 400 × 300 column, with dx = 412 and dy = 396. Pu = 960 kN gives
# 200 kPa. Footing and fill weigh 30 kPa.
examples:
  footing.soil_pressure:
    - {verdict: pass, demand: 700 kN / 4.8 m2 + 30 kPa, capacity: 200 kPa}
    - {verdict: pass, given: {q_basis: net}, without: [depth], demand: 700 kN / 4.8 m2}
    - verdict: fail
      given: {service: [{P: 700 kN, Mx: -40 kN*m, My: 30 kN*m, Vx: 20 kN}]}
      demand: 844 kN / 4.8 m2 + 6 * 40 kN*m / (2.4 m * 4 m2) + 6 * 40 kN*m / (2 m * 5.76 m2)
    - verdict: pass  # e = 0.6 m: a triangle of pressure
      given: {q_basis: net, service: [{P: 300 kN, My: 180 kN*m}]}
      demand: 2 * 300 kN / (3 * 2 m * 0.6 m)
      values: {contact: 1.8 / 2.4}
    - verdict: fail  # 0.4 m from two edges: a pyramid of pressure on legs of 1.6 m
      given: {q_basis: net, service: [{P: 300 kN, My: 240 kN*m, Mx: 180 kN*m}]}
      demand: 6 * 300 kN / (1.6 m * 1.6 m)
    - {verdict: fail, given: {q_basis: net, position: edge_x}, demand: 2 * 700 kN / (3 * 2 m * 0.2 m)}
    - {verdict: pass, given: {q_allow_seismic: 300 kPa, service: [{P: 1000 kN, seismic: "true"}]}, capacity: 300 kPa}
    - {verdict: fail, given: {service: [{P: -200 kN}]}}
    - {verdict: fail, given: {service: [{P: 100 kN, My: 400 kN*m}]}}
    - {verdict: missing_data, without: [q_basis], missing: [q_basis]}
    - {verdict: missing_data, without: [service], missing: [service]}
    - {verdict: pass, given: {q_basis: net, service: [{P: 480 kN, Mx: 16 kN*m, My: -38.4 kN*m}]}, values: {q_min: 100 kPa - 10 kPa - 20 kPa}}
    - {verdict: pass, given: {q_basis: net, service: [{P: 10 kN, My: 11.5 kN*m}]}, demand: 2 * 10 kN / (3 * 2 m * 0.05 m)}
    - {verdict: pass, given: {q_basis: net, service: [{P: 10 kN, Mx: 9.5 kN*m}]}, demand: 2 * 10 kN / (3 * 2.4 m * 0.05 m)}
  footing.punching:  # the section is 804 × 704
    - {verdict: pass, demand: (960 kN - 200 kPa * 804 mm * 704 mm) / (3016 mm * 404 mm), capacity: 0.75 * 0.33 * 5 MPa}
    - {verdict: fail, given: {factored: [{P: 2400 kN}]}}
    - verdict: pass
      given: {factored: [{P: 960 kN, My: -100 kN*m}]}
      demand: >-
        846.8 kN / (3016 mm * 404 mm) + (1 - 1 / (1 + 2 / 3 * sqrt(804 / 704))) * 100 kN*m * 402 mm
        / (1 mm4 * (404 * 804^3 / 6 + 804 * 404^3 / 6 + 404 * 704 * 804^2 / 2))
    - {verdict: pass, given: {column_x: 1200 mm}, capacity: 0.75 * 0.17 * (1 + 2 / 4) * 5 MPa}
    - {verdict: pass, given: {column_x: 1400 mm, column_y: 1400 mm, d: 200 mm}, capacity: 0.75 * 0.083 * (2 + 40 * 200 / 6400) * 5 MPa}
    - verdict: pass  # a moment at the column centres the resultant; the section is 602 × 704, open at the edge
      given: {position: edge_x, factored: [{P: 96 kN, My: -96 kN*m}]}
      values: {bo: 2 * 602 mm + 704 mm, alpha_s: 30, Vu: 96 kN - 20 kPa * 602 mm * 704 mm}
    - {verdict: not_applicable, given: {column_y: 1800 mm}}
    - {verdict: fail, given: {factored: [{P: 100 kN, My: 400 kN*m}]}}
    - {verdict: fail, given: {factored: [{P: 100 kN, My: 280 kN*m}]}}  # (100 + 0.9 × 144) × 1.2 = 275.5 kN·m holds it
    - {verdict: missing_data, given: {factored: [{P: 100 kN, My: 200 kN*m}]}, without: [depth]}
    - {verdict: pass, given: {fc: 81 MPa}, capacity: 0.75 * 0.33 * 8.3 MPa}
    - {verdict: pass, given: {factored: [{P: 960 kN, Mx: 100 kN*m}]}, values: {Msc_x: 100 kN*m}}
    - verdict: pass  # e = 380 mm is just inside the kern, so the weight is left out
      given: {factored: [{P: 960 kN, My: 364.8 kN*m}]}
      values: {q_max_u: 200 kPa * 1.95}
  footing.punching_edge:
    - {verdict: pass, given: {offset_x: 700 mm, factored: [{P: 96 kN, My: -67.2 kN*m}]}, values: {bo_edge: 902 mm + 1352 mm}}
    - verdict: pass  # at an edge only one side grows: 602 + (704 + 348) against 2 × 602 + 704
      given: {offset_x: 1000 mm, offset_y: -300 mm, factored: [{P: 48 kN, My: -48 kN*m, Mx: 14.4 kN*m}]}
      values: {bo_edge: 1654 mm, alpha_s_edge: 20}
    - {verdict: fail, given: {offset_x: -700 mm, factored: [{P: 1500 kN, My: 1050 kN*m}]}}
    - {verdict: not_applicable}
    - verdict: pass  # the gaps are 98 and 948 mm, and only the first pays to open
      given: {Ly: 2.6 m, offset_x: 700 mm, factored: [{P: 96 kN, My: -67.2 kN*m}]}
      values: {bo_edge: 2 * 902 mm + 704 mm, bo_open_y: 804 mm + 2 * 1652 mm}
    - verdict: pass
      given: {offset_y: 850 mm, offset_x: 600 mm, factored: [{P: 48 kN, My: -28.8 kN*m, Mx: -40.8 kN*m}]}
      values: {bo_open_x: 502 mm + 1002 mm, bo_open_y: 804 mm + 2 * 502 mm}
    - verdict: pass  # centred along y, so the section opens to the side that the moment presses down
      given: {offset_x: 1000 mm, Ly: 1.4 m, factored: [{P: 48 kN, My: -48 kN*m, Mx: -1 kN*m}]}
      values: {from_y_edge: -700 mm, bo_open_y: 602 mm + 1052 mm}
    - verdict: pass
      given: {offset_y: 850 mm, Lx: 1.4 m, factored: [{P: 48 kN, Mx: -40.8 kN*m, My: -1 kN*m}]}
      values: {from_x_edge: -700 mm}
  footing.shear_x:
    - {verdict: pass, demand: 200 kPa * 2 m * (1000 mm - 412 mm), capacity: 0.75 * 0.17 * 5 MPa * 2000 mm * 412 mm}
    - {verdict: fail, given: {factored: [{P: 2880 kN}]}}
    - verdict: pass  # the pressure is 230.6 at the section and 260 kPa at the edge
      given: {factored: [{P: 960 kN, My: 115.2 kN*m}]}
      demand: (230.6 kPa + 260 kPa) / 2 * 2 m * 588 mm
  footing.shear_y:
    - {verdict: pass, demand: 200 kPa * 2.4 m * (850 mm - 396 mm), capacity: 0.75 * 0.17 * 5 MPa * 2400 mm * 396 mm}
    - {verdict: fail, given: {factored: [{P: 3840 kN}]}}
  footing.flexure_x:
    - verdict: pass
      demand: 200 kPa * 2 m * (1 m)^2 / 2
      capacity: 0.9 * 2412.7 mm2 * 420 MPa * (412 mm - 2412.7 mm * 420 / (2 * 0.85 * 25 * 2000))
    - verdict: pass  # the pressure is 210 at the face and 260 kPa at the edge
      given: {factored: [{P: 960 kN, My: 115.2 kN*m}]}
      demand: 2 m * (1 m)^2 * (210 kPa / 2 + 50 kPa / 3)
    - {verdict: fail, given: {bars_x: 6Ø12}}
    - {verdict: fail, given: {bars_x: none}, capacity: 0}
  footing.flexure_y:
    - verdict: pass
      demand: 200 kPa * 2.4 m * (0.85 m)^2 / 2
      capacity: 0.9 * 2814.9 mm2 * 420 MPa * (396 mm - 2814.9 mm * 420 / (2 * 0.85 * 25 * 2400))
    - {verdict: fail, given: {bars_y: Ø10 @ 300 mm}, values: {As_y: 8 * 78.54 mm2}}
  footing.top_flexure_x:
    - verdict: pass
      given: {factored: [{P: 200 kN, My: 250 kN*m}]}
      demand: 1.4 * 30 kPa * 2 m * (1 m)^2 / 2
      capacity: 0.6 * 0.42 * 5 MPa * 2000 mm * (450 mm)^2 / 6
    - {verdict: fail, given: {Lx: 5 m, bars_top_x: none, factored: [{P: 200 kN, My: 700 kN*m}]}}
    - {verdict: missing_data, given: {Lx: 5 m, factored: [{P: 200 kN, My: 700 kN*m}]}, missing: [bars_top_x]}
    - verdict: pass
      given: {Lx: 5 m, bars_top_x: 12Ø16, bars_top_y: 12Ø16, factored: [{P: 200 kN, My: 700 kN*m}]}
      capacity: 0.9 * 2412.7 mm2 * 420 MPa * (396 mm - 2412.7 mm * 420 / (2 * 0.85 * 25 * 2000))
    - {verdict: fail, given: {Lx: 5 m, bars_top_x: 3Ø32, bars_top_y: 12Ø16, factored: [{P: 200 kN, My: 700 kN*m}]}}
    - {verdict: fail, given: {Lx: 5 m, bars_top_x: 8Ø16, bars_top_y: 12Ø16, factored: [{P: 200 kN, My: 700 kN*m}]}}
    - {verdict: manual, given: {bars_top_x: none, factored: [{P: -50 kN, seismic: "true"}]}}
    - {verdict: not_applicable}
    - {verdict: pass, given: {count_weight: "false", factored: [{P: 960 kN, My: 400 kN*m}]}}
    - verdict: not_applicable  # the weight keeps the whole base down, and the soil still holds up each overhang
      given: {offset_x: 0 mm, depth: 4 m, factored: [{P: 960 kN, Mx: 325 kN*m}]}
  footing.top_flexure_y:
    - {verdict: pass, given: {factored: [{P: 200 kN, Mx: 200 kN*m, dead_factor: 0.9}]}, demand: 0.9 * 30 kPa * 2.4 m * (0.85 m)^2 / 2}
    - {verdict: fail, given: {Ly: 5 m, bars_top_y: none, factored: [{P: 200 kN, Mx: 800 kN*m}]}}
  footing.central_band:
    - {verdict: pass, demand: 2 / 2.2 * 0.0018 * 2400 mm * 500 mm, capacity: 2814.9 mm2 / 1.2}
    - {verdict: fail, given: {bars_y: 11Ø16}}
    - {verdict: pass, given: {bars_y: 12Ø16, band_bars: 10}, capacity: 2010.6 mm2}
    - {verdict: not_applicable, given: {Lx: 2 m}}
    - {verdict: pass, given: {Lx: 2 m, Ly: 2.4 m, bars_x: 14Ø16}, demand: 2 / 2.2 * 0.0018 * 2400 mm * 500 mm}
  footing.outer_bands:
    - {verdict: pass, demand: 0.2 / 2.2 * 0.0018 * 2400 mm * 500 mm}
    - {verdict: fail, given: {band_bars: 14}}
