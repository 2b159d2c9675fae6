format: 1
element: retaining_wall
basis: text
source: transcription
values:
  FS_usual_$i: {clause: H.6.9, formula: FS_static_$i}
  FS_usual_$i_seismic: {clause: H.6.9, formula: FS_pseudo_static_$i}
  FS_static_overturning: {clause: H.6.9, title: &least {en: Least safety factor, es: Factor de seguridad mínimo}, formula: 3.00}
  FS_static_sliding: {clause: H.6.9, title: *least, formula: 1.60}
  FS_pseudo_static_overturning: {clause: H.6.9, title: *least, formula: 2.00}
  FS_pseudo_static_sliding: {clause: H.6.9, title: *least, formula: 1.05}
  e_usual: {clause: H.6.9, formula: 1 / 6}
  e_usual_seismic: {clause: H.6.9, formula: 1 / 4}
  Ep_sliding:
    clause: H.6.7
    note: {en: "the soil in front of the toe is not counted, only that against a key", es: "no cuenta el suelo frente al pie, solo el que empuja un dentellón"}
    formula: if(keyed, Ep_key, 0)
  kh_code:
    clause: H.6.8
    note: {en: the case must give the coefficient, es: el caso debe indicar el coeficiente}
    formula: input.kh
  As_cantilever_min:
    clause: C.10.5
    title: {en: "Minimum steel: a slab's if the thickness is uniform, else a beam's or a third more than analysis requires", es: "Acero mínimo: el de losa si el espesor es uniforme; si no, el de viga o un tercio más del requerido"}
    symbol: As_min
    unit: mm2
    safe: higher
    cases:
      - {when: flare == 0 or stepped, formula: As_slab_stem}
      - {when: given(A_h) and given(As_required_stem), formula: "max(min(As_beam_stem, 4 / 3 * As_required_stem), As_slab_stem)"}
      - {formula: "max(As_beam_stem, As_slab_stem)"}

checks:
  retaining_wall.overturning$i:
    clause: H.6.9
    applies: not propped
    otherwise: &held {en: the floors hold the wall, es: las losas sostienen el muro}
    instead:
      - &calm {when: exempt$i, verdict: not_applicable, reason: {en: no earthquake is given, es: no se indica sismo}}
      - &slides {when: collapses$i, verdict: fail, reason: {en: the fill's friction cannot hold it in this earthquake, es: la fricción del relleno no lo sostiene con este sismo}}
      - &floats {when: floats$i, verdict: fail, reason: {en: "the water lifts the wall: nothing presses it on the soil", es: "el agua levanta el muro: nada lo comprime contra el suelo"}}
      - {when: M_overturning$i < 1e-6 kN*m, verdict: not_applicable, reason: &standing {en: the fill stands by its cohesion, es: el relleno se sostiene por su cohesión}}
    remarks:
      - {when: FS_overturning$i <= 1, text: &outside {en: "the resultant falls outside the base, so the wall overturns", es: "la resultante cae fuera de la base, así que el muro vuelca"}}
    demand: max(overturning_factor$i, FS_usual_overturning$i)
    capacity: FS_overturning$i
  retaining_wall.sliding$i:
    clause: H.6.9
    applies: not propped
    otherwise: *held
    instead: [*calm, *slides, *floats, {when: F_driving$i < 1e-6 kN, verdict: not_applicable, reason: *standing}]
    demand: max(sliding_factor$i, FS_usual_sliding$i)
    capacity: FS_sliding$i
  retaining_wall.eccentricity$i:
    clause: H.6.9
    applies: not propped
    otherwise: *held
    instead: [*calm, *slides, *floats, {when: topples$i, verdict: fail, reason: *outside}]
    demand: e_max$i
    capacity: min(eccentricity_limit$i, e_usual$i) * base_width
  retaining_wall.embedment:
    clause: H.6.7
    title: {en: Depth of the base, es: Profundidad de desplante}
    applies: not propped
    otherwise: *held
    remarks:
      - when: depth >= 1 m
        text:
          en: the base must also lie below any fill, and below the soil that swells and shrinks with the seasons
          es: la base debe quedar además bajo todo relleno y bajo el suelo que se expande y contrae con las estaciones
    unit: mm
    demand: 1 m
    capacity: depth
  retaining_wall.design_parameters:
    clause: H.6.8
    title: {en: Soil and earthquake behind the thrust, es: Suelo y sismo con que se calcula el empuje}
    instead:
      - when: not seismic
        verdict: fail
        reason: {en: the seismic thrust must be included, es: debe incluirse el empuje sísmico}
      - verdict: manual
        reason:
          en: confirm kh against the site's peak ground acceleration, and that the fill has filters and drains
          es: confirme kh con la aceleración máxima del terreno, y que el relleno tiene filtros y drenajes
  retaining_wall.drained_strength:
    clause: H.2.4.2
    title: {en: Earth pressure from drained strength, es: Empuje con la resistencia drenada}
    applies: cohesion > 0
    otherwise: {en: no cohesion is counted, es: no se cuenta con cohesión}
    instead:
      - when: friction_angle == 0
        verdict: fail
        reason: {en: undrained strength is not allowed for earth pressure, es: no se permite la resistencia no drenada para empujes de tierras}
      - verdict: manual
        reason: {en: "confirm that the cohesion is the effective one, not the undrained strength", es: "confirme que la cohesión es la efectiva, no la resistencia no drenada"}
  retaining_wall.min_steel_stem:
    clause: C.14.1.2
    title: {en: "Minimum steel, foot of the stem", es: "Acero mínimo, pie de la pantalla"}
    applies: has_stem and not (propped or ribbed)
    otherwise: {en: the stem is not a concrete cantilever, es: la pantalla no es un voladizo de concreto}
    unit: mm2
    demand: As_cantilever_min
    capacity: As_stem
  retaining_wall.min_steel_upper:
    clause: C.14.1.2
    title: {en: "Minimum steel, stem above the step", es: "Acero mínimo, pantalla sobre el escalón"}
    applies: has_upper
    otherwise: {en: there is no stepped concrete stem, es: no hay una pantalla de concreto escalonada}
    unit: mm2
    demand: As_slab_upper
    capacity: As_upper

examples:
  retaining_wall.overturning: [{verdict: fail, given: {base_width: 2.5 m, overturning_factor: 2}, demand: 3}]
  retaining_wall.overturning_seismic:
    - {verdict: fail, given: {base_width: 2.5 m, overturning_factor_seismic: 1.2}, demand: 2}
    - {verdict: missing_data, without: [kh], missing: [kh]}
  retaining_wall.sliding:
    - {verdict: fail, given: {base_friction: 0.48, passive: true, sliding_factor: 1.5}, demand: 1.6, capacity: 0.48 * 192.25 / 60}
    - {verdict: pass, given: {base_friction: 0.48, passive: true, key_depth: 0.6 m}, capacity: (0.48 * 192.25 + 27 * (1.6^2 - 1)) / 60}
  retaining_wall.sliding_seismic: [{verdict: pass, given: {base_friction: 0.52}, demand: 1.05}]
  retaining_wall.eccentricity: [{verdict: fail, given: {base_width: 2 m, eccentricity_limit: 0.3}, capacity: 2 m / 6}]
  retaining_wall.embedment: [{verdict: pass, demand: 1 m}, {verdict: fail, given: {depth: 0.9 m}}]
  retaining_wall.design_parameters: [{verdict: manual}, {verdict: fail, given: {kh: 0}}]
  retaining_wall.drained_strength:
    - {verdict: manual, given: {cohesion: 5 kPa}}
    - {verdict: fail, given: {cohesion: 20 kPa, friction_angle: 0 deg}}
  retaining_wall.flexure_stem:
    - {verdict: missing_data, without: [kh], missing: [kh]}
    - {verdict: fail, given: {stem_bars: Ø16 @ 200 mm}, without: [kh], demand: 1.6 * 61.25 kN*m}
  # With a foot of 420 mm and no earthquake, 98 kN·m needs 741.4 mm².
  retaining_wall.min_steel_stem:
    - {verdict: pass, demand: 0.0018 * 300000 mm2}
    - {verdict: pass, given: {stem_bottom: 0.5 m, kh: 0, stem_bars: Ø16 @ 200 mm}, demand: 0.0018 * 500000 mm2}
    - {verdict: fail, given: {stem_bottom: 0.35 m, kh: 0, stem_bars: Ø16 @ 220 mm}, demand: 1.4 / 420 * 287000 mm2}
    - {verdict: pass, given: {stem_bottom: 0.35 m, fc: 36 MPa}, demand: 1.5 / 420 * 285000 mm2}
    - {verdict: fail, given: {stem_bottom: 0.42 m, kh: 0, stem_bars: Ø16 @ 250 mm}, demand: 4 / 3 * 741.4 mm2}
    - {verdict: pass, given: {stem_bottom: 0.35 m}, without: [kh], demand: 1.4 / 420 * 285000 mm2}
  retaining_wall.min_steel_upper:
    - {verdict: pass, given: &step {step_height: 2.5 m, stem_top: 0.25 m, upper_bars: Ø12 @ 250 mm}, demand: 0.0018 * 250000 mm2}
    - {verdict: fail, given: {<<: *step, upper_bars: Ø10 @ 250 mm}}
