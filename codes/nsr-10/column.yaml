format: 1
adopts:
  - basis: text
    source: transcription
    provisions:
      concrete.Ec: C.8.5.1
      column.Ag_effective: C.10.8.4
      column.P0: C.10.3.6
      column.confined: C.10.3.6.1
      column.phi_axial: C.9.3.2.2
      column.phi_Pn_max: C.10.3.6
      column.Pnt: C.10.2.4
      column.phi_Pnt: C.10.2.4
      column.phi$i: C.9.3.2.2
      column.axial_flexure: C.9.1.1
      column.max_axial: C.10.3.6
      column.reduced_area: C.10.8.4
      column.slenderness_sway: C.10.10.1
      column.slenderness_max_$i: C.10.10.1
      column.phi_stiffness: C.10.10.6
      column.beta_sustained: C.10.10.6.2
      column.I_eff_$i: C.10.10.6.1
      column.Pc_$i: C.10.10.6
      column.M_min_$i: C.10.10.6.5
      column.storey_share_$i: C.10.10.7
      column.delta_s_$i: C.10.10.7
      column.M_ends_$i: C.10.10.7
      column.M2_$i: C.10.10.7
      column.delta_$i: C.10.10.6
      column.Mc_$i: C.10.10.6
      column.Mc_min_$i: C.10.10.6.5
      column.growth_$i: C.10.10.2.1
      column.growth_max: C.10.10.2.1
      column.growth: C.10.10.2.1
      column.slenderness: C.10.10
      column.Q_braced_max: C.10.10.5.2
      column.d_round: C.11.2.3
      column.Vu_threshold_$i: C.11.4.6.1
      column.Av_min_$i: C.11.4.6.3
      column.shear_$i: C.11.1.1
      column.shear_section_$i: C.11.4.7.9
      column.min_shear_steel_$i: C.11.4.6.1
      column.shear_spacing_$i: C.11.4.5
      column.rho_min: C.10.9.1
      column.As_min: C.10.9.1
      column.As_max: C.10.9.1
      column.bar_clear_min: C.7.6.3
      column.bar_clear_required: C.7.6.3
      column.bar_count_min: C.10.9.2
      column.min_steel: C.10.9.1
      column.max_steel: C.10.9.1
      column.bar_count: C.10.9.2
      column.clear_spacing: C.7.6.3
      column.cover: C.7.7.1
      column.s_max: C.7.10.5.2
      column.unheld_clear_max: C.7.10.5.3
      column.held_min_$i: C.7.10.5.3
      column.rho_s_min: C.10.9.3
      column.spiral_lappable: C.10.9.3
      column.spiral_clear_min: C.7.10.4.3
      column.spiral_clear_required: C.7.10.4.3
      column.spiral_clear_max: C.7.10.4.3
      column.tie_spacing: C.7.10.5.2
      column.tie_clear_spacing: C.3.3.2
      column.lateral_support_$i: C.7.10.5.3
      column.spiral_ratio: C.10.9.3
      column.spiral_pitch: C.7.10.4.3
      column.spiral_clear_spacing: C.7.10.4.3
      column.tie_layout: C.7.10
      column.T_threshold: C.11.5.1
      column.torsioned: C.11.5.1
      column.phi_Tn: C.11.5.3.6
      column.At_per_s: C.11.5.3.6
      column.v_combined_$i: C.11.5.3.1
      column.Av_combined_$i: C.11.5.3.8, C.11.5.5.2
      column.s_torsion_max: C.11.5.6.1
      column.Al_required: C.11.5.3.7, C.11.5.5.3
      column.torsion: C.11.5.3.5
      column.torsion_section_$i: C.11.5.3.1
      column.torsion_ties_$i: C.11.5.3.8
      column.torsion_spacing: C.11.5.6.1
      column.torsion_steel: C.11.5.3.8
      column.torsion_detailing: C.11.5.4, C.11.5.6.2
not_covered:
  - {clause: "C.10.13", elements: [column], title: {en: Composite columns, es: Columnas compuestas}}
  - {clause: "C.7.8.1", elements: [column], title: {en: Offset bends of the bars, es: Barras dobladas por cambio de sección}}
  - {clause: "C.7.10.5.7", elements: [column], title: {en: Ties around anchor bolts, es: Estribos alrededor de pernos de anclaje}}
  - {clause: "C.22.8", elements: [column], title: {en: Pedestals of plain concrete, es: Pedestales de concreto simple}}
  - {clause: "C.10.12", elements: [column], title: {en: Load through a floor of weaker concrete, es: Transmisión de la carga por un entrepiso de concreto más débil}}
  - {clause: "C.7.6.6", elements: [column], title: {en: Bundled bars, es: Paquetes de barras}}
