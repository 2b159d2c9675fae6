format: 1
adopts:
  - basis: text
    source: transcription
    provisions:
      retaining_wall.gamma_H: B.2.4.2
      retaining_wall.gamma_E: B.2.4.2
      retaining_wall.gamma_D: B.2.4.2
      retaining_wall.gamma_D_alone: B.2.4.2
      retaining_wall.soil_pressure: H.6.7
      retaining_wall.soil_pressure_seismic: H.6.7
      retaining_wall.flexure_$i: C.9.1.1
      retaining_wall.shear_$i: C.11.1.1
      retaining_wall.shear_rib: C.11.1.1
      retaining_wall.axial_flexure: C.14.2.2
      retaining_wall.fy_light: C.14.3
      retaining_wall.rho_vertical: C.14.3.2
      retaining_wall.rho_horizontal: C.14.3.3
      retaining_wall.s_wall: C.14.3.5
      retaining_wall.s_slab: C.10.5.4
      retaining_wall.As_slab_$i: C.10.5.4
      retaining_wall.min_vertical: C.14.3.2
      retaining_wall.rho_vertical_upper: C.14.3.2
      retaining_wall.min_vertical_upper: C.14.3.2
      retaining_wall.As_beam_$i: C.10.5.1
      retaining_wall.As_rib_min: C.10.5.3
      retaining_wall.min_steel_rib: C.10.5.1
      retaining_wall.d_min: C.15.7
      retaining_wall.min_depth: C.15.7
      retaining_wall.min_horizontal: C.14.3.3
      retaining_wall.min_steel_$i: C.10.5.4
      retaining_wall.ductility_$i: C.10.3.5
      retaining_wall.spacing_vertical: C.14.3.5
      retaining_wall.spacing_horizontal: C.14.3.5
      retaining_wall.spacing_base: C.10.5.4
      retaining_wall.gaps_needed: C.7.6.1
      retaining_wall.clear_spacing: C.7.6.1
      retaining_wall.cover: C.7.7.1
      retaining_wall.base_cover: C.7.7.1
  - basis: practice
    provisions:
      - retaining_wall.heavily_loaded
      - retaining_wall.supports
not_covered:
  - {clause: C.12, elements: [retaining_wall], title: {en: Anchorage and cut-off of the bars, es: Anclaje y corte de las barras}}
  - {clause: C.7.12, elements: [retaining_wall], title: {en: Shrinkage steel along the base, es: Acero de retracción a lo largo de la base}}
  - {clause: C.14.3.4, elements: [retaining_wall], title: {en: Share of the steel on each face, es: Reparto del acero entre las caras}}
  - {clause: H.2.4.4, elements: [retaining_wall], title: {en: Direct safety factors of the wall, es: Factores de seguridad básicos del muro}}
  - {clause: H.6.3, elements: [retaining_wall], title: {en: Stability while it is built and against scour, es: Estabilidad durante la construcción y ante la socavación}}
  - {clause: H.6.2, elements: [retaining_wall], title: {en: Overall stability of the slope and movement of the wall, es: Estabilidad general del talud y deformación del muro}}
