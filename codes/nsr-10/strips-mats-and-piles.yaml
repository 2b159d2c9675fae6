format: 1
adopts:
  - basis: text
    source: transcription
    provisions:
      on_ground.cover: C.7.7.1
      spread.soil_pressure: C.15.2.2
      base_slab.phi_Mn_plain_$i: C.22.5.1, C.22.4.7
      base_slab.phi_Vn_plain_$i: C.22.5.4, C.22.7.6.2
      base_slab.h_plain: C.22.4.7
      base_slab.flexure_$i: C.15.2.1
      base_slab.shear_$i: C.11.11.1.1
      base_slab.top_flexure_$i: C.15.2.1
      base_slab.d_min: C.15.7
      base_slab.As_min_$i: C.10.5.4
      base_slab.s_max_one_way: C.10.5.4
      base_slab.clear_needed_$i: C.7.6.1
      base_slab.l_needed_$i: C.15.6.2
      base_slab.min_steel_$i: C.10.5.4
      base_slab.ductility_$i: C.10.3.5
      base_slab.spacing_$i: C.10.5.4
      base_slab.clear_spacing_$i: C.7.6.1
      base_slab.development_$i: C.15.6.2
      flange.h_min_plain: C.22.7.4
      flange.s_max_along: C.7.12.2.2
      flange.min_steel_along: C.7.12.2.1
      flange.spacing_along: C.7.12.2.2
      flange.plain_thickness: C.22.7.4
      flange.plain_concrete: C.22.10.1
      grid.As_band_min: C.15.4.4.2
      grid.central_band$i: C.15.4.4.2
      grid.outer_bands$i: C.15.4.4.2
      punched.punching: C.11.11.2.1
      punched.punching_close: C.11.11.2.1
      punched.punching_together$i: C.11.11.1.2
      ground_beam.As_min_$i: C.10.5.1, C.10.5.2
      ground_beam.As_least_$i: C.10.5.3
      ground_beam.Vu_threshold: C.11.4.6.1
      ground_beam.Av_min: C.11.4.6.3
      ground_beam.s_max: C.11.4.5
      ground_beam.width_needed_$i: C.7.6.1
      ground_beam.flexure_$i: C.10.3.1
      ground_beam.ductility_$i: C.10.3.5
      ground_beam.min_flexural_steel_$i: C.10.5.1
      ground_beam.shear: C.11.1.1
      ground_beam.shear_section: C.11.4.7.9
      ground_beam.min_shear_steel: C.11.4.6.1
      ground_beam.stirrup_spacing: C.11.4.5
      ground_beam.bar_fit_$i: C.7.6.1
      ground_beam.layer_gap: C.7.6.2
      ground_beam.slab_steel_$i: C.10.5.4
      ground_beam.slab_spacing_$i: C.10.5.4
      wall_footing.critical_half: C.15.4.2, C.22.7.5
      mat.strips: C.15.10.1
      tie_beam.side_min: C.21.12.3.2
      tie_beam.s_max_ties: C.15.13.4
      tie_beam.tension: A.3.6.4.2
      tie_beam.compression: A.3.6.4.2
      tie_beam.phi_least_strain: C.9.3.2.2
      tie_beam.pressed_$i: C.10.3.5
      tie_beam.pressed_ductility_$i: C.10.3.5
      pile_cap.top_ductility_$i: C.10.3.5
      tie_beam.least_side: C.21.12.3.2
      pile_cap.d_min_cap: C.15.7
      pile_cap.share_$i: C.15.5.4
      pile_cap.pile_punching: C.11.11.2.1
  - basis: practice
    provisions:
      - tie_beam.phi_Pnt
excludes:
  pile_cap.min_fc_of_piles: {en: "Piles have a minimum strength of their own.", es: "Los pilotes tienen su propia resistencia mínima."}
not_covered:
  - {clause: C.15.8, elements: [wall_footing, strip_footing, strap_footing, mat, pile_cap], title: {en: Bearing and dowels under the columns or the wall, es: Aplastamiento y barras de arranque bajo las columnas o el muro}}
  - {clause: C.12.10, elements: [ground_beam], title: {en: Cut-off and anchorage of the long bars, es: Corte y anclaje de las barras longitudinales}}
  - {clause: C.10.6.4, elements: [ground_beam], title: {en: Crack control of a foundation beam, es: Control de fisuración de una viga de cimentación}}
  - {clause: C.10.6.7, elements: [ground_beam], title: {en: Skin bars of a deep foundation beam, es: Barras de piel de una viga de cimentación alta}}
  - {clause: C.21.12.4.2, elements: [shaft], title: {en: Continuity of the bars of a pile in tension, es: Continuidad de las barras de un pilote en tracción}}
  - {clause: C.21.12.4.3, elements: [shaft], title: {en: Bars grouted into a precast pile, es: Barras inyectadas en un pilote prefabricado}}
  - {clause: C.21.12.4.5, elements: [shaft], title: {en: Confined length of a pile whose driven depth may vary, es: Longitud confinada de un pilote cuya hinca puede variar}}
  - {clause: C.21.12.4.7, elements: [shaft], title: {en: Raking piles, es: Pilotes inclinados}}
  - {clause: H.2.4.4, elements: [shaft], title: {en: Direct safety factors of a pile, es: Factores de seguridad básicos de un pilote}}
  - {clause: H.4.10, elements: [shaft], title: {en: "A pile's strength for the soil's failure load, and for handling and driving", es: "Resistencia del pilote para la carga de falla del suelo, y para el izado y la hinca"}}
  - {clause: H.4.4.2, elements: [shaft], title: {en: Settlement of piles and negative friction, es: Asentamiento de pilotes y fricción negativa}}
  - {clause: C.10.10, elements: [tie_beam], title: {en: Buckling of a tie beam, es: Pandeo de una viga de amarre}}
