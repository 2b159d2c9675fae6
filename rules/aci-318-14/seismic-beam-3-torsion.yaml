# Torsion acts together with the shear when the ends yield, which takes the place of the factored one.
format: 1
element: beam
basis: recalled
only_if: ductile and anywhere(T != 0 and (not known(torsioned) or torsioned))
values:
  Ve_frame:
    clause: "18.4.2.3, 18.6.5.1"
    title: {en: Design shear for the frame's class, es: Cortante de diseño para la clase del pórtico}
    symbol: Vu_E
    unit: kN
    safe: higher
    formula: if(detailed_special, Ve, Ve_intermediate)
  Vc_frame:
    clause: "18.6.5.2, 22.5.5.1"
    title: {en: Share of it that the concrete may carry, es: Parte de él que puede resistir el concreto}
    symbol: Vc_f
    unit: kN
    safe: lower
    formula: if(detailed_special, Vc_hinge, Vc_E)
  v_combined_E:
    clause: "22.7.7.1"
    title: {en: Stress from torsion and that shear, es: Esfuerzo por la torsión y ese cortante}
    symbol: vu_E
    unit: MPa
    safe: higher
    formula: sqrt((Ve_frame / (b * d_E))^2 + (Tu_design * ph / (1.7 * Aoh^2))^2)
  v_combined_max_E:
    clause: "22.7.7.1"
    title: {en: Greatest such stress, es: Máximo de ese esfuerzo}
    symbol: vu_max_E
    unit: MPa
    safe: lower
    formula: phi_E * (Vc_frame + Vs_max_E) / (b * d_E)
  Av_combined_E:
    clause: "9.5.4.3"
    title: {en: Area of the legs for torsion and that shear, es: Área de las ramas para la torsión y ese cortante}
    symbol: Avt_E
    unit: mm2
    safe: higher
    formula: (max(Ve_frame / phi_E - Vc_frame, 0) / (fyt_shear * d_E) + legs * At_per_s) * s

checks:
  beam.seismic_torsion_section:
    clause: "22.7.7.1"
    title: {en: Section for torsion with the shear when the ends yield, es: Sección para la torsión con el cortante por capacidad}
    applies: &twisted torsioned and may_be_seismic and enclosed and both_faces
    otherwise: &other {en: the checks with the factored shear cover this section, es: las comprobaciones con el cortante mayorado cubren esta sección}
    instead:
      - &undescribed
        when: not ends_described
        verdict: missing_data
        needs: [location]
        reason: {en: "each end and the span need a section, with its `location`", es: "cada extremo y el vano necesitan una sección, con su `location`"}
      - &unmarked
        when: not seismic and v_combined_E > v_combined_max_E
        verdict: manual
        reason:
          en: "it falls short if this torsion acts with earthquake; give the combinations that include it, with `seismic: true`, and the rest with `false`"
          es: "no cumple si esta torsión actúa con sismo; indique con `seismic: true` las combinaciones que lo incluyen, y con `false` las demás"
        show: [v_combined_E, v_combined_max_E]
    unit: MPa
    demand: v_combined_E
    capacity: v_combined_max_E
  beam.seismic_torsion_stirrups:
    clause: "9.5.4.3"
    title: {en: Stirrups for torsion with the shear when the ends yield, es: Estribos para la torsión con el cortante por capacidad}
    applies: *twisted
    otherwise: *other
    instead:
      - *undescribed
      - {<<: *unmarked, when: not seismic and Av_combined_E > Av, show: [Av_combined_E, Av]}
    unit: mm2
    demand: Av_combined_E
    capacity: Av

# The stirrup is 210 × 410 mm. For 20 kN·m, At/s = 20e6 / (0.75 × 1.7 × 86100 × 420) = 0.43378 mm, and the stress is
# 20e6 × 1240 / (1.7 × 86100²) = 1.9679 MPa. Ve is 71.24 + 60 kN in the special beam, and 42.32 + 80 kN in the other.
examples:
  beam.seismic_torsion_section:
    - verdict: pass
      given: &special
        {ductility: special, location: whole, clear_span: 5.6 m, V_gravity: 60 kN, top: 3Ø20, stirrups: Ø10 @ 100 mm,
         factored: [&shaken {M: 50 kN*m, V: 80 kN, T: 20 kN*m, seismic: true}]}
      demand: sqrt((131.24 / 132)^2 + 1.9679^2) * 1 MPa
      capacity: 0.75 * 0.66 * 5 MPa
    - {verdict: fail, given: {<<: *special, factored: [{<<: *shaken, T: 25 kN*m}]}}
    - {verdict: manual, given: {<<: *special, factored: [{M: 50 kN*m, V: 80 kN, T: 25 kN*m}]}}
    - verdict: pass
      given: &intermediate {<<: *special, ductility: intermediate, V_gravity: 80 kN, top: 2Ø16}
      demand: sqrt((122.32 / 132)^2 + 1.9679^2) * 1 MPa
      capacity: 0.75 * 0.83 * 5 MPa
    - {verdict: missing_data, given: {<<: *special, location: left}, missing: [location]}
  beam.seismic_torsion_stirrups:
    - {verdict: fail, given: *special, demand: 131.24 kN / 0.75 / 420 MPa * 100 / 440 + 2 * 43.378 mm2, capacity: 157.08 mm2}
    - {verdict: pass, given: *intermediate, demand: (122.32 kN / 0.75 - 112.2 kN) / 420 MPa * 100 / 440 + 2 * 43.378 mm2}
    - {verdict: pass, given: {<<: *intermediate, V_gravity: 10 kN}, demand: 2 * 43.378 mm2}
    - {verdict: manual, given: {<<: *special, factored: [{M: 50 kN*m, V: 80 kN, T: 20 kN*m}]}}
    - {verdict: manual, given: {<<: *special, factored: [&gravity {<<: *shaken, seismic: false}]}}
    - {verdict: pass, given: {<<: *special, factored: [*gravity, {<<: *shaken, T: 10 kN*m}]}, demand: 131.24 kN / 0.75 / 420 MPa * 100 / 440 + 43.378 mm2}
    - {verdict: not_applicable, given: {<<: *special, factored: [{<<: *shaken, T: 1 kN*m}]}}
