format: 1
element: tie_beam
basis: text
source: transcription
values:
  tie_force: {clause: A.3.6.4.2, formula: 0.25 * Aa * column_load}
  phi_Pn_max: {clause: C.10.3.6.2, formula: 0.75 * phi_compression * (0.85 * fc * (Ag - Ast) + fy * Ast)}
  long_side_min:
    clause: C.15.13.3.1
    title: {en: Least larger side of the section, es: Mínimo del lado mayor de la sección}
    symbol: h_min
    unit: mm
    safe: higher
    cases:
      - {when: class_special, formula: span / 20}
      - {when: class_minimal, formula: span / 40}
      - {formula: span / 30}
checks:
  tie_beam.larger_side:
    clause: C.15.13.3.1
    title: {en: Larger side of the section, es: Lado mayor de la sección}
    unit: mm
    demand: long_side_min
    capacity: max(b, h)
  tie_beam.tie_spacing:
    clause: C.15.13.4
    instead:
      - {when: not stirrups.placed or legs < 2, verdict: fail, reason: {en: "closed ties are required, and there are none", es: se exigen estribos cerrados y no los hay}}
    demand: s
    capacity: s_max_ties
  tie_beam.continuity:
    clause: C.15.13.2
    instead:
      - verdict: manual
        reason: {en: confirm that the bars are continuous and develop fy in the end columns, es: confirme que las barras son continuas y desarrollan fy en las columnas extremas}
  tie_beam.seismic_hoops:
    clause: C.15.13.4
    title: {en: Hoops of a tie beam that takes a column's moment, es: Estribos de una viga de amarre que toma el momento de una columna}
    applies: M != 0 and not class_minimal
    otherwise: {en: "it takes no moment, or the ductility class is the lowest", es: "no toma momento, o la capacidad de disipación es mínima"}
    instead:
      - verdict: manual
        reason: {en: "if the moment comes from a column, confirm the hoops as a frame beam's", es: "si el momento proviene de una columna, compruebe los estribos como en una viga de pórtico"}
examples:
  tie_beam.tension:
    - {verdict: pass, demand: 0.25 * 0.25 * 1500 kN}
    - {verdict: missing_data, without: [Aa], missing: [Aa]}
  tie_beam.compression: [{verdict: pass, capacity: 0.75 * 0.65 * (21.25 MPa * 178793.6 mm2 + 420 MPa * 1206.4 mm2)}]
  tie_beam.larger_side:
    - {verdict: pass, given: {span: 12 m}, demand: 12 m / 30, capacity: 450 mm}
    - {verdict: pass, given: {span: 12 m, ductility: DMI}, demand: 12 m / 40}
    - {verdict: fail, given: {span: 12 m, ductility: DES}, demand: 12 m / 20}
  tie_beam.tie_spacing: [{verdict: fail, given: {ductility: DMI, stirrups: Ø10 @ 210 mm}, capacity: 200 mm}]
  tie_beam.seismic_hoops: [{verdict: manual}, {verdict: not_applicable, given: {ductility: ordinary}}]
