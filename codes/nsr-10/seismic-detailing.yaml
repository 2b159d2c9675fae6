format: 1
adopts:
  - basis: text
    source: transcription
    provisions:
      concrete.fs_probable: C.21.7.2.1
      concrete.seismic_detailing: C.21.1.1
      seismic_system.fc_min_seismic: C.21.1.4.2
      seismic_system.fc_max_lightweight: C.21.1.4.3
      seismic_system.phi_brittle: C.9.3.4
      seismic_system.seismic_min_fc: C.21.1.4.2
      seismic_system.seismic_lightweight: C.21.1.4.3
      beam.first_hoop_max: C.21.3.4.6
      beam.s_hoop_intermediate: C.21.3.4.6
      beam.Vn_E: C.11.1.1
      beam.phi_E: C.9.3.4
      beam.phi_Vn_E: C.11.1.1
      beam.s_max_E: C.11.4.5
      beam.heavy_shear_E: C.11.4.5
      beam.seismic_stirrup_spacing: C.11.4.5
      beam.stirrups_for_E: C.11.4.6.1
      beam.seismic_min_shear_steel: C.11.4.6.1
      beam.Vc_frame: C.11.2.1, C.21.5.4.2
      beam.v_combined_E: C.11.5.3.1
      beam.v_combined_max_E: C.11.5.3.1
      beam.Av_combined_E: C.11.5.3.8
      beam.seismic_torsion_section: C.11.5.3.1
      beam.seismic_torsion_stirrups: C.11.5.3.8
      beam.seismic_sections: C.21.3.4, C.21.5
      beam.ordinary_bars: C.21.2.2
      beam.ordinary_drawings: C.21.2.2
      beam.intermediate_bars: C.21.3.4.3
      beam.intermediate_face_moment: C.21.3.4.4
      beam.intermediate_least_moment: C.21.3.4.4
      beam.intermediate_hoop_length: C.21.3.4.6
      beam.intermediate_first_hoop: C.21.3.4.6
      beam.intermediate_hoop_spacing: C.21.3.4.6
      beam.intermediate_stirrup_spacing: C.21.3.4.8
      beam.intermediate_drawings: C.21.3.4.3, C.21.3.4.7, C.21.3.4.8
      beam.rho_min_face: C.21.5.2.1
      beam.held_spacing_max: C.21.5.3.3
      beam.legs_$i: C.7.10.5.3
      beam.legs_alternate: C.7.10.5.3
      beam.s_lap_max: C.21.5.2.3
      beam.Ve: C.21.5.4.1
      beam.Vc_hinge: C.21.5.4.2
      beam.phi_Vn_hinge: C.21.5.4.2
      beam.special_span: C.21.5.1.2
      beam.special_bars: C.21.5.2.1
      beam.special_min_steel_$i: C.21.5.2.1
      beam.special_max_steel_$i: C.21.5.2.1
      beam.special_face_moment: C.21.5.2.2
      beam.special_least_moment: C.21.5.2.2
      beam.special_lap_location: C.21.5.2.3
      beam.special_lap_hoops: C.21.5.2.3
      beam.special_hoop_length: C.21.5.3.1
      beam.special_held_bars: C.21.5.3.3
      beam.special_stirrup_spacing: C.21.5.3.4
      beam.special_shear: C.21.5.4
      beam.special_drawings: C.21.5.2.1, C.21.5.2.4, C.21.5.3.3, C.21.5.3.5, C.21.5.3.6
      column.Vn_E_$i: C.11.1.1
      column.phi_E_$i: C.9.3.4
      column.phi_Vn_E_$i: C.11.1.1
      column.ordinary_shear_$i: C.21.2.3
      column.Vs_E_$i: C.11.1.1
      column.s_max_E_$i: C.11.4.5
      column.seismic_shear_spacing_$i: C.11.4.5
      column.v_combined_E_$i: C.11.5.3.1
      column.v_combined_max_E_$i: C.11.5.3.1
      column.Av_combined_E_$i: C.11.5.3.8
      column.seismic_torsion_section_$i: C.11.5.3.1
      column.seismic_torsion_ties_$i: C.11.5.3.8
      column.intermediate_hoop_spacing: C.21.3.5.6, C.21.3.5.13
      column.intermediate_hoop_length: C.21.3.5.6
      column.intermediate_first_hoop: C.21.3.5.10
      column.intermediate_tie_spacing: C.21.3.5.11
      column.intermediate_drawings: C.21.3.5.4, C.21.3.5.8, C.21.3.5.13
      column.side_min_special: C.21.6.1.1
      column.lo_special: C.21.6.4.1
      column.s_middle_special: C.21.6.4.5
      column.V_sway_$i: C.21.6.5.1
      column.Ve_$i: C.21.6.5.1
      column.Vn_end_$i: C.21.6.5.2
      column.Vc_end_$i: C.21.6.5.2
      column.Vs_end_$i: C.11.1.1
      column.heavy_end_shear_$i: C.11.4.5.3
      column.special_shear_spacing_$i: C.11.4.5.3
      column.phi_Vn_special_$i: C.21.6.5.2
      column.Ash_required_$i: C.21.6.4.4
      column.special_least_side: C.21.6.1.1
      column.special_side_ratio: C.21.6.1.2
      column.special_min_steel: C.21.6.3.1
      column.special_max_steel: C.21.6.3.1
      column.special_bar_count: C.21.6.3.2
      column.special_lap_location: C.21.6.3.3
      column.special_lap_length: C.21.6.3.3
      column.special_lap_hoops: C.21.6.3.3
      column.special_hoop_length: C.21.6.4.1
      column.special_held_bars: C.21.6.4.2
      column.special_hoop_spacing: C.21.6.4.3, C.21.6.4.6
      column.special_hoop_area_$i: C.21.6.4.4
      column.special_hoop_ratio: C.21.6.4.4
      column.special_tie_spacing: C.21.6.4.5
      column.special_shear_$i: C.21.6.5
      footing.special_top_steel_$i: C.21.12.2.4
      footing.special_top_flexure_$i: C.21.12.2.4
      footing.special_dowels: C.21.12.2.1, C.21.12.2.2
      footing.special_edge_hoops: C.21.12.2.3
      hooped.so_legs: C.21.6.4.3
      hooped.so_special: C.21.6.4.3
      hooped.fyt_confining: C.21.1.5.4
      hooped.rho_sh_basic: C.21.6.4.4
      hooped.cover_unreinforced_max: C.21.6.4.7
      hooped.special_cover: C.21.6.4.7
      joint.v_min: C.11.4.6.3
      joint.enclosed: C.21.7.3.2
      joint.s_enclosed: C.21.7.3.2
      joint.Vn: C.21.7.4.1, C.21.7.4.2
      joint.phi_joint: C.9.3.4
      joint.Ash_required_$i: C.21.7.3.1, C.21.7.3.2
      joint.joint_depth_min: C.21.7.2.3
      joint.Ash_full_$i: C.21.7.3.1
      joint.min_hoops_$i: C.11.10.2, C.21.3.5.12
      joint.special_strong_column: C.21.6.2.2, C.21.6.2.3
      joint.special_beam_width: C.21.5.1.4
      joint.special_bars_through: C.21.7.2.3
      joint.special_hoop_spacing: C.21.7.3.1, C.21.7.3.2
      joint.special_held_bars: C.21.7.3.1
      joint.special_hoop_area_$i: C.21.7.3.1, C.21.7.3.2
      joint.special_hook: C.21.7.5.1, C.21.7.5.4
      joint.special_drawings: C.21.7.2.2, C.21.7.3.3
      wall.V_light: C.21.9.2.1
      wall.V_one_layer: C.21.9.2.3
      wall.vc_E: C.21.9.4.1
      wall.Vn_E: C.21.9.4.1
      wall.phi_E: C.9.3.4
      wall.needs_boundary: C.21.9.6.1
      wall.boundary_length_min: C.21.9.6.4
      wall.needs_end_ties: C.21.9.6.5
      wall.Ash_required_$i: C.21.9.6.4
      wall.seismic_min_steel_$i: C.21.9.2.1
      wall.seismic_layers: C.21.9.2.3
      wall.seismic_shear: C.21.9.3, C.21.9.4.1
      wall.seismic_squat_steel: C.21.9.4.3
      wall.boundary_length: C.21.9.6.2, C.21.9.6.3, C.21.9.6.4
      wall.boundary_held_bars: C.21.9.6.4, C.21.9.6.5
      wall.boundary_hoop_spacing: C.21.9.6.4, C.21.9.6.5
      wall.boundary_hoop_area_$i: C.21.9.6.4
  - basis: text
    source: before_amendment
    provisions:
      seismic_system.seismic_max_fy: C.21.1.5.2
      seismic_system.seismic_steel: C.21.1.5.2, C.21.1.6, C.21.1.7
      beam.intermediate_shear: C.21.3.3
      beam.Ve_frame: C.21.3.3, C.21.5.4.1
      beam.first_hoop_max_special: C.21.5.3.2
      beam.special_width: C.21.5.1.3
      beam.special_first_hoop: C.21.5.3.2
      beam.special_hoop_spacing: C.21.5.3.2
      column.intermediate_shear_$i: C.21.3.3
      column.special_drawings: C.21.6.3.3, C.21.6.4.2, C.21.6.4.6
      joint.bj: C.21.7.4.1
      joint.Aj: C.21.7.4.1
      joint.vn: C.21.7.4.1
      joint.special_shear: C.21.7.4.1
      wall.Vn_alone: C.21.9.4.4
      wall.Vn_shared: C.21.9.4.4
      wall.seismic_drawings: C.21.9.2.4, C.21.9.6, C.21.9.9, C.21.9.10
excludes:
  beam.ordinary_bottom_steel: {en: "C.21.2.2 sets no share of the bottom steel.", es: "C.21.2.2 no fija una fracción del acero inferior."}
  beam.intermediate_bottom_steel: {en: "C.21.3.4.3 sets a least ratio instead.", es: "C.21.3.4.3 fija en su lugar una cuantía mínima."}
  column.special_every_bar_held: {en: "Confinement does not depend on the axial force.", es: "El confinamiento no depende de la fuerza axial."}
  hooped.heavily_loaded: {en: "Confinement does not depend on the axial force.", es: "El confinamiento no depende de la fuerza axial."}
  hooped.kf: {en: "Confinement does not depend on the axial force.", es: "El confinamiento no depende de la fuerza axial."}
  joint.hoop_spacing: {en: "C.11.10.2 sets no spacing.", es: "C.11.10.2 no fija una separación."}
  joint.special_depth: {en: "C.21.7.2 has no such limit.", es: "C.21.7.2 no tiene ese límite."}
  wall.boundary_width_min: &thin {en: "C.21.9.6.4 sets no thickness.", es: "C.21.9.6.4 no fija un espesor."}
  wall.boundary_width: *thin
not_covered:
  - {clause: C.21.2.4, elements: [slab_column], title: {en: Slabs without beams in DMI frames, es: Losas sin vigas en pórticos DMI}}
