# Torsion acts together with the shear when the ends yield, as in a beam.
format: 1
element: column
basis: recalled
values:
  v_combined_E_$i:
    each: [axes]
    clause: "22.7.7.1"
    title: {en: Stress from torsion and the shear along $i when the ends yield, es: Esfuerzo por la torsión y el cortante por capacidad según $i}
    symbol: vu_E$i
    unit: MPa
    safe: higher
    formula: sqrt((if(detailed_special, Ve_$i, Ve_intermediate_$i) / (bw_$i * d_$i))^2 + (Tu * ph / (1.7 * Aoh^2))^2)
  v_combined_max_E_$i:
    each: [axes]
    clause: "22.7.7.1"
    title: {en: Greatest such stress along $i, es: Máximo de ese esfuerzo según $i}
    symbol: vu_max_E$i
    unit: MPa
    safe: lower
    formula: phi_E_$i * (if(detailed_special, Vc_end_$i, Vc_$i) + Vs_max_$i) / (bw_$i * d_$i)
  Av_combined_E_$i:
    each: [axes]
    clause: "9.5.4.3"
    title: {en: "Area of the legs along $i for torsion and that shear, in the worse zone", es: "Área de las ramas según $i para la torsión y ese cortante, en la peor zona"}
    symbol: Avt_E$i
    unit: mm2
    safe: higher
    formula: >-
      greatest((if(detailed_special, [Vs_E_$i, Vs_end_$i], [Vs_E_$i, Vs_E_$i]) / (fyt_shear * d_$i) + if(round, 2, legs_$i) * At_per_s)
      * [s, end_spacing])

checks:
  column.seismic_torsion_section_$i:
    each: [axes]
    clause: "22.7.7.1"
    title: {en: Section for torsion with the shear along $i when the ends yield, es: Sección para la torsión con el cortante por capacidad según $i}
    <<: &twisted
      only_if: (ductile or (detailed_ordinary and hinge_gap_$i <= 5 * c1_$i)) and anywhere(may_twist)
      applies: torsioned and may_be_seismic and caged and bound
      otherwise: {en: the checks with the factored shear cover this section, es: las comprobaciones con el cortante mayorado cubren esta sección}
    instead:
      - &unmarked
        when: not seismic and v_combined_E_$i > v_combined_max_E_$i
        verdict: manual
        reason:
          en: "it falls short if this torsion acts with earthquake; give the combinations that include it, with `seismic: true`, and the rest with `false`"
          es: "no cumple si esta torsión actúa con sismo; indique con `seismic: true` las combinaciones que lo incluyen, y con `false` las demás"
        show: [v_combined_E_$i, v_combined_max_E_$i]
    unit: MPa
    demand: v_combined_E_$i
    capacity: v_combined_max_E_$i
  column.seismic_torsion_ties_$i:
    each: [axes]
    clause: "9.5.4.3"
    title: {en: Ties for torsion with the shear along $i when the ends yield, es: Estribos para la torsión con el cortante por capacidad según $i}
    <<: *twisted
    instead:
      - {<<: *unmarked, when: not seismic and Av_combined_E_$i > Av_$i, show: [Av_combined_E_$i, Av_$i]}
    unit: mm2
    demand: Av_combined_E_$i
    capacity: Av_$i

# The intermediate column, under 1200 kN, has Ve = 239.68 and 312.80 kN along x and y, and Vc = 206.43 and 213.71 kN. Its tie
# is 310 × 410 mm, so 20 kN·m gives At/s = 20e6 / (0.75 × 1.7 × 127100 × 420) = 0.29385 mm and a stress of 1.0487 MPa.
# The special one, under 100 kN, has Ve = 2 × 282.41/2.4 = 235.34 kN along y. Its hoop is 312 × 412 mm, so 10 kN·m gives
# 0.14527 mm and 0.5155 MPa.
examples:
  column.seismic_torsion_section_x:
    - verdict: pass
      given: &frame {ductility: intermediate, ties: Ø10 @ 100 mm, factored: [&shaken {P: 1200 kN, Vx: 9 kN, Vy: 9 kN, T: 20 kN*m, seismic: true}]}
      demand: sqrt((239.68 / 170)^2 + 1.0487^2) * 1 MPa
      capacity: 0.75 * (206.43 / 170 + 3.3) * 1 MPa
    - {verdict: fail, given: {<<: *frame, factored: [{<<: *shaken, T: 62 kN*m}]}}
    - {verdict: manual, given: {<<: *frame, factored: [{P: 1200 kN, T: 62 kN*m}]}}
    - {verdict: not_applicable, given: {<<: *frame, ductility: ordinary, clear_height: 2.01 m}}
    - {verdict: pass, given: {<<: *frame, ductility: ordinary, clear_height: 2 m}}
  column.seismic_torsion_section_y:
    - verdict: pass
      given: &special {ductility: special, ties: Ø12 @ 120 mm, cover: 38 mm, end_spacing: 110 mm, factored: [&light {<<: *shaken, P: 100 kN, T: 10 kN*m}]}
      demand: sqrt((235.34 / 176)^2 + 0.5155^2) * 1 MPa
      capacity: 0.75 * 3.3 MPa
    - {verdict: fail, given: {<<: *special, factored: [{<<: *light, T: 45 kN*m}]}}
  column.seismic_torsion_ties_x:
    - {verdict: pass, given: *frame, demand: (239.68 kN / 0.75 - 206.43 kN) / 420 MPa * 100 / 340 + 3 * 29.385 mm2}
    - {verdict: fail, given: &sparse {<<: *frame, ties: Ø10 @ 170 mm, end_spacing: 100 mm}, capacity: 235.62 mm2}
    - {verdict: not_applicable, given: {<<: *frame, ductility: ordinary, clear_height: 2.01 m}}
    - {verdict: pass, given: {<<: *frame, ductility: ordinary, clear_height: 2 m}}
    - {verdict: manual, given: {<<: *sparse, factored: [{P: 1200 kN, T: 20 kN*m}]}}
    - {verdict: not_applicable, given: {<<: *sparse, factored: [{<<: *shaken, seismic: false}, {<<: *shaken, T: 0 kN*m}]}}
    - verdict: pass  # the concrete carries the shear
      given: {<<: *frame, diameter: 500 mm, Vx_overstrength: 50 kN}
      without: [b, h, bars_x, bars_y, legs_x, legs_y]
      demand: 2 * 20e6 * 100 / (0.75 * 1.7 * 0.7854 * 410^2 * 420) * 1 mm2
  column.seismic_torsion_ties_y:
    - {verdict: pass, given: *special, demand: 235.34 kN / 0.75 / 420 MPa * 110 / 440 + 3 * 0.14527 mm * 110 mm}
    - {verdict: fail, given: *sparse, demand: (312.80 kN / 0.75 - 213.71 kN) / 420 MPa * 170 / 440 + 3 * 0.29385 mm * 170 mm}
