format: 1
adopts:
  - basis: text
    source: transcription
    provisions:
      wall.phi: C.9.3.2
      wall.phi_axial: C.9.3.2.2
      wall.P0: C.10.3.6.2
      wall.slender: C.10.10.1
      wall.slender_in_plane: C.10.10.1
      wall.magnified: C.14.4
      wall.Pc: C.10.10.6
      wall.P_stable: C.10.10.6
      wall.delta: C.10.10.6
      wall.M2_min: C.10.10.6.5
      wall.Mc: C.10.10.6
      wall.phi_Pn_simplified: C.14.5.2
      wall.axial_flexure: C.14.4
      wall.max_axial: C.10.3.6.2
      wall.slenderness: C.10.10.2.1
      wall.slenderness_in_plane: C.10.10.1
      wall.axial_simplified: C.14.5.2
      wall.d_in: C.11.9.4
      wall.Vc: C.11.9.5
      wall.Vs: C.11.9.9.1
      wall.phi_Vn: C.11.9.2
      wall.phi_Vc_out: C.11.9.1
      wall.shear: C.11.9.2
      wall.shear_out: C.11.9.1
      wall.h_least: C.14.5.3.1
      wall.h_basement: C.14.5.3.2
      wall.h_min: C.14.5.3, C.14.6.1
      wall.fine_$i: C.14.3
      wall.rho_table_vertical: C.14.3.2
      wall.rho_table_horizontal: C.14.3.3
      wall.high_shear: C.11.9.8
      wall.rho_shear: C.11.9.9.1
      wall.rho_min_horizontal: C.14.3.1, C.11.9.9.2
      wall.rho_min_vertical: C.14.3.1, C.11.9.9.4
      wall.s_limit: C.14.3.5
      wall.s_max_vertical: C.11.9.9.5
      wall.s_max_horizontal: C.11.9.9.3
      wall.thick: C.14.3.4
      wall.clear_needed_$i: C.7.6.1
      wall.min_thickness: C.14.5.3, C.14.6.1
      wall.min_steel_$i: C.14.3.1
      wall.spacing_vertical: C.14.3.5
      wall.spacing_horizontal: C.14.3.5
      wall.clear_spacing_$i: C.7.6.1
      wall.layers: C.14.3.4
      wall.ties: C.14.3.6
not_covered:
  - {clause: C.14.2.4, elements: [wall], title: {en: Length of wall that takes a point load, es: Longitud de muro que toma una carga concentrada}}
  - {clause: C.14.2.6, elements: [wall], title: {en: Anchorage to floors and other members, es: Anclaje a los pisos y a otros elementos}}
  - {clause: C.14.3.7, elements: [wall], title: {en: Bars round openings, es: Barras alrededor de las aberturas}}
  - {clause: C.14.8, elements: [wall], title: {en: Alternative method for slender walls, es: Método alternativo para muros esbeltos}}
