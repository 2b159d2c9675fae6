format: 1
extends: beam
includes: [frame_member, seismic_system]
labels:
  _E: {en: " under earthquake", es: " con sismo"}
  left: {en: left, es: izquierdo}
  right: {en: right, es: derecho}
fields:
  location:
    title:
      en: What the section stands for, of the left end, the right end, both_ends, the span between them and the whole beam
      es: Lo que representa la sección, entre el extremo izquierdo (left), el derecho (right), ambos (both_ends), el vano (span) y toda la viga (whole)
    kind: choice
    choices: [left, right, both_ends, span, whole]
  V_gravity:
    title:
      en: Greatest shear in this stretch, as a simple span, from the factored gravity loads that act with earthquake
      es: Mayor cortante en este tramo, como viga simplemente apoyada, por las cargas gravitacionales mayoradas que actúan con el sismo
    symbol: Vg
    unit: kN
    sign: not_negative
  V_doubled:
    title: {en: Greatest factored shear with the earthquake doubled, es: Mayor cortante mayorado con el sismo duplicado}
    symbol: Vu_2E
    unit: kN
  slab_steel:
    title: {en: Area of the slab's bars within the effective flange, es: Área del acero de la losa dentro del ala efectiva}
    symbol: As_slab
    unit: mm2
    sign: not_negative
    default: if(with_slab, input.slab_steel, 0)
    matters: ductile and not with_slab
  sides_anchored:
    title: {en: The side or skin bars are developed in the joints, es: Las barras laterales o de piel se anclan en los nudos}
    kind: flag
    default: "false"
    matters: ductile and known(sides_placed) and sides_placed
actions:
  seismic:
    title: {en: This combination includes earthquake, es: Esta combinación incluye sismo}
    kind: flag
    default: "false"
    matters: ductile and T != 0 and torsioned
    from_combination: {includes: E}
limits:
  - field: laps
    holds: laps or lapped == "neither"
    message: {en: "is false, but the section has lapped bars.", es: "es false, pero la sección tiene barras traslapadas."}
cautions:
  - field: seismic_detailing
    holds: not seismic_detailing or support != "cantilever"
    message:
      en: "a cantilever was checked as a beam of a moment frame. If it is not one, write `seismic_detailing: false`."
      es: "un voladizo se comprobó como viga de un pórtico. Si no lo es, escriba `seismic_detailing: false`."
  - field: sides_anchored
    holds: not (ductile and at_face and sides_placed) or given(sides_anchored)
    message:
      en: "the side bars were left out of the hinges' strength, which understates the capacity shear and the demand on the joints if they are developed there. Write true or false."
      es: "las barras laterales no se contaron en la resistencia de las rótulas, lo que subestima el cortante por capacidad y la demanda en los nudos si se anclan en ellos. Escriba true o false."
  - field: d
    holds: not (ductile and at_face) or input.d >= d_bars_bottom - db_bottom
    message: &shallower
      en: is well short of what the cover and bars give. It was used as given, which understates the capacity shear and the demand on the joints.
      es: es bastante menor que lo que dan el recubrimiento y las barras. Se usó tal cual, lo que subestima el cortante por capacidad y la demanda en los nudos.
  - {field: d_top, holds: not (ductile and at_face) or input.d_top >= d_bars_top - db_top, message: *shallower}
  - field: hoop_length
    holds: not (ductile and at_face and at_span) or 2 * hoop_length >= free_span
    message:
      en: "was not used, since `location: whole` takes these stirrups to run the whole span. If they do not, give the ends and the span a section each."
      es: "no se usó, pues `location: whole` supone estos estribos en toda la luz. Si no es así, dé una sección a los extremos y otra al vano."
  - field: V_doubled
    holds: not detailed_intermediate or V_doubled >= min(V_gravity, Vu)
    message:
      en: is less than both V_gravity and the factored shear. It was used as given; check that it includes the gravity loads.
      es: es menor que V_gravity y que el cortante mayorado. Se usó tal cual; revise que incluya las cargas gravitacionales.
