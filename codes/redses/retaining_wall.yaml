format: 1
adopts:
  - basis: quoted
    source: manual
    provisions:
      retaining_wall.soil_pressure: Art. 36
      retaining_wall.soil_pressure_seismic: Art. 36
  - basis: recalled
    document: ACI 318-89
    provisions:
      retaining_wall.fy_light: "14.3"
      retaining_wall.rho_vertical: "14.3.2"
      retaining_wall.rho_horizontal: "14.3.3"
      retaining_wall.s_wall: "14.3.5"
      retaining_wall.s_slab: "7.6.5"
      retaining_wall.As_slab_$i: "10.5.3"
      retaining_wall.min_vertical: "14.3.2"
      retaining_wall.rho_vertical_upper: "14.3.2"
      retaining_wall.min_vertical_upper: "14.3.2"
      retaining_wall.As_rib_min: "10.5.2"
      retaining_wall.min_steel_rib: "10.5.1"
      retaining_wall.d_min: "15.7"
      retaining_wall.min_depth: "15.7"
      retaining_wall.min_horizontal: "14.3.3"
      retaining_wall.min_steel_$i: "10.5.3"
      retaining_wall.spacing_vertical: "14.3.5"
      retaining_wall.spacing_horizontal: "14.3.5"
      retaining_wall.spacing_base: "7.6.5"
      retaining_wall.gaps_needed: "7.6.1"
      retaining_wall.clear_spacing: "7.6.1"
      retaining_wall.cover: "7.7.1"
      retaining_wall.base_cover: "7.7.1"
      retaining_wall.flexure_$i: "9.1.1"
      retaining_wall.shear_$i: "11.1.1"
      retaining_wall.shear_rib: "11.1.1"
      retaining_wall.axial_flexure: "14.2.2"
      retaining_wall.gamma_D_alone: "9.2.1"
  - basis: practice
    provisions:
      - retaining_wall.heavily_loaded
      - retaining_wall.supports
not_covered:
  - {document: ACI 318-89, clause: "12", elements: [retaining_wall], title: {en: Anchorage and cut-off of the bars, es: Anclaje y corte de las barras}}
  - {document: ACI 318-89, clause: "7.12", elements: [retaining_wall], title: {en: Shrinkage steel along the base, es: Acero de retracción a lo largo de la base}}
  - {document: ACI 318-89, clause: "14.3.4", elements: [retaining_wall], title: {en: Share of the steel on each face, es: Reparto del acero entre las caras}}
  - {clause: "", elements: [retaining_wall], title: {en: Overall stability of the slope, es: Estabilidad general del talud}}
