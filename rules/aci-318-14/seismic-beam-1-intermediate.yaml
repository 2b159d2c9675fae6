# Beams of ordinary and intermediate moment frames.
format: 1
element: beam
basis: recalled
values:
  first_hoop_max:
    clause: "18.4.2.4"
    title: {en: Greatest distance to the first hoop, es: Distancia máxima al primer estribo}
    symbol: s1_max
    unit: mm
    formula: 50 mm
  s_hoop_intermediate:
    clause: "18.4.2.4"
    title: {en: Greatest spacing of the hoops at the ends, es: Separación máxima de los estribos en los extremos}
    symbol: so
    unit: mm
    safe: lower
    formula: min(d_E / 4, 8 * db_smallest, 24 * dt, 300 mm)
  Ve_intermediate:
    clause: "18.4.2.3"
    title: {en: Design shear for earthquake, es: Cortante de diseño sísmico}
    symbol: Ve
    unit: kN
    safe: higher
    cases:
      - {when: given(V_doubled), formula: "min(V_nominal, V_doubled)"}
      - {formula: V_nominal, note: {en: "V_doubled, if given, may lower it", es: "V_doubled, si se indica, puede reducirlo"}}
  Vn_E:
    clause: "22.5.1.1"
    title: {en: Nominal shear strength under earthquake, es: Resistencia nominal a cortante con sismo}
    symbol: Vn
    unit: kN
    safe: lower
    formula: Vc_E + min(Vs_E, Vs_max_E)
  phi_E:
    clause: "21.2.4.1"
    title: {en: Strength factor for shear under earthquake, es: Factor de resistencia a cortante con sismo}
    symbol: φE
    safe: lower
    formula: if(shear_may_govern and Vn_E < V_nominal, phi_brittle, phi_shear)
  phi_Vn_E:
    clause: "22.5.1.1"
    title: {en: Design shear strength under earthquake, es: Resistencia de diseño a cortante con sismo}
    symbol: φVn
    unit: kN
    safe: lower
    formula: phi_E * Vn_E
  s_max_E:
    clause: "9.7.6.2.2"
    title: {en: Greatest spacing of stirrups that carry much shear, es: Separación máxima de los estribos que toman mucho cortante}
    symbol: s_max
    unit: mm
    safe: lower
    formula: min(d_E / 4, 300 mm)
  heavy_shear_E:
    clause: "9.7.6.2.2"
    title: {en: The shear for earthquake halves the spacing between the confined zones, es: El cortante sísmico reduce a la mitad la separación fuera de la zona confinada}
    formula: ductile and stirrups.placed and both_faces and Ve_frame / phi_E - Vc_E > Vs_max_E / 2
  stirrups_for_E:
    clause: "9.6.3.1"
    title: {en: Only the shear for earthquake calls for the minimum stirrups, es: Solo el cortante sísmico exige los estribos mínimos}
    formula: ductile and stirrups.placed and both_faces and Ve_frame > Vu_threshold and Vu <= Vu_threshold

checks:
  beam.seismic_sections:
    clause: "18.4.2, 18.6"
    title: {en: Sections that describe the beam, es: Secciones que describen la viga}
    only_if: ductile and not (ends_described and described_span == 1)
    once: true
    instead:
      - &undescribed
        verdict: missing_data
        needs: [location]
        reason: {en: "each end and the span need a section, with its `location`", es: "cada extremo y el vano necesitan una sección, con su `location`"}
  beam.seismic_stirrup_spacing:
    clause: "9.7.6.2.2"
    title: {en: Spacing of the stirrups for the shear when the ends yield, es: Separación de los estribos para el cortante por capacidad}
    only_if: ductile and anywhere(not known(heavy_shear_E) or heavy_shear_E)
    applies: heavy_shear_E
    otherwise: &other_check {en: the check for the factored shear covers this section, es: la comprobación con el cortante mayorado cubre esta sección}
    unit: mm
    demand: s
    capacity: s_max_E
    show: [heavy_shear_E]
  beam.seismic_min_shear_steel:
    clause: "9.6.3.1"
    title: {en: Minimum stirrups for the shear when the ends yield, es: Estribos mínimos para el cortante por capacidad}
    only_if: ductile and anywhere(not known(stirrups_for_E) or stirrups_for_E)
    applies: stirrups_for_E
    otherwise: *other_check
    unit: mm2
    demand: Av_min
    capacity: Av
    show: [stirrups_for_E]
  beam.ordinary_bars:
    clause: "18.3.2"
    title: &bars {en: Two bars along each face, es: Dos barras a lo largo de cada cara}
    only_if: detailed_ordinary
    demand: 2
    capacity: bars_fewest
  beam.ordinary_bottom_steel:
    clause: "18.3.2"
    title: &bottom {en: Bottom steel that runs the whole span, es: Acero inferior corrido en toda la luz}
    only_if: detailed_ordinary
    unit: mm2
    demand: As_bottom_greatest / 4
    capacity: As_bottom
  beam.ordinary_drawings:
    clause: "18.3.2"
    title: &drawings {en: Seismic details on the drawings, es: Detalles sísmicos en los planos}
    only_if: detailed_ordinary
    once: true
    instead:
      - verdict: manual
        reason: {en: confirm that the bars counted are continuous and developed at the supports, es: confirme que las barras contadas son continuas y se desarrollan en los apoyos}

  beam.intermediate_bars:
    clause: "18.4.2.1"
    title: *bars
    only_if: detailed_intermediate
    demand: 2
    capacity: bars_fewest
  beam.intermediate_bottom_steel:
    clause: "18.4.2.1"
    title: *bottom
    only_if: detailed_intermediate
    unit: mm2
    demand: As_bottom_greatest / 4
    capacity: As_bottom
  beam.intermediate_face_moment:
    clause: "18.4.2.2"
    title: {en: Positive strength at the face of the joint, es: Resistencia a momento positivo en la cara del nudo}
    only_if: detailed_intermediate and at_face
    instead:
      - &bare {when: not both_faces, verdict: fail, reason: {en: a face has no bars, es: una cara no tiene barras}}
    unit: kN*m
    demand: Mn_top / 3
    capacity: Mn_bottom
  beam.intermediate_least_moment:
    clause: "18.4.2.2"
    title: {en: Least strength along the beam, es: Resistencia mínima a lo largo de la viga}
    only_if: detailed_intermediate
    instead:
      - *bare
      - {<<: *undescribed, when: "not ends_described and Mn_face / 5 <= min(Mn_top, Mn_bottom)"}
    unit: kN*m
    demand: Mn_face / 5
    capacity: min(Mn_top, Mn_bottom)
  beam.intermediate_shear:
    clause: "18.4.2.3"
    title: {en: Shear when the ends yield, es: Cortante por capacidad}
    only_if: detailed_intermediate
    instead:
      - *bare
      - {<<: *undescribed, when: not ends_described}
    unit: kN
    demand: Ve_intermediate
    capacity: phi_Vn_E
    show: [Mn_top, Mn_bottom]
  beam.intermediate_hoop_length:
    clause: "18.4.2.4"
    title: {en: Length of the confined zone, es: Longitud de la zona confinada}
    only_if: detailed_intermediate and not at_span
    once: true
    unit: mm
    demand: 2 * h
    capacity: hoop_length
  beam.intermediate_first_hoop:
    clause: "18.4.2.4"
    title: {en: First hoop, es: Primer estribo de confinamiento}
    only_if: detailed_intermediate and at_face
    once: true
    unit: mm
    demand: first_hoop
    capacity: first_hoop_max
  beam.intermediate_hoop_spacing:
    clause: "18.4.2.4"
    title: {en: Spacing of the hoops at the ends, es: Separación de los estribos en la zona confinada}
    only_if: detailed_intermediate and at_face
    instead: &hooped
      - {when: not stirrups.placed, verdict: fail, reason: {en: "stirrups are required, and there are none", es: se exigen estribos y no los hay}}
      - when: at_face and not closed_stirrups
        verdict: fail
        reason: {en: the ends need closed hoops, es: los extremos necesitan estribos cerrados}
      - *bare
    unit: mm
    demand: s
    capacity: s_hoop_intermediate
  beam.intermediate_stirrup_spacing:
    clause: "18.4.2.5"
    title: {en: Spacing of the stirrups between the confined zones, es: Separación de los estribos fuera de la zona confinada}
    only_if: detailed_intermediate and not at_face
    instead: *hooped
    unit: mm
    demand: s
    capacity: d_E / 2
  beam.intermediate_drawings:
    clause: "18.4.2.1, 18.4.2.4"
    title: *drawings
    only_if: detailed_intermediate
    once: true
    instead:
      - verdict: manual
        reason:
          en: confirm that the bars counted are continuous and developed at the supports, and that the hoops are closed with seismic hooks and hold the bars
          es: confirme que las barras contadas son continuas y se desarrollan en los apoyos, y que los estribos son cerrados, con ganchos sísmicos, y sujetan las barras

# Nominal strengths of the specimen's section, in kN·m, with the other face's bars counted:
# 3Ø20 against 3Ø20, 161.82; 3Ø20 against 2Ø16, 161.93, and 75.07 reversed; 4Ø25 against 2Ø16, 315.12, and 75.84 reversed.
examples:
  beam.seismic_sections:
    - {verdict: missing_data, given: {ductility: DMO, location: both_ends}, missing: [location]}
    - {verdict: missing_data, given: {ductility: DES}, missing: [location]}
    - {verdict: not_applicable, given: {ductility: DMO, location: whole}}
  beam.ordinary_bars:
    - {verdict: pass, given: {ductility: ordinary}, demand: 2, capacity: 2}
    - {verdict: fail, given: {ductility: DMI, top: 1Ø16}}
    - {verdict: fail, given: {ductility: DMI, bottom: none}}
  beam.ordinary_bottom_steel:
    - {verdict: pass, given: {ductility: ordinary}, demand: 942.48 mm2 / 4}
    - {verdict: fail, given: {ductility: ordinary, sections: &curtailed [{id: end, bottom: 2Ø12}, {id: mid}]}, capacity: 226.19 mm2}
  beam.ordinary_drawings: [{verdict: manual, given: {ductility: ordinary}}]
  beam.intermediate_bars:
    - {verdict: pass, given: &frame {ductility: intermediate, location: whole, clear_span: 5.6 m, V_gravity: 80 kN}, demand: 2}
    - {verdict: fail, given: {<<: *frame, top: none}}
  beam.intermediate_bottom_steel:
    - {verdict: pass, given: *frame, demand: 942.48 mm2 / 4}
    - {verdict: fail, given: {<<: *frame, sections: *curtailed}}
  beam.intermediate_face_moment:
    - {verdict: pass, given: {<<: *frame, top: 3Ø20, bottom: 2Ø16}, demand: 161.93 kN*m / 3, capacity: 75.07 kN*m}
    - {verdict: fail, given: {<<: *frame, top: 4Ø25, bottom: 2Ø16}, demand: 315.12 kN*m / 3}
    - {verdict: fail, given: {<<: *frame, bottom: none}}
  beam.intermediate_least_moment:
    - {verdict: pass, given: {<<: *frame, top: 4Ø25, bottom: 2Ø16}, demand: 315.12 kN*m / 5, capacity: 75.84 kN*m}
    - verdict: fail
      given: {<<: *frame, sections: [{id: mid, location: span, top: 2Ø12, bottom: 2Ø12}, {id: end, location: both_ends, top: 4Ø25, bottom: 2Ø16}]}
      capacity: 44.50 kN*m
    - {verdict: missing_data, given: {<<: *frame, location: span}}
    - {verdict: fail, given: {<<: *frame, location: left, top: 4Ø25, bottom: 2Ø12}, demand: 312.57 kN*m / 5, capacity: 47.78 kN*m}
    - {verdict: fail, given: {<<: *frame, sections: [{id: mid, location: span, top: 2Ø12, bottom: 2Ø12}, {id: end, location: left, top: 5Ø19, bottom: 2Ø16}]}}
  beam.intermediate_shear:
    - verdict: pass
      given: *frame
      demand: (161.93 kN*m + 75.07 kN*m) / 5.6 m + 80 kN
      capacity: 0.75 * (112.2 kN + 157.08 mm2 * 420 MPa * 440 / 200)
    - verdict: pass  # the other end hogs more, but there gravity opposes the sway
      given: {<<: *frame, sections: [{id: a, location: left, top: 3Ø20}, {id: b, location: right, top: 4Ø25, bottom: 2Ø16}]}
      demand: (161.82 kN*m + 75.84 kN*m) / 5.6 m + 80 kN
    - verdict: pass
      given: {<<: *frame, V_gravity: 10 kN, sections: [{id: b, location: right, top: 3Ø20}, {id: a, location: left, top: 4Ø25, bottom: 2Ø16}]}
      demand: (315.12 kN*m + 161.82 kN*m) / 5.6 m
    - {verdict: fail, given: {<<: *frame, clear_span: 2 m}}
    - {verdict: pass, given: {<<: *frame, clear_span: 2 m, V_doubled: 150 kN}, demand: 150 kN}
    - {verdict: missing_data, given: {<<: *frame, location: left}, missing: [location]}
    - {verdict: missing_data, given: {ductility: DMO, location: whole}, missing: [clear_span, V_gravity]}
    - verdict: pass
      given: {<<: *frame, sections: [{id: mid, location: span}, {id: a, location: left, top: 3Ø20}, {id: b, location: right, top: 4Ø25, bottom: 2Ø16}]}
      demand: (315.12 kN*m + 161.82 kN*m) / 5.6 m + 80 kN
  beam.intermediate_hoop_length:
    - {verdict: pass, given: {<<: *frame, location: both_ends, hoop_length: 1 m}, demand: 2 * 500 mm}
    - {verdict: fail, given: {<<: *frame, location: left, hoop_length: 0.9 m}}
    - {verdict: not_applicable, given: *frame}
  beam.intermediate_first_hoop:
    - {verdict: pass, given: {<<: *frame, first_hoop: 50 mm}, capacity: 50 mm}
    - {verdict: fail, given: {<<: *frame, first_hoop: 60 mm}}
  beam.intermediate_hoop_spacing:
    - {verdict: pass, given: {<<: *frame, stirrups: Ø10 @ 100 mm}, capacity: 440 mm / 4}
    - {verdict: fail, given: {<<: *frame, top: 2Ø12}, capacity: 8 * 12 mm}
    - {verdict: fail, given: {<<: *frame, h: 900 mm, top: 2Ø20, stirrups: Ø6 @ 150 mm}, capacity: 24 * 6 mm}
    - {verdict: pass, given: {<<: *frame, h: 1500 mm, top: 2Ø40, bottom: 2Ø40, stirrups: Ø16 @ 300 mm}, capacity: 300 mm}
    - {verdict: fail, given: {<<: *frame, stirrups: none}}
    - {verdict: fail, given: {<<: *frame, stirrups: Ø10 @ 100 mm, closed_stirrups: false}}
  beam.intermediate_stirrup_spacing:
    - {verdict: pass, given: {<<: *frame, location: span}, capacity: 440 mm / 2}
    - {verdict: fail, given: {<<: *frame, location: span, stirrups: Ø10 @ 225 mm}}
  beam.intermediate_drawings: [{verdict: manual, given: *frame}]
  # Ve = 237.0/5.6 + V_gravity = 42.32 kN + V_gravity. The spacing halves above 0.75 × (112.2 + 217.8) = 247.5 kN.
  beam.seismic_stirrup_spacing:
    - verdict: fail
      given: &sheared {<<: *frame, V_gravity: 210 kN, stirrups: Ø12 @ 120 mm, sections: [{id: mid, location: span}, {id: end, location: both_ends}]}
      capacity: 438 mm / 4
    - {verdict: pass, given: {<<: *sheared, stirrups: Ø10 @ 100 mm}, capacity: 440 mm / 4, values: {Ve_intermediate: 42.32 kN + 210 kN}}
    - {verdict: not_applicable, given: {<<: *sheared, V_gravity: 195 kN}, this_code_only: true}
    - {verdict: pass, given: {<<: *sheared, ductility: special, stirrups: Ø10 @ 100 mm}, values: {Ve: (199.39 + 91.40) / 5.6 * 1 kN + 210 kN}}
    - {verdict: pass, given: {<<: *sheared, h: 1500 mm, V_gravity: 900 kN}, capacity: 300 mm}
  # The minimum holds above 0.75 × 112.2/2 = 42 kN.
  beam.seismic_min_shear_steel:
    - {verdict: pass, given: &light {<<: *frame, factored: [{M: 50 kN*m, V: 30 kN}]}, demand: 0.35 * 300 mm * 200 mm / 420}
    - {verdict: fail, given: {<<: *light, stirrups: Ø5 @ 200 mm}, capacity: 2 * 19.635 mm2}
    - {verdict: not_applicable, given: {<<: *light, V_doubled: 35 kN}}
    - {verdict: not_applicable, given: *frame}
